"""`leftmost fuzz` as a real process, with things going wrong around it."""

import json
import os
import pty
import re
import resource
import signal
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from harness.campaign.run import run_campaign
from harness.campaign.store import load_campaign
from harness.fuzz.unit import PATTERNS_PER_UNIT
from tests.support import fake_engine
from tests.support.campaigns import descendants, is_alive, outcome, wait_for
from tests.support.command_line import SCRIPT, leftmost

ENDLESS = ["--time", "600", "--seed", "1", "--workers", "2", "--out", "a run"]
ENDLESS += ["--strategy", "exhaustive"]


class Running(subprocess.Popen):
    """With no HOME, and a temporary folder that PostgreSQL's own user can reach."""

    def __init__(self, temporary, arguments, options):
        self.temporary = temporary
        self.family = []
        super().__init__(
            [SCRIPT, "fuzz", *arguments],
            env={k: v for k, v in os.environ.items() if k != "HOME"}
            | {"TMPDIR": temporary, "TERM": "xterm"},
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options,
        )

    def first_finding(self):
        found = next(filter(None, (re.search(r" found (\S+):", line) for line in self.stderr)))
        self.family = descendants(self.pid)
        return found[1]

    def left_nothing(self):
        return not any(map(is_alive, self.family)) and not os.listdir(self.temporary)


@pytest.fixture
def start(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    started = []
    with tempfile.TemporaryDirectory(prefix="fuzz test ", dir="/tmp") as temporary:
        os.chmod(temporary, 0o755)

        def start(*arguments, **options):
            started.append(Running(temporary, list(map(str, arguments)), options))
            return started[-1]

        yield start
        for process in started:
            with process:
                process.terminate()


def stored_ids():
    return {found.finding.id for found in load_campaign(Path("a run")).findings}


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_ctrl_c_gives_a_summary_and_leaves_nothing(start, engine, number):
    engine("awk:mawk")
    run = start("-e", "awk:mawk", *ENDLESS, process_group=0)
    reported = run.first_finding()
    os.killpg(run.pid, number)
    out, err = run.communicate()
    assert run.returncode == 128 + number
    assert f"FAIL {reported}" in out
    assert out.splitlines()[-1].startswith("STOPPED: ")
    assert err.endswith("leftmost: interrupted\n")
    assert "Traceback" not in err
    assert reported in stored_ids()
    assert run.left_nothing()


def test_a_second_run_is_refused_and_after_sigkill_the_campaign_resumes(start, engine):
    engine("awk:mawk"), engine("postgres")
    run = start("-e", "awk:mawk", "-e", "postgres", *ENDLESS)
    reported = run.first_finding()
    second = leftmost("fuzz", "-e", "awk:mawk", *ENDLESS)
    assert (second.status, "another run is using" in second.err) == (2, True)
    run.kill()
    run.wait()
    wait_for(run.left_nothing)
    assert reported in stored_ids()
    before = load_campaign(Path("a run")).patterns
    resumed = leftmost("fuzz", "-e", "awk:mawk", "--out", "a run", "--patterns", 9, "--format=json")
    assert resumed.json["patterns"] == before + 9
    assert reported in {found["id"] for found in resumed.json["findings"]}


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs prlimit")
def test_a_full_disk_stops_the_run_and_loses_nothing_that_was_reported(start, engine):
    engine("awk:mawk")
    run = start("-e", "awk:mawk", *ENDLESS, "--format", "json")
    reported = run.first_finding()
    resource.prlimit(run.pid, resource.RLIMIT_FSIZE, (5000, 5000))
    out, err = run.communicate()
    assert run.returncode == 2
    assert re.fullmatch(r"leftmost: a run/\S+: cannot write it: .*", err.splitlines()[-1])
    assert json.loads(out)["complete"] is False
    assert {reported} <= {found["id"] for found in json.loads(out)["findings"]} <= stored_ids()
    assert run.left_nothing()
    assert leftmost("fuzz", "--out", "a run", "--patterns", 1).status == 1


@pytest.mark.parametrize("streams", [["stdout"], ["stdout", "stderr"]])
def test_a_closed_pipe_ends_quietly(start, streams):
    reader, writer = os.pipe()
    os.close(reader)
    run = start("-e", "reference", "--patterns", 5, "--seed", 1, **dict.fromkeys(streams, writer))
    os.close(writer)
    _, err = run.communicate()
    assert (run.returncode, run.left_nothing()) == (141, True)
    assert err in (None, "Fuzzing with seed 1.\n")


@pytest.mark.parametrize(("spec", "victim"), [("postgres", "bin/postgres"), ("python", "drivers/")])
def test_killing_the_engine_or_its_server_changes_nothing(engine, spec, victim):
    options = {"patterns": 3 * PATTERNS_PER_UNIT, "seed": 4, "strategies": ["exhaustive"]}
    unbroken = run_campaign(engine(spec), **options)
    bystanders, killed = descendants(os.getpid()), []

    def kill(_campaign):
        for process in descendants(os.getpid(), victim) if len(killed) < 2 else ():
            if process not in bystanders:
                with suppress(psutil.NoSuchProcess):
                    process.kill()
                    killed.append(process)

    assert outcome(run_campaign([spec], workers=1, on_progress=kill, **options)) == outcome(
        unbroken
    )
    assert killed


def test_the_time_is_kept_while_an_engine_hangs(start):
    Path("hang.sh").write_text(f"echo '{json.dumps(fake_engine.GREETING)}'; exec sleep 3000")
    run = start("-e", "cmd:sh hang.sh", "--time", 0.5, "--timeout", 3000, "--workers", 1)
    run.stderr.readline()
    run.family = descendants(run.pid)
    _, err = run.communicate(timeout=100)
    assert (run.returncode, run.left_nothing()) == (2, True)
    assert "nothing was judged" in err


def test_a_password_reaches_no_output_and_no_file(engine):
    place = engine("postgres").server.environment
    dsn = f"host='{place['PGHOST']}' user={place['PGUSER']} dbname=postgres password=hunter2"
    with tempfile.TemporaryDirectory() as folder:
        files = ["--out", folder, "--baseline", f"{folder}/known.yaml", "--update-baseline", "-v"]
        good = leftmost("fuzz", "-e", f"postgres:{dsn}", "--patterns", 100, "--seed", 1, *files)
        stored = b"".join(p.read_bytes() for p in Path(folder).rglob("*") if p.is_file())
    bad = leftmost("fuzz", "-e", f"postgres:{dsn} dbname=missing", "--patterns", 1)
    assert (good.status, bad.status) == (0, 2)
    assert "psql" in good.out
    assert b"password=***" in stored
    assert "hunter2" not in good.out + good.err + bad.err + stored.decode("latin-1")


def test_a_terminal_gets_a_live_view(start):
    terminal, far_end = pty.openpty()
    run = start("-e", "reference", *ENDLESS, stderr=far_end)
    os.close(far_end)
    shown = b""
    while not re.search(rb"of 600 s: [1-9][\d,]* patterns/s", shown):
        shown += os.read(terminal, 4096)
    run.send_signal(signal.SIGINT)
    with suppress(OSError):
        while more := os.read(terminal, 4096):
            shown += more
    os.close(terminal)
    assert shown.rfind(b"\x1b[?25h") > shown.rfind(b"\x1b[?25l") >= 0  # the cursor is back
    assert "STOPPED" in run.communicate()[0]
