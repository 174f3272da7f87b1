"""One question of the tour."""

from collections.abc import Callable, Sequence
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
