# XBD 9.3.1 to 9.3.4 and 9.4.1 to 9.4.4: the expressions that match one character, brackets apart.
format: 1
dialect: ere
cases:
  # An ordinary character matches itself, in the case in which it is written.
  - id: ere-letter
    rule: posix.literal
    pattern: 'a'
    subjects:
      'a': (0,1)
      'ba': (1,2)
      'A': nomatch
      '': nomatch

  - id: bre-letter
    rule: posix.literal
    dialect: bre
    pattern: 'a'
    subjects:
      'a': (0,1)
      'ba': (1,2)
      'A': nomatch
      '': nomatch

  - id: ere-digits
    rule: posix.literal
    pattern: '10'
    subjects:
      '2010': (2,4)
      '1 0': nomatch

  - id: bre-digits
    rule: posix.literal
    dialect: bre
    pattern: '10'
    subjects:
      '2010': (2,4)
      '1 0': nomatch

  - id: ere-ordinary-punctuation
    rule: posix.literal
    pattern: '!"#%&'',-/:;<=>@_`~'
    subjects:
      '!"#%&'',-/:;<=>@_`~': (0,18)
      '!"#%&'',-/:;<=>@_`': nomatch

  - id: bre-ordinary-punctuation
    rule: posix.literal
    dialect: bre
    pattern: '!"#%&'',-/:;<=>@_`~'
    subjects:
      '!"#%&'',-/:;<=>@_`~': (0,18)
      '!"#%&'',-/:;<=>@_`': nomatch

  - id: ere-spaces-count
    rule: posix.literal
    pattern: 'a b'
    subjects:
      'a b': (0,3)
      'ab': nomatch
      'a  b': nomatch
      "a\tb": nomatch

  - id: ere-control-characters
    rule: posix.literal
    pattern: "\x01\t\x7f"
    subjects:
      "a\x01\t\x7f": (1,4)
      "\x01 \x7f": nomatch

  - id: ere-leading-hyphen
    rule: posix.literal
    pattern: '-v'
    subjects:
      'a -v': (2,4)
      'v': nomatch

  # Only the opening bracket and brace are special.
  - id: ere-closing-bracket
    rule: posix.literal
    pattern: 'a]'
    subjects:
      'a]': (0,2)
      'a': nomatch

  - id: bre-closing-bracket
    rule: posix.literal
    dialect: bre
    pattern: 'a]'
    subjects:
      'a]': (0,2)
      'a': nomatch

  - id: ere-closing-brace
    rule: posix.literal
    pattern: 'a}'
    subjects:
      'a}': (0,2)
      'a': nomatch

  # In the POSIX locale every byte is a character.
  - id: ere-high-byte
    rule: posix.literal
    pattern: 'é'
    subjects:
      'café': (3,4)
      'É': nomatch
      'e': nomatch

  - id: bre-high-byte
    rule: posix.literal
    dialect: bre
    pattern: 'é'
    subjects:
      'café': (3,4)
      'É': nomatch
      'e': nomatch

  # A backslash makes a special character ordinary.
  - id: ere-escaped-dot
    rule: posix.escaped-special
    pattern: 'a\.c'
    subjects:
      'a.c': (0,3)
      'abc': nomatch

  - id: bre-escaped-dot
    rule: posix.escaped-special
    dialect: bre
    pattern: 'a\.c'
    subjects:
      'a.c': (0,3)
      'abc': nomatch

  - id: ere-escaped-star
    rule: posix.escaped-special
    pattern: 'a\*'
    subjects:
      'a*': (0,2)
      'aa': nomatch

  - id: bre-escaped-star
    rule: posix.escaped-special
    dialect: bre
    pattern: 'a\*'
    subjects:
      'a*': (0,2)
      'aa': nomatch

  - id: ere-escaped-bracket
    rule: posix.escaped-special
    pattern: '\[a]'
    subjects:
      '[a]': (0,3)
      'a': nomatch

  - id: bre-escaped-bracket
    rule: posix.escaped-special
    dialect: bre
    pattern: '\[a]'
    subjects:
      '[a]': (0,3)
      'a': nomatch

  - id: ere-escaped-backslash
    rule: posix.escaped-special
    pattern: 'a\\b'
    subjects:
      'a\b': (0,3)
      'ab': nomatch
      'a\\b': nomatch

  - id: bre-escaped-backslash
    rule: posix.escaped-special
    dialect: bre
    pattern: 'a\\b'
    subjects:
      'a\b': (0,3)
      'ab': nomatch
      'a\\b': nomatch

  - id: ere-escaped-caret
    rule: posix.escaped-special
    pattern: '\^a'
    subjects:
      'b^a': (1,3)
      'a': nomatch

  - id: bre-escaped-caret
    rule: posix.escaped-special
    dialect: bre
    pattern: '\^a'
    subjects:
      'b^a': (1,3)
      'a': nomatch

  - id: ere-escaped-dollar
    rule: posix.escaped-special
    pattern: 'a\$'
    subjects:
      'a$b': (0,2)
      'a': nomatch

  - id: bre-escaped-dollar
    rule: posix.escaped-special
    dialect: bre
    pattern: 'a\$'
    subjects:
      'a$b': (0,2)
      'a': nomatch

  - id: ere-escaped-parens
    rule: posix.escaped-special
    pattern: '\(a\)'
    subjects:
      '(a)': (0,3)
      'a': nomatch

  - id: ere-escaped-plus
    rule: posix.escaped-special
    pattern: 'a\+'
    subjects:
      'a+': (0,2)
      'aa': nomatch

  - id: ere-escaped-question
    rule: posix.escaped-special
    pattern: 'a\?'
    subjects:
      'a?': (0,2)
      'a': nomatch

  - id: ere-escaped-brace
    rule: posix.escaped-special
    pattern: 'a\{2}'
    subjects:
      'a{2}': (0,4)
      'aa': nomatch

  - id: ere-escaped-bar
    rule: posix.escaped-special
    pattern: 'a\|b'
    subjects:
      'a|b': (0,3)
      'a': nomatch
      'b': nomatch

  # The pair is one atom, and an escaped backslash escapes nothing further.
  - id: ere-escape-is-an-atom
    rule: posix.escaped-special
    pattern: 'a\**b'
    subjects:
      'a**b': (0,4)
      'ab': (0,2)
      'a\b': nomatch

  - id: bre-escape-is-an-atom
    rule: posix.escaped-special
    dialect: bre
    pattern: 'a\**b'
    subjects:
      'a**b': (0,4)
      'ab': (0,2)
      'a\b': nomatch

  - id: ere-backslash-then-star
    rule: posix.escaped-special
    pattern: 'a\\*b'
    subjects:
      'a\\b': (0,4)
      'ab': (0,2)
      'a*b': nomatch

  - id: bre-backslash-then-star
    rule: posix.escaped-special
    dialect: bre
    pattern: 'a\\*b'
    subjects:
      'a\\b': (0,4)
      'ab': (0,2)
      'a*b': nomatch

  - id: ere-backslash-then-dot
    rule: posix.escaped-special
    pattern: '\\.'
    subjects:
      '\x': (0,2)
      '.': nomatch

  - id: bre-backslash-then-digit
    rule: posix.escaped-special
    dialect: bre
    pattern: '\(a\)\\1'
    subjects:
      'a\1': (0,3)(0,1)
      'aa': nomatch

  # In an ERE, `)` is special only when it closes a group.
  - id: ere-lone-paren
    rule: posix.lone-paren
    pattern: 'a)'
    subjects:
      'a)': (0,2)
      'a': nomatch

  - id: ere-lone-paren-first
    rule: posix.lone-paren
    pattern: ')a'
    subjects:
      ')a': (0,2)
      'a': nomatch

  - id: ere-lone-paren-after-group
    rule: posix.lone-paren
    pattern: '(a))'
    subjects:
      'a)': (0,2)(0,1)
      'a': nomatch

  - id: ere-lone-paren-repeated
    rule: posix.lone-paren
    pattern: 'a)+'
    subject: 'a))'
    expect: (0,3)

  # A BRE has fewer special characters.
  - id: bre-plain-plus
    rule: posix.bre-ordinary
    dialect: bre
    pattern: 'a+'
    subjects:
      'a+': (0,2)
      'aa': nomatch

  - id: bre-plain-question
    rule: posix.bre-ordinary
    dialect: bre
    pattern: 'ab?'
    subjects:
      'ab?': (0,3)
      'a': nomatch
      'ab': nomatch

  - id: bre-plain-bar
    rule: posix.bre-ordinary
    dialect: bre
    pattern: 'a|b'
    subjects:
      'a|b': (0,3)
      'a': nomatch
      'b': nomatch

  - id: bre-plain-parens
    rule: posix.bre-ordinary
    dialect: bre
    pattern: '(a)'
    subjects:
      '(a)': (0,3)
      'a': nomatch

  - id: bre-plain-braces
    rule: posix.bre-ordinary
    dialect: bre
    pattern: 'a{2}'
    subjects:
      'a{2}': (0,4)
      'aa': nomatch

  - id: bre-plain-unbalanced
    rule: posix.bre-ordinary
    dialect: bre
    pattern: '({'
    subject: '({'
    expect: (0,2)

  - id: bre-plain-repeated
    rule: posix.bre-ordinary
    dialect: bre
    pattern: 'a+*'
    subjects:
      'a++': (0,3)
      'aa': (0,1)

  - id: bre-plain-paren-then-star
    rule: posix.bre-ordinary
    dialect: bre
    pattern: '(*a'
    subjects:
      '((a': (0,3)
      '*a': (1,2)

  # Its `*` is ordinary where there is nothing to repeat.
  - id: bre-star-first
    rule: posix.bre-leading-star
    dialect: bre
    pattern: '*a'
    subjects:
      '*a': (0,2)
      'a': nomatch

  - id: bre-star-alone
    rule: posix.bre-leading-star
    dialect: bre
    pattern: '*'
    subjects:
      'a*': (1,2)
      'a': nomatch

  - id: bre-star-after-anchor
    rule: posix.bre-leading-star
    dialect: bre
    pattern: '^*a'
    subjects:
      '*a': (0,2)
      'a': nomatch
      'b*a': nomatch

  - id: bre-star-first-in-group
    rule: posix.bre-leading-star
    dialect: bre
    pattern: 'a\(*b\)'
    subjects:
      'a*b': (0,3)(1,3)
      'ab': nomatch

  - id: bre-star-repeats-star
    rule: posix.bre-leading-star
    dialect: bre
    pattern: '**a'
    subjects:
      '**a': (0,3)
      'a': (0,1)

  - id: bre-star-after-plain-caret
    rule: posix.bre-leading-star
    dialect: bre
    pattern: 'a^*b'
    subjects:
      'a^^b': (0,4)
      'ab': (0,2)
      'a^*b': nomatch

  # A period matches exactly one character, whichever it is.
  - id: ere-dot
    rule: posix.dot
    pattern: 'a.c'
    subjects:
      'abc': (0,3)
      'a.c': (0,3)
      'a c': (0,3)
      'ac': nomatch
      'abbc': nomatch

  - id: bre-dot
    rule: posix.dot
    dialect: bre
    pattern: 'a.c'
    subjects:
      'abc': (0,3)
      'a.c': (0,3)
      'a c': (0,3)
      'ac': nomatch
      'abbc': nomatch

  - id: ere-dot-needs-a-character
    rule: posix.dot
    pattern: '.'
    subjects:
      '': nomatch
      'xy': (0,1)

  - id: ere-dot-unprintable
    rule: posix.dot
    pattern: '^.$'
    subjects: ["\t", "\x01", "\x0d", "\x7f"]
    expect: (0,1)

  - id: ere-dot-high-byte
    rule: posix.dot
    pattern: '^.$'
    subjects:
      "\x80": (0,1)
      'ÿ': (0,1)
      'Ã©': nomatch

  - id: bre-dot-high-byte
    rule: posix.dot
    dialect: bre
    pattern: '^.$'
    subjects:
      "\x80": (0,1)
      'ÿ': (0,1)
      'Ã©': nomatch

  - id: ere-three-dots
    rule: posix.dot
    pattern: '...'
    subjects:
      'ab': nomatch
      'abcd': (0,3)
