# Section 9.7.3.4: directors, embedded options, expanded syntax and comments.
format: 1
dialect: pg-are
cases:
  # A director counts only at the very start, and in every flavour.
  - id: pg-director-are
    rule: pg.metasyntax
    pattern: '***:\d+?'
    subject: 'a12'
    expect: (1,2)

  - id: pg-director-are-from-ere
    rule: pg.metasyntax
    dialect: pg-ere
    pattern: '***:\d'
    subject: 'd1'
    expect: (1,2)

  - id: pg-director-are-from-bre
    rule: pg.metasyntax
    dialect: pg-bre
    pattern: '***:(a|b)+'
    subject: 'ab'
    expect: (0,2)(1,2)

  - id: pg-director-then-options
    rule: pg.metasyntax
    pattern: '***:(?i)a'
    subject: 'A'
    expect: (0,1)

  - id: pg-director-literal
    rule: pg.metasyntax
    pattern: '***=a.*('
    subjects:
      'a.*(': (0,4)
      'ab(': nomatch

  - id: pg-director-literal-backslash
    rule: pg.metasyntax
    pattern: '***=\d\'
    subjects:
      '\d\': (0,3)
      '1': nomatch

  - id: pg-director-literal-anchors
    rule: pg.metasyntax
    pattern: '***=^a$'
    subjects:
      'b^a$': (1,4)
      'a': nomatch

  - id: pg-director-literal-empty
    rule: pg.metasyntax
    pattern: '***='
    subject: 'a'
    expect: (0,0)

  - id: pg-director-literal-from-bre
    rule: pg.metasyntax
    dialect: pg-bre
    pattern: '***=a*'
    subject: 'aa*'
    expect: (1,3)

  - id: pg-director-literal-icase
    rule: pg.metasyntax
    flags: [icase]
    pattern: '***=a.'
    subjects:
      'A.': (0,2)
      'Ab': nomatch

  - id: pg-director-not-first
    rule: pg.metasyntax
    pattern: 'a***=b'
    subject: 'ab'
    expect: error BADRPT

  - id: pg-director-unknown
    rule: pg.metasyntax
    pattern: '***a'
    subject: 'a'
    expect: error BADRPT

  - id: pg-director-twice
    rule: pg.metasyntax
    pattern: '***:***=a'
    subject: 'a'
    expect: error BADRPT

  # After ***= there is no metasyntax at all.
  - id: pg-director-literal-options
    rule: pg.metasyntax
    pattern: '***=(?i)a'
    subjects:
      '(?i)a': (0,5)
      'A': nomatch

  - id: pg-director-literal-comment
    rule: pg.metasyntax
    pattern: '***=a(?#b)'
    subjects:
      'a(?#b)': (0,6)
      'a': nomatch

  - id: pg-director-literal-expanded
    rule: pg.metasyntax
    flags: [expanded]
    pattern: '***=a #b'
    subjects:
      'a #b': (0,4)
      'a': nomatch

  # The table of option letters, row by row.
  - id: pg-option-b
    rule: pg.embedded-options
    pattern: '(?b)\(a\)+'
    subjects:
      'a+': (0,2)(0,1)
      'aa': nomatch

  - id: pg-option-c
    rule: pg.embedded-options
    flags: [icase]
    pattern: '(?c)a'
    subjects:
      'a': (0,1)
      'A': nomatch

  - id: pg-option-e
    rule: pg.embedded-options
    pattern: '(?e)(\d)+'
    subjects:
      'dd': (0,2)(1,2)
      '1': nomatch

  - id: pg-option-i
    rule: pg.embedded-options
    pattern: '(?i)a'
    subjects:
      'A': (0,1)
      'b': nomatch

  - id: pg-option-m
    rule: pg.embedded-options
    pattern: '(?m)^b.'
    subjects:
      "a\nbc": (2,4)
      "b\n": nomatch

  - id: pg-option-n
    rule: pg.embedded-options
    pattern: '(?n)^b.'
    subjects:
      "a\nbc": (2,4)
      "b\n": nomatch

  - id: pg-option-p
    rule: pg.embedded-options
    pattern: '(?p)^b.'
    subjects:
      "a\nbc": nomatch
      "b\n": nomatch
      'bc': (0,2)

  - id: pg-option-q
    rule: pg.embedded-options
    pattern: '(?q)a+('
    subjects:
      'a+(': (0,3)
      'aa(': nomatch

  - id: pg-option-s
    rule: pg.embedded-options
    flags: [newline]
    pattern: '(?s)^b.'
    subjects:
      "a\nbc": nomatch
      "b\n": (0,2)

  - id: pg-option-t
    rule: pg.embedded-options
    flags: [expanded]
    pattern: '(?t)a b'
    subjects:
      'a b': (0,3)
      'ab': nomatch

  - id: pg-option-w
    rule: pg.embedded-options
    pattern: '(?w)^b.'
    subjects:
      "a\nbc": (2,4)
      "b\n": (0,2)

  - id: pg-option-x
    rule: pg.embedded-options
    pattern: '(?x)a b'
    subjects:
      'ab': (0,2)
      'a b': nomatch

  - id: pg-options-together
    rule: pg.embedded-options
    pattern: '(?ix)a b'
    subject: 'AB'
    expect: (0,2)

  - id: pg-options-literal-icase
    rule: pg.embedded-options
    pattern: '(?iq)a.'
    subjects:
      'A.': (0,2)
      'Ab': nomatch

  - id: pg-options-expanded-bre
    rule: pg.embedded-options
    pattern: '(?bx)a \{2\}'
    subject: 'aa'
    expect: (0,2)

  - id: pg-option-overrides-newline-flag
    rule: pg.embedded-options
    flags: [newline]
    pattern: '(?w)a.'
    subject: "a\n"
    expect: (0,2)

  - id: pg-options-rule-every-branch
    rule: pg.embedded-options
    pattern: '(?i)a|b'
    subject: 'B'
    expect: (0,1)

  # There is one list, at the start, of known letters.
  - id: pg-option-unknown
    rule: pg.embedded-options
    pattern: '(?z)a'
    subject: 'a'
    expect: error BADPAT

  - id: pg-option-capital
    rule: pg.embedded-options
    pattern: '(?I)a'
    subject: 'a'
    expect: error BADPAT

  - id: pg-option-g-is-only-a-flag
    rule: pg.embedded-options
    pattern: '(?g)a'
    subject: 'a'
    expect: error BADPAT

  - id: pg-options-unclosed
    rule: pg.embedded-options
    pattern: '(?i'
    subject: 'i'
    expect: error BADPAT

  - id: pg-options-scoped
    rule: pg.embedded-options
    pattern: '(?i:a)'
    subject: 'a'
    expect: error BADPAT

  - id: pg-options-not-first
    rule: pg.embedded-options
    pattern: 'a(?i)b'
    subject: 'ab'
    expect: error BADRPT

  - id: pg-options-twice
    rule: pg.embedded-options
    pattern: '(?i)(?x)a'
    subject: 'a'
    expect: error BADRPT

  - id: pg-options-empty
    rule: pg.embedded-options
    pattern: '(?)a'
    subject: 'a'
    expect: error BADRPT

  # Expanded syntax ignores white space and comments.
  - id: pg-expanded-white-space
    rule: pg.expanded
    flags: [expanded]
    pattern: "a \t\n\r\x0c\x0bb"
    subject: 'ab'
    expect: (0,2)

  - id: pg-expanded-before-quantifier
    rule: pg.expanded
    flags: [expanded]
    pattern: 'a +'
    subject: 'aa'
    expect: (0,2)

  - id: pg-expanded-group
    rule: pg.expanded
    flags: [expanded]
    pattern: '( a | b ) c'
    subject: 'bc'
    expect: (0,2)(0,1)

  - id: pg-expanded-comment
    rule: pg.expanded
    flags: [expanded]
    pattern: "a#(x\nb"
    subjects:
      'ab': (0,2)
      'a': nomatch

  - id: pg-expanded-comment-to-end
    rule: pg.expanded
    flags: [expanded]
    pattern: 'a#b'
    subject: 'a#b'
    expect: (0,1)

  - id: pg-expanded-comment-past-return
    rule: pg.expanded
    flags: [expanded]
    pattern: "a#x\rb"
    subject: 'ab'
    expect: (0,1)

  - id: pg-expanded-only-space
    rule: pg.expanded
    flags: [expanded]
    pattern: ' '
    subject: 'a'
    expect: (0,0)

  - id: pg-expanded-ere
    rule: pg.expanded
    dialect: pg-ere
    flags: [expanded]
    pattern: 'a | b # c'
    subject: 'b'
    expect: (0,1)

  # The three exceptions: after a backslash, within brackets, and within a symbol.
  - id: pg-expanded-escaped-space
    rule: pg.expanded
    flags: [expanded]
    pattern: '^a\ b$'
    subject: 'a b'
    expect: (0,3)

  - id: pg-expanded-escaped-hash
    rule: pg.expanded
    flags: [expanded]
    pattern: 'a\#b'
    subjects:
      'a#b': (0,3)
      'a': nomatch

  - id: pg-expanded-space-before-escape
    rule: pg.expanded
    flags: [expanded]
    pattern: 'a \.'
    subjects:
      'a.': (0,2)
      'a .': nomatch

  - id: pg-expanded-in-list
    rule: pg.expanded
    flags: [expanded]
    pattern: 'a[ #]b'
    subjects:
      'a b': (0,3)
      'a#b': (0,3)
      'ab': nomatch

  - id: pg-expanded-divided-group-opener
    rule: pg.expanded
    flags: [expanded]
    pattern: '( ?:a)'
    subject: 'a'
    expect: error BADRPT

  - id: pg-expanded-divided-lookahead
    rule: pg.expanded
    flags: [expanded]
    pattern: '(? =a)'
    subject: 'a'
    expect: error BADRPT

  - id: pg-expanded-divided-lazy
    rule: pg.expanded
    flags: [expanded]
    pattern: 'a* ?'
    subject: 'a'
    expect: error BADRPT

  - id: pg-expanded-divided-escape
    rule: pg.expanded
    flags: [expanded]
    pattern: '\x4 1'
    subjects:
      "\x041": (0,2)
      'A': nomatch

  - id: pg-expanded-in-bound
    rule: pg.undocumented
    flags: [expanded]
    pattern: 'a{1, 2}'
    subject: 'aa'
    expect: unspecified

  - id: pg-tight-by-default
    rule: pg.expanded
    pattern: 'a #b'
    subjects:
      'a #b': (0,4)
      'a': nomatch

  - id: pg-comment
    rule: pg.comment
    pattern: 'a(?#note)b'
    subject: 'ab'
    expect: (0,2)

  - id: pg-comment-first
    rule: pg.comment
    pattern: '(?#note)a'
    subject: 'a'
    expect: (0,1)

  - id: pg-comment-empty
    rule: pg.comment
    pattern: 'a(?#)b'
    subject: 'ab'
    expect: (0,2)

  - id: pg-comment-is-no-group
    rule: pg.comment
    pattern: '(?#x)(a)\1'
    subject: 'aa'
    expect: (0,2)(0,1)

  - id: pg-comment-holds-operators
    rule: pg.comment
    pattern: 'a(?#([*\)b'
    subject: 'ab'
    expect: (0,2)

  - id: pg-comment-before-quantifier
    rule: pg.comment
    pattern: 'a(?#x)+'
    subject: 'aa'
    expect: (0,2)

  - id: pg-comment-is-no-atom
    rule: pg.comment
    pattern: '(?#x)*'
    subject: 'a'
    expect: error BADRPT

  - id: pg-comment-in-list
    rule: pg.comment
    pattern: '[(?#x)]'
    subjects:
      'x': (0,1)
      'a': nomatch

  - id: pg-comment-within-symbol
    rule: pg.comment
    pattern: '((?#x)?:a)'
    subject: 'a'
    expect: error BADRPT

  - id: pg-comment-unclosed
    rule: pg.undocumented
    pattern: 'a(?#b'
    subject: 'a'
    expect: unspecified

  - id: pg-comment-keeps-spaces
    rule: pg.comment
    pattern: 'a (?#x)b'
    subjects:
      'a b': (0,3)
      'ab': nomatch

  # White space is the locale's class, and systems differ on a no-break space.
  - id: pg-expanded-no-break-space
    rule: posix.locale-defined
    flags: [expanded]
    locale: C.UTF-8
    pattern: "\u202fa"
    subject: 'a'
    expect: unspecified
