"""What follows a backslash, inside and outside bracket expressions."""

from string import digits, hexdigits, octdigits

from reference_engine import limits
from reference_engine.dialects.base import Construct
from reference_engine.dialects.rewriting import digits_at
from reference_engine.parse.scanner import Scanner
from reference_engine.tree import Class, Place

SPECIAL = {"ere": "^.[$()|*+?{\\", "bre": "^.[$*\\"}
_HEX_LENGTHS = {"x": (1, limits.PATTERN_LENGTH), "u": (4, 4), "U": (8, 8)}
_LAST_CHARACTER = 0x10FFFF
_LAST_CODE = 0x7FFFFFFE  # the manual names no largest value, but PostgreSQL has this one
# Marks a code beyond Unicode until the parser drops it. No subject can hold a surrogate.
NO_CHARACTER = "\udb5e"


def read_escape(scan: Scanner, *, in_bracket: bool = False) -> str | Class | Place | int:
    """Read from just after a backslash. An int is a back-reference, and "" a fault."""
    start, dialect = scan.at - 1, scan.dialect
    if scan.at == len(scan.text):
        if not in_bracket:  # in `[a\` the fault is the unclosed bracket
            scan.fault("EESCAPE", start, "posix.error-escape", "a backslash at the end")
        return ""
    char = scan.text[scan.at]
    scan.at += 1
    if char in ("\\" if in_bracket else SPECIAL[dialect.family]):
        return char
    meaning = _dialect_meaning(scan, char, start, in_bracket)
    if meaning is None:
        if char in dialect.open_escapes:
            scan.remark(dialect.open_escapes[char], start)
        else:
            scan.meet(Construct.STRAY_ESCAPE, start)
        return char
    if not (isinstance(meaning, int) and dialect.family == "bre"):
        scan.remark(Construct.STRAY_ESCAPE.rule, start, is_open=False)
    return meaning


def _dialect_meaning(
    scan: Scanner, char: str, start: int, in_bracket: bool
) -> str | Class | Place | int | None:
    dialect = scan.dialect
    meaning: str | Class | Place | int | None = dialect.escapes.get(char)
    if dialect.advanced:
        if meaning is None:
            meaning = _advanced_escape(scan, char, start)
        if in_bracket and isinstance(meaning, Place | int):  # `[\m]`, `[\1]`
            scan.fault("EESCAPE", start, "pg.invalid-escape", "a constraint in brackets")
            return ""
        return meaning
    if in_bracket:  # gawk's `[\w]` is just `w`
        return meaning if isinstance(meaning, str) else None
    if dialect.backrefs and char in "123456789":  # `\10` is `\1`, then `0`
        return int(char)
    if char == "W" and meaning and scan.mode.newline_stops:
        scan.remark("gnu.nonword-newline", start)
    return meaning


def _advanced_escape(scan: Scanner, char: str, start: int) -> str | int | None:
    text = scan.text
    if char in _HEX_LENGTHS:
        least, most = _HEX_LENGTHS[char]
        number = digits_at(text, scan.at, hexdigits, most)
        if len(number) >= least:
            scan.at += len(number)
            if _LAST_CHARACTER < (code := int(number, 16)) <= _LAST_CODE:
                return NO_CHARACTER  # `\x110000` is no error, and matches nothing
            return _character(scan, code, _LAST_CHARACTER, start)
    elif char == "c" and scan.at < len(text):
        scan.at += 1
        return chr(ord(text[scan.at - 1]) & 0x1F)
    elif char in digits:
        return _octal_or_backref(scan, start)
    elif not char.isascii():  # whether `é` is alphanumeric here has changed between versions
        scan.remark("pg.undocumented", start)
        return char
    elif not char.isalnum():
        return None
    scan.fault("EESCAPE", start, "pg.invalid-escape", "an invalid escape")
    return ""


def _octal_or_backref(scan: Scanner, start: int) -> str | int:
    """`\\0` and `\\012` are octal, `\\1` is a reference, and `\\12` is one after 12 groups."""
    decimal = digits_at(scan.text, start + 1, digits, 9)
    if decimal[0] != "0" and (len(decimal) == 1 or int(decimal) <= len(scan.closed_groups)):
        scan.at = start + 1 + len(decimal)
        return int(decimal)
    octal = digits_at(scan.text, start + 1, octdigits, 3)
    if len(octal) < 2 and decimal[0] != "0":  # `\18` is neither
        scan.remark("pg.undocumented", start)
        return decimal[0]
    scan.at = start + 1 + len(octal)
    return _character(scan, int(octal, 8), 0xFF, start)


def _character(scan: Scanner, code: int, largest: int, start: int) -> str:
    if code > largest:
        scan.remark("pg.undocumented", start)
    return chr(min(code, largest))
