# Section 9.7.3.5: which match is taken, and how it is divided among the groups.
format: 1
dialect: pg-are
rule: pg.greediness
cases:
  # The whole expression is either greedy or not. The order of branches plays no part.
  - id: pg-greedy-longest-branch
    pattern: 'a|ab|abc'
    subject: 'abcd'
    expect: (0,3)

  - id: pg-greedy-longest-overall
    pattern: 'a?(?:ab)?'
    subject: 'ab'
    expect: (0,2)

  # A branch follows the first part that has a preference. Plain atoms and constraints have none.
  - id: pg-first-part-lazy
    pattern: 'a+?b*'
    subject: 'aabb'
    expect: (0,1)

  - id: pg-first-part-greedy
    pattern: 'a+b*?'
    subject: 'aabb'
    expect: (0,4)

  - id: pg-first-part-lazy-groups
    pattern: '(a+?)(b*)'
    subjects:
      'aabb': (0,1)(0,1)(1,1)
      'abb': (0,1)(0,1)(1,1)

  - id: pg-plain-atoms-are-passed-over
    pattern: '^x.[ab]c*?'
    subject: 'xyacc'
    expect: (0,3)

  - id: pg-first-part-need-not-match
    pattern: 'x*a+?'
    subject: 'aaa'
    expect: (0,3)

  - id: pg-first-lazy-part-need-not-match
    pattern: 'x*?a+'
    subject: 'aaa'
    expect: (0,1)

  # Parentheses change nothing.
  - id: pg-group-keeps-lazy
    pattern: '(a+?)'
    subject: 'aaa'
    expect: (0,1)(0,1)

  - id: pg-non-capturing-keeps-lazy
    pattern: '(?:a+?)b*'
    subject: 'abb'
    expect: (0,1)

  - id: pg-plain-group-has-no-preference
    pattern: '(a)b*?'
    subject: 'abb'
    expect: (0,1)(0,1)

  # {m} and {m}? pass on the preference of their atom, which may be none.
  - id: pg-exact-has-no-preference
    pattern: 'a{2}b*?'
    subject: 'aabb'
    expect: (0,2)

  - id: pg-lazy-exact-has-no-preference
    pattern: 'a{2}?b*'
    subject: 'aabb'
    expect: (0,4)

  - id: pg-exact-keeps-lazy
    pattern: '(?:a+?){2}'
    subject: 'aaaa'
    expect: (0,2)

  - id: pg-lazy-exact-keeps-greedy
    pattern: '(?:a+){2}?'
    subject: 'aaaa'
    expect: (0,4)

  # {m,n} is greedy and {m,n}? is not, even where m and n are equal.
  - id: pg-equal-counts-greedy
    pattern: 'a{2,2}b*?'
    subject: 'aabb'
    expect: (0,4)

  - id: pg-equal-counts-lazy
    pattern: 'a{1,1}?b*'
    subject: 'abb'
    expect: (0,1)

  - id: pg-force-greedy
    pattern: '(?:a+?){1,1}'
    subject: 'aaa'
    expect: (0,3)

  - id: pg-force-lazy
    pattern: '(?:a+){1,1}?'
    subject: 'aaa'
    expect: (0,1)

  - id: pg-zero-counts-lazy
    pattern: 'a{0,0}?b*'
    subject: 'bb'
    expect: (0,0)

  - id: pg-zero-counts-greedy
    pattern: 'a{0,0}b*?'
    subject: 'bb'
    expect: (0,2)

  - id: pg-star-over-lazy
    pattern: '(?:a+?)*'
    subject: 'aaa'
    expect: (0,3)

  - id: pg-lazy-over-greedy
    pattern: '(?:a+)+?'
    subject: 'aaa'
    expect: (0,1)

  # Two or more branches are always greedy, whatever they hold.
  - id: pg-alternation-is-greedy
    pattern: 'a+?|b'
    subject: 'aaa'
    expect: (0,3)

  - id: pg-alternation-of-lazy-branches
    pattern: 'a+?|b+?'
    subject: 'bbb'
    expect: (0,3)

  - id: pg-alternation-comes-first
    pattern: '(a|ab)c*?'
    subject: 'abc'
    expect: (0,3)(0,2)

  - id: pg-alternation-of-single-characters
    pattern: '(?:a|b)c*?'
    subject: 'acc'
    expect: (0,3)

  - id: pg-list-is-no-alternation
    pattern: '[ab]c*?'
    subject: 'acc'
    expect: (0,1)

  - id: pg-lazy-before-alternation
    pattern: 'x*?(ab|a)'
    subject: 'ab'
    expect: (0,1)(0,1)

  # The length of the whole comes first. Then each group has its way, from left to right.
  - id: pg-groups-greedy-first
    rule: pg.submatch-greediness
    pattern: '(a*)(a*)'
    subject: 'aaa'
    expect: (0,3)(0,3)(3,3)

  - id: pg-groups-lazy-first
    rule: pg.submatch-greediness
    pattern: '^(a*?)(a*)$'
    subject: 'aaa'
    expect: (0,3)(0,0)(0,3)

  - id: pg-groups-both-lazy
    rule: pg.submatch-greediness
    pattern: '^(a+?)(a+?)$'
    subject: 'aaaa'
    expect: (0,4)(0,1)(1,4)

  - id: pg-groups-lazy-between
    rule: pg.submatch-greediness
    pattern: '(a+)(b+?)(b*)'
    subject: 'abbb'
    expect: (0,4)(0,1)(1,2)(2,4)

  - id: pg-groups-lazy-must-fill
    rule: pg.submatch-greediness
    pattern: '(a+)(b*?)'
    subject: 'abb'
    expect: (0,3)(0,1)(1,3)

  - id: pg-groups-greedy-gets-nothing
    rule: pg.submatch-greediness
    pattern: '(a*?)(a*)'
    subject: 'aaa'
    expect: (0,0)(0,0)(0,0)

  - id: pg-groups-greedy-in-lazy-match
    rule: pg.submatch-greediness
    pattern: 'x*?(a*)(a*)b'
    subject: 'aab'
    expect: (0,3)(0,2)(2,2)

  - id: pg-groups-longest-branch
    rule: pg.submatch-greediness
    pattern: '(a|ab)(c|bc)'
    subject: 'abc'
    expect: (0,3)(0,2)(2,3)

  - id: pg-groups-left-to-right
    rule: pg.submatch-greediness
    pattern: '(a|ab)(c|bcd)(d*)'
    subject: 'abcd'
    expect: (0,4)(0,2)(2,3)(3,4)

  - id: pg-groups-forced-lazy
    rule: pg.submatch-greediness
    pattern: '^(a*){1,1}?(a*)$'
    subject: 'aa'
    expect: (0,2)(0,0)(0,2)

  - id: pg-groups-forced-greedy
    rule: pg.submatch-greediness
    pattern: '^(a*?){1,1}(a*)$'
    subject: 'aa'
    expect: (0,2)(0,2)(2,2)

  - id: pg-groups-lazy-optional
    rule: pg.submatch-greediness
    pattern: '^(a)??(a*)$'
    subject: 'aa'
    expect: (0,2)(?,?)(0,2)

  - id: pg-groups-outer-before-inner
    rule: pg.submatch-greediness
    pattern: '((a?)(ab)?)(b?)'
    subject: 'ab'
    expect: (0,2)(0,2)(0,0)(0,2)(2,2)

  - id: pg-groups-empty-beats-none
    rule: pg.submatch-greediness
    pattern: '(a*)?'
    subject: 'b'
    expect: (0,0)(0,0)

  - id: pg-groups-none-if-not-empty
    rule: pg.submatch-greediness
    pattern: '(a+)*'
    subject: 'b'
    expect: (0,0)(?,?)

  # Whether an earlier part captures should make no difference to a later group.
  - id: pg-earlier-part-captures
    rule: pg.unparenthesised
    pattern: '(a?)(?:ab)?(b?)'
    subject: 'ab'
    expect: (0,2)(0,1)(1,2)

  - id: pg-earlier-part-does-not-capture
    rule: pg.unparenthesised
    pattern: 'a?(?:ab)?(b?)'
    subject: 'ab'
    expect: (0,2)(1,2)

  - id: pg-earlier-part-greedy
    rule: pg.unparenthesised
    pattern: '.*(.*)'
    subject: 'xx'
    expect: (0,2)(2,2)

  - id: pg-earlier-part-lazy
    rule: pg.unparenthesised
    pattern: '^.*?(.*)$'
    subject: 'xx'
    expect: (0,2)(0,2)

  # Under a quantifier, the first iteration chooses first and the group shows the last.
  - id: pg-iteration-last
    rule: pg.iteration
    pattern: '(a|b)*'
    subject: 'ab'
    expect: (0,2)(1,2)

  - id: pg-iteration-first-longest
    rule: pg.iteration
    pattern: '(a|aa)*'
    subjects:
      'aaaa': (0,4)(2,4)
      'aaa': (0,3)(2,3)

  - id: pg-iteration-lazy-atom
    rule: pg.iteration
    pattern: '(a+?)*'
    subject: 'aaa'
    expect: (0,3)(2,3)

  - id: pg-iteration-inner-reset
    rule: pg.iteration
    pattern: '(a(b)?)*'
    subject: 'aba'
    expect: (0,3)(2,3)(?,?)

  - id: pg-iteration-forced-empty
    rule: pg.iteration
    pattern: '(a?){2}'
    subject: 'a'
    expect: (0,1)(1,1)

  - id: pg-iteration-no-surplus-empty
    rule: pg.iteration
    pattern: '(a*)*'
    subject: 'aaa'
    expect: (0,3)(0,3)

  # x+ must divide a text as x* does. Running it as x*x leaves the last iteration short.
  - id: pg-iteration-plus-star
    rule: pg.iteration
    pattern: '(a*)+'
    subject: 'aaa'
    expect: (0,3)(0,3)

  - id: pg-iteration-plus-plus
    rule: pg.iteration
    pattern: '(a+)+'
    subject: 'aaa'
    expect: (0,3)(0,3)

  - id: pg-iteration-plus-branches
    rule: pg.iteration
    pattern: '(a|aa)+'
    subject: 'aaaa'
    expect: (0,4)(2,4)

  - id: pg-iteration-bound
    rule: pg.iteration
    pattern: '(a*){1,2}'
    subject: 'aaa'
    expect: (0,3)(0,3)

  - id: pg-empty-iteration-beside-lazy
    rule: pg.submatch-greediness
    pattern: '(a*)*b*?'
    subject: 'c'
    expect: (0,0)(0,0)
