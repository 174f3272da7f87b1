"""Running `leftmost` as a user does: in this process for speed, or as a child for signals."""

import contextlib
import io
import json
import sysconfig
from pathlib import Path
from typing import NamedTuple

from harness.cli import main

SCRIPT = str(Path(sysconfig.get_path("scripts"), "leftmost"))


class Finished(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.out, f"status {self.status}: {self.err}"
        return json.loads(self.out)


def leftmost(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as end:
            return Finished(end.code, out.getvalue(), err.getvalue())
