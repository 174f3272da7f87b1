"""The pytest plugin's options. Nothing more is imported unless one of them is given.

The wheel installs this file as `pytest_leftmost`. Pytest imports it in every project, and in one
with a `harness` package of its own, a name under `harness` would stop pytest from starting.
"""

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("leftmost", "regex conformance cases")
    group.addoption(
        "--leftmost",
        action="store_true",
        help="Run each case as a test, on the engines in Leftmost's settings.",
    )
    group.addoption(
        "--leftmost-engine",
        action="append",
        default=[],
        metavar="ENGINE",
        help="Run each case as a test on this engine. Repeat for more.",
    )
    group.addoption(
        "--leftmost-cases",
        action="append",
        default=[],
        metavar="PATH",
        help="A case file or folder to use in place of the bundled suite. Repeat for more.",
    )
    group.addoption("--leftmost-baseline", metavar="FILE", help="Known failures, which xfail.")
    group.addoption(
        "--leftmost-strict", action="store_true", help="Fail a known failure that now passes."
    )


def pytest_configure(config: pytest.Config) -> None:
    options = config.option
    if options.leftmost or options.leftmost_engine or options.leftmost_cases:
        from harness.gate.pytest_cases import CasesPlugin

        config.pluginmanager.register(CasesPlugin(config))
