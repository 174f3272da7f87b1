import pytest

from adapters import Crashed, EngineStoppedError, Question, TimedOut
from tests.support.scripted_engine import ScriptedEngine

A = Question("a")
FOUND = ((0, 1),)
SEGV = Crashed("SEGV")


class Stopping(ScriptedEngine):
    """`stop_on` gives the crash or timeout for a batch, if it has one."""

    def __init__(self, stop_on, was_killed=False):
        super().__init__({})
        self.stop_on, self.was_killed = stop_on, was_killed

    def run(self, question, subjects):
        if answer := self.stop_on(subjects):
            stop = EngineStoppedError(answer)
            stop.was_killed = self.was_killed
            raise stop
        return super().run(question, subjects)


@pytest.mark.parametrize("was_killed", [False, True])
@pytest.mark.parametrize("most", [1, 2, 5, 8])
def test_a_crash_of_a_batch_goes_to_the_first_subject_too_many(most, was_killed):
    engine = Stopping(lambda subjects: len(subjects) > most and SEGV, was_killed)
    answers = engine.ask(A, ["a"] * 9)
    crash = answers.pop(most)
    assert answers == [FOUND] * 8
    assert not crash.shows_alone
    assert crash.reason.startswith("SEGV; only when given several subjects at once")


def test_a_subject_that_crashes_alone_does_not_hide_a_crash_of_the_others():
    engine = Stopping(lambda subjects: ("x" in subjects or len(subjects) > 1) and SEGV)
    alone, found, joint = engine.ask(A, ["x", "a", "ab"])
    assert (alone, found) == (SEGV, FOUND)
    assert joint.reason.endswith('["a", "ab"]')


def test_a_batch_that_is_only_slow_is_no_fault():
    engine = Stopping(lambda subjects: len(subjects) > 1 and TimedOut())
    assert engine.ask(A, ["a", "x"]) == [FOUND, None]


@pytest.mark.parametrize(("times", "was_killed"), [(1, False), (1, True), (2, True)])
def test_a_stop_that_does_not_repeat_is_no_fault(times, was_killed):
    stops = iter([SEGV] * times)
    assert Stopping(lambda _: next(stops, None), was_killed).ask(A, ["a", "x"]) == [FOUND, None]
