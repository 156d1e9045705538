"""How a value is spelled in a Panasonic's commands and replies.

Digits are given as a format: "03" is 016 or -16, "+04" is +016, and "d" is unpadded.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
import re
from typing import override

from ...errors import GarbledError, InvalidRequestError
from ...table import (
    Choice,
    Kind,
    Range,
    Reading,
    Record,
    Text,
    TimeOfDay,
    Toggle,
    Unit,
    Value,
)

# Three characters, but neither a number nor the echo of a query, a key or the power.
WORD = r"(?![OQ]|PON|POF|FC\d|VS1|STS|AU[UD]|DLK|DZ[UD])[A-Z][A-Z0-9]{2}"


def _digits_pattern(digits: str, lowest: float, highest: float) -> str:
    if digits == "d":
        return rf"{'-?' if lowest < 0 else ''}\d{{1,{len(str(highest))}}}"
    if digits.startswith("+"):
        return rf"[+-]\d{{{int(digits) - 1}}}"
    first = r"[-\d]" if lowest < 0 else r"\d"
    return rf"{first}\d{{{int(digits) - 1}}}"


class Form(ABC):
    """A kind of value, with its spelling on the wire."""

    kind: Kind
    # What a reply's value looks like. It has no capturing group.
    pattern: str

    @abstractmethod
    def decode(self, text: str) -> Value:
        """Return the value of a text that matches the pattern."""

    def spellings(self, value: Value) -> tuple[str, ...]:
        """Return the value's text, and after it the manual's other readings."""
        raise NotImplementedError

    def _valid(self, value: Value) -> Value:
        try:
            return self.kind.parse(value)
        except InvalidRequestError:
            raise GarbledError from None


class Number(Form):
    """A number whose wire value is the menu's, times the scale, plus the offset."""

    def __init__(
        self,
        lowest: float,
        highest: float,
        digits: str,
        *,
        offset: int = 0,
        scale: int = 1,
        unit: Unit | None = None,
        pattern: str = "",
    ) -> None:
        self.kind = Range(lowest, highest, 1 if scale == 1 else 1 / scale, unit)
        self.pattern = pattern or _digits_pattern(digits, lowest + offset, highest)
        self._digits = digits
        self._offset = offset
        self._scale = scale

    @override
    def decode(self, text: str) -> Value:
        return self._valid((int(text) - self._offset) / self._scale)

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (format(round(value * self._scale) + self._offset, self._digits),)


class Ratio(Form):
    """A number in tenths, written with two decimals."""

    pattern = r"\d{1,2}\.\d\d"

    def __init__(self, lowest: float, highest: float) -> None:
        self.kind = Range(lowest, highest, 0.1)

    @override
    def decode(self, text: str) -> Value:
        return self._valid(text)

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (f"{value:.2f}",)


class Switch(Form):
    """Off or on, each with the texts that stand for it."""

    kind = Toggle()

    def __init__(
        self,
        off: tuple[str, ...],
        on: tuple[str, ...],
        *,
        read_as: tuple[str, str] | None = None,
    ) -> None:
        self._sent = {False: off, True: on}
        read_off, read_on = ((text,) for text in read_as) if read_as else (off, on)
        self._on = read_on
        self.pattern = "|".join(map(re.escape, (*read_off, *read_on)))

    @override
    def decode(self, text: str) -> Value:
        return text in self._on

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return self._sent[value]


class Numbered(Form):
    """A choice whose codes are numbers."""

    kind: Choice

    def __init__(
        self, labels: Mapping[int, str], digits: str, *, pattern: str = ""
    ) -> None:
        self.kind = Choice(labels)
        self.pattern = pattern or _digits_pattern(digits, min(labels), max(labels))
        self._digits = digits

    @override
    def decode(self, text: str) -> Value:
        return self.kind.option_for(int(text))

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (format(self.kind.code_for(value), self._digits),)


class Worded(Form):
    """A choice whose codes are short words."""

    kind: Choice

    def __init__(self, labels: Mapping[str, str], *, unlisted: str = WORD) -> None:
        self.kind = Choice(labels)
        self.pattern = "|".join([*map(re.escape, labels), unlisted])

    @override
    def decode(self, text: str) -> Value:
        return self.kind.option_for(text)

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (str(self.kind.code_for(value)),)


class Name(Form):
    """A text of the user's own."""

    def __init__(self, longest: int) -> None:
        self.kind = Text(longest)
        self.pattern = f"[ -~]{{0,{longest}}}"

    @override
    def decode(self, text: str) -> Value:
        return text.strip() or None

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (value,)


class Time(Form):
    """A time of day as hhmm."""

    kind = TimeOfDay()
    pattern = r"\d{4}"

    @override
    def decode(self, text: str) -> Value:
        return self._valid(f"{text[:2]}:{text[2:]}")

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (value.replace(":", ""),)


class TimeOrOff(Time):
    """A time of day as +0hhmm, where 0000 is off and midnight is 2400."""

    kind = TimeOfDay(can_be_off=True)
    pattern = r"\+0\d{4}"

    @override
    def decode(self, text: str) -> Value:
        special = {"+00000": "off", "+02400": "00:00"}
        return special.get(text) or super().decode(text[2:])

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        special = {"off": "0000", "00:00": "2400"}
        return (f"+0{special.get(value) or super().spellings(value)[0]}",)


class Fields(Form):
    """Named values in a row."""

    def __init__(self, separator: str, /, **forms: Form) -> None:
        self.kind = Record({name: form.kind for name, form in forms.items()})
        self.forms = forms
        self._separator = separator
        # Some replies are printed without their separators.
        between = f"(?:{re.escape(separator)})?"
        self.pattern = between.join(f"(?:{form.pattern})" for form in forms.values())
        self._parts = re.compile(
            between.join(f"({form.pattern})" for form in forms.values())
        )

    @override
    def decode(self, text: str) -> Value:
        parts = self._parts.findall(text)[0]
        return {
            name: form.decode(part)
            for (name, form), part in zip(self.forms.items(), parts, strict=True)
        }

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        texts = (form.spellings(value[name])[0] for name, form in self.forms.items())
        return (self._separator.join(texts),)


class Tagged(Form):
    """A field that a reply puts after a tag, as in V050."""

    def __init__(self, tag: str, form: Form) -> None:
        self.kind = form.kind
        self.pattern = f"{tag}(?:{form.pattern})"
        self._tag = tag
        self._form = form

    @override
    def decode(self, text: str) -> Value:
        return self._form.decode(text.removeprefix(self._tag))

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return self._form.spellings(value)


class Told(Form):
    """A value that the projector only tells."""

    def __init__(
        self, kind: Reading, pattern: str, convert: Callable[[str], Value]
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
    pattern: str, unit: Unit | None = None, *, unreadable: int | None = None
) -> Told:
    """Return the form of a whole number, of which one value may mean "cannot tell"."""
    return Told(
        Reading(unit, numeric=True),
        pattern,
        lambda text: None if int(text) == unreadable else int(text),
    )


# Celsius, then Fahrenheit.
TEMPERATURE = Told(
    Reading(Unit.CELSIUS, numeric=True),
    r"[-\d]\d{3}/[-\d]\d{3}",
    lambda text: int(text[:4]),
)
