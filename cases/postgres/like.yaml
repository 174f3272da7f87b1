# Section 9.7.1: LIKE, ILIKE and their negations.
format: 1
dialect: like
rule: pg.like
cases:
  # With no wildcard, LIKE is equality: the pattern must cover the string from end to end.
  - id: pg-like-text
    pattern: 'ab'
    subjects:
      'ab': match
      'a': nomatch
      'abc': nomatch
      'cab': nomatch
      'AB': nomatch
      'ab ': nomatch
      "ab\n": nomatch

  - id: pg-like-empty
    pattern: ''
    subjects:
      '': match
      'a': nomatch

  - id: pg-like-regex-characters
    pattern: '^a.*[b]$'
    subjects:
      '^a.*[b]$': match
      'ab': nomatch

  - id: pg-like-similar-characters
    pattern: '(a|b)+?{1}'
    subjects:
      '(a|b)+?{1}': match
      'a': nomatch

  - id: pg-like-director
    pattern: '***=a'
    subjects:
      '***=a': match
      'a': nomatch

  # An underscore is exactly one character, whatever it is and however many bytes it takes.
  - id: pg-like-underscore
    pattern: 'a_c'
    subjects:
      'abc': match
      'a_c': match
      'ac': nomatch
      'abbc': nomatch
      "a\nc": match

  - id: pg-like-underscore-multibyte
    locale: C.UTF-8
    pattern: '_'
    subjects:
      'é': match
      '語': match
      '😀': match
      'éé': nomatch
      '': nomatch

  - id: pg-like-underscore-combining
    locale: C.UTF-8
    pattern: '__'
    subjects:
      'é': match
      'é': nomatch

  # A percent sign is any run, the empty one too.
  - id: pg-like-percent
    pattern: '%'
    subjects:
      '': match
      'abc': match
      "a\nb": match

  - id: pg-like-percent-between
    pattern: 'a%c'
    subjects:
      'ac': match
      'abbc': match
      'acc': match
      'acb': nomatch
      'c': nomatch

  - id: pg-like-contains
    pattern: '%b%'
    subjects:
      'b': match
      'abc': match
      'ac': nomatch

  - id: pg-like-percent-twice
    pattern: 'a%%b'
    subjects:
      'ab': match
      'axyb': match
      'a': nomatch

  - id: pg-like-at-least-two
    pattern: '_%_'
    subjects:
      'a': nomatch
      'ab': match
      'abc': match

  - id: pg-like-percent-then-underscores
    pattern: '%__'
    subjects:
      'a': nomatch
      'ab': match
      'abc': match

  # The first place where the rest seems to fit may be the wrong one, and parts may not overlap.
  - id: pg-like-retry
    pattern: '%aab'
    subjects:
      'aaab': match
      'aabaab': match
      'aaba': nomatch

  - id: pg-like-retry-twice
    pattern: '%a_c%d'
    subjects:
      'abxabcd': match
      'abcabd': match
      'abdc': nomatch

  - id: pg-like-no-overlap
    pattern: 'ab%ba'
    subjects:
      'aba': nomatch
      'abba': match

  - id: pg-like-multibyte-retry
    locale: C.UTF-8
    pattern: '%é_'
    subjects:
      'ééé': match
      'èa': nomatch
      'aé': nomatch

  # The escape character is a backslash unless ESCAPE says otherwise.
  - id: pg-like-escaped-percent
    rule: pg.like-escape
    pattern: 'a\%'
    subjects:
      'a%': match
      'ab': nomatch
      'a': nomatch
      'a\%': nomatch

  - id: pg-like-escaped-underscore
    rule: pg.like-escape
    pattern: 'a\_'
    subjects:
      'a_': match
      'ab': nomatch

  - id: pg-like-escaped-escape
    rule: pg.like-escape
    pattern: 'a\\b'
    subjects:
      'a\b': match
      'ab': nomatch
      'a\\b': nomatch

  - id: pg-like-escaped-escape-then-wildcard
    rule: pg.like-escape
    pattern: '\\%'
    subjects:
      '\abc': match
      '%': nomatch

  - id: pg-like-escape-after-percent
    rule: pg.like-escape
    pattern: '%\%'
    subjects:
      '50%': match
      '50': nomatch
      '%5': nomatch

  - id: pg-like-escape-after-wildcards
    rule: pg.like-escape
    pattern: '%_\_'
    subjects:
      'a_': match
      '_': nomatch
      'ab': nomatch

  - id: pg-like-other-escape
    rule: pg.like-escape
    flags: ['escape=#']
    pattern: 'a#%##'
    subjects:
      'a%#': match
      'ab#': nomatch

  - id: pg-like-backslash-is-ordinary
    rule: pg.like-escape
    flags: ['escape=#']
    pattern: 'a\%'
    subjects:
      'a\bc': match
      'a%': nomatch

  - id: pg-like-multibyte-escape
    rule: pg.like-escape
    flags: ['escape=é']
    locale: C.UTF-8
    pattern: 'é_éé'
    subjects:
      '_é': match
      'aé': nomatch

  - id: pg-like-percent-as-escape
    rule: pg.like-escape
    flags: ['escape=%']
    pattern: 'a%%'
    subjects:
      'a%': match
      'ab': nomatch
      'a': nomatch

  - id: pg-like-underscore-as-escape
    rule: pg.like-escape
    flags: ['escape=_']
    pattern: '__%'
    subjects:
      '_ab': match
      'ab': nomatch

  # ESCAPE '' leaves no way to write a literal wildcard, and frees the backslash.
  - id: pg-like-no-escape
    rule: pg.like-escape
    flags: ['escape=']
    pattern: 'a\_'
    subjects:
      'a\b': match
      'a_': nomatch

  - id: pg-like-no-escape-final-backslash
    rule: pg.like-escape
    flags: ['escape=']
    pattern: 'a\'
    subjects:
      'a\': match
      'a': nomatch

  # The SQL standard refuses an escape before any other character. PostgreSQL's manual is silent.
  - id: pg-like-escaped-letter
    rule: pg.like-escape-ordinary
    pattern: '\a\d'
    subjects:
      'ad': match
      'a1': nomatch
      '\a\d': nomatch

  - id: pg-like-escaped-backslash
    rule: pg.like-escape-ordinary
    flags: ['escape=#']
    pattern: '#\'
    subjects:
      '\': match
      '#\': nomatch

  # Whether PostgreSQL minds a final escape depends on how far the match gets.
  - id: pg-like-final-escape
    rule: pg.final-escape
    pattern: 'a\'
    subjects:
      'a': unspecified
      'ab': unspecified
      'a\': unspecified

  # ILIKE takes its pairs of cases from the locale.
  - id: pg-ilike
    rule: pg.ilike
    flags: [icase]
    pattern: 'aB%'
    subjects:
      'Abc': match
      'AB': match
      'ac': nomatch

  - id: pg-ilike-after-percent
    rule: pg.ilike
    flags: [icase]
    pattern: '%b_'
    subjects:
      'ABC': match
      'ACB': nomatch

  - id: pg-ilike-not-letters
    rule: pg.ilike
    flags: [icase]
    pattern: '[@'
    subjects:
      '[@': match
      '{`': nomatch

  - id: pg-ilike-escaped
    rule: pg.ilike
    flags: [icase]
    pattern: 'A\_'
    subjects:
      'a_': match
      'ab': nomatch

  - id: pg-ilike-letter-as-escape
    rule: pg.ilike
    flags: [icase, 'escape=x']
    pattern: 'Xx%'
    subjects:
      'x%': match
      'xa': nomatch

  - id: pg-ilike-unicode
    rule: pg.ilike
    flags: [icase]
    locale: C.UTF-8
    pattern: 'éж'
    subjects:
      'ÉЖ': match
      'eж': nomatch

  - id: pg-ilike-c-locale
    rule: pg.ilike
    flags: [icase]
    pattern: 'é'
    subjects:
      'é': match
      'É': nomatch

  - id: pg-not-like
    rule: pg.negation
    operation: not
    pattern: 'a_'
    subjects:
      'ab': false
      'a': true
      'AB': true

  - id: pg-not-ilike
    rule: pg.negation
    flags: [icase]
    operation: not
    pattern: 'a_'
    subjects:
      'AB': false
      'BA': true

  - id: pg-not-like-escape
    rule: pg.negation
    flags: ['escape=#']
    operation: not
    pattern: '#%'
    subjects:
      '%': false
      'a': true
