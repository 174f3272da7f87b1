"""The arguments with which `check` and `export` choose cases."""

from pathlib import Path

import click

from harness.cli.options import Command


def selection_options(command: Command) -> Command:
    """Adds `paths`, and `rules`, `sources`, `dialects` and `ids` for `harness.suite.selection`."""
    for *names, metavar, help_text in (
        ("--id", "ids", "ID", "Only this case. Each of these four takes globs, and repeats."),
        ("-d", "--dialect", "dialects", "DIALECT", "Only cases written in this dialect."),
        ("--source", "sources", "SOURCE", "Only cases whose rule is from this source."),
        ("--rule", "rules", "RULE", "Only cases of this rule."),
    ):
        command = click.option(*names, multiple=True, metavar=metavar, help=help_text)(command)
    paths = click.argument("paths", nargs=-1, metavar="[PATH]...", type=click.Path(path_type=Path))
    return paths(command)
