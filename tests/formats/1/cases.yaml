format: 1
dialect: ere
cases:
  - id: twice
    rule: mine.twice
    note: An interval.
    pattern: '(a){2}'
    subjects:
      'aa': (0,2)(1,2)
      'a': nomatch

  - id: accent
    flags: [icase]
    locale: C.UTF-8
    pattern: 'é'
    subject: "\nÉ"
    expect: (1,2)

  - id: unclosed
    pattern: '(a'
    expect: error EPAREN

  - id: swap
    dialect: pg-are
    operation: replace-all
    pattern: 'b(.)'
    replacement: '\1b'
    subject: baby
    result: abyb
