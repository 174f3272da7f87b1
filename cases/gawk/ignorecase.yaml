# The section Case Sensitivity in Matching. The flag icase stands for IGNORECASE = 1.
format: 1
dialect: gawk
rule: gawk.ignorecase
flags: [icase]
cases:
  - id: gawk-case-matters-in-list
    flags: []
    pattern: '[a-c]'
    subjects:
      'B': nomatch
      'b': (0,1)

  - id: gawk-ignorecase
    pattern: 'aB'
    subjects:
      'Ab': (0,2)
      'ac': nomatch

  - id: gawk-ignorecase-list
    pattern: '[ab]+'
    subject: 'cABc'
    expect: (1,3)

  - id: gawk-ignorecase-range
    pattern: '[b-d]+'
    subject: 'aBcDE'
    expect: (1,4)

  - id: gawk-ignorecase-negated
    pattern: '[^a]'
    subject: 'aAb'
    expect: (2,3)

  - id: gawk-ignorecase-class
    pattern: '[[:upper:]]+'
    subject: '1aB'
    expect: (1,3)

  - id: gawk-ignorecase-escape
    pattern: '\101'
    subject: 'a'
    expect: (0,1)

  - id: gawk-ignorecase-not-letters
    pattern: '[@[]'
    subject: '`{'
    expect: nomatch

  - id: gawk-ignorecase-keeps-operators-apart
    pattern: '\W\w'
    subject: 'a-a'
    expect: (1,3)

  # It reaches every operation, and the text that & copies keeps its own case.
  - id: gawk-ignorecase-not
    operation: not
    pattern: 'a'
    subjects:
      'A': false
      'B': true

  - id: gawk-ignorecase-sub
    operation: replace
    pattern: 'b'
    replacement: '[&]'
    subject: 'aBb'
    result: 'a[B]b'

  - id: gawk-ignorecase-gsub
    operation: replace-all
    pattern: 'b'
    replacement: 'X'
    subject: 'aBb'
    result: 'aXX'

  - id: gawk-ignorecase-gensub
    operation: gensub-all
    pattern: '(a)(b)'
    replacement: '\2\1'
    subject: 'Ab aB'
    result: 'bA Ba'

  - id: gawk-ignorecase-split
    operation: split
    pattern: 'x+'
    subject: 'aXxbxc'
    result: [a, b, c]

  # The pairs of cases are the locale's, and the locale C has none beyond ASCII.
  - id: gawk-ignorecase-latin-1
    pattern: '\311'
    subject: 'é'
    expect: nomatch

  - id: gawk-ignorecase-unicode
    locale: C.UTF-8
    pattern: 'Жé'
    subjects:
      'жÉ': (0,2)
      'жE': nomatch

  # Compatibility mode, which --posix includes, pays it no heed.
  - id: gawk-ignorecase-traditional
    dialect: gawk-traditional
    pattern: 'a'
    subjects:
      'A': nomatch
      'a': (0,1)

  - id: gawk-ignorecase-posix
    dialect: gawk-posix
    pattern: 'a'
    subjects:
      'A': nomatch
      'a': (0,1)
