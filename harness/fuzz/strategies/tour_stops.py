"""The tour's questions: each family is all the combinations of a few parts."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

from harness.fuzz.generate.alphabets import characters, each_character, strings_up_to
from reference_engine.locales import CLASS_NAMES, LOCALES
from reference_engine.tree import (
    Backref,
    Bracket,
    Class,
    Concat,
    Constraint,
    Dot,
    Group,
    Literal,
    Member,
    Node,
    Place,
    Repeat,
)

_LOCALES = ("C", "C.UTF-8")
_CHARACTER_FLAGS = ((), ("icase",), ("newline",))
# `@` is the place for a token. In a BRE the parentheses and bars get backslashes.
_FRAMES = (
    *("@a", "a@", "a@b", "^@a", "a@$", "a*@", "@a|b", "a@|b", "a|@b", "a|b@"),
    *("(@a)", "(a@)", "(a)@", "a(@b)", "(a@)b", "(^@a)"),
)
_TOKENS = (*"*^$+?|){}]", "\\*", "\\^", "\\$", "\\\\")
_FIRST_IN_BRACKET = ("]", "-", "[", "\\", "^")
_IN_BRACKET = ("", "a", "a-c", "--/", "%--", "]-a", "[:digit:]", "[.-.]", "[=a=]", "n", ".*")
_LAST_IN_BRACKET = ("", "-", "^", "[", "\\")
_COUNTS = ((0, None), (1, None), (0, 1), (0, 0), (2, 2), (3, 3), (0, 2), (1, 2), (2, 3), (2, None))
_RUN_OF_LITERALS = 12


class Stop(NamedTuple):
    """`pattern` is a tree, or a function of the mark that a BRE puts before its operators."""

    pattern: Node | Callable[[str], str]
    subjects: Sequence[str] | None = None
    flags: tuple[str, ...] = ()
    locale: str = "C"
    operation: str = "search"


def all_stops() -> list[Stop]:
    """Those on which a BRE and an ERE differ most come twice in a row, so as to meet both."""
    families = (
        _atoms,
        _literals,
        _anchors,
        _runs,
        _brackets,
        _counts,
        _constraints,
        _empty_matches,
    )
    twice = [stop for stop in (*_placements(), *_references()) for _ in range(2)]
    return [stop for family in families for stop in family()] + twice


def _atoms() -> Iterator[Stop]:
    """Every class against every character, alone and as the copies that a count makes."""
    members: list[Member] = [*map(Class, CLASS_NAMES), "a"]
    atoms = [Dot(), *(Bracket((m,), negated) for m in members for negated in (False, True))]
    for atom, locale in product(atoms, _LOCALES):
        yield from (Stop(atom, each_character(locale), f, locale) for f in _CHARACTER_FLAGS)
        yield Stop(Repeat(atom, 2, 2, exact=True), each_character(locale, "{}{}"), (), locale)


def _literals() -> Iterator[Stop]:
    """Every character as itself, against those that are one bit or one case away."""
    for locale in _LOCALES:
        pool = "".join(filter(LOCALES[locale].settles_case, characters(locale)))
        for start in range(0, len(pool), _RUN_OF_LITERALS):
            text = pool[start : start + _RUN_OF_LITERALS]
            subjects = [text] + [
                text[:at] + other + text[at + 1 :]
                for at, char in enumerate(text)
                for other in (*LOCALES[locale].cases(char)[1:], *_one_bit_from(char))
            ]
            root = Concat(tuple(map(Literal, text)))
            yield from (Stop(root, subjects, flags, locale) for flags in _CHARACTER_FLAGS[:2])


def _one_bit_from(char: str) -> list[str]:
    return [chr(code) for bit in (0x20, 0x80) if (code := ord(char) ^ bit)]


def _anchors() -> Iterator[Stop]:
    start, end, letter = Constraint(Place.LINE_START), Constraint(Place.LINE_END), Literal("a")
    lines = strings_up_to("a\n", 4) + strings_up_to("a\r", 2)
    for count in range(4):
        for flags in combinations(("newline", "notbol", "noteol"), count):
            for parts in ((start, letter), (letter, end), (start, end)):
                yield Stop(Concat(parts), lines, flags)


def _runs() -> Iterator[Stop]:
    """A run at either end of a pattern, for which engines have short cuts: `.*a` as anchored."""
    subjects, letter = strings_up_to("aAb\n", 3), Literal("a")
    for atom, low in product((Dot(), Bracket(("b",), True)), (0, 1)):
        run = Repeat(atom, low, None)
        for parts, flags in product(((run, letter), (letter, run)), _CHARACTER_FLAGS):
            yield Stop(Concat(parts), subjects, flags)


def _brackets() -> Iterator[Stop]:
    pairs = (*product(_FIRST_IN_BRACKET, _IN_BRACKET), *product(_IN_BRACKET, _LAST_IN_BRACKET))
    for negation, pair in product(("", "^"), pairs):
        yield Stop(_as_it_is(f"[{negation}{''.join(pair)}]"), _around_brackets())


@cache
def _around_brackets() -> Sequence[str]:
    """A `]` inside can end the bracket early, and leave text after it."""
    return [*each_character("C")[:128], *(c + tail for c in "-[\\^a" for tail in ("]", "-a]"))]


def _as_it_is(text: str) -> Callable[[str], str]:
    return lambda _: text


def _counts() -> Iterator[Stop]:
    """A repetition of a repetition, which engines like to merge: `(a{2}){1,2}` is not `a{2,4}`."""
    runs = [f"{'a' * length}{end}" for length in range(12) for end in ("", "b")]
    for inner, outer in product(_COUNTS, repeat=2):
        group = Group(Repeat(Literal("a"), *inner, exact=True), 1)
        yield Stop(Repeat(group, *outer, exact=True), runs)


def _references() -> Iterator[Stop]:
    """A repeated reference to a group that is set, may be empty, or may be unset."""
    subjects, group = strings_up_to("ab", 5), Group(Dot(), 1)
    firsts = (group, Group(Repeat(Literal("a"), 0, None), 1), Repeat(group, 0, None))
    for first, (low, high) in product(firsts, _COUNTS[:5]):
        yield Stop(Concat((first, Repeat(Backref(1), low, high, exact=True))), subjects)


def _constraints() -> Iterator[Stop]:
    """A constraint in a group that an engine copies, for a count or for a reference: `(^a){2}`."""
    subjects, letter = strings_up_to("a ", 4), Literal("a")
    for constraint, is_first in product(map(Constraint, Place), (True, False)):
        group = Group(Concat((constraint, letter) if is_first else (letter, constraint)), 1)
        yield Stop(Concat((group, Backref(1))), subjects)
        for (low, high), locale in product(((1, None), (2, 2), (0, 2)), _LOCALES):
            yield Stop(Repeat(group, low, high, exact=True), subjects, (), locale)


def _empty_matches() -> Iterator[Stop]:
    """After an empty match an engine must step over one whole character, and keep its context."""
    subjects, run = strings_up_to("ab é", 3), Repeat(Literal("b"), 0, None)
    for operation in ("replace-all", "all", "split"):
        yield from (Stop(run, subjects, (), locale, operation) for locale in _LOCALES)
        for place in Place:
            yield Stop(Concat((Constraint(place), run)), subjects, operation=operation)


def _placements() -> Iterator[Stop]:
    """Each special character in each place: whether `*` or `^` is text depends on where it is."""

    def text(frame: str, token: str) -> Callable[[str], str]:
        return lambda mark: "".join(token if c == "@" else mark * (c in "(|)") + c for c in frame)

    return (Stop(text(frame, token)) for frame, token in product(_FRAMES, _TOKENS))
