"""The end of a run, for people and for programs: each finding, then the totals."""

import textwrap
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from rich.table import Table
from rich.text import Text

from harness.campaign.record import Campaign, EngineRecord, Found
from harness.campaign.standing import FindingGate, Standing
from harness.gate.details import LABEL_WIDTH, described
from harness.terminal import counted, quoted, stdout, visible
from reference_engine.operations import REPLACING

_PROSE = ("rule", "why", "cause", "reason")  # the rest is never wrapped, so that it can be copied


def show_campaign(campaign: Campaign, gate: FindingGate, *, verbose: bool, is_whole: bool) -> None:
    """Known findings are shown only if `verbose`. A run that is not whole gets no verdict."""
    console = stdout()
    for engine in campaign.engines:
        blocks = [
            _in_full(found, gate, console.width)
            for found in engine.findings
            if verbose or gate.standing(found.finding) is not Standing.KNOWN
        ]
        if blocks:
            title = Text.assemble((visible(engine.name), "bold"), f"  {visible(engine.version)}")
            console.print(Text("\n\n").join([title, *blocks]), end="\n\n", soft_wrap=True)
    console.print(totals_table(campaign))
    console.print()
    for engine in campaign.engines:
        if engine.exhausted:
            console.print(Text(visible(_bounds(engine))))
    if idle := [engine.name for engine in campaign.engines if not engine.pairs]:
        console.print(Text(visible(f"Nothing was judged on {', '.join(idle)}."), "yellow"))
    findings = [found.finding for found in campaign.findings]
    word, colour = ("FAILED", "red") if gate.blocks(findings) else ("OK", "green")
    if not is_whole:
        word, colour = "STOPPED", "yellow"
    work = f"{counted(campaign.patterns, 'pattern')} and {campaign.seconds:,.1f} s"
    last_word = f"{word}: {gate.tally(findings)} in {work}, seed {campaign.seed}."
    console.print(Text(last_word, f"bold {colour}"))


def totals_table(campaign: Campaign) -> Table:
    table = Table(box=None, padding=(0, 0, 0, 2), pad_edge=False)
    table.add_column("engine", overflow="fold")
    for title in ("patterns", "pairs", "findings"):
        table.add_column(title, justify="right", no_wrap=True)
    for engine in campaign.engines:
        counts = engine.patterns, engine.pairs, len(engine.findings)
        table.add_row(Text(visible(engine.name)), *(f"{count:,}" for count in counts))
    return table


def _bounds(engine: EngineRecord) -> str:
    by_bound: dict[tuple[int, int], list[str]] = {}
    for dialect, bound in engine.exhausted.items():
        by_bound.setdefault(bound, []).append(dialect)
    sweeps = (
        f"{', '.join(dialects)} to pattern size {size} and subject length {length}"
        for (size, length), dialects in sorted(by_bound.items(), reverse=True)
    )
    return f"Exhaustive on {engine.name}: {'; '.join(sweeps)}."


def _in_full(found: Found, gate: FindingGate, width: int) -> Text:
    finding, standing = found.finding, gate.standing(found.finding)
    remark, style = ("", "bold red") if standing is Standing.NEW else (f" ({standing})", "yellow")
    text = Text.assemble((finding.verdict.upper() + remark, style), " ", visible(finding.id))
    room = max(20, width - LABEL_WIDTH - 2)
    for label, content in _facts(found, gate):
        lines = list(map(visible, content.split("\n"))) if content else []
        if label in _PROSE:
            lines = [part for line in lines for part in textwrap.wrap(line, room)]
        if lines:
            text.append(f"\n  {label:{LABEL_WIDTH}}", "dim")
            text.append(f"\n  {'':{LABEL_WIDTH}}".join(lines))
    return text


def _facts(found: Found, gate: FindingGate) -> Iterator[tuple[str, str]]:
    finding = found.finding
    rule = gate.rules.get(finding.rule)
    yield "rule", f"{rule.id} ({rule.strength})\n{rule.text}" if rule else finding.rule
    yield "pattern", described(finding.question)
    if finding.question.operation in REPLACING:
        yield "replacement", quoted(finding.question.replacement)
    yield "subject", quoted(finding.subject)
    yield "expected", finding.expected
    yield "observed", finding.observed
    yield "why", finding.explanation
    yield "cause", finding.cause
    entry = gate.baseline.findings.get((finding.engine, finding.id), {})
    yield "reason", " ".join(filter(None, (entry.get("reason"), entry.get("link"))))
    yield "hits", f"{found.hits:,}, the first after {found.seconds:,.1f} s"
    yield "reproduce", finding.reproducer


def campaign_as_json(campaign: Campaign, gate: FindingGate, *, is_whole: bool) -> dict[str, Any]:
    return {
        "format": 1,
        "seed": campaign.seed,
        "complete": is_whole,
        "patterns": campaign.patterns,
        "pairs": campaign.pairs,
        "seconds": round(campaign.seconds, 3),
        "engines": list(map(_engine_as_json, campaign.engines)),
        "findings": [_found_as_json(found, gate) for found in campaign.findings],
    }


def _engine_as_json(engine: EngineRecord) -> dict[str, Any]:
    keys = ("name", "version", "family", "patterns", "pairs", "constructs", "problem")
    exhausted = {
        dialect: {"pattern_size": size, "subject_length": length}
        for dialect, (size, length) in engine.exhausted.items()
    }
    return {key: getattr(engine, key) for key in keys} | {"exhausted": exhausted}


def _found_as_json(found: Found, gate: FindingGate) -> dict[str, Any]:
    entry = asdict(found.finding)
    entry |= entry.pop("question")
    standing = gate.standing(found.finding)
    ruling = {"standing": standing, "blocks": standing is Standing.NEW}
    return entry | {"hits": found.hits, "strength": gate.strength(found.finding)} | ruling
