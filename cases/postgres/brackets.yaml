# Section 9.7.3.2: bracket expressions.
format: 1
dialect: pg-are
cases:
  - id: pg-list
    rule: pg.bracket
    pattern: '[ab]'
    subjects:
      'b': (0,1)
      'cab': (1,2)
      'c': nomatch

  - id: pg-list-negated
    rule: pg.bracket
    pattern: '[^ab]'
    subjects:
      'abc': (2,3)
      "\n": (0,1)
      'ab': nomatch
      '': nomatch

  - id: pg-list-multibyte
    rule: pg.bracket
    locale: C.UTF-8
    pattern: '[é語]'
    subjects:
      'a語': (1,2)
      'è': nomatch

  # ] is a member when it comes first, - when first or last, and ^ when not first.
  - id: pg-list-bracket-first
    rule: pg.bracket
    pattern: '[]a]'
    subjects:
      ']': (0,1)
      'a': (0,1)
      'b': nomatch

  - id: pg-list-bracket-first-negated
    rule: pg.bracket
    pattern: '[^]a]'
    subject: ']ab'
    expect: (2,3)

  - id: pg-list-bracket-later
    rule: pg.bracket
    pattern: '[a]]'
    subjects:
      'a]': (0,2)
      ']': nomatch

  - id: pg-list-hyphen-first
    rule: pg.bracket
    pattern: '[-a]'
    subjects:
      '-': (0,1)
      '.': nomatch

  - id: pg-list-hyphen-last
    rule: pg.bracket
    pattern: '[a-]'
    subjects:
      '-': (0,1)
      'b': nomatch

  - id: pg-list-hyphen-first-negated
    rule: pg.bracket
    pattern: '[^-a]'
    subject: '-ab'
    expect: (2,3)

  - id: pg-list-caret-later
    rule: pg.bracket
    pattern: '[a^]'
    subjects:
      '^': (0,1)
      'b': nomatch

  - id: pg-list-operators
    rule: pg.bracket
    pattern: '[.*+?(|${[]+'
    subject: 'a.*+?(|${['
    expect: (1,10)

  - id: pg-list-unclosed
    rule: posix.error-bracket
    pattern: '[]'
    subject: ']'
    expect: error EBRACK

  - id: pg-range
    rule: pg.range
    pattern: '[b-d]'
    subjects:
      'a': nomatch
      'b': (0,1)
      'd': (0,1)
      'e': nomatch
      '-': nomatch
      'C': nomatch

  - id: pg-range-of-one
    rule: pg.range
    pattern: '[a-a]'
    subjects:
      'a': (0,1)
      'b': nomatch

  - id: pg-range-twice
    rule: pg.range
    pattern: '[a-cx-z]+'
    subject: 'mcxm'
    expect: (1,3)

  - id: pg-range-negated
    rule: pg.range
    pattern: '[^b-d]'
    subject: 'bcde'
    expect: (3,4)

  - id: pg-range-ends-with-hyphen
    rule: pg.range
    pattern: '[+--]'
    subjects:
      ',': (0,1)
      '-': (0,1)
      '.': nomatch

  - id: pg-range-starts-with-hyphen
    rule: pg.range
    pattern: '[[.-.]-0]'
    subjects:
      '-': (0,1)
      '/': (0,1)
      ',': nomatch

  - id: pg-range-then-hyphen
    rule: pg.range
    pattern: '[a-c-]'
    subjects:
      '-': (0,1)
      'd': nomatch

  - id: pg-range-cyrillic
    rule: pg.range
    locale: C.UTF-8
    pattern: '[а-я]'
    subjects:
      'б': (0,1)
      'b': nomatch

  - id: pg-range-reversed
    rule: posix.range-reversed
    pattern: '[z-a]'
    subject: 'm'
    expect: unspecified

  - id: pg-range-shared-ere
    rule: pg.range-endpoints
    dialect: pg-ere
    pattern: '[a-c-e]'
    subject: 'b'
    expect: error ERANGE

  - id: pg-range-from-class
    rule: pg.range-endpoints
    pattern: '[[:digit:]-z]'
    subject: 'a'
    expect: error ERANGE

  - id: pg-range-to-class
    rule: pg.range-endpoints
    pattern: '[0-[:alpha:]]'
    subject: 'a'
    expect: error ERANGE

  - id: pg-range-from-equivalence
    rule: pg.range-endpoints
    pattern: '[[=a=]-c]'
    subject: 'b'
    expect: error ERANGE

  - id: pg-range-to-equivalence
    rule: pg.range-endpoints
    pattern: '[a-[=c=]]'
    subject: 'b'
    expect: error ERANGE

  - id: pg-range-from-class-escape
    rule: pg.range-endpoints
    pattern: '[\d-z]'
    subject: 'a'
    expect: error ERANGE

  - id: pg-range-between-symbols
    rule: pg.range-endpoints
    pattern: '[[.a.]-[.c.]]'
    subjects:
      'b': (0,1)
      'd': nomatch

  - id: pg-class-then-hyphen
    rule: pg.range-endpoints
    pattern: '[[:digit:]-]'
    subjects:
      '-': (0,1)
      'a': nomatch

  # The one place where the same text is valid as an ARE and an ERE, and means something else.
  - id: pg-list-escaped-bracket
    rule: pg.bracket-backslash
    pattern: '[a\]]'
    subjects:
      ']': (0,1)
      '\': nomatch

  - id: pg-list-escaped-bracket-ere
    rule: pg.bracket-backslash
    dialect: pg-ere
    pattern: '[a\]]'
    subjects:
      '\]': (0,2)
      ']': nomatch

  - id: pg-list-escaped-hyphen
    rule: pg.bracket-backslash
    pattern: '[a\-z]'
    subjects:
      '-': (0,1)
      'm': nomatch

  - id: pg-list-escaped-caret
    rule: pg.bracket-backslash
    pattern: '[\^a]'
    subjects:
      '^': (0,1)
      'b': nomatch

  - id: pg-list-newline-escape
    rule: pg.bracket-backslash
    pattern: '[\n]'
    subjects:
      "\n": (0,1)
      'n': nomatch
      '\': nomatch

  - id: pg-list-newline-escape-ere
    rule: pg.bracket-backslash
    dialect: pg-ere
    pattern: '[\n]'
    subjects:
      "\n": nomatch
      'n': (0,1)
      '\': (0,1)

  - id: pg-list-class-escape-bre
    rule: pg.bracket-backslash
    dialect: pg-bre
    pattern: '[\d]'
    subjects:
      '1': nomatch
      'd': (0,1)
      '\': (0,1)

  - id: pg-list-lone-backslash
    rule: pg.bracket-backslash
    pattern: '[\]'
    subject: '\'
    expect: error EBRACK

  - id: pg-list-lone-backslash-ere
    rule: pg.bracket-backslash
    dialect: pg-ere
    pattern: '[\]'
    subject: '\'
    expect: (0,1)

  - id: pg-element
    rule: pg.collating-element
    pattern: '[[.a.]b]'
    subjects:
      'a': (0,1)
      '.': nomatch

  - id: pg-element-bracket
    rule: pg.collating-element
    pattern: '[a[.].]]'
    subject: ']'
    expect: (0,1)

  - id: pg-element-name
    rule: pg.collating-element
    pattern: '[[.hyphen.][.space.]]+'
    subject: 'a- b'
    expect: (1,3)

  - id: pg-element-name-escape
    rule: pg.collating-element
    pattern: '[[.ESC.]]'
    subjects:
      "\x1b": (0,1)
      'E': nomatch

  - id: pg-element-of-two
    rule: pg.collating-element
    pattern: '[[.ch.]]'
    subject: 'ch'
    expect: error ECOLLATE

  - id: pg-equivalence
    rule: pg.equivalence-class
    pattern: '[[=a=]b]'
    subjects:
      'a': (0,1)
      'b': (0,1)
      'A': nomatch
      '=': nomatch

  - id: pg-equivalence-negated
    rule: pg.equivalence-class
    pattern: '[^[=a=]]'
    subject: 'ab'
    expect: (1,2)

  - id: pg-equivalence-by-code-point
    rule: pg.equivalence-class
    locale: C.UTF-8
    note: In C.UTF-8 no two characters collate equally.
    pattern: '[[=e=]]'
    subjects:
      'e': (0,1)
      'é': nomatch

  # Each class, on a run of members between two characters that just miss it.
  - id: pg-class-alnum
    rule: pg.class
    pattern: '[[:alnum:]]+'
    subject: '_a0Z_'
    expect: (1,4)

  - id: pg-class-alpha
    rule: pg.class
    pattern: '[[:alpha:]]+'
    subject: '0azAZ['
    expect: (1,5)

  - id: pg-class-blank
    rule: pg.class
    pattern: '[[:blank:]]+'
    subject: "\n \t\x0b"
    expect: (1,3)

  - id: pg-class-cntrl
    rule: pg.class
    pattern: '[[:cntrl:]]+'
    subject: " \x01\x1f\x7f~"
    expect: (1,4)

  - id: pg-class-digit
    rule: pg.class
    pattern: '[[:digit:]]+'
    subject: '/09:'
    expect: (1,3)

  - id: pg-class-graph
    rule: pg.class
    pattern: '[[:graph:]]+'
    subject: " !a~\x7f"
    expect: (1,4)

  - id: pg-class-lower
    rule: pg.class
    pattern: '[[:lower:]]+'
    subjects:
      '`az{': (1,3)
      'A': nomatch

  - id: pg-class-print
    rule: pg.class
    pattern: '[[:print:]]+'
    subjects:
      "\x1f a~\x7f": (1,4)
      "\t": nomatch

  - id: pg-class-punct
    rule: pg.class
    pattern: '[[:punct:]]+'
    subject: 'a!/:@_~0'
    expect: (1,7)

  - id: pg-class-space
    rule: pg.class
    pattern: '[[:space:]]+'
    subject: "\x08\t\n\x0b\x0c\r !"
    expect: (1,7)

  - id: pg-class-upper
    rule: pg.class
    pattern: '[[:upper:]]+'
    subjects:
      '@AZ[': (1,3)
      'a': nomatch

  - id: pg-class-xdigit
    rule: pg.class
    pattern: '[[:xdigit:]]+'
    subject: 'g09afAFG'
    expect: (1,7)

  - id: pg-class-word
    rule: pg.class
    pattern: '[[:word:]]+'
    subject: '-a_0-'
    expect: (1,4)

  - id: pg-class-ascii
    rule: pg.class
    locale: C.UTF-8
    pattern: '[[:ascii:]]+'
    subject: "é\x01a\x7fé"
    expect: (1,4)

  - id: pg-class-negated
    rule: pg.class
    pattern: '[^[:alpha:][:digit:]]'
    subject: 'a1-'
    expect: (2,3)

  - id: pg-class-unicode
    rule: pg.class
    locale: C.UTF-8
    pattern: '[[:alpha:]]+'
    subject: '1éЖ1'
    expect: (1,3)

  - id: pg-class-c-locale
    rule: pg.class
    pattern: '[[:alpha:]]'
    subject: 'é'
    expect: nomatch

  - id: pg-class-unknown
    rule: posix.error-class
    pattern: '[[:foo:]]'
    subject: 'f'
    expect: error ECTYPE

  - id: pg-class-needs-brackets
    rule: pg.class
    pattern: '[:alpha:]'
    subjects:
      ':': (0,1)
      'b': nomatch

  - id: pg-word-start-bracket
    rule: pg.word-brackets
    pattern: '[[:<:]]a'
    subjects:
      'a': (0,1)
      'ba a': (3,4)
      '_a': nomatch
      '1a': nomatch

  - id: pg-word-end-bracket
    rule: pg.word-brackets
    pattern: 'a[[:>:]]'
    subjects:
      'a': (0,1)
      'ab a.': (3,4)
      'a_': nomatch

  - id: pg-word-bracket-needs-word
    rule: pg.word-brackets
    pattern: '[[:<:]]|[[:>:]]'
    subjects:
      '': nomatch
      '--': nomatch

  - id: pg-word-brackets-ere
    rule: pg.word-brackets
    dialect: pg-ere
    pattern: '[[:<:]]a[[:>:]]'
    subject: 'aa a'
    expect: (3,4)

  - id: pg-word-brackets-bre
    rule: pg.word-brackets
    dialect: pg-bre
    pattern: '[[:<:]]a[[:>:]]'
    subject: 'aa a'
    expect: (3,4)

  - id: pg-list-like-a-symbol
    rule: pg.bracket
    pattern: '[.a.]'
    subjects:
      '.': (0,1)
      'a': (0,1)
      'b': nomatch

  - id: pg-range-ending-in-odd-case
    rule: posix.locale-defined
    flags: [icase]
    locale: C.UTF-8
    pattern: '[Ž-ſ]'
    subject: 's'
    expect: unspecified
