"""The parts of a pattern that are invalid, unspecified or not portable."""

from typing import Literal, NamedTuple

from adapters.question import Question
from adapters.reference import syntax_of
from reference_engine.dialects import DIALECTS
from reference_engine.dialects.base import Construct
from reference_engine.errors import PatternError, UnspecifiedError
from reference_engine.parse import parse
from reference_engine.syntax import Remark

PORTABLE_BYTES = 256

# Where constructs share a rule, these words cover them all.
_CONSTRUCTS = {construct.rule: construct.description for construct in reversed(Construct)} | {
    "posix.bracket-lookalike": "a list that looks like a class or a symbol",
    "posix.brace-malformed": "a brace that starts no valid interval",
}


class Note(NamedTuple):
    """`text` is empty where only the catalogue has words for the rule."""

    kind: Literal["invalid", "unspecified", "not portable"]
    start: int
    end: int
    rule: str
    text: str


def notes_on(question: Question) -> list[Note]:
    """Raises LimitError for a pattern that is too large."""
    size = len(question.pattern)
    try:
        remarks = syntax_of(question).remarks
    except PatternError as error:
        end, text = min(error.offset + 1, size), f"{error.reason} (REG_{error.code})"
        return [Note("invalid", error.offset, end, error.rule, text)]
    except UnspecifiedError as error:
        remarks = (Remark(error.rule, error.offset, min(error.offset + 1, size), is_open=True),)
    notes = list(map(_note, dict.fromkeys(_worth_telling(question, remarks))))
    encoded = question.pattern.encode("latin-1" if question.locale == "C" else "utf-8")
    if len(encoded) > PORTABLE_BYTES and DIALECTS[question.dialect].family != "sql":
        text = f"POSIX lets an engine refuse a pattern of over {PORTABLE_BYTES} bytes"
        notes.append(Note("not portable", 0, size, "posix.pattern-length", text))
    return notes


def _worth_telling(question: Question, remarks: tuple[Remark, ...]) -> list[Remark]:
    dialect = DIALECTS[question.dialect]
    if dialect.family == "sql":  # the others are about the regular expression that it becomes
        return [remark for remark in remarks if remark.is_open]
    if dialect.tradition != "awk":
        return list(remarks)
    # An awk pattern has only other awks to be portable to, and all of them know `\t`.
    flags = tuple(flag for flag in question.flags if flag in DIALECTS["awk"].flags)
    try:
        of_posix = parse(question.pattern, "awk", flags, question.locale).open_remarks
    except (PatternError, UnspecifiedError):
        return list(remarks)
    own = [remark for remark in remarks if remark.is_open]
    extensions = [
        r._replace(is_open=False) for r in of_posix if r.start not in [o.start for o in own]
    ]
    return sorted(own + extensions, key=lambda remark: remark.start)


def _note(remark: Remark) -> Note:
    text = _CONSTRUCTS.get(remark.rule, "")
    if remark.is_open:
        return Note("unspecified", remark.start, remark.end, remark.rule, text)
    text = text and f"to POSIX this is {text}, which it leaves open"
    return Note("not portable", remark.start, remark.end, remark.rule, text)


def elsewhere(question: Question) -> dict[str, list[str]]:
    """The dialects with the same basic syntax, by whether they accept the pattern."""
    standings: dict[str, list[str]] = {"valid": [], "invalid": [], "unspecified": []}
    family = DIALECTS[question.dialect].family
    for name, dialect in DIALECTS.items():
        if dialect.family != family or family == "sql":
            continue
        flags = tuple(flag for flag in question.flags if flag in dialect.flags)
        try:
            is_open = bool(parse(question.pattern, name, flags, question.locale).open_remarks)
            standings["unspecified" if is_open else "valid"].append(name)
        except PatternError:
            standings["invalid"].append(name)
        except ValueError:
            standings["unspecified"].append(name)
    return {standing: names for standing, names in standings.items() if names}
