"""An engine that speaks the protocol and misbehaves on purpose. `spec(MODE)` names it.

It is right about patterns that are plain text, and calls the rest unsupported. Most modes act
only on a subject that contains TRIGGER.
"""

import json
import os
import shlex
import signal
import sys
import time

TRIGGER = "b"
GREETING = {"protocol": 1, "name": "fake", "version": "1", "dialects": ["ere"], "observes": "span"}


def spec(*arguments):
    return "cmd:" + shlex.join([sys.executable, "-I", "-S", __file__, *map(str, arguments)])


def say(text):
    sys.stdout.buffer.write(os.fsencode(text))
    sys.stdout.buffer.flush()


def honest(pattern, subject):
    start = subject.find(pattern)
    return None if start < 0 else [[start, start + len(pattern)]]


def ever_changing(counter):
    """A number that no earlier call has given, in this process or another."""
    with open(counter, "a") as file:
        file.write(".")
        return file.tell()


def reply_to(request, mode, argument):
    pattern, subjects = request["pattern"], request["subjects"]
    if not pattern.isalnum():
        return json.dumps({"id": request["id"], "unsupported": "only plain text"})
    results = [honest(pattern, subject) for subject in subjects]
    for index in (i for i, subject in enumerate(subjects) if TRIGGER in subject):
        if mode == "lie":
            results[index] = None if results[index] else [[0, 0]]
        elif mode == "waver":
            results[index] = [[0, 100 + ever_changing(argument)]]
        elif mode == "hang":
            time.sleep(600)
        elif mode == "crash":
            say(f'{{"id": {request["id"]}, "results": [')
            os.kill(os.getpid(), signal.SIGSEGV)
        elif mode == "overflow" and index:
            os.kill(os.getpid(), signal.SIGSEGV)
        elif mode == "exit":
            sys.exit("giving up")
        elif mode == "flood":
            while True:
                say("x" * 1_000_000)
        elif mode == "babble":
            while True:
                say("debug: still thinking\n" * 1000)
        elif mode == "noisy":
            sys.stderr.write("x" * 1_000_000)
        elif mode == "hog":
            bytearray(4 << 30)
        elif mode == "reply":
            return argument
    return json.dumps({"id": request["id"], "results": results})


def main(mode="honest", argument=""):
    if mode == "stillborn":
        sys.exit("cannot open my tables")
    if mode != "mute":
        say((argument if mode == "greet" else json.dumps(GREETING)) + "\n")
    for number, line in enumerate(sys.stdin):
        if mode == "tire" and number == int(argument):
            os.kill(os.getpid(), signal.SIGSEGV)
        say(reply_to(json.loads(line), mode, argument) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
