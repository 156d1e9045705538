"""How a value is spelled in a Panasonic's commands and replies.

A command is sent as the manual prints it, with its digits given as a format: "03" is
016 or -16, "+04" is +016, and "d" is unpadded. Firmware does not keep to the manuals, so
a reply may differ in padding, plus sign, separator and letter case.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
import re
from typing import override

from ...errors import GarbledError, InvalidRequestError
from ...table import Choice, Kind, Range, Record, Text, TimeOfDay, Toggle, Unit, Value

# Three characters, but neither a number nor the echo of a query, a key or the power.
WORD = r"(?![OQ]|PON|POF|FC\d|VS1|STS|AU[UD]|DLK|DZ[UD])[A-Z][A-Z0-9]{2}"


INTEGER = r"[+-]? *\d{1,8}"
# Captures of real projectors have commas where the manual prints dots.
COMMAS_OR_DOTS = ",."
_SEPARATOR = " *[.,] *"


def integer(text: str) -> int:
    """Return the number in a text that matches INTEGER."""
    return int(text.replace(" ", ""))


def any_spelling(text: str) -> str:
    """Return a pattern for a value, however its numbers are padded and separated."""

    def loosened(piece: re.Match[str]) -> str:
        if digits := piece["digits"]:
            sign = "-" if piece["sign"] == "-" else r"\+?"
            return f"{sign}0{{0,8}}{int(digits)}"
        return "[.,]" if piece[0] in ".," else re.escape(piece[0])

    return re.sub(r"(?P<sign>[+-]?)(?P<digits>\d+)|.", loosened, text)


class Form(ABC):
    """A kind of value, with its spelling on the wire."""

    kind: Kind
    # What a reply's value looks like. It has no capturing group.
    pattern: str
    # Its characters in the manual, which find it in a row without separators.
    width = 0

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

    pattern = INTEGER

    def __init__(
        self,
        lowest: float,
        highest: float,
        digits: str,
        *,
        offset: int = 0,
        scale: int = 1,
        unit: Unit | None = None,
    ) -> None:
        self.kind = Range(lowest, highest, 1 if scale == 1 else 1 / scale, unit)
        self.width = 0 if digits == "d" else int(digits)
        self._digits = digits
        self._offset = offset
        self._scale = scale

    @override
    def decode(self, text: str) -> Value:
        number = (integer(text) - self._offset) / self._scale
        return self._valid(number)

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (format(round(value * self._scale) + self._offset, self._digits),)


class Ratio(Form):
    """A number in tenths, written with two decimals."""

    pattern = r"\+?\d{1,4}[.,]\d{1,4}"

    def __init__(self, lowest: float, highest: float) -> None:
        self.kind = Range(lowest, highest, 0.1)

    @override
    def decode(self, text: str) -> Value:
        return self._valid(text.replace(",", "."))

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
        self._on = re.compile("|".join(map(any_spelling, read_on)), re.IGNORECASE)
        # 000 and 001 are what the power query answers, so they are not plainly ours.
        either = "|".join(map(any_spelling, (*read_off, *read_on)))
        self.pattern = rf"(?!\A00[01]\Z)(?:{either})"

    @override
    def decode(self, text: str) -> Value:
        return bool(self._on.fullmatch(text))

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return self._sent[value]


class Numbered(Form):
    """A choice whose codes are numbers."""

    kind: Choice
    pattern = INTEGER

    def __init__(
        self, labels: Mapping[int, str], digits: str, *, rare: Iterable[int] = ()
    ) -> None:
        self.kind = Choice(labels, rare=frozenset(rare))
        self._digits = digits

    @override
    def decode(self, text: str) -> Value:
        return self.kind.option_for(integer(text))

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (format(self.kind.code_for(value), self._digits),)


def _parts(code: str) -> tuple[str, ...]:
    return tuple(re.split("[.,:]", code.upper()))


class Worded(Form):
    """A choice whose codes are short words."""

    kind: Choice

    def __init__(
        self,
        labels: Mapping[str, str],
        *,
        unlisted: str = WORD,
        rare: Iterable[str] = (),
    ) -> None:
        self.kind = Choice(labels, rare=frozenset(rare))
        self.pattern = "|".join([*map(re.escape, labels), unlisted])
        self.width = max(map(len, labels))
        self._codes = {_parts(code): code for code in labels}

    @override
    def decode(self, text: str) -> Value:
        return self.kind.option_for(self._codes.get(_parts(text), text.upper()))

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
    pattern = r"\+?\d{1,8}"
    width = 4

    @override
    def decode(self, text: str) -> Value:
        hours, minutes = divmod(int(text), 100)
        return self._valid(f"{hours}:{minutes:02}")

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return (value.replace(":", ""),)


class TimeOrOff(Time):
    """A time of day as +0hhmm, where 0000 is off and midnight is 2400."""

    kind = TimeOfDay(can_be_off=True)

    @override
    def decode(self, text: str) -> Value:
        return {0: "off", 2400: "00:00"}.get(int(text)) or super().decode(text)

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        special = {"off": "0000", "00:00": "2400"}
        return (f"+0{special.get(value) or super().spellings(value)[0]}",)


class Fields(Form):
    """Named values in a row. The separators to send are given best first."""

    def __init__(self, separators: str, /, **forms: Form) -> None:
        self.kind = Record({name: form.kind for name, form in forms.items()})
        self.forms = forms
        self._separators = tuple(separators) or ("",)
        parts = [form.pattern for form in forms.values()]
        # A tag also tells where a field begins.
        is_tagged = any(isinstance(form, Tagged) for form in forms.values())
        between = f"(?:{_SEPARATOR})?" if is_tagged else _SEPARATOR
        self.pattern = between.join(f"(?:{part})" for part in parts)
        rows = [between.join(f"({part})" for part in parts)]
        widths = [form.width for form in forms.values()]
        if all(widths):
            # Without separators, only the manual's widths tell the fields apart.
            self.pattern += f"|[0-9A-F]{{{sum(widths)}}}"
            rows.append("".join(f"(.{{{width}}})" for width in widths))
        self._rows = [re.compile(row, re.IGNORECASE) for row in rows]

    def split(self, text: str) -> tuple[str, ...]:
        """Return each field's text."""
        parts = next(filter(None, (row.fullmatch(text) for row in self._rows))).groups()
        for form, part in zip(self.forms.values(), parts, strict=True):
            if not re.fullmatch(form.pattern, part, re.IGNORECASE):
                raise GarbledError
        return parts

    @override
    def decode(self, text: str) -> Value:
        parts = zip(self.forms.items(), self.split(text), strict=True)
        return {name: form.decode(part) for (name, form), part in parts}

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        texts = [form.spellings(value[name])[0] for name, form in self.forms.items()]
        return tuple(separator.join(texts) for separator in self._separators)


class Tagged(Form):
    """A field that a reply puts after a tag, as in V050."""

    def __init__(self, tag: str, form: Form) -> None:
        self.kind = form.kind
        self.pattern = f"{tag}(?:{form.pattern})"
        self._tag = tag
        self._form = form

    @override
    def decode(self, text: str) -> Value:
        return self._form.decode(text[len(self._tag) :])

    @override
    def spellings(self, value: Value) -> tuple[str, ...]:
        return self._form.spellings(value)
