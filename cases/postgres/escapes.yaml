# Section 9.7.3.3: the escapes of an ARE for characters, classes and constraints.
format: 1
dialect: pg-are
cases:
  # The table of character entries. Unlike in Perl, \b is a backspace and \B a backslash.
  - id: pg-escape-alert
    rule: pg.character-escape
    pattern: '\a'
    subjects:
      "\x07": (0,1)
      'a': nomatch

  - id: pg-escape-backspace
    rule: pg.character-escape
    pattern: '\b'
    subjects:
      "a\x08": (1,2)
      'b': nomatch

  - id: pg-escape-backslash
    rule: pg.character-escape
    pattern: '\B'
    subjects:
      'a\': (1,2)
      'BB': nomatch

  - id: pg-escape-control
    rule: pg.character-escape
    pattern: '\cA'
    subjects:
      "\x01": (0,1)
      'cA': nomatch

  - id: pg-escape-control-low-bits
    rule: pg.character-escape
    pattern: '\ca\c!'
    subject: "\x01\x01"
    expect: (0,2)

  - id: pg-escape-control-bracket
    rule: pg.character-escape
    pattern: '\c['
    subject: "\x1b"
    expect: (0,1)

  - id: pg-escape-escape
    rule: pg.character-escape
    pattern: '\e'
    subjects:
      "\x1b": (0,1)
      'e': nomatch

  - id: pg-escape-form-feed
    rule: pg.character-escape
    pattern: '\f'
    subject: "\r\x0c"
    expect: (1,2)

  - id: pg-escape-newline
    rule: pg.character-escape
    pattern: '\n'
    subjects:
      "\r\n": (1,2)
      'n': nomatch

  - id: pg-escape-return
    rule: pg.character-escape
    pattern: '\r'
    subjects:
      "\n\r": (1,2)
      'r': nomatch

  - id: pg-escape-tab
    rule: pg.character-escape
    pattern: '\t'
    subjects:
      " \t": (1,2)
      't': nomatch

  - id: pg-escape-vertical-tab
    rule: pg.character-escape
    pattern: '\v'
    subjects:
      "\n\x0b": (1,2)
      'v': nomatch

  # \u takes exactly four digits and \U eight, but \x takes all that there are.
  - id: pg-escape-four-digits
    rule: pg.character-escape
    pattern: '\u00411'
    subject: 'A1'
    expect: (0,2)

  - id: pg-escape-four-digits-either-case
    rule: pg.character-escape
    locale: C.UTF-8
    pattern: '\u00e9\u00E9'
    subject: 'éé'
    expect: (0,2)

  - id: pg-escape-eight-digits
    rule: pg.character-escape
    pattern: '\U000000411'
    subject: 'A1'
    expect: (0,2)

  - id: pg-escape-eight-digits-astral
    rule: pg.character-escape
    locale: C.UTF-8
    pattern: '\U0001F600'
    subject: 'a😀'
    expect: (1,2)

  - id: pg-escape-hex
    rule: pg.character-escape
    pattern: '\x41'
    subjects:
      'A': (0,1)
      'x41': nomatch

  - id: pg-escape-hex-one-digit
    rule: pg.character-escape
    pattern: '\x9g'
    subject: "\tg"
    expect: (0,2)

  - id: pg-escape-hex-many-digits
    rule: pg.character-escape
    pattern: '\x000041'
    subject: 'A'
    expect: (0,1)

  - id: pg-escape-hex-takes-every-digit
    rule: pg.character-escape
    locale: C.UTF-8
    pattern: '\x414'
    subjects:
      'Д': (0,1)
      'A4': nomatch

  # A code that no character has is no error, and matches nothing.
  - id: pg-escape-above-unicode
    rule: pg.character-escape
    locale: C.UTF-8
    pattern: '\x110000|a'
    subjects:
      'ba': (1,2)
      "\U0010FFFF": nomatch

  - id: pg-escape-above-unicode-in-list
    rule: pg.character-escape
    locale: C.UTF-8
    pattern: '[^\U00110000]'
    subject: 'a'
    expect: (0,1)

  - id: pg-escape-nul
    rule: pg.character-escape
    pattern: 'a\0b'
    subjects:
      "a\x00b": (0,3)
      'a0b': nomatch
      'ab': nomatch

  - id: pg-escape-octal-two-digits
    rule: pg.character-escape
    pattern: '\41'
    subject: '!'
    expect: (0,1)

  - id: pg-escape-octal-three-digits
    rule: pg.character-escape
    pattern: '\101'
    subject: 'A'
    expect: (0,1)

  - id: pg-escape-octal-stops-at-three
    rule: pg.character-escape
    pattern: '\1011'
    subject: 'A1'
    expect: (0,2)

  - id: pg-escape-no-such-character
    rule: pg.character-escape
    locale: C.UTF-8
    note: >-
      A value that is no character is not an error: it matches nothing.
    pattern: 'a|\uD800'
    subjects:
      'a': (0,1)
      'b': nomatch

  # However it is written, the character is an ordinary one.
  - id: pg-escape-star-is-ordinary
    rule: pg.character-escape
    pattern: 'a\52'
    subjects:
      'a*': (0,2)
      'aa': nomatch

  - id: pg-escape-dot-is-ordinary
    rule: pg.character-escape
    pattern: '\x2e'
    subjects:
      '.': (0,1)
      'a': nomatch

  - id: pg-escape-backslash-is-ordinary
    rule: pg.character-escape
    pattern: '\134d'
    subjects:
      '\d': (0,2)
      '1': nomatch

  - id: pg-escape-hyphen-is-ordinary
    rule: pg.character-escape
    pattern: '[a\055z]'
    subjects:
      '-': (0,1)
      'm': nomatch

  - id: pg-escape-caret-is-ordinary
    rule: pg.character-escape
    pattern: '[\136a]'
    subjects:
      '^': (0,1)
      'b': nomatch

  - id: pg-escape-range-ends
    rule: pg.character-escape
    pattern: '[\x41-\103]+'
    subject: '@ABCD'
    expect: (1,4)

  - id: pg-escape-in-list
    rule: pg.character-escape
    pattern: '[\b\B\t]+'
    subject: "b\x08\\\t"
    expect: (1,4)

  - id: pg-escape-repeated
    rule: pg.character-escape
    pattern: '\x41{2}'
    subject: 'AAA'
    expect: (0,2)

  # The table of class shorthands.
  - id: pg-escape-digit
    rule: pg.class-escape
    pattern: '\d+'
    subject: 'a09d'
    expect: (1,3)

  - id: pg-escape-space
    rule: pg.class-escape
    pattern: '\s+'
    subject: "s \t\n\r\x0c\x0b."
    expect: (1,7)

  - id: pg-escape-word
    rule: pg.class-escape
    pattern: '\w+'
    subject: '-aZ_9-'
    expect: (1,5)

  - id: pg-escape-non-digit
    rule: pg.class-escape
    pattern: '\D+'
    subject: "1a\n2"
    expect: (1,3)

  - id: pg-escape-non-space
    rule: pg.class-escape
    pattern: '\S+'
    subject: " a.\t"
    expect: (1,3)

  - id: pg-escape-non-word
    rule: pg.class-escape
    pattern: '\W+'
    subject: 'a_- 1'
    expect: (2,4)

  - id: pg-escape-word-unicode
    rule: pg.class-escape
    locale: C.UTF-8
    pattern: '\w+'
    subject: '-éЖ-'
    expect: (1,3)

  - id: pg-escape-word-c-locale
    rule: pg.class-escape
    pattern: '\w'
    subject: 'é'
    expect: nomatch

  - id: pg-escape-doubled-backslash
    rule: pg.class-escape
    pattern: '^\\d{3}'
    subject: '123'
    expect: nomatch

  # Within brackets they add their members to the list, the complements too.
  - id: pg-escape-classes-in-list
    rule: pg.class-escape
    pattern: '[\d\s]+'
    subject: 'a1 2b'
    expect: (1,4)

  - id: pg-escape-word-in-list
    rule: pg.class-escape
    pattern: '[\w-]+'
    subject: '.a_-1.'
    expect: (1,5)

  - id: pg-escape-class-in-negated-list
    rule: pg.class-escape
    pattern: '[^\d]'
    subject: '12a'
    expect: (2,3)

  - id: pg-escape-complement-in-list
    rule: pg.class-escape
    pattern: '[1\D]+'
    subject: '2a1b3'
    expect: (1,4)

  - id: pg-escape-complement-in-negated-list
    rule: pg.class-escape
    pattern: '[^\W_]+'
    subject: '_a1-'
    expect: (1,3)

  - id: pg-escape-class-and-complement
    rule: pg.class-escape
    pattern: '[\s\S]+'
    subject: "a \n"
    expect: (0,3)

  - id: pg-escape-two-complements
    rule: pg.class-escape
    pattern: '[\D\S]+'
    subject: '1 a'
    expect: (0,3)

  - id: pg-escape-nothing-left
    rule: pg.class-escape
    pattern: '[^\d\D]'
    subject: 'a1'
    expect: nomatch

  # The table of constraints. A word is a run of letters, digits and underscores.
  - id: pg-escape-string-start
    rule: pg.constraint-escape
    pattern: '\Aa'
    subjects:
      'aa': (0,1)
      'ba': nomatch
      'Aa': nomatch

  - id: pg-escape-string-end
    rule: pg.constraint-escape
    pattern: 'a\Z'
    subjects:
      'aa': (1,2)
      "a\n": nomatch
      'aZ': nomatch

  - id: pg-escape-word-start
    rule: pg.constraint-escape
    pattern: '\ma'
    subjects:
      'a': (0,1)
      'ba a': (3,4)
      '_a': nomatch
      '1a': nomatch

  - id: pg-escape-word-start-needs-word
    rule: pg.constraint-escape
    pattern: '\m'
    subjects:
      '': nomatch
      '-.': nomatch
      '-a': (1,1)

  - id: pg-escape-word-end
    rule: pg.constraint-escape
    pattern: 'a\M'
    subjects:
      'a': (0,1)
      'ab a-': (3,4)
      'a_': nomatch

  - id: pg-escape-word-end-needs-word
    rule: pg.constraint-escape
    pattern: '\M'
    subjects:
      '-.': nomatch
      'ab-': (2,2)

  - id: pg-escape-word-edge
    rule: pg.constraint-escape
    pattern: '\ya\y'
    subjects:
      'a': (0,1)
      'ab a': (3,4)
      'bab': nomatch

  - id: pg-escape-word-edge-needs-word
    rule: pg.constraint-escape
    pattern: '\y'
    subjects:
      '': nomatch
      '--': nomatch

  - id: pg-escape-not-word-edge
    rule: pg.constraint-escape
    pattern: '\Ya\Y'
    subjects:
      'bab': (1,2)
      'ab': nomatch
      'ba': nomatch

  - id: pg-escape-not-word-edge-outside-words
    rule: pg.constraint-escape
    pattern: '\Y'
    subjects:
      '': (0,0)
      '-': (0,0)
      'a': nomatch
      'a--': (2,2)

  - id: pg-escape-word-edge-unicode
    rule: pg.constraint-escape
    locale: C.UTF-8
    pattern: '\ya'
    subject: 'éa a'
    expect: (3,4)

  - id: pg-escape-word-edge-in-bound
    rule: pg.constraint-escape
    pattern: '(?:\yco){2}'
    subject: 'cocoa'
    expect: nomatch

  - id: pg-escape-contradiction
    rule: pg.constraint-escape
    pattern: '\m\M'
    subject: 'a b'
    expect: nomatch

  # Any other letter or digit is an error, so that more escapes can be added.
  - id: pg-escape-unknown
    rule: pg.invalid-escape
    pattern: '\q'
    subject: 'q'
    expect: error EESCAPE

  - id: pg-escape-perl-end
    rule: pg.invalid-escape
    pattern: 'a\z'
    subject: 'a'
    expect: error EESCAPE

  - id: pg-escape-perl-property
    rule: pg.invalid-escape
    pattern: '\p{L}'
    subject: 'a'
    expect: error EESCAPE

  - id: pg-escape-perl-quoting
    rule: pg.invalid-escape
    pattern: '\Qa\E'
    subject: 'a'
    expect: error EESCAPE

  - id: pg-escape-unknown-in-list
    rule: pg.invalid-escape
    pattern: '[\q]'
    subject: 'q'
    expect: error EESCAPE

  - id: pg-escape-hex-without-digits
    rule: pg.invalid-escape
    pattern: '\xg'
    subject: 'xg'
    expect: error EESCAPE

  - id: pg-escape-too-few-of-four
    rule: pg.invalid-escape
    pattern: '\u041'
    subject: 'A'
    expect: error EESCAPE

  - id: pg-escape-too-few-of-eight
    rule: pg.invalid-escape
    pattern: '\U0041'
    subject: 'A'
    expect: error EESCAPE

  - id: pg-escape-control-of-nothing
    rule: pg.invalid-escape
    pattern: '\c'
    subject: 'c'
    expect: error EESCAPE

  - id: pg-escape-word-start-in-list
    rule: pg.invalid-escape
    pattern: '[\m]'
    subject: 'm'
    expect: error EESCAPE

  - id: pg-escape-string-start-in-list
    rule: pg.invalid-escape
    pattern: '[\A]'
    subject: 'A'
    expect: error EESCAPE

  - id: pg-escape-backref-in-list
    rule: pg.invalid-escape
    pattern: '(a)[\1]'
    subject: 'aa'
    expect: error EESCAPE

  - id: pg-escape-not-alphanumeric
    rule: pg.invalid-escape
    pattern: '\%[\%]'
    subject: '%%'
    expect: (0,2)

  - id: pg-escape-neither-octal-nor-backref
    rule: pg.undocumented
    pattern: '\18'
    subject: "\x018"
    expect: unspecified

  - id: pg-escape-octal-above-byte
    rule: pg.undocumented
    pattern: '\400'
    subject: ' 0'
    expect: unspecified

  - id: pg-escape-range-above-unicode
    rule: pg.undocumented
    locale: C.UTF-8
    pattern: '[a-\x110000]'
    subject: 'b'
    expect: unspecified

  - id: pg-escape-above-any-code
    rule: pg.undocumented
    locale: C.UTF-8
    pattern: '\xffffffff'
    subject: 'a'
    expect: unspecified

  - id: pg-escape-non-ascii-letter
    rule: pg.undocumented
    locale: C.UTF-8
    pattern: '\é'
    subject: 'é'
    expect: unspecified
