"""One attempt at a request. Whether and when to try is decided elsewhere."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from ..errors import (
    InvalidRequestError,
    ProjectorError,
    Refusal,
    RefusedError,
    UnreadableError,
    quoted,
)
from ..line import Channel, Line
from ..table import POWER, Command, Range, Record, Request, Steps, Toggle, Value
from .blank import BlankKeeper
from .contact import Contact, is_unreached
from .power import Need, Power, PowerState
from .reader import Reader
from .request import Delivery
from .schedule import Schedule
from .state import State

_READ_BACKS = 3
_READ_BACK_PAUSE = 1.0
_MOST_POWER_READINGS = 3
# Seconds without a refusal after which a command with a slow reply counts as accepted.
_ACCEPTED_AFTER = 1.0


class NotTakenError(ProjectorError):
    """The projector acknowledged a value, and reading back does not show it."""


class SettingWriter:
    """Sends values, and makes sure that the projector took them."""

    def __init__(
        self,
        state: State,
        contact: Contact,
        schedule: Schedule,
        reader: Reader,
        blank: BlankKeeper,
    ) -> None:
        self._state = state
        self._contact = contact
        self._schedule = schedule
        self._reader = reader
        self._blank = blank

    async def read_base(
        self, command: Command, value: Value, channel: Channel, *, readable: bool
    ) -> Value:
        """Read what complete() needs. Return the present value, if that is among it."""
        with self._reader.reaching():
            await self._reader.read_limits(command, channel)
        kind = command.kind
        is_partial = isinstance(kind, Record) and value.keys() != kind.fields.keys()
        if isinstance(value, Steps) or (is_partial and readable):
            return await self._reader.read(command, channel)
        return None

    def complete(self, command: Command, value: Value, present: Value) -> Value:
        """Check a value against the projector's own limits, and fill in what it lacks."""
        kind = self._state.kind(command)
        if isinstance(value, Steps):
            assert isinstance(kind, Range)
            start = present if value.start is None else kind.parse(value.start)
            value = min(
                max(start + value.count * kind.step, kind.minimum), kind.maximum
            )
        value = kind.parse(value)
        if isinstance(kind, Record):
            value = {**(present or {}), **value}
            if missing := [name for name in kind.fields if name not in value]:
                raise InvalidRequestError("missing_fields", fields=", ".join(missing))
        return value

    async def send(self, command: Command, value: Value, channel: Channel) -> bool:
        """Send a value once. Return whether it is known to be set without reading."""
        try:
            with (
                self._contact.expecting_silence(command.deaf_after),
                self._reader.reaching(command),
            ):
                if command.ended_by_queries and value:
                    return await self._blank.set(command, channel)
                await command.wire.write(channel, value)
        finally:
            self._schedule.refresh_affected(command)
            if command.opaque:
                others = (k for k in self._state.commands if k != command.key)
                self._schedule.refresh([POWER, *others])
        if command.ended_by_queries:
            self._blank.release()
        if command.assumed:
            self._reader.store(command, value)
        return command.assumed

    async def set(
        self,
        command: Command,
        value: Value,
        channel: Channel,
        *,
        readable: bool,
        delivery: Delivery,
    ) -> None:
        """Write a setting, unless it has been sent and taken, and read it back."""
        unsure = delivery is not Delivery.NOT_SENT
        if delivery is Delivery.UNSURE and command.flips:
            await self._read_back(command, value, channel)
            return
        # Some unlisted models toggle where the listed ones set.
        may_flip = self._state.model.learns and isinstance(command.kind, Toggle)
        if (
            readable
            and (unsure or may_flip)
            and await self._is_so(command, value, channel)
        ):
            return
        try:
            try:
                is_set = await self.send(command, value, channel)
            except RefusedError as refusal:
                # Asking for what is already so succeeds, if the value itself is valid.
                may_be_so = readable and refusal.reason is not Refusal.BAD_VALUE
                if not (may_be_so and await self._is_so(command, value, channel)):
                    raise
            else:
                if readable and not is_set:
                    await self._read_back(command, value, channel)
        except BaseException:
            self._schedule.refresh([command.key])
            raise

    async def step_past_the_top(
        self, command: Command, present: Value, channel: Channel
    ) -> None:
        """Try one more step at the top of a range that is only assumed."""
        kind = self._state.kind(command)
        if isinstance(kind, Range) and kind.assumed and present == kind.maximum:
            try:
                await self.send(command, present + kind.step, channel)
            except ProjectorError as error:
                # Any other failure only shows that this is the top.
                if is_unreached(error):
                    raise
            await self._reader.read(command, channel)

    async def _is_so(self, command: Command, value: Value, channel: Channel) -> bool:
        with suppress(RefusedError, UnreadableError):
            return command.wire.confirms(
                value, await self._reader.read(command, channel)
            )
        return False

    async def _read_back(
        self, command: Command, value: Value, channel: Channel
    ) -> None:
        failure: ProjectorError
        for attempt in range(_READ_BACKS):
            if attempt:
                # An input or a mode can take a moment to change.
                await asyncio.sleep(_READ_BACK_PAUSE)
            try:
                actual = await self._reader.read(command, channel)
            except RefusedError:
                failure = NotTakenError("not_confirmed")
            except UnreadableError as error:
                failure = error
            else:
                if command.wire.confirms(value, actual):
                    return
                if actual is None and command.opaque and channel.last_payload:
                    actual = quoted(self._state.model.codec.show(channel.last_payload))
                failure = (
                    NotTakenError("not_confirmed")
                    if actual is None
                    else NotTakenError("not_taken", actual=actual)
                )
        raise failure


class PowerWriter:
    """Sends power commands, and tells the state machine what became of them."""

    def __init__(
        self, line: Line, state: State, power: Power, schedule: Schedule, reader: Reader
    ) -> None:
        self._line = line
        self._state = state
        self._power = power
        self._schedule = schedule
        self._reader = reader

    async def read_afresh(self, on: bool, channel: Channel, *, unsure: bool) -> None:
        """Read the power, since a second turn-on can make a projector deaf."""
        power = self._power
        if (
            not (on or unsure or self._line.is_in_step)
            and power.need(on) is Need.COMMAND
        ):
            # A turn-off waits for no resynchronising.
            await self._reader.check_identity(channel)
            return
        if not on:
            self._reader.doubt_standby()
        for _ in range(_MOST_POWER_READINGS):
            before: PowerState | None = power.state
            try:
                await self._reader.read_power(channel)
            except RefusedError, UnreadableError:
                before = None
            # A reading that makes the command needless has to agree with the one before.
            if power.state is before or power.need(on) is Need.COMMAND:
                return

    async def switch(
        self, on: bool, channel: Channel, check: Callable[[], None]
    ) -> None:
        """Send the command. The check runs when its turn has come, and may withdraw it."""
        loop = asyncio.get_running_loop()
        timer: asyncio.TimerHandle | None = None

        def before_send(request: Request) -> None:
            nonlocal timer
            if timer is None:
                check()
                if request.timeout:
                    timer = loop.call_later(_ACCEPTED_AFTER, self._power.accepted, on)

        channel.before_send = before_send
        request = self._state.model.power.switch(on)
        try:
            with self._reader.reaching(), channel.for_power():
                await channel.ask(request if on else replace(request, urgent=True))
        except ProjectorError:
            self._power.withdrawn()
            raise
        finally:
            if timer:
                timer.cancel()
            self._schedule.refresh([POWER])
        self._power.accepted(on)
