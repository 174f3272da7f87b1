"""The names of POSIX's portable and control characters, as in `[[.hyphen.]]`."""

_BY_CODE = {
    0x00: "NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab "
    "FF/form-feed CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC "
    "IS4/FS IS3/GS IS2/RS IS1/US space exclamation-mark quotation-mark number-sign dollar-sign "
    "percent-sign ampersand apostrophe left-parenthesis right-parenthesis asterisk plus-sign "
    "comma hyphen/hyphen-minus period/full-stop slash/solidus zero one two three four five six "
    "seven eight nine colon semicolon less-than-sign equals-sign greater-than-sign "
    "question-mark commercial-at",
    0x5B: "left-square-bracket backslash/reverse-solidus right-square-bracket "
    "circumflex/circumflex-accent underscore/low-line grave-accent",
    0x7B: "left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL",
}

COLLATING_NAMES = {
    name: chr(code)
    for first, run in _BY_CODE.items()
    for code, synonyms in enumerate(run.split(), first)
    for name in synonyms.split("/")
}
