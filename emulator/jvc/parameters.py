"""Parameters (section 7) and error statuses (section 8)."""

from collections.abc import Container
import re

UNSUPPORTED = "A00"
INVALID = "A01"
OUT_OF_RANGE = "A02"
UNCLASSIFIED = "A03"
NOT_NOW = "A04"
NEEDS_SIGNAL = "A05"
SCANNING = "A07"
NO_CHANNEL = "A08"
NO_SWITCHER = "A09"


class RefusalError(Exception):
    """Ends a request with an error status."""


def expect(parameters: list[str], count: int) -> list[str]:
    """Return the parameters if there are as many as the command takes."""
    if len(parameters) != count:
        raise RefusalError(INVALID)
    return parameters


def parse(text: str, digits: int, accepts: Container[int]) -> int:
    """Read upper-case hex of a fixed width. Four digits are signed."""
    if not re.fullmatch(f"[0-9A-F]{{{digits}}}", text):
        raise RefusalError(INVALID)
    value = int(text, 16)
    if value >= 0x8000:
        value -= 0x10000
    if value not in accepts:
        raise RefusalError(OUT_OF_RANGE)
    return value


def show(value: int, digits: int = 4) -> str:
    """Write a number as a parameter."""
    return f"{value & 0xFFFF:0{digits}X}"
