"""Causes of a wrong whole match that lie in a flag, or in another reading of the text."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from harness.diagnosis.constructs import source_of
from harness.diagnosis.inquiry import Diagnosis, Inquiry
from harness.diagnosis.wording import name
from reference_engine.syntax import Mode, Span, Spans
from reference_engine.tree import Backref, Bracket, Group, Node, Range, Repeat, walk


def parts_used(inquiry: Inquiry, spans: Spans) -> Iterator[tuple[Node, Span]]:
    """The nodes that take part in a match, each with a stretch that holds all that it took."""
    way = inquiry.derivation(spans)
    for step in way.walk() if way else ():
        hides_iterations = isinstance(step.node, Repeat) and not step.inner
        is_entered = hides_iterations and step.start < step.end
        for node in walk(step.node) if is_entered else [step.node]:
            yield node, step.span


def arguable_miss(inquiry: Inquiry, expected: Spans) -> Diagnosis | None:
    """The interpretation without which `expected` would not be a match, if there is one."""
    syntax, dialect = inquiry.syntax, inquiry.dialect
    way = inquiry.derivation(expected) if syntax.referenced else None
    for step in way.walk() if way else ():
        if step.is_surplus:  # `\(a*\)*b\1` on `ab`
            text = f"For a back-reference, {name(step.node, dialect)} ends on an empty iteration."
            return Diagnosis("posix.backref-empty-iteration", text)
    if not syntax.mode.icase:
        return None
    taken: dict[int | None, str] = {}
    for node, (start, end) in parts_used(inquiry, expected):
        piece = inquiry.subject[start:end]
        if isinstance(node, Group):
            taken[node.index] = piece
        if isinstance(node, Backref) and piece.replace(taken.get(node.index, ""), ""):
            text = f"{name(node, dialect)} ignores case too."
            return Diagnosis("posix.icase-backref", text)
        if isinstance(node, Bracket) and any(_is_arguable(m, piece) for m in node.members):
            text = f"The range in {name(node, dialect)} is taken as written, then in either case."
            return Diagnosis("posix.icase-range", text)
    return None


def _is_arguable(member: object, piece: str) -> bool:
    """Whether a range is needed in its other case, or changes when its ends are folded."""
    if not isinstance(member, Range):
        return False
    low, high = member
    return is_mixed_range(member) or any(
        not low <= char <= high and low <= char.swapcase() <= high for char in piece
    )


def is_mixed_range(member: Range) -> bool:
    """`[A-z]`, `[Z-a]` and `[0-Z]`, but not `[a-z]` or `[0-9]`."""
    low, high = member
    return (low.islower(), low.isupper()) != (high.islower(), high.isupper())


def other_mode(inquiry: Inquiry, observed: Span | Literal[True] | None) -> Diagnosis | None:
    """The flag that, set the other way, would make `observed` the right whole match."""
    for mode, cause in _other_modes(inquiry):
        found = inquiry.definition(replace(inquiry.syntax, mode=mode)).search()
        if bool(found) if observed is True else (found and found[0]) == observed:
            return cause
    return None


def _other_modes(inquiry: Inquiry) -> Iterator[tuple[Mode, Diagnosis]]:
    mode, source = inquiry.syntax.mode, source_of(inquiry.dialect)

    def right(rule: str, condition: str) -> Diagnosis:
        return Diagnosis(rule, f"That would be right {condition}.")

    if mode.icase:
        rule = "gawk.ignorecase" if source == "gawk" else "posix.icase"
        yield mode._replace(icase=False), right(rule, "if case mattered")
    if mode.notbol:
        yield mode._replace(notbol=False), right("posix.notbol", "without the flag notbol")
    if mode.noteol:
        yield mode._replace(noteol=False), right("posix.noteol", "without the flag noteol")
    if "\n" in inquiry.subject and inquiry.dialect.family != "sql":
        stops, anchors = mode.newline_stops, mode.newline_anchors
        rule = "posix.newline" if stops or anchors else "posix.newline-ordinary"
        rule = "pg.newline-modes" if source == "pg" else rule
        dot = f"`.` and `[^x]` {'took' if stops else 'refused'} a newline"
        ends = f"`^` and `$` {'did not hold' if anchors else 'held'} beside a newline"
        yield mode._replace(newline_stops=not stops), right(rule, f"if {dot}")
        yield mode._replace(newline_anchors=not anchors), right(rule, f"if {ends}")
        both = mode._replace(newline_stops=not stops, newline_anchors=not anchors)
        yield both, right(rule, f"if {dot}, and {ends}")
