"""Turns the protocol's errors into translated ones."""

from collections.abc import Iterator
from contextlib import contextmanager
import re

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from .const import DOMAIN
from .protocol import ConflictError, InvalidRequestError, ProjectorError, RefusedError
from .texts import look_up, phrase, placeholders

# The refusals that do not say why. Their messages end in a cause.
_UNEXPLAINED = ("refused_not_now", "refused_in_silence")


def translate(
    error: ProjectorError, subject: str, language: str | None = None
) -> HomeAssistantError:
    """Return the error for a user. The subject says which projector and setting."""
    users_fault = isinstance(error, InvalidRequestError | ConflictError)
    details = placeholders(error.details, language)
    if error.key in _UNEXPLAINED:
        details["cause"] = _cause(error, language)
    return (ServiceValidationError if users_fault else HomeAssistantError)(
        translation_domain=DOMAIN,
        translation_key=error.key,
        translation_placeholders={"subject": subject, **details},
    )


def _cause(error: ProjectorError, language: str | None) -> str:
    """Return the causes that are known, or else the usual guesses."""
    known = error.causes if isinstance(error, RefusedError) else ()
    return ". ".join(
        phrase(f"cause_{cause}", language) for cause in known or (error.key,)
    )


def message_of(error: HomeAssistantError, language: str | None = None) -> str:
    """Return an error's message without its full stop. Its str() is always English."""
    text = look_up(f"exceptions.{error.translation_key}.message", language)
    if text and error.translation_domain == DOMAIN:
        return text.rstrip(".").format_map(error.translation_placeholders or {})
    return str(error)


def explain(error: ProjectorError, subject: str, language: str | None = None) -> str:
    """Return what an action would say of an error, for a notification or a report."""
    return message_of(translate(error, subject, language), language)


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
