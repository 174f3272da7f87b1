# GNU grep's manual, 3.1, 3.2 and 3.5: what GNU defines in an ERE where POSIX does not.
format: 1
dialect: gnu-ere
cases:
  # An empty pattern, group or branch matches the empty string.
  - id: gnu-empty-pattern
    rule: gnu.empty
    pattern: ''
    subjects: ['a', '']
    expect: (0,0)

  - id: gnu-empty-group
    rule: gnu.empty
    pattern: 'a()b'
    subjects:
      'ab': (0,2)(1,1)
      'a()b': nomatch

  - id: gnu-empty-last-branch
    rule: gnu.empty
    pattern: '^(a|bc|)$'
    subjects:
      'a': (0,1)(0,1)
      'bc': (0,2)(0,2)
      '': (0,0)(0,0)
      'b': nomatch

  - id: gnu-empty-first-branch
    rule: gnu.empty
    pattern: '|a'
    subjects:
      'a': (0,1)
      'b': (0,0)

  - id: gnu-empty-middle-branch
    rule: gnu.empty
    pattern: 'x(a||b)y'
    subjects:
      'xy': (0,2)(1,1)
      'xby': (0,3)(1,2)

  # An interval may leave out its minimum.
  - id: gnu-at-most
    rule: gnu.interval-no-minimum
    pattern: 'xa{,2}y'
    subjects:
      'xy': (0,2)
      'xaay': (0,4)
      'xaaay': nomatch
      'xa{,2}y': nomatch

  - id: gnu-at-most-zero
    rule: gnu.interval-no-minimum
    pattern: 'xa{,0}y'
    subjects:
      'xy': (0,2)
      'xay': nomatch

  - id: gnu-at-most-group
    rule: gnu.interval-no-minimum
    pattern: '(ab){,2}'
    subjects:
      'ababab': (0,4)(2,4)
      'c': (0,0)(?,?)

  # Its counts go beyond POSIX's 255.
  - id: gnu-count-256
    rule: gnu.count-limit
    pattern: 'a{256}'
    subject: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'
    expect: (0,256)

  - id: gnu-maximum-300
    rule: gnu.count-limit
    pattern: 'xa{1,300}y'
    subjects:
      'xaay': (0,4)
      'xy': nomatch

  - id: gnu-count-32768
    rule: gnu.count-limit
    pattern: 'a{32768}'
    subject: 'a'
    expect: error BADBR

  - id: gnu-maximum-32768
    rule: gnu.count-limit
    pattern: 'a{1,32768}'
    subject: 'a'
    expect: error BADBR

  # Any expression can be repeated, one that ends in a repetition too. So `?` never means "minimal".
  - id: gnu-two-stars
    rule: gnu.repeat-stacked
    pattern: 'xa**y'
    subjects:
      'xy': (0,2)
      'xaay': (0,4)
      'xa*y': nomatch

  - id: gnu-plus-question
    rule: gnu.repeat-stacked
    pattern: 'xa+?'
    subjects:
      'xaaa': (0,4)
      'x': (0,1)

  - id: gnu-two-pluses
    rule: gnu.repeat-stacked
    pattern: 'a++a'
    subjects:
      'aaa': (0,3)
      'a': nomatch

  - id: gnu-two-intervals
    rule: gnu.repeat-stacked
    pattern: 'a{2}{2}'
    subjects:
      'aaaaa': (0,4)
      'aaa': nomatch

  - id: gnu-interval-question
    rule: gnu.repeat-stacked
    pattern: '^a{2}?b'
    subjects:
      'b': (0,1)
      'ab': nomatch
      'aab': (0,3)

  - id: gnu-interval-star
    rule: gnu.repeat-stacked
    pattern: '^a{2}*$'
    subjects:
      'aaaa': (0,4)
      'aaa': nomatch

  # A brace that starts no interval is ordinary.
  - id: gnu-brace-last
    rule: gnu.literal-brace
    pattern: 'a{'
    subjects:
      'a{': (0,2)
      'a': nomatch

  - id: gnu-brace-before-letter
    rule: gnu.literal-brace
    pattern: 'a{x}'
    subjects:
      'a{x}': (0,4)
      'a': nomatch

  - id: gnu-brace-unclosed
    rule: gnu.literal-brace
    pattern: 'a{1'
    subjects:
      'a{1': (0,3)
      'a': nomatch

  - id: gnu-brace-unclosed-after-comma
    rule: gnu.literal-brace
    pattern: 'a{1,2'
    subjects:
      'a{1,2': (0,5)
      'aa': nomatch

  - id: gnu-brace-first
    rule: gnu.literal-brace
    pattern: '{a'
    subjects:
      '{a': (0,2)
      'a': nomatch

  - id: gnu-brace-closed
    rule: gnu.literal-brace
    pattern: 'a{1}'
    subject: 'a{1}'
    expect: (0,1)

  # The manual's own examples of POSIX's rules.
  - id: gnu-list-of-digits
    rule: posix.bracket
    pattern: '[0123456789]'
    subjects:
      'a7': (1,2)
      'a': nomatch

  - id: gnu-not-parentheses
    rule: posix.bracket-negated
    pattern: '[^()]'
    subjects:
      '(a)': (1,2)
      '()': nomatch

  - id: gnu-range
    rule: posix.range
    pattern: '[a-d]+'
    subject: 'Babcde'
    expect: (1,5)

  - id: gnu-portable-escapes
    rule: posix.escaped-special
    pattern: '\+|^\*(\+a|\?-b)'
    subjects:
      '+': (0,1)(?,?)
      '*?-b': (0,4)(1,4)
      '*a': nomatch

  - id: gnu-greek
    rule: posix.multibyte
    locale: C.UTF-8
    pattern: "Λ\tω"
    subjects:
      "Λ\tω": (0,3)
      'Λ ω': nomatch

  # An ERE has back-references too.
  - id: gnu-backref
    rule: gnu.backref
    pattern: '(a)\1'
    subjects:
      'aa': (0,2)(0,1)
      'a1': nomatch
      'a': nomatch

  - id: gnu-backref-unset
    rule: gnu.backref
    pattern: '(a)*\1'
    subjects:
      'a': nomatch
      'aa': (0,2)(0,1)

  - id: gnu-backref-last-iteration
    rule: gnu.backref
    pattern: '^(ab*)*\1$'
    subjects:
      'ababbabb': (0,8)(2,5)
      'ababbab': nomatch

  - id: gnu-backref-to-branches
    rule: gnu.backref
    pattern: '(a|bc)\1'
    subjects:
      'bcbc': (0,4)(0,2)
      'abc': nomatch

  - id: gnu-backref-in-branch
    rule: gnu.backref
    pattern: '(a)(\1|b)'
    subjects:
      'aa': (0,2)(0,1)(1,2)
      'ab': (0,2)(0,1)(1,2)
      'ac': nomatch

  - id: gnu-backref-branch-not-taken
    rule: gnu.backref
    pattern: '((a)|b)\2'
    subjects:
      'aa': (0,2)(0,1)(0,1)
      'b': nomatch
      'ba': nomatch

  - id: gnu-backref-shorter-branch
    rule: gnu.backref
    pattern: '(a|ab)b?\1'
    subjects:
      'aba': (0,3)(0,1)
      'abab': (0,4)(0,2)

  - id: gnu-backref-repeated
    rule: gnu.backref
    pattern: '(.)\1+'
    subjects:
      'abbbc': (1,4)(1,2)
      'abc': nomatch

  - id: gnu-backref-doubled-word
    rule: gnu.backref
    pattern: '\<(\w+) \1\>'
    subjects:
      'is the the end': (3,10)(3,6)
      'the then': nomatch
      'this is': nomatch

  - id: gnu-backref-reset-by-iteration
    rule: gnu.backref-reset
    pattern: '(a(b)*)*\2'
    subjects:
      'abab': nomatch
      'abb': (0,3)(0,2)(1,2)

  - id: gnu-backref-reset-by-branch
    rule: gnu.backref-reset
    pattern: '^((a)|b)*\2$'
    subjects:
      'aba': nomatch
      'baa': (0,3)(1,2)(1,2)

  # NUL is an ordinary character.
  - id: gnu-dot-takes-nul
    rule: gnu.nul
    pattern: 'a.b'
    subject: "a\x00b"
    expect: (0,3)

  - id: gnu-negated-list-takes-nul
    rule: gnu.nul
    pattern: 'a[^x]b'
    subject: "a\x00b"
    expect: (0,3)

  - id: gnu-match-after-nul
    rule: gnu.nul
    pattern: 'b$'
    subjects:
      "a\x00b": (2,3)
      "b\x00": nomatch

  - id: gnu-nul-in-pattern
    rule: gnu.nul
    pattern: "a\x00b"
    subjects:
      "a\x00b": (0,3)
      'ab': nomatch
      'a': nomatch
