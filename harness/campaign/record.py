"""What a campaign has done so far, as plain values."""

from collections.abc import Mapping
from dataclasses import dataclass

from harness.fuzz.work import Finding, Observation


@dataclass(frozen=True, slots=True)
class Found:
    """A finding, with its smallest example. `hits` counts the patterns that ran into it.

    It was first seen `seconds` into the campaign, when its engine had been given `patterns`.
    """

    finding: Finding
    hits: int
    seconds: float
    patterns: int


@dataclass(frozen=True, slots=True)
class EngineRecord:
    """One engine's part. `seconds` is the time that workers spent on it, added up.

    `constructs` counts patterns by the constructs in them. `exhausted` gives, by dialect, the
    pattern size and subject length up to which everything was tried. `observations` are the
    smallest few for each open rule. `problem` says why the engine left the present run early,
    and `unexamined` how many suspect answers the run had no time left to look into.
    """

    name: str
    version: str
    family: str
    patterns: int
    pairs: int
    seconds: float
    findings: tuple[Found, ...]
    constructs: Mapping[str, int]
    exhausted: Mapping[str, tuple[int, int]]
    observations: tuple[Observation, ...]
    problem: str = ""
    unexamined: int = 0

    def dialects_by_bound(self) -> list[tuple[tuple[int, int], list[str]]]:
        """`exhausted` turned round, with the largest bound first."""
        dialects: dict[tuple[int, int], list[str]] = {}
        for dialect, bound in self.exhausted.items():
            dialects.setdefault(bound, []).append(dialect)
        return sorted(dialects.items(), reverse=True)


@dataclass(frozen=True, slots=True)
class Campaign:
    """Totals over all of a campaign's runs. `seed` and `version`, Leftmost's own, are those of the
    latest run, and `started` is when the first began, in ISO 8601.
    """

    seed: int
    version: str
    started: str
    seconds: float
    engines: tuple[EngineRecord, ...]

    @property
    def patterns(self) -> int:
        return sum(engine.patterns for engine in self.engines)

    @property
    def pairs(self) -> int:
        return sum(engine.pairs for engine in self.engines)

    @property
    def findings(self) -> tuple[Found, ...]:
        """Engine by engine, smallest first."""
        return tuple(found for engine in self.engines for found in engine.findings)
