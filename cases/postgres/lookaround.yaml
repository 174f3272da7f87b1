# Section 9.7.3.1: lookahead and lookbehind constraints.
format: 1
dialect: pg-are
rule: pg.lookaround
cases:
  # They test the text beside a point, and take none of it.
  - id: pg-lookahead
    pattern: 'a(?=b)'
    subjects:
      'ab': (0,1)
      'acab': (2,3)
      'a': nomatch

  - id: pg-lookahead-negative
    pattern: 'a(?!b)'
    subjects:
      'ab': nomatch
      'abac': (2,3)
      'a': (0,1)

  - id: pg-lookahead-takes-nothing
    pattern: '(?=ab)a.'
    subjects:
      'ab': (0,2)
      'ac': nomatch

  - id: pg-lookahead-twice
    pattern: '^(?=.*a)(?=.*b)'
    subjects:
      'ba': (0,0)
      'aa': nomatch

  - id: pg-lookahead-empty
    pattern: 'a(?=)'
    subject: 'a'
    expect: (0,1)

  - id: pg-lookahead-empty-negative
    pattern: 'a(?!)'
    subject: 'a'
    expect: nomatch

  - id: pg-lookahead-anchor
    pattern: 'a(?=b*$)'
    subject: 'abab'
    expect: (2,3)

  - id: pg-lookahead-shortens-repetition
    pattern: 'a+(?!b)'
    subjects:
      'aab': (0,1)
      'ab': nomatch

  - id: pg-lookahead-in-repetition
    pattern: '(?:(?!ab).)*'
    subject: 'xaab'
    expect: (0,2)

  - id: pg-lookbehind
    pattern: '(?<=a)b'
    subject: 'bab'
    expect: (2,3)

  - id: pg-lookbehind-at-start
    pattern: '(?<=.)a'
    subjects:
      'a': nomatch
      'aa': (1,2)

  - id: pg-lookbehind-negative
    pattern: '(?<!a)b'
    subjects:
      'ab': nomatch
      'b': (0,1)
      'abb': (2,3)

  - id: pg-lookbehind-within-match
    pattern: '.+(?<=b)'
    subject: 'abcbc'
    expect: (0,4)

  # What lies behind may be of any length.
  - id: pg-lookbehind-unbounded
    pattern: '(?<=^a+)b'
    subjects:
      'aaab': (3,4)
      'cab': nomatch

  - id: pg-lookbehind-branches
    pattern: '(?<=a|bc)d'
    subjects:
      'ad': (1,2)
      'bcd': (2,3)
      'cd': nomatch

  - id: pg-lookbehind-multibyte
    locale: C.UTF-8
    pattern: '(?<=é)a'
    subject: 'aéa'
    expect: (2,3)

  - id: pg-lookaround-both
    pattern: '(?<=a)(?=b)'
    subject: 'bab'
    expect: (2,2)

  - id: pg-lookaround-nested
    pattern: 'a(?=b(?!c))'
    subjects:
      'abc': nomatch
      'abd': (0,1)

  - id: pg-lookbehind-in-lookahead
    pattern: '(?=.(?<=b))'
    subject: 'ab'
    expect: (1,1)

  - id: pg-lookaround-icase
    flags: [icase]
    pattern: '(?<=a)b(?=c)'
    subject: 'ABC'
    expect: (1,2)

  # No parentheses within them capture, at any depth, so later groups keep the low numbers.
  - id: pg-lookahead-does-not-capture
    pattern: '(?=(a))(a)(b)'
    subject: 'ab'
    expect: (0,2)(0,1)(1,2)

  - id: pg-lookahead-nested-does-not-capture
    pattern: '(?=((a)b))(.)'
    subject: 'ab'
    expect: (0,1)(0,1)

  - id: pg-lookbehind-does-not-capture
    pattern: '(?<=(a))(b)\1'
    subjects:
      'abb': (1,3)(1,2)
      'aba': nomatch

  # A preference within them says nothing about the match.
  - id: pg-lookahead-has-no-greediness
    rule: pg.greediness
    pattern: '(?=a*?)a*'
    subject: 'aaa'
    expect: (0,3)

  - id: pg-lookahead-backref
    rule: pg.lookaround-backref
    pattern: '(a)(?=\1)'
    subject: 'aa'
    expect: error ESUBREG

  - id: pg-lookbehind-backref
    rule: pg.lookaround-backref
    pattern: '(a)(?<!\1)'
    subject: 'aa'
    expect: error ESUBREG

  - id: pg-lookahead-nested-backref
    rule: pg.lookaround-backref
    pattern: '(a)(?=(\1))'
    subject: 'aa'
    expect: error ESUBREG

  - id: pg-backref-after-lookahead
    rule: pg.lookaround-backref
    pattern: '(a)(?=a)\1'
    subject: 'aa'
    expect: (0,2)(0,1)
