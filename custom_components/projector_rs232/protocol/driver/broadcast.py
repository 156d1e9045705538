"""One frame to all the projectors on a port, or to a group of them.

Each projector that it is surely for gets an ordinary request, in its place among its
other requests. That waits until the frame has left, and then finds the value already
set, or sets it. Newer requests wait for the frame too, so they have the last word.
"""

import asyncio
from dataclasses import replace

from ..errors import InvalidRequestError
from ..line import Channel, Endpoint, Priority
from ..table import POWER, Choice, Command, Model, Record, Value
from .chain import Chain

# What every series of a maker encodes alike, so that a mixed chain can take it.
_ALIKE_IN_EVERY_SERIES = (POWER, "input", "av_mute", "freeze")


class Broadcast:
    """It is checked and announced when it is made, and sent afterwards."""

    def __init__(
        self,
        chain: Chain,
        sender: Endpoint,
        command: Command | None,
        value: Value,
        to: str,
    ) -> None:
        if sender.address is None:
            raise InvalidRequestError("no_addresses")
        codec = sender.model.codec
        many = replace(sender, address=codec.parse_group(to), is_broadcast=True)
        if command:
            _check(chain, sender.model, command, value)
        if chain.line.is_reserved:
            raise InvalidRequestError("line_reserved")
        self.channel = Channel(chain.line, many, Priority.URGENT)
        self.sent: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        for member in chain.members:
            member.expect_broadcast(
                command.key if command else POWER,
                _as_meant_by(member.endpoint.model, command, value),
                self.sent,
                surely=many.address == codec.everyone,
            )


def _check(chain: Chain, model: Model, command: Command, value: Value) -> None:
    if command.link_setting:
        raise InvalidRequestError("not_for_many")
    if command.key not in _ALIKE_IN_EVERY_SERIES and any(
        member.endpoint.model.series != model.series for member in chain.members
    ):
        raise InvalidRequestError("mixed_series")
    if isinstance(command.kind, Record) and (
        missing := [name for name in command.kind.fields if name not in value]
    ):
        raise InvalidRequestError("missing_fields", fields=", ".join(missing))


def _as_meant_by(model: Model, command: Command | None, value: Value) -> Value:
    """Return the option that the same wire code stands for on another model."""
    theirs = command and model.commands.get(command.key)
    if (
        command
        and theirs
        and isinstance(command.kind, Choice)
        and isinstance(theirs.kind, Choice)
    ):
        return theirs.kind.option_for(command.kind.code_for(value))
    return value
