"""`leftmost survey`: the suite and a short campaign on every engine that this machine has."""
