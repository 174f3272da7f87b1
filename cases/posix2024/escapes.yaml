# XBD 9.3.2 and 9.4.2 of POSIX.1-2024: the backslashes that gained a meaning.
format: 1
dialect: ere-2024
cases:
  # A closing bracket or brace may be escaped to match its opening partner.
  - id: ere-2024-escaped-brackets
    rule: posix2024.escaped-closer
    pattern: '\[a\]'
    subjects:
      '[a]': (0,3)
      'a': nomatch
      '[a\]': nomatch

  - id: ere-2024-escaped-braces
    rule: posix2024.escaped-closer
    pattern: 'a\{2\}'
    subjects:
      'a{2}': (0,4)
      'aa': nomatch

  - id: ere-2024-escaped-closer-repeated
    rule: posix2024.escaped-closer
    pattern: '\]+\}?'
    subject: ']]}'
    expect: (0,3)

  - id: bre-2024-escaped-brackets
    rule: posix2024.escaped-closer
    dialect: bre-2024
    pattern: '\[a\]'
    subjects:
      '[a]': (0,3)
      'a': nomatch

  # That does not reach into a list, nor change a BRE's intervals.
  - id: ere-2024-backslash-in-list
    rule: posix.bracket-special
    pattern: '[a\]]'
    subjects:
      '\]': (0,2)
      ']': nomatch

  - id: bre-2024-interval
    rule: posix.interval
    dialect: bre-2024
    pattern: 'a\{2\}'
    subjects:
      'aa': (0,2)
      'a{2}': nomatch

  # Each of these is either the ERE operator or the plain character.
  - id: bre-2024-backslash-question
    rule: posix2024.bre-optional-operators
    dialect: bre-2024
    pattern: 'a\?'
    subject: 'a?'
    expect: unspecified

  - id: bre-2024-backslash-plus
    rule: posix2024.bre-optional-operators
    dialect: bre-2024
    pattern: 'a\+'
    subject: 'aa+'
    expect: unspecified

  - id: bre-2024-backslash-bar
    rule: posix2024.bre-optional-operators
    dialect: bre-2024
    pattern: 'a\|b'
    subject: 'a|b'
    expect: unspecified

  # Other escapes are still undefined.
  - id: ere-2024-stray-letter
    rule: posix.stray-escape
    pattern: '\d'
    subject: 'd1'
    expect: unspecified

  - id: ere-2024-backslash-digit
    rule: posix.stray-escape
    pattern: '(a)\1'
    subject: 'a1aa'
    expect: unspecified
