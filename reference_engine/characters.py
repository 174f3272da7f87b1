"""What one character must be to match a node, and what holds between two characters."""

from reference_engine.locales import Locale
from reference_engine.syntax import Mode
from reference_engine.tree import Bracket, Class, Dot, Element, Literal, Member, Place, Range


def accepts(node: Literal | Dot | Bracket, char: str, mode: Mode, locale: Locale) -> bool:
    if isinstance(node, Dot):
        return not ((char == "\n" and mode.newline_stops) or (char == "\0" and mode.dot_skips_nul))
    # Without case, `[x]` is `[xX]` and so `[^x]` is `[^xX]`.
    spellings = locale.cases(char) if mode.icase else char
    if isinstance(node, Literal):
        return node.char in spellings
    for member in node.members:
        for spelling in spellings:
            if member == spelling or _contains(member, spelling, locale):
                return not node.negated
    return node.negated and not (char == "\n" and mode.newline_stops)


def accepted(node: Literal | Dot | Bracket, chars: str, mode: Mode, locale: Locale) -> str:
    """Those of the characters that the node accepts."""
    if not isinstance(node, Bracket) or len(node.members) < 16:
        return "".join([char for char in chars if accepts(node, char, mode, locale)])
    # Of a long list, each character is shown only the members that could matter to it.
    listed = {member for member in node.members if isinstance(member, str)}
    others = [member for member in node.members if member not in listed]
    return "".join(
        char
        for char in chars
        for members in [(*listed.intersection(locale.cases(char)), *others)]
        if accepts(Bracket(members, node.negated), char, mode, locale)
    )


def _contains(member: Member, char: str, locale: Locale) -> bool:
    if isinstance(member, Range):
        return member.low <= char <= member.high
    if isinstance(member, Class):
        return locale.in_class(member.name, char) != member.complement
    if isinstance(member, Element):
        return char in (locale.equivalents(member.text) if member.equivalents else (member.text,))
    return False


def long_elements(node: Bracket) -> list[str]:
    """The elements of several characters that the bracket matches: `ch` for `[[.ch.]]`."""
    if node.negated:
        return []
    return [m.text for m in node.members if isinstance(m, Element) and len(m.text) > 1]


def same_text(one: str, other: str, mode: Mode, locale: Locale) -> bool:
    """Whether a back-reference takes one for the other: without case, `\\(a\\)\\1` takes `aA`."""
    if one == other or not mode.icase or len(one) != len(other):
        return one == other
    return all(a in locale.cases(b) for a, b in zip(one, other, strict=True))


def holds(place: Place, before: str, after: str, mode: Mode, locale: Locale) -> bool:
    """Whether a constraint holds between two characters; "" stands for an end of the subject."""
    word_before = bool(before) and locale.in_class("word", before)
    word_after = bool(after) and locale.in_class("word", after)
    match place:
        case Place.LINE_START:  # notbol switches off only the start of the subject
            return before == "\n" and mode.newline_anchors if before else not mode.notbol
        case Place.LINE_END:
            return after == "\n" and mode.newline_anchors if after else not mode.noteol
        case Place.TEXT_START:
            return not before
        case Place.TEXT_END:
            return not after
        case Place.WORD_START:
            return word_after and not word_before
        case Place.WORD_END:
            return word_before and not word_after
        case Place.WORD_EDGE:
            return word_before != word_after
        case Place.NOT_WORD_EDGE:
            return word_before == word_after
