# What POSIX.1-2017 leaves undefined, unspecified or to the implementation. No engine fails these:
# each answer is recorded, on a subject that tells the usual choices apart.
format: 1
dialect: ere
cases:
  # Empty parts.
  - id: ere-empty-pattern
    rule: posix.empty-pattern
    pattern: ''
    subject: 'a'
    expect: unspecified

  - id: bre-empty-pattern
    rule: posix.empty-pattern
    dialect: bre
    pattern: ''
    subject: 'a'
    expect: unspecified

  - id: ere-empty-group
    rule: posix.empty-group
    pattern: 'a()b'
    subject: 'ab'
    expect: unspecified

  - id: bre-empty-group
    rule: posix.empty-group
    dialect: bre
    pattern: 'a\(\)b'
    subject: 'ab'
    expect: unspecified

  - id: ere-empty-last-branch
    rule: posix.empty-branch
    pattern: 'a|'
    subject: 'b'
    expect: unspecified

  - id: ere-empty-first-branch
    rule: posix.empty-branch
    pattern: '(|a)'
    subject: 'a'
    expect: unspecified

  - id: ere-empty-middle-branch
    rule: posix.empty-branch
    pattern: 'a||b'
    subject: 'c'
    expect: unspecified

  # A repetition with nothing to repeat may be refused, dropped or taken as text.
  - id: ere-star-first
    rule: posix.repeat-nothing
    pattern: '*a'
    subject: '*a'
    expect: unspecified

  - id: ere-plus-first
    rule: posix.repeat-nothing
    pattern: '+a'
    subject: '+a'
    expect: unspecified

  - id: ere-question-first-in-group
    rule: posix.repeat-nothing
    pattern: '(?:a)'
    subject: 'a'
    expect: unspecified

  - id: ere-star-first-in-group
    rule: posix.repeat-nothing
    pattern: '(*a)'
    subject: '*a'
    expect: unspecified

  - id: ere-star-first-in-branch
    rule: posix.repeat-nothing
    pattern: 'a|*b'
    subject: '*b'
    expect: unspecified

  - id: ere-interval-first
    rule: posix.repeat-nothing
    pattern: '{1}a'
    subject: '{1}a'
    expect: unspecified

  - id: bre-interval-first
    rule: posix.repeat-nothing
    dialect: bre
    pattern: '\{1\}a'
    subject: '{1}a'
    expect: unspecified

  - id: ere-caret-starred
    rule: posix.repeat-anchor
    pattern: '^*a'
    subject: 'b*a'
    expect: unspecified

  - id: ere-dollar-starred
    rule: posix.repeat-anchor
    pattern: 'a$*'
    subject: 'ab'
    expect: unspecified

  - id: bre-caret-counted
    rule: posix.repeat-anchor
    dialect: bre
    pattern: '^\{2\}a'
    subject: 'a'
    expect: unspecified

  # Two repetitions in a row may nest, or the second may be a modifier.
  - id: ere-two-stars
    rule: posix.repeat-stacked
    pattern: 'a**'
    subject: 'aa*'
    expect: unspecified

  - id: bre-two-stars
    rule: posix.repeat-stacked
    dialect: bre
    pattern: 'a**'
    subject: 'aa*'
    expect: unspecified

  - id: ere-plus-star
    rule: posix.repeat-stacked
    pattern: 'a+*'
    subject: 'aa'
    expect: unspecified

  - id: ere-plus-question
    rule: posix.repeat-stacked
    pattern: 'a+?'
    subject: 'aaa'
    expect: unspecified

  - id: ere-two-intervals
    rule: posix.repeat-stacked
    pattern: 'a{2}{2}'
    subject: 'aaaaa'
    expect: unspecified

  - id: bre-two-intervals
    rule: posix.repeat-stacked
    dialect: bre
    pattern: 'a\{2\}\{2\}'
    subject: 'aaaaa'
    expect: unspecified

  - id: ere-interval-question
    rule: posix.repeat-stacked
    pattern: '^a{2}?bb$'
    subject: 'bb'
    expect: unspecified

  # Braces that make no interval.
  - id: ere-unclosed-interval
    rule: posix.brace-malformed
    pattern: 'a{1'
    subject: 'a{1'
    expect: unspecified

  - id: ere-brace-last
    rule: posix.brace-malformed
    pattern: 'a{'
    subject: 'a{'
    expect: unspecified

  - id: ere-brace-before-letter
    rule: posix.brace-malformed
    pattern: 'a{x}'
    subject: 'a{x}'
    expect: unspecified

  - id: ere-empty-braces
    rule: posix.brace-malformed
    pattern: 'a{}'
    subject: 'a{}'
    expect: unspecified

  - id: ere-space-in-interval
    rule: posix.brace-malformed
    pattern: 'a{1, 2}'
    subject: 'aa'
    expect: unspecified

  - id: ere-no-minimum
    rule: posix.brace-no-minimum
    pattern: 'a{,2}'
    subject: 'aaa'
    expect: unspecified

  - id: bre-no-minimum
    rule: posix.brace-no-minimum
    dialect: bre
    pattern: 'a\{,2\}'
    subject: 'aaa'
    expect: unspecified

  - id: ere-count-of-256
    rule: posix.count-limit
    pattern: 'a{1,256}'
    subject: 'aa'
    expect: unspecified

  - id: bre-count-of-256
    rule: posix.count-limit
    dialect: bre
    pattern: 'a\{1,256\}'
    subject: 'aa'
    expect: unspecified

  # A backslash before an ordinary character is where most extensions live.
  - id: ere-stray-letter
    rule: posix.stray-escape
    pattern: '\q'
    subject: 'q'
    expect: unspecified

  - id: bre-stray-letter
    rule: posix.stray-escape
    dialect: bre
    pattern: '\q'
    subject: 'q'
    expect: unspecified

  - id: ere-backslash-d
    rule: posix.stray-escape
    pattern: '\d'
    subject: 'd1'
    expect: unspecified

  - id: ere-backslash-w
    rule: posix.stray-escape
    pattern: '\w'
    subject: 'aw'
    expect: unspecified

  - id: ere-backslash-b
    rule: posix.stray-escape
    pattern: 'a\b'
    subject: 'ab a'
    expect: unspecified

  - id: ere-backslash-n
    rule: posix.stray-escape
    pattern: '\n'
    subject: "n\n"
    expect: unspecified

  - id: ere-backslash-less-than
    rule: posix.stray-escape
    pattern: '\<a'
    subject: '<a'
    expect: unspecified

  - id: bre-backslash-less-than
    rule: posix.stray-escape
    dialect: bre
    pattern: '\<a'
    subject: '<a'
    expect: unspecified

  - id: ere-backslash-digit
    rule: posix.stray-escape
    pattern: '(a)\1'
    subject: 'a1aa'
    expect: unspecified

  - id: ere-backslash-close-bracket
    rule: posix.stray-escape
    pattern: '\]'
    subject: ']'
    expect: unspecified

  - id: bre-backslash-close-bracket
    rule: posix.stray-escape
    dialect: bre
    pattern: '\]'
    subject: ']'
    expect: unspecified

  - id: ere-backslash-close-brace
    rule: posix.stray-escape
    pattern: '\}'
    subject: '}'
    expect: unspecified

  - id: bre-backslash-close-brace
    rule: posix.stray-escape
    dialect: bre
    pattern: 'a\}'
    subject: 'a}'
    expect: unspecified

  - id: bre-backslash-plus
    rule: posix.stray-escape
    dialect: bre
    pattern: 'a\+'
    subject: 'aa+'
    expect: unspecified

  - id: bre-backslash-question
    rule: posix.stray-escape
    dialect: bre
    pattern: 'a\?'
    subject: 'a?'
    expect: unspecified

  - id: bre-backslash-bar
    rule: posix.stray-escape
    dialect: bre
    pattern: 'a\|b'
    subject: 'a|b'
    expect: unspecified

  - id: bre-backslash-zero
    rule: posix.stray-escape
    dialect: bre
    pattern: 'a\0'
    subject: 'a0'
    expect: unspecified

  - id: bre-caret-starts-group
    rule: posix.bre-group-anchor
    dialect: bre
    pattern: '\(^a\)'
    subject: 'a^a'
    expect: unspecified

  - id: bre-dollar-ends-group
    rule: posix.bre-group-anchor
    dialect: bre
    pattern: '\(a$\)'
    subject: 'a$a'
    expect: unspecified

  - id: bre-backref-inside-its-group
    rule: posix.backref-open-group
    dialect: bre
    pattern: '\(a\1\)'
    subject: 'aa'
    expect: unspecified

  - id: bre-backref-inside-repeated-group
    rule: posix.backref-open-group
    dialect: bre
    pattern: '\(a\1*\)*'
    subject: 'aaa'
    expect: unspecified

  # POSIX has no dialect with both branches and references, so this one is in GNU's.
  - id: backref-in-other-branch
    rule: posix.backref-other-branch
    dialect: gnu-ere
    pattern: '(a)|b\1'
    subjects: ['a', 'b']
    expect: unspecified

  # Bracket expressions.
  - id: ere-range-reversed
    rule: posix.range-reversed
    pattern: '[z-a]'
    subject: 'z'
    expect: unspecified

  - id: bre-range-reversed
    rule: posix.range-reversed
    dialect: bre
    pattern: '[z-a]'
    subject: 'z'
    expect: unspecified

  - id: ere-range-reversed-to-hyphen
    rule: posix.range-reversed
    pattern: '[a--@]'
    subject: '@'
    expect: unspecified

  - id: ere-ranges-share-an-end
    rule: posix.range-shared-endpoint
    pattern: '[a-c-e]'
    subjects: ['d', '-']
    expect: unspecified

  - id: ere-range-from-equivalence-class
    rule: posix.range-class-endpoint
    pattern: '[[=a=]-c]'
    subject: 'b'
    expect: unspecified

  - id: ere-range-from-class
    rule: posix.range-class-endpoint
    pattern: '[[:alpha:]-z]'
    subject: '-'
    expect: unspecified

  - id: ere-range-to-class
    rule: posix.range-class-endpoint
    pattern: '[a-[:alpha:]]'
    subject: 'b'
    expect: unspecified

  - id: utf8-range-of-cyrillic
    rule: posix.range-locale
    locale: C.UTF-8
    pattern: '[а-я]'
    subject: 'б'
    expect: unspecified

  - id: czech-range
    rule: posix.range-locale
    locale: cs_CZ.UTF-8
    pattern: '[a-z]'
    subjects: ['B', 'á']
    expect: unspecified

  - id: ere-class-without-list
    rule: posix.bracket-lookalike
    pattern: '[:alpha:]'
    subject: 'b:'
    expect: unspecified

  - id: ere-collating-symbol-without-list
    rule: posix.bracket-lookalike
    pattern: '[.a.]'
    subject: '.a'
    expect: unspecified

  - id: ere-equivalence-class-without-list
    rule: posix.bracket-lookalike
    pattern: '[=a=]'
    subject: '=a'
    expect: unspecified

  - id: ere-class-word
    rule: posix.class-extension
    pattern: '[[:word:]]'
    subject: '_'
    expect: unspecified

  - id: ere-class-ascii
    rule: posix.class-extension
    pattern: '[[:ascii:]]'
    subject: 'a'
    expect: unspecified

  - id: ere-word-bracket
    rule: posix.class-extension
    pattern: '[[:<:]]a'
    subject: 'ba a'
    expect: unspecified

  - id: ere-named-hyphen
    rule: posix.collating-name
    pattern: '[[.hyphen.]]'
    subject: '-'
    expect: unspecified

  - id: ere-named-space
    rule: posix.collating-name
    pattern: '[[.space.]]'
    subject: ' '
    expect: unspecified

  - id: czech-negated-list-on-ch
    rule: posix.multichar-element
    locale: cs_CZ.UTF-8
    pattern: '^[^x]$'
    subject: 'ch'
    expect: unspecified

  - id: czech-class-on-ch
    rule: posix.multichar-element
    locale: cs_CZ.UTF-8
    pattern: '^[[:alpha:]]$'
    subject: 'ch'
    expect: unspecified

  # Characters on which systems differ.
  - id: utf8-no-break-space
    rule: posix.locale-defined
    locale: C.UTF-8
    pattern: '[[:space:]]'
    subject: "\xa0"
    expect: unspecified

  - id: utf8-arabic-digit
    rule: posix.locale-defined
    locale: C.UTF-8
    pattern: '[[:alnum:]]'
    subject: '٣'
    expect: unspecified

  - id: utf8-final-sigma
    rule: posix.locale-defined
    flags: [icase]
    locale: C.UTF-8
    pattern: 'ς'
    subject: 'Σ'
    expect: unspecified

  - id: utf8-long-s
    rule: posix.locale-defined
    flags: [icase]
    locale: C.UTF-8
    pattern: 's'
    subject: 'ſ'
    expect: unspecified

  - id: utf8-collating-symbol
    rule: posix.locale-defined
    locale: C.UTF-8
    pattern: '[[.é.]]'
    subject: 'é'
    expect: unspecified

  - id: utf8-equivalence-class
    rule: posix.locale-defined
    locale: C.UTF-8
    pattern: '[[=é=]]'
    subject: 'é'
    expect: unspecified

  - id: czech-equivalence-of-cases
    rule: posix.locale-defined
    locale: cs_CZ.UTF-8
    pattern: '[[=o=]]'
    subject: 'O'
    expect: unspecified

  - id: nul-in-subject
    rule: posix.nul
    pattern: 'a.b'
    subject: "a\x00b"
    expect: unspecified

  - id: nul-in-pattern
    rule: posix.nul
    pattern: "a\x00b"
    subject: 'a'
    expect: unspecified

  # An engine that refuses this pattern of 257 bytes is not at fault. One that takes it is judged as
  # usual.
  - id: ere-257-bytes
    rule: posix.pattern-length
    pattern: 'a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?bcd'
    subject: 'xbcd'
    expect: (1,4)

  - id: replace-stray-escape
    rule: posix.replacement-open
    operation: replace
    pattern: 'b'
    replacement: '\q'
    subject: 'abc'
    expect: unspecified

  - id: replace-missing-group
    rule: posix.replacement-open
    operation: replace
    pattern: '(b)'
    replacement: '\2'
    subject: 'abc'
    expect: unspecified

  # A fault inside an open construct: an engine that reads the construct as text sees no fault.
  - id: ere-reversed-interval-of-nothing
    rule: posix.repeat-nothing
    dialect: ere
    pattern: '{2,1}'
    subject: '{2,1}'
    expect: unspecified

  - id: bre-unclosed-interval-of-nothing
    rule: posix.repeat-nothing
    dialect: bre
    pattern: '\{1'
    subject: '{1'
    expect: unspecified

  - id: ere-range-to-unknown-class
    rule: posix.range-class-endpoint
    dialect: ere
    pattern: '[A-[:foo:]]'
    subject: 'f]'
    expect: unspecified
