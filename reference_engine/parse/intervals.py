"""Intervals: `{2,3}`, and in a BRE `\\{2,3\\}`."""

from string import digits
from typing import NamedTuple

from reference_engine.dialects.base import Construct
from reference_engine.dialects.rewriting import digits_at
from reference_engine.parse.scanner import Scanner

_PORTABLE_COUNT = 255


class Counts(NamedTuple):
    low: int
    high: int | None
    braces: bool = False
    exact: bool = False


def read_interval(scan: Scanner, start: int) -> Counts | None:
    """Read from just after the opening brace. None means that the brace is only a character."""
    text, dialect = scan.text, scan.dialect
    close = "\\}" if dialect.family == "bre" else "}"
    inside = digits_at(text, scan.at, digits + ",", len(text))
    after = scan.at + len(inside)
    closed = text.startswith(close, after)
    first, comma, second = inside.partition(",")

    if scan.expanded and (text[after : after + 1].isspace() or text.startswith("#", after)):
        scan.remark("pg.undocumented", start)  # is `{1, 2}` one symbol or several?
        return None
    if not closed:
        unclosed = bool(first) or (close == "\\}" and close not in text[after:])
        rule = dialect.rejects.get(Construct.BRACE_UNCLOSED)
        if rule and unclosed and close in text[after:]:  # `a{1x}` is closed, but holds no count
            rule = dialect.rejects.get(Construct.BRACE_TEXT, rule)
            raise scan.error("BADBR", start, rule, "a count that is not a number")
        scan.meet(Construct.BRACE_UNCLOSED if unclosed else Construct.BRACE_TEXT, start)
        return None
    if not first:
        has_maximum = second.isdigit()
        # Where `a{x}` is text because no digit follows the brace, so is `a{,2}`.
        if not has_maximum or Construct.BRACE_EMPTY in dialect.accepts:
            if comma and close == "\\}":  # `a\{,\}`: some read it as `a*`
                scan.remark(Construct.BRACE_NO_MINIMUM.rule, start)
            else:
                scan.meet(Construct.BRACE_EMPTY, start)
            return None
    scan.at = after + len(close)
    if not first:
        scan.meet(Construct.BRACE_NO_MINIMUM, start)
    if "," in second:
        raise scan.error("BADBR", start, "posix.error-interval", "more than two counts")
    low = _count(scan, first or "0", start)
    high = _count(scan, second, start) if second else None if comma else low
    if high is not None and low > high:
        raise scan.error("BADBR", start, "posix.error-interval", "a minimum above the maximum")
    if max(low, high or 0) > _PORTABLE_COUNT:
        scan.meet(Construct.COUNT_LIMIT, start)
    return Counts(low, high, braces=True, exact=not comma)


def _count(scan: Scanner, number: str, start: int) -> int:
    count = int(number.lstrip("0")[:12] or "0")
    if count > scan.dialect.largest_count:
        reason = f"a count above {scan.dialect.largest_count}"
        raise scan.error("BADBR", start, "posix.error-interval", reason)
    return count
