"""Which patterns are refused or left open, and where. The bundled cases cannot state offsets."""

from itertools import product

import pytest

from reference_engine import PatternError, UnspecifiedError, compile
from reference_engine.dialects import DIALECTS


@pytest.mark.parametrize(
    ("dialect", "pattern", "code", "offset"),
    [
        ("ere", "a(b(c)", "EPAREN", 1),
        ("bre", r"ab\(c", "EPAREN", 2),
        ("bre", r"ab\)", "EPAREN", 2),
        ("ere", "a[bc", "EBRACK", 1),
        ("ere", "a[]", "EBRACK", 1),
        ("ere", "a[b[:alpha", "EBRACK", 3),
        ("ere", "a[b[:vowel:]]", "ECTYPE", 3),
        ("ere", "a[[.ch.]]", "ECOLLATE", 2),
        ("ere", "ab\\", "EESCAPE", 2),
        ("ere", "ab{2,1}", "BADBR", 2),
        ("ere", "a{1,2,3}", "BADBR", 1),
        ("ere", "a{" + "9" * 5000 + "}", "BADBR", 1),
        ("bre", r"a\{x\}", "BADBR", 1),
        ("bre", r"a\{1", "EBRACE", 1),
        ("bre", r"\(a\)\2", "ESUBREG", 5),
        ("gnu-ere", "a[bz-a]", "ERANGE", 3),
        ("spencer-ere", "ab**", "BADRPT", 3),
        ("spencer-ere", "a||b", "BADPAT", 2),
        ("pg-are", r"(a)(?=\1)", "ESUBREG", 6),
        ("pg-are", r"a\q", "EESCAPE", 1),
        # Offsets count in the pattern as written, whatever the dialect rewrites first.
        ("pg-are", "***:(?i)a(", "EPAREN", 9),
        ("pg-are", "(?x) a  [", "EBRACK", 8),
        ("awk", r"\141\142(", "EPAREN", 8),
        ("similar", "%_a)", "EPAREN", 3),
        ("similar", "%_(a(b)", "EPAREN", 2),
        ("similar", "a(b[c)", "EBRACK", 3),
        ("pg-are", "ab[c\\", "EBRACK", 2),
        ("gawk", "ab[c-\\", "EBRACK", 2),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_error_has_a_code_and_an_offset(dialect, pattern, code, offset):
    with pytest.raises(PatternError) as caught:
        compile(pattern, dialect)
    assert (caught.value.code, caught.value.offset) == (code, offset)


@pytest.mark.parametrize(
    ("dialect", "pattern", "rule", "offset"),
    [
        ("ere", "", "posix.empty-pattern", 0),
        ("ere", "a()", "posix.empty-group", 1),
        ("ere", "a||b", "posix.empty-branch", 2),
        ("ere", "a|", "posix.empty-branch", 1),
        ("ere", "a(*b)", "posix.repeat-nothing", 2),
        ("ere", "^*a", "posix.repeat-anchor", 1),
        ("ere", "a+?", "posix.repeat-stacked", 2),
        ("ere", "a{x}", "posix.brace-malformed", 1),
        ("ere", "a{,2}", "posix.brace-no-minimum", 1),
        ("ere", "a{256}", "posix.count-limit", 1),
        ("ere", r"(a)\1", "posix.stray-escape", 3),
        ("ere", "[xz-a]", "posix.range-reversed", 2),
        ("ere", "[a-c-e]", "posix.range-shared-endpoint", 1),
        ("ere", "[[:alpha:]-z]", "posix.range-class-endpoint", 1),
        ("ere", "a[:alpha:]", "posix.bracket-lookalike", 1),
        ("ere", "a\0", "posix.nul", 1),
        ("bre", r"\(^a\)", "posix.bre-group-anchor", 2),
        ("bre", r"\(a\1\)", "posix.backref-open-group", 3),
        ("gnu-ere", r"(a)|b\1", "posix.backref-other-branch", 5),
        ("ere-2024", "(a*?)*", "posix2024.minimal-nested", 2),
        ("awk", r"a\52b", "awk.octal-metacharacter", 1),
        ("like", "a\\", "pg.final-escape", 1),
    ],
)
def test_an_open_construct_names_its_rule(dialect, pattern, rule, offset):
    with pytest.raises(UnspecifiedError) as caught:
        compile(pattern, dialect)
    assert (caught.value.rule, caught.value.offset) == (rule, offset)


@pytest.mark.parametrize(
    ("dialect", "pattern", "rule"),
    [
        ("ere", "{2,1}", "posix.repeat-nothing"),
        ("ere", "a|{1,2,3}", "posix.repeat-nothing"),
        ("gnu-ere", "({99999})", "posix.repeat-nothing"),
        ("bre", r"\{x\}", "posix.repeat-nothing"),
        ("bre", r"\(\{1", "posix.repeat-nothing"),
        ("ere", "^{2,1}", "posix.repeat-anchor"),
        ("ere", "a*{2,1}", "posix.repeat-stacked"),
        ("ere", "a{2,1}*", "posix.repeat-stacked"),
        ("ere", "[A-[:foo:]]", "posix.range-class-endpoint"),  # `A-[` is a range to some
        ("ere", "[A-[=xy=]]", "posix.range-class-endpoint"),
        ("ere", "[A-[:]", "posix.range-class-endpoint"),
        ("gnu-ere", "[.z-a.]", "posix.bracket-lookalike"),
        ("ere", "a**(", "posix.repeat-stacked"),
        ("ere", "(a|", "posix.empty-branch"),
        ("ere", "a\0(", "posix.nul"),  # regcomp() sees only `a`
        ("similar", "*a)", "posix.repeat-nothing"),
        ("similar", "[a\\", "pg.final-escape"),
    ],
)
def test_a_fault_in_or_beside_an_open_construct_is_no_required_error(dialect, pattern, rule):
    with pytest.raises(UnspecifiedError) as caught:
        compile(pattern, dialect)
    assert caught.value.rule == rule


@pytest.mark.parametrize(
    ("dialect", "pattern", "code"),
    [
        ("pg-are", "{2,1}", "BADBR"),  # these dialects leave nothing open here
        ("spencer-ere", "a*{2,1}", "BADBR"),
        ("ere", "a{300,299}", "BADBR"),  # too large or else reversed
        ("bre", r"a\{x\}b", "BADBR"),  # the `\}` is no stray escape
        ("ere", "[a-[.xy.]]", "ECOLLATE"),  # and this no reversed range
        ("ere", "a(", "EPAREN"),  # nor this an empty group
        ("ere", "[[:foo:]]a{2,1}(", "ECTYPE"),
    ],
)
def test_reading_on_after_a_fault_keeps_the_first_one(dialect, pattern, code):
    with pytest.raises(PatternError) as caught:
        compile(pattern, dialect)
    assert caught.value.code == code


def test_a_hexadecimal_escape_takes_any_number_of_digits():
    assert compile("\\x" + "0" * 300 + "41", "pg-are").search("0A").spans == ((1, 2),)


@pytest.mark.parametrize("dialect", DIALECTS)
def test_any_text_is_compiled_or_refused_with_an_offset_inside_it(dialect):
    tokens = [*"a()[]{}|*?^\\-,1", "[:", "(?", "\\(", "\\{"]
    for pattern in map("".join, product(tokens, repeat=3)):
        try:
            compile(pattern, dialect)
        except (PatternError, UnspecifiedError) as error:
            assert 0 <= error.offset <= len(pattern), pattern
