"""Watching real processes."""

import contextlib
import time

import psutil


def wait_for(condition):
    deadline = time.monotonic() + 90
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


def is_gone(pid):
    try:
        return not is_alive(psutil.Process(pid))
    except psutil.NoSuchProcess:
        return True
