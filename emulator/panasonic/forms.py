"""The forms that a parameter can take.

A form is given the text that came over the wire. It returns the text to store, or
None if the projector would call it a parameter error.
"""

from collections.abc import Callable
import re

type Form = Callable[[str], str | None]


def number(low: int, high: int, layout: str) -> Form:
    """Take an integer that is spelled exactly as the format `layout` spells it."""

    def parse(text: str) -> str | None:
        if not re.fullmatch(r"[+-]?[0-9]{1,9}", text):
            return None
        value = int(text)
        return text if low <= value <= high and format(value, layout) == text else None

    return parse


def digits(low: int, high: int, width: int) -> Form:
    """Take a zero-padded integer. A minus fills the first place; a plus is wrong."""
    return number(low, high, f"0{width}d")


def signed(low: int, high: int, width: int = 5) -> Form:
    """Take a sign and `width` digits."""
    return number(low, high, f"+0{width + 1}d")


def one_of(words: str) -> Form:
    """Take one of the space-separated words."""
    return {word: word for word in words.split()}.get


def signed_one_of(*values: int) -> Form:
    """Take one of the values, as a sign and five digits."""
    return one_of(" ".join(f"{value:+06d}" for value in values))


def matching(pattern: str) -> Form:
    """Take the text that a regular expression describes."""
    return lambda text: text if re.fullmatch(pattern, text) else None


def dotted(*fields: Form) -> Form:
    """Take fields with full stops or with commas between them, and store full stops."""

    def parse(text: str) -> str | None:
        parts = text.split("," if "," in text else ".")
        if len(parts) != len(fields):
            return None
        valid = all(field(part) for field, part in zip(fields, parts, strict=True))
        return ".".join(parts) if valid else None

    return parse


NOTHING = matching("")
SWITCH = one_of("0 1")
SIGNED_SWITCH = signed(0, 1)
DATE = matching("[0-9]{8}[1-7]")
TIME = matching("([01][0-9]|2[0-3])[0-5][0-9][0-5][0-9]")
SUB_MEMORY = "(0[1-9]|[1-8][0-9]|9[0-6])"
SIGNAL_MEMORY = "(0[1-9]|[1-8][0-9]|9[0-5])"
