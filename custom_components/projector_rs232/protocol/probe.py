"""Checks, with queries only, that a projector answers, and says why if it does not."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial
import re

from .errors import (
    ConflictError,
    LostReplyError,
    PortError,
    ProjectorError,
    RefusedError,
    SilenceError,
)
from .line import Channel, Endpoint, Line, Priority, Trace, redact_port
from .table import Model, Phase

# IAC, then WILL, WON'T, DO or DON'T.
_TELNET_OFFER = re.compile(rb"\xff[\xfb-\xfe]")


@dataclass(frozen=True, slots=True)
class Finding:
    """A projector that has given a valid reply, and what it tells of itself."""

    endpoint: Endpoint
    name: str | None = None
    serial_number: str | None = None
    after_banner: bool = False
    phase: Phase | None = None

    def is_named(self, model: Model) -> bool:
        """Return whether the projector calls itself this model."""
        return model.is_named(self.name)

    def as_model(self, model: Model) -> Finding:
        """Return the same projector, taken for this model."""
        return replace(self, endpoint=replace(self.endpoint, model=model))


@asynccontextmanager
async def visit(line: Line, endpoint: Endpoint) -> AsyncIterator[Channel]:
    """Put an endpoint on a line for a while, and name the cause of what fails."""
    try:
        await line.join(endpoint)
    except ConflictError:
        # Callers have ruled out the known projectors, so this is another visitor.
        raise PortError("port_in_use", port=redact_port(endpoint.port)) from None
    try:
        yield Channel(line, endpoint, Priority.USER)
    except (LostReplyError, RefusedError) as error:
        cause = _cause_of(error, line, endpoint)
        if line.greeting:
            now = asyncio.get_running_loop().time()
            endpoint.record(Trace(now, 0.0, b"", line.greeting, "greeting"))
        raise cause from None
    finally:
        await line.leave(endpoint)


async def identify(line: Line, endpoint: Endpoint, channel: Channel) -> Finding:
    """Require a valid power state, then ask for the name and the serial number."""
    phase = await _twice(partial(endpoint.model.power.read, channel, None))
    if _TELNET_OFFER.search(line.greeting):
        # Text gets through, but telnet would double the FFh in a binary value.
        raise ProjectorError("telnet")
    after_banner = bool(line.greeting)
    name = await _read_text(endpoint, channel, "model_name")
    serial = await _read_text(endpoint, channel, "serial_number") if name else None
    return Finding(endpoint, name, serial, after_banner, phase)


async def _read_text(endpoint: Endpoint, channel: Channel, key: str) -> str | None:
    if command := endpoint.model.commands.get(key):
        with suppress(RefusedError, LostReplyError):
            return await _twice(partial(command.wire.read, channel)) or None
    return None


async def _twice[T](read: Callable[[], Awaitable[T]]) -> T:
    """Ask again after a refusal, since one alone proves little."""
    with suppress(RefusedError):
        return await read()
    return await read()


def _cause_of(error: ProjectorError, line: Line, endpoint: Endpoint) -> ProjectorError:
    if _TELNET_OFFER.search(line.greeting):
        return ProjectorError("telnet")
    # Some projectors echo the queries that standby refuses, but never all of them.
    echoes = [each.reply == each.request for each in endpoint.history if each.reply]
    if echoes and all(echoes):
        return ProjectorError("echo")
    if isinstance(error, RefusedError):
        return ProjectorError("refused", **error.details)
    if isinstance(error, SilenceError) and line.greeting:
        return ProjectorError("banner")
    return error
