"""The public names, as docs/python.md gives them."""

import pickle

import pytest

from reference_engine import LimitError, PatternError, Subjects, UnspecifiedError, compile


def spans_of(matches):
    return [match and match.spans for match in matches]


def test_search_gives_the_match_and_every_group():
    pattern = compile("(a|ab)(c|bcd)(d*)", dialect="ere", flags=())
    assert pattern.groups == 3
    assert pattern.search("abcd").spans == ((0, 4), (0, 2), (2, 3), (3, 4))
    assert pattern.search("x") is None


def test_an_unset_group_differs_from_an_empty_one():
    assert compile("(a)?(b*)").search("c").spans == ((0, 0), None, (0, 0))


def test_matches_are_values():
    match = compile("a*").search("b")
    assert match, "an empty match is still a match"
    assert {match} == {compile("c*").search("d")}
    assert pickle.loads(pickle.dumps(match)) == match
    with pytest.raises(AttributeError):
        match.spans = ()


def test_one_batch_serves_many_patterns():
    batch = Subjects(["abcd", "x", ""])
    assert (len(batch), batch[1], list(batch)) == (3, "x", ["abcd", "x", ""])
    assert spans_of(compile("c|x").search_all(batch)) == [((2, 3),), ((0, 1),), None]
    assert spans_of(compile("$").search_all(batch)) == [((4, 4),), ((1, 1),), ((0, 0),)]


@pytest.mark.parametrize(("pattern", "dialect"), [("(a)a", "ere"), (r"\(a\)\1", "bre")])
def test_answers_keep_the_order_of_subjects_of_any_length(pattern, dialect):
    offsets = [300, 0, 70, 5, 300]
    found = compile(pattern, dialect).search_all("b" * n + "aa" for n in offsets)
    assert spans_of(found) == [((n, n + 2), (n, n + 1)) for n in offsets]
    assert list(compile(pattern, dialect).search_all([])) == []


def test_flags_and_locales():
    assert compile("^b", flags=["newline", "icase"]).search("a\nB").spans == ((2, 3),)
    assert compile("é", flags="icase").search("É") is None
    assert compile("é", flags="icase", locale="C.UTF-8").search("жÉ").spans == ((1, 2),)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"dialect": "perl"}, "unknown dialect 'perl'; choose from bre, ere"),
        ({"locale": "fr_FR"}, "unknown locale 'fr_FR'; choose from C,"),
        ({"flags": ["minimal"]}, "the dialect ere has no flag 'minimal'"),
        ({"dialect": "like", "flags": ["escape"]}, "escape=X"),
        ({"dialect": "awk", "flags": ["constant", "string"]}, "exclude each other"),
    ],
)
def test_a_wrong_name_is_named(arguments, message):
    with pytest.raises(ValueError, match=message):
        compile("a", **arguments)


def test_a_character_that_the_locale_lacks_is_refused():
    with pytest.raises(ValueError, match=r"U\+0436 is not a character in locale C; use"):
        compile("ж")
    with pytest.raises(ValueError, match=r"U\+0436"):
        compile("a").search("ж")
    with pytest.raises(ValueError, match=r"U\+D800"):
        compile("a", locale="C.UTF-8").search("\ud800")


@pytest.mark.parametrize(
    "misuse",
    [
        lambda: compile(b"a"),
        lambda: compile("a").search(b"a"),
        lambda: compile("a").search(None),
        lambda: compile("a").search_all("abc"),
    ],
)
def test_only_strings_are_taken(misuse):
    with pytest.raises(TypeError, match="string"):
        misuse()


@pytest.mark.parametrize(
    ("pattern", "kind", "message"),
    [
        ("ab(c", PatternError, "a ( with no ) at offset 2 (EPAREN)"),
        ("a**", UnspecifiedError, "unspecified at offset 2 (rule posix.repeat-stacked)"),
        ("a" * 100_001, LimitError, "longer than 100,000 characters"),
    ],
    ids=["invalid", "unspecified", "too large"],
)
def test_refusals_are_value_errors_that_can_cross_processes(pattern, kind, message):
    with pytest.raises(kind) as caught:
        compile(pattern)
    assert isinstance(caught.value, ValueError)
    assert message in str(pickle.loads(pickle.dumps(caught.value)))
