"""Keeps a campaign from running again and again into hangs and crashes that it already knows."""

from collections import Counter

from adapters.answers import Crashed, TimedOut
from adapters.question import Question
from harness.fuzz.triage.constructs import empty_loops, outline, tree_of
from harness.fuzz.work import Finding
from harness.outcome import Verdict

# One turn in this many looks for what the known stops would otherwise hide.
_DARING_TURN = 8
_LOOP_DEPTHS = ("empty-loop", "empty-loop-in-one", "empty-loop-in-two")
_LOOPS = frozenset(_LOOP_DEPTHS)


class KnownStops:
    """A pattern is like a stop if it has all the traits of the stop's example.

    Those like a hang are not asked, except in a daring turn. Those like a crash are asked until
    one crashes, and in a daring turn that one is looked into.
    """

    def __init__(self, turn: int, hits: Counter[str]) -> None:
        self._known: list[tuple[Finding, frozenset[str]]] = []
        self._avoided: list[frozenset[str]] = []
        self._dares = turn % _DARING_TURN == _DARING_TURN - 1
        self._hits = hits

    def learn(self, finding: Finding) -> None:
        traits = _traits(finding.question)
        self._known.append((finding, traits))
        if finding.verdict is Verdict.TIMEOUT and not self._dares:
            self._avoided.append(traits)

    def avoids(self, question: Question, constructs: set[str]) -> bool:
        """`constructs` is the question's outline, which is enough to clear most."""
        return any(
            needs - _LOOPS <= constructs and needs <= _traits(question) for needs in self._avoided
        )

    def accounts_for(self, question: Question, stop: Crashed | TimedOut) -> bool:
        """Whether the stop is like a known one. If so it is counted, and the like are avoided."""
        verdict = Verdict.CRASH if isinstance(stop, Crashed) else Verdict.TIMEOUT
        traits = _traits(question)
        for finding, needs in self._known:
            if finding.verdict is verdict and needs <= traits:
                self._avoided.append(needs)
                if verdict is Verdict.CRASH and self._dares:
                    return False
                self._hits[finding.id] += 1
                return True
        return False


def _traits(question: Question) -> frozenset[str]:
    root = tree_of(question)
    depth = empty_loops(root)[1] if root else 0
    return frozenset(outline(question, root)[0]).union(_LOOP_DEPTHS[:depth])
