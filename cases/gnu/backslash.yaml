# GNU grep's manual, 3.3: the special backslash expressions. A word is a run of letters, digits and
# underscores.
format: 1
dialect: gnu-ere
cases:
  # The manual's examples.
  - id: gnu-separate-word
    rule: gnu.word-constraint
    pattern: '\brat\b'
    subjects:
      'rat': (0,3)
      'a rat.': (2,5)
      'crate': nomatch
      'rats': nomatch

  - id: gnu-inside-word
    rule: gnu.word-constraint
    pattern: '\Brat\B'
    subjects:
      'crate': (1,4)
      'furry rat': nomatch
      'rats': nomatch

  # The ends of the subject count as non-word characters.
  - id: gnu-word-start
    rule: gnu.word-constraint
    pattern: '\<a'
    subjects:
      'a': (0,1)
      'ba a': (3,4)
      '-a': (1,2)
      'ba': nomatch
      '_a': nomatch
      '1a': nomatch

  - id: gnu-word-end
    rule: gnu.word-constraint
    pattern: 'a\>'
    subjects:
      'a': (0,1)
      'ab a': (3,4)
      'a-': (0,1)
      'ab': nomatch
      'a_': nomatch
      'a1': nomatch

  - id: gnu-word-start-alone
    rule: gnu.word-constraint
    pattern: '\<'
    subjects:
      '  a': (2,2)
      '': nomatch
      '--': nomatch

  - id: gnu-word-end-alone
    rule: gnu.word-constraint
    pattern: '\>'
    subjects:
      'ab c': (2,2)
      '': nomatch
      '--': nomatch

  - id: gnu-edge-alone
    rule: gnu.word-constraint
    pattern: '\b'
    subjects:
      'a': (0,0)
      '-a': (1,1)
      '': nomatch
      '-': nomatch

  # `\b` is either edge, where `\<` and `\>` are each only one.
  - id: gnu-edge-before-non-word
    rule: gnu.word-constraint
    pattern: '\b-'
    subjects:
      'a-': (1,2)
      '-': nomatch
      '--': nomatch

  - id: gnu-start-before-non-word
    rule: gnu.word-constraint
    pattern: '\<-'
    subjects: ['a-', '-a']
    expect: nomatch

  - id: gnu-end-before-word
    rule: gnu.word-constraint
    pattern: '\>a'
    subjects: ['-a', 'aa']
    expect: nomatch

  # `\B` holds between two word characters, and between two others.
  - id: gnu-non-edge-in-word
    rule: gnu.word-constraint
    pattern: 'a\Bb'
    subject: 'ab'
    expect: (0,2)

  - id: gnu-non-edge-between-others
    rule: gnu.word-constraint
    pattern: '-\B-'
    subject: '--'
    expect: (0,2)

  - id: gnu-non-edge-at-edge
    rule: gnu.word-constraint
    pattern: 'a\B'
    subjects:
      'a': nomatch
      'a-': nomatch
      'a-ab': (2,3)

  # A constraint limits what a repetition may take.
  - id: gnu-edge-after-star
    rule: gnu.word-constraint
    pattern: 'a.*\b'
    subject: 'ab cd --'
    expect: (0,5)

  - id: gnu-non-edge-after-plus
    rule: gnu.word-constraint
    pattern: '\w+\B'
    subjects:
      'abc': (0,2)
      'a': nomatch

  - id: gnu-constraint-in-branch
    rule: gnu.word-constraint
    pattern: '(\<|x)a'
    subjects:
      'xa': (0,2)(0,1)
      '-a': (1,2)(1,1)
      'ya': nomatch

  - id: gnu-word-bre
    rule: gnu.word-constraint
    dialect: gnu-bre
    pattern: '\<is\>'
    subjects:
      'this is': (5,7)
      'island': nomatch

  - id: gnu-edges-bre
    rule: gnu.word-constraint
    dialect: gnu-bre
    pattern: '\ba*\B'
    subject: 'aaa'
    expect: (0,2)

  - id: gnu-word-utf8
    rule: gnu.word-constraint
    locale: C.UTF-8
    pattern: '\<ж'
    subjects:
      'aж ж': (3,4)
      'éж': nomatch

  # Later matches still see the character before them.
  - id: gnu-replace-word-starts
    rule: gnu.word-constraint
    operation: replace-all
    pattern: '\<.'
    replacement: 'X'
    subject: 'ab cd'
    result: 'Xb Xd'

  - id: gnu-replace-edges
    rule: gnu.word-constraint
    operation: replace-all
    pattern: '\b'
    replacement: '|'
    subject: 'ab cd'
    result: '|ab| |cd|'

  - id: gnu-all-word-starts
    rule: gnu.word-constraint
    operation: all
    pattern: '\<a'
    subject: 'aaa aa'
    result: ['a', 'a']

  # `\w` is `[_[:alnum:]]` and `\s` is `[[:space:]]`. The capitals are their opposites.
  - id: gnu-word-character
    rule: gnu.class-escape
    pattern: '\w'
    subjects:
      'a': (0,1)
      'Z': (0,1)
      '0': (0,1)
      '_': (0,1)
      '-': nomatch
      ' ': nomatch
      '\': nomatch

  - id: gnu-non-word-character
    rule: gnu.class-escape
    pattern: '\W'
    subjects:
      '-': (0,1)
      ' ': (0,1)
      'a': nomatch
      'W': nomatch
      '0': nomatch
      '_': nomatch
      '': nomatch

  - id: gnu-space
    rule: gnu.class-escape
    pattern: '\s'
    subjects:
      ' ': (0,1)
      "\t": (0,1)
      "\x0b": (0,1)
      "\x0c": (0,1)
      "\x0d": (0,1)
      's': nomatch
      '_': nomatch

  - id: gnu-non-space
    rule: gnu.class-escape
    pattern: '\S'
    subjects:
      'a': (0,1)
      '-': (0,1)
      ' ': nomatch
      "\t": nomatch
      '': nomatch

  - id: gnu-class-escapes-repeated
    rule: gnu.class-escape
    pattern: '(\w+)\s*(\W)'
    subject: 'a_1  ='
    expect: (0,6)(0,3)(5,6)

  - id: gnu-class-escapes-bre
    rule: gnu.class-escape
    dialect: gnu-bre
    pattern: '\w\{2\}\s\S'
    subject: 'abc d'
    expect: (1,5)

  - id: gnu-class-escape-icase
    rule: gnu.class-escape
    flags: [icase]
    pattern: '\W\S'
    subjects:
      'a-b': (1,3)
      'a  ': nomatch

  - id: gnu-word-character-utf8
    rule: gnu.class-escape
    locale: C.UTF-8
    pattern: '\w+'
    subject: '€éж1€'
    expect: (1,4)

  # They mean nothing in a list.
  - id: gnu-no-escapes-in-list
    rule: posix.bracket-special
    pattern: '[\s\<]'
    subjects:
      's': (0,1)
      '\': (0,1)
      '<': (0,1)
      ' ': nomatch

  - id: gnu-non-word-on-newline
    rule: gnu.nonword-newline
    flags: [newline]
    pattern: '\W'
    subject: "\n"
    expect: unspecified

  - id: gnu-escaped-brackets
    rule: gnu.escaped-closer
    pattern: '\[a\]'
    subjects:
      '[a]': (0,3)
      'a': nomatch

  - id: gnu-escaped-braces
    rule: gnu.escaped-closer
    pattern: 'a\{1\}'
    subjects:
      'a{1}': (0,4)
      'a': nomatch

  - id: gnu-escaped-bracket-bre
    rule: gnu.escaped-closer
    dialect: gnu-bre
    pattern: 'a\]'
    subjects:
      'a]': (0,2)
      'a\': nomatch

  # grep's manual leaves these two out, but they come from the same library and sed's manual has
  # them. Unlike `^` and `$`, they ignore newlines.
  - id: gnu-subject-start
    rule: gnu.buffer-anchor
    pattern: '\`a'
    subjects:
      'aa': (0,1)
      'ba': nomatch
      'b`a': nomatch

  - id: gnu-subject-end
    rule: gnu.buffer-anchor
    pattern: 'a\'''
    subjects:
      'aa': (1,2)
      'ab': nomatch
      'a''': nomatch

  - id: gnu-subject-start-newline
    rule: gnu.buffer-anchor
    flags: [newline]
    pattern: '\`a'
    subjects:
      "b\na": nomatch
      "a\na": (0,1)

  - id: gnu-subject-end-newline
    rule: gnu.buffer-anchor
    flags: [newline]
    pattern: 'a\'''
    subjects:
      "a\nb": nomatch
      "a\na": (2,3)

  - id: gnu-subject-ends-bre
    rule: gnu.buffer-anchor
    dialect: gnu-bre
    pattern: '\`a*\'''
    subjects:
      'aa': (0,2)
      'ab': nomatch
