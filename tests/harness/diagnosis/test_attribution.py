"""Failures in `check` carry the diagnosis."""

from pathlib import Path

import pytest

from tests.support import scripted_engine
from tests.support.command_line import leftmost

PATTERN = "pattern: '(a|ab)(c|bcd)(d*)', subject: abcd"
LEFT_ASSOCIATED = ((0, 4), (0, 1), (1, 4), (4, 4))


@pytest.fixture
def check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    answers = scripted_engine.install(monkeypatch)

    def run(fields, answer, *arguments):
        answers["abcd"] = answer
        Path("c.yaml").write_text(f"format: 1\ncases:\n  - {{id: one, {PATTERN}, {fields}}}\n")
        return leftmost("check", "c.yaml", "-e", "scripted", *arguments)

    return run


def test_the_text_and_junit_say_what_is_wrong(check):
    out = check("dialect: ere", ((0, 3),), "--junit", "j.xml").out
    for text in (out, Path("j.xml").read_text()):
        assert "posix.longest (required)" in text
        assert "Not longest: 'abcd' at (0,4)" in text


def test_a_case_without_a_rule_is_gated_by_the_rule_that_is_broken(check):
    assert check("dialect: ere", LEFT_ASSOCIATED, "--gate", "required").status == 0
    assert check("dialect: ere", ((0, 3),), "--gate", "required").status == 1


@pytest.mark.parametrize(
    ("fields", "rule"),
    [
        ("dialect: ere, rule: posix.group", "posix.group"),
        ("dialect: pg-are, rule: pg.submatch-greediness", "posix.concat-associativity"),
    ],
)
def test_a_case_keeps_its_rule_where_its_dialect_binds_the_engine(check, fields, rule):
    assert check(fields, LEFT_ASSOCIATED, "--format", "json").json["results"][0]["rule"] == rule
