"""Validators for the actions' fields."""

from collections.abc import Callable
from typing import Any

from homeassistant.helpers import config_validation as cv
import voluptuous as vol

MAX_NAME_LENGTH = 100
MAX_VALUE_LENGTH = 2000

NAME = vol.All(cv.string, vol.Length(max=MAX_NAME_LENGTH))


def one_of(*words: str) -> Callable[[Any], Any]:
    """Return a validator for one of some words, in any letter case."""
    return vol.All(NAME, vol.Strip, vol.Lower, vol.In(words))


def setting_value(value: Any) -> Any:
    """Let any value pass that is small enough to be a setting's."""
    if len(str(value)) > MAX_VALUE_LENGTH:
        raise vol.Invalid(f"longer than {MAX_VALUE_LENGTH} characters")
    return value
