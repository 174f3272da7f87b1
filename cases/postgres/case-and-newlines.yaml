# Section 9.7.3.5: matching without case, and the four ways to treat a newline.
format: 1
dialect: pg-are
cases:
  # Without case, every letter of the pattern stands for both of its forms.
  - id: pg-case-matters-by-default
    rule: pg.icase
    pattern: 'a[b]'
    subjects:
      'ab': (0,2)
      'Ab': nomatch
      'aB': nomatch

  - id: pg-icase-text
    rule: pg.icase
    flags: [icase]
    pattern: 'aB'
    subjects:
      'Ab': (0,2)
      'ac': nomatch

  - id: pg-icase-range
    rule: pg.icase
    flags: [icase]
    pattern: '[b-d]+'
    subject: 'aBcDE'
    expect: (1,4)

  - id: pg-icase-negated-range
    rule: pg.icase
    flags: [icase]
    pattern: '[^B-D]'
    subject: 'bCe'
    expect: (2,3)

  - id: pg-icase-class
    rule: pg.icase
    flags: [icase]
    pattern: '[[:upper:]]+'
    subject: '1aB'
    expect: (1,3)

  - id: pg-icase-negated-class
    rule: pg.icase
    flags: [icase]
    pattern: '[^[:lower:]]'
    subject: 'aB1'
    expect: (2,3)

  - id: pg-icase-escape
    rule: pg.icase
    flags: [icase]
    pattern: '\x41'
    subject: 'a'
    expect: (0,1)

  - id: pg-icase-element
    rule: pg.icase
    flags: [icase]
    pattern: '[[.a.][=b=]]+'
    subject: 'AB'
    expect: (0,2)

  - id: pg-icase-not-letters
    rule: pg.icase
    flags: [icase]
    pattern: '[@[]'
    subject: '`{'
    expect: nomatch

  - id: pg-icase-keeps-escapes-apart
    rule: pg.icase
    flags: [icase]
    pattern: '\D\d'
    subject: '1a1'
    expect: (1,3)

  - id: pg-icase-unicode
    rule: pg.icase
    flags: [icase]
    locale: C.UTF-8
    pattern: 'é[ж]'
    subjects:
      'ÉЖ': (0,2)
      'Eж': nomatch

  - id: pg-icase-c-locale
    rule: pg.icase
    flags: [icase]
    pattern: 'é'
    subject: 'É'
    expect: nomatch

  - id: pg-icase-ere
    rule: pg.icase
    dialect: pg-ere
    flags: [icase]
    pattern: 'a+'
    subject: 'Aa'
    expect: (0,2)

  - id: pg-icase-bre
    rule: pg.icase
    dialect: pg-bre
    flags: [icase]
    pattern: 'a*'
    subject: 'Aa'
    expect: (0,2)

  # Where three letters share a case, PostgreSQL folds one way only, and the locale may say either.
  - id: pg-icase-final-sigma
    rule: posix.locale-defined
    flags: [icase]
    locale: C.UTF-8
    pattern: 'ς'
    subject: 'Σ'
    expect: unspecified

  - id: pg-icase-capital-sigma
    rule: posix.locale-defined
    flags: [icase]
    locale: C.UTF-8
    pattern: 'Σ'
    subject: 'ς'
    expect: unspecified

  - id: pg-icase-long-s
    rule: posix.locale-defined
    flags: [icase]
    locale: C.UTF-8
    pattern: 's'
    subject: 'ſ'
    expect: unspecified

  # By default a newline is a character like any other.
  - id: pg-newline-default-dot
    rule: pg.newline-modes
    pattern: 'a.b'
    subject: "a\nb"
    expect: (0,3)

  - id: pg-newline-default-negated
    rule: pg.newline-modes
    pattern: 'a[^x]b'
    subject: "a\nb"
    expect: (0,3)

  - id: pg-newline-default-anchors
    rule: pg.newline-modes
    pattern: '^b|a$'
    subject: "a\nb"
    expect: nomatch

  # Newline-sensitive: a match crosses a line only where the pattern says so, and anchors see lines.
  - id: pg-newline-dot
    rule: pg.newline-modes
    flags: [newline]
    pattern: '.+'
    subjects:
      "ab\nc": (0,2)
      "\n": nomatch

  - id: pg-newline-negated
    rule: pg.newline-modes
    flags: [newline]
    pattern: '[^x]+'
    subject: "ab\nc"
    expect: (0,2)

  - id: pg-newline-caret
    rule: pg.newline-modes
    flags: [newline]
    pattern: '^b'
    subjects:
      "a\nb": (2,3)
      'ab': nomatch

  - id: pg-newline-dollar
    rule: pg.newline-modes
    flags: [newline]
    pattern: 'a$'
    subjects:
      "a\nb": (0,1)
      'ab': nomatch

  - id: pg-newline-empty-line
    rule: pg.newline-modes
    flags: [newline]
    pattern: '^$'
    subjects:
      "a\n\nb": (2,2)
      "a\n": (2,2)
      "a\nb": nomatch

  - id: pg-newline-explicit
    rule: pg.newline-modes
    flags: [newline]
    pattern: 'a$\n^b'
    subject: "a\nb"
    expect: (0,3)

  - id: pg-newline-in-list
    rule: pg.newline-modes
    flags: [newline]
    pattern: '[\n]\s[[:space:]]'
    subject: "\n\n\n"
    expect: (0,3)

  - id: pg-newline-string-start
    rule: pg.newline-modes
    flags: [newline]
    pattern: '\Ab'
    subjects:
      "a\nb": nomatch
      "b\na": (0,1)

  - id: pg-newline-string-end
    rule: pg.newline-modes
    flags: [newline]
    pattern: 'a\Z'
    subjects:
      "a\nb": nomatch
      "b\na": (2,3)

  - id: pg-newline-return-is-ordinary
    rule: pg.newline-modes
    flags: [newline]
    pattern: '^a.b$'
    subject: "a\rb"
    expect: (0,3)

  - id: pg-newline-return-ends-no-line
    rule: pg.newline-modes
    flags: [newline]
    pattern: 'a$'
    subject: "a\r\n"
    expect: nomatch

  - id: pg-newline-in-lookahead
    rule: pg.newline-modes
    flags: [newline]
    pattern: 'a(?=.*b)'
    subjects:
      "a\nb": nomatch
      'acb': (0,1)

  - id: pg-newline-ere
    rule: pg.newline-modes
    dialect: pg-ere
    flags: [newline]
    pattern: '^b.*'
    subject: "a\nb\nc"
    expect: (2,3)

  - id: pg-newline-bre
    rule: pg.newline-modes
    dialect: pg-bre
    flags: [newline]
    pattern: '^b.*'
    subject: "a\nb\nc"
    expect: (2,3)

  # \D and \W are not negated lists, so the mode leaves them alone.
  - id: pg-newline-complement-escape
    rule: pg.class-escape
    flags: [newline]
    pattern: '\D\W'
    subject: "\n\n"
    expect: (0,2)

  - id: pg-newline-complement-in-list
    rule: pg.class-escape
    flags: [newline]
    pattern: '[\D]'
    subject: "\n"
    expect: (0,1)

  - id: pg-newline-negated-class
    rule: pg.newline-modes
    flags: [newline]
    pattern: '[^[:digit:]]|[^\w]'
    subject: "\n"
    expect: nomatch

  # Partial: only the first half of that.
  - id: pg-newline-partial-dot
    rule: pg.newline-modes
    flags: [newline-partial]
    pattern: '.+'
    subject: "ab\nc"
    expect: (0,2)

  - id: pg-newline-partial-negated
    rule: pg.newline-modes
    flags: [newline-partial]
    pattern: '[^x]+'
    subject: "ab\nc"
    expect: (0,2)

  - id: pg-newline-partial-anchors
    rule: pg.newline-modes
    flags: [newline-partial]
    pattern: '^b|a$'
    subjects:
      "a\nb": nomatch
      "b\na": (0,1)

  # Inverse partial: only the second half.
  - id: pg-newline-inverse-dot
    rule: pg.newline-modes
    flags: [newline-inverse]
    pattern: '.+'
    subject: "ab\nc"
    expect: (0,4)

  - id: pg-newline-inverse-negated
    rule: pg.newline-modes
    flags: [newline-inverse]
    pattern: '[^x]'
    subject: "\n"
    expect: (0,1)

  - id: pg-newline-inverse-anchors
    rule: pg.newline-modes
    flags: [newline-inverse]
    pattern: '^b$'
    subject: "a\nb\nc"
    expect: (2,3)

  - id: pg-newline-inverse-string-ends
    rule: pg.newline-modes
    flags: [newline-inverse]
    pattern: '\Ab|b\Z'
    subject: "a\nb\nc"
    expect: nomatch
