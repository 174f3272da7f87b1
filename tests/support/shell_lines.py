"""Runs a reproducer as a user would."""

import os
import subprocess


def run_line(line, folder=None):
    """Its standard output and standard error, as bytes. Its temporary files go into `folder`."""
    assert line.isprintable()
    env = {"PATH": os.environ["PATH"]} | ({"TMPDIR": str(folder)} if folder else {})
    done = subprocess.run(["sh", "-c", line], capture_output=True, env=env, cwd=folder, timeout=60)
    return done.stdout, done.stderr
