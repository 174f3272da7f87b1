# What sed, awk and grep do with matches. Replacements are in sed's notation.
format: 1
dialect: ere
cases:
  # The first match is replaced, and the rest of the subject is kept.
  - id: ere-replace-first
    rule: posix.replace
    operation: replace
    pattern: 'bb*'
    replacement: 'X'
    subjects:
      'abbcb': 'aXcb'
      'ac': 'ac'
      'b': 'X'

  - id: bre-replace-first
    rule: posix.replace
    dialect: bre
    operation: replace
    pattern: 'bb*'
    replacement: 'X'
    subjects:
      'abbcb': 'aXcb'
      'ac': 'ac'
      'b': 'X'

  - id: replace-longest
    rule: posix.replace
    operation: replace
    pattern: 'a|ab'
    replacement: 'X'
    subject: 'abc'
    result: 'Xc'

  - id: replace-with-nothing
    rule: posix.replace
    operation: replace
    pattern: 'b+'
    replacement: ''
    subject: 'abbc'
    result: 'ac'

  - id: replace-empty-at-start
    rule: posix.replace
    operation: replace
    pattern: 'b*'
    replacement: 'X'
    subjects:
      'abb': 'Xabb'
      '': 'X'

  - id: replace-at-end
    rule: posix.replace
    operation: replace
    pattern: '$'
    replacement: 'X'
    subject: 'ab'
    result: 'abX'

  - id: replace-ampersand
    rule: posix.replace
    operation: replace
    pattern: 'b+'
    replacement: '<&&>'
    subject: 'abbc'
    result: 'a<bbbb>c'

  - id: replace-escaped-ampersand
    rule: posix.replace
    operation: replace
    pattern: 'b'
    replacement: '\&'
    subject: 'abc'
    result: 'a&c'

  - id: replace-escaped-backslash
    rule: posix.replace
    operation: replace
    pattern: 'b'
    replacement: '\\'
    subject: 'abc'
    result: 'a\c'

  - id: ere-replace-groups
    rule: posix.replace
    operation: replace
    pattern: '(a*)(b)'
    replacement: '\2\1'
    subjects:
      'xaaby': 'xbaay'
      'b': 'b'

  - id: bre-replace-groups
    rule: posix.replace
    dialect: bre
    operation: replace
    pattern: '\(a*\)\(b\)'
    replacement: '\2\1'
    subjects:
      'xaaby': 'xbaay'
      'b': 'b'

  - id: replace-unset-group
    rule: posix.replace
    operation: replace
    pattern: '(a)|b'
    replacement: '[\1]'
    subjects:
      'b': '[]'
      'a': '[a]'

  - id: replace-last-iteration
    rule: posix.replace
    operation: replace
    pattern: '([a-c])+'
    replacement: '\1'
    subject: 'abcd'
    result: 'cd'

  - id: replace-icase
    rule: posix.replace
    flags: [icase]
    operation: replace
    pattern: 'b'
    replacement: '[&]'
    subject: 'aBb'
    result: 'a[B]b'

  # Globally, the search goes on from the end of each match, and never looks at what was put in.
  - id: ere-replace-all
    rule: posix.replace
    operation: replace-all
    pattern: 'bb*'
    replacement: 'X'
    subjects:
      'abbcb': 'aXcX'
      'ac': 'ac'

  - id: bre-replace-all
    rule: posix.replace
    dialect: bre
    operation: replace-all
    pattern: 'bb*'
    replacement: 'X'
    subjects:
      'abbcb': 'aXcX'
      'ac': 'ac'

  - id: replace-all-no-overlap
    rule: posix.replace
    operation: replace-all
    pattern: 'aa'
    replacement: 'X'
    subjects:
      'aaa': 'Xa'
      'aaaa': 'XX'

  - id: replace-all-not-rescanned
    rule: posix.replace
    operation: replace-all
    pattern: 'a'
    replacement: 'aa'
    subject: 'aba'
    result: 'aabaa'

  - id: replace-all-groups
    rule: posix.replace
    operation: replace-all
    pattern: '(.)(.)'
    replacement: '\2\1'
    subject: 'abcde'
    result: 'badce'

  - id: replace-all-groups-afresh
    rule: posix.replace
    operation: replace-all
    pattern: '(a)|b'
    replacement: '[\1]'
    subject: 'aba'
    result: '[a][][a]'

  - id: ere-replace-all-caret-once
    rule: posix.replace
    operation: replace-all
    pattern: '^a'
    replacement: 'X'
    subject: 'aaa'
    result: 'Xaa'

  - id: bre-replace-all-caret-once
    rule: posix.replace
    dialect: bre
    operation: replace-all
    pattern: '^a'
    replacement: 'X'
    subject: 'aaa'
    result: 'Xaa'

  - id: replace-all-caret-in-branch
    rule: posix.replace
    operation: replace-all
    pattern: '^a|b'
    replacement: 'X'
    subjects:
      'aaba': 'XaXa'
      'ba': 'Xa'

  - id: replace-all-dollar-once
    rule: posix.replace
    operation: replace-all
    pattern: 'a$'
    replacement: 'X'
    subject: 'aaa'
    result: 'aaX'

  - id: replace-all-utf8
    rule: posix.replace
    locale: C.UTF-8
    operation: replace-all
    pattern: '.'
    replacement: '<&>'
    subject: 'é€'
    result: '<é><€>'

  # After an empty match, one character is copied and the search goes on.
  - id: ere-replace-all-empty-everywhere
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: 'x*'
    replacement: '-'
    subjects:
      'abc': '-a-b-c-'
      '': '-'

  - id: bre-replace-all-empty-everywhere
    rule: posix.replace-empty-match
    dialect: bre
    operation: replace-all
    pattern: 'x*'
    replacement: '-'
    subjects:
      'abc': '-a-b-c-'
      '': '-'

  - id: replace-all-caret
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: '^'
    replacement: 'X'
    subject: 'ab'
    result: 'Xab'

  - id: replace-all-dollar
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: '$'
    replacement: 'X'
    subject: 'ab'
    result: 'abX'

  - id: replace-all-either-end
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: '^|$'
    replacement: 'X'
    subjects:
      'ab': 'XabX'
      '': 'X'

  # No empty match is taken where a match has just ended.
  - id: replace-all-empty-after-match
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: 'a*'
    replacement: 'X'
    subject: 'baac'
    result: 'XbXcX'

  - id: replace-all-empty-at-edges
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: 'a*'
    replacement: 'X'
    subjects:
      'aa': 'X'
      'ab': 'XbX'
      'ba': 'XbX'
      'aba': 'XbX'

  - id: replace-all-optional
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: 'a?'
    replacement: '[&]'
    subject: 'aab'
    result: '[a][a]b[]'

  - id: replace-all-whole-subject
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: '.*'
    replacement: 'X'
    subject: 'abc'
    result: 'X'

  - id: replace-all-match-or-end
    rule: posix.replace-empty-match
    operation: replace-all
    pattern: 'b|$'
    replacement: 'X'
    subjects:
      'ab': 'aX'
      'ba': 'XaX'

  # Listing the matches, as `grep -o` does, leaves the empty ones out.
  - id: ere-all-runs
    rule: posix.all-matches
    operation: all
    pattern: '[0-9][0-9]*'
    subjects:
      'a1b22c333': ['1', '22', '333']
      'abc': []

  - id: bre-all-runs
    rule: posix.all-matches
    dialect: bre
    operation: all
    pattern: '[0-9][0-9]*'
    subjects:
      'a1b22c333': ['1', '22', '333']
      'abc': []

  - id: all-no-overlap
    rule: posix.all-matches
    operation: all
    pattern: 'aba'
    subjects:
      'ababa': ['aba']
      'abaaba': ['aba', 'aba']

  - id: all-each-longest
    rule: posix.all-matches
    operation: all
    pattern: 'a|ab|abc'
    subject: 'abcaba'
    result: ['abc', 'ab', 'a']

  - id: all-adjacent
    rule: posix.all-matches
    operation: all
    pattern: 'a{1,2}'
    subject: 'aaaaa'
    result: ['aa', 'aa', 'a']

  - id: all-past-empty-matches
    rule: posix.all-matches
    operation: all
    pattern: 'a*'
    subjects:
      'baacab': ['aa', 'a']
      'b': []

  - id: all-caret-once
    rule: posix.all-matches
    operation: all
    pattern: '^a'
    subject: 'aaa'
    result: ['a']

  - id: all-dollar-once
    rule: posix.all-matches
    operation: all
    pattern: 'a$'
    subject: 'aaa'
    result: ['a']

  - id: all-icase
    rule: posix.all-matches
    flags: [icase]
    operation: all
    pattern: 'ab'
    subject: 'AbaB'
    result: ['Ab', 'aB']

  - id: all-backrefs
    rule: posix.all-matches
    dialect: bre
    operation: all
    pattern: '\(.\)\1'
    subject: 'aaabbc'
    result: ['aa', 'bb']

  - id: all-utf8
    rule: posix.all-matches
    locale: C.UTF-8
    operation: all
    pattern: '[^a]'
    subject: 'éa€'
    result: ['é', '€']
