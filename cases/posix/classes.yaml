# XBD 9.3.5 and 7.3.1: the twelve classes in the POSIX locale. Each is tried on its first and last
# members and on their neighbours in ASCII.
format: 1
dialect: ere
cases:
  - id: class-alnum
    rule: posix.class
    pattern: '[[:alnum:]]'
    subjects:
      '0': (0,1)
      '9': (0,1)
      'A': (0,1)
      'Z': (0,1)
      'a': (0,1)
      'z': (0,1)
      '/': nomatch
      ':': nomatch
      '@': nomatch
      '[': nomatch
      '`': nomatch
      '{': nomatch
      '_': nomatch

  - id: class-alpha
    rule: posix.class
    pattern: '[[:alpha:]]'
    subjects:
      'A': (0,1)
      'Z': (0,1)
      'a': (0,1)
      'z': (0,1)
      '@': nomatch
      '[': nomatch
      '`': nomatch
      '{': nomatch
      '0': nomatch
      '_': nomatch

  - id: class-blank
    rule: posix.class
    pattern: '[[:blank:]]'
    subjects:
      ' ': (0,1)
      "\t": (0,1)
      "\n": nomatch
      "\x0b": nomatch
      "\x0c": nomatch
      "\x0d": nomatch
      '!': nomatch

  - id: class-cntrl
    rule: posix.class
    pattern: '[[:cntrl:]]'
    subjects:
      "\x01": (0,1)
      "\t": (0,1)
      "\x1f": (0,1)
      "\x7f": (0,1)
      ' ': nomatch
      '~': nomatch

  - id: class-digit
    rule: posix.class
    pattern: '[[:digit:]]'
    subjects:
      '0': (0,1)
      '9': (0,1)
      '/': nomatch
      ':': nomatch
      'a': nomatch

  - id: class-graph
    rule: posix.class
    pattern: '[[:graph:]]'
    subjects:
      '!': (0,1)
      '0': (0,1)
      'a': (0,1)
      '~': (0,1)
      ' ': nomatch
      "\t": nomatch
      "\x7f": nomatch

  - id: class-lower
    rule: posix.class
    pattern: '[[:lower:]]'
    subjects:
      'a': (0,1)
      'z': (0,1)
      '`': nomatch
      '{': nomatch
      'A': nomatch

  - id: class-print
    rule: posix.class
    pattern: '[[:print:]]'
    subjects:
      ' ': (0,1)
      '!': (0,1)
      'a': (0,1)
      '~': (0,1)
      "\t": nomatch
      "\x1f": nomatch
      "\x7f": nomatch

  - id: class-punct
    rule: posix.class
    pattern: '[[:punct:]]'
    subjects:
      '!': (0,1)
      '/': (0,1)
      ':': (0,1)
      '@': (0,1)
      '[': (0,1)
      '`': (0,1)
      '{': (0,1)
      '~': (0,1)
      ' ': nomatch
      '0': nomatch
      'A': nomatch
      'z': nomatch
      "\x7f": nomatch

  - id: class-space
    rule: posix.class
    pattern: '[[:space:]]'
    subjects:
      ' ': (0,1)
      "\t": (0,1)
      "\n": (0,1)
      "\x0b": (0,1)
      "\x0c": (0,1)
      "\x0d": (0,1)
      "\x08": nomatch
      "\x0e": nomatch
      "\x1c": nomatch
      '!': nomatch

  - id: class-upper
    rule: posix.class
    pattern: '[[:upper:]]'
    subjects:
      'A': (0,1)
      'Z': (0,1)
      '@': nomatch
      '[': nomatch
      'a': nomatch

  - id: class-xdigit
    rule: posix.class
    pattern: '[[:xdigit:]]'
    subjects:
      '0': (0,1)
      '9': (0,1)
      'A': (0,1)
      'F': (0,1)
      'a': (0,1)
      'f': (0,1)
      'G': nomatch
      'g': nomatch
      'x': nomatch

  # Punctuation includes the characters that Unicode calls symbols.
  - id: class-punct-symbols
    rule: posix.class
    pattern: '[[:punct:]]+'
    subject: '$+<=>^`|~_'
    expect: (0,10)

  # No byte above ASCII is a letter or a digit here.
  - id: class-high-bytes
    rule: posix.class
    pattern: '[[:alnum:]]'
    subjects: ['é', 'É', '²']
    expect: nomatch

  # A class is one member of a list like any other.
  - id: ere-class-with-others
    rule: posix.class
    pattern: '[x[:digit:]_]*'
    subjects:
      'x1_2y': (0,4)
      ':': (0,0)

  - id: bre-class-with-others
    rule: posix.class
    dialect: bre
    pattern: '[x[:digit:]_]*'
    subjects:
      'x1_2y': (0,4)
      ':': (0,0)

  - id: class-two
    rule: posix.class
    pattern: '[[:upper:][:digit:]]+'
    subject: 'aB1c'
    expect: (1,3)

  - id: ere-class-negated
    rule: posix.class
    pattern: '[^[:alpha:]]'
    subjects:
      'ab1': (2,3)
      'ab': nomatch
      ':': (0,1)

  - id: bre-class-negated
    rule: posix.class
    dialect: bre
    pattern: '[^[:alpha:]]'
    subjects:
      'ab1': (2,3)
      'ab': nomatch
      ':': (0,1)

  - id: class-two-negated
    rule: posix.class
    pattern: '[^[:alpha:][:space:]]'
    subjects:
      'a 1': (2,3)
      'a b': nomatch

  - id: class-name-is-not-a-list
    rule: posix.class
    pattern: '[[:digit:]]'
    subjects: ['d', '[', ']']
    expect: nomatch

  - id: class-identifier
    rule: posix.class
    pattern: '[[:alpha:]_][[:alnum:]_]*'
    subjects:
      '1 _a1-': (2,5)
      '12': nomatch
