"""Turns the protocol's errors into translated ones."""

from collections.abc import Iterator
from contextlib import contextmanager
import re

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from .const import DOMAIN
from .protocol import (
    ConflictError,
    InvalidRequestError,
    Phrase,
    ProjectorError,
    RefusedError,
)
from .texts import phrase

# The refusals that do not say why. Their messages end in a cause.
_UNEXPLAINED = ("refused_not_now", "refused_in_silence")


def translate(error: ProjectorError, subject: str) -> HomeAssistantError:
    """Return the error for a user. The subject says which projector and setting."""
    users_fault = isinstance(error, InvalidRequestError | ConflictError)
    details = {
        name: phrase(detail).format_map(error.details)
        if isinstance(detail, Phrase)
        else detail
        for name, detail in error.details.items()
    }
    if error.key in _UNEXPLAINED:
        details["cause"] = _cause(error)
    return (ServiceValidationError if users_fault else HomeAssistantError)(
        translation_domain=DOMAIN,
        translation_key=error.key,
        translation_placeholders={"subject": subject, **details},
    )


def _cause(error: ProjectorError) -> str:
    """Return the causes that are known, or else the usual guesses."""
    known = error.causes if isinstance(error, RefusedError) else ()
    return ". ".join(phrase(f"cause_{cause}") for cause in known or (error.key,))


@contextmanager
def translated(projector: str, what: str | None = None) -> Iterator[None]:
    """Translate the errors of a block that acts on a projector."""
    try:
        yield
    except ProjectorError as error:
        raise translate(error, f"{projector}, {what}" if what else projector) from error


def as_plain_text(text: str) -> str:
    """Keep text from being read as Markdown or HTML."""
    return re.sub(r"([\\`*_\[\]<>#|~&!])", r"\\\1", text)
