"""What passes between a campaign and its workers, wherever they are."""

import time
from dataclasses import dataclass, field, replace
from typing import Protocol

from adapters.base import Adapter, Limits
from harness.fuzz.plan import problem_with_plan
from harness.fuzz.unit import run_unit
from harness.fuzz.work import Unit, UnitResult

# How long past its deadline a unit may take to end by itself, before it is given up.
GRACE_SECONDS = 1.0


@dataclass(frozen=True, slots=True, eq=False)
class Job:
    """A unit, and the engine to run it on. A unit of no patterns only has the engine opened.

    The worker's engine must be of `version`, if that is given. `seconds` is the most that the
    unit may take from when it starts, which keeps a slow engine to its share of the time.
    """

    unit: Unit
    spec: str = field(repr=False)  # may hold a password
    limits: Limits
    version: str | None = None
    seconds: float | None = None

    def starting_now(self) -> "Job":
        if self.seconds is None:
            return self
        end = time.time() + self.seconds
        deadline = min(end, self.unit.deadline or end)
        return replace(self, unit=replace(self.unit, deadline=deadline), seconds=None)


@dataclass(frozen=True, slots=True)
class Opened:
    version: str
    family: str


@dataclass(frozen=True, slots=True)
class Done:
    """`result` is None if the unit was still running well past its deadline."""

    result: UnitResult | None
    seconds: float


@dataclass(frozen=True, slots=True)
class Failed:
    """The job is worth another try. `is_lost` says that the worker died."""

    message: str
    is_lost: bool = False


@dataclass(frozen=True, slots=True)
class Refused:
    """The run must not go on."""

    message: str


Reply = Opened | Done | Failed | Refused


class Pool(Protocol):
    @property
    def workers(self) -> int:
        """How many jobs run at once."""

    @property
    def has_room(self) -> bool: ...

    def submit(self, job: Job) -> None: ...

    def collect(self, seconds: float) -> list[tuple[Job, Reply]]:
        """The jobs that have ended, after waiting at most `seconds` for the first."""

    def close(self) -> None:
        """Give up the jobs that are running, and end every engine."""


def perform(job: Job, engine: Adapter) -> Reply:
    unit = job.unit
    if job.version not in (None, engine.version):
        return Refused(mismatch(unit.engine, engine.version, job.version))
    if not unit.patterns:
        problem = problem_with_plan(engine, unit.dialects, unit.strategies)
        return Refused(problem) if problem else Opened(engine.version, engine.family)
    started = time.monotonic()
    result = run_unit(unit, engine)
    return Done(result, time.monotonic() - started)


def mismatch(engine: str, found: str, wanted: str | None) -> str:
    return (
        f"version mismatch: a worker's {engine} is {found}, and the campaign's is {wanted}. "
        "Every worker needs the same one"
    )
