"""Faults in bracket expressions."""

from collections.abc import Sequence
from dataclasses import replace

from benchmarks.planted_faults.fault import Faults, Witness, each, each_member, nodes, rejecting
from reference_engine.syntax import Syntax
from reference_engine.tree import Bracket, Class, Element, Member, Node, Range

FAULTS = Faults()


@FAULTS.plant("punct-lacks-backtick", Witness("[[:punct:]]", "`", "(0,1)"), each_member)
def _(member: Member, syntax: Syntax) -> Sequence[Member] | None:
    """`[:punct:]` lacks the backtick."""
    ranges = Range("!", "/"), Range(":", "@"), Range("[", "_"), Range("{", "~")
    return ranges if member == Class("punct") and not syntax.locale.unicode else None


@FAULTS.plant("space-lacks-vertical-tab", Witness("[[:space:]]", "\v", "(0,1)"), each_member)
def _(member: Member, syntax: Syntax) -> Sequence[Member] | None:
    """`[:space:]` lacks the vertical tab."""
    return (Class("blank"), *"\n\f\r") if member == Class("space") else None


@FAULTS.plant("print-has-delete", Witness("[[:print:]]", "\x7f", "nomatch"), each_member)
def _(member: Member, syntax: Syntax) -> Sequence[Member] | None:
    """`[:print:]` holds DEL."""
    return (member, "\x7f") if member == Class("print") else None


@FAULTS.plant("xdigit-has-capital-g", Witness("[[:xdigit:]]", "G", "nomatch"), each_member)
def _(member: Member, syntax: Syntax) -> Sequence[Member] | None:
    """`[:xdigit:]` holds `G`."""
    return (member, "G") if member == Class("xdigit") else None


@FAULTS.plant("range-lacks-its-end", Witness("[a-c]", "c", "(0,1)"), each_member)
def _(member: Member, syntax: Syntax) -> Sequence[Member] | None:
    """A range stops one short of its end."""
    if isinstance(member, Range) and member.low < member.high:
        return (Range(member.low, chr(ord(member.high) - 1)),)
    return None


@FAULTS.plant("range-from-hyphen", Witness("[--/]", ".", "(0,1)"), each_member)
def _(member: Member, syntax: Syntax) -> Sequence[Member] | None:
    """A range that starts at the hyphen holds only its two ends."""
    return tuple(member) if isinstance(member, Range) and member.low == "-" else None


@FAULTS.plant("negated-bracket-loses-first", Witness("[^]a]", "]", "nomatch"), each(Bracket))
def _(node: Bracket, syntax: Syntax) -> Node | None:
    """The `]` straight after `[^` is skipped and not listed."""
    is_lost = node.negated and node.members[0] == "]"
    return replace(node, members=node.members[1:]) if is_lost else None


@FAULTS.plant("hyphen-after-range-lost", Witness("[a-c-]", "-", "(0,1)"), each(Bracket))
def _(node: Bracket, syntax: Syntax) -> Node | None:
    """A last `-` is dropped when a range comes just before it."""
    *rest, last = node.members
    is_lost = last == "-" and rest and isinstance(rest[-1], Range)
    return replace(node, members=tuple(rest)) if is_lost else None


@FAULTS.plant("backslash-escapes-in-bracket", Witness(r"[\a]", "\\", "(0,1)"), each(Bracket))
def _(node: Bracket, syntax: Syntax) -> Node:
    """A backslash before another member is taken as an escape."""
    return replace(node, members=(*(m for m in node.members[:-1] if m != "\\"), node.members[-1]))


@FAULTS.plant("only-last-class-kept", Witness("[[:digit:][:upper:]]", "1", "(0,1)"), each(Bracket))
def _(node: Bracket, syntax: Syntax) -> Node:
    """Each class in a bracket overwrites the one before."""
    classes = [member for member in node.members if isinstance(member, Class)]
    others = [member for member in node.members if not isinstance(member, Class)]
    return replace(node, members=(*others, *classes[-1:]))


@FAULTS.plant("equivalence-ignores-case", Witness("[[=a=]]", "A", "nomatch"), each_member)
def _(member: Member, syntax: Syntax) -> Sequence[Member] | None:
    """`[=a=]` also holds the other case."""
    if isinstance(member, Element) and member.equivalents:
        return tuple(syntax.locale.cases(member.text))
    return None


@FAULTS.plant("one-point-range-rejected", Witness("[a-a]", "a", "(0,1)"), rejecting)
def _(syntax: Syntax) -> bool:
    """A range whose ends are equal is refused."""
    members = (member for node in nodes(syntax.root, Bracket) for member in node.members)
    return any(isinstance(member, Range) and member.low == member.high for member in members)
