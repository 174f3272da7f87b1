"""Holds a tree to the limits on nesting and on repetition written out."""

from reference_engine import limits
from reference_engine.errors import LimitError
from reference_engine.tree import Group, Look, Node, Repeat, children

_FEW_ATOMS = limits.WORK // limits.SUBJECT_LENGTH - 1  # within the limits on any subject


def too_deep() -> LimitError:
    return LimitError(f"the pattern nests more than {limits.NESTING} levels deep")


def checked_atoms(root: Node, depth_bound: int, atoms_bound: int) -> int:
    """The tree's atoms with its repetitions written out. Small bounds save counting them."""
    if depth_bound <= limits.SHALLOW and atoms_bound <= _FEW_ATOMS:
        return atoms_bound
    atoms = deepest = 0
    pending = [(root, 0, 1)]
    while pending:
        node, depth, copies = pending.pop()
        if isinstance(node, Repeat):
            copies *= max(node.high or node.low, 1)
            depth += isinstance(node.body, Repeat)
        elif isinstance(node, Group | Look):
            depth += 1
        if depth > deepest:
            deepest = depth
            if depth > limits.NESTING:
                raise too_deep()
        if inner := children(node):
            pending += [(child, depth, copies) for child in inner]
        else:
            atoms += copies
    if atoms > limits.EXPANSION:
        raise LimitError(f"the pattern's repetitions expand to over {limits.EXPANSION:,} atoms")
    limits.make_room_for(deepest)
    return atoms
