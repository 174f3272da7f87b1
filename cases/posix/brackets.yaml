# XBD 9.3.5: lists, ranges and symbols in the POSIX locale. A BRE and an ERE share these rules.
format: 1
dialect: ere
cases:
  # A list matches one character, any of those in it.
  - id: ere-list
    rule: posix.bracket
    pattern: '[abc]'
    subjects:
      'a': (0,1)
      'xb': (1,2)
      'cab': (0,1)
      'd': nomatch
      'A': nomatch
      '': nomatch

  - id: bre-list
    rule: posix.bracket
    dialect: bre
    pattern: '[abc]'
    subjects:
      'a': (0,1)
      'xb': (1,2)
      'cab': (0,1)
      'd': nomatch
      'A': nomatch
      '': nomatch

  - id: ere-list-of-one
    rule: posix.bracket
    pattern: 'a[b]c'
    subjects:
      'abc': (0,3)
      'ac': nomatch
      'a[b]c': nomatch

  - id: ere-list-duplicates
    rule: posix.bracket
    pattern: '^[aaba]$'
    subjects:
      'a': (0,1)
      'b': (0,1)
      'aa': nomatch

  - id: ere-lists-in-a-row
    rule: posix.bracket
    pattern: '[ab][cd]'
    subjects:
      'ad': (0,2)
      'bc': (0,2)
      'ab': nomatch
      'ca': nomatch

  - id: ere-list-repeated
    rule: posix.bracket
    pattern: '[ab]+'
    subject: 'cabbac'
    expect: (1,5)

  - id: ere-list-high-byte
    rule: posix.bracket
    pattern: '[éÿ]'
    subjects:
      'é': (0,1)
      'ÿ': (0,1)
      'è': nomatch
      'i': nomatch

  # After `^` it matches one character that is not in it, but there has to be a character.
  - id: ere-negated-list
    rule: posix.bracket-negated
    pattern: '[^abc]'
    subjects:
      'd': (0,1)
      'abcd': (3,4)
      'A': (0,1)
      'cab': nomatch
      '': nomatch

  - id: bre-negated-list
    rule: posix.bracket-negated
    dialect: bre
    pattern: '[^abc]'
    subjects:
      'd': (0,1)
      'abcd': (3,4)
      'A': (0,1)
      'cab': nomatch
      '': nomatch

  - id: ere-negated-needs-a-character
    rule: posix.bracket-negated
    pattern: 'a[^b]'
    subjects:
      'a': nomatch
      'ab': nomatch
      'ac': (0,2)

  - id: ere-negated-range
    rule: posix.bracket-negated
    pattern: '[^a-c]'
    subjects:
      'abcd': (3,4)
      '-': (0,1)
      'b': nomatch

  - id: ere-negated-mixture
    rule: posix.bracket-negated
    pattern: '[^x0-9[:upper:]]'
    subjects:
      'x5Qy': (3,4)
      'x5Q': nomatch

  - id: ere-negating-caret-not-a-member
    rule: posix.bracket-negated
    pattern: '[^a]'
    subject: '^'
    expect: (0,1)

  - id: ere-negated-caret
    rule: posix.bracket-negated
    pattern: '[^^]'
    subjects:
      '^a': (1,2)
      '^': nomatch

  - id: bre-negated-caret
    rule: posix.bracket-negated
    dialect: bre
    pattern: '[^^]'
    subjects:
      '^a': (1,2)
      '^': nomatch

  - id: ere-negated-high-byte
    rule: posix.bracket-negated
    pattern: '[^a]'
    subjects: ["\x80", 'ÿ']
    expect: (0,1)

  # Special characters are ordinary in a list.
  - id: ere-list-of-specials
    rule: posix.bracket-special
    pattern: '[.*$]'
    subjects:
      '.': (0,1)
      '*': (0,1)
      '$': (0,1)
      'a': nomatch

  - id: bre-list-of-specials
    rule: posix.bracket-special
    dialect: bre
    pattern: '[.*$]'
    subjects:
      '.': (0,1)
      '*': (0,1)
      '$': (0,1)
      'a': nomatch

  - id: ere-list-of-operators
    rule: posix.bracket-special
    pattern: '^[(|)+?{}]+$'
    subjects:
      '(|)+?{}': (0,7)
      'a': nomatch

  - id: ere-caret-not-first
    rule: posix.bracket-special
    pattern: '[a^]'
    subjects:
      '^': (0,1)
      'a': (0,1)
      'b': nomatch

  - id: bre-caret-not-first
    rule: posix.bracket-special
    dialect: bre
    pattern: '[a^]'
    subjects:
      '^': (0,1)
      'a': (0,1)
      'b': nomatch

  - id: ere-open-bracket-in-list
    rule: posix.bracket-special
    pattern: '[[]'
    subjects:
      '[': (0,1)
      ']': nomatch

  - id: bre-open-bracket-in-list
    rule: posix.bracket-special
    dialect: bre
    pattern: '[[]'
    subjects:
      '[': (0,1)
      ']': nomatch

  - id: ere-open-bracket-then-letter
    rule: posix.bracket-special
    pattern: '[[a]'
    subjects:
      '[': (0,1)
      'a': (0,1)
      ']': nomatch

  - id: ere-colon-without-bracket
    rule: posix.bracket-special
    pattern: '[a:.=]'
    subjects:
      ':': (0,1)
      '.': (0,1)
      '=': (0,1)
      'b': nomatch

  - id: ere-paren-in-list-in-group
    rule: posix.bracket-special
    pattern: '([)])'
    subject: ')'
    expect: (0,1)(0,1)

  # So is the backslash, which can neither escape nor be escaped.
  - id: ere-backslash-in-list
    rule: posix.bracket-special
    pattern: '[\]'
    subjects:
      '\': (0,1)
      ']': nomatch

  - id: bre-backslash-in-list
    rule: posix.bracket-special
    dialect: bre
    pattern: '[\]'
    subjects:
      '\': (0,1)
      ']': nomatch

  - id: ere-backslash-n-in-list
    rule: posix.bracket-special
    pattern: '[\n]'
    subjects:
      '\': (0,1)
      'n': (0,1)
      "\n": nomatch

  - id: bre-backslash-n-in-list
    rule: posix.bracket-special
    dialect: bre
    pattern: '[\n]'
    subjects:
      '\': (0,1)
      'n': (0,1)
      "\n": nomatch

  - id: ere-backslash-does-not-quote-bracket
    rule: posix.bracket-special
    pattern: '[d\]]'
    subjects:
      'd]': (0,2)
      '\]': (0,2)
      'd': nomatch
      ']': nomatch

  - id: ere-backslash-does-not-quote-hyphen
    rule: posix.bracket-special
    pattern: '[a\-z]'
    subjects:
      '\': (0,1)
      '^': (0,1)
      'm': (0,1)
      '-': nomatch

  - id: ere-backslash-w-in-list
    rule: posix.bracket-special
    pattern: '[\w]'
    subjects:
      'w': (0,1)
      '\': (0,1)
      'a': nomatch

  - id: bre-no-backref-in-list
    rule: posix.bracket-special
    dialect: bre
    pattern: '\(a\)[\1]'
    subjects:
      'a1': (0,2)(0,1)
      'a\': (0,2)(0,1)
      'aa': nomatch

  # A `]` is a member if it comes first, after any `^`. Elsewhere it ends the list.
  - id: ere-close-bracket-first
    rule: posix.bracket-special
    pattern: '[]a]'
    subjects:
      ']': (0,1)
      'a': (0,1)
      'b': nomatch

  - id: bre-close-bracket-first
    rule: posix.bracket-special
    dialect: bre
    pattern: '[]a]'
    subjects:
      ']': (0,1)
      'a': (0,1)
      'b': nomatch

  - id: ere-close-bracket-alone
    rule: posix.bracket-special
    pattern: '[]]'
    subjects:
      ']': (0,1)
      '[': nomatch

  - id: ere-close-bracket-after-caret
    rule: posix.bracket-special
    pattern: '[^]a]'
    subjects:
      'b': (0,1)
      ']': nomatch
      'a': nomatch

  - id: bre-close-bracket-after-caret
    rule: posix.bracket-special
    dialect: bre
    pattern: '[^]a]'
    subjects:
      'b': (0,1)
      ']': nomatch
      'a': nomatch

  - id: ere-close-bracket-later
    rule: posix.bracket-special
    pattern: '[a]b]'
    subjects:
      'ab]': (0,3)
      'b': nomatch
      ']': nomatch

  - id: ere-both-brackets
    rule: posix.bracket-special
    pattern: '[][]'
    subjects:
      '[': (0,1)
      ']': (0,1)
      'a': nomatch

  # A hyphen is itself when it is first or last, or ends a range.
  - id: ere-hyphen-first
    rule: posix.bracket-hyphen
    pattern: '[-ac]'
    subjects:
      '-': (0,1)
      'a': (0,1)
      'c': (0,1)
      'b': nomatch

  - id: bre-hyphen-first
    rule: posix.bracket-hyphen
    dialect: bre
    pattern: '[-ac]'
    subjects:
      '-': (0,1)
      'a': (0,1)
      'c': (0,1)
      'b': nomatch

  - id: ere-hyphen-last
    rule: posix.bracket-hyphen
    pattern: '[ac-]'
    subjects:
      '-': (0,1)
      'a': (0,1)
      'c': (0,1)
      'b': nomatch
      'd': nomatch

  - id: bre-hyphen-last
    rule: posix.bracket-hyphen
    dialect: bre
    pattern: '[ac-]'
    subjects:
      '-': (0,1)
      'a': (0,1)
      'c': (0,1)
      'b': nomatch
      'd': nomatch

  - id: ere-hyphen-alone
    rule: posix.bracket-hyphen
    pattern: '[-]'
    subjects:
      '-': (0,1)
      'a': nomatch

  - id: ere-hyphen-first-negated
    rule: posix.bracket-hyphen
    pattern: '[^-ac]'
    subjects:
      '-': nomatch
      'a': nomatch
      'b': (0,1)
      '_': (0,1)

  - id: ere-hyphen-last-negated
    rule: posix.bracket-hyphen
    pattern: '[^ac-]'
    subjects:
      '-': nomatch
      'c': nomatch
      'b': (0,1)

  - id: ere-hyphen-after-range
    rule: posix.bracket-hyphen
    pattern: '[a-c-]'
    subjects:
      '-': (0,1)
      'b': (0,1)
      'd': nomatch

  - id: ere-hyphen-after-class
    rule: posix.bracket-hyphen
    pattern: '[[:digit:]-]'
    subjects:
      '-': (0,1)
      '5': (0,1)
      'a': nomatch

  - id: hyphen-ends-range
    rule: posix.bracket-hyphen
    pattern: '[%--]'
    subjects:
      '%': (0,1)
      '+': (0,1)
      '-': (0,1)
      '$': nomatch
      '.': nomatch

  - id: hyphen-starts-range
    rule: posix.bracket-hyphen
    pattern: '[--@]'
    subjects:
      '-': (0,1)
      '0': (0,1)
      '@': (0,1)
      ',': nomatch
      'A': nomatch

  - id: ere-close-bracket-and-hyphen
    rule: posix.bracket-hyphen
    pattern: '[]-]'
    subjects:
      ']': (0,1)
      '-': (0,1)
      '^': nomatch

  # A range holds both its ends and all between them, which in the POSIX locale is ASCII order.
  - id: ere-range
    rule: posix.range
    pattern: '[b-d]'
    subjects:
      'b': (0,1)
      'c': (0,1)
      'd': (0,1)
      'a': nomatch
      'e': nomatch
      'C': nomatch
      '-': nomatch

  - id: bre-range
    rule: posix.range
    dialect: bre
    pattern: '[b-d]'
    subjects:
      'b': (0,1)
      'c': (0,1)
      'd': (0,1)
      'a': nomatch
      'e': nomatch
      'C': nomatch
      '-': nomatch

  - id: ere-range-of-one
    rule: posix.range
    pattern: '[a-a]'
    subjects:
      'a': (0,1)
      'b': nomatch
      '-': nomatch

  - id: ere-ranges-side-by-side
    rule: posix.range
    pattern: '[a-cx-z0]'
    subjects:
      'c': (0,1)
      'x': (0,1)
      '0': (0,1)
      'd': nomatch
      'w': nomatch
      '1': nomatch

  - id: ere-ranges-overlap
    rule: posix.range
    pattern: '[a-eb-c]'
    subjects:
      'a': (0,1)
      'c': (0,1)
      'e': (0,1)
      'f': nomatch

  - id: ere-ranges-overlap-negated
    rule: posix.range
    pattern: '[^a-eb-c]'
    subjects:
      'a': nomatch
      'd': nomatch
      'e': nomatch
      'f': (0,1)

  - id: ere-range-across-cases
    rule: posix.range
    pattern: '[A-z]'
    subjects:
      'Z': (0,1)
      '_': (0,1)
      'a': (0,1)
      '@': nomatch
      '{': nomatch

  - id: ere-range-of-printables
    rule: posix.range
    pattern: '[ -~]'
    subjects:
      ' ': (0,1)
      '~': (0,1)
      "\x1f": nomatch
      "\x7f": nomatch

  - id: ere-range-from-close-bracket
    rule: posix.range
    pattern: '[]-a]'
    subjects:
      ']': (0,1)
      '_': (0,1)
      'a': (0,1)
      '\': nomatch
      '-': nomatch
      'b': nomatch

  - id: ere-range-to-open-bracket
    rule: posix.range
    pattern: '[X-[]'
    subjects:
      'Y': (0,1)
      '[': (0,1)
      '\': nomatch

  - id: ere-range-of-specials
    rule: posix.range
    pattern: '[*-.]'
    subjects:
      '*': (0,1)
      ',': (0,1)
      '.': (0,1)
      '/': nomatch
      'a': nomatch

  # Every character is a collating element, and `[.x.]` is a way to write it anywhere in a list.
  - id: ere-collating-symbol
    rule: posix.collating-symbol
    pattern: '[[.a.]]'
    subjects:
      'a': (0,1)
      '.': nomatch
      '[': nomatch
      'b': nomatch

  - id: bre-collating-symbol
    rule: posix.collating-symbol
    dialect: bre
    pattern: '[[.a.]]'
    subjects:
      'a': (0,1)
      '.': nomatch
      '[': nomatch
      'b': nomatch

  - id: ere-collating-symbol-among-others
    rule: posix.collating-symbol
    pattern: '[x[.a.]y]'
    subjects:
      'a': (0,1)
      'y': (0,1)
      '.': nomatch

  - id: ere-collating-symbol-negated
    rule: posix.collating-symbol
    pattern: '[^[.a.]]'
    subjects:
      'a': nomatch
      '.': (0,1)

  - id: ere-collating-hyphen-inside
    rule: posix.collating-symbol
    pattern: '[a[.-.]c]'
    subjects:
      '-': (0,1)
      'b': nomatch

  - id: ere-collating-close-bracket
    rule: posix.collating-symbol
    pattern: '[a[.].]]'
    subjects:
      ']': (0,1)
      'a': (0,1)
      '.': nomatch

  - id: ere-collating-caret-first
    rule: posix.collating-symbol
    pattern: '[[.^.]a]'
    subjects:
      '^': (0,1)
      'a': (0,1)
      'b': nomatch

  - id: ere-collating-period
    rule: posix.collating-symbol
    pattern: '[[...]]'
    subjects:
      '.': (0,1)
      'a': nomatch

  - id: ere-collating-range-ends
    rule: posix.collating-symbol
    pattern: '[[.a.]-[.c.]]'
    subjects:
      'a': (0,1)
      'b': (0,1)
      'c': (0,1)
      'd': nomatch
      '-': nomatch

  - id: ere-collating-hyphen-starts-range
    rule: posix.collating-symbol
    pattern: '[][.-.]-0]'
    subjects:
      ']': (0,1)
      '-': (0,1)
      '/': (0,1)
      '0': (0,1)
      '1': nomatch

  # In the POSIX locale a character is equivalent only to itself.
  - id: ere-equivalence-class
    rule: posix.equivalence-class
    pattern: '[[=a=]]'
    subjects:
      'a': (0,1)
      'A': nomatch
      '=': nomatch
      'b': nomatch

  - id: bre-equivalence-class
    rule: posix.equivalence-class
    dialect: bre
    pattern: '[[=a=]]'
    subjects:
      'a': (0,1)
      'A': nomatch
      '=': nomatch
      'b': nomatch

  - id: ere-equivalence-among-others
    rule: posix.equivalence-class
    pattern: '[[=a=]b[=c=]]'
    subjects:
      'a': (0,1)
      'b': (0,1)
      'c': (0,1)
      'd': nomatch

  - id: ere-equivalence-negated
    rule: posix.equivalence-class
    pattern: '[^[=a=]]'
    subjects:
      'a': nomatch
      'A': (0,1)
