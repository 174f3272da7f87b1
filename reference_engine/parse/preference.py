"""Decides, where a pattern has lazy repetitions, which nodes prefer their shortest match."""

from itertools import groupby

from reference_engine.tree import (
    BY_PARTS,
    LONGEST,
    SHORTEST,
    Alt,
    Concat,
    Group,
    Node,
    Repeat,
    children,
)


def rank_as_postgres(node: Node) -> int | None:
    """Set `prefers` by section 9.7.3.5, and return the node's greediness if it has one."""
    inner = [rank_as_postgres(child) for child in children(node)]
    if isinstance(node, Alt):  # `a+?|b` is greedy
        greediness: int | None = LONGEST
    elif isinstance(node, Repeat):  # `(a+?){2}` stays lazy, but `(a+?){2,2}` is greedy
        greediness = inner[0] if node.exact else SHORTEST if node.lazy else LONGEST
        node.eager = inner[0] != SHORTEST  # no match is shorter than an empty one: `(a*?)*` on `b`
    elif isinstance(node, Concat | Group):  # `a*?b*` is lazy as a whole
        greediness = next(filter(None, inner), None)
    else:
        return None
    node.prefers = greediness or LONGEST
    return greediness


def rank_as_posix_2024(node: Node, disputed: list[Node]) -> None:
    """Set `prefers` so that `.*?c` stops at the first `c`, and `a*?b*` still takes every `b`.

    A lazy part under a repetition or an alternation, as in `(a*?)*`, is added to `disputed`.
    """
    for child in children(node):
        rank_as_posix_2024(child, disputed)
    lazy = [child for child in children(node) if child.prefers != LONGEST]
    if isinstance(node, Repeat | Alt):
        disputed += lazy
        if isinstance(node, Repeat) and node.lazy:
            node.prefers, node.eager = SHORTEST, False
    elif isinstance(node, Group):
        node.prefers = node.body.prefers
    elif isinstance(node, Concat) and lazy:
        # Between lazy parts the ordinary rule holds: `x*?(a|ab)(c|bcd)` takes all of `abcd`.
        parts: list[Node] = []
        for is_greedy, run in groupby(node.parts, lambda part: part.prefers == LONGEST):
            stretch = tuple(run)
            parts += [Concat(stretch)] if is_greedy and len(stretch) > 1 else stretch
        node.parts, node.prefers = tuple(parts), BY_PARTS
