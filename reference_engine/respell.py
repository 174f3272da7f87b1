"""Carries a pattern into another dialect, where it can be written the same way there."""

from reference_engine.dialects import DIALECTS
from reference_engine.errors import PatternError, UnspecifiedError
from reference_engine.parse import parse
from reference_engine.syntax import Syntax
from reference_engine.tree import shape


def respell(
    pattern: str, source: str, target: str, flags: tuple[str, ...], locale: str
) -> str | None:
    """The text that means in `target` what `pattern` means in `source`, or None.

    The spelling is kept, since that is often what a case is about. Only backslashes in brackets
    change: the ERE `[\\n]` is `[\\\\n]` in awk. An invalid pattern carries over where it is invalid
    by a rule that binds both, and an unspecified one into the dialects that build on `source`, so
    that the engine's choice can be recorded.
    """
    if source == target:
        return pattern
    before, after = DIALECTS[source], DIALECTS[target]
    if before.family != after.family or before.family == "sql":
        return None
    text = pattern
    if after.escapes_in_brackets and not before.escapes_in_brackets:
        text = _double_bracketed_backslashes(pattern)
    try:
        meaning = _meaning(parse(pattern, source, flags, locale))
    except UnspecifiedError:
        meaning = None
    except PatternError as error:
        meaning = error.rule
    if meaning is None:
        return text if source in after.lineage else None
    try:
        return text if _meaning(parse(text, target, flags, locale)) == meaning else None
    except PatternError as error:
        return text if error.rule == meaning or _binds(source, target, meaning) else None
    except ValueError:
        return None


def _binds(source: str, target: str, meaning: object) -> bool:
    """Whether the pattern is invalid by a rule of a dialect that the target builds on."""
    return isinstance(meaning, str) and source in DIALECTS[target].lineage


def _meaning(syntax: Syntax) -> object:
    if syntax.open_remarks:
        return None
    return shape(syntax.root), syntax.mode._replace(dot_skips_nul=False)


def _double_bracketed_backslashes(pattern: str) -> str:
    out, at = [], 0
    while at < len(pattern):
        end = at + (2 if pattern[at] == "\\" else 1)
        if pattern[at] != "[":
            out.append(pattern[at:end])
        else:
            end = _bracket_end(pattern, at)
            out.append(pattern[at:end].replace("\\", "\\\\"))
        at = end
    return "".join(out)


def _bracket_end(pattern: str, start: int) -> int:
    at = start + 1 + pattern.startswith("^", start + 1)
    at += pattern.startswith("]", at)
    while at < len(pattern) and pattern[at] != "]":
        is_symbol = pattern[at : at + 2] in ("[:", "[.", "[=")
        close = pattern.find(pattern[at + 1] + "]", at + 2) if is_symbol else -1
        at = close + 2 if close >= 0 else at + 1
    return at + 1
