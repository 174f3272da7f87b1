"""A made-up engine and findings, and watching a real campaign's processes."""

import contextlib
import time
from dataclasses import replace

import psutil

from adapters import Abilities, Adapter, Question
from harness.fuzz.work import Finding
from harness.outcome import Verdict


class LiteralEngine(Adapter):
    """Takes every pattern for plain text. Runs that must agree use it because it cannot time out:
    on a real engine, what counts as slow depends on the machine's load."""

    version, family, abilities = "1", "literal", Abilities(("ere",), "span")

    def __init__(self, target, limits):
        pass

    def run(self, question, subjects):
        starts = (subject.find(question.pattern) for subject in subjects)
        return [None if at < 0 else ((at, at + len(question.pattern)),) for at in starts]


def finding(finding_id, pattern="a", subject="a", **others):
    plain = Finding(
        id=finding_id,
        engine="e",
        verdict=Verdict.FAIL,
        question=Question(pattern),
        subject=subject,
        expected="(0,1)",
        observed="nomatch",
        rule="posix.longest",
        explanation="It misses the match.",
        symptom="missed",
        constructs=("literal",),
    )
    return replace(plain, **others)


def outcome(campaign):
    """All that must be the same however the campaign was run."""
    return [
        replace(engine, seconds=0, findings=[(f.finding, f.hits) for f in engine.findings])
        for engine in campaign.engines
    ]


def wait_for(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return value


def descendants(pid, word=""):
    """The live processes below `pid` that have `word` in their command line."""
    found = []
    for process in psutil.Process(pid).children(recursive=True):
        with contextlib.suppress(psutil.Error):
            if is_alive(process) and word in " ".join(process.cmdline()):
                found.append(process)
    return found


def workers_of(pid):
    """Without a worker's child that has yet to become an engine, and still looks like it."""
    found = descendants(pid, "# leftmost worker")
    pids = {process.pid for process in found}
    workers = []
    for process in found:
        with contextlib.suppress(psutil.Error):
            if process.ppid() not in pids:
                workers.append(process)
    return workers


def is_alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
