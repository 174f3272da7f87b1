import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from adapters import EngineError, EngineMissingError, Question, open_engine, registry

PLUGIN = """
from adapters import Abilities, Adapter

class Good(Adapter):
    def __init__(self, target, limits):
        self.version, self.family = target, "own"
        self.abilities = Abilities(("ere",), "match")

    def run(self, question, subjects):
        return [question.pattern in subject or None for subject in subjects]

class NoRun(Adapter): pass

class NoArguments(Good):
    def __init__(self): pass

class NoVersion(Good):
    def __init__(self, target, limits): pass

class NoAdapter: pass
"""


@pytest.fixture
def plugins(tmp_path, monkeypatch):
    (tmp_path / "own_adapters.py").write_text(PLUGIN)
    info = tmp_path / "own_adapters-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Name: own-adapters\nVersion: 1\n")
    names = ["Good", "NoRun", "NoArguments", "NoVersion", "NoAdapter", "Absent"]
    entries = [f"{name.lower()} = own_adapters:{name}" for name in names]
    (info / "entry_points.txt").write_text("\n".join(["[leftmost.adapters]", *entries]))
    monkeypatch.syspath_prepend(tmp_path)


def test_an_entry_point_adds_a_kind(plugins):
    with open_engine("good:1.2") as adapter:
        assert (adapter.name, adapter.version) == ("good:1.2", "1.2")
        assert adapter.ask(Question("a"), ["a", "b"]) == [True, None]


@pytest.mark.parametrize(
    ("name", "problem"),
    [
        ("NoRun", "does not define run"),
        ("NoArguments", "target, limits"),
        ("NoVersion", "must set `version`"),
        ("NoAdapter", "not a subclass"),
        ("Absent", "cannot be imported"),
    ],
)
def test_a_faulty_adapter_is_named(plugins, name, problem):
    with pytest.raises(EngineError, match=f"{name}.*{problem}"):
        open_engine(name.lower())


@pytest.mark.parametrize(
    ("spec", "error", "words"),
    [
        ("mawk", EngineError, "Did you mean 'awk:mawk'"),
        ("build/my-grep", EngineError, "Did you mean 'grep:build/my-grep'"),
        ("postgres://u:pw@/db?host=/none", EngineError, "Did you mean 'postgres:postgres://u:"),
        ("./engine", EngineError, "Did you mean 'cmd:./engine'"),
        ("libc:./libre.so.1", EngineError, "a compiler comes before the library"),
        ("awk:./no/such", EngineMissingError, "does not exist"),
        ("sed:no-such-sed", EngineMissingError, "not on the PATH"),
        ("grep:'open", EngineError, "No closing quotation"),
        ("grep: ", EngineError, "not a command"),
        ("grep:true", EngineError, "does not work as grep"),
        ("sed:false", EngineError, "does not work as sed"),
        ("awk:true", EngineError, "does not work as awk"),
        ("tcl:echo", EngineError, "does not work as tclsh"),
        ("tcl:false", EngineError, "did not start: exit status 1"),
    ],
)
def test_a_bad_spec_gets_a_message(spec, error, words):
    with pytest.raises(error, match=words):
        open_engine(spec)


@pytest.mark.parametrize(
    ("spec", "shown"),
    [
        ("postgres:postgresql://me:s3@cr/et@host/db", "postgres:postgresql://me:***@host/db"),
        (
            "postgres:postgresql://h/d?password=a b&x=1",
            "postgres:postgresql://h/d?password=***&x=1",
        ),
        (r"postgres:password = 's\' 3' host=h", "postgres:password = *** host=h"),
        ("postgres:host=h sslpassword=a&b", "postgres:host=h sslpassword=***"),
        ("postgres:postgresql://me@host:5432/db", "postgres:postgresql://me@host:5432/db"),
        ("grep:busybox grep", "grep:busybox grep"),
    ],
)
def test_passwords_are_hidden(spec, shown):
    assert registry.display_name(spec) == shown


def test_discovery_lists_no_engine_twice_and_says_how_to_get_the_rest(
    engine, tmp_path, monkeypatch
):
    engine("awk:mawk")
    for name in ("awk", "mawk"):
        (tmp_path / name).symlink_to(shutil.which("mawk"))
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(registry, "KNOWN_ENGINES", ("awk:gawk", "awk:mawk", "awk"))
    found, missing = registry.discover()
    assert [adapter.name for adapter in found] == ["awk:mawk"]
    assert missing == [("awk:gawk", "gawk is not on the PATH (Debian: apt install gawk)")]


@pytest.mark.parametrize(("setting", "status"), [("", 0), ("1", 1)])
def test_ci_can_forbid_skips(tmp_path, setting, status):
    shutil.copy(Path(__file__).parents[1] / "conftest.py", tmp_path)
    (tmp_path / "test_it.py").write_text("def test_it(engine):\n    engine('awk:no-such-awk')\n")
    env = os.environ | {"LEFTMOST_NO_SKIPS": setting, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-ra"], cwd=tmp_path, env=env, capture_output=True
    )
    assert (done.returncode, b"no-such-awk is not on the PATH" in done.stdout) == (status, True)


@pytest.mark.parametrize("kind", ["cmd", "grep"])
def test_a_program_in_this_folder_is_pointed_out(kind, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my-engine").touch()
    with pytest.raises(EngineMissingError, match=r"write \./my-engine"):
        open_engine(f"{kind}:my-engine")
