import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[3] / "benchmarks" / "fuzz_parsers.py"


def test_our_parsers_survive_a_short_run(tmp_path):
    pytest.importorskip("atheris", reason="pip install 'leftmost[guided]'")
    command = [sys.executable, SCRIPT, "all", "-seed=1", "-runs=1500"]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    said = (finished.stdout + finished.stderr).decode(errors="replace")
    assert finished.returncode == 0, said[-3000:]
    assert "Done 1500 runs" in said
