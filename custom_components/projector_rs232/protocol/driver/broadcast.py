"""One frame to all the projectors on a port, or to a group of them.

Each projector that it is surely for gets an ordinary request, in its place among its
other requests. That waits until the frame has left, and then finds the value already
set, or sets it. Newer requests wait for the frame too, so they have the last word.
"""

import asyncio
from dataclasses import replace

from ..errors import InvalidRequestError
from ..line import Channel, Endpoint, Line, Priority, through_a_gap
from ..table import POWER, Choice, Command, Model, Record, Request, Value
from .contact import TOLERANCE
from .power import Power, PowerState
from .request import Delivery
from .requests import Requests
from .schedule import Schedule
from .state import State
from .tasks import Tasks, outlive_caller
from .writer import SettingWriter

# What every series of a maker encodes alike, so that a mixed chain can take it.
_ALIKE_IN_EVERY_SERIES = (POWER, "input", "av_mute", "freeze")


class Broadcasts:
    """One projector's part in them, as the sender or as one of those addressed."""

    def __init__(
        self,
        endpoint: Endpoint,
        state: State,
        power: Power,
        schedule: Schedule,
        requests: Requests,
        writer: SettingWriter,
        tasks: Tasks,
    ) -> None:
        self._endpoint = endpoint
        self._state = state
        self._power = power
        self._schedule = schedule
        self._requests = requests
        self._writer = writer
        self._tasks = tasks

    async def send(
        self,
        line: Line,
        everyone: list[Broadcasts],
        command: Command | None,
        value: Value,
        to: str,
    ) -> None:
        """Send the frame, even if this projector itself cannot be reached."""
        endpoint, model = self._endpoint, self._state.model
        if endpoint.address is None:
            raise InvalidRequestError("no_addresses")
        many = replace(endpoint, address=model.codec.parse_group(to), is_broadcast=True)
        if command:
            _check(line, model, command, value)
        if line.is_reserved:
            raise InvalidRequestError("line_reserved")
        channel = Channel(line, many, Priority.URGENT)
        sent: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        long_waits = line.long_waits

        def check(_: Request) -> None:
            # After so long a wait, newer requests may have overtaken it.
            if line.long_waits != long_waits:
                raise InvalidRequestError("line_reserved")

        channel.before_send = check
        to_all = many.address == model.codec.everyone
        for each in everyone:
            each.expect(command, value, sent, surely=to_all)

        async def try_once() -> None:
            with line.making_way(to_all and line.is_shared):
                if command:
                    await self._writer.send(command, value, channel)
                else:
                    await channel.ask(model.power.switch(value))

        async def write() -> None:
            await through_a_gap(try_once, TOLERANCE)
            sent.set_result(None)

        task = self._tasks.spawn(write())
        task.add_done_callback(lambda _: sent.cancel())
        await outlive_caller(task)

    def expect(
        self,
        theirs: Command | None,
        value: Value,
        sent: asyncio.Future[None],
        *,
        surely: bool,
    ) -> None:
        """Make a request of a frame that is about to be sent, if it is surely for this one."""
        key = theirs.key if theirs else POWER
        command = self._state.commands.get(key)

        def heard(_: object) -> None:
            self._schedule.refresh([key])
            moves_from = PowerState.STANDBY if value else PowerState.ON
            if command:
                self._schedule.refresh_affected(command)
            elif (
                key == POWER
                and surely
                and not sent.cancelled()
                and self._power.state is moves_from
                and self._endpoint.answering
            ):
                self._power.accepted(value)

        sent.add_done_callback(heard)
        self._requests.wait_for_broadcast(key, sent)
        if surely and (key == POWER or (command and command.is_setting)):
            own_value = _as_meant_by(command, theirs, value)
            self._requests.submit(key, own_value, delivery=Delivery.BROADCAST).cancel()


def _check(line: Line, model: Model, command: Command, value: Value) -> None:
    if command.link_setting:
        raise InvalidRequestError("not_for_many")
    if command.key not in _ALIKE_IN_EVERY_SERIES and any(
        endpoint.model.series != model.series for endpoint in line.endpoints
    ):
        raise InvalidRequestError("mixed_series")
    if isinstance(command.kind, Record) and (
        missing := [name for name in command.kind.fields if name not in value]
    ):
        raise InvalidRequestError("missing_fields", fields=", ".join(missing))


def _as_meant_by(own: Command | None, theirs: Command | None, value: Value) -> Value:
    """Return the option that the same wire code stands for on this model."""
    if (
        own
        and theirs
        and isinstance(own.kind, Choice)
        and isinstance(theirs.kind, Choice)
    ):
        return own.kind.option_for(theirs.kind.code_for(value))
    return value
