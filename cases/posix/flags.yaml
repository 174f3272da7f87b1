# regcomp() and regexec(): REG_ICASE, REG_NEWLINE, REG_NOTBOL and REG_NOTEOL.
format: 1
dialect: ere
cases:
  # Without case, a letter matches both its forms, in or out of a list.
  - id: ere-icase-letters
    rule: posix.icase
    flags: [icase]
    pattern: 'aB'
    subjects:
      'ab': (0,2)
      'AB': (0,2)
      'Ab': (0,2)
      'ac': nomatch

  - id: bre-icase-letters
    rule: posix.icase
    dialect: bre
    flags: [icase]
    pattern: 'aB'
    subjects:
      'ab': (0,2)
      'AB': (0,2)
      'Ab': (0,2)
      'ac': nomatch

  - id: ere-icase-list
    rule: posix.icase
    flags: [icase]
    pattern: '[aB]'
    subjects:
      'A': (0,1)
      'b': (0,1)
      'C': nomatch

  - id: bre-icase-list
    rule: posix.icase
    dialect: bre
    flags: [icase]
    pattern: '[aB]'
    subjects:
      'A': (0,1)
      'b': (0,1)
      'C': nomatch

  - id: icase-lower-range
    rule: posix.icase
    flags: [icase]
    pattern: '[b-d]+'
    subject: 'aBcDE'
    expect: (1,4)

  - id: icase-upper-range
    rule: posix.icase
    flags: [icase]
    pattern: '[B-D]+'
    subject: 'AbCde'
    expect: (1,4)

  - id: icase-class-lower
    rule: posix.icase
    flags: [icase]
    pattern: '[[:lower:]]'
    subjects:
      'a': (0,1)
      'A': (0,1)
      '1': nomatch

  - id: icase-class-upper
    rule: posix.icase
    flags: [icase]
    pattern: '[[:upper:]]'
    subjects:
      'a': (0,1)
      'A': (0,1)
      '1': nomatch

  - id: icase-collating-symbol
    rule: posix.icase
    flags: [icase]
    pattern: '[[.a.]]'
    subjects:
      'A': (0,1)
      'b': nomatch

  - id: icase-equivalence-class
    rule: posix.icase
    flags: [icase]
    pattern: '[[=A=]]'
    subjects:
      'a': (0,1)
      'b': nomatch

  - id: icase-groups
    rule: posix.icase
    flags: [icase]
    pattern: '(ab)+|(c)'
    subjects:
      'xABaB': (1,5)(3,5)(?,?)
      'C': (0,1)(?,?)(0,1)

  - id: icase-leftmost
    rule: posix.icase
    flags: [icase]
    pattern: 'a'
    subject: 'bAa'
    expect: (1,2)

  # Only letters have cases. These pairs merely differ in the same bit.
  - id: icase-not-punctuation
    rule: posix.icase
    flags: [icase]
    pattern: '@|\[|\^'
    subjects:
      '`': nomatch
      '{': nomatch
      '~': nomatch
      '[': (0,1)

  - id: icase-not-punctuation-in-list
    rule: posix.icase
    flags: [icase]
    pattern: '[`{~]'
    subjects: ['@', '[', '^']
    expect: nomatch

  - id: icase-not-high-bytes
    rule: posix.icase
    flags: [icase]
    pattern: 'é'
    subjects:
      'É': nomatch
      'é': (0,1)

  # A negated list refuses both forms.
  - id: icase-negated-letter
    rule: posix.icase-negated
    flags: [icase]
    pattern: '[^a]'
    subject: 'A'
    expect: nomatch

  - id: ere-icase-negated-list
    rule: posix.icase-negated
    flags: [icase]
    pattern: '[^aB]'
    subjects:
      'a': nomatch
      'b': nomatch
      'B': nomatch
      'AbC': (2,3)

  - id: bre-icase-negated-list
    rule: posix.icase-negated
    dialect: bre
    flags: [icase]
    pattern: '[^aB]'
    subjects:
      'a': nomatch
      'b': nomatch
      'B': nomatch
      'AbC': (2,3)

  - id: icase-negated-range
    rule: posix.icase-negated
    flags: [icase]
    pattern: '[^a-c]'
    subjects:
      'B': nomatch
      'D': (0,1)

  - id: icase-negated-class
    rule: posix.icase-negated
    flags: [icase]
    pattern: '[^[:lower:]]'
    subjects:
      'a': nomatch
      'A': nomatch
      '1': (0,1)

  # A range is taken as written, and only then gains the other cases.
  - id: icase-range-keeps-punctuation
    rule: posix.icase-range
    flags: [icase]
    pattern: '[A-z]'
    subject: '_'
    expect: (0,1)

  - id: icase-range-across-cases
    rule: posix.icase-range
    flags: [icase]
    pattern: '[Z-a]'
    subjects:
      '_': (0,1)
      'z': (0,1)
      'A': (0,1)
      'b': nomatch
      'Y': nomatch

  - id: icase-range-ending-in-letters
    rule: posix.icase-range
    flags: [icase]
    pattern: '[?-B]'
    subjects:
      '@': (0,1)
      'b': (0,1)
      'c': nomatch
      '_': nomatch
      '`': nomatch

  - id: icase-range-starting-in-letters
    rule: posix.icase-range
    flags: [icase]
    pattern: '[y-|]'
    subjects:
      'Z': (0,1)
      '{': (0,1)
      'X': nomatch
      '[': nomatch

  - id: icase-backref-other-case
    rule: posix.icase-backref
    dialect: bre
    flags: [icase]
    pattern: '\(a\)\1'
    subject: 'aA'
    expect: (0,2)(0,1)

  - id: icase-backref-mixed
    rule: posix.icase-backref
    dialect: bre
    flags: [icase]
    pattern: '\(..\)-\1'
    subjects:
      'aB-Ab': (0,5)(0,2)
      'ab-ab': (0,5)(0,2)
      'ab-AC': nomatch
      'a[-A{': nomatch

  # By default a newline is a character like any other.
  - id: ere-dot-takes-newline
    rule: posix.newline-ordinary
    pattern: 'a.b'
    subject: "a\nb"
    expect: (0,3)

  - id: bre-dot-takes-newline
    rule: posix.newline-ordinary
    dialect: bre
    pattern: 'a.b'
    subject: "a\nb"
    expect: (0,3)

  - id: ere-negated-list-takes-newline
    rule: posix.newline-ordinary
    pattern: 'a[^x]b'
    subject: "a\nb"
    expect: (0,3)

  - id: bre-negated-list-takes-newline
    rule: posix.newline-ordinary
    dialect: bre
    pattern: 'a[^x]b'
    subject: "a\nb"
    expect: (0,3)

  - id: ere-star-crosses-newline
    rule: posix.newline-ordinary
    pattern: '.*'
    subject: "a\nb"
    expect: (0,3)

  - id: ere-newline-in-pattern
    rule: posix.newline-ordinary
    pattern: "a\nb"
    subjects:
      "a\nb": (0,3)
      'a': nomatch
      'b': nomatch

  - id: ere-caret-not-after-newline
    rule: posix.newline-ordinary
    pattern: '^b'
    subjects: ["a\nb", "\nb"]
    expect: nomatch

  - id: bre-caret-not-after-newline
    rule: posix.newline-ordinary
    dialect: bre
    pattern: '^b'
    subjects: ["a\nb", "\nb"]
    expect: nomatch

  - id: ere-dollar-not-before-newline
    rule: posix.newline-ordinary
    pattern: 'a$'
    subjects: ["a\nb", "a\n"]
    expect: nomatch

  - id: bre-dollar-not-before-newline
    rule: posix.newline-ordinary
    dialect: bre
    pattern: 'a$'
    subjects: ["a\nb", "a\n"]
    expect: nomatch

  - id: ere-no-empty-line
    rule: posix.newline-ordinary
    pattern: '^$'
    subjects: ["a\n\nb", "\n"]
    expect: nomatch

  - id: dollar-before-newline-inside
    rule: posix.newline-ordinary
    pattern: 'a$.b'
    subject: "a\nb"
    expect: nomatch

  - id: caret-after-newline-inside
    rule: posix.newline-ordinary
    pattern: 'a.^b'
    subject: "a\nb"
    expect: nomatch

  # REG_NEWLINE makes it the end of a line.
  - id: ere-newline-stops-dot
    rule: posix.newline
    flags: [newline]
    pattern: 'a.b'
    subjects:
      "a\nb": nomatch
      'axb': (0,3)

  - id: bre-newline-stops-dot
    rule: posix.newline
    dialect: bre
    flags: [newline]
    pattern: 'a.b'
    subjects:
      "a\nb": nomatch
      'axb': (0,3)

  - id: newline-stops-star
    rule: posix.newline
    flags: [newline]
    pattern: '.*'
    subjects:
      "ab\nc": (0,2)
      "\na": (0,0)

  - id: ere-newline-stops-negated-list
    rule: posix.newline
    flags: [newline]
    pattern: 'a[^x]b'
    subjects:
      "a\nb": nomatch
      'ayb': (0,3)

  - id: bre-newline-stops-negated-list
    rule: posix.newline
    dialect: bre
    flags: [newline]
    pattern: 'a[^x]b'
    subjects:
      "a\nb": nomatch
      'ayb': (0,3)

  - id: newline-stops-negated-class
    rule: posix.newline
    flags: [newline]
    pattern: '[^[:alpha:]]'
    subject: "a\n1"
    expect: (2,3)

  - id: ere-newline-starts-line
    rule: posix.newline
    flags: [newline]
    pattern: '^b'
    subjects:
      "a\nb": (2,3)
      "b\nb": (0,1)
      'ab': nomatch

  - id: bre-newline-starts-line
    rule: posix.newline
    dialect: bre
    flags: [newline]
    pattern: '^b'
    subjects:
      "a\nb": (2,3)
      "b\nb": (0,1)
      'ab': nomatch

  - id: ere-newline-ends-line
    rule: posix.newline
    flags: [newline]
    pattern: 'a$'
    subjects:
      "a\nb": (0,1)
      "ab\na": (3,4)
      "ab\n": nomatch

  - id: bre-newline-ends-line
    rule: posix.newline
    dialect: bre
    flags: [newline]
    pattern: 'a$'
    subjects:
      "a\nb": (0,1)
      "ab\na": (3,4)
      "ab\n": nomatch

  - id: newline-empty-line
    rule: posix.newline
    flags: [newline]
    pattern: '^$'
    subjects:
      "a\n\nb": (2,2)
      "a\n": (2,2)
      "\na": (0,0)
      "a\nb": nomatch

  - id: newline-whole-line
    rule: posix.newline
    flags: [newline]
    pattern: '^(b+)$'
    subject: "ab\nbb\nb"
    expect: (3,5)(3,5)

  # It can still be matched by name, and the anchors take none of it.
  - id: newline-written-out
    rule: posix.newline
    flags: [newline]
    pattern: "a\nb"
    subject: "a\nb"
    expect: (0,3)

  - id: newline-in-list
    rule: posix.newline
    flags: [newline]
    pattern: "a[x\n]b"
    subject: "a\nb"
    expect: (0,3)

  - id: newline-in-class
    rule: posix.newline
    flags: [newline]
    pattern: 'a[[:space:]]b'
    subject: "a\nb"
    expect: (0,3)

  - id: newline-between-anchors
    rule: posix.newline
    flags: [newline]
    pattern: "a$\n^b"
    subject: "a\nb"
    expect: (0,3)

  - id: newline-not-consumed
    rule: posix.newline
    flags: [newline]
    pattern: 'a$^b'
    subject: "a\nb"
    expect: nomatch

  # No other character ends a line.
  - id: newline-not-carriage-return
    rule: posix.newline
    flags: [newline]
    pattern: 'a$|^b'
    subjects: ["a\x0db", "a\x0cb", "a\x0d\n"]
    expect: nomatch

  - id: newline-dot-takes-carriage-return
    rule: posix.newline
    flags: [newline]
    pattern: 'a.b'
    subject: "a\x0db"
    expect: (0,3)

  - id: newline-with-icase
    rule: posix.newline
    flags: [icase, newline]
    pattern: '^[^a]$'
    subject: "A\nB"
    expect: (2,3)

  # REG_NOTBOL says that the subject starts in the middle of a line.
  - id: ere-notbol
    rule: posix.notbol
    flags: [notbol]
    pattern: '^a'
    subjects: ['a', "b\na"]
    expect: nomatch

  - id: bre-notbol
    rule: posix.notbol
    dialect: bre
    flags: [notbol]
    pattern: '^a'
    subjects: ['a', "b\na"]
    expect: nomatch

  - id: notbol-empty-subject
    rule: posix.notbol
    flags: [notbol]
    pattern: '^'
    subject: ''
    expect: nomatch

  - id: notbol-leaves-the-rest
    rule: posix.notbol
    flags: [notbol]
    pattern: 'a$'
    subject: 'a'
    expect: (0,1)

  - id: notbol-other-branch
    rule: posix.notbol
    flags: [notbol]
    pattern: '(^a)|(a)'
    subject: 'a'
    expect: (0,1)(?,?)(0,1)

  - id: notbol-shortens
    rule: posix.notbol
    flags: [notbol]
    pattern: '^ab|b'
    subject: 'ab'
    expect: (1,2)

  - id: ere-notbol-with-newline
    rule: posix.notbol
    flags: [newline, notbol]
    pattern: '^a'
    subjects:
      "a\na": (2,3)
      'a': nomatch

  - id: bre-notbol-with-newline
    rule: posix.notbol
    dialect: bre
    flags: [newline, notbol]
    pattern: '^a'
    subjects:
      "a\na": (2,3)
      'a': nomatch

  - id: notbol-plain-caret
    rule: posix.notbol
    dialect: bre
    flags: [notbol]
    pattern: 'a^'
    subject: 'a^'
    expect: (0,2)

  # REG_NOTEOL says that it ends in the middle of one.
  - id: ere-noteol
    rule: posix.noteol
    flags: [noteol]
    pattern: 'a$'
    subjects: ['a', "a\nb"]
    expect: nomatch

  - id: bre-noteol
    rule: posix.noteol
    dialect: bre
    flags: [noteol]
    pattern: 'a$'
    subjects: ['a', "a\nb"]
    expect: nomatch

  - id: noteol-empty-subject
    rule: posix.noteol
    flags: [noteol]
    pattern: '$'
    subject: ''
    expect: nomatch

  - id: noteol-leaves-the-rest
    rule: posix.noteol
    flags: [noteol]
    pattern: '^a'
    subject: 'a'
    expect: (0,1)

  - id: noteol-shortens
    rule: posix.noteol
    flags: [noteol]
    pattern: 'ab$|a'
    subject: 'ab'
    expect: (0,1)

  - id: ere-noteol-with-newline
    rule: posix.noteol
    flags: [newline, noteol]
    pattern: 'a$'
    subjects:
      "a\na": (0,1)
      "b\na": nomatch

  - id: bre-noteol-with-newline
    rule: posix.noteol
    dialect: bre
    flags: [newline, noteol]
    pattern: 'a$'
    subjects:
      "a\na": (0,1)
      "b\na": nomatch

  - id: noteol-and-notbol
    rule: posix.noteol
    flags: [newline, notbol, noteol]
    pattern: '^.*$'
    subjects:
      "a\nb\nc": (2,3)
      "a\nb": nomatch
