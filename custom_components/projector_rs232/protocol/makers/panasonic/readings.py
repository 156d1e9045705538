"""The forms of values that the projector only tells."""

from collections.abc import Callable
import math
import re
from typing import override

from ...errors import GarbledError
from ...table import Kind, Reading, Unit, Value
from .forms import INTEGER, Form, integer


class Told(Form):
    """A value that the projector only tells."""

    def __init__(
        self, kind: Kind, pattern: str, convert: Callable[[str], Value]
    ) -> None:
        self.kind = kind
        self.pattern = pattern
        self._convert = convert

    @override
    def decode(self, text: str) -> Value:
        return self._convert(text)


def text(pattern: str) -> Told:
    """Return the form of a text that is shown as it came; an empty one is no value."""
    return Told(Reading(), pattern, lambda text: text.strip() or None)


def count(
    unit: Unit | None = None,
    *,
    lowest: int = 0,
    highest: float = math.inf,
    unreadable: int | None = None,
) -> Told:
    """Return the form of a whole number, of which one value may mean "cannot tell"."""

    def convert(text: str) -> int | None:
        number = integer(text)
        if not lowest <= number <= highest:
            raise GarbledError
        return None if number == unreadable else number

    return Told(Reading(unit, numeric=True), INTEGER, convert)


# Home Assistant keeps no longer state than this.
ANY_TEXT = Told(Reading(), "[ -~]*", lambda text: text.strip()[:255] or None)
HOURS = count(Unit.HOURS)
# A number whose meaning is not documented, or that was released without one.
CODE = Told(Reading(), INTEGER, lambda text: str(integer(text)))
MAC = Told(
    Reading(),
    "[0-9A-F]{2}(?:[:-]?[0-9A-F]{2}){5}",
    lambda text: re.sub("[:-]", "", text.upper()),
)
# Celsius, then Fahrenheit.
TEMPERATURE = Told(
    Reading(Unit.CELSIUS, numeric=True),
    f"{INTEGER} */ *{INTEGER}",
    lambda text: integer(text.partition("/")[0]),
)
