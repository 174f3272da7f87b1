"""The public face of the reference: compile a pattern, then search with it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reference_engine.errors import LimitError, UnspecifiedError
from reference_engine.matcher import Matcher
from reference_engine.parse import check_characters, parse
from reference_engine.search import first_matches
from reference_engine.subjects import Subjects, alphabet, map_lanes
from reference_engine.syntax import Spans, Syntax


@dataclass(frozen=True, slots=True)
class Match:
    """`spans` holds the whole match, then each group; None where a group is unset."""

    spans: Spans


class Pattern:
    """A compiled pattern. Make one with `compile`."""

    def __init__(self, syntax: Syntax) -> None:
        self._syntax = syntax

    @property
    def groups(self) -> int:
        """The number of capturing groups."""
        return self._syntax.groups

    def search(self, subject: str) -> Match | None:
        """The match that the dialect prescribes, or None.

        Raises LimitError if a search with back-references runs out of its budget of steps.
        """
        return self.search_all((subject,))[0]

    def search_all(self, subjects: Subjects | Iterable[str]) -> Sequence[Match | None]:
        """What `search` gives for each subject. A `Subjects` saves preparing them every time."""
        batch = subjects if isinstance(subjects, Subjects) else Subjects(subjects)
        syntax = self._syntax
        check_characters(alphabet(batch), syntax.locale.name)
        if not syntax.referenced:
            return map_lanes(batch, lambda lanes, _: Matcher(syntax, lanes).search(Match))
        matches: list[Match | None] = []
        for found in first_matches(syntax, batch):
            if isinstance(found, LimitError):
                raise found
            matches.append(Match(found) if found else None)
        return matches


def compile(
    pattern: str, dialect: str = "ere", flags: Iterable[str] = (), locale: str = "C"
) -> Pattern:
    """Compile a pattern.

    Raises PatternError if the dialect rejects it, UnspecifiedError if the dialect leaves its
    meaning open, LimitError if it is too large, and ValueError, their base class, for an unknown
    dialect, flag or locale.
    """
    if not isinstance(pattern, str):
        raise TypeError(f"the pattern must be a string, not {type(pattern).__name__}")
    syntax = parse(pattern, dialect, flags, locale)
    for remark in syntax.open_remarks:
        raise UnspecifiedError(remark.rule, remark.start)
    return Pattern(syntax)
