"""The kinds of value that a setting can have, in the terms of the projector's menu."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
import math
import re
from typing import Any, cast, override

from ..errors import InvalidRequestError, Joined, Phrase, between, quoted, suggestions
from .typed import (
    check_length,
    loose,
    number_of,
    option_of,
    slug,
    time_from_yaml,
    truth_of,
)

# Always something that JSON can hold. None means unknown.
type Value = Any
type Code = str | int

_UNLISTED = "code_"


class Unit(StrEnum):
    """The units that projectors measure in."""

    CELSIUS = "°C"
    HOURS = "h"
    MINUTES = "min"
    PERCENT = "%"
    VOLTS = "V"
    HERTZ = "Hz"
    KILOHERTZ = "kHz"


class Kind(ABC):
    """What a command's value looks like."""

    @abstractmethod
    def parse(self, typed: object) -> Value:
        """Return the value that a user means, or say what would be valid."""

    @abstractmethod
    def describe(self) -> str:
        """List the valid values. Options are given as they are typed, in any language."""

    def _reject(self, typed: object) -> InvalidRequestError:
        return InvalidRequestError(
            "invalid_value", value=quoted(typed), valid=self.describe()
        )


@dataclass(frozen=True)
class Toggle(Kind):
    """On or off, as a bool."""

    @override
    def parse(self, typed: object) -> bool:
        if (state := truth_of(typed)) is not None:
            return state
        if (number := number_of(typed)) not in (0, 1):
            raise self._reject(typed)
        return bool(number)

    @override
    def describe(self) -> str:
        return "on, off"


@dataclass(frozen=True)
class Choice(Kind):
    """One of a list, given as wire code and label. The value is the label's slug.

    Several codes may share a label: all are read, and the first is sent.
    """

    codes: Mapping[Any, str]
    # Options that the projector has shown, and that would not be offered otherwise.
    unlisted: tuple[str, ...] = ()
    # Codes that few units have. They are accepted, but offered only once seen.
    rare: frozenset[Code] = frozenset()
    # A code that is a word can always be typed. A number could be meant as a level.
    takes_numeric_codes: bool = False

    @cached_property
    def every_label(self) -> dict[str, str]:
        """Return the label of each option in the table, the rare ones too."""
        return {slug(label): label for label in self.codes.values()}

    @cached_property
    def labels(self) -> dict[str, str]:
        """Return the label of each option to offer."""
        usual = [slug(v) for code, v in self.codes.items() if code not in self.rare]
        options = map(self.known_as, (*usual, *self.unlisted))
        return {option: self.every_label.get(option, option) for option in options}

    def known_as(self, option: str) -> str:
        """Return an option's name on this projector.

        One that it showed before the table listed it keeps its raw code as its name,
        since automations may use that.
        """
        listed = self._listed_as(option)
        return self._shown_as.get(listed, listed)

    @cached_property
    def _shown_as(self) -> dict[str, str]:
        return {self._listed_as(option): option for option in self.unlisted}

    def _listed_as(self, option: str) -> str:
        if option in self.every_label:
            return option
        unlisted = {self._unlisted(code): code for code in self.codes}
        return self.option_for(unlisted[option]) if option in unlisted else option

    def option_for(self, code: Code) -> str:
        """Return the option of a wire code; one that is not listed stays as it came."""
        if code in self.codes:
            return slug(self.codes[code])
        return self._unlisted(code)

    def _unlisted(self, code: Code) -> str:
        text = str(code)
        # A bare number could be taken for a listed option such as level "2".
        if text.lstrip("+-").isdigit() or text in self.every_label:
            return f"{_UNLISTED}{text}"
        return text

    def code_for(self, option: str) -> Code:
        """Return the wire code of an option."""
        for code, label in self.codes.items():
            if slug(label) == option:
                return cast("Code", code)
        text = option.removeprefix(_UNLISTED)
        return int(text) if isinstance(next(iter(self.codes)), int) else text

    @override
    def parse(self, typed: object) -> str:
        check_length(typed)
        if isinstance(typed, float) and typed.is_integer():
            typed = int(typed)
        if isinstance(typed, str | int | float):
            if option := option_of(typed, self.labels | self.every_label):
                return self.known_as(option)
            for code in self.codes:
                if self._is_typed_as(code, str(typed).strip()):
                    return self.known_as(self.option_for(code))
        raise InvalidRequestError(
            "invalid_value",
            value=quoted(typed),
            valid=suggestions(slug(typed), self.labels),
        )

    def _is_typed_as(self, code: Code, text: str) -> bool:
        if not (self.takes_numeric_codes or str(code)[:1].isalpha()):
            return False
        if isinstance(code, str):
            return text[:1].isalnum() and loose(code) == loose(text)
        return bool(re.fullmatch(f"0*{code}|0x0*{code:x}", text, re.IGNORECASE))

    @override
    def describe(self) -> str:
        return ", ".join(self.labels)


@dataclass(frozen=True)
class Share:
    """A place in a range whose ends may not be known yet, from 0 to 1."""

    fraction: float


@dataclass(frozen=True)
class Steps:
    """A number of steps up or down, from a level or else from the present value."""

    count: int
    start: object = None


