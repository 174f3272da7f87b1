# GNU grep's manual, 3.7: patterns that are invalid, and patterns that are unspecified even in GNU.
format: 1
dialect: gnu-ere
cases:
  # Invalid on every POSIX system.
  - id: gnu-backref-without-group
    rule: posix.error-backref
    pattern: 'xy\1'
    subject: 'xy'
    expect: error ESUBREG

  - id: gnu-backref-too-high
    rule: posix.error-backref
    dialect: gnu-bre
    pattern: '\(a\)\2'
    subject: 'aa'
    expect: error ESUBREG

  - id: gnu-backref-inside-its-group
    rule: gnu.backref-open-group
    dialect: gnu-bre
    pattern: '\(a\1\)'
    subject: 'aa'
    expect: error ESUBREG

  - id: gnu-backref-after-its-group
    rule: gnu.backref-open-group
    dialect: gnu-bre
    pattern: '\(\(a\)b\)\1'
    subject: 'abab'
    expect: (0,4)(0,2)(0,1)

  - id: gnu-unclosed-class
    rule: posix.error-bracket
    pattern: '[a[:b]'
    subject: 'a'
    expect: error EBRACK

  - id: gnu-unknown-class
    rule: posix.error-class
    pattern: '[a[:ouch:]b]'
    subject: 'a'
    expect: error ECTYPE

  # Invalid in GNU, though POSIX would let them have a meaning. These cases reach other engines too,
  # so they name the weaker rules that bind all.
  - id: gnu-final-backslash
    rule: posix.error-escape
    pattern: 'a\'
    subject: 'a\'
    expect: error EESCAPE

  - id: gnu-unclosed-list
    rule: posix.error-bracket
    pattern: 'a[b'
    subject: 'a[b'
    expect: error EBRACK

  - id: gnu-unclosed-group
    rule: posix.error-paren
    pattern: '(a'
    subject: '(a'
    expect: error EPAREN

  - id: gnu-bre-unclosed-group
    rule: posix.error-paren
    dialect: gnu-bre
    pattern: '\(a'
    subject: '(a'
    expect: error EPAREN

  - id: gnu-bre-unopened-group
    rule: posix.error-paren
    dialect: gnu-bre
    pattern: 'a\)'
    subject: 'a)'
    expect: error EPAREN

  - id: gnu-bre-unclosed-interval
    rule: posix.error-brace
    dialect: gnu-bre
    pattern: 'a\{1'
    subject: 'a{1'
    expect: error EBRACE

  - id: gnu-bre-interval-of-letter
    rule: posix.error-interval
    dialect: gnu-bre
    pattern: 'a\{x\}'
    subject: 'a{x}'
    expect: error BADBR

  # A `\+` before the fault keeps these from engines that claim only POSIX, so they can name GNU's
  # rule.
  - id: gnu-only-final-backslash
    rule: gnu.invalid
    dialect: gnu-bre
    pattern: 'a\+\'
    subject: 'a\'
    expect: error EESCAPE

  - id: gnu-only-unclosed-list
    rule: gnu.invalid
    dialect: gnu-bre
    pattern: 'a\+[b'
    subject: 'a[b'
    expect: error EBRACK

  - id: gnu-only-unknown-class
    rule: gnu.invalid
    dialect: gnu-bre
    pattern: 'a\+[[:ouch:]]'
    subject: 'ao'
    expect: error ECTYPE

  - id: gnu-only-unclosed-group
    rule: gnu.invalid
    dialect: gnu-bre
    pattern: 'a\+\(b'
    subject: 'ab'
    expect: error EPAREN

  - id: gnu-only-unclosed-interval
    rule: gnu.invalid
    dialect: gnu-bre
    pattern: 'a\+b\{1'
    subject: 'ab'
    expect: error EBRACE

  - id: gnu-only-all-closed
    rule: gnu.invalid
    dialect: gnu-bre
    pattern: 'a\+\([[:digit:]]\{1\}\)\\'
    subject: 'aa1\'
    expect: (0,4)(2,3)

  # A range cannot run backwards.
  - id: gnu-range-reversed
    rule: gnu.range-reversed
    pattern: '[z-a]'
    subject: 'z'
    expect: error ERANGE

  - id: gnu-range-reversed-by-one
    rule: gnu.range-reversed
    dialect: gnu-bre
    pattern: '[b-a]'
    subject: 'a'
    expect: error ERANGE

  - id: gnu-range-of-one
    rule: gnu.range-reversed
    pattern: '[a-a]'
    subject: 'a'
    expect: (0,1)

  # A class without its outer brackets is taken for a slip. The same characters in another order are
  # a list.
  - id: gnu-bare-class
    rule: gnu.bare-class
    pattern: '[:upper:]'
    subject: 'u'
    expect: error

  - id: gnu-bare-class-bre
    rule: gnu.bare-class
    dialect: gnu-bre
    pattern: '[:alpha:]'
    subject: 'a'
    expect: error

  - id: gnu-bare-class-as-list
    rule: gnu.bare-class
    pattern: '[:epru]'
    subjects:
      'u': (0,1)
      ':': (0,1)
      'U': nomatch

  - id: gnu-two-colons
    rule: gnu.bare-class
    pattern: '[::]'
    subject: ':'
    expect: (0,1)

  # The manual calls these two invalid as well, but grep takes them as lists, so no engine is held
  # to either.
  - id: gnu-bare-collating-symbol
    rule: posix.bracket-lookalike
    pattern: '[.a.]'
    subject: '.'
    expect: unspecified

  - id: gnu-bare-equivalence-class
    rule: posix.bracket-lookalike
    pattern: '[=a=]'
    subject: '='
    expect: unspecified

  # Unspecified even in GNU.
  - id: gnu-backslash-zero
    rule: posix.stray-escape
    pattern: 'xy\0'
    subject: 'xy0'
    expect: unspecified

  - id: gnu-backslash-x
    rule: posix.stray-escape
    pattern: '\x'
    subject: 'x'
    expect: unspecified

  - id: gnu-backslash-d
    rule: posix.stray-escape
    dialect: gnu-bre
    pattern: '\d'
    subject: 'd1'
    expect: unspecified

  - id: gnu-repeats-of-nothing
    rule: posix.repeat-nothing
    pattern: '+|^*(+a|?-b)'
    subject: '+'
    expect: unspecified

  - id: gnu-star-first
    rule: posix.repeat-nothing
    pattern: '*a'
    subject: '*a'
    expect: unspecified

  - id: gnu-bre-plus-first
    rule: posix.repeat-nothing
    dialect: gnu-bre
    pattern: '\+a'
    subject: '+a'
    expect: unspecified

  - id: gnu-caret-starred
    rule: posix.repeat-anchor
    pattern: '^*a'
    subject: 'ba'
    expect: unspecified

  - id: gnu-word-edge-starred
    rule: posix.repeat-anchor
    pattern: 'a\b*'
    subject: 'ab'
    expect: unspecified

  - id: gnu-range-in-czech
    rule: posix.range-locale
    locale: cs_CZ.UTF-8
    pattern: '[a-d]'
    subject: 'B'
    expect: unspecified
