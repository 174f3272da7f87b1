# Every example in the regexp chapter of gawk's manual, in the order of the text. Where gawk has
# changed since, the case expects today's answer and its rule carries a note.
format: 1
dialect: gawk
flags: [constant]
cases:
  # How to use regular expressions.
  - id: gawk-example-foo
    rule: gawk.usage
    pattern: 'foo'
    subjects:
      'foo': (0,3)
      'a food': (2,5)
      'fo o': nomatch

  - id: gawk-example-first-field
    rule: gawk.usage
    pattern: 'J'
    subjects:
      'Jan': match
      'Jun': match
      'Jul': match
      'Feb': nomatch

  - id: gawk-example-first-field-not
    rule: gawk.usage
    operation: not
    pattern: 'J'
    subjects:
      'Feb': true
      'Mar': true
      'Apr': true
      'May': true
      'Jan': false

  # Escape sequences. The first three are strings, here used as dynamic regexps.
  - id: gawk-example-quotes
    rule: gawk.escapes
    flags: [string]
    pattern: 'He said \"hi!\" to her.'
    subject: 'He said "hi!" to her.'
    expect: (0,21)

  - id: gawk-example-quote-and-backslash
    rule: gawk.escapes
    flags: [string]
    note: >-
      The string is a quote and a backslash; the full stop gives the backslash something to escape.
    pattern: '\"\\.'
    subjects:
      '".': (0,2)
      '"a': nomatch

  - id: gawk-example-stray-backslash
    rule: gawk.other-escape
    flags: [string]
    pattern: 'a\qc'
    subjects:
      'aqc': (0,3)
      'a\qc': nomatch

  - id: gawk-example-escape-character
    rule: gawk.escapes
    pattern: '\033'
    subject: "\x1b"
    expect: (0,1)

  - id: gawk-example-plus
    rule: gawk.other-escape
    pattern: 'a\+b'
    subjects:
      'a+b': (0,3)
      'aab': nomatch

  - id: gawk-example-octal-star
    rule: gawk.escaped-metacharacter
    pattern: 'a\52b'
    subjects:
      'aab': (0,3)
      'a*b': (2,3)

  - id: gawk-example-octal-star-traditional
    rule: gawk.escaped-metacharacter
    dialect: gawk-traditional
    pattern: 'a\52b'
    subjects:
      'a*b': (0,3)
      'aab': nomatch

  - id: gawk-example-escaped-star
    rule: gawk.other-escape
    dialect: gawk-traditional
    pattern: 'a\*b'
    subjects:
      'a*b': (0,3)
      'aab': nomatch

  # The operators.
  - id: gawk-example-dollar
    rule: gawk.other-escape
    pattern: '\$'
    subject: 'a$'
    expect: (1,2)

  - id: gawk-example-chapter
    rule: gawk.anchor
    pattern: '^@chapter'
    subjects:
      '@chapter One': (0,8)
      'see @chapter': nomatch

  - id: gawk-example-caret-within
    rule: gawk.anchor
    pattern: '^L'
    subject: "line1\nLINE 2"
    expect: nomatch

  - id: gawk-example-ends-with-p
    rule: gawk.anchor
    pattern: 'p$'
    subjects:
      'stop': (3,4)
      'pot': nomatch

  - id: gawk-example-dollar-within
    rule: gawk.anchor
    pattern: '1$'
    subject: "line1\nLINE 2"
    expect: nomatch

  - id: gawk-example-any-then-p
    rule: gawk.dot
    pattern: '.P'
    subjects:
      'UP': (0,2)
      'P': nomatch

  - id: gawk-example-three-characters
    rule: gawk.dot
    pattern: 'U.A'
    subjects:
      'USA': (0,3)
      'UA': nomatch

  - id: gawk-example-list
    rule: gawk.bracket
    pattern: '[MVX]'
    subjects:
      'M': (0,1)
      'V': (0,1)
      'X': (0,1)
      'W': nomatch

  - id: gawk-example-digit
    rule: gawk.bracket
    pattern: '[0-9]'
    subject: 'a7'
    expect: (1,2)

  - id: gawk-example-alphanumeric-ranges
    rule: gawk.bracket
    pattern: '[A-Za-z0-9]'
    subjects:
      'Q': (0,1)
      'q': (0,1)
      '5': (0,1)
      '_': nomatch

  - id: gawk-example-escaped-bracket
    rule: gawk.bracket
    pattern: '[d\]]+'
    subject: '\d]'
    expect: (1,3)

  - id: gawk-example-alphanumeric-ranges-miss
    rule: gawk.bracket
    locale: C.UTF-8
    pattern: '[A-Za-z0-9]'
    subject: 'é'
    expect: nomatch

  - id: gawk-example-alphanumeric-class
    rule: gawk.class
    locale: C.UTF-8
    pattern: '[[:alnum:]]'
    subjects:
      'é': (0,1)
      '5': (0,1)
      '_': nomatch

  - id: gawk-example-printable-not-visible
    rule: gawk.class
    pattern: '[[:print:]][[:graph:]]'
    subjects:
      ' a': (0,2)
      'a ': nomatch

  - id: gawk-example-collating-symbol
    rule: gawk.collating
    note: The text supposes that ch is an element, and in this locale it is not.
    pattern: '[[.ch.]]'
    subject: 'ch'
    expect: error ECOLLATE

  - id: gawk-example-two-characters
    rule: gawk.bracket
    pattern: '[ch]'
    subjects:
      'ch': (0,1)
      'h': (0,1)

  - id: gawk-example-equivalence-list
    rule: gawk.collating
    pattern: '[[=e`e=]]'
    subject: 'e'
    expect: error ECOLLATE

  - id: gawk-example-not-digit
    rule: gawk.bracket-negated
    pattern: '[^0-9]'
    subjects:
      '1a': (1,2)
      '12': nomatch

  - id: gawk-example-p-or-digit
    rule: gawk.alternation
    pattern: '^P|[0-9]'
    subjects:
      'Pa': (0,1)
      'a1': (1,2)
      'aP': nomatch

  - id: gawk-example-texinfo
    rule: gawk.alternation
    pattern: '@(samp|code)\{[^}]+\}'
    subjects:
      '@code{foo}': (0,10)(1,5)
      '@samp{bar}': (0,10)(1,5)
      '@var{x}': nomatch

  - id: gawk-example-star
    rule: gawk.repetition
    pattern: 'ph*'
    subjects:
      'phhh': (0,4)
      'p': (0,1)

  - id: gawk-example-lisp-star
    rule: gawk.repetition
    pattern: '\(c[ad][ad]*r x\)'
    subjects:
      '(car x)': (0,7)
      '(cdr x)': (0,7)
      '(cadr x)': (0,8)
      '(cr x)': nomatch

  - id: gawk-example-plus-why
    rule: gawk.repetition
    pattern: 'wh+y'
    subjects:
      'why': (0,3)
      'whhy': (0,4)
      'wy': nomatch

  - id: gawk-example-star-why
    rule: gawk.repetition
    pattern: 'wh*y'
    subjects:
      'why': (0,3)
      'whhy': (0,4)
      'wy': (0,2)

  - id: gawk-example-lisp-plus
    rule: gawk.repetition
    pattern: '\(c[ad]+r x\)'
    subjects:
      '(car x)': (0,7)
      '(cdr x)': (0,7)
      '(cadr x)': (0,8)
      '(cr x)': nomatch

  - id: gawk-example-optional
    rule: gawk.repetition
    pattern: 'fe?d'
    subjects:
      'fed': (0,3)
      'fd': (0,2)
      'feed': nomatch

  - id: gawk-example-interval-exact
    rule: gawk.interval
    pattern: 'wh{3}y'
    subject: 'whhhy'
    expect: (0,5)

  - id: gawk-example-interval-exact-misses
    rule: gawk.interval
    pattern: 'wh{3}y'
    subjects:
      'why': nomatch
      'whhhhy': nomatch

  - id: gawk-example-interval-range
    rule: gawk.interval
    pattern: 'wh{3,5}y'
    subjects:
      'whhy': nomatch
      'whhhy': (0,5)
      'whhhhy': (0,6)
      'whhhhhy': (0,7)
      'whhhhhhy': nomatch

  - id: gawk-example-interval-least
    rule: gawk.interval
    pattern: 'wh{2,}y'
    subjects:
      'why': nomatch
      'whhy': (0,4)
      'whhhy': (0,5)

  # The operators that only gawk has.
  - id: gawk-example-word-spelled-out
    rule: gawk.class
    pattern: '[[:alnum:]_]+'
    subject: '-a_1-'
    expect: (1,4)

  - id: gawk-example-non-word-spelled-out
    rule: gawk.class
    pattern: '[^[:alnum:]_]'
    subject: 'a_1-'
    expect: (3,4)

  - id: gawk-example-word-start
    rule: gawk.word-constraint
    pattern: '\<away'
    subjects:
      'away': (0,4)
      'stowaway': nomatch

  - id: gawk-example-word-end
    rule: gawk.word-constraint
    pattern: 'stow\>'
    subjects:
      'stow': (0,4)
      'stowaway': nomatch

  - id: gawk-example-word-edges
    rule: gawk.word-constraint
    pattern: '\yballs?\y'
    subjects:
      'ball': (0,4)
      'two balls': (4,9)
      'football': nomatch
      'ballsy': nomatch

  - id: gawk-example-within-word
    rule: gawk.word-constraint
    pattern: '\Brat\B'
    subjects:
      'crate': (1,4)
      'dirty rat': nomatch

  - id: gawk-example-posix-letter
    rule: gawk.modes
    dialect: gawk-posix
    pattern: '\w'
    subject: 'aw'
    expect: (1,2)

  # Case.
  - id: gawk-example-case-matters
    rule: gawk.ignorecase
    pattern: 'w'
    subjects:
      'w': (0,1)
      'W': nomatch

  - id: gawk-example-both-cases
    rule: gawk.ignorecase
    pattern: '[Ww]'
    subjects:
      'w': (0,1)
      'W': (0,1)

  - id: gawk-example-ignorecase-off
    rule: gawk.ignorecase
    pattern: 'ab'
    subject: 'aB'
    expect: nomatch

  - id: gawk-example-ignorecase-on
    rule: gawk.ignorecase
    flags: [constant, icase]
    pattern: 'ab'
    subject: 'aB'
    expect: (0,2)

  # How much text matches, and dynamic regexps.
  - id: gawk-example-all-four
    rule: gawk.leftmost-longest
    operation: replace
    pattern: 'a+'
    replacement: '<A>'
    subject: 'aaaabcd'
    result: '<A>bcd'

  - id: gawk-example-identifier
    rule: gawk.dynamic
    flags: [string]
    pattern: '[A-Za-z_][A-Za-z_0-9]+'
    subjects:
      '1 + x_2': (4,7)
      'x': nomatch

  - id: gawk-example-star-constant
    rule: gawk.dynamic
    pattern: '\*'
    subject: 'a*'
    expect: (1,2)

  - id: gawk-example-star-string
    rule: gawk.dynamic
    flags: [string]
    pattern: '\\*'
    subject: 'a*'
    expect: (1,2)
