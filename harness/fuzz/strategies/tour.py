"""A fixed round of small edge cases, each asked once, in an order that the seed picks.

Drawn at random, the last of a thousand combinations would take seven thousand tries to come up.
"""

from dataclasses import replace
from functools import lru_cache
from random import Random

from adapters.question import Question
from harness.fuzz.prober import Probe
from harness.fuzz.search import Search
from harness.fuzz.strategies.edges_of_syntax import ask_with_own_text
from harness.fuzz.strategies.tour_stops import Stop, all_stops
from reference_engine.dialects import DIALECTS
from reference_engine.operations import REPLACING
from reference_engine.tree import Node


def sweep(search: Search, quota: int) -> None:
    """Each round pairs the stops with other dialects. After the last, a mix goes on without."""
    stops, dialects = _shuffled(search.unit.seed), search.dialects
    for number in range(search.unit.turn * quota, (search.unit.turn + 1) * quota):
        round_, place = divmod(number, len(stops))
        if round_ >= len(dialects) and search.unit.strategies != ("tour",):
            return
        index, stop = stops[place]
        first = (index + round_) % len(dialects)
        for dialect in (*dialects[first:], *dialects[:first]):
            if _visit(search, stop, dialect):
                break


def _visit(search: Search, stop: Stop, dialect: str) -> Probe | None:
    """None if the dialect cannot say it, or leaves it open."""
    # Dialects that share a syntax still differ on empty matches, so only its own are asked.
    is_foreign = stop.operation != "search" and dialect not in search.abilities.dialects
    if is_foreign or not set(stop.flags) <= set(DIALECTS[dialect].flags):
        return None
    replacement = "X" * (stop.operation in REPLACING)
    context = Question("", dialect, stop.flags, stop.locale, stop.operation, replacement)
    if isinstance(stop.pattern, Node):
        question = search.question(stop.pattern, context)
    else:
        mark = "\\" * (DIALECTS[dialect].family == "bre")
        question = replace(context, pattern=stop.pattern(mark))
    if question is None:
        return None
    if stop.subjects is None:
        return ask_with_own_text(search, question)
    return search.ask(question, stop.subjects)


@lru_cache(maxsize=1)
def _shuffled(seed: int) -> list[tuple[int, Stop]]:
    stops = list(enumerate(all_stops()))
    Random(seed).shuffle(stops)
    return stops
