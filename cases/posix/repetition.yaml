# XBD 9.3.6 and 9.4.6: how many times an atom may match.
format: 1
dialect: ere
cases:
  - id: ere-star
    rule: posix.star
    pattern: 'ab*c'
    subjects:
      'ac': (0,2)
      'abc': (0,3)
      'abbbbc': (0,6)
      'adc': nomatch
      'abb': nomatch

  - id: bre-star
    rule: posix.star
    dialect: bre
    pattern: 'ab*c'
    subjects:
      'ac': (0,2)
      'abc': (0,3)
      'abbbbc': (0,6)
      'adc': nomatch
      'abb': nomatch

  - id: ere-star-of-list
    rule: posix.star
    pattern: '[ab]*'
    subjects:
      'abba': (0,4)
      'abca': (0,2)
      'c': (0,0)

  - id: bre-star-of-list
    rule: posix.star
    dialect: bre
    pattern: '[ab]*'
    subjects:
      'abba': (0,4)
      'abca': (0,2)
      'c': (0,0)

  - id: ere-star-of-group
    rule: posix.star
    pattern: 'x(ab)*y'
    subjects:
      'xy': (0,2)(?,?)
      'xababy': (0,6)(3,5)
      'xabay': nomatch

  - id: bre-star-of-group
    rule: posix.star
    dialect: bre
    pattern: 'x\(ab\)*y'
    subjects:
      'xy': (0,2)(?,?)
      'xababy': (0,6)(3,5)
      'xabay': nomatch

  - id: ere-star-gives-back
    rule: posix.star
    pattern: 'a*ab'
    subjects:
      'ab': (0,2)
      'aaab': (0,4)
      'b': nomatch

  - id: bre-star-gives-back
    rule: posix.star
    dialect: bre
    pattern: 'a*ab'
    subjects:
      'ab': (0,2)
      'aaab': (0,4)
      'b': nomatch

  - id: ere-star-then-text
    rule: posix.star
    pattern: 'b*cd'
    subject: 'cabbbcdebbbbbbcdbc'
    expect: (2,7)

  - id: ere-star-takes-nothing-first
    rule: posix.star
    pattern: 'b*c'
    subject: 'cabbbcde'
    expect: (0,1)

  - id: ere-stars-in-a-row
    rule: posix.star
    pattern: 'a*b*c*'
    subjects:
      'aacc': (0,4)
      'cba': (0,1)
      'd': (0,0)

  # The atom need not match the same text each time.
  - id: ere-star-of-dot
    rule: posix.star
    pattern: '^.*$'
    subjects:
      'abc': (0,3)
      '': (0,0)

  - id: ere-plus
    rule: posix.plus
    pattern: 'ab+c'
    subjects:
      'ac': nomatch
      'abc': (0,3)
      'abbbc': (0,5)

  - id: ere-plus-alone
    rule: posix.plus
    pattern: 'a+'
    subjects:
      'baab': (1,3)
      'b': nomatch
      '': nomatch

  - id: ere-plus-then-group
    rule: posix.plus
    pattern: 'b+(bc)'
    subjects:
      'acabbbcde': (3,7)(5,7)
      'abc': nomatch

  - id: ere-plus-of-group
    rule: posix.plus
    pattern: 'x(ab)+y'
    subjects:
      'xy': nomatch
      'xaby': (0,4)(1,3)
      'xababy': (0,6)(3,5)

  - id: ere-plus-of-nullable
    rule: posix.plus
    pattern: 'x(a*)+y'
    subject: 'xy'
    expect: (0,2)(1,1)

  - id: ere-plus-gives-back
    rule: posix.plus
    pattern: 'a+a'
    subjects:
      'a': nomatch
      'aaa': (0,3)

  - id: ere-optional
    rule: posix.optional
    pattern: 'ab?c'
    subjects:
      'ac': (0,2)
      'abc': (0,3)
      'abbc': nomatch

  - id: ere-optional-first
    rule: posix.optional
    pattern: 'b?c'
    subjects:
      'acabbbcde': (1,2)
      'bbc': (1,3)

  - id: ere-optional-alone
    rule: posix.optional
    pattern: 'a?'
    subjects:
      'aa': (0,1)
      'ba': (0,0)

  - id: ere-optional-group
    rule: posix.optional
    pattern: 'x(ab)?y'
    subjects:
      'xy': (0,2)(?,?)
      'xaby': (0,4)(1,3)
      'xay': nomatch
      'xababy': nomatch

  - id: ere-optionals-give-back
    rule: posix.optional
    pattern: 'a?a?aa'
    subjects:
      'aa': (0,2)
      'aaa': (0,3)
      'aaaaa': (0,4)
      'a': nomatch

  # Each form of interval is tried one below, at and one above its counts.
  - id: ere-exact-count
    rule: posix.interval
    pattern: 'xa{3}y'
    subjects:
      'xaay': nomatch
      'xaaay': (0,5)
      'xaaaay': nomatch

  - id: bre-exact-count
    rule: posix.interval
    dialect: bre
    pattern: 'xa\{3\}y'
    subjects:
      'xaay': nomatch
      'xaaay': (0,5)
      'xaaaay': nomatch

  - id: ere-at-least
    rule: posix.interval
    pattern: 'xa{2,}y'
    subjects:
      'xay': nomatch
      'xaay': (0,4)
      'xaaaaay': (0,7)

  - id: bre-at-least
    rule: posix.interval
    dialect: bre
    pattern: 'xa\{2,\}y'
    subjects:
      'xay': nomatch
      'xaay': (0,4)
      'xaaaaay': (0,7)

  - id: ere-between
    rule: posix.interval
    pattern: 'xa{2,4}y'
    subjects:
      'xay': nomatch
      'xaay': (0,4)
      'xaaaay': (0,6)
      'xaaaaay': nomatch

  - id: bre-between
    rule: posix.interval
    dialect: bre
    pattern: 'xa\{2,4\}y'
    subjects:
      'xay': nomatch
      'xaay': (0,4)
      'xaaaay': (0,6)
      'xaaaaay': nomatch

  - id: ere-count-of-zero
    rule: posix.interval
    pattern: 'xa{0}y'
    subjects:
      'xy': (0,2)
      'xay': nomatch

  - id: bre-count-of-zero
    rule: posix.interval
    dialect: bre
    pattern: 'xa\{0\}y'
    subjects:
      'xy': (0,2)
      'xay': nomatch

  - id: ere-zero-to-zero
    rule: posix.interval
    pattern: 'a{0,0}'
    subject: 'a'
    expect: (0,0)

  - id: ere-zero-or-more
    rule: posix.interval
    pattern: 'xa{0,}y'
    subjects:
      'xy': (0,2)
      'xaaay': (0,5)

  - id: ere-zero-or-one
    rule: posix.interval
    pattern: 'xa{0,1}y'
    subjects:
      'xy': (0,2)
      'xay': (0,3)
      'xaay': nomatch

  - id: bre-zero-or-one
    rule: posix.interval
    dialect: bre
    pattern: 'xa\{0,1\}y'
    subjects:
      'xy': (0,2)
      'xay': (0,3)
      'xaay': nomatch

  - id: ere-count-of-one
    rule: posix.interval
    pattern: 'xa{1}y'
    subjects:
      'xy': nomatch
      'xaay': nomatch
      'xay': (0,3)

  - id: ere-equal-counts
    rule: posix.interval
    pattern: 'a{2,2}'
    subjects:
      'a': nomatch
      'aaa': (0,2)

  - id: ere-interval-in-a-run
    rule: posix.interval
    pattern: 'c{3}'
    subject: 'abababccccccd'
    expect: (6,9)

  - id: bre-interval-in-a-run
    rule: posix.interval
    dialect: bre
    pattern: 'c\{3\}'
    subject: 'abababccccccd'
    expect: (6,9)

  - id: ere-interval-stops-at-maximum
    rule: posix.interval
    pattern: 'c{1,3}d'
    subject: 'abababccccccd'
    expect: (9,13)

  - id: ere-interval-of-group
    rule: posix.interval
    pattern: '(ab){2,}'
    subjects:
      'abababccccccd': (0,6)(4,6)
      'abcab': nomatch

  - id: bre-interval-of-group
    rule: posix.interval
    dialect: bre
    pattern: '\(ab\)\{2,\}'
    subjects:
      'abababccccccd': (0,6)(4,6)
      'abcab': nomatch

  - id: ere-interval-of-list
    rule: posix.interval
    pattern: '^[0-9]{2,3}$'
    subjects:
      '1': nomatch
      '1234': nomatch
      '12': (0,2)
      '123': (0,3)

  - id: ere-interval-of-branches
    rule: posix.interval
    pattern: '^(a|bc){2}$'
    subjects:
      'abc': (0,3)(1,3)
      'bcbc': (0,4)(2,4)
      'bc': nomatch
      'aaa': nomatch

  # Counts are decimal, and every system takes them up to 255.
  - id: ere-two-digit-count
    rule: posix.interval
    pattern: 'a{10}'
    subjects:
      'aaaaaaaaa': nomatch
      'aaaaaaaaaaa': (0,10)

  - id: ere-count-with-leading-zero
    rule: posix.interval
    pattern: 'a{010}'
    subjects:
      'aaaaaaaa': nomatch
      'aaaaaaaaaa': (0,10)

  - id: ere-largest-portable-maximum
    rule: posix.interval
    pattern: 'a{1,255}'
    subject: 'aaa'
    expect: (0,3)

  - id: bre-largest-portable-maximum
    rule: posix.interval
    dialect: bre
    pattern: 'a\{1,255\}'
    subject: 'aaa'
    expect: (0,3)

  - id: ere-largest-portable-count
    rule: posix.interval
    pattern: 'a{255}'
    subject: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'
    expect: (0,255)

  - id: ere-largest-portable-count-unmet
    rule: posix.interval
    pattern: 'a{255}'
    subject: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'
    expect: nomatch

  # Counts multiply through a group, which can leave gaps.
  - id: ere-intervals-nested
    rule: posix.interval
    pattern: '^(a{2}){3}$'
    subjects:
      'aaaaa': nomatch
      'aaaaaaa': nomatch
      'aaaaaa': (0,6)(4,6)

  - id: bre-intervals-nested
    rule: posix.interval
    dialect: bre
    pattern: '^\(a\{2\}\)\{3\}$'
    subjects:
      'aaaaa': nomatch
      'aaaaaaa': nomatch
      'aaaaaa': (0,6)(4,6)

  - id: ere-intervals-with-a-gap
    rule: posix.interval
    pattern: '^(a{3,4}){1,2}$'
    subjects:
      'aaaa': (0,4)(0,4)
      'aaaaa': nomatch
      'aaaaaa': (0,6)(3,6)

  - id: ere-optional-interval-gap
    rule: posix.interval
    pattern: '^(a{2,3})?$'
    subjects:
      '': (0,0)(?,?)
      'a': nomatch
      'aa': (0,2)(0,2)

  - id: ere-starred-interval
    rule: posix.interval
    pattern: '^(a{2})*$'
    subjects:
      'aaa': nomatch
      'aaaa': (0,4)(2,4)

  - id: ere-intervals-in-a-row
    rule: posix.interval
    pattern: '^a{1,2}a{2,3}$'
    subjects:
      'aa': nomatch
      'aaaaaa': nomatch
      'aaa': (0,3)
      'aaaaa': (0,5)
