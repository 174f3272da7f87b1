"""Faults in case folding, newlines and the ends of the subject."""

from collections.abc import Sequence
from dataclasses import replace

from benchmarks.planted_faults.fault import (
    Faults,
    Witness,
    compiling,
    each,
    each_member,
    each_subject,
    parts_of,
)
from reference_engine.characters import accepts
from reference_engine.syntax import Syntax
from reference_engine.tree import (
    Alt,
    Bracket,
    Class,
    Constraint,
    Dot,
    Literal,
    Member,
    Node,
    Place,
    Range,
)

FAULTS = Faults()

_ICASE = ("icase",)
_NEWLINE = ("newline",)


@FAULTS.plant(
    "negation-before-folding", Witness("[^a]", "A", "nomatch", flags=_ICASE), each(Bracket)
)
def _(node: Bracket, syntax: Syntax) -> Node | None:
    """Without case, a negated bracket still matches the letters that it lists."""
    letters = tuple(m for m in node.members if isinstance(m, str) and m.isalpha())
    is_wrong = syntax.mode.icase and node.negated and letters
    return Alt((node, Bracket(letters))) if is_wrong else None


@FAULTS.plant("folding-by-one-bit", Witness("@", "`", "nomatch", flags=_ICASE), each(Literal))
def _(node: Literal, syntax: Syntax) -> Node | None:
    """Without case, the punctuation beside the letters is folded too: `[` with `{`."""
    is_wrong = syntax.mode.icase and node.char in "@[\\]^`{|}~"
    return Bracket((node.char, chr(ord(node.char) ^ 32))) if is_wrong else None


@FAULTS.plant("z-is-not-folded", Witness("Z", "z", "(0,1)", flags=_ICASE), each(Literal))
def _(node: Literal, syntax: Syntax) -> Node | None:
    """Without case, the subject is put in lower case but a `Z` in the pattern is not."""
    return Bracket(()) if syntax.mode.icase and node.char == "Z" else None


@FAULTS.plant(
    "upper-class-not-folded", Witness("[[:upper:]]", "a", "(0,1)", flags=_ICASE), each_member
)
def _(member: Member, syntax: Syntax) -> Sequence[Member] | None:
    """Without case, `[:upper:]` matches no letter, as the subject is put in lower case first."""
    return (Range("b", "a"),) if syntax.mode.icase and member == Class("upper") else None


@FAULTS.plant(
    "negation-takes-newline", Witness("[^a]", "\n", "nomatch", flags=_NEWLINE), each(Bracket)
)
def _(node: Bracket, syntax: Syntax) -> Node | None:
    """With `newline`, a negated bracket still matches a newline."""
    plain = syntax.mode._replace(newline_stops=False)
    is_wrong = (
        syntax.mode.newline_stops and node.negated and accepts(node, "\n", plain, syntax.locale)
    )
    return Alt((node, Literal("\n"))) if is_wrong else None


@FAULTS.plant("dot-refuses-newline", Witness(".", "\n", "(0,1)"), each(Dot))
def _(node: Dot, syntax: Syntax) -> Node:
    """`.` never matches a newline."""
    return Bracket(("\n",), negated=True)


@FAULTS.plant(
    "notbol-stops-every-line",
    Witness("^a", "\na", "(1,2)", flags=("newline", "notbol")),
    each(Constraint),
)
def _(node: Constraint, syntax: Syntax) -> Node | None:
    """With `notbol`, `^` fails after a newline too."""
    return Bracket(()) if syntax.mode.notbol and node.place is Place.LINE_START else None


@FAULTS.plant(
    "newline-cancels-noteol", Witness("a$", "a", "nomatch", flags=("newline", "noteol")), compiling
)
def _(syntax: Syntax) -> Syntax:
    """With `newline`, `noteol` is ignored."""
    mode = syntax.mode
    return replace(syntax, mode=mode._replace(noteol=mode.noteol and not mode.newline_anchors))


@FAULTS.plant("end-before-last-newline", Witness("a$", "a\n", "nomatch"), each_subject)
def _(subject: str, syntax: Syntax) -> str:
    """Without `newline`, a pattern that ends in `$` does not see the subject's last newline."""
    last = parts_of(syntax.root)[-1]
    is_anchored = isinstance(last, Constraint) and last.place is Place.LINE_END
    return (
        subject.removesuffix("\n") if is_anchored and not syntax.mode.newline_anchors else subject
    )


@FAULTS.plant("return-ends-a-line", Witness(".", "\r", "(0,1)", flags=_NEWLINE), each(Dot))
def _(node: Dot, syntax: Syntax) -> Node | None:
    """With `newline`, `.` refuses a carriage return too."""
    return Bracket(("\r",), negated=True) if syntax.mode.newline_stops else None
