import pytest

from adapters.base import Limits
from harness.engines import resolve_engines
from harness.errors import RunError
from harness.settings import Settings, load_settings


def test_settings_in_their_own_file_come_before_pyproject(tmp_path):
    (tmp_path / "pyproject.toml").write_text('[tool.leftmost]\nengines = {a = "grep"}\n')
    assert load_settings(tmp_path).engines == {"a": "grep"}
    (tmp_path / "leftmost.toml").write_text(
        'baseline = "b.yaml"\ngate = "required"\nstrict = true\n'
        '[engines]\nmine = "awk:mawk"\n[limits]\ntimeout = 0.5\nmemory = 64\n',
        encoding="utf-16",
    )
    settings = load_settings(tmp_path)
    limits = Limits(0.5, 64)
    assert settings == Settings({"mine": "awk:mawk"}, tmp_path / "b.yaml", "required", True, limits)
    assert settings.limits_with(2, None) == Limits(2, 64)


def test_another_projects_pyproject_is_left_alone(tmp_path):
    (tmp_path / "pyproject.toml").write_text("not [ toml")
    assert load_settings(tmp_path) == Settings()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('basline = "b"', "unknown setting 'basline': did you mean 'baseline'"),
        ("[limits]\nseconds = 1", "unknown setting 'seconds'"),
        ("[limits]\ntimeout = nan", "`timeout` must be"),
        ("[limits]\nmemory = true", "`memory` must be"),
        ('engines = ["grep"]', "`engines` must be a table"),
        ("[engines]\nmine = 1", "engine 'mine' must be text"),
        ('gate = "some"', "`gate` must be"),
        ("format = 2\nnew = 1", "format 2 is newer"),
        ("baseline = b", "not valid TOML.*line 1"),
    ],
)
def test_a_slip_is_named(tmp_path, text, message):
    (tmp_path / "leftmost.toml").write_text(text)
    with pytest.raises(RunError, match=f"leftmost.toml: {message}"):
        load_settings(tmp_path)


def test_engines_are_labelled_as_given_but_for_passwords():
    settings = Settings({"mine": "awk:mawk"})
    dsn = "postgres:postgresql://u:secret@/db"
    assert resolve_engines([], settings) == {"mine": "awk:mawk"}
    assert resolve_engines(["grep", "mine", "grep", dsn], settings) == {
        "grep": "grep",
        "mine": "awk:mawk",
        "postgres:postgresql://u:***@/db": dsn,
    }
