# Section 9.7.2: SIMILAR TO, and the substring function that shares its patterns.
format: 1
dialect: similar
rule: pg.similar
cases:
  # As with LIKE, the pattern must cover the string, and that binds every branch.
  - id: pg-similar-text
    pattern: 'ab'
    subjects:
      'ab': match
      'abc': nomatch
      'cab': nomatch
      'AB': nomatch
      "ab\n": nomatch

  - id: pg-similar-empty
    pattern: ''
    subjects:
      '': match
      'a': nomatch

  - id: pg-similar-alternation
    pattern: 'ab|cd'
    subjects:
      'ab': match
      'cd': match
      'abd': nomatch
      'acd': nomatch
      'abcd': nomatch

  - id: pg-similar-longer-branch
    pattern: 'a|ab'
    subjects:
      'a': match
      'ab': match
      'b': nomatch

  - id: pg-similar-underscore
    pattern: 'a_'
    subjects:
      'ab': match
      "a\n": match
      'a': nomatch
      'abc': nomatch

  - id: pg-similar-underscore-multibyte
    locale: C.UTF-8
    pattern: '_'
    subjects:
      '語': match
      'éé': nomatch

  - id: pg-similar-percent
    pattern: 'a%b'
    subjects:
      'ab': match
      "a\nxb": match
      'abx': nomatch

  # The repetitions, each on both sides of its counts.
  - id: pg-similar-star
    pattern: 'ab*'
    subjects:
      'a': match
      'abbb': match
      'abab': nomatch

  - id: pg-similar-plus
    pattern: 'ab+'
    subjects:
      'a': nomatch
      'ab': match
      'abb': match

  - id: pg-similar-optional
    pattern: 'ab?'
    subjects:
      'a': match
      'ab': match
      'abb': nomatch

  - id: pg-similar-bound-exact
    pattern: 'a{2}'
    subjects:
      'a': nomatch
      'aa': match
      'aaa': nomatch

  - id: pg-similar-bound-least
    pattern: 'a{2,}'
    subjects:
      'a': nomatch
      'aa': match
      'aaaa': match

  - id: pg-similar-bound-range
    pattern: 'a{2,3}'
    subject: 'aaa'
    expect: match

  - id: pg-similar-bound-range-ends
    pattern: 'ba{2,3}'
    subjects:
      'ba': nomatch
      'baa': match
      'baaaa': nomatch

  - id: pg-similar-repeated-wildcard
    pattern: '_{2}'
    subjects:
      'ab': match
      'a': nomatch

  - id: pg-similar-group
    pattern: '(ab)+c'
    subjects:
      'abc': match
      'ababc': match
      'abbc': nomatch

  - id: pg-similar-nested-groups
    pattern: '(a(b|c))*'
    subjects:
      '': match
      'abac': match
      'aa': nomatch

  # Brackets are those of regular expressions, and a wildcard within them is ordinary.
  - id: pg-similar-bracket
    pattern: '[a-c]x'
    subjects:
      'bx': match
      'dx': nomatch

  - id: pg-similar-bracket-negated
    pattern: '[^a]'
    subjects:
      'b': match
      'a': nomatch
      '^': match

  - id: pg-similar-bracket-wildcards
    pattern: '[%_]'
    subjects:
      '%': match
      '_': match
      'a': nomatch
      '.': nomatch
      '*': nomatch

  - id: pg-similar-bracket-parenthesis
    pattern: '[(]'
    subjects:
      '(': match
      '?': nomatch
      ':': nomatch

  - id: pg-similar-class
    pattern: '[[:digit:]]+'
    subjects:
      '12': match
      '1a': nomatch

  - id: pg-similar-class-unicode
    locale: C.UTF-8
    pattern: '[[:alpha:]]'
    subjects:
      'é': match
      '1': nomatch

  # The ] of a class, or one that comes first, does not end the list.
  - id: pg-similar-wildcard-after-class
    pattern: '[[:digit:]_]'
    subjects:
      '1': match
      '_': match
      '.': nomatch

  - id: pg-similar-wildcard-after-first-bracket
    pattern: '[]%]'
    subjects:
      ']': match
      '%': match
      '.': nomatch
      '*': nomatch

  - id: pg-similar-wildcard-after-negated-bracket
    pattern: '[^]_]'
    subjects:
      '.': match
      '_': nomatch
      ']': nomatch

  - id: pg-similar-wildcard-after-list
    pattern: '[a]%'
    subjects:
      'abc': match
      'b': nomatch

  - id: pg-similar-wildcard-after-caret-list
    pattern: '[^^]_'
    subjects:
      'ab': match
      '^b': nomatch

  - id: pg-similar-wildcard-after-open-bracket
    note: A [ within a list opens nothing, so the first ] ends the list.
    pattern: '[[]_'
    subjects:
      '[a': match
      'a': nomatch

  - id: pg-similar-wildcard-after-escape-in-list
    pattern: '[\]]_'
    subjects:
      ']a': match
      ']': nomatch

  # What is special only in a regular expression is ordinary here.
  - id: pg-similar-full-stop
    pattern: 'a.c'
    subjects:
      'a.c': match
      'abc': nomatch

  - id: pg-similar-anchors
    pattern: '^a$'
    subjects:
      '^a$': match
      'a': nomatch

  - id: pg-similar-unclosed-group
    rule: posix.error-paren
    pattern: '(a'
    subject: 'a'
    expect: error EPAREN

  - id: pg-similar-paired-parentheses
    rule: pg.similar-parentheses
    pattern: '(a)|(b)'
    subjects:
      'a': match
      'ax': nomatch

  - id: pg-similar-unopened-group
    rule: pg.similar-parentheses
    pattern: 'a)'
    subject: 'a'
    expect: error EPAREN

  - id: pg-similar-inside-out
    rule: pg.similar-parentheses
    note: Wrapped as ^(?:a)|(b)$ it would be valid, and no longer cover the string.
    pattern: 'a)|(b'
    subject: 'ax'
    expect: error EPAREN

  # The escape character makes each metacharacter ordinary.
  - id: pg-similar-escaped-wildcards
    rule: pg.similar-escape
    pattern: '\%\_'
    subjects:
      '%_': match
      'ab': nomatch

  - id: pg-similar-escaped-operators
    rule: pg.similar-escape
    pattern: 'a\|\*\+\?'
    subjects:
      'a|*+?': match
      'a': nomatch

  - id: pg-similar-escaped-brackets
    rule: pg.similar-escape
    pattern: '\(\[a\]\)\{1\}'
    subjects:
      '([a]){1}': match
      'a': nomatch

  - id: pg-similar-escaped-escape
    rule: pg.similar-escape
    pattern: 'a\\%'
    subjects:
      'a\b': match
      'a%': nomatch

  - id: pg-similar-other-escape
    rule: pg.similar-escape
    flags: ['escape=#']
    pattern: '#%##'
    subjects:
      '%#': match
      'a#': nomatch

  - id: pg-similar-backslash-is-ordinary
    rule: pg.similar-escape
    flags: ['escape=#']
    pattern: '\d'
    subjects:
      '\d': match
      '1': nomatch

  - id: pg-similar-multibyte-escape
    rule: pg.similar-escape
    flags: ['escape=é']
    locale: C.UTF-8
    pattern: 'é%_'
    subjects:
      '%a': match
      'aa': nomatch

  - id: pg-similar-no-escape
    rule: pg.similar-escape
    flags: ['escape=']
    pattern: '\%'
    subjects:
      '\ab': match
      '%': nomatch

  # Before a letter it opens the tables of section 9.7.3.3.
  - id: pg-similar-class-escape
    rule: pg.similar-escape
    pattern: '\d+'
    subject: '123'
    expect: match

  - id: pg-similar-class-escape-other
    rule: pg.similar-escape
    flags: ['escape=#']
    pattern: '#d#s#W'
    subjects:
      '1 -': match
      'dsW': nomatch

  - id: pg-similar-character-escape
    rule: pg.similar-escape
    pattern: 'a\tb'
    subjects:
      "a\tb": match
      'atb': nomatch

  - id: pg-similar-constraint-escape
    rule: pg.similar-escape
    pattern: '%\yb%'
    subjects:
      'a b': match
      'ab': nomatch

  - id: pg-similar-not
    rule: pg.negation
    operation: not
    pattern: '(a|b)%'
    subjects:
      'ab': false
      'ca': true

  # substring gives the part between the markers, if the whole pattern covers the string.
  - id: pg-marker-two
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: 'a#"%#"c'
    subjects:
      'abbc': 'bb'
      'ac': ''
      'abcd': null

  - id: pg-marker-backslash
    rule: pg.similar-markers
    operation: substring
    pattern: '_\"_\"_'
    subjects:
      'abc': 'b'
      'ab': null

  - id: pg-marker-groups-do-not-capture
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: '(a)#"(b)(c)#"(d)'
    subject: 'abcd'
    result: 'bc'

  # The outer parts take as little as they can, which leaves the most for the middle.
  - id: pg-marker-first-is-least
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: '%#"b+#"%'
    subjects:
      'abbbc': 'bbb'
      'abcbb': 'b'

  - id: pg-marker-all-wildcards
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: '%#"%#"%'
    subject: 'abc'
    result: 'abc'

  - id: pg-marker-first-star-gives-way
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: 'a*#"a*#"a*'
    subject: 'aaa'
    result: 'aaa'

  - id: pg-marker-first-branch-gives-way
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: '(ab|a)#"b*c#"'
    subject: 'abbc'
    result: 'bbc'

  # The three parts are separate expressions, so a | stays within its own.
  - id: pg-marker-branch-in-first
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: 'a|b#"c#"d'
    subjects:
      'acd': 'c'
      'bcd': 'c'
      'a': null

  - id: pg-marker-branch-in-middle
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: 'a#"b|c#"d'
    subjects:
      'abd': 'b'
      'acd': 'c'
      'ab': null

  - id: pg-marker-branch-in-last
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: 'a#"b#"c|d'
    subjects:
      'abd': 'b'
      'd': null

  - id: pg-marker-one
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: 'a#"%'
    subject: 'abc'
    result: 'bc'

  - id: pg-marker-none
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: 'a%'
    subjects:
      'abc': 'abc'
      'bc': null

  - id: pg-marker-plain-quote
    rule: pg.similar-markers
    flags: ['escape=#']
    operation: substring
    pattern: '"#"_#""'
    subject: '"a"'
    result: 'a'

  # It reads a pattern as SIMILAR TO does, so a class follows the collation of the string.
  - id: pg-marker-class-unicode
    rule: pg.similar-markers
    flags: ['escape=#']
    locale: C.UTF-8
    operation: substring
    pattern: '#"[[:alpha:]]#"'
    subjects:
      'é': 'é'
      '1': null

  - id: pg-similar-optional-brace
    rule: pg.similar
    note: A brace that closes no bound is ordinary, so this ? follows no repetition.
    pattern: 'a{2}}?'
    subjects:
      'aa}': match
      'aa': match
      'aa}}': nomatch

  # What the manual does not give a meaning.
  - id: pg-similar-lazy-bound
    rule: pg.similar-undocumented
    pattern: 'a{1,2}?'
    subject: 'aa'
    expect: unspecified

  - id: pg-similar-doubled-letter-escape
    rule: pg.similar-undocumented
    flags: ['escape=a']
    pattern: 'aa'
    subject: 'a'
    expect: unspecified

  - id: pg-similar-lazy
    rule: pg.similar-undocumented
    pattern: 'a+?'
    subject: 'aa'
    expect: unspecified

  - id: pg-similar-backref
    rule: pg.similar-undocumented
    pattern: '(a)\1'
    subject: 'aa'
    expect: unspecified

  - id: pg-marker-three
    rule: pg.similar-undocumented
    flags: ['escape=#']
    operation: substring
    pattern: '#"a#"b#"'
    subject: 'ab'
    expect: unspecified

  - id: pg-marker-in-group
    rule: pg.similar-undocumented
    flags: ['escape=#']
    operation: substring
    pattern: '(a#"b)c#"'
    subject: 'abc'
    expect: unspecified

  - id: pg-similar-final-escape
    rule: pg.final-escape
    pattern: 'a\'
    subject: 'a'
    expect: unspecified

  - id: pg-similar-stray-brace
    rule: posix.brace-malformed
    pattern: 'a{x}'
    subject: 'a{x}'
    expect: unspecified

  - id: pg-similar-unclosed-bound
    rule: posix.brace-malformed
    pattern: 'a{1'
    subject: 'a'
    expect: unspecified

  - id: pg-similar-leading-star
    rule: posix.repeat-nothing
    pattern: '*a'
    subject: 'a'
    expect: unspecified

  - id: pg-similar-escape-in-class-name
    rule: pg.similar-undocumented
    flags: ['escape=a']
    pattern: '[[:alpha:]]'
    subject: 'b'
    expect: unspecified

  - id: pg-similar-bare-quote
    rule: pg.similar-markers
    pattern: 'a"b'
    subjects:
      'a"b': match
      'b': nomatch

  - id: pg-similar-optional-escaped-star
    rule: pg.similar-escape
    pattern: 'a\*?'
    subjects:
      'a': match
      'a*': match
      'a**': nomatch

  - id: pg-similar-class-with-no-escape
    rule: pg.similar
    flags: ['escape=']
    pattern: '[[:alpha:]]'
    subjects:
      'b': match
      '1': nomatch
