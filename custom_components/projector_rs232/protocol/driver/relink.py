"""Changes a projector's rate, parity or ID, and follows it there."""

from contextlib import suppress
from dataclasses import replace

from ..errors import LostReplyError, ProjectorError, RefusedError
from ..line import Channel, Endpoint, Priority, SerialSettings
from ..table import Command, Value
from .monitor import Monitor


async def change_link(monitor: Monitor, command: Command, value: Value) -> None:
    """Send the new setting, and keep whichever settings the projector answers to."""
    endpoint, line = monitor.endpoint, monitor.line
    old, new = replace(endpoint), replace(endpoint)
    assert isinstance(old.access, SerialSettings)
    if command.link_setting == "projector_id":
        new.address = monitor.model.codec.parse_id(str(value))
    elif command.link_setting == "baudrate":
        new.access = replace(old.access, baudrate=int(value))
    else:
        new.access = replace(old.access, parity=value)
    for other in line.endpoints:
        if other is not endpoint:
            new.check_shares_with(other)

    channel = monitor.channel(Priority.USER)
    async with channel.exclusive():
        acknowledged = False
        with suppress(LostReplyError):
            await command.wire.write(channel, value)
            acknowledged = True
        # Behind a bridge, nothing answers until its owner has changed the bridge too.
        out_of_reach = acknowledged and line.is_bridge and new.access != old.access
        if not (out_of_reach or await _answers(monitor, channel, new)):
            unchanged = await _answers(monitor, channel, old)
            if unchanged or not acknowledged:
                raise ProjectorError("link_unchanged")
        await _tune(monitor, new)
    monitor.listener.link_changed(
        command.link_setting,
        str(new.address if command.link_setting == "projector_id" else value),
    )


async def _tune(monitor: Monitor, to: Endpoint) -> None:
    assert isinstance(to.access, SerialSettings)
    monitor.endpoint.address = to.address
    await monitor.line.retune(monitor.endpoint, to.access)


async def _answers(monitor: Monitor, channel: Channel, at: Endpoint) -> bool:
    await _tune(monitor, at)
    try:
        await monitor.model.power.read(channel, monitor.power.phase)
    except ProjectorError as error:
        return isinstance(error, RefusedError)
    return True
