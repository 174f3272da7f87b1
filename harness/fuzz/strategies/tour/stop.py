"""One question of the tour."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from reference_engine.tree import Node

COMMON_LOCALES = ("C", "C.UTF-8")


class Stop(NamedTuple):
    """`pattern` is a tree, or a function of the mark that a BRE puts before its operators."""

    pattern: Node | Callable[[str], str]
    subjects: Sequence[str] | None = None
    flags: tuple[str, ...] = ()
    locale: str = "C"
    operation: str = "search"


def twice(stops: Iterator[Stop]) -> Iterator[Stop]:
    """For what a BRE and an ERE differ on: neighbours in a family go to different dialects."""
    for stop in stops:
        yield from (stop, stop)
