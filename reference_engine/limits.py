"""How much the reference takes on. Past a limit it raises LimitError and never guesses."""

import sys

PATTERN_LENGTH = 100_000  # characters
NESTING = 250  # groups and repetitions inside one another
EXPANSION = 1_000_000  # atoms, once every counted repetition is written out
SUBJECT_LENGTH = 1_000_000  # characters
SEARCH_STEPS = 2_000_000  # for one subject, in the definition, which handles back-references

_FRAMES_PER_LEVEL = 16
_CALLER_FRAMES = 900


def make_room_for(nesting: int) -> None:
    """Let Python recurse over a tree this deep. Ordinary patterns leave its limit alone."""
    needed = _CALLER_FRAMES + _FRAMES_PER_LEVEL * nesting
    if nesting > 20 and sys.getrecursionlimit() < needed:
        sys.setrecursionlimit(needed)
