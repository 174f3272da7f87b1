"""Adapters put questions to regex engines. These names are for writing and opening one.

Subclass `Adapter`, and register the class in the entry point group `leftmost.adapters` under the
name of its kind.
"""

from adapters.answers import Answer, Conflict, Crashed, Rejected, TimedOut, Unsupported, Value
from adapters.base import (
    Abilities,
    Adapter,
    EngineError,
    EngineMissingError,
    EngineStoppedError,
    Limits,
)
from adapters.question import Question
from adapters.registry import open_engine

__all__ = [
    "Abilities",
    "Adapter",
    "Answer",
    "Conflict",
    "Crashed",
    "EngineError",
    "EngineMissingError",
    "EngineStoppedError",
    "Limits",
    "Question",
    "Rejected",
    "TimedOut",
    "Unsupported",
    "Value",
    "open_engine",
]
