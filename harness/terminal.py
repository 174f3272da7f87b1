"""Showing text and progress. Rich is imported only when a console is first asked for."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.console import Console

_NAMED_ESCAPES = {"\n": r"\n", "\t": r"\t", "\r": r"\r"}
_SECONDS_BETWEEN_PLAIN_LINES = 10.0


def visible(text: str) -> str:
    r"""`text` with each character that a terminal would obey or hide written as `\n` or `\x1b`."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else _escape(c) for c in text)


def quoted(text: str) -> str:
    r"""`text` quoted as in a case file, which tells a newline, "\n", from the two in '\n'."""
    if text.isprintable():
        return "'" + text.replace("'", "''") + "'"
    return '"' + visible(text.replace("\\", "\\\\").replace('"', '\\"')) + '"'


def counted(number: int, noun: str) -> str:
    """`1 case`, `1,200 cases`."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _escape(character: str) -> str:
    code = ord(character)
    if code < 0x100:
        return _NAMED_ESCAPES.get(character, f"\\x{code:02x}")
    return f"\\u{code:04x}" if code < 0x10000 else f"\\U{code:08x}"


def stdout() -> "Console":
    """A console that reads no markup in what it prints: style text with `rich.text.Text`."""
    return _console(on_stderr=False)


def stderr() -> "Console":
    return _console(on_stderr=True)


def _console(*, on_stderr: bool) -> "Console":
    from rich.console import Console

    class PipeAwareConsole(Console):
        def on_broken_pipe(self) -> None:
            # Rich would exit with 1, which here means a failing verdict.
            raise BrokenPipeError

    return PipeAwareConsole(stderr=on_stderr, markup=False, emoji=False, highlight=False)


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[int], None]]:
    """Show progress on standard error. Gives `advance(steps)`, which any thread may call.

    A terminal gets a bar that vanishes at the end, and a log gets a plain line now and then.
    """
    if not sys.stderr.isatty():
        yield _plain_progress(label, total)
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
    with Progress(
        *columns, TimeElapsedColumn(), console=stderr(), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task(visible(label), total=total)
        yield lambda steps: bar.advance(task, steps)


def _plain_progress(label: str, total: int) -> Callable[[int], None]:
    import threading

    lock = threading.Lock()
    done = 0
    last_shown = time.monotonic()

    def advance(steps: int) -> None:
        nonlocal done, last_shown
        with lock:
            done += steps
            if time.monotonic() - last_shown >= _SECONDS_BETWEEN_PLAIN_LINES:
                last_shown = time.monotonic()
                print(f"{visible(label)}: {done:,} of {total:,}", file=sys.stderr, flush=True)

    return advance
