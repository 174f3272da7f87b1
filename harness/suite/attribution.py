"""From a verdict to a result that a person can act on: the rule broken, why, and a reproducer."""

from collections.abc import Mapping

from adapters.answers import Crashed, Rejected
from adapters.base import Adapter
from harness.diagnosis import diagnose
from harness.notation import format_answer
from harness.outcome import Outcome, Verdict
from harness.routing import speaks
from harness.suite.case import Case
from harness.suite.results import Result
from harness.suite.rules import Rule


def result_of(case: Case, engine: Adapter, outcome: Outcome, rules: Mapping[str, Rule]) -> Result:
    rule, explanation, reproducer = case.rule, "", ""
    if outcome.verdict is Verdict.UNSPECIFIED:
        rule = outcome.note or rule
    if outcome.verdict.is_failing and outcome.asked is not None:
        # A case of another tradition reaches an engine too, but its rule does not bind it.
        binds = speaks(engine.abilities, case.question.dialect)
        question = case.question if binds else outcome.asked
        found = diagnose(question, case.subject, outcome.expected, outcome.observed)
        rule, explanation = (binds and rule) or found.rule or rule, found.text
        reproducer = engine.reproducer(outcome.asked, case.subject) or ""
    return Result(
        case=case.id,
        engine=engine.name,
        verdict=outcome.verdict,
        expected=format_answer(outcome.expected),
        observed=format_answer(outcome.observed),
        question=case.question,
        subject=case.subject,
        asked=outcome.asked,
        rule=rule,
        strength=rules[rule].strength if rule in rules else "",
        note=outcome.note or _engines_words(outcome),
        explanation=explanation,
        reproducer=reproducer,
        case_rule=case.rule,
        file=case.file,
        line=case.line,
    )


def _engines_words(outcome: Outcome) -> str:
    match outcome.observed:
        case Crashed(words) | Rejected(message=words) if outcome.verdict.is_failing:
            return words
    return ""
