# What the section String-Manipulation Functions says of match, sub, gsub and gensub. A replacement
# is the value of the string, after its own escapes have been read.
format: 1
dialect: gawk
cases:
  - id: gawk-match-groups
    rule: gawk.match
    pattern: '(fo*).+(bar*)'
    subject: 'foooobazbarrrrr'
    expect: (0,15)(0,5)(8,15)

  - id: gawk-match-unused-group
    rule: gawk.match
    pattern: '(a)|(b)'
    subject: 'b'
    expect: (0,1)(?,?)(0,1)

  - id: gawk-match-empty-group
    rule: gawk.match
    pattern: 'a(x*)b'
    subject: 'ab'
    expect: (0,2)(1,1)

  - id: gawk-match-counts-characters
    rule: gawk.match
    locale: C.UTF-8
    pattern: '(é)(.)'
    subject: 'ààé語'
    expect: (2,4)(2,3)(3,4)

  # The place of an empty match is counted in characters like any other.
  - id: gawk-match-empty-at-end
    rule: gawk.match
    locale: C.UTF-8
    pattern: '$'
    subjects:
      'ab': (2,2)
      'ééb': (3,3)

  - id: gawk-match-empty-within
    rule: gawk.match
    locale: C.UTF-8
    pattern: '\B'
    subject: 'éé'
    expect: (1,1)

  - id: gawk-sub-ampersand
    rule: gawk.sub
    operation: replace
    pattern: 'b+'
    replacement: '<&>'
    subjects:
      'abbc': 'a<bb>c'
      'ac': 'ac'

  - id: gawk-sub-escaped-ampersand
    rule: gawk.sub
    operation: replace
    pattern: 'b'
    replacement: '\&'
    subject: 'abc'
    result: 'a&c'

  - id: gawk-sub-backslash-then-match
    rule: gawk.sub
    operation: replace
    pattern: 'b'
    replacement: '\\&'
    subject: 'abc'
    result: 'a\bc'

  - id: gawk-sub-backslash-then-ampersand
    rule: gawk.sub
    operation: replace
    pattern: 'b'
    replacement: '\\\&'
    subject: 'abc'
    result: 'a\&c'

  - id: gawk-sub-other-backslash
    rule: gawk.sub
    operation: replace
    pattern: '(b)'
    replacement: '\q\1'
    subject: 'abc'
    result: 'a\q\1c'

  - id: gawk-sub-two-backslashes
    rule: gawk.sub-backslashes
    operation: replace
    pattern: 'b'
    replacement: '\\x'
    subject: 'abc'
    expect: unspecified

  - id: gawk-sub-four-backslashes
    rule: gawk.sub-backslashes
    operation: replace
    pattern: 'b'
    replacement: '\\\\&'
    subject: 'abc'
    expect: unspecified

  - id: gawk-sub-two-backslashes-posix
    rule: awk.sub
    dialect: gawk-posix
    operation: replace
    pattern: 'b'
    replacement: '\\x'
    subject: 'abc'
    result: 'a\xc'

  # After an empty match, gsub() moves on by a character and not by a byte.
  - id: gawk-gsub-empty-pattern
    rule: awk.gsub-empty
    operation: replace-all
    pattern: ''
    replacement: 'X'
    subject: 'ab'
    result: 'XaXbX'

  - id: gawk-gsub-empty-pattern-multibyte
    rule: awk.gsub-empty
    locale: C.UTF-8
    operation: replace-all
    pattern: ''
    replacement: 'X'
    subjects:
      "\u202f": "X\u202fX"
      'aé': 'XaXéX'

  - id: gawk-gsub-empty-after-match
    rule: awk.gsub-empty
    locale: C.UTF-8
    operation: replace-all
    pattern: 'é*'
    replacement: 'X'
    subject: 'aééb'
    result: 'XaXbX'

  - id: gawk-gsub-empty-at-end-multibyte
    rule: awk.gsub-empty
    locale: C.UTF-8
    operation: replace-all
    pattern: '$'
    replacement: 'X'
    subject: 'é'
    result: 'éX'

  - id: gawk-gensub-first
    rule: gawk.gensub
    operation: gensub
    pattern: 'a'
    replacement: 'X'
    subjects:
      'banana': 'bXnana'
      'xyz': 'xyz'

  - id: gawk-gensub-swap
    rule: gawk.gensub
    operation: gensub
    pattern: '(.+) (.+)'
    replacement: '\2 \1'
    subject: 'abc def'
    result: 'def abc'

  - id: gawk-gensub-whole-match
    rule: gawk.gensub
    operation: gensub
    pattern: 'b+'
    replacement: '<&\0>'
    subject: 'abbc'
    result: 'a<bbbb>c'

  - id: gawk-gensub-ninth-group
    rule: gawk.gensub
    operation: gensub
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)'
    replacement: '\9'
    subject: 'abcdefghi'
    result: 'i'

  - id: gawk-gensub-one-digit
    rule: gawk.gensub
    operation: gensub
    pattern: '(a)'
    replacement: '\10'
    subject: 'a'
    result: 'a0'

  - id: gawk-gensub-unset-group
    rule: gawk.gensub
    operation: gensub
    pattern: '(a)|(b)'
    replacement: '[\1]'
    subject: 'b'
    result: '[]'

  - id: gawk-gensub-escaped-ampersand
    rule: gawk.gensub
    operation: gensub
    pattern: 'b'
    replacement: '\&'
    subject: 'abc'
    result: 'a&c'

  - id: gawk-gensub-backslash
    rule: gawk.gensub
    operation: gensub
    pattern: 'b'
    replacement: '\\&'
    subject: 'abc'
    result: 'a\bc'

  - id: gawk-gensub-other-backslash
    rule: gawk.gensub
    operation: gensub
    pattern: 'b'
    replacement: '\q'
    subject: 'abc'
    result: 'aqc'

  - id: gawk-gensub-final-backslash
    rule: gawk.sub-backslashes
    operation: gensub
    pattern: 'b'
    replacement: 'x\'
    subject: 'abc'
    expect: unspecified

  - id: gawk-gensub-all
    rule: gawk.gensub
    operation: gensub-all
    pattern: '(a)(.)'
    replacement: '\2\1'
    subject: 'abac'
    result: 'baca'

  - id: gawk-gensub-all-groups-anew
    rule: gawk.gensub
    operation: gensub-all
    pattern: '(a)|b'
    replacement: '[\1]'
    subject: 'ab'
    result: '[a][]'

  - id: gawk-gensub-all-anchor
    rule: gawk.gensub
    operation: gensub-all
    pattern: '^a'
    replacement: 'X'
    subject: 'aaa'
    result: 'Xaa'

  - id: gawk-gensub-all-empty
    rule: awk.gsub-empty
    operation: gensub-all
    pattern: 'a*'
    replacement: 'X'
    subject: 'baac'
    result: 'XbXcX'

  - id: gawk-gensub-all-empty-multibyte
    rule: awk.gsub-empty
    locale: C.UTF-8
    operation: gensub-all
    pattern: 'x*'
    replacement: '-'
    subject: 'é'
    result: '-é-'

  - id: gawk-gensub-text-after-other-backslash
    rule: gawk.gensub
    operation: gensub
    pattern: 'b'
    replacement: '\qr'
    subject: 'abc'
    result: 'aqrc'
