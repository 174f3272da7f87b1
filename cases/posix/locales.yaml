# XBD 9.1 and 9.3.5 beyond the POSIX locale. Offsets count characters, as everywhere in the suite.
format: 1
dialect: ere
locale: C.UTF-8
cases:
  # A character of two, three or four bytes is one character.
  - id: ere-utf8-literal
    rule: posix.multibyte
    pattern: 'é'
    subjects:
      'café': (3,4)
      'è': nomatch
      'e': nomatch

  - id: bre-utf8-literal
    rule: posix.multibyte
    dialect: bre
    pattern: 'é'
    subjects:
      'café': (3,4)
      'è': nomatch
      'e': nomatch

  - id: ere-utf8-dot
    rule: posix.multibyte
    pattern: '^.$'
    subjects:
      'é': (0,1)
      '€': (0,1)
      '😀': (0,1)
      'éé': nomatch

  - id: bre-utf8-dot
    rule: posix.multibyte
    dialect: bre
    pattern: '^.$'
    subjects:
      'é': (0,1)
      '€': (0,1)
      '😀': (0,1)
      'éé': nomatch

  - id: utf8-dot-takes-no-half
    rule: posix.multibyte
    pattern: '^..$'
    subjects:
      'é': nomatch
      'éж': (0,2)

  - id: ere-utf8-star
    rule: posix.multibyte
    pattern: 'é*'
    subjects:
      'ééa': (0,2)
      'è': (0,0)

  - id: bre-utf8-star
    rule: posix.multibyte
    dialect: bre
    pattern: 'é*'
    subjects:
      'ééa': (0,2)
      'è': (0,0)

  - id: utf8-interval
    rule: posix.multibyte
    pattern: 'ж{2}'
    subjects:
      'ж': nomatch
      'aжжж': (1,3)

  - id: utf8-optional
    rule: posix.multibyte
    pattern: 'aé?b'
    subjects:
      'ab': (0,2)
      'aéb': (0,3)

  - id: ere-utf8-list
    rule: posix.multibyte
    pattern: '[éж€]'
    subjects:
      'ж': (0,1)
      '€': (0,1)
      'è': nomatch
      'з': nomatch

  - id: bre-utf8-list
    rule: posix.multibyte
    dialect: bre
    pattern: '[éж€]'
    subjects:
      'ж': (0,1)
      '€': (0,1)
      'è': nomatch
      'з': nomatch

  - id: utf8-negated-list
    rule: posix.multibyte
    pattern: '[^é]'
    subjects:
      'é': nomatch
      'éè': (1,2)
      '😀': (0,1)

  - id: utf8-groups
    rule: posix.multibyte
    pattern: '(.)(€+)(.)'
    subject: 'é€€ж'
    expect: (0,4)(0,1)(1,3)(3,4)

  - id: utf8-backref
    rule: posix.multibyte
    dialect: bre
    pattern: '\(.\)\1'
    subjects:
      'éèè': (1,3)(1,2)
      'éè': nomatch

  - id: utf8-end
    rule: posix.multibyte
    pattern: '$'
    subject: 'é€'
    expect: (2,2)

  # Nothing is normalised: a letter and a combining accent are two characters.
  - id: utf8-combining-accent
    rule: posix.multibyte
    pattern: '^e.$'
    subjects:
      "e\u0301": (0,2)
      'é': nomatch

  - id: utf8-range-of-letters
    rule: posix.range-ascii
    pattern: '[a-z]'
    subjects:
      'a': (0,1)
      'm': (0,1)
      'z': (0,1)
      'B': nomatch
      'é': nomatch

  - id: utf8-range-of-digits
    rule: posix.range-ascii
    pattern: '[0-9]'
    subjects:
      '5': (0,1)
      '²': nomatch
      'a': nomatch

  - id: utf8-range-negated
    rule: posix.range-ascii
    pattern: '[^a-z]+'
    subject: 'aéBz'
    expect: (1,3)

  # POSIX leaves the classes of other letters to the locale, but on these all UTF-8 locales agree.
  - id: utf8-alpha
    rule: posix.class-unicode
    pattern: '[[:alpha:]]'
    subjects:
      'é': (0,1)
      'Ж': (0,1)
      'λ': (0,1)
      '中': (0,1)
      '€': nomatch
      '«': nomatch

  - id: utf8-upper
    rule: posix.class-unicode
    pattern: '[[:upper:]]'
    subjects:
      'É': (0,1)
      'Ж': (0,1)
      'é': nomatch
      '中': nomatch

  - id: utf8-lower
    rule: posix.class-unicode
    pattern: '[[:lower:]]'
    subjects:
      'é': (0,1)
      'λ': (0,1)
      'É': nomatch
      'Λ': nomatch

  - id: utf8-not-digit-or-space
    rule: posix.class-unicode
    pattern: '[[:digit:][:space:][:punct:]]'
    subjects: ['é', 'ж']
    expect: nomatch

  - id: utf8-negated-class
    rule: posix.class-unicode
    pattern: '[^[:alpha:]]'
    subject: 'éж1'
    expect: (2,3)

  - id: utf8-icase
    rule: posix.class-unicode
    flags: [icase]
    pattern: 'éЖ'
    subjects:
      'Éж': (0,2)
      'eж': nomatch

  - id: utf8-icase-list
    rule: posix.class-unicode
    flags: [icase]
    pattern: '[éλ]'
    subjects:
      'É': (0,1)
      'Λ': (0,1)
      'E': nomatch

  - id: utf8-icase-negated
    rule: posix.icase-negated
    flags: [icase]
    pattern: '[^ж]'
    subjects:
      'Ж': nomatch
      'З': (0,1)

  # Czech collates `ch` as one letter. Written as a symbol, it is taken whole or not at all.
  - id: ere-czech-ch
    rule: posix.collating-multichar
    locale: cs_CZ.UTF-8
    pattern: '[[.ch.]]'
    subjects:
      'ach': (1,3)
      'c': nomatch
      'h': nomatch
      'hc': nomatch

  - id: bre-czech-ch
    rule: posix.collating-multichar
    dialect: bre
    locale: cs_CZ.UTF-8
    pattern: '[[.ch.]]'
    subjects:
      'ach': (1,3)
      'c': nomatch
      'h': nomatch
      'hc': nomatch

  - id: czech-ch-among-others
    rule: posix.collating-multichar
    locale: cs_CZ.UTF-8
    pattern: '^[a[.ch.]]+$'
    subjects:
      'acha': (0,4)
      'aca': nomatch

  - id: czech-ch-counted
    rule: posix.collating-multichar
    locale: cs_CZ.UTF-8
    pattern: '[[.ch.]]{2}'
    subjects:
      'chch': (0,4)
      'ch': nomatch

  # Outside a list it is two characters still.
  - id: czech-ch-is-two-characters
    rule: posix.literal
    locale: cs_CZ.UTF-8
    pattern: 'c'
    subject: 'ch'
    expect: (0,1)

  # An accent does not change a vowel's primary weight there.
  - id: ere-czech-equivalents
    rule: posix.equivalence-accents
    locale: cs_CZ.UTF-8
    pattern: '[[=e=]]'
    subjects:
      'e': (0,1)
      'é': (0,1)
      'ě': (0,1)
      'a': nomatch

  - id: bre-czech-equivalents
    rule: posix.equivalence-accents
    dialect: bre
    locale: cs_CZ.UTF-8
    pattern: '[[=e=]]'
    subjects:
      'e': (0,1)
      'é': (0,1)
      'ě': (0,1)
      'a': nomatch

  # A locale may give all signs one primary weight, or none.
  - id: czech-equivalents-of-a-sign
    rule: posix.locale-defined
    locale: cs_CZ.UTF-8
    pattern: '[[= =]]'
    subject: '!'
    expect: unspecified

  - id: czech-equivalents-from-accent
    rule: posix.equivalence-accents
    locale: cs_CZ.UTF-8
    pattern: '[[=á=]]'
    subjects:
      'a': (0,1)
      'á': (0,1)
      'b': nomatch

  - id: czech-equivalents-negated
    rule: posix.equivalence-accents
    locale: cs_CZ.UTF-8
    pattern: '[^[=u=]]'
    subjects:
      'u': nomatch
      'ů': nomatch
      'x': (0,1)

  - id: czech-list-has-no-equivalents
    rule: posix.bracket
    locale: cs_CZ.UTF-8
    pattern: '[e]'
    subjects:
      'e': (0,1)
      'é': nomatch

  - id: utf8-letter-is-printable
    rule: posix.class-unicode
    pattern: '[[:print:]]'
    subjects:
      'é': (0,1)
      'ж': (0,1)

  - id: utf8-letters-at-the-ends-of-scripts
    rule: posix.class-unicode
    pattern: '[[:alpha:]]'
    subjects:
      'Α': (0,1)
      'ω': (0,1)
      'Ѐ': (0,1)
      'џ': (0,1)
      '一': (0,1)
      '龥': (0,1)

  - id: utf8-class-of-a-rarer-letter
    rule: posix.locale-defined
    pattern: '[[:lower:]]'
    subject: 'ա'
    expect: unspecified

  - id: utf8-icase-without-a-case
    rule: posix.icase
    flags: [icase]
    pattern: 'a€'
    subjects:
      'A€': (0,2)
      'A£': nomatch

  - id: utf8-ascii-collating-symbol
    rule: posix.collating-symbol
    pattern: '[[.a.]]'
    subjects:
      'éa': (1,2)
      'é': nomatch

  - id: czech-symbol-has-no-equivalents
    rule: posix.collating-symbol
    locale: cs_CZ.UTF-8
    pattern: '[[.o.]]'
    subjects:
      'o': (0,1)
      'ô': nomatch

  - id: utf8-letter-is-graphic
    rule: posix.class-unicode
    pattern: '[[:graph:]]'
    subjects:
      'é': (0,1)
      ' ': nomatch

  - id: utf8-odd-case-matters-only-without-case
    rule: posix.multibyte
    pattern: 'ſ'
    subjects:
      'sſ': (1,2)
      'S': nomatch

  - id: utf8-icase-list-with-odd-case
    rule: posix.locale-defined
    flags: [icase]
    pattern: '[ſ]'
    subject: 's'
    expect: unspecified

  - id: utf8-icase-collating-symbol
    rule: posix.icase
    flags: [icase]
    pattern: '[[.a.]]'
    subjects:
      'A': (0,1)
      'b': nomatch

  - id: c-icase-high-byte
    rule: posix.icase
    flags: [icase]
    locale: C
    pattern: 'aµ'
    subjects:
      'Aµ': (0,2)
      'Am': nomatch