@dataclass(frozen=True)
class Range(Kind):
    """A number between two ends: an int, or a float where the step is one."""

    minimum: float
    maximum: float
    step: float = 1
    unit: Unit | None = None
    # No document gives the ends, so a reading outside them moves them.
    assumed: bool = False

    @override
    def parse(self, typed: object) -> float:
        if isinstance(typed, Share):
            steps = typed.fraction * (self.maximum - self.minimum) / self.step
            typed = self.minimum + round(steps) * self.step
        number = number_of(typed)
        if number is None or not self.minimum <= number <= self.maximum:
            raise self._reject(typed)
        steps = (number - self.minimum) / self.step
        if not math.isclose(steps, round(steps), abs_tol=1e-6):
            raise self._reject(typed)
        return round(number) if isinstance(self.step, int) else round(number, 6)

    @override
    def describe(self) -> str:
        unit = f" {self.unit}" if self.unit else ""
        ends = between(f"{self.minimum:g}", f"{self.maximum:g}{unit}")
        if self.step == 1:
            return ends
        return Phrase("valid_steps", range=ends, step=f"{self.step:g}")


@dataclass(frozen=True)
class Text(Kind):
    """A name in printable ASCII."""

    max_length: int
    min_length: int = 1

    @override
    def parse(self, typed: object) -> str:
        text = str(typed).strip(" ")
        if not (
            # A bool is YAML's reading of any of several words.
            type(typed) is not bool
            and isinstance(typed, str | int | float)
            and self.min_length <= len(text) <= self.max_length
            and text.isascii()
            and text.isprintable()
        ):
            raise self._reject(typed)
        return text

    @override
    def describe(self) -> str:
        return Phrase(
            "valid_characters", range=between(self.min_length, self.max_length)
        )


@dataclass(frozen=True)
class TimeOfDay(Kind):
    """A time as "HH:MM", or "off" where the projector has that."""

    can_be_off: bool = False

    @override
    def parse(self, typed: object) -> str:
        if self.can_be_off and truth_of(typed) is False:
            return "off"
        text = time_from_yaml(typed) if type(typed) is int else str(typed).strip()
        match = re.fullmatch(r"([01]?\d|2[0-3])[:.]([0-5]\d)(:00)?", text, re.ASCII)
        # A float has lost a trailing zero: 7.5 may have been 7.50.
        if match is None or isinstance(typed, float):
            raise self._reject(typed)
        return f"{int(match[1]):02}:{match[2]}"

    @override
    def describe(self) -> str:
        times = between('"00:00"', '"23:59"')
        return Joined([times, "off"]) if self.can_be_off else times


@dataclass(frozen=True)
class Several(Kind):
    """Any number of a choice's options, as a list in the choice's order."""

    choice: Choice

    @override
    def parse(self, typed: object) -> list[str]:
        if isinstance(typed, str):
            typed = [part for part in typed.split(",") if part.strip()]
        if not isinstance(typed, list):
            raise self._reject(typed)
        chosen = {self.choice.parse(part) for part in typed}
        return [option for option in self.choice.labels if option in chosen]

    @override
    def describe(self) -> str:
        return Phrase("valid_list", options=self.choice.describe())


@dataclass(frozen=True)
class Record(Kind):
    """Named fields, as a dict. A caller may give only those that are to change."""

    fields: Mapping[str, Kind]

    @override
    def parse(self, typed: object) -> dict[str, Value]:
        if not isinstance(typed, Mapping) or not typed:
            raise self._reject(typed)
        keys = {loose(key): key for key in self.fields}
        parsed = {}
        for name, value in typed.items():
            if (key := keys.get(loose(name))) is None:
                raise InvalidRequestError(
                    "unknown_field", field=quoted(name), valid=", ".join(self.fields)
                )
            if key in parsed:
                raise InvalidRequestError("repeated_field", field=key)
            parsed[key] = self.fields[key].parse(value)
        return parsed

    @override
    def describe(self) -> str:
        fields = self.fields.items()
        return Joined((Joined([name, k.describe()], ": ") for name, k in fields), "; ")


@dataclass(frozen=True)
class Key(Kind):
    """A press, which has no value."""

    @override
    def parse(self, typed: object) -> None:
        if typed not in (None, "") and not (truth_of(typed) or number_of(typed) == 1):
            raise self._reject(typed)

    @override
    def describe(self) -> str:
        return Phrase("valid_nothing")


@dataclass(frozen=True)
class Reading(Kind):
    """A number or a text that the projector only tells."""

    unit: Unit | None = None
    numeric: bool = field(default=False, kw_only=True)
    # The value is an ISO 8601 text with its offset from UTC.
    timestamp: bool = field(default=False, kw_only=True)

    @override
    def parse(self, typed: object) -> Value:
        raise self._reject(typed)

    @override
    def describe(self) -> str:
        if self.timestamp:
            return Phrase("valid_timestamp")
        return self.unit or Phrase("valid_number" if self.numeric else "valid_text")


@dataclass(frozen=True)
class Faults(Reading):
    """The projector's health: {"faults": [their keys], "raw": its own report}."""

    # The English names of the faults that it can tell. A fault's key is its name's slug.
    names: tuple[str, ...] = field(default=(), kw_only=True)

    @override
    def describe(self) -> str:
        return Phrase("valid_faults")
