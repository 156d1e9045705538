"""Turns the protocol's errors into translated ones."""

from collections.abc import Iterator
from contextlib import contextmanager
import re

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from .const import DOMAIN
from .protocol import ConflictError, InvalidRequestError, Phrase, ProjectorError
from .texts import phrase


def translate(error: ProjectorError, subject: str) -> HomeAssistantError:
    """Return the error for a user. The subject says which projector and setting."""
    users_fault = isinstance(error, InvalidRequestError | ConflictError)
    details = {
        name: phrase(detail).format_map(error.details)
        if isinstance(detail, Phrase)
        else detail
        for name, detail in error.details.items()
    }
    return (ServiceValidationError if users_fault else HomeAssistantError)(
        translation_domain=DOMAIN,
        translation_key=error.key,
        translation_placeholders={"subject": subject, **details},
    )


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
