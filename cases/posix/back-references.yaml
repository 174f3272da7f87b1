# XBD 9.3.6: back-references, which POSIX gives only to a BRE.
format: 1
dialect: bre
cases:
  # A reference matches the group's text, not the group's pattern.
  - id: bre-backref
    rule: posix.backref
    pattern: '\([ab]\)\1'
    subjects:
      'aa': (0,2)(0,1)
      'bb': (0,2)(0,1)
      'abb': (1,3)(1,2)
      'ab': nomatch
      'aA': nomatch

  - id: bre-backref-doubled-line
    rule: posix.backref
    pattern: '^\(.*\)\1$'
    subjects:
      'abcabc': (0,6)(0,3)
      'aaaa': (0,4)(0,2)
      '': (0,0)(0,0)
      'aaa': nomatch
      'abab.': nomatch

  - id: bre-backref-at-a-distance
    rule: posix.backref
    pattern: '\(["'']\).*\1'
    subjects:
      '"a''b"': (0,5)(0,1)
      '"a''b''': (2,5)(2,3)
      '"a''': nomatch

  - id: bre-backref-text-is-literal
    rule: posix.backref
    pattern: '^\(..\)\1$'
    subjects:
      '.*.*': (0,4)(0,2)
      '.*ab': nomatch

  - id: bre-backref-to-empty
    rule: posix.backref
    pattern: '\(a*\)b\1c'
    subjects:
      'bc': (0,2)(0,0)
      'abac': (0,4)(0,1)
      'abc': (1,3)(1,1)

  - id: bre-backref-twice
    rule: posix.backref
    pattern: '\(.\)\1\1'
    subjects:
      'aabbb': (2,5)(2,3)
      'aabb': nomatch

  - id: bre-backrefs-reversed
    rule: posix.backref
    pattern: '\(.\)\(.\)\2\1'
    subjects:
      'abba': (0,4)(0,1)(1,2)
      'abab': nomatch

  - id: bre-backref-nested-numbering
    rule: posix.backref
    pattern: '\(a\(b\)\)\2\1'
    subjects:
      'abbab': (0,5)(0,2)(1,2)
      'ababb': nomatch

  - id: bre-backref-inside-later-group
    rule: posix.backref
    pattern: '\(a\)\(b\1\)\2'
    subjects:
      'ababa': (0,5)(0,1)(1,3)
      'abab': nomatch

  - id: bre-backref-ninth
    rule: posix.backref
    pattern: '\(a\)\(b\)\(c\)\(d\)\(e\)\(f\)\(g\)\(h\)\(i\)\9'
    subjects:
      'abcdefghii': (0,10)
      'abcdefghia': nomatch

  # Its number has one digit.
  - id: bre-backref-then-digit
    rule: posix.backref
    pattern: '\(a\)\10'
    subjects:
      'aa0': (0,3)(0,1)
      'aa': nomatch

  # It is an atom, and can be repeated.
  - id: bre-backref-starred
    rule: posix.backref
    pattern: '\([ab]\)\1*'
    subjects:
      'aaab': (0,3)(0,1)
      'ab': (0,1)(0,1)

  - id: bre-backref-counted
    rule: posix.backref
    pattern: '\(ab\)\1\{2\}'
    subjects:
      'ababab': (0,6)(0,2)
      'abab': nomatch

  - id: bre-backref-empty-starred
    rule: posix.backref
    pattern: '\(a*\)b\1*c'
    subject: 'bc'
    expect: (0,2)(0,0)

  - id: bre-backref-composite-length
    rule: posix.backref
    pattern: '^\(aaa*\)\1\1*$'
    subjects:
      'aaaaaaaaa': (0,9)(0,3)
      'aaaaaaa': nomatch
      'aaaa': (0,4)(0,2)

  # The group gives up characters so that the reference can match.
  - id: bre-backref-shortens-group
    rule: posix.backref
    pattern: '\(a*\)\1'
    subjects:
      'aaaa': (0,4)(0,2)
      'aaa': (0,2)(0,1)
      'a': (0,0)(0,0)

  - id: bre-backref-moves-start
    rule: posix.backref
    pattern: '\(aa*\)b\1'
    subjects:
      'aaba': (1,4)(1,2)
      'aabaa': (0,5)(0,2)

  - id: bre-backref-redivides-group
    rule: posix.backref
    pattern: '^\(\(a*\)a*\)b\2$'
    subjects:
      'aaba': (0,4)(0,2)(0,1)
      'aab': (0,3)(0,2)(0,0)
      'abaa': nomatch

  - id: bre-backref-redivides-iterations
    rule: posix.backref
    pattern: '^\(aa*\)*b\1$'
    subjects:
      'aaabaa': (0,6)(1,3)
      'abaa': nomatch

  # A repeated group offers its last iteration.
  - id: bre-backref-last-iteration
    rule: posix.backref
    pattern: '^\(ab*\)*\1$'
    subjects:
      'ababbabb': (0,8)(2,5)
      'ababbab': nomatch

  - id: bre-backref-last-of-list
    rule: posix.backref
    pattern: '^\([ab]\)*-\1$'
    subjects:
      'ab-b': (0,4)(1,2)
      'ab-a': nomatch

  - id: bre-backref-each-iteration
    rule: posix.backref
    pattern: '^\(\(.\)\2\)*$'
    subjects:
      'aabb': (0,4)(2,4)(2,3)
      'aaba': nomatch

  # A group that is unset has no text, not even an empty one.
  - id: bre-unset-backref
    rule: posix.backref-unset
    pattern: '\(a\)*\1'
    subjects:
      'a': nomatch
      'b': nomatch
      'aa': (0,2)(0,1)

  - id: bre-unset-optional
    rule: posix.backref-unset
    pattern: '\(a\)\{0,1\}b\1'
    subjects:
      'b': nomatch
      'ab': nomatch
      'aba': (0,3)(0,1)

  - id: bre-unset-count-of-zero
    rule: posix.backref-unset
    pattern: '\(a\)\{0\}b\1'
    subjects: ['b', 'aba']
    expect: nomatch

  - id: bre-unset-by-later-iteration
    rule: posix.backref-unset
    pattern: '\(a\(b\)*\)*\2'
    subjects:
      'abab': nomatch
      'abb': (0,3)(0,2)(1,2)

  - id: bre-unset-backref-needed-once
    rule: posix.backref-unset
    pattern: '\(x\)*a\1\{1,\}'
    subjects:
      'a': nomatch
      'xaxx': (0,4)(0,1)

  # But a reference that is repeated no times is never tried.
  - id: bre-unset-backref-starred
    rule: posix.backref-zero-repeats
    pattern: '\(x\)*a\1*'
    subject: 'a'
    expect: (0,1)(?,?)

  - id: bre-unset-backref-optional
    rule: posix.backref-zero-repeats
    pattern: '\(x\)*a\1\{0,1\}b'
    subjects:
      'ab': (0,2)(?,?)
      'xaxb': (0,4)(0,1)
      'axb': nomatch

  - id: bre-unset-backref-in-starred-group
    rule: posix.backref-zero-repeats
    pattern: '\(x\)*a\(\1\)*'
    subject: 'a'
    expect: (0,1)(?,?)(?,?)

  # The leftmost longest match comes before the ban on surplus empty iterations.
  - id: bre-empty-iteration-for-backref
    rule: posix.backref-empty-iteration
    pattern: '\(a*\)*b\1'
    subject: 'ab'
    expect: (0,2)(1,1)

  - id: bre-empty-iteration-anchored
    rule: posix.backref-empty-iteration
    pattern: '^\(a*\)*b\1$'
    subjects:
      'ab': (0,2)(1,1)
      'aba': (0,3)(0,1)

  # The iterations are `a` and `aa`, and none is empty.
  - id: bre-backref-redivides-stars
    rule: posix.backref
    pattern: '^\(a*\)*b\1$'
    subject: 'aaabaa'
    expect: (0,6)(1,3)

  - id: bre-empty-iteration-not-needed
    rule: posix.backref-empty-iteration
    pattern: '\(a*\)*b\1'
    subjects:
      'aabaa': (0,5)(0,2)
      'b': (0,1)(0,0)

  # Where the match is as long without it, none is added. Fowler would have (1,1) here, but the ban
  # can be kept at no cost.
  - id: bre-empty-iteration-gains-nothing
    rule: posix.backref-empty-iteration
    pattern: '\(a*\)*b\1*'
    subject: 'ab'
    expect: (0,2)(0,1)

  # Within an iteration, a reference sees the inner group of that iteration alone.
  - id: bre-backref-in-iteration
    rule: posix.backref-in-iteration
    pattern: '^\(a\(b\)*\2\)*$'
    subjects:
      'abb': (0,3)(0,3)(1,2)
      'abbabbb': (0,7)(3,7)(5,6)
      'abbab': nomatch

  - id: bre-empty-iteration-before-optional-backref
    rule: posix.empty-beats-none
    pattern: '\(a*\)*b\1*'
    subject: 'b'
    expect: (0,1)(0,0)
