# The section gawk-Specific Regexp Operators, and the options that take them away.
format: 1
dialect: gawk
cases:
  # A word is a run of letters, digits and underscores.
  - id: gawk-word
    rule: gawk.class-escape
    pattern: '\w+'
    subjects:
      '-aZ_9-': (1,5)
      '-': nomatch

  - id: gawk-non-word
    rule: gawk.class-escape
    pattern: '\W+'
    subjects:
      "a_-\n1": (2,4)
      'a_1': nomatch

  - id: gawk-space
    rule: gawk.class-escape
    pattern: '\s+'
    subject: "s \t\n\r\x0c\x0b."
    expect: (1,7)

  - id: gawk-non-space
    rule: gawk.class-escape
    pattern: '\S+'
    subjects:
      " a.\t": (1,3)
      ' ': nomatch

  - id: gawk-word-unicode
    rule: gawk.class-escape
    locale: C.UTF-8
    pattern: '\w+'
    subject: '-éЖ-'
    expect: (1,3)

  - id: gawk-word-c-locale
    rule: gawk.class-escape
    pattern: '\w'
    subject: 'é'
    expect: nomatch

  - id: gawk-word-start
    rule: gawk.word-constraint
    pattern: '\<a'
    subjects:
      'a': (0,1)
      'ba a': (3,4)
      '_a': nomatch
      '1a': nomatch

  - id: gawk-word-start-needs-word
    rule: gawk.word-constraint
    pattern: '\<'
    subjects:
      '': nomatch
      '--': nomatch
      '-a': (1,1)

  - id: gawk-word-end
    rule: gawk.word-constraint
    pattern: 'a\>'
    subjects:
      'a': (0,1)
      'ab a-': (3,4)
      'a_': nomatch

  - id: gawk-word-end-needs-word
    rule: gawk.word-constraint
    pattern: '\>'
    subjects:
      '--': nomatch
      'ab-': (2,2)

  - id: gawk-word-edge
    rule: gawk.word-constraint
    pattern: '\ya\y'
    subjects:
      'a': (0,1)
      'ab a': (3,4)
      'bab': nomatch

  - id: gawk-word-edge-needs-word
    rule: gawk.word-constraint
    pattern: '\y'
    subjects:
      '': nomatch
      '--': nomatch

  - id: gawk-not-edge
    rule: gawk.word-constraint
    pattern: '\Ba\B'
    subjects:
      'bab': (1,2)
      'ab': nomatch
      'ba': nomatch

  - id: gawk-not-edge-between-others
    rule: gawk.word-constraint
    pattern: '-\B-'
    subject: '--'
    expect: (0,2)

  - id: gawk-not-edge-alone
    rule: gawk.word-constraint
    pattern: '\B'
    subjects:
      '': (0,0)
      'a': nomatch
      'ab': (1,1)

  - id: gawk-not-edge-after-star
    rule: gawk.word-constraint
    pattern: 'a*\B'
    subjects:
      'ba': (1,1)
      'baa': (1,2)

  - id: gawk-word-edge-unicode
    rule: gawk.word-constraint
    locale: C.UTF-8
    pattern: '\ya'
    subject: 'éa a'
    expect: (3,4)

  - id: gawk-word-edge-in-interval
    rule: gawk.word-constraint
    pattern: '(\yco){2}'
    subject: 'cocoa'
    expect: nomatch

  - id: gawk-word-edge-in-interval-unicode
    rule: gawk.word-constraint
    locale: C.UTF-8
    pattern: '(\yco){2}'
    subject: 'cocoa'
    expect: nomatch

  # A later search of gsub() starts within the string, but must still see what lies before.
  - id: gawk-gsub-word-start-empty
    rule: gawk.word-constraint
    operation: replace-all
    pattern: '\<b*'
    replacement: 'X'
    subjects:
      'abc': 'Xabc'
      'ab bc': 'Xab Xc'

  - id: gawk-gsub-word-start
    rule: gawk.word-constraint
    operation: replace-all
    pattern: '\<a'
    replacement: 'X'
    subject: 'aa aa'
    result: 'Xa Xa'

  - id: gawk-gsub-word-end
    rule: gawk.word-constraint
    operation: replace-all
    pattern: '\>'
    replacement: 'X'
    subject: 'ab cd'
    result: 'abX cdX'

  - id: gawk-gsub-word-edge
    rule: gawk.word-constraint
    operation: replace-all
    pattern: '\y'
    replacement: '|'
    subject: 'ab cd'
    result: '|ab| |cd|'

  - id: gawk-gsub-not-edge
    rule: gawk.word-constraint
    operation: replace-all
    pattern: '\B'
    replacement: '-'
    subject: 'abc'
    result: 'a-b-c'

  # The buffer is the whole string, so these are ^ and $ again.
  - id: gawk-buffer-start
    rule: gawk.buffer-anchor
    pattern: '\`a'
    subjects:
      'aa': (0,1)
      "b\na": nomatch
      '`a': nomatch

  - id: gawk-buffer-end
    rule: gawk.buffer-anchor
    pattern: 'a\'''
    subjects:
      'aa': (1,2)
      "a\nb": nomatch
      'a''': nomatch

  - id: gawk-buffer-start-in-gsub
    rule: gawk.buffer-anchor
    operation: replace-all
    pattern: '\`a'
    replacement: 'X'
    subject: 'aaa'
    result: 'Xaa'

  # With --posix each of them is just its second character, and all of POSIX remains.
  - id: gawk-posix-classes
    rule: gawk.modes
    dialect: gawk-posix
    pattern: '\w\W\s\S'
    subjects:
      'wWsS': (0,4)
      'a- b': nomatch

  - id: gawk-posix-word-ends
    rule: gawk.modes
    dialect: gawk-posix
    pattern: '\<a\>'
    subjects:
      '<a>': (0,3)
      'a': nomatch

  - id: gawk-posix-word-edges
    rule: gawk.modes
    dialect: gawk-posix
    pattern: '\ya\B'
    subjects:
      'yaB': (0,3)
      'ab': nomatch

  - id: gawk-posix-buffer
    rule: gawk.modes
    dialect: gawk-posix
    pattern: '\`a\'''
    subjects:
      '`a''': (0,3)
      'a': nomatch

  - id: gawk-posix-interval
    rule: gawk.interval
    dialect: gawk-posix
    pattern: 'a{2}'
    subjects:
      'aaa': (0,2)
      'a{2}': nomatch

  - id: gawk-posix-class
    rule: gawk.class
    dialect: gawk-posix
    pattern: '[[:digit:]]'
    subject: 'a1'
    expect: (1,2)

  # The same goes for --traditional, which once lacked intervals and classes too.
  - id: gawk-traditional-classes
    rule: gawk.modes
    dialect: gawk-traditional
    pattern: '\w\W\s\S'
    subjects:
      'wWsS': (0,4)
      'a- b': nomatch

  - id: gawk-traditional-word-ends
    rule: gawk.modes
    dialect: gawk-traditional
    pattern: '\<a\>'
    subjects:
      '<a>': (0,3)
      'a': nomatch

  - id: gawk-traditional-word-edges
    rule: gawk.modes
    dialect: gawk-traditional
    pattern: '\ya\B'
    subjects:
      'yaB': (0,3)
      'ab': nomatch

  - id: gawk-traditional-buffer
    rule: gawk.modes
    dialect: gawk-traditional
    pattern: '\`a\'''
    subjects:
      '`a''': (0,3)
      'a': nomatch

  - id: gawk-traditional-interval
    rule: gawk.interval
    dialect: gawk-traditional
    pattern: 'a{2}'
    subject: 'aaa'
    expect: (0,2)

  - id: gawk-traditional-class
    rule: gawk.class
    dialect: gawk-traditional
    pattern: '[[:alpha:]]'
    subject: '1b'
    expect: (1,2)
