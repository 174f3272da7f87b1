# XBD 9.1 and regcomp(): patterns that are refused, each kind beside its nearest valid neighbour.
# The code is the one that regcomp() defines for the fault; it is recorded and not judged.
format: 1
dialect: ere
cases:
  # The standard calls only two kinds of pattern invalid. One is a reference with too few groups
  # before it.
  - id: bre-backref-without-group
    rule: posix.error-backref
    dialect: bre
    pattern: 'a\1'
    subject: 'a'
    expect: error ESUBREG

  - id: bre-backref-too-high
    rule: posix.error-backref
    dialect: bre
    pattern: '\(a\)\2'
    subject: 'aa'
    expect: error ESUBREG

  - id: bre-backref-before-group
    rule: posix.error-backref
    dialect: bre
    pattern: '\1\(a\)'
    subject: 'aa'
    expect: error ESUBREG

  - id: bre-backref-to-plain-parens
    rule: posix.error-backref
    dialect: bre
    pattern: '(a)\1'
    subject: '(a)a'
    expect: error ESUBREG

  - id: bre-backref-just-enough-groups
    rule: posix.error-backref
    dialect: bre
    pattern: '\(a\)\(b\)\2'
    subject: 'abb'
    expect: (0,3)(0,1)(1,2)

  # The other is a collating element that the locale does not have.
  - id: ere-unknown-collating-symbol
    rule: posix.error-collate
    pattern: '[[.nosuch.]]'
    subject: 'n'
    expect: error ECOLLATE

  - id: bre-unknown-collating-symbol
    rule: posix.error-collate
    dialect: bre
    pattern: '[[.nosuch.]]'
    subject: 'n'
    expect: error ECOLLATE

  - id: ere-ch-in-posix-locale
    rule: posix.error-collate
    pattern: '[[.ch.]]'
    subject: 'ch'
    expect: error ECOLLATE

  - id: ere-unknown-equivalence-class
    rule: posix.error-collate
    pattern: '[[=nosuch=]]'
    subject: 'n'
    expect: error ECOLLATE

  - id: ere-unknown-range-end
    rule: posix.error-collate
    pattern: '[a-[.nosuch.]]'
    subject: 'a'
    expect: error ECOLLATE

  - id: ere-two-collating-symbols
    rule: posix.error-collate
    pattern: '[[.c.][.h.]]'
    subject: 'h'
    expect: (0,1)

  # The rest are strictly undefined. regcomp() has a code for each, and they have no other sensible
  # reading.
  - id: ere-unknown-class
    rule: posix.error-class
    pattern: '[[:foo:]]'
    subject: 'f'
    expect: error ECTYPE

  - id: bre-unknown-class
    rule: posix.error-class
    dialect: bre
    pattern: '[[:foo:]]'
    subject: 'f'
    expect: error ECTYPE

  - id: ere-class-name-in-capitals
    rule: posix.error-class
    pattern: '[[:ALPHA:]]'
    subject: 'a'
    expect: error ECTYPE

  - id: ere-class-name-cut-short
    rule: posix.error-class
    pattern: '[[:alph:]]'
    subject: 'a'
    expect: error ECTYPE

  - id: ere-class-name-too-long
    rule: posix.error-class
    pattern: '[[:alphas:]]'
    subject: 'a'
    expect: error ECTYPE

  - id: ere-class-name-exact
    rule: posix.error-class
    pattern: '[[:alpha:]]'
    subject: 'a'
    expect: (0,1)

  - id: ere-unclosed-list
    rule: posix.error-bracket
    pattern: '[a'
    subject: '[a'
    expect: error EBRACK

  - id: bre-unclosed-list
    rule: posix.error-bracket
    dialect: bre
    pattern: '[a'
    subject: '[a'
    expect: error EBRACK

  - id: ere-bracket-at-end
    rule: posix.error-bracket
    pattern: 'a['
    subject: 'a['
    expect: error EBRACK

  - id: ere-empty-list
    rule: posix.error-bracket
    pattern: '[]'
    subject: '[]'
    expect: error EBRACK

  - id: bre-empty-list
    rule: posix.error-bracket
    dialect: bre
    pattern: '[]'
    subject: '[]'
    expect: error EBRACK

  - id: ere-empty-negated-list
    rule: posix.error-bracket
    pattern: '[^]'
    subject: 'a'
    expect: error EBRACK

  - id: ere-unclosed-range
    rule: posix.error-bracket
    pattern: '[a-'
    subject: 'a'
    expect: error EBRACK

  - id: ere-unclosed-after-class
    rule: posix.error-bracket
    pattern: '[[:alpha:]'
    subject: 'a'
    expect: error EBRACK

  - id: ere-unclosed-class
    rule: posix.error-bracket
    pattern: '[a[:b]'
    subject: 'a'
    expect: error EBRACK

  - id: ere-unclosed-collating-symbol
    rule: posix.error-bracket
    pattern: '[[.a]'
    subject: 'a'
    expect: error EBRACK

  - id: ere-unclosed-equivalence-class
    rule: posix.error-bracket
    pattern: '[[=a]'
    subject: 'a'
    expect: error EBRACK

  - id: ere-list-just-closed
    rule: posix.error-bracket
    pattern: '[^]]'
    subject: 'a'
    expect: (0,1)

  - id: ere-unclosed-group
    rule: posix.error-paren
    pattern: '(a'
    subject: '(a'
    expect: error EPAREN

  - id: bre-unclosed-group
    rule: posix.error-paren
    dialect: bre
    pattern: '\(a'
    subject: '(a'
    expect: error EPAREN

  - id: ere-unclosed-outer-group
    rule: posix.error-paren
    pattern: '((a)'
    subject: 'a'
    expect: error EPAREN

  - id: ere-group-closed-by-escape
    rule: posix.error-paren
    pattern: '(a\)'
    subject: 'a)'
    expect: error EPAREN

  - id: ere-group-closed-in-list
    rule: posix.error-paren
    pattern: '(a[)]'
    subject: 'a)'
    expect: error EPAREN

  - id: bre-group-closed-by-plain-paren
    rule: posix.error-paren
    dialect: bre
    pattern: '\(a)'
    subject: 'a)'
    expect: error EPAREN

  - id: bre-unopened-group
    rule: posix.error-paren
    dialect: bre
    pattern: 'a\)'
    subject: 'a)'
    expect: error EPAREN

  - id: bre-group-closed-twice
    rule: posix.error-paren
    dialect: bre
    pattern: '\(a\)\)'
    subject: 'a)'
    expect: error EPAREN

  - id: ere-group-just-closed
    rule: posix.error-paren
    pattern: '(a\))'
    subject: 'a)'
    expect: (0,2)(0,2)

  - id: ere-final-backslash
    rule: posix.error-escape
    pattern: 'a\'
    subject: 'a\'
    expect: error EESCAPE

  - id: bre-final-backslash
    rule: posix.error-escape
    dialect: bre
    pattern: 'a\'
    subject: 'a\'
    expect: error EESCAPE

  - id: ere-only-a-backslash
    rule: posix.error-escape
    pattern: '\'
    subject: '\'
    expect: error EESCAPE

  - id: ere-three-backslashes
    rule: posix.error-escape
    pattern: 'a\\\'
    subject: 'a\'
    expect: error EESCAPE

  - id: ere-two-backslashes
    rule: posix.error-escape
    pattern: 'a\\'
    subject: 'a\'
    expect: (0,2)

  - id: ere-counts-reversed
    rule: posix.error-interval
    pattern: 'a{2,1}'
    subject: 'aa'
    expect: error BADBR

  - id: bre-counts-reversed
    rule: posix.error-interval
    dialect: bre
    pattern: 'a\{2,1\}'
    subject: 'aa'
    expect: error BADBR

  - id: ere-counts-reversed-to-zero
    rule: posix.error-interval
    pattern: 'a{1,0}'
    subject: 'a'
    expect: error BADBR

  - id: ere-counts-compared-as-numbers
    rule: posix.error-interval
    pattern: 'a{10,9}'
    subject: 'a'
    expect: error BADBR

  - id: ere-three-counts
    rule: posix.error-interval
    pattern: 'a{1,2,3}'
    subject: 'aa'
    expect: error BADBR

  - id: bre-three-counts
    rule: posix.error-interval
    dialect: bre
    pattern: 'a\{1,2,3\}'
    subject: 'aa'
    expect: error BADBR

  - id: ere-count-beyond-any-limit
    rule: posix.error-interval
    pattern: 'a{9876543210}'
    subject: 'a'
    expect: error BADBR

  - id: bre-count-beyond-any-limit
    rule: posix.error-interval
    dialect: bre
    pattern: 'a\{9876543210\}'
    subject: 'a'
    expect: error BADBR

  - id: ere-count-that-wraps-to-one
    rule: posix.error-interval
    pattern: 'a{4294967297}'
    subject: 'a'
    expect: error BADBR

  - id: bre-count-not-a-number
    rule: posix.error-interval
    dialect: bre
    pattern: 'a\{x\}'
    subject: 'a{x}'
    expect: error BADBR

  - id: bre-count-with-letter
    rule: posix.error-interval
    dialect: bre
    pattern: 'a\{1x\}'
    subject: 'a'
    expect: error BADBR

  - id: bre-count-missing
    rule: posix.error-interval
    dialect: bre
    pattern: 'a\{\}'
    subject: 'a'
    expect: error BADBR

  - id: ere-counts-in-order
    rule: posix.error-interval
    pattern: 'a{9,10}'
    subject: 'aaaaaaaaa'
    expect: (0,9)

  - id: bre-unclosed-interval
    rule: posix.error-brace
    dialect: bre
    pattern: 'a\{1'
    subject: 'a'
    expect: error EBRACE

  - id: bre-unclosed-interval-after-comma
    rule: posix.error-brace
    dialect: bre
    pattern: 'a\{1,'
    subject: 'a'
    expect: error EBRACE

  - id: bre-interval-closed-by-plain-brace
    rule: posix.error-brace
    dialect: bre
    pattern: 'a\{1}'
    subject: 'a'
    expect: error EBRACE

  - id: bre-interval-just-closed
    rule: posix.error-brace
    dialect: bre
    pattern: 'a\{1\}'
    subject: 'a'
    expect: (0,1)
