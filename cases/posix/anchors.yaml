# XBD 9.3.8 and 9.4.9: `^` and `$`. For newlines and the flags of regexec(), see flags.yaml.
format: 1
dialect: ere
cases:
  - id: ere-caret
    rule: posix.anchor
    pattern: '^ab'
    subjects:
      'abcdef': (0,2)
      'cdefab': nomatch
      '^ab': nomatch

  - id: bre-caret
    rule: posix.anchor
    dialect: bre
    pattern: '^ab'
    subjects:
      'abcdef': (0,2)
      'cdefab': nomatch
      '^ab': nomatch

  - id: ere-dollar
    rule: posix.anchor
    pattern: 'ef$'
    subjects:
      'abcdef': (4,6)
      'efef': (2,4)
      'cdefab': nomatch
      'ef$': nomatch

  - id: bre-dollar
    rule: posix.anchor
    dialect: bre
    pattern: 'ef$'
    subjects:
      'abcdef': (4,6)
      'efef': (2,4)
      'cdefab': nomatch
      'ef$': nomatch

  - id: ere-both-anchors
    rule: posix.anchor
    pattern: '^abcdef$'
    subjects:
      'abcdef': (0,6)
      'abcdefg': nomatch
      'xabcdef': nomatch

  - id: bre-both-anchors
    rule: posix.anchor
    dialect: bre
    pattern: '^abcdef$'
    subjects:
      'abcdef': (0,6)
      'abcdefg': nomatch
      'xabcdef': nomatch

  - id: ere-caret-alone
    rule: posix.anchor
    pattern: '^'
    subjects: ['abc', '']
    expect: (0,0)

  - id: bre-caret-alone
    rule: posix.anchor
    dialect: bre
    pattern: '^'
    subjects: ['abc', '']
    expect: (0,0)

  - id: ere-dollar-alone
    rule: posix.anchor
    pattern: '$'
    subjects:
      'abc': (3,3)
      '': (0,0)

  - id: bre-dollar-alone
    rule: posix.anchor
    dialect: bre
    pattern: '$'
    subjects:
      'abc': (3,3)
      '': (0,0)

  - id: ere-empty-subject
    rule: posix.anchor
    pattern: '^$'
    subjects:
      '': (0,0)
      'a': nomatch

  - id: bre-empty-subject
    rule: posix.anchor
    dialect: bre
    pattern: '^$'
    subjects:
      '': (0,0)
      'a': nomatch

  - id: ere-star-before-dollar
    rule: posix.anchor
    pattern: 'a*$'
    subjects:
      'aabaa': (3,5)
      'aab': (3,3)

  - id: bre-star-before-dollar
    rule: posix.anchor
    dialect: bre
    pattern: 'a*$'
    subjects:
      'aabaa': (3,5)
      'aab': (3,3)

  # In an ERE they are anchors everywhere, even where they can never match.
  - id: ere-caret-in-middle
    rule: posix.anchor
    pattern: 'a^b'
    subjects: ['a^b', 'ab']
    expect: nomatch

  - id: ere-dollar-in-middle
    rule: posix.anchor
    pattern: 'e$f'
    subjects: ['e$f', 'ef']
    expect: nomatch

  - id: ere-caret-in-group
    rule: posix.anchor
    pattern: '(^ab)'
    subjects:
      'abcdef': (0,2)(0,2)
      'cdefab': nomatch

  - id: ere-dollar-in-group
    rule: posix.anchor
    pattern: '(ef$)'
    subjects:
      'abcdef': (4,6)(4,6)
      'cdefab': nomatch

  - id: ere-caret-after-nothing
    rule: posix.anchor
    pattern: 'a*^b'
    subjects:
      'b': (0,1)
      'ab': nomatch

  - id: ere-dollar-before-nothing
    rule: posix.anchor
    pattern: 'a$b*'
    subjects:
      'a': (0,1)
      'ab': nomatch

  - id: ere-anchors-doubled
    rule: posix.anchor
    pattern: '^^a$$'
    subjects:
      'a': (0,1)
      '^a$': nomatch

  - id: ere-caret-or-separator
    rule: posix.anchor
    pattern: '(^|,)b'
    subjects:
      'b': (0,1)(0,0)
      'a,b': (1,3)(1,2)
      'ab': nomatch

  - id: ere-dollar-or-separator
    rule: posix.anchor
    pattern: 'a(,|$)'
    subjects:
      'a': (0,1)(1,1)
      'a,': (0,2)(1,2)
      'ab': nomatch

  - id: ere-caret-in-repeated-group
    rule: posix.anchor
    pattern: '(^a)+'
    subjects:
      'aaa': (0,1)(0,1)
      'ba': nomatch

  - id: ere-dollar-in-repeated-group
    rule: posix.anchor
    pattern: '(a$)+'
    subjects:
      'aaa': (2,3)(2,3)
      'ab': nomatch

  - id: ere-caret-needed-twice
    rule: posix.anchor
    pattern: '(^a){2}'
    subject: 'aa'
    expect: nomatch

  - id: ere-caret-made-optional
    rule: posix.anchor
    pattern: '(^a)?b'
    subjects:
      'ab': (0,2)(0,1)
      'cab': (2,3)(?,?)

  # In a BRE they are anchors only at the ends.
  - id: bre-caret-in-middle
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: 'a^b'
    subjects:
      'a^b': (0,3)
      'ab': nomatch

  - id: bre-dollar-in-middle
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: 'a$b'
    subjects:
      'a$b': (0,3)
      'ab': nomatch

  - id: bre-dollar-before-plain-bar
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: 'a$|b'
    subjects:
      'a$|b': (0,4)
      'a': nomatch

  - id: bre-dollar-before-plain-paren
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: '(a$)b'
    subjects:
      '(a$)b': (0,5)
      '(a': nomatch

  - id: bre-caret-last
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: 'a^'
    subjects:
      'a^': (0,2)
      'a': nomatch

  - id: bre-dollar-first
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: '$a'
    subjects:
      '$a': (0,2)
      'a': nomatch

  - id: bre-second-caret
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: '^^a'
    subjects:
      '^a': (0,2)
      'a': nomatch

  - id: bre-first-dollar
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: 'a$$'
    subjects:
      'a$': (0,2)
      'a': nomatch

  - id: bre-anchors-reversed
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: '$^'
    subjects:
      '$^': (0,2)
      '': nomatch

  - id: bre-dollar-starred
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: 'a$*'
    subjects:
      'a$$': (0,3)
      'ab': (0,1)

  - id: bre-caret-after-group
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: '\(a*\)^b'
    subjects:
      '^b': (0,2)(0,0)
      'b': nomatch

  - id: bre-dollar-before-group
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: 'a$\(b*\)'
    subjects:
      'a$': (0,2)(2,2)
      'a': nomatch

  - id: bre-anchors-inside-group
    rule: posix.bre-anchor-position
    dialect: bre
    pattern: '\(a^$b\)'
    subject: 'a^$b'
    expect: (0,4)(0,4)
