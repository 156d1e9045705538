"""Reads names and numbers as people type them, and as YAML passes them on."""

from collections.abc import Mapping
import re
import unicodedata

import yaml

from ..errors import InvalidRequestError, quoted

MAX_TYPED_LENGTH = 255

_TRUTH = {
    **dict.fromkeys(("on", "true", "yes"), True),
    **dict.fromkeys(("off", "false", "no"), False),
}
_MINUS_SIGNS = str.maketrans(dict.fromkeys("\N{MINUS SIGN}\N{EN DASH}", "-"))
_MINUTES_PER_DAY = 24 * 60


def slug(text: object) -> str:
    """Turn a label, or what a user typed for it, into a key."""
    # An accent can be typed as a character of its own, which is no letter.
    composed = unicodedata.normalize("NFC", str(text))
    return re.sub(r"[\W_]+", "_", composed.casefold()).strip("_")


def loose(text: object) -> str:
    """Reduce a name to what tells it apart, so that "rgb1" finds "RGB 1"."""
    # A separator between digits counts: 1.1 is not 11.
    return re.sub(r"(?<!\d)_|_(?!\d)", "", slug(text))


def check_length(typed: object) -> None:
    """Refuse a text that is too long to be a name, before time goes into matching it."""
    if isinstance(typed, str) and len(typed) > MAX_TYPED_LENGTH:
        raise InvalidRequestError(
            "too_long", value=quoted(typed), limit=MAX_TYPED_LENGTH
        )


def truth_of(typed: object) -> bool | None:
    """Return what a word such as "on" or "no" means, or None if it is no such word."""
    return _TRUTH.get(str(typed).strip().casefold())


def number_of(typed: object) -> float | None:
    """Return the number that was typed, or None."""
    text = str(typed).strip().translate(_MINUS_SIGNS)
    # With three digits after it, a comma could be a thousands separator.
    text = re.sub(r"^([-+]?\d+),(\d\d?)$", r"\1.\2", text)
    try:
        return float(text)
    except ValueError:
        return None


def option_of(typed: str | float, labels: Mapping[str, str]) -> str | None:
    """Return the one option that a user means, given each option's label."""
    text = str(typed).strip().translate(_MINUS_SIGNS)
    for option, label in labels.items():
        if text in (option, label):
            return option
    if (truth := truth_of(text)) is not None and slug(text) not in labels:
        text = "on" if truth else "off"
    # A slug drops a sign or a point in front, but -2 and .2 are not 2.
    text = re.sub(r"^-\s*(?=\.?\d)", "minus ", re.sub(r"^\.(?=\d)", "0.", text))
    # It also drops the sign that tells SXGA+ from SXGA.
    for name in (re.sub(r"\+$", " plus", text), text):
        for simplify in (slug, loose):
            wanted = simplify(name)
            for option in labels:
                if wanted and simplify(option) == wanted:
                    return option
    if (number := number_of(typed)) is None:
        return None
    meant = [
        option
        for option, label in labels.items()
        if number in (_as_yaml_reads(option), _as_yaml_reads(label))
    ]
    return meant[0] if len(meant) == 1 else None


def _as_yaml_reads(name: str) -> object:
    """Return what becomes of a name without quotes: 16:9 is 969, and 16_9 is 169."""
    return yaml.safe_load(name) if re.fullmatch(r"[-+]?\d([\d_:.]*\d)?", name) else name


def time_from_yaml(number: int) -> str:
    """Return the time that YAML read as a number in base 60, such as 19:30 for 1170."""
    if number >= _MINUTES_PER_DAY and number % 60 == 0:
        # It was written with seconds.
        number //= 60
    hours, minutes = divmod(number, 60)
    # YAML leaves a time that starts with 0 as it is, so this was a plain number.
    return f"{hours}:{minutes:02}" if hours else ""
