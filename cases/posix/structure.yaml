# XBD 9.3.6, 9.3.7 and 9.4.6 to 9.4.8: joining, choosing and grouping.
format: 1
dialect: ere
cases:
  - id: ere-concatenation
    rule: posix.concatenation
    pattern: 'cd'
    subjects:
      'abcdefabcdef': (2,4)
      'dc': nomatch
      'c d': nomatch
      'c': nomatch

  - id: bre-concatenation
    rule: posix.concatenation
    dialect: bre
    pattern: 'cd'
    subjects:
      'abcdefabcdef': (2,4)
      'dc': nomatch
      'c d': nomatch
      'c': nomatch

  - id: ere-concatenated-groups
    rule: posix.concatenation
    pattern: '(a)(b)(c)'
    subjects:
      'abc': (0,3)(0,1)(1,2)(2,3)
      'acb': nomatch

  - id: ere-concatenated-kinds
    rule: posix.concatenation
    pattern: 'a.[cd]e*'
    subjects:
      'abde': (0,4)
      'abc': (0,3)
      'abe': nomatch

  - id: ere-alternation
    rule: posix.alternation
    pattern: 'a|b'
    subjects:
      'a': (0,1)
      'b': (0,1)
      'cba': (1,2)
      'c': nomatch
      '|': nomatch

  - id: ere-many-branches
    rule: posix.alternation
    pattern: 'one|two|three|four'
    subjects:
      'two': (0,3)
      'a four': (2,6)
      'thre': nomatch

  - id: ere-branches-in-group
    rule: posix.alternation
    pattern: 'a((bc)|d)'
    subjects:
      'abc': (0,3)(1,3)(1,3)
      'ad': (0,2)(1,2)(?,?)
      'abd': nomatch

  - id: ere-branches-share-a-start
    rule: posix.alternation
    pattern: 'abc|abd'
    subjects:
      'abd': (0,3)
      'abe': nomatch

  - id: ere-branches-share-an-end
    rule: posix.alternation
    pattern: '(ac|bc)d'
    subjects:
      'bcd': (0,3)(0,2)
      'cd': nomatch

  - id: ere-later-branch-after-failure
    rule: posix.alternation
    pattern: '(a|ab)c'
    subjects:
      'abc': (0,3)(0,2)
      'ac': (0,2)(0,1)

  - id: ere-branches-nested
    rule: posix.alternation
    pattern: '^(a|(b|(c|d)))$'
    subjects:
      'a': (0,1)(0,1)(?,?)(?,?)
      'd': (0,1)(0,1)(0,1)(0,1)
      'e': nomatch

  # Repetition binds to one atom, and `|` divides everything up to the enclosing parentheses.
  - id: ere-star-binds-one-atom
    rule: posix.precedence
    pattern: 'ab*'
    subjects:
      'abbb': (0,4)
      'abab': (0,2)
      'b': nomatch

  - id: bre-star-binds-one-atom
    rule: posix.precedence
    dialect: bre
    pattern: 'ab*'
    subjects:
      'abbb': (0,4)
      'abab': (0,2)
      'b': nomatch

  - id: ere-interval-binds-one-atom
    rule: posix.precedence
    pattern: 'ab{2}'
    subjects:
      'abb': (0,3)
      'abab': nomatch

  - id: bre-interval-binds-one-atom
    rule: posix.precedence
    dialect: bre
    pattern: 'ab\{2\}'
    subjects:
      'abb': (0,3)
      'abab': nomatch

  - id: ere-bar-is-loosest
    rule: posix.precedence
    pattern: 'abba|cde'
    subjects:
      'abba': (0,4)
      'cde': (0,3)
      'abbcde': (3,6)
      'abbde': nomatch

  - id: ere-repeat-within-branch
    rule: posix.precedence
    pattern: 'a|b+'
    subjects:
      'aa': (0,1)
      'bba': (0,2)

  - id: ere-anchors-within-branches
    rule: posix.precedence
    pattern: '^a|b$'
    subjects:
      'ax': (0,1)
      'xb': (1,2)
      'xabx': nomatch

  - id: ere-anchors-around-group
    rule: posix.precedence
    pattern: '^(a|b)$'
    subjects:
      'b': (0,1)(0,1)
      'ax': nomatch
      'xb': nomatch

  # Parentheses change nothing but precedence, and are numbered as they open.
  - id: ere-group
    rule: posix.group
    pattern: '(cd)'
    subjects:
      'abcdef': (2,4)(2,4)
      '(c)': nomatch

  - id: bre-group
    rule: posix.group
    dialect: bre
    pattern: '\(cd\)'
    subjects:
      'abcdef': (2,4)(2,4)
      '(c)': nomatch

  - id: ere-group-numbering
    rule: posix.group
    pattern: '((a)(b(c)))(d)'
    subject: 'abcd'
    expect: (0,4)(0,3)(0,1)(1,3)(2,3)(3,4)

  - id: bre-group-numbering
    rule: posix.group
    dialect: bre
    pattern: '\(\(a\)\(b\(c\)\)\)\(d\)'
    subject: 'abcd'
    expect: (0,4)(0,3)(0,1)(1,3)(2,3)(3,4)

  - id: ere-group-in-group
    rule: posix.group
    pattern: '(((a)))'
    subject: 'ba'
    expect: (1,2)(1,2)(1,2)(1,2)

  - id: ere-numbering-across-branches
    rule: posix.group
    pattern: '(a)(b)|(c)(d)'
    subject: 'cd'
    expect: (0,2)(?,?)(?,?)(0,1)(1,2)

  - id: ere-numbering-ignores-counts
    rule: posix.group
    pattern: '(a){2}(b)'
    subject: 'aab'
    expect: (0,3)(1,2)(2,3)

  - id: ere-numbering-ignores-plain-parens
    rule: posix.group
    pattern: '\([(](a)'
    subject: '((a'
    expect: (0,3)(2,3)

  - id: ere-more-than-nine-groups
    rule: posix.group
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)'
    subject: 'abcdefghijk'
    expect: (0,11)(0,1)(1,2)(2,3)(3,4)(4,5)(5,6)(6,7)(7,8)(8,9)(9,10)(10,11)

  - id: bre-more-than-nine-groups
    rule: posix.group
    dialect: bre
    pattern: '\(a\)\(b\)\(c\)\(d\)\(e\)\(f\)\(g\)\(h\)\(i\)\(j\)\(k\)'
    subject: 'abcdefghijk'
    expect: (0,11)(0,1)(1,2)(2,3)(3,4)(4,5)(5,6)(6,7)(7,8)(8,9)(9,10)(10,11)

  # Odd or useless patterns are valid all the same.
  - id: ere-valid-never-matches
    rule: posix.valid-pattern
    pattern: 'a$b^c'
    subject: 'abc'
    expect: nomatch

  - id: ere-valid-repeated-repeat
    rule: posix.valid-pattern
    pattern: '((a*)+)?b'
    subjects:
      'aab': match
      'c': nomatch

  - id: ere-valid-repeated-anchor-group
    rule: posix.valid-pattern
    pattern: '($)+'
    subject: 'a'
    expect: (1,1)(1,1)

  - id: ere-valid-identical-branches
    rule: posix.valid-pattern
    pattern: 'a|a|a'
    subject: 'a'
    expect: (0,1)

  - id: ere-valid-deep-nesting
    rule: posix.valid-pattern
    pattern: '((((((((((((((((((((a))))))))))))))))))))'
    subject: 'ba'
    expect: (1,2)

  - id: ere-valid-256-bytes
    rule: posix.valid-pattern
    pattern: 'a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?a?bc'
    subject: 'xbc'
    expect: (1,3)
