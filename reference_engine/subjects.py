"""A batch of subjects, prepared once for many patterns."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar, overload

from reference_engine import limits
from reference_engine.errors import LimitError
from reference_engine.matcher.lanes import Lanes

T = TypeVar("T")

_SHORT = 62  # the longest subject whose lane is one machine word
_LONG = 8190  # a longer one gains nothing from company


class Subjects(Sequence[str]):
    """Subjects for `Pattern.search_all`."""

    def __init__(self, subjects: Iterable[str]) -> None:
        if isinstance(subjects, str):
            raise TypeError("Subjects takes a collection of strings, not one string")
        self._texts = texts = tuple(subjects)
        for kind in set(map(type, texts)):
            if not issubclass(kind, str):
                raise TypeError(f"a subject must be a string, not {kind.__name__}")
        longest = max(map(len, texts), default=0)
        if longest > limits.SUBJECT_LENGTH:
            raise LimitError(f"a subject is longer than {limits.SUBJECT_LENGTH:,} characters")
        # All lanes of one integer are equally wide, so long subjects go with others of their size.
        self._shelves: list[tuple[Sequence[int], Lanes]]
        if longest <= _SHORT:
            self._shelves = [(range(len(texts)), Lanes(texts))]
        else:
            by_size: dict[int, list[int]] = {}
            for number, text in enumerate(texts):
                size = max(len(text), _SHORT).bit_length() if len(text) <= _LONG else -number
                by_size.setdefault(size, []).append(number)
            self._shelves = [(ns, Lanes([texts[n] for n in ns])) for ns in by_size.values()]
        self._alphabet = "".join(lanes.alphabet for _, lanes in self._shelves)

    def __len__(self) -> int:
        return len(self._texts)

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[str]: ...
    def __getitem__(self, index: int | slice) -> str | Sequence[str]:
        return self._texts[index]


def alphabet(subjects: Subjects) -> str:
    """Every character that occurs in the batch."""
    return subjects._alphabet


@limits.at_any_depth
def map_lanes(subjects: Subjects, work: Callable[[Lanes, Sequence[int]], list[T]]) -> list[T]:
    """Run `work` on each set of lanes, with its subjects' numbers, and put the results in order."""
    if len(subjects._shelves) == 1:
        numbers, lanes = subjects._shelves[0]
        return work(lanes, numbers)
    results: dict[int, T] = {}
    for numbers, lanes in subjects._shelves:
        results.update(zip(numbers, work(lanes, numbers), strict=True))
    return [results[number] for number in range(len(subjects))]
