"""Changes a projector's rate, parity or ID, and follows it there."""

from contextlib import suppress
from dataclasses import replace

from ..errors import LostReplyError, ProjectorError, RefusedError
from ..line import Channel, Endpoint, Line, SerialSettings
from ..table import Command, Value


async def change_link(
    line: Line, command: Command, value: Value, channel: Channel
) -> str:
    """Send the new setting, and keep whichever settings the projector answers to.

    Return the new setting as an entry stores it.
    """
    endpoint = channel.endpoint
    old, new = replace(endpoint), replace(endpoint)
    assert isinstance(old.access, SerialSettings)
    if command.link_setting == "projector_id":
        new.address = endpoint.model.codec.parse_id(str(value))
    elif command.link_setting == "baudrate":
        new.access = replace(old.access, baudrate=int(value))
    else:
        new.access = replace(old.access, parity=value)
    for other in line.endpoints:
        if other is not endpoint:
            new.check_shares_with(other)

    async with channel.exclusive():
        acknowledged = False
        with suppress(LostReplyError):
            await command.wire.write(channel, value)
            acknowledged = True
        # Behind a bridge, nothing answers until its owner has changed the bridge too.
        out_of_reach = acknowledged and line.is_bridge and new.access != old.access
        if not (out_of_reach or await _answers(line, channel, new)):
            unchanged = await _answers(line, channel, old)
            if unchanged or not acknowledged:
                raise ProjectorError("link_unchanged")
        await _tune(line, channel.endpoint, new)
    return str(new.address if command.link_setting == "projector_id" else value)


async def _tune(line: Line, endpoint: Endpoint, to: Endpoint) -> None:
    assert isinstance(to.access, SerialSettings)
    endpoint.address = to.address
    await line.retune(endpoint, to.access)


async def _answers(line: Line, channel: Channel, at: Endpoint) -> bool:
    await _tune(line, channel.endpoint, at)
    try:
        await at.model.power.read(channel, None)
    except ProjectorError as error:
        return isinstance(error, RefusedError)
    return True
