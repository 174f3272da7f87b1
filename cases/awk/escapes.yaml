# The table Escape Sequences in awk, and the two scans that a string constant goes through.
format: 1
dialect: awk
rule: awk.escapes
cases:
  # Each row, in a constant. None of them is the letter, and \b is no word boundary.
  - id: awk-escape-backslash
    flags: [constant]
    pattern: '\\'
    subject: 'a\'
    expect: (1,2)

  - id: awk-escape-alert
    flags: [constant]
    pattern: '\a'
    subject: "a\x07"
    expect: (1,2)

  - id: awk-escape-backspace
    flags: [constant]
    pattern: '\b'
    subject: "b\x08"
    expect: (1,2)

  - id: awk-escape-form-feed
    flags: [constant]
    pattern: '\f'
    subject: "f\x0c"
    expect: (1,2)

  - id: awk-escape-newline
    flags: [constant]
    pattern: '\n'
    subject: "n\n"
    expect: (1,2)

  - id: awk-escape-return
    flags: [constant]
    pattern: '\r'
    subject: "r\r"
    expect: (1,2)

  - id: awk-escape-tab
    flags: [constant]
    pattern: '\t'
    subject: "t\t"
    expect: (1,2)

  - id: awk-escape-vertical-tab
    flags: [constant]
    pattern: '\v'
    subject: "v\x0b"
    expect: (1,2)

  - id: awk-escape-slash
    flags: [constant]
    pattern: 'a\/b'
    subjects:
      'a/b': (0,3)
      'a\/b': nomatch

  - id: awk-escape-quote
    flags: [constant]
    pattern: 'a\"b'
    subjects:
      'a"b': (0,3)
      'a\"b': nomatch

  # An octal escape takes up to three digits, so \1 is no back-reference.
  - id: awk-escape-octal
    flags: [constant]
    pattern: '\101'
    subjects:
      'A': (0,1)
      '101': nomatch

  - id: awk-escape-octal-two-digits
    flags: [constant]
    pattern: '\41x'
    subject: '!x'
    expect: (0,2)

  - id: awk-escape-octal-one-digit
    flags: [constant]
    pattern: '(a)\1'
    subjects:
      "a\x01": (0,2)
      'aa': nomatch

  - id: awk-escape-octal-stops-at-three
    flags: [constant]
    pattern: '\1011'
    subject: 'A1'
    expect: (0,2)

  - id: awk-escape-octal-stops-at-eight
    flags: [constant]
    pattern: '\418'
    subject: '!8'
    expect: (0,2)

  - id: awk-escape-octal-high
    flags: [constant]
    pattern: '\351'
    subjects:
      'é': (0,1)
      'e': nomatch

  - id: awk-escape-repeated
    flags: [constant]
    pattern: '\t+'
    subject: "\t\tt"
    expect: (0,2)

  - id: awk-escape-after-backslash
    flags: [constant]
    pattern: '\\n'
    subjects:
      '\n': (0,2)
      "\n": nomatch

  # Unlike in other EREs, they are escapes within brackets too.
  - id: awk-escape-in-list
    flags: [constant]
    pattern: '[\t\n]+'
    subject: "tn\\\t\n"
    expect: (3,5)

  - id: awk-escape-backslash-in-list
    flags: [constant]
    pattern: '[\\]'
    subjects:
      '\': (0,1)
      ']': nomatch

  - id: awk-escape-slash-in-list
    flags: [constant]
    pattern: '[\/]'
    subjects:
      '/': (0,1)
      '\': nomatch

  - id: awk-escape-in-negated-list
    flags: [constant]
    pattern: '[^\n]+'
    subject: "n\\\n"
    expect: (0,2)

  - id: awk-escape-range-ends
    flags: [constant]
    pattern: '[\101-\103]+'
    subject: '@ABCD'
    expect: (1,4)

  # A pattern that is computed at run time has the same escapes.
  - id: awk-dynamic-tab
    rule: awk.dynamic
    pattern: 'a\tb'
    subjects:
      "a\tb": (0,3)
      'atb': nomatch

  - id: awk-dynamic-octal
    rule: awk.dynamic
    pattern: '\101'
    subject: 'A'
    expect: (0,1)

  - id: awk-dynamic-in-list
    rule: awk.dynamic
    pattern: '[\n]'
    subjects:
      "\n": (0,1)
      'n': nomatch

  - id: awk-dynamic-escaped-operator
    rule: awk.dynamic
    pattern: 'a\.b'
    subjects:
      'a.b': (0,3)
      'axb': nomatch

  - id: awk-dynamic-delimiters
    rule: awk.dynamic
    pattern: 'a/"b'
    subject: 'a/"b'
    expect: (0,4)

  # In a string constant the first scan halves the backslashes.
  - id: awk-string-escaped-operator
    rule: awk.dynamic
    flags: [string]
    pattern: 'a\\.b'
    subjects:
      'a.b': (0,3)
      'axb': nomatch

  - id: awk-string-backslash
    rule: awk.dynamic
    flags: [string]
    pattern: '\\\\'
    subject: 'a\'
    expect: (1,2)

  - id: awk-string-tab-in-first-scan
    rule: awk.dynamic
    flags: [string]
    pattern: 'a\tb'
    subject: "a\tb"
    expect: (0,3)

  - id: awk-string-tab-in-second-scan
    rule: awk.dynamic
    flags: [string]
    pattern: 'a\\tb'
    subjects:
      "a\tb": (0,3)
      'a\tb': nomatch

  - id: awk-string-quote
    rule: awk.dynamic
    flags: [string]
    pattern: '\"a\"'
    subject: '"a"'
    expect: (0,3)

  - id: awk-string-octal-becomes-operator
    rule: awk.dynamic
    flags: [string]
    note: The string holds a star by the time that it is read as a pattern.
    pattern: 'a\52b'
    subject: 'aab'
    expect: (0,3)

  # What the table leaves out.
  - id: awk-octal-star
    rule: awk.octal-metacharacter
    flags: [constant]
    pattern: 'a\52b'
    subject: 'aab'
    expect: unspecified

  - id: awk-octal-dot
    rule: awk.octal-metacharacter
    flags: [constant]
    pattern: '\056'
    subjects:
      'a': unspecified
      '.': unspecified

  - id: awk-octal-above-byte
    rule: awk.escape-value
    flags: [constant]
    pattern: '\501'
    subject: 'A'
    expect: unspecified

  - id: awk-octal-part-of-character
    rule: awk.escape-value
    flags: [constant]
    locale: C.UTF-8
    pattern: '\303\251'
    subject: 'é'
    expect: unspecified

  - id: awk-escape-in-symbol
    rule: awk.escape-in-symbol
    flags: [constant]
    pattern: '[[.\t.]]'
    subject: "\t"
    expect: unspecified

  - id: awk-escape-hex
    rule: posix.stray-escape
    flags: [constant]
    pattern: '\x41'
    subject: 'A'
    expect: unspecified

  - id: awk-escape-bracket-in-list
    rule: posix.stray-escape
    flags: [constant]
    pattern: '[d\]]'
    subject: ']'
    expect: unspecified

  - id: awk-string-stray-escape
    rule: awk.string-escape
    flags: [string]
    pattern: 'a\.b'
    subject: 'axb'
    expect: unspecified

  - id: awk-constant-bare-slash
    rule: awk.delimiter
    flags: [constant]
    pattern: '[/]'
    subject: '/'
    expect: unspecified

  - id: awk-constant-final-backslash
    rule: awk.delimiter
    flags: [constant]
    pattern: 'a\'
    subject: 'a\'
    expect: unspecified

  - id: awk-string-bare-quote
    rule: awk.delimiter
    flags: [string]
    pattern: 'a"b'
    subject: 'a"b'
    expect: unspecified

  - id: awk-first-octal-beyond-ascii
    rule: awk.escape-value
    locale: C.UTF-8
    pattern: '\200'
    subject: 'a'
    expect: unspecified

  - id: awk-last-octal-in-ascii
    rule: awk.escapes
    locale: C.UTF-8
    pattern: '\177'
    subjects:
      "a\x7f": (1,2)
      '177': nomatch
