"""The ways in which the reference declines to give a match."""


class PatternError(ValueError):
    """The dialect rejects the pattern.

    `code` is the POSIX name without its `REG_` prefix, `offset` the place of the fault in the
    pattern, and `rule` the id of the rule that it breaks.
    """

    def __init__(self, code: str, offset: int, rule: str, reason: str) -> None:
        super().__init__(code, offset, rule, reason)
        self.code = code
        self.offset = offset
        self.rule = rule
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.reason} at offset {self.offset} ({self.code})"


class UnspecifiedError(ValueError):
    """The dialect leaves the meaning open, by the rule `rule`, from `offset` in the pattern."""

    def __init__(self, rule: str, offset: int = 0) -> None:
        super().__init__(rule, offset)
        self.rule = rule
        self.offset = offset

    def __str__(self) -> str:
        return f"the meaning is unspecified at offset {self.offset} (rule {self.rule})"


class LimitError(ValueError):
    """The input is past one of the reference's own limits, so it has no answer to give."""
