format: 1
cases:
  - id: no-intervals
    rule: posix.interval
    note: 'awk:mawk gave nomatch.'
    dialect: awk
    pattern: 'a{0}'
    subject: ''
    expect: (0,0)
