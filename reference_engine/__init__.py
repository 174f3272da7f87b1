"""The reference regex engine. The names listed here are public; its modules are not."""

from reference_engine.errors import LimitError, PatternError, UnspecifiedError
from reference_engine.pattern import Match, Pattern, compile
from reference_engine.subjects import Subjects

__all__ = [
    "LimitError",
    "Match",
    "Pattern",
    "PatternError",
    "Subjects",
    "UnspecifiedError",
    "compile",
]
