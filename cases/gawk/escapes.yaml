# The sections Escape Sequences and Using Dynamic Regexps.
format: 1
dialect: gawk
rule: gawk.escapes
flags: [constant]
cases:
  # The table, row by row. \b is a backspace, which is why the word boundary is \y.
  - id: gawk-escape-backslash
    pattern: '\\'
    subject: 'a\'
    expect: (1,2)

  - id: gawk-escape-alert
    pattern: '\a'
    subject: "a\x07"
    expect: (1,2)

  - id: gawk-escape-backspace
    pattern: 'a\b'
    subjects:
      'a b': nomatch
      "a\x08": (0,2)

  - id: gawk-escape-form-feed
    pattern: '\f'
    subject: "f\x0c"
    expect: (1,2)

  - id: gawk-escape-newline
    pattern: '\n'
    subject: "n\n"
    expect: (1,2)

  - id: gawk-escape-return
    pattern: '\r'
    subject: "r\r"
    expect: (1,2)

  - id: gawk-escape-tab
    pattern: '\t'
    subject: "t\t"
    expect: (1,2)

  - id: gawk-escape-vertical-tab
    pattern: '\v'
    subject: "v\x0b"
    expect: (1,2)

  - id: gawk-escape-octal
    pattern: '\101\61\1'
    subject: "A1\x01"
    expect: (0,3)

  - id: gawk-escape-octal-stops-at-three
    pattern: '\1011'
    subject: 'A1'
    expect: (0,2)

  - id: gawk-escape-octal-is-no-backref
    pattern: '(a)\1'
    subjects:
      'aa': nomatch
      "a\x01": (0,2)(0,1)

  - id: gawk-escape-nul
    pattern: 'a\0b'
    subjects:
      "a\x00b": (0,3)
      'a0b': nomatch

  - id: gawk-escape-slash
    pattern: 'a\/b'
    subject: 'a/b'
    expect: (0,3)

  - id: gawk-escape-quote
    pattern: 'a\"b'
    subject: 'a"b'
    expect: (0,3)

  - id: gawk-escape-in-list
    pattern: '[\t\b\101]+'
    subject: "tb\t\x08A"
    expect: (2,5)

  - id: gawk-escapes-in-string
    flags: [string]
    pattern: '\a\b\f\n\r\t\v\101'
    subject: "\x07\x08\x0c\n\r\t\x0bA"
    expect: (0,8)

  - id: gawk-escapes-posix
    dialect: gawk-posix
    pattern: '\t\101\/'
    subject: "\tA/"
    expect: (0,3)

  - id: gawk-escapes-traditional
    dialect: gawk-traditional
    pattern: '\t\101\/'
    subject: "\tA/"
    expect: (0,3)

  - id: gawk-hex
    rule: gawk.hex-escape
    pattern: '\x41'
    subjects:
      'A': (0,1)
      'x41': nomatch

  - id: gawk-hex-either-case
    rule: gawk.hex-escape
    pattern: '\x4a\x4A'
    subject: 'JJ'
    expect: (0,2)

  - id: gawk-hex-one-digit
    rule: gawk.hex-escape
    pattern: '\x9g'
    subject: "\tg"
    expect: (0,2)

  - id: gawk-hex-two-digits
    rule: gawk.hex-escape
    pattern: '\x414'
    subject: 'A4'
    expect: (0,2)

  - id: gawk-hex-in-list
    rule: gawk.hex-escape
    pattern: '[\x41-\x43]+'
    subject: '@ABCD'
    expect: (1,4)

  - id: gawk-hex-high
    rule: gawk.hex-escape
    pattern: '\xe9'
    subject: 'é'
    expect: (0,1)

  - id: gawk-hex-in-string
    rule: gawk.hex-escape
    flags: [string]
    pattern: '\x414'
    subject: 'A4'
    expect: (0,2)

  - id: gawk-hex-traditional
    rule: gawk.hex-escape
    dialect: gawk-traditional
    pattern: '\x41'
    subject: 'A'
    expect: (0,1)

  - id: gawk-hex-posix
    rule: gawk.hex-escape
    dialect: gawk-posix
    pattern: '\x41'
    subjects:
      'x41': (0,3)
      'A': nomatch

  - id: gawk-hex-without-digits
    rule: gawk.incomplete-escape
    pattern: '\xg'
    subject: 'xg'
    expect: unspecified

  - id: gawk-unicode-escape
    rule: gawk.incomplete-escape
    pattern: '\u0041'
    subject: 'A'
    expect: unspecified

  # Any other backslash makes the next character ordinary.
  - id: gawk-escaped-operators
    rule: gawk.other-escape
    pattern: '\.\*\+\?\|\^\$'
    subjects:
      '.*+?|^$': (0,7)
      'a': nomatch

  - id: gawk-escaped-brackets
    rule: gawk.other-escape
    pattern: '\(\)\[\]\{\}'
    subject: '()[]{}'
    expect: (0,6)

  - id: gawk-escaped-letter
    rule: gawk.other-escape
    pattern: '\q'
    subjects:
      'q': (0,1)
      '\': nomatch

  - id: gawk-escaped-d-is-no-class
    rule: gawk.other-escape
    pattern: '\d'
    subject: '1d'
    expect: (1,2)

  - id: gawk-escaped-eight
    rule: gawk.other-escape
    pattern: '\8'
    subject: '8'
    expect: (0,1)

  - id: gawk-escaped-punctuation
    rule: gawk.other-escape
    pattern: '\-\='
    subject: '-='
    expect: (0,2)

  # Numeric escapes are replaced before anything else, so what they stand for may be an operator.
  - id: gawk-octal-dot
    rule: gawk.escaped-metacharacter
    pattern: '\056'
    subject: 'a'
    expect: (0,1)

  - id: gawk-hex-plus
    rule: gawk.escaped-metacharacter
    pattern: 'a\x2b'
    subject: 'aa+'
    expect: (0,2)

  - id: gawk-octal-bar
    rule: gawk.escaped-metacharacter
    pattern: 'a\174b'
    subject: 'b'
    expect: (0,1)

  - id: gawk-octal-parentheses
    rule: gawk.escaped-metacharacter
    pattern: '\050ab\051+'
    subject: 'abab'
    expect: (0,4)

  - id: gawk-octal-star-posix
    rule: gawk.escaped-metacharacter
    dialect: gawk-posix
    pattern: 'a\52b'
    subject: 'aab'
    expect: (0,3)

  - id: gawk-octal-dot-traditional
    rule: gawk.escaped-metacharacter
    dialect: gawk-traditional
    pattern: '\056'
    subject: 'a.'
    expect: (1,2)

  - id: gawk-hex-plus-traditional
    rule: gawk.escaped-metacharacter
    dialect: gawk-traditional
    pattern: 'a\x2b'
    subject: 'aa+'
    expect: (1,3)

  - id: gawk-octal-parenthesis-traditional
    rule: gawk.escaped-metacharacter
    dialect: gawk-traditional
    pattern: '\050a'
    subject: '(a'
    expect: (0,2)

  - id: gawk-octal-brace-traditional
    rule: gawk.escaped-metacharacter
    dialect: gawk-traditional
    note: The table of metacharacters includes the braces of an interval.
    pattern: 'a\1732}'
    subjects:
      'a{2}': (0,4)
      'aa': nomatch

  - id: gawk-octal-backslash-traditional
    rule: gawk.escaped-metacharacter
    dialect: gawk-traditional
    pattern: '\134t'
    subjects:
      '\t': (0,2)
      "\t": nomatch

  - id: gawk-octal-hyphen
    rule: gawk.escaped-metacharacter
    pattern: '[a\055z]'
    subjects:
      'm': (0,1)
      '-': nomatch

  - id: gawk-octal-hyphen-traditional
    rule: gawk.escaped-hyphen
    dialect: gawk-traditional
    pattern: '[a\055z]'
    subject: 'm'
    expect: unspecified

  - id: gawk-octal-backslash
    rule: gawk.escaped-backslash
    pattern: '\134n'
    subjects:
      "\n": unspecified
      'n': unspecified

  - id: gawk-hex-backslash
    rule: gawk.escaped-backslash
    pattern: 'a\x5cb'
    subject: 'ab'
    expect: unspecified

  # A value that is computed at run time is scanned once, like a constant.
  - id: gawk-dynamic-escaped-operator
    rule: gawk.dynamic
    flags: []
    pattern: 'a\.b'
    subjects:
      'a.b': (0,3)
      'axb': nomatch

  - id: gawk-dynamic-escapes
    rule: gawk.dynamic
    flags: []
    pattern: '\t\101'
    subject: "\tA"
    expect: (0,2)

  - id: gawk-dynamic-operators
    rule: gawk.dynamic
    flags: []
    pattern: '\<\w+\>'
    subject: '-ab-'
    expect: (1,3)

  - id: gawk-dynamic-delimiters
    rule: gawk.dynamic
    flags: []
    pattern: 'a/"b'
    subject: 'a/"b'
    expect: (0,4)

  - id: gawk-dynamic-empty
    rule: gawk.dynamic
    flags: []
    pattern: ''
    subject: 'a'
    expect: (0,0)

  # A string constant is scanned twice, and the first scan drops a backslash that it does not know.
  - id: gawk-string-one-backslash
    rule: gawk.dynamic
    flags: [string]
    pattern: 'a\.b'
    subject: 'axb'
    expect: (0,3)

  - id: gawk-string-two-backslashes
    rule: gawk.dynamic
    flags: [string]
    pattern: 'a\\.b'
    subjects:
      'a.b': (0,3)
      'axb': nomatch

  - id: gawk-string-four-backslashes
    rule: gawk.dynamic
    flags: [string]
    pattern: 'a\\\\b'
    subject: 'a\b'
    expect: (0,3)

  - id: gawk-string-operator-lost
    rule: gawk.dynamic
    flags: [string]
    pattern: '\w'
    subject: 'aw'
    expect: (1,2)

  - id: gawk-string-operator-kept
    rule: gawk.dynamic
    flags: [string]
    pattern: '\\w'
    subject: '-a'
    expect: (1,2)

  - id: gawk-string-word-edge
    rule: gawk.dynamic
    flags: [string]
    pattern: '\\ya\\y'
    subject: 'ba a'
    expect: (3,4)

  - id: gawk-string-newline-either-scan
    rule: gawk.dynamic
    flags: [string]
    pattern: '\n\\n'
    subject: "\n\n"
    expect: (0,2)

  - id: gawk-string-list
    rule: gawk.dynamic
    flags: [string]
    pattern: '[\\]a]'
    subjects:
      ']': (0,1)
      '\': nomatch

  - id: gawk-string-final-backslash
    rule: posix.error-escape
    flags: [string]
    pattern: 'a\\'
    subject: 'a\'
    expect: error EESCAPE

  - id: gawk-string-octal-traditional
    rule: gawk.dynamic
    dialect: gawk-traditional
    flags: [string]
    note: >-
      Only a regexp constant keeps it literal: the string holds a plain star.
    pattern: 'a\52b'
    subject: 'aab'
    expect: (0,3)

  - id: gawk-traditional-octal-letter
    rule: gawk.escapes
    dialect: gawk-traditional
    pattern: '\156'
    subjects:
      'n': (0,1)
      "\n": nomatch
