"""Requests to, and replies from, the drivers that call regcomp(). regcomp.c gives the format."""

import struct
from collections.abc import Sequence

from adapters import system_locales
from adapters.answers import Answer, Conflict, Crashed, Rejected, Span, Unsupported
from adapters.question import Question

OUT_OF_ROOM = Unsupported("the library ran out of memory, or finds the pattern too big")

_FLAG_BITS = {"icase": 2, "newline": 4, "notbol": 8, "noteol": 16}
_REQUEST = struct.Struct("=4I")
_NOT_A_STRING = Unsupported("a C string in this locale cannot hold the subject")
# By the driver's number for each outcome.
_OUTCOMES: tuple[Answer, ...] = (
    True,
    None,
    OUT_OF_ROOM,
    Rejected(),
    Crashed("regexec() returned neither 0 nor REG_NOMATCH"),
)


def is_extended(question: Question) -> bool:
    return question.dialect.endswith("ere")


def c_string(text: str, locale: str) -> bytes | None:
    return None if "\0" in text else system_locales.encode(text, locale)


class Batch:
    """Subjects as the driver takes them, prepared once for any number of patterns."""

    def __init__(self, subjects: tuple[str, ...], locale: str) -> None:
        self.subjects = subjects
        self._left_out: list[int] = []
        self._multibyte: list[tuple[int, Sequence[int | None]]] = []
        joined = "\0".join(subjects) + "\0"
        if joined.isascii() and joined.count("\0") == len(subjects):
            self.bytes = joined.encode()
            return
        strings = []
        for index, subject in enumerate(subjects):
            string = c_string(subject, locale)
            if string is None:
                self._left_out.append(index)
            elif len(string) != len(subject):
                self._multibyte.append((index, system_locales.character_offsets(string, locale)))
            strings.append(string or b"")
        self.bytes = b"\0".join(strings) + b"\0"

    def request(self, question: Question, pattern: bytes, *, is_known: bool) -> bytes:
        flags = is_extended(question) + sum(_FLAG_BITS[flag] for flag in set(question.flags))
        subjects = b"" if is_known else self.bytes
        header = _REQUEST.pack(flags, len(pattern) + 1, len(self.subjects), len(subjects))
        return b"".join((header, pattern, b"\0", subjects))

    def answers(self, reply: bytes) -> list[Answer]:
        if reply.startswith(b"error "):
            _, code, message = reply.decode(errors="replace").split(" ", 2)
            refusal = OUT_OF_ROOM if code in ("ESPACE", "ESIZE") else Rejected(code, message)
            return [refusal] * len(self.subjects)
        answers = list(map(_decoded.__getitem__, reply.split(b";")))
        for index, offsets in self._multibyte:
            answers[index] = _in_characters(answers[index], offsets)
        for index in self._left_out:
            answers[index] = _NOT_A_STRING
        return answers


class _Records(dict[bytes, Answer]):
    """Few distinct records occur, so each is decoded once."""

    def __missing__(self, record: bytes) -> Answer:
        if len(self) > 20_000:
            self.clear()
        outcome, nosub, *offsets = memoryview(bytes.fromhex(record.decode())).cast("i")
        answer = _OUTCOMES[outcome]
        if answer is True:
            pairs = zip(offsets[::2], offsets[1::2], strict=True)
            answer = tuple([None if pair == (-1, -1) else pair for pair in pairs])
        if nosub != outcome and OUT_OF_ROOM not in (answer, _OUTCOMES[nosub]):
            answer = Conflict(answer, _OUTCOMES[nosub], "REG_NOSUB")
        if len(record) < 400:
            self[record] = answer
        return answer


_decoded = _Records()


def _in_characters(answer: Answer, offsets: Sequence[int | None]) -> Answer:
    if isinstance(answer, Conflict):
        return Conflict(_in_characters(answer.main, offsets), answer.other, answer.interface)
    if not isinstance(answer, tuple):
        return answer
    return tuple([span and _span_in_characters(span, offsets) for span in answer])


def _span_in_characters(span: Span, offsets: Sequence[int | None]) -> Span:
    """An offset that is no place in the subject stays so. Inside a character it is negated."""
    start, end = (offsets[byte] if 0 <= byte < len(offsets) else byte for byte in span)
    return -span[0] if start is None else start, -span[1] if end is None else end
