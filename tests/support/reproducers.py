"""Running an adapter's reproducer as its reader would."""

import os
import subprocess
import sys


def reproduce(adapter, question, subject):
    """What the reproducer prints under sh. For a private PostgreSQL server, PG* is set for it."""
    line = adapter.reproducer(question, subject)
    assert line is not None
    assert "\n" not in line
    server = getattr(adapter, "server", None)
    env = os.environ | (server.environment if server else {})
    env["PATH"] = os.path.dirname(sys.executable) + os.pathsep + env["PATH"]  # for python3
    finished = subprocess.run(["sh", "-c", line], env=env, capture_output=True, timeout=60)
    return (finished.stdout + finished.stderr).decode(errors="backslashreplace")


def run_line(line, folder=None):
    """Its standard output and standard error, as bytes. Its temporary files go into `folder`."""
    assert line.isprintable()
    env = {"PATH": os.environ["PATH"]} | ({"TMPDIR": str(folder)} if folder else {})
    done = subprocess.run(["sh", "-c", line], capture_output=True, env=env, cwd=folder, timeout=60)
    return done.stdout, done.stderr
