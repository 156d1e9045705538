"""Validators for the actions' fields."""

from collections.abc import Callable
from typing import Any

from homeassistant.helpers import config_validation as cv
import voluptuous as vol

from ..protocol import InvalidRequestError
from .structured import MAX_DEPTH, check_size

MAX_NAME_LENGTH = 100
MAX_VALUE_LENGTH = 2000


def text_of(most: int) -> Callable[[Any], Any]:
    """Return a validator for a text of up to so many characters."""
    return vol.All(cv.string, vol.Length(max=most))


NAME = text_of(MAX_NAME_LENGTH)


def one_of(*words: str) -> Callable[[Any], Any]:
    """Return a validator for one of some words, in any letter case."""
    return vol.All(NAME, vol.Strip, vol.Lower, vol.In(words))


def whole_number(least: int, most: int) -> Callable[[Any], Any]:
    """Return a validator that takes 3, 3.0 and "3", and does not round 2.5."""

    def whole(number: float) -> int:
        if not number.is_integer():
            raise vol.Invalid("expected a whole number")
        return int(number)

    return vol.All(vol.Coerce(float), vol.Range(min=least, max=most), whole)


def setting_value(value: Any) -> Any:
    """Let any value pass that is small enough to be a setting's."""
    try:
        check_size(value, MAX_VALUE_LENGTH)
    except InvalidRequestError:
        raise vol.Invalid(
            f"longer than {MAX_VALUE_LENGTH} characters,"
            f" or nested more than {MAX_DEPTH} levels deep"
        ) from None
    return value
