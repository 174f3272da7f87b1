"""Findings as a case file, which `leftmost check` replays."""

from collections import Counter
from collections.abc import Iterable

from adapters.reference import reference_answers
from harness.fuzz.work import Finding
from harness.suite.case import Case
from harness.suite.writer import dump_cases

FINDINGS_FILE = "findings.yaml"


def findings_as_cases(findings: Iterable[Finding]) -> str:
    """Each case expects all of the reference's answer, so that any engine can be put to it."""
    uses = Counter[str]()
    cases = []
    for finding in findings:
        uses[finding.id] += 1  # several engines can share a fault
        case_id = finding.id if uses[finding.id] == 1 else f"{finding.id}-{uses[finding.id]}"
        [expected] = reference_answers(finding.question, [finding.subject])
        note = f"{finding.engine} gave {finding.observed}{', but not again' * finding.flaky}."
        case = Case(case_id, finding.rule, finding.question, finding.subject, expected, note=note)
        cases.append(case)
    return dump_cases(cases)
