"""A small ERE matcher that speaks Leftmost's protocol.

    leftmost check -e 'cmd:python3 examples/tiny_engine.py'

A pattern becomes a function from a set of start positions to the set of end positions, so the
longest match is simply the largest end. It has no brackets and no intervals, and says so.
"""

import json
import sys


def alternation(rest, depth):
    branches = [sequence(rest, depth)]
    while rest[:1] == ["|"]:
        rest.pop(0)
        branches.append(sequence(rest, depth))
    return lambda text, at: set().union(*(branch(text, at) for branch in branches))


def sequence(rest, depth):
    pieces = []
    while rest and rest[0] != "|" and not (rest[0] == ")" and depth):
        pieces.append(atom(rest, depth))
        while rest and rest[0] in "*+?":
            pieces.append(repeat(pieces.pop(), rest.pop(0)))

    def match(text, at):
        for piece in pieces:
            at = piece(text, at)
        return at

    return match


def repeat(body, operator):
    def match(text, at):
        ends = new = body(text, at)
        while new and operator != "?":
            new = body(text, new) - ends
            ends = ends | new
        return ends if operator == "+" else ends | at

    return match


def atom(rest, depth):
    char = rest.pop(0)
    if char == "(":
        group = alternation(rest, depth + 1)
        if not rest:
            raise SyntaxError("EPAREN")
        rest.pop(0)
        return group
    if char in "[{":
        raise NotImplementedError("no brackets or intervals")
    if char in "^$":
        return lambda text, at: at & {0 if char == "^" else len(text)}
    if char == ".":
        return lambda text, at: {i + 1 for i in at if i < len(text)}
    if char == "\\":
        if not rest:
            raise SyntaxError("EESCAPE")
        char = rest.pop(0)
    return lambda text, at: {i + 1 for i in at if text[i : i + 1] == char}


def search(matcher, text):
    for start in range(len(text) + 1):
        if ends := matcher(text, {start}):
            return [[start, max(ends)]]
    return None


def reply(request):
    try:
        matcher = alternation(list(request["pattern"]), 0)
        return {"results": [search(matcher, subject) for subject in request["subjects"]]}
    except SyntaxError as error:
        return {"error": error.msg}
    except (NotImplementedError, RecursionError) as error:
        return {"unsupported": str(error)}


greeting = {"protocol": 1, "name": "tiny", "version": "1.0", "dialects": ["ere"]}
print(json.dumps(greeting | {"flags": [], "locales": ["C"], "observes": "span"}), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **reply(request)}), flush=True)
