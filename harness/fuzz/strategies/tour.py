"""A fixed round of small edge cases, each asked once, in an order that the seed picks.

Drawn at random, the last of a thousand combinations would take seven thousand tries to come up.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from itertools import combinations, product
from random import Random
from typing import NamedTuple

from adapters.question import Question
from harness.fuzz.generate.alphabets import characters, each_character, strings_up_to
from harness.fuzz.search import Search
from harness.fuzz.strategies.edges_of_syntax import ask_with_own_text
from reference_engine.dialects import DIALECTS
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


class _Stop(NamedTuple):
    """`pattern` is a tree, or a function of the mark that a BRE puts before its operators."""

    pattern: Node | Callable[[str], str]
    subjects: Sequence[str] | None = None
    flags: tuple[str, ...] = ()
    locale: str = "C"
    dialect_shift: int = 0


def sweep(search: Search, quota: int) -> None:
    """Each round pairs the stops with other dialects. After the last, a mix goes on without."""
    stops, dialects = _stops(search.unit.seed), search.dialects
    for number in range(search.unit.turn * quota, (search.unit.turn + 1) * quota):
        round_, place = divmod(number, len(stops))
        if round_ >= len(dialects) and search.unit.strategies != ("tour",):
            return
        index, stop = stops[place]
        _visit(search, stop, dialects[(index + round_ + stop.dialect_shift) % len(dialects)])


def _visit(search: Search, stop: _Stop, dialect: str) -> None:
    context = Question("", dialect, stop.flags, stop.locale)
    if not set(stop.flags) <= set(DIALECTS[dialect].flags):
        return
    if isinstance(stop.pattern, Node):
        question = search.question(stop.pattern, context)
    else:
        question = replace(
            context, pattern=stop.pattern("\\" * (DIALECTS[dialect].family == "bre"))
        )
    if question and stop.subjects is None:
        ask_with_own_text(search, question)
    elif stop.subjects:
        search.ask(question, stop.subjects)


@lru_cache(maxsize=1)
def _stops(seed: int) -> list[tuple[int, _Stop]]:
    families = (_atoms, _literals, _anchors, _runs, _brackets, _counts)
    stops = list(enumerate(stop for family in families for stop in family()))
    # Here a BRE and an ERE differ most, so one round takes each to two dialects.
    twice = (*_placements(), *_references())
    stops += [(0, stop._replace(dialect_shift=n)) for stop in twice for n in (0, 1)]
    Random(seed).shuffle(stops)
    return stops


def _atoms() -> Iterator[_Stop]:
    """Every class against every character, alone and as the copies that a count makes."""
    members: list[Member] = [*map(Class, CLASS_NAMES), "a"]
    atoms = [Dot(), *(Bracket((m,), negated) for m in members for negated in (False, True))]
    for atom, locale in product(atoms, _LOCALES):
        yield from (_Stop(atom, each_character(locale), f, locale) for f in _CHARACTER_FLAGS)
        yield _Stop(Repeat(atom, 2, 2, exact=True), each_character(locale, "{}{}"), (), locale)


def _literals() -> Iterator[_Stop]:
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
            yield from (_Stop(root, subjects, flags, locale) for flags in _CHARACTER_FLAGS[:2])


def _one_bit_from(char: str) -> list[str]:
    return [chr(code) for bit in (0x20, 0x80) if (code := ord(char) ^ bit)]


def _anchors() -> Iterator[_Stop]:
    start, end, letter = Constraint(Place.LINE_START), Constraint(Place.LINE_END), Literal("a")
    lines = strings_up_to("a\n", 4) + strings_up_to("a\r", 2)
    for count in range(4):
        for flags in combinations(("newline", "notbol", "noteol"), count):
            for parts in ((start, letter), (letter, end), (start, end)):
                yield _Stop(Concat(parts), lines, flags)


def _runs() -> Iterator[_Stop]:
    """A run at either end of a pattern, for which engines have short cuts: `.*a` as anchored."""
    subjects, letter = strings_up_to("aAb\n", 3), Literal("a")
    for atom, low in product((Dot(), Bracket(("b",), True)), (0, 1)):
        run = Repeat(atom, low, None)
        for parts, flags in product(((run, letter), (letter, run)), _CHARACTER_FLAGS):
            yield _Stop(Concat(parts), subjects, flags)


def _brackets() -> Iterator[_Stop]:
    pairs = (*product(_FIRST_IN_BRACKET, _IN_BRACKET), *product(_IN_BRACKET, _LAST_IN_BRACKET))
    for negation, pair in product(("", "^"), pairs):
        yield _Stop(_as_it_is(f"[{negation}{''.join(pair)}]"), _around_brackets())


@cache
def _around_brackets() -> Sequence[str]:
    """A `]` inside can end the bracket early, and leave text after it."""
    return [*each_character("C")[:128], *(c + tail for c in "-[\\^a" for tail in ("]", "-a]"))]


def _as_it_is(text: str) -> Callable[[str], str]:
    return lambda _: text


def _counts() -> Iterator[_Stop]:
    """A repetition of a repetition, which engines like to merge: `(a{2}){1,2}` is not `a{2,4}`."""
    runs = [f"{'a' * length}{end}" for length in range(12) for end in ("", "b")]
    for inner, outer in product(_COUNTS, repeat=2):
        group = Group(Repeat(Literal("a"), *inner, exact=True), 1)
        yield _Stop(Repeat(group, *outer, exact=True), runs)


def _references() -> Iterator[_Stop]:
    """A repeated reference to a group that is set, may be empty, or may be unset."""
    subjects, group = strings_up_to("ab", 5), Group(Dot(), 1)
    firsts = (group, Group(Repeat(Literal("a"), 0, None), 1), Repeat(group, 0, None))
    for first, (low, high) in product(firsts, _COUNTS[:5]):
        yield _Stop(Concat((first, Repeat(Backref(1), low, high, exact=True))), subjects)


def _placements() -> Iterator[_Stop]:
    """Each special character in each place: whether `*` or `^` is text depends on where it is."""

    def text(frame: str, token: str) -> Callable[[str], str]:
        return lambda mark: "".join(token if c == "@" else mark * (c in "(|)") + c for c in frame)

    return (_Stop(text(frame, token)) for frame, token in product(_FRAMES, _TOKENS))
