# Section 9.7.3.1: branches, atoms, quantifiers and constraints.
format: 1
dialect: pg-are
cases:
  - id: pg-branches
    rule: pg.branch
    pattern: 'ab|cd|e'
    subjects:
      'ab': (0,2)
      'xcd': (1,3)
      'e': (0,1)
      'ad': nomatch

  - id: pg-branch-in-order
    rule: pg.branch
    pattern: 'ab'
    subjects:
      'ba': nomatch
      'aab': (1,3)

  # POSIX leaves an empty branch undefined. Here it matches the empty string.
  - id: pg-empty-pattern
    rule: pg.branch
    pattern: ''
    subjects:
      '': (0,0)
      'a': (0,0)

  - id: pg-empty-last-branch
    rule: pg.branch
    pattern: 'a|'
    subjects:
      'a': (0,1)
      'b': (0,0)

  - id: pg-empty-first-branch
    rule: pg.branch
    pattern: '(|a)b'
    subjects:
      'ab': (0,2)(0,1)
      'b': (0,1)(0,0)

  - id: pg-empty-middle-branch
    rule: pg.branch
    pattern: 'x(a||b)y'
    subjects:
      'xy': (0,2)(1,1)
      'xby': (0,3)(1,2)
      'xcy': nomatch

  - id: pg-empty-group
    rule: pg.branch
    pattern: 'a()b'
    subject: 'ab'
    expect: (0,2)(1,1)

  # The table of atoms, row by row.
  - id: pg-group
    rule: pg.group
    pattern: '(ab)c'
    subjects:
      'abc': (0,3)(0,2)
      'ac': nomatch

  - id: pg-group-numbering
    rule: pg.group
    pattern: '((a)(b))(c)'
    subject: 'abc'
    expect: (0,3)(0,2)(0,1)(1,2)(2,3)

  - id: pg-group-unused
    rule: pg.group
    pattern: '(a)|(b)'
    subject: 'b'
    expect: (0,1)(?,?)(0,1)

  - id: pg-non-capturing
    rule: pg.group
    pattern: '(?:ab)+(c)'
    subjects:
      'ababc': (0,5)(4,5)
      'ac': nomatch

  - id: pg-non-capturing-holds-group
    rule: pg.group
    pattern: '(?:(a)b)(c)'
    subject: 'abc'
    expect: (0,3)(0,1)(2,3)

  - id: pg-non-capturing-empty
    rule: pg.group
    pattern: 'a(?:)b'
    subject: 'ab'
    expect: (0,2)

  - id: pg-group-unclosed
    rule: posix.error-paren
    pattern: '(?:a'
    subject: 'a'
    expect: error EPAREN

  - id: pg-dot
    rule: pg.atom
    pattern: 'a.c'
    subjects:
      'abc': (0,3)
      "a\nc": (0,3)
      'ac': nomatch

  - id: pg-dot-multibyte
    rule: pg.atom
    locale: C.UTF-8
    pattern: '^.$'
    subjects:
      'é': (0,1)
      '😀': (0,1)
      'éé': nomatch

  - id: pg-escaped-operators
    rule: pg.atom
    pattern: '\.\*\+\?\|'
    subjects:
      '.*+?|': (0,5)
      'a': nomatch

  - id: pg-escaped-brackets
    rule: pg.atom
    pattern: '\(\)\[\]\{\}'
    subject: '()[]{}'
    expect: (0,6)

  - id: pg-escaped-anchors
    rule: pg.atom
    pattern: '\^a\$'
    subjects:
      '^a$': (0,3)
      'a': nomatch

  - id: pg-escaped-punctuation
    rule: pg.atom
    pattern: '\-\_\ \#'
    subject: '-_ #'
    expect: (0,4)

  - id: pg-escaped-angle-brackets
    rule: pg.atom
    note: They are word constraints only in a BRE.
    pattern: '\<a\>'
    subjects:
      '<a>': (0,3)
      'a': nomatch

  - id: pg-ordinary-closers
    rule: pg.atom
    pattern: 'a]}'
    subject: 'a]}'
    expect: (0,3)

  - id: pg-final-backslash
    rule: pg.final-backslash
    pattern: 'a\'
    subject: 'a\'
    expect: error EESCAPE

  - id: pg-final-backslash-third
    rule: pg.final-backslash
    pattern: '\\\'
    subject: '\\'
    expect: error EESCAPE

  - id: pg-final-backslash-escaped
    rule: pg.final-backslash
    pattern: 'a\\'
    subject: 'a\'
    expect: (0,2)

  - id: pg-final-backslash-ere
    rule: pg.final-backslash
    dialect: pg-ere
    pattern: 'a\'
    subject: 'a'
    expect: error EESCAPE

  - id: pg-final-backslash-bre
    rule: pg.final-backslash
    dialect: pg-bre
    pattern: 'a\'
    subject: 'a'
    expect: error EESCAPE

  # The table of quantifiers.
  - id: pg-star
    rule: pg.quantifier
    pattern: 'ab*'
    subjects:
      'a': (0,1)
      'abbb': (0,4)
      'abab': (0,2)

  - id: pg-plus
    rule: pg.quantifier
    pattern: 'ab+'
    subjects:
      'a': nomatch
      'ab': (0,2)
      'abb': (0,3)

  - id: pg-optional
    rule: pg.quantifier
    pattern: 'ab?'
    subjects:
      'a': (0,1)
      'abb': (0,2)

  - id: pg-bound-exact
    rule: pg.quantifier
    pattern: 'a{2}'
    subjects:
      'a': nomatch
      'aaa': (0,2)

  - id: pg-bound-least
    rule: pg.quantifier
    pattern: 'a{2,}'
    subjects:
      'a': nomatch
      'aa': (0,2)
      'aaaa': (0,4)

  - id: pg-bound-range
    rule: pg.quantifier
    pattern: 'a{2,3}'
    subjects:
      'a': nomatch
      'aa': (0,2)
      'aaaa': (0,3)

  - id: pg-bound-zero
    rule: pg.quantifier
    pattern: 'ab{0}c'
    subjects:
      'ac': (0,2)
      'abc': nomatch

  - id: pg-bound-zero-group
    rule: pg.quantifier
    pattern: '(a){0}b'
    subject: 'ab'
    expect: (1,2)(?,?)

  - id: pg-bound-nested
    rule: pg.quantifier
    pattern: '^(?:a{2}){2,3}$'
    subjects:
      'aaa': nomatch
      'aaaa': (0,4)
      'aaaaa': nomatch
      'aaaaaa': (0,6)

  # A non-greedy quantifier takes the fewest, but still as many as the rest needs.
  - id: pg-lazy-star
    rule: pg.non-greedy
    pattern: 'ab*?'
    subject: 'abb'
    expect: (0,1)

  - id: pg-lazy-plus
    rule: pg.non-greedy
    pattern: 'ab+?'
    subjects:
      'abb': (0,2)
      'a': nomatch

  - id: pg-lazy-optional
    rule: pg.non-greedy
    pattern: 'ab??'
    subject: 'ab'
    expect: (0,1)

  - id: pg-lazy-exact
    rule: pg.non-greedy
    pattern: 'a{2}?'
    subjects:
      'aaa': (0,2)
      'a': nomatch
      'b': nomatch

  - id: pg-lazy-least
    rule: pg.non-greedy
    pattern: 'a{2,}?'
    subjects:
      'aaaa': (0,2)
      'a': nomatch

  - id: pg-lazy-range
    rule: pg.non-greedy
    pattern: 'a{2,3}?'
    subject: 'aaa'
    expect: (0,2)

  - id: pg-lazy-takes-what-is-needed
    rule: pg.non-greedy
    pattern: '^a{2,3}?b'
    subjects:
      'aab': (0,3)
      'aaab': (0,4)
      'aaaab': nomatch

  - id: pg-lazy-stops-at-first
    rule: pg.non-greedy
    pattern: 'a.*?c'
    subject: 'abcbc'
    expect: (0,3)

  - id: pg-lazy-still-earliest
    rule: pg.non-greedy
    pattern: 'a*?b'
    subject: 'aab'
    expect: (0,3)

  # A brace is ordinary unless a digit follows it.
  - id: pg-brace-last
    rule: pg.bound-syntax
    pattern: 'a{'
    subject: 'a{'
    expect: (0,2)

  - id: pg-brace-first
    rule: pg.bound-syntax
    pattern: '{a'
    subject: '{a'
    expect: (0,2)

  - id: pg-brace-letter
    rule: pg.bound-syntax
    pattern: 'a{x}'
    subject: 'a{x}'
    expect: (0,4)

  - id: pg-brace-empty
    rule: pg.bound-syntax
    pattern: 'a{}'
    subject: 'a{}'
    expect: (0,3)

  - id: pg-brace-comma
    rule: pg.bound-syntax
    pattern: 'a{,2}'
    subjects:
      'a{,2}': (0,5)
      'aa': nomatch

  - id: pg-brace-space
    rule: pg.bound-syntax
    pattern: 'a{ 1}'
    subjects:
      'a{ 1}': (0,5)
      'a': nomatch

  - id: pg-bound-unclosed
    rule: pg.bound-syntax
    pattern: 'a{1'
    subject: 'a{1'
    expect: error EBRACE

  - id: pg-bound-unclosed-range
    rule: pg.bound-syntax
    pattern: 'a{1,'
    subject: 'a{1,'
    expect: error EBRACE

  - id: pg-bound-with-letter
    rule: pg.bound-syntax
    pattern: 'a{1x}'
    subject: 'a{1x}'
    expect: error BADBR

  - id: pg-bound-reversed
    rule: pg.bound-syntax
    pattern: 'a{2,1}'
    subject: 'aa'
    expect: error BADBR

  - id: pg-bound-three-counts
    rule: pg.bound-syntax
    pattern: 'a{1,2,3}'
    subject: 'a'
    expect: error BADBR

  - id: pg-bound-largest
    rule: pg.bound-syntax
    pattern: 'a{1,255}'
    subject: 'aaa'
    expect: (0,3)

  - id: pg-bound-too-large
    rule: pg.bound-syntax
    pattern: 'a{256}'
    subject: 'a'
    expect: error BADBR

  - id: pg-bound-maximum-too-large
    rule: pg.bound-syntax
    pattern: 'a{1,256}'
    subject: 'a'
    expect: error BADBR

  # A quantifier needs an atom of its own.
  - id: pg-quantifier-first
    rule: pg.quantifier-placement
    pattern: '*a'
    subject: 'a'
    expect: error BADRPT

  - id: pg-bound-first
    rule: pg.quantifier-placement
    pattern: '{1}a'
    subject: 'a'
    expect: error BADRPT

  - id: pg-quantifier-first-in-group
    rule: pg.quantifier-placement
    pattern: '(+a)'
    subject: 'a'
    expect: error BADRPT

  - id: pg-quantifier-first-in-branch
    rule: pg.quantifier-placement
    pattern: 'a|?b'
    subject: 'b'
    expect: error BADRPT

  - id: pg-quantifier-after-caret
    rule: pg.quantifier-placement
    pattern: '^*a'
    subject: 'a'
    expect: error BADRPT

  - id: pg-quantifier-after-dollar
    rule: pg.quantifier-placement
    pattern: 'a$?'
    subject: 'a'
    expect: error BADRPT

  - id: pg-quantifier-after-constraint-escape
    rule: pg.quantifier-placement
    pattern: '\m+a'
    subject: 'a'
    expect: error BADRPT

  - id: pg-quantifier-after-word-bracket
    rule: pg.quantifier-placement
    pattern: '[[:<:]]*a'
    subject: 'a'
    expect: error BADRPT

  - id: pg-quantifier-after-lookahead
    rule: pg.quantifier-placement
    pattern: '(?=a)*a'
    subject: 'a'
    expect: error BADRPT

  - id: pg-quantifier-possessive
    rule: pg.quantifier-placement
    pattern: 'a++'
    subject: 'a'
    expect: error BADRPT

  - id: pg-quantifier-after-bound
    rule: pg.quantifier-placement
    pattern: 'a{2}{2}'
    subject: 'aaaa'
    expect: error BADRPT

  - id: pg-quantifier-after-lazy
    rule: pg.quantifier-placement
    pattern: 'a*??'
    subject: 'a'
    expect: error BADRPT

  # Parentheses make an atom of anything.
  - id: pg-quantifier-on-grouped-quantifier
    rule: pg.quantifier-placement
    pattern: '(?:a+)*b'
    subject: 'aab'
    expect: (0,3)

  - id: pg-quantifier-on-grouped-anchor
    rule: pg.quantifier-placement
    pattern: '(?:^)?a'
    subject: 'ba'
    expect: (1,2)

  # The anchors. Perl's $ also matches before a final newline; this one does not.
  - id: pg-caret
    rule: pg.anchor
    pattern: '^a'
    subjects:
      'ab': (0,1)
      'ba': nomatch
      "b\na": nomatch

  - id: pg-dollar
    rule: pg.anchor
    pattern: 'a$'
    subjects:
      'aa': (1,2)
      'ab': nomatch
      "a\n": nomatch

  - id: pg-anchors-empty
    rule: pg.anchor
    pattern: '^$'
    subjects:
      '': (0,0)
      'a': nomatch

  - id: pg-anchors-reversed
    rule: pg.anchor
    pattern: '$^'
    subjects:
      '': (0,0)
      'a': nomatch

  - id: pg-anchor-within
    rule: pg.anchor
    pattern: 'a^b'
    subjects:
      'a^b': nomatch
      'ab': nomatch

  - id: pg-anchor-in-branch
    rule: pg.anchor
    pattern: '(^|,)a'
    subjects:
      'a': (0,1)(0,0)
      'b,a': (1,3)(1,2)
      'ba': nomatch
