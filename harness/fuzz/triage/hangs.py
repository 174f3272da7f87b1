"""Keeps a campaign from waiting again and again on hangs that it already knows."""

from adapters.question import Question
from harness.fuzz.triage.constructs import outline, tree_of
from reference_engine.tree import Alt, Bracket, Dot, Literal, Look, Node, Repeat, children

# In the other turns, patterns like a known hang are not asked, so these turns find what they hide.
_DARING_TURN = 8
_LOOP_DEPTHS = ("empty-loop", "empty-loop-in-one", "empty-loop-in-two")
_LOOPS = frozenset(_LOOP_DEPTHS)


class Hangs:
    def __init__(self, turn: int) -> None:
        self._known: list[frozenset[str]] = []
        self._avoided: list[frozenset[str]] = []
        self._dares = turn % _DARING_TURN == _DARING_TURN - 1

    def learn(self, question: Question) -> None:
        traits = _traits(question)
        self._known.append(traits)
        if not self._dares:
            self._avoided.append(traits)

    def avoids(self, question: Question, constructs: set[str]) -> bool:
        """`constructs` is the question's outline, which is enough to clear most."""
        return any(
            needs - _LOOPS <= constructs and needs <= _traits(question) for needs in self._avoided
        )

    def accounts_for(self, question: Question) -> bool:
        """Whether a timeout on the question is like a known one. If so, the like are avoided."""
        traits = _traits(question)
        like = [needs for needs in self._known if needs <= traits]
        self._avoided += like
        return bool(like)


def _traits(question: Question) -> frozenset[str]:
    root = tree_of(question)
    depth = _empty_loops(root)[1] if root else 0
    return frozenset(outline(question, root)[0]).union(_LOOP_DEPTHS[:depth])


def _empty_loops(node: Node) -> tuple[bool, int]:
    """Whether the node can match the empty string, and how deep loops over such bodies nest in
    it: `((a*|b)*)*` has two."""
    if isinstance(node, Literal | Dot | Bracket):
        return False, 0
    inner = [_empty_loops(child) for child in children(node)]
    depth = max((depth for _, depth in inner), default=0)
    is_empty = (any if isinstance(node, Alt) else all)(is_empty for is_empty, _ in inner)
    if isinstance(node, Repeat):
        return is_empty or node.low == 0, depth + (is_empty and node.high != 1)
    return is_empty or isinstance(node, Look), depth
