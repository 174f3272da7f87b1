# Every example in section 9.7 of PostgreSQL's manual, in the order of the text.
format: 1
dialect: pg-are
cases:
  # 9.7.1, LIKE.
  - id: pg-example-like-equal
    rule: pg.like
    dialect: like
    pattern: 'abc'
    subject: 'abc'
    expect: match

  - id: pg-example-like-prefix
    rule: pg.like
    dialect: like
    pattern: 'a%'
    subject: 'abc'
    expect: match

  - id: pg-example-like-middle
    rule: pg.like
    dialect: like
    pattern: '_b_'
    subject: 'abc'
    expect: match

  - id: pg-example-like-part
    rule: pg.like
    dialect: like
    pattern: 'c'
    subject: 'abc'
    expect: nomatch

  # 9.7.2, SIMILAR TO.
  - id: pg-example-similar-equal
    rule: pg.similar
    dialect: similar
    pattern: 'abc'
    subject: 'abc'
    expect: match

  - id: pg-example-similar-part
    rule: pg.similar
    dialect: similar
    pattern: 'a'
    subject: 'abc'
    expect: nomatch

  - id: pg-example-similar-within
    rule: pg.similar
    dialect: similar
    pattern: '%(b|d)%'
    subject: 'abc'
    expect: match

  - id: pg-example-similar-prefix
    rule: pg.similar
    dialect: similar
    pattern: '(b|c)%'
    subject: 'abc'
    expect: nomatch

  - id: pg-example-similar-word
    rule: pg.similar-escape
    dialect: similar
    pattern: '%\mabc\M%'
    subjects:
      '-abc-': match
      'xabcy': nomatch

  - id: pg-example-markers
    rule: pg.similar-markers
    dialect: similar
    flags: ['escape=#']
    operation: substring
    pattern: '%#"o_b#"%'
    subject: 'foobar'
    result: 'oob'

  - id: pg-example-markers-whole-string
    rule: pg.similar-markers
    dialect: similar
    flags: ['escape=#']
    operation: substring
    pattern: '#"o_b#"%'
    subject: 'foobar'
    result: null

  # 9.7.3, the four operators: ~, ~*, !~ and !~*.
  - id: pg-example-operator
    rule: pg.search
    pattern: '.*thomas.*'
    subject: 'thomas'
    expect: (0,6)

  - id: pg-example-operator-icase
    rule: pg.icase
    flags: [icase]
    pattern: '.*Thomas.*'
    subject: 'thomas'
    expect: (0,6)

  - id: pg-example-operator-not
    rule: pg.negation
    operation: not
    pattern: '.*Thomas.*'
    subject: 'thomas'
    result: true

  - id: pg-example-operator-not-icase
    rule: pg.negation
    flags: [icase]
    operation: not
    pattern: '.*vadim.*'
    subject: 'thomas'
    result: true

  - id: pg-example-search-equal
    rule: pg.search
    pattern: 'abc'
    subject: 'abc'
    expect: (0,3)

  - id: pg-example-search-anchored
    rule: pg.search
    pattern: '^a'
    subject: 'abc'
    expect: (0,1)

  - id: pg-example-search-within
    rule: pg.search
    pattern: '(b|d)'
    subject: 'abc'
    expect: (1,2)(1,2)

  - id: pg-example-search-anchored-elsewhere
    rule: pg.search
    pattern: '^(b|c)'
    subject: 'abc'
    expect: nomatch

  # 9.7.3, the functions. The French edition has foubar where the English one has foobar.
  - id: pg-example-substring
    rule: pg.substring
    operation: substring
    pattern: 'o.b'
    subjects:
      'foubar': 'oub'
      'foobar': 'oob'

  - id: pg-example-substring-group
    rule: pg.substring
    operation: substring
    pattern: 'o(.)b'
    subjects:
      'foubar': 'u'
      'foobar': 'o'

  - id: pg-example-replace
    rule: pg.replace
    operation: replace
    pattern: 'b..'
    replacement: 'X'
    subject: 'foobarbaz'
    result: 'fooXbaz'

  - id: pg-example-replace-all
    rule: pg.replace
    operation: replace-all
    pattern: 'b..'
    replacement: 'X'
    subject: 'foobarbaz'
    result: 'fooXX'

  - id: pg-example-replace-group
    rule: pg.replace
    operation: replace-all
    pattern: 'b(..)'
    replacement: 'X\1Y'
    subject: 'foobarbaz'
    result: 'fooXarYXazY'

  - id: pg-example-replace-vowels
    rule: pg.replace
    flags: [icase]
    operation: replace-all
    pattern: 'a|e|i|o|u'
    replacement: 'X'
    subject: 'A PostgreSQL function'
    result: 'X PXstgrXSQL fXnctXXn'

  - id: pg-example-matches
    rule: pg.matches
    operation: captures
    pattern: '(bar)(beque)'
    subject: 'foobarbequebaz'
    result: [[bar, beque]]

  - id: pg-example-matches-all
    rule: pg.matches
    operation: captures-all
    pattern: '(b[^b]+)(b[^b]+)'
    subject: 'foobarbequebazilbarfbonk'
    result: [[bar, beque], [bazil, barf]]

  - id: pg-example-matches-no-group
    rule: pg.matches
    operation: captures
    pattern: 'barbeque'
    subject: 'foobarbequebaz'
    result: [[barbeque]]

  - id: pg-example-matches-no-row
    rule: pg.matches
    operation: captures
    pattern: 'not there'
    subject: 'foo'
    result: []

  - id: pg-example-count
    rule: pg.matches
    operation: all
    pattern: 'A.'
    subject: 'ABCABCAXYaxy'
    result: [AB, AB, AX]

  - id: pg-example-count-icase
    rule: pg.matches
    flags: [icase]
    operation: all
    pattern: 'A.'
    subject: 'ABCABCAXYaxy'
    result: [AB, AB, AX, ax]

  - id: pg-example-position-of-group
    rule: pg.matches
    flags: [icase]
    pattern: '(c..)(...)'
    subject: 'ABCDEFGHI'
    expect: (2,8)(2,5)(5,8)

  - id: pg-example-split-words
    rule: pg.split
    operation: split
    pattern: '\s+'
    subject: 'the quick brown fox jumps over the lazy dog'
    result: [the, quick, brown, fox, jumps, over, the, lazy, dog]

  - id: pg-example-split-letters
    rule: pg.split
    operation: split
    pattern: '\s*'
    subject: 'the quick brown fox'
    result: [t, h, e, q, u, i, c, k, b, r, o, w, n, f, o, x]

  # 9.7.3.1, atoms and quantifiers.
  - id: pg-example-backslash
    rule: pg.atom
    pattern: '\\'
    subject: 'a\b'
    expect: (1,2)

  - id: pg-example-double-star
    rule: pg.quantifier-placement
    pattern: 'a**'
    subject: 'a'
    expect: error BADRPT

  # 9.7.3.2, bracket expressions.
  - id: pg-example-digits
    rule: pg.range
    pattern: '[0-9]'
    subjects:
      '0': (0,1)
      '9': (0,1)
      'a': nomatch

  - id: pg-example-shared-endpoint
    rule: pg.range-endpoints
    pattern: '[a-c-e]'
    subject: 'b'
    expect: error ERANGE

  - id: pg-example-collating-element
    rule: pg.collating-element
    note: It would match chchc if ch were an element, but the note after it says there are none.
    pattern: '[[.ch.]]*c'
    subject: 'chchcc'
    expect: error ECOLLATE

  - id: pg-example-equivalence-class
    rule: pg.equivalence-class
    pattern: '[[=o=]]'
    subject: 'o'
    expect: (0,1)

  - id: pg-example-word-brackets
    rule: pg.word-brackets
    pattern: '[[:<:]]a_1[[:>:]]'
    subjects:
      '-a_1-': (1,4)
      'ba_1': nomatch

  # 9.7.3.3, escapes.
  - id: pg-example-backref
    rule: pg.backref
    pattern: '([bc])\1'
    subjects:
      'bb': (0,2)(0,1)
      'cc': (0,2)(0,1)
      'bc': nomatch
      'cb': nomatch

  - id: pg-example-backref-constraint
    rule: pg.backref
    pattern: '(^\d)\1'
    subject: '22'
    expect: (0,2)(0,1)

  - id: pg-example-three-digits
    rule: pg.class-escape
    pattern: '^\d{3}'
    subject: '123'
    expect: (0,3)

  - id: pg-example-code-point
    rule: pg.character-escape
    locale: C.UTF-8
    pattern: '\u1234'
    subject: 'ሴ'
    expect: (0,1)

  - id: pg-example-octal-bracket
    rule: pg.character-escape
    pattern: '\135'
    subject: ']'
    expect: (0,1)

  - id: pg-example-octal-bracket-in-list
    rule: pg.character-escape
    pattern: '[a\135b]'
    subjects:
      ']': (0,1)
      'b': (0,1)

  - id: pg-example-class-in-brackets
    rule: pg.class-escape
    pattern: '[a-c\d]'
    subjects:
      'b': (0,1)
      '5': (0,1)
      'x': nomatch

  - id: pg-example-class-spelled-out
    rule: pg.class
    pattern: '[a-c[:digit:]]'
    subjects:
      'b': (0,1)
      '5': (0,1)
      'x': nomatch

  - id: pg-example-complement-in-brackets
    rule: pg.class-escape
    note: Older editions give this as the example of an illegal escape.
    pattern: '[a-c\D]'
    subject: '1x'
    expect: (1,2)

  # 9.7.3.5, greediness.
  - id: pg-example-greedy
    rule: pg.greediness
    operation: substring
    pattern: 'Y*([0-9]{1,3})'
    subject: 'XY1234Z'
    result: '123'

  - id: pg-example-greedy-span
    rule: pg.greediness
    pattern: 'Y*([0-9]{1,3})'
    subject: 'XY1234Z'
    expect: (1,5)(2,5)

  - id: pg-example-non-greedy
    rule: pg.greediness
    operation: substring
    pattern: 'Y*?([0-9]{1,3})'
    subject: 'XY1234Z'
    result: '1'

  - id: pg-example-non-greedy-span
    rule: pg.greediness
    pattern: 'Y*?([0-9]{1,3})'
    subject: 'XY1234Z'
    expect: (1,3)(2,3)

  - id: pg-example-digits-greedy
    rule: pg.submatch-greediness
    operation: captures
    pattern: '(.*)(\d+)(.*)'
    subject: 'abc01234xyz'
    result: [[abc0123, '4', xyz]]

  - id: pg-example-digits-non-greedy
    rule: pg.greediness
    operation: captures
    pattern: '(.*?)(\d+)(.*)'
    subject: 'abc01234xyz'
    result: [[abc, '0', '']]

  - id: pg-example-digits-forced
    rule: pg.submatch-greediness
    operation: captures
    pattern: '(?:(.*?)(\d+)(.*)){1,1}'
    subject: 'abc01234xyz'
    result: [[abc, '01234', xyz]]

  - id: pg-example-middle-three
    rule: pg.greediness
    pattern: 'bb*'
    subject: 'abbbc'
    expect: (1,4)

  - id: pg-example-weeknights
    rule: pg.greediness
    pattern: '(week|wee)(night|knights)'
    subject: 'weeknights'
    expect: (0,10)(0,3)(3,10)

  - id: pg-example-first-takes-all
    rule: pg.submatch-greediness
    pattern: '(.*).*'
    subject: 'abc'
    expect: (0,3)(0,3)

  - id: pg-example-empty-beats-none
    rule: pg.submatch-greediness
    pattern: '(a*)*'
    subject: 'bc'
    expect: (0,0)(0,0)

  - id: pg-example-icase-letter
    rule: pg.icase
    flags: [icase]
    pattern: 'x'
    subjects:
      'x': (0,1)
      'X': (0,1)

  - id: pg-example-icase-list
    rule: pg.icase
    flags: [icase]
    pattern: '[x]'
    subjects:
      'x': (0,1)
      'X': (0,1)

  - id: pg-example-icase-negated
    rule: pg.icase
    flags: [icase]
    pattern: '[^x]'
    subjects:
      'x': nomatch
      'X': nomatch
      'y': (0,1)

  # 9.7.3.6, compatibility.
  - id: pg-example-backslash-in-brackets
    rule: pg.bracket-backslash
    pattern: '[\\]'
    subject: '\'
    expect: (0,1)
