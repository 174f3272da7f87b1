# The section Regular Expressions of POSIX's awk: patterns are EREs, and ~ looks for them anywhere.
format: 1
dialect: awk
rule: awk.ere
cases:
  # match() shows that the match is the leftmost, and then the longest.
  - id: awk-leftmost
    pattern: 'a+'
    subjects:
      'baabaaa': (1,3)
      'b': nomatch

  - id: awk-leftmost-is-empty
    pattern: 'a*'
    subject: 'baa'
    expect: (0,0)

  - id: awk-longest-branch
    pattern: 'a|ab|abc'
    subject: 'abcd'
    expect: (0,3)

  - id: awk-longest-overall
    pattern: 'a?(ab)?'
    subject: 'ab'
    expect: (0,2)

  # Each optional part that fits must be taken, however the parts are nested.
  - id: awk-longest-two-optionals
    pattern: 'foobar1?1?'
    subjects:
      'foobar11': (0,8)
      'foobar1': (0,7)
      'foobar': (0,6)

  - id: awk-longest-three-optionals
    pattern: 'ab?b?b?'
    subjects:
      'abbb': (0,4)
      'abb': (0,3)

  - id: awk-longest-nested-optional
    pattern: '(b?)?'
    subject: 'bc'
    expect: (0,1)

  - id: awk-longest-optional-then-star
    pattern: 'a?b*'
    subject: 'abb'
    expect: (0,3)

  - id: awk-leftmost-nested-stars
    pattern: '((a)+b*)*'
    subject: 'cabbaaac'
    expect: (0,0)

  # Intervals are part of an ERE, though the first awks had none.
  - id: awk-interval-exact
    pattern: 'a{2}'
    subjects:
      'a': nomatch
      'aaa': (0,2)
      'a{2}': nomatch

  - id: awk-interval-least
    pattern: 'a{2,}'
    subjects:
      'a': nomatch
      'aaaa': (0,4)

  - id: awk-interval-range
    pattern: '^ {0,3}> ?'
    subjects:
      '> q': (0,2)
      '   >': (0,4)
      '    >': nomatch

  - id: awk-interval-group
    pattern: '(ab){2}'
    subjects:
      'abab': (0,4)
      'abb': nomatch

  - id: awk-interval-list
    pattern: '^[0-9]{1,2}$'
    subjects:
      '12': (0,2)
      '123': nomatch

  - id: awk-interval-zero
    pattern: 'ab{0}c'
    subjects:
      'ac': (0,2)
      'abc': nomatch

  # An anchor is valid anywhere, even where it can never match.
  - id: awk-anchors
    pattern: '^a$'
    subjects:
      'a': (0,1)
      'aa': nomatch

  - id: awk-anchors-reversed
    pattern: '$^'
    subjects:
      '': (0,0)
      'a': nomatch

  - id: awk-anchor-within
    pattern: 'a^b'
    subjects:
      'a^b': nomatch
      'ab': nomatch

  - id: awk-anchor-dollar-within
    pattern: 'a$b'
    subject: 'a$b'
    expect: nomatch

  - id: awk-anchor-twice
    pattern: '^^a'
    subject: 'a'
    expect: (0,1)

  - id: awk-anchor-in-branch
    pattern: '(^|,)a'
    subjects:
      'a': (0,1)
      'b,a': (1,3)
      'ba': nomatch

  - id: awk-anchor-in-last-branch
    pattern: 'a(,|$)'
    subject: 'ab a'
    expect: (3,4)

  - id: awk-list-bracket-first
    pattern: '[]a]'
    subjects:
      ']': (0,1)
      'b': nomatch

  - id: awk-list-hyphen-last
    pattern: '[a-]'
    subjects:
      '-': (0,1)
      'b': nomatch

  - id: awk-list-class
    pattern: '[[:digit:][:upper:]]+'
    subject: 'a1Bc'
    expect: (1,3)

  - id: awk-list-collating-symbol
    pattern: '[[.a.]]'
    subjects:
      'a': (0,1)
      '.': nomatch

  - id: awk-list-equivalence-class
    pattern: '[[=a=]]'
    subjects:
      'a': (0,1)
      '=': nomatch

  - id: awk-lone-parenthesis
    pattern: 'a)'
    subject: 'a)'
    expect: (0,2)

  - id: awk-match-any-part
    rule: awk.match-operators
    flags: [constant]
    pattern: 'b'
    subjects:
      'abc': match
      'ac': nomatch
      '': nomatch

  - id: awk-not
    rule: awk.match-operators
    operation: not
    pattern: 'b'
    subjects:
      'abc': false
      'ac': true

  - id: awk-not-constant
    rule: awk.match-operators
    flags: [constant]
    operation: not
    pattern: '^a'
    subjects:
      'ab': false
      'ba': true

  - id: awk-not-empty-match
    rule: awk.match-operators
    operation: not
    pattern: 'x*'
    subjects:
      '': false
      'a': false

  # Records may hold newlines, and a pattern gives them no special treatment.
  - id: awk-newline-dot
    rule: awk.newline
    pattern: 'a.b'
    subject: "a\nb"
    expect: (0,3)

  - id: awk-newline-negated
    rule: awk.newline
    pattern: 'a[^x]b'
    subject: "a\nb"
    expect: (0,3)

  - id: awk-newline-caret
    rule: awk.newline
    pattern: '^b'
    subjects:
      "a\nb": nomatch
      "b\na": (0,1)

  - id: awk-newline-dollar
    rule: awk.newline
    pattern: 'a$'
    subjects:
      "a\nb": nomatch
      "a\n": nomatch
      "b\na": (2,3)

  - id: awk-newline-in-pattern
    rule: awk.newline
    pattern: "a\nb"
    subjects:
      "a\nb": (0,3)
      'a': nomatch

  - id: awk-newline-dollar-within
    rule: awk.newline
    pattern: 'a$.b'
    subject: "a\nb"
    expect: nomatch

  - id: awk-newline-caret-within
    rule: awk.newline
    pattern: 'a.^b'
    subject: "a\nb"
    expect: nomatch
