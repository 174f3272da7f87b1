"""What docs/architecture.md promises: the order of the packages, and their public names."""

import ast
import importlib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LAYERS = ("reference_engine", "adapters", "harness", "benchmarks", "tests")
PUBLIC = {
    "reference_engine": "LimitError Match Pattern PatternError Subjects UnspecifiedError compile",
    "adapters": "Abilities Adapter Answer Conflict Crashed EngineError EngineMissingError "
    "EngineStoppedError Limits Question Rejected TimedOut Unsupported Value open_engine",
    "harness.strategies": "patterns subjects",
}


def imported_names(file):
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("package", LAYERS[:-1])
def test_nothing_is_imported_from_above_or_by_a_private_name(package):
    above = LAYERS[LAYERS.index(package) + 1 :]
    imports = [(f, name) for f in (ROOT / package).rglob("*.py") for name in imported_names(f)]
    assert imports
    assert [(f, name) for f, name in imports if name.split(".")[0] in above or "._" in name] == []


@pytest.mark.parametrize("module", PUBLIC)
def test_the_public_surface_is_small(module):
    assert sorted(importlib.import_module(module).__all__) == PUBLIC[module].split()
