# XBD 9.1 and regexec(): with the whole match fixed, what does each group report? The cases of
# required rules come out the same under every reading; those that need one are in submatch-
# readings.yaml.
format: 1
dialect: ere
cases:
  # Each group takes the most that it can, from left to right.
  - id: bre-group-takes-all
    rule: posix.submatch-longest
    dialect: bre
    pattern: '\(.*\).*'
    subjects:
      'abcdef': (0,6)(0,6)
      '': (0,0)(0,0)

  - id: ere-two-greedy-groups
    rule: posix.submatch-longest
    pattern: '(a.*b)(a.*b)'
    subjects:
      'accbaccccb': (0,10)(0,4)(4,10)
      'ababab': (0,6)(0,4)(4,6)

  - id: ere-first-star-takes-all
    rule: posix.submatch-longest
    pattern: '(a*)(a*)'
    subjects:
      'aaa': (0,3)(0,3)(3,3)
      'a': (0,1)(0,1)(1,1)

  - id: bre-first-star-takes-all
    rule: posix.submatch-longest
    dialect: bre
    pattern: '\(a*\)\(a*\)'
    subjects:
      'aaa': (0,3)(0,3)(3,3)
      'a': (0,1)(0,1)(1,1)

  - id: ere-first-plus-leaves-one
    rule: posix.submatch-longest
    pattern: '(a+)(a+)'
    subjects:
      'aaaa': (0,4)(0,3)(3,4)
      'aa': (0,2)(0,1)(1,2)
      'a': nomatch

  - id: ere-first-optional-takes-it
    rule: posix.submatch-longest
    pattern: '(a?)(a?)'
    subjects:
      'a': (0,1)(0,1)(1,1)
      'aa': (0,2)(0,1)(1,2)

  - id: ere-first-interval-takes-most
    rule: posix.submatch-longest
    pattern: '(a{1,3})(a{1,3})'
    subjects:
      'aaaa': (0,4)(0,3)(3,4)
      'aaa': (0,3)(0,2)(2,3)
      'aaaaaaa': (0,6)(0,3)(3,6)

  - id: bre-first-interval-takes-most
    rule: posix.submatch-longest
    dialect: bre
    pattern: '\(a\{1,3\}\)\(a\{1,3\}\)'
    subjects:
      'aaaa': (0,4)(0,3)(3,4)
      'aaa': (0,3)(0,2)(2,3)
      'aaaaaaa': (0,6)(0,3)(3,6)

  - id: ere-last-separator
    rule: posix.submatch-longest
    pattern: '(.*)=(.*)'
    subjects:
      'a=b=c': (0,5)(0,3)(4,5)
      '==': (0,2)(0,1)(2,2)

  - id: bre-last-separator
    rule: posix.submatch-longest
    dialect: bre
    pattern: '\(.*\)=\(.*\)'
    subjects:
      'a=b=c': (0,5)(0,3)(4,5)
      '==': (0,2)(0,1)(2,2)

  - id: ere-overlapping-lists
    rule: posix.submatch-longest
    pattern: '([ab]*)([bc]*)'
    subjects:
      'abbc': (0,4)(0,3)(3,4)
      'bcb': (0,3)(0,1)(1,3)

  # It is the length that counts, not the order of the branches.
  - id: ere-group-longest-branch
    rule: posix.submatch-longest
    pattern: '(a|ab)(b*)'
    subjects:
      'abb': (0,3)(0,2)(2,3)
      'ab': (0,2)(0,2)(2,2)
      'a': (0,1)(0,1)(1,1)

  - id: ere-group-longest-branch-first
    rule: posix.submatch-longest
    pattern: '(ab|a)(b*)'
    subjects:
      'abb': (0,3)(0,2)(2,3)
      'ab': (0,2)(0,2)(2,2)

  - id: ere-group-longest-of-three
    rule: posix.submatch-longest
    pattern: '(a|abc|ab)(.*)'
    subjects:
      'abcd': (0,4)(0,3)(3,4)
      'abd': (0,3)(0,2)(2,3)

  # But no group grows at the cost of the whole match.
  - id: ere-whole-before-group
    rule: posix.submatch-longest
    pattern: '(a|ab)(bc|x?)'
    subjects:
      'abc': (0,3)(0,1)(1,3)
      'abx': (0,3)(0,2)(2,3)

  - id: ere-whole-before-star
    rule: posix.submatch-longest
    pattern: '(a*)(ab|c*)'
    subjects:
      'aab': (0,3)(0,1)(1,3)
      'aac': (0,3)(0,2)(2,3)

  # An outer group is made longest before the groups within it.
  - id: ere-outer-before-inner
    rule: posix.submatch-longest
    pattern: '((a?)((ab)?))(b?)'
    subject: 'ab'
    expect: (0,2)(0,2)(0,0)(0,2)(0,2)(2,2)

  - id: ere-outer-before-inner-branches
    rule: posix.submatch-longest
    pattern: '((a|ab)(c|bcd))(d*)'
    subject: 'abcd'
    expect: (0,4)(0,4)(0,1)(1,4)(4,4)

  - id: ere-inner-left-to-right
    rule: posix.submatch-longest
    pattern: '((a*)(a*))(a*)'
    subject: 'aa'
    expect: (0,2)(0,2)(0,2)(2,2)(2,2)

  # An empty match is longer than none.
  - id: bre-empty-star-iteration
    rule: posix.empty-beats-none
    dialect: bre
    pattern: '\(a*\)*'
    subjects: ['bc', '']
    expect: (0,0)(0,0)

  - id: ere-empty-optional-group
    rule: posix.empty-beats-none
    pattern: '(a*)?'
    subjects:
      'b': (0,0)(0,0)
      'ab': (0,1)(0,1)

  - id: ere-empty-interval-iteration
    rule: posix.empty-beats-none
    pattern: '(a*){0,2}'
    subject: 'b'
    expect: (0,0)(0,0)

  - id: ere-empty-iteration-inside
    rule: posix.empty-beats-none
    pattern: 'x(a*)*y'
    subject: 'xy'
    expect: (0,2)(1,1)

  - id: ere-empty-iteration-of-anchor
    rule: posix.empty-beats-none
    pattern: '(^)*'
    subject: 'a'
    expect: (0,0)(0,0)

  - id: ere-empty-iteration-of-branch
    rule: posix.empty-beats-none
    pattern: '(a|b*)*'
    subject: 'c'
    expect: (0,0)(0,0)

  - id: ere-empty-iteration-nested
    rule: posix.empty-beats-none
    pattern: '((a*)*)*'
    subject: 'b'
    expect: (0,0)(0,0)(0,0)

  # A group that cannot match the empty string has no such choice.
  - id: ere-zero-iterations
    rule: posix.unused-group
    pattern: '(a)*b'
    subjects:
      'b': (0,1)(?,?)
      'ab': (0,2)(0,1)

  - id: bre-zero-iterations
    rule: posix.unused-group
    dialect: bre
    pattern: '\(a\)*b'
    subjects:
      'b': (0,1)(?,?)
      'ab': (0,2)(0,1)

  - id: ere-zero-iterations-of-plus
    rule: posix.unused-group
    pattern: '(a+)*'
    subjects: ['b', '']
    expect: (0,0)(?,?)

  - id: ere-optional-group-skipped
    rule: posix.unused-group
    pattern: 'a(b)?c'
    subjects:
      'ac': (0,2)(?,?)
      'abc': (0,3)(1,2)

  - id: ere-count-of-zero-unsets
    rule: posix.unused-group
    pattern: '(a){0}b'
    subjects:
      'ab': (1,2)(?,?)
      'b': (0,1)(?,?)

  - id: bre-count-of-zero-unsets
    rule: posix.unused-group
    dialect: bre
    pattern: '\(a\)\{0\}b'
    subjects:
      'ab': (1,2)(?,?)
      'b': (0,1)(?,?)

  - id: ere-count-of-zero-nullable
    rule: posix.unused-group
    pattern: '(a*){0}b'
    subject: 'b'
    expect: (0,1)(?,?)

  - id: ere-branch-not-taken
    rule: posix.unused-group
    pattern: '(a)|(b)|(c)'
    subjects:
      'a': (0,1)(0,1)(?,?)(?,?)
      'b': (0,1)(?,?)(0,1)(?,?)
      'c': (0,1)(?,?)(?,?)(0,1)

  - id: ere-unset-parent-unsets-child
    rule: posix.unused-group
    pattern: '((a)(b*))?c'
    subjects:
      'c': (0,1)(?,?)(?,?)(?,?)
      'ac': (0,2)(0,1)(0,1)(1,1)

  # An attempt that is given up leaves no trace.
  - id: ere-abandoned-branch
    rule: posix.unused-group
    pattern: '(a)b|ac'
    subjects:
      'ac': (0,2)(?,?)
      'ab': (0,2)(0,1)

  - id: ere-abandoned-start
    rule: posix.unused-group
    pattern: '(a)?bc'
    subjects:
      'abbc': (2,4)(?,?)
      'ababc': (2,5)(2,3)

  - id: ere-abandoned-iteration
    rule: posix.unused-group
    pattern: '(ab)*a'
    subjects:
      'a': (0,1)(?,?)
      'ab': (0,1)(?,?)
      'abab': (0,3)(0,2)

  - id: bre-abandoned-iteration
    rule: posix.unused-group
    dialect: bre
    pattern: '\(ab\)*a'
    subjects:
      'a': (0,1)(?,?)
      'ab': (0,1)(?,?)
      'abab': (0,3)(0,2)

  - id: ere-outrun-branch
    rule: posix.unused-group
    pattern: '(a)|ab'
    subjects:
      'ab': (0,2)(?,?)
      'ac': (0,1)(0,1)

  # A repeated group reports its last iteration. Each subject here divides in only one way.
  - id: ere-last-of-star
    rule: posix.last-iteration
    pattern: '([abc])*'
    subjects:
      'abc': (0,3)(2,3)
      'a': (0,1)(0,1)

  - id: bre-last-of-star
    rule: posix.last-iteration
    dialect: bre
    pattern: '\([abc]\)*'
    subjects:
      'abc': (0,3)(2,3)
      'a': (0,1)(0,1)

  - id: ere-last-of-plus
    rule: posix.last-iteration
    pattern: '(ab)+'
    subjects:
      'ababab': (0,6)(4,6)
      'ababa': (0,4)(2,4)

  - id: ere-last-of-interval
    rule: posix.last-iteration
    pattern: '(.){2,3}'
    subjects:
      'abcd': (0,3)(2,3)
      'ab': (0,2)(1,2)

  - id: bre-last-of-interval
    rule: posix.last-iteration
    dialect: bre
    pattern: '\(.\)\{2,3\}'
    subjects:
      'abcd': (0,3)(2,3)
      'ab': (0,2)(1,2)

  - id: ere-last-of-branches
    rule: posix.last-iteration
    pattern: '(a|bc)+'
    subjects:
      'abc': (0,3)(1,3)
      'bca': (0,3)(2,3)

  - id: ere-last-field
    rule: posix.last-iteration
    pattern: '([a-z]*,)*'
    subjects:
      'ab,c,': (0,5)(3,5)
      'ab,,': (0,4)(3,4)
      'ab,c': (0,3)(0,3)

  - id: bre-last-field
    rule: posix.last-iteration
    dialect: bre
    pattern: '\([a-z]*,\)*'
    subjects:
      'ab,c,': (0,5)(3,5)
      'ab,,': (0,4)(3,4)
      'ab,c': (0,3)(0,3)

  - id: ere-last-of-nested
    rule: posix.last-iteration
    pattern: '((a)+b)+'
    subjects:
      'aabab': (0,5)(3,5)(3,4)
      'abaab': (0,5)(2,5)(3,4)

  # An inner group starts afresh with each iteration of the group around it.
  - id: ere-optional-inner-reset
    rule: posix.nested-reset
    pattern: '(a(b)?)+'
    subjects:
      'aba': (0,3)(2,3)(?,?)
      'aab': (0,3)(1,3)(2,3)
      'abab': (0,4)(2,4)(3,4)

  - id: ere-starred-inner-reset
    rule: posix.nested-reset
    pattern: '(a(b)*)*'
    subjects:
      'abba': (0,4)(3,4)(?,?)
      'aabb': (0,4)(1,4)(3,4)

  - id: bre-starred-inner-reset
    rule: posix.nested-reset
    dialect: bre
    pattern: '\(a\(b\)*\)*'
    subjects:
      'abba': (0,4)(3,4)(?,?)
      'aabb': (0,4)(1,4)(3,4)

  - id: ere-branch-inner-reset
    rule: posix.nested-reset
    pattern: '((a)|(b))*'
    subjects:
      'ab': (0,2)(1,2)(?,?)(1,2)
      'ba': (0,2)(1,2)(1,2)(?,?)
      'aa': (0,2)(1,2)(1,2)(?,?)

  - id: ere-interval-inner-reset
    rule: posix.nested-reset
    pattern: '((a)|b){2}'
    subjects:
      'ab': (0,2)(1,2)(?,?)
      'ba': (0,2)(1,2)(1,2)

  - id: ere-deep-inner-reset
    rule: posix.nested-reset
    pattern: '(x(y(z)?)?)+'
    subjects:
      'xyzx': (0,4)(3,4)(?,?)(?,?)
      'xyzxy': (0,5)(3,5)(4,5)(?,?)
      'xxyz': (0,4)(1,4)(2,4)(3,4)

  - id: ere-leading-inner-reset
    rule: posix.nested-reset
    pattern: '((a)?b)+'
    subjects:
      'abb': (0,3)(2,3)(?,?)
      'bab': (0,3)(1,3)(1,2)

  # A group that only comes before the repetition is not inside it.
  - id: ere-sibling-not-reset
    rule: posix.nested-reset
    pattern: '(a)?(b)+'
    subject: 'abb'
    expect: (0,3)(0,1)(2,3)

  # Offsets count from the start of the subject. An empty group has both at the place where it
  # matched.
  - id: ere-offsets-from-subject-start
    rule: posix.submatch-offsets
    pattern: '(b)(c)'
    subjects:
      'aabcd': (2,4)(2,3)(3,4)
      'bc': (0,2)(0,1)(1,2)

  - id: bre-offsets-from-subject-start
    rule: posix.submatch-offsets
    dialect: bre
    pattern: '\(b\)\(c\)'
    subjects:
      'aabcd': (2,4)(2,3)(3,4)
      'bc': (0,2)(0,1)(1,2)

  - id: ere-empty-group-in-middle
    rule: posix.submatch-offsets
    pattern: 'a(x*)b'
    subjects:
      'ab': (0,2)(1,1)
      'cab': (1,3)(2,2)
      'axxb': (0,4)(1,3)

  - id: bre-empty-group-in-middle
    rule: posix.submatch-offsets
    dialect: bre
    pattern: 'a\(x*\)b'
    subjects:
      'ab': (0,2)(1,1)
      'cab': (1,3)(2,2)
      'axxb': (0,4)(1,3)

  - id: ere-empty-groups-at-ends
    rule: posix.submatch-offsets
    pattern: '(x*)a(x*)'
    subjects:
      'a': (0,1)(0,0)(1,1)
      'bab': (1,2)(1,1)(2,2)

  - id: ere-group-of-anchor
    rule: posix.submatch-offsets
    pattern: '(^)a|b($)'
    subjects:
      'a': (0,1)(0,0)(?,?)
      'cb': (1,2)(?,?)(2,2)

  - id: ere-offsets-of-repeated-text
    rule: posix.submatch-offsets
    pattern: '.(a).'
    subject: 'aaaa'
    expect: (0,3)(1,2)
