# GNU grep's manual, 3.6: a BRE can say all that an ERE can, with more backslashes.
format: 1
dialect: gnu-bre
cases:
  - id: gnu-bre-optional
    rule: gnu.bre-operators
    pattern: 'ab\?c'
    subjects:
      'ac': (0,2)
      'abc': (0,3)
      'abbc': nomatch
      'ab?c': nomatch

  - id: gnu-bre-plus
    rule: gnu.bre-operators
    pattern: 'ab\+c'
    subjects:
      'abbc': (0,4)
      'ac': nomatch
      'ab+c': nomatch

  - id: gnu-bre-branches
    rule: gnu.bre-operators
    pattern: 'ab\|cd'
    subjects:
      'ab': (0,2)
      'cd': (0,2)
      'ad': nomatch
      'b|c': nomatch

  - id: gnu-bre-longest-branch
    rule: gnu.bre-operators
    pattern: 'a\|ab'
    subject: 'ab'
    expect: (0,2)

  - id: gnu-bre-operators-on-group
    rule: gnu.bre-operators
    pattern: '\(a\|bc\)\+'
    subjects:
      'abca': (0,4)(3,4)
      'b': nomatch

  - id: gnu-bre-branches-and-backref
    rule: gnu.bre-operators
    pattern: '\(a\|b\)\1'
    subject: 'abb'
    expect: (1,3)(1,2)

  # Without the backslash they are ordinary.
  - id: gnu-bre-plain
    rule: posix.bre-ordinary
    pattern: 'a?+{|()'
    subjects:
      'a?+{|()': (0,7)
      'a': nomatch

  # `^` and `$` are anchors at the edges of a group or branch, and ordinary elsewhere.
  - id: gnu-bre-caret-in-group
    rule: gnu.bre-context
    pattern: '\(^a\)'
    subjects:
      'a': (0,1)(0,1)
      'ba': nomatch
      '^a': nomatch

  - id: gnu-bre-dollar-in-group
    rule: gnu.bre-context
    pattern: '\(a$\)'
    subjects:
      'aa': (1,2)(1,2)
      'a$': nomatch

  - id: gnu-bre-caret-after-bar
    rule: gnu.bre-context
    pattern: 'x\|^a'
    subjects:
      'a': (0,1)
      'ba': nomatch
      '^a': nomatch

  - id: gnu-bre-dollar-before-bar
    rule: gnu.bre-context
    pattern: 'a$\|x'
    subjects:
      'aa': (1,2)
      'a$': nomatch

  - id: gnu-bre-anchors-beside-plain-bar
    rule: gnu.bre-context
    pattern: 'a$|^b'
    subjects:
      'a$|^b': (0,5)
      'a': nomatch
      'b': nomatch

  # `*` is ordinary at the start of a group or branch, and after an anchoring `^`.
  - id: gnu-bre-star-in-group
    rule: gnu.bre-context
    pattern: '\(*a\)'
    subjects:
      '*a': (0,2)(0,2)
      'a': nomatch

  - id: gnu-bre-star-after-bar
    rule: gnu.bre-context
    pattern: 'x\|*a'
    subjects:
      '*a': (0,2)
      'a': nomatch

  - id: gnu-bre-star-after-caret-in-group
    rule: gnu.bre-context
    pattern: '\(^*a\)'
    subjects:
      '*a': (0,2)(0,2)
      'a': nomatch

  - id: gnu-bre-star-after-caret-in-branch
    rule: gnu.bre-context
    pattern: 'x\|^*a'
    subjects:
      '*a': (0,2)
      'a': nomatch
      'b*a': nomatch

  # The extensions of an ERE apply.
  - id: gnu-bre-empty-pattern
    rule: gnu.empty
    pattern: ''
    subject: 'a'
    expect: (0,0)

  - id: gnu-bre-empty-group
    rule: gnu.empty
    pattern: 'a\(\)b'
    subject: 'ab'
    expect: (0,2)(1,1)

  - id: gnu-bre-empty-branch
    rule: gnu.empty
    pattern: 'x\(a\|\)y'
    subjects:
      'xy': (0,2)(1,1)
      'xay': (0,3)(1,2)

  - id: gnu-bre-at-most
    rule: gnu.interval-no-minimum
    pattern: 'xa\{,2\}y'
    subjects:
      'xy': (0,2)
      'xaay': (0,4)
      'xaaay': nomatch

  - id: gnu-bre-two-stars
    rule: gnu.repeat-stacked
    pattern: 'xa**y'
    subjects:
      'xaay': (0,4)
      'xa*y': nomatch

  - id: gnu-bre-two-intervals
    rule: gnu.repeat-stacked
    pattern: 'a\{2\}\{2\}'
    subjects:
      'aaaaa': (0,4)
      'aaa': nomatch

  - id: gnu-bre-plus-question
    rule: gnu.repeat-stacked
    pattern: 'xa\+\?y'
    subjects:
      'xy': (0,2)
      'xaay': (0,4)
