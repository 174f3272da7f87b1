"""A project's settings: `leftmost.toml`, or `[tool.leftmost]` in `pyproject.toml`."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from adapters.base import Limits
from harness.choices import unknown
from harness.files import FileError, check_format, read_text

FORMAT = 1
GATES = ("all", "required")
MAX_SECONDS = 86_400
MAX_MEGABYTES = 2**24


@dataclass(frozen=True, slots=True)
class Settings:
    """`engines` maps a name of the user's choice to `KIND[:TARGET]`."""

    engines: Mapping[str, str] = field(default_factory=dict)
    baseline: Path | None = None
    gate: str = "all"
    strict: bool = False
    limits: Limits = field(default_factory=Limits)

    def limits_with(self, timeout: float | None, memory: int | None) -> Limits:
        """The limits, with those from the command line taking precedence."""
        return Limits(timeout or self.limits.seconds, memory or self.limits.megabytes)


def load_settings(folder: Path = Path()) -> Settings:
    """Parent folders are not searched: settings name programs to run, by relative paths."""
    own, shared = folder / "leftmost.toml", folder / "pyproject.toml"
    if own.is_file():
        document = _parse(own, read_text(own))
        if list(document) == ["tool"]:  # a section moved here from pyproject.toml, header and all
            document = _table(own, document, "tool", ("leftmost",)).get("leftmost", {})
        return _settings_from(own, document)
    if shared.is_file() and "leftmost" in (text := read_text(shared, errors="replace")):
        return _settings_from(
            shared, _table(shared, _parse(shared, text), "tool").get("leftmost", {})
        )
    return Settings()


def _parse(file: Path, text: str) -> dict[str, Any]:
    import tomllib

    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise FileError(file, 0, f"not valid TOML: {error}") from None


def _settings_from(file: Path, document: Any) -> Settings:
    def require(is_valid: object, problem: str) -> None:
        if not is_valid:
            raise FileError(file, 0, problem)

    require(isinstance(document, dict), "`tool.leftmost` must be a table")
    check_format(file, 0, document.get("format", FORMAT), FORMAT)
    _refuse_unknown(file, document, ("format", "engines", "baseline", "gate", "strict", "limits"))
    engines = _table(file, document, "engines")
    for name, spec in engines.items():
        require(isinstance(spec, str) and spec, f'engine {name!r} must be text such as "awk:mawk"')
    baseline = document.get("baseline")
    require(baseline is None or (isinstance(baseline, str) and baseline), "`baseline` is a path")
    gate = document.get("gate", "all")
    require(gate in GATES, '`gate` must be "all" or "required"')
    strict = document.get("strict", False)
    require(isinstance(strict, bool), "`strict` must be true or false")
    limits = _table(file, document, "limits", ("timeout", "memory"))
    seconds = limits.get("timeout", Limits().seconds)
    megabytes = limits.get("memory", Limits().megabytes)
    require(
        type(seconds) in (int, float) and 0 < seconds <= MAX_SECONDS,
        f"`timeout` must be a number of seconds, above 0 and at most {MAX_SECONDS}",
    )
    require(
        type(megabytes) is int and 0 < megabytes <= MAX_MEGABYTES,
        f"`memory` must be a whole number of megabytes, from 1 to {MAX_MEGABYTES}",
    )
    baseline_path = file.parent / baseline if baseline else None
    return Settings(engines, baseline_path, gate, strict, Limits(seconds, megabytes))


def _table(
    file: Path, document: dict[str, Any], key: str, known: Collection[str] = ()
) -> dict[str, Any]:
    table = document.get(key, {})
    if not isinstance(table, dict):
        raise FileError(file, 0, f'`{key}` must be a table, with one `name = "value"` on each line')
    if known:
        _refuse_unknown(file, table, known)
    return table


def _refuse_unknown(file: Path, table: dict[str, Any], known: Collection[str]) -> None:
    for key in table:
        if key not in known:
            raise FileError(file, 0, unknown("setting", key, known))
