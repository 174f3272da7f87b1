"""`leftmost` as a real process on a bare machine, and what it leaves behind."""

import contextlib
import os
import resource
import signal
import subprocess
import tempfile
from pathlib import Path

import psutil
import pytest

from tests.support.command_line import SCRIPT
from tests.support.processes import is_alive


class Running(subprocess.Popen):
    """No HOME, and a TMPDIR of its own. A write past `file_bytes` fails as on a full disk."""

    def __init__(self, temporary, arguments, command=(SCRIPT,), env=(), file_bytes=None, **options):
        def prepare():
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            if file_bytes:
                resource.setrlimit(resource.RLIMIT_FSIZE, (file_bytes, file_bytes))

        self.temporary = temporary
        # Python would keep a cached module that a full disk has cut short.
        own = {"TMPDIR": str(temporary), "TERM": "xterm", "PYTHONDONTWRITEBYTECODE": "1"}
        super().__init__(
            [*command, *map(str, arguments)],
            env={k: v for k, v in os.environ.items() if k != "HOME"} | own | dict(env),
            text=True,
            start_new_session=True,
            preexec_fn=prepare,
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options,
        )

    def leftovers(self):
        """Its files and processes. PostgreSQL's leave the session, but work in the folder."""
        found = os.listdir(self.temporary)
        for process in psutil.process_iter():
            with contextlib.suppress(psutil.Error, OSError):
                is_ours = os.getsid(process.pid) == self.pid or str(self.temporary) in process.cwd()
                if is_ours and is_alive(process):
                    found.append(process.cmdline())
        return found


@pytest.fixture
def start(monkeypatch):
    """Starts a `Running` in a folder with spaces, which PostgreSQL's own user can reach."""
    started = []
    with (
        tempfile.TemporaryDirectory(prefix="a b ", dir="/tmp") as top,
        monkeypatch.context() as patch,
    ):
        here, temporary = Path(top, "my work"), Path(top, "my tmp")
        for folder in (Path(top), here, temporary):
            folder.mkdir(exist_ok=True)
            folder.chmod(0o755)
        patch.chdir(here)

        def start(*arguments, **options):
            started.append(Running(temporary, arguments, **options))
            return started[-1]

        start.temporary = temporary
        yield start
        for process in started:
            with process:
                process.kill()
