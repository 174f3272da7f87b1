# Where XBD 9.1 can be read in more than one way. These follow Glenn Fowler's "An Interpretation of
# the POSIX regex Standard", and a gate can leave them out with --gate required.
format: 1
dialect: ere
cases:
  # The first piece is made longest on its own, not together with the second.
  - id: ere-three-pieces
    rule: posix.concat-associativity
    pattern: '(a*)(ab)*(b*)'
    subject: 'ab'
    expect: (0,2)(0,1)(?,?)(1,2)

  - id: bre-three-pieces
    rule: posix.concat-associativity
    dialect: bre
    pattern: '\(a*\)\(ab\)*\(b*\)'
    subjects:
      'ab': (0,2)(0,1)(?,?)(1,2)
      'aabb': (0,4)(0,2)(?,?)(2,4)
      'abab': (0,4)(0,0)(2,4)(4,4)

  - id: ere-three-groups
    rule: posix.concat-associativity
    pattern: '(a|ab)(c|bcd)(d*)'
    subjects:
      'abcd': (0,4)(0,2)(2,3)(3,4)
      'abcdd': (0,5)(0,2)(2,3)(3,5)
      'acd': (0,3)(0,1)(1,2)(2,3)

  - id: ere-three-groups-long-first
    rule: posix.concat-associativity
    pattern: '(ab|a)(bcd|c)(d*)'
    subject: 'abcd'
    expect: (0,4)(0,2)(2,3)(3,4)

  - id: ere-three-optionals
    rule: posix.concat-associativity
    pattern: '(a?)((ab)?)(b?)'
    subjects:
      'ab': (0,2)(0,1)(1,1)(?,?)(1,2)
      'aab': (0,3)(0,1)(1,3)(1,3)(3,3)

  - id: ere-four-pieces
    rule: posix.concat-associativity
    pattern: '(x)(a?)(ab)?(b?)'
    subject: 'xab'
    expect: (0,3)(0,1)(1,2)(?,?)(2,3)

  # A piece needs no parentheses to have its turn.
  - id: ere-bare-piece-first
    rule: posix.unparenthesised-subpattern
    pattern: 'a?(ab)?b?'
    subject: 'ab'
    expect: (0,2)(?,?)

  - id: ere-bare-star-first
    rule: posix.unparenthesised-subpattern
    pattern: '.*(.*)'
    subject: 'xx'
    expect: (0,2)(2,2)

  - id: bre-bare-star-first
    rule: posix.unparenthesised-subpattern
    dialect: bre
    pattern: '.*\(.*\)'
    subject: 'xx'
    expect: (0,2)(2,2)

  - id: ere-bare-star-leaves-one
    rule: posix.unparenthesised-subpattern
    pattern: 'a*(a+)'
    subjects:
      'aaa': (0,3)(2,3)
      'a': (0,1)(0,1)

  - id: ere-bare-star-leaves-none
    rule: posix.unparenthesised-subpattern
    pattern: 'a*(a)?'
    subject: 'aa'
    expect: (0,2)(?,?)

  - id: ere-bare-star-before-digits
    rule: posix.unparenthesised-subpattern
    pattern: '.*([0-9][0-9]*)'
    subject: 'ab123'
    expect: (0,5)(4,5)

  - id: bre-bare-star-before-digits
    rule: posix.unparenthesised-subpattern
    dialect: bre
    pattern: '.*\([0-9][0-9]*\)'
    subject: 'ab123'
    expect: (0,5)(4,5)

  - id: ere-bare-piece-between
    rule: posix.unparenthesised-subpattern
    pattern: '(a)b*(b*)'
    subject: 'abb'
    expect: (0,3)(0,1)(3,3)

  - id: ere-bare-pieces-each-in-turn
    rule: posix.unparenthesised-subpattern
    pattern: 'a?b?(abc|c?)c?'
    subject: 'abc'
    expect: (0,3)(2,3)

  # Iterations are ranked from left to right, so the one that is reported gets what is left.
  - id: ere-first-iteration-longest
    rule: posix.iteration-longest
    pattern: '(...?.?)*'
    subject: 'xxxxxx'
    expect: (0,6)(4,6)

  - id: ere-iterations-of-branches
    rule: posix.iteration-longest
    pattern: '(a|ab|ba)*'
    subjects:
      'aba': (0,3)(2,3)
      'abab': (0,4)(2,4)
      'baab': (0,4)(2,4)

  - id: ere-iterations-star
    rule: posix.iteration-longest
    pattern: '(a|aa)*'
    subjects:
      'aaaa': (0,4)(2,4)
      'aaa': (0,3)(2,3)
      'aa': (0,2)(0,2)

  - id: ere-iterations-plus
    rule: posix.iteration-longest
    pattern: '(a|aa)+'
    subjects:
      'aaaa': (0,4)(2,4)
      'aaa': (0,3)(2,3)
      'aa': (0,2)(0,2)

  - id: ere-one-iteration-takes-all
    rule: posix.iteration-longest
    pattern: '(a+)+'
    subjects:
      'aaa': (0,3)(0,3)
      'a': (0,1)(0,1)

  - id: ere-iterations-of-interval
    rule: posix.iteration-longest
    pattern: '(a{1,3})*'
    subjects:
      'aaaa': (0,4)(3,4)
      'aaaaa': (0,5)(3,5)
      'aaaaaa': (0,6)(3,6)

  - id: bre-iterations-of-interval
    rule: posix.iteration-longest
    dialect: bre
    pattern: '\(a\{1,3\}\)*'
    subjects:
      'aaaa': (0,4)(3,4)
      'aaaaa': (0,5)(3,5)
      'aaaaaa': (0,6)(3,6)

  - id: ere-iterations-leave-the-minimum
    rule: posix.iteration-longest
    pattern: '(a+){2}'
    subjects:
      'aaaa': (0,4)(3,4)
      'aa': (0,2)(1,2)

  - id: ere-iterations-must-add-up
    rule: posix.iteration-longest
    pattern: '(a{2,3})*'
    subjects:
      'aaaa': (0,4)(2,4)
      'aaaaa': (0,5)(3,5)
      'aaaaaaa': (0,7)(5,7)

  - id: ere-iterations-under-a-maximum
    rule: posix.iteration-longest
    pattern: '(a|aa|aaa){1,2}'
    subjects:
      'aaa': (0,3)(0,3)
      'aaaa': (0,4)(3,4)

  - id: ere-iteration-before-its-parts
    rule: posix.iteration-longest
    pattern: '((a)|(ab)|(b))*'
    subject: 'ab'
    expect: (0,2)(0,2)(?,?)(0,2)(?,?)

  # No empty iteration follows one that took something.
  - id: ere-no-surplus-iteration
    rule: posix.empty-iteration
    pattern: '(a*){1,2}'
    subject: 'aaa'
    expect: (0,3)(0,3)

  - id: ere-no-surplus-under-star
    rule: posix.empty-iteration
    pattern: '(a*)*'
    subjects:
      'a': (0,1)(0,1)
      'aaab': (0,3)(0,3)

  - id: bre-no-surplus-under-star
    rule: posix.empty-iteration
    dialect: bre
    pattern: '\(a*\)*'
    subjects:
      'a': (0,1)(0,1)
      'aaab': (0,3)(0,3)

  - id: ere-no-surplus-under-plus
    rule: posix.empty-iteration
    pattern: '(a*)+'
    subjects:
      'aaa': (0,3)(0,3)
      'b': (0,0)(0,0)

  - id: ere-no-surplus-under-maximum
    rule: posix.empty-iteration
    pattern: '(a*){0,2}'
    subject: 'aaa'
    expect: (0,3)(0,3)

  - id: bre-no-surplus-under-maximum
    rule: posix.empty-iteration
    dialect: bre
    pattern: '\(a*\)\{0,2\}'
    subject: 'aaa'
    expect: (0,3)(0,3)

  - id: ere-no-surplus-optional
    rule: posix.empty-iteration
    pattern: '(.?)*'
    subjects:
      'x': (0,1)(0,1)
      'xy': (0,2)(1,2)

  - id: ere-no-surplus-branch
    rule: posix.empty-iteration
    pattern: '(a|b*)*'
    subjects:
      'a': (0,1)(0,1)
      'bba': (0,3)(2,3)

  - id: ere-no-surplus-before-text
    rule: posix.empty-iteration
    pattern: '(a*)*b'
    subject: 'aab'
    expect: (0,3)(0,2)

  - id: ere-no-surplus-anchor
    rule: posix.empty-iteration
    pattern: '(a|$)+'
    subject: 'aa'
    expect: (0,2)(1,2)

  - id: ere-no-surplus-past-minimum
    rule: posix.empty-iteration
    pattern: '(a?){2,4}'
    subjects:
      'aa': (0,2)(1,2)
      'aaa': (0,3)(2,3)

  # Unless the minimum calls for it. Then it comes last.
  - id: ere-forced-empty-last
    rule: posix.forced-empty-iteration
    pattern: 'X(.?){8,}Y'
    subject: 'X1234567Y'
    expect: (0,9)(8,8)

  - id: ere-minimum-just-reached
    rule: posix.forced-empty-iteration
    pattern: 'X(.?){7,}Y'
    subject: 'X1234567Y'
    expect: (0,9)(7,8)

  - id: ere-forced-empty-second
    rule: posix.forced-empty-iteration
    pattern: '(.?){2}'
    subjects:
      'x': (0,1)(1,1)
      'xy': (0,2)(1,2)
      '': (0,0)(0,0)

  - id: ere-forced-empty-after-star
    rule: posix.forced-empty-iteration
    pattern: '(a*){2}'
    subject: 'aaa'
    expect: (0,3)(3,3)

  - id: bre-forced-empty-after-star
    rule: posix.forced-empty-iteration
    dialect: bre
    pattern: '\(a*\)\{2\}'
    subject: 'aaa'
    expect: (0,3)(3,3)

  - id: ere-forced-empty-several
    rule: posix.forced-empty-iteration
    pattern: '(a?){3,5}b'
    subjects:
      'ab': (0,2)(1,1)
      'aaab': (0,4)(2,3)

  # It comes first only where nothing else matches.
  - id: ere-forced-empty-first
    rule: posix.forced-empty-iteration
    pattern: '(^a*){2}b'
    subjects:
      'ab': (0,2)(0,1)
      'b': (0,1)(0,0)

  - id: ere-forced-empty-first-branch
    rule: posix.forced-empty-iteration
    pattern: '(^|a){2}b'
    subjects:
      'ab': (0,2)(0,1)
      'aab': (0,3)(1,2)

  # Of two branches that match the same text, the first is taken.
  - id: ere-tie-first-branch
    rule: posix.first-branch
    pattern: 'a|(a)'
    subject: 'a'
    expect: (0,1)(?,?)

  - id: ere-tie-first-group
    rule: posix.first-branch
    pattern: '(a)|(a)'
    subject: 'a'
    expect: (0,1)(0,1)(?,?)

  - id: ere-tie-when-empty
    rule: posix.first-branch
    pattern: 'b*|(a*)'
    subjects:
      'c': (0,0)(?,?)
      'a': (0,1)(0,1)

  - id: ere-tie-of-shapes
    rule: posix.first-branch
    pattern: '(a.)|(.b)'
    subjects:
      'ab': (0,2)(0,2)(?,?)
      'cb': (0,2)(?,?)(0,2)

  - id: ere-tie-inside-group
    rule: posix.first-branch
    pattern: 'x((a)b|a(b))y'
    subject: 'xaby'
    expect: (0,4)(1,3)(1,2)(?,?)

  - id: ere-tie-in-each-iteration
    rule: posix.first-branch
    pattern: '((.)|(a))*'
    subject: 'ba'
    expect: (0,2)(1,2)(1,2)(?,?)
