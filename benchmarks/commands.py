"""How fast `explain` starts, and how `check` grows: `python -m benchmarks.commands`."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random

import yaml

from harness.fuzz.strategies.exhaustive import nth_pattern

LEFTMOST = str(Path(sys.executable).with_name("leftmost"))


def _seconds(command: list[str], runs: int, scratch: Path) -> float:
    """The median, with bytecode cached as it is after an installation."""
    env = {**os.environ, "PYTHONPYCACHEPREFIX": str(scratch / "bytecode")}
    env.pop("PYTHONDONTWRITEBYTECODE", None)
    times = []
    for _ in range(runs + 1):
        began = time.perf_counter()
        subprocess.run(command, env=env, check=True, capture_output=True)
        times.append(time.perf_counter() - began)
    return statistics.median(times[1:])


def _suite(size: int, path: Path) -> str:
    """Every pattern is another one, so that no answer can be reused."""
    cases = [
        {"id": f"case-{n}", "pattern": nth_pattern("ere", n), "subject": "abbaabab"}
        for n in Random(0).sample(range(10**5, 10**7), size)
    ]
    path.write_text(yaml.safe_dump({"format": 1, "dialect": "ere", "cases": cases}))
    return str(path)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        python = _seconds([sys.executable, "-c", "pass"], 30, scratch)
        explain = _seconds([LEFTMOST, "explain", "(a|ab)(c|bcd)(d*)", "abcd"], 30, scratch)
        print(
            f"explain {explain * 1000:.0f} ms   python -c pass {python * 1000:.0f} ms"
            f"   ratio {explain / python:.1f}"
        )
        suites = [_suite(size, scratch / f"{size}.yaml") for size in (4000, 40_000)]
        once, tenfold = (
            _seconds([LEFTMOST, "check", suite, "-e", "reference"], 3, scratch) for suite in suites
        )
        print(
            f"check 4,000 cases {once:.2f} s   40,000 {tenfold:.2f} s   ratio {tenfold / once:.1f}"
        )


if __name__ == "__main__":
    main()
