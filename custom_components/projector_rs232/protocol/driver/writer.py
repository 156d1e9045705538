"""Carries out one request, and makes sure that the projector took it."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from ..errors import GarbledError, InvalidRequestError, ProjectorError, RefusedError
from ..line import Channel, Priority
from ..table import Command, Record, Request, Value
from .monitor import UNREACHED, Monitor
from .mute_guard import AV_MUTE, MuteGuard

_READ_BACKS = 3
_READ_BACK_PAUSE = 1.0
# Seconds without a refusal after which a command with a slow reply counts as accepted.
_ACCEPTED_AFTER = 1.0


class NotTakenError(ProjectorError):
    """The projector acknowledged a value, and reading back does not show it."""


class NotYetError(Exception):
    """A fresh reading shows that the request has to wait."""


class Writer:
    """One attempt at a request. Whether and when to try is decided elsewhere."""

    def __init__(self, monitor: Monitor, guard: MuteGuard) -> None:
        self._monitor = monitor
        self._guard = guard
        self._loop = asyncio.get_running_loop()

    async def send(self, command: Command, value: Value, channel: Channel) -> None:
        """Send a value once."""
        if command.key == AV_MUTE:
            self._guard.note_request(value)
        was_muted = self._guard.muted
        asked_at = self._loop.time()
        try:
            await command.wire.write(channel, value)
        except RefusedError:
            await self._guard.refused(was_muted=was_muted)
            raise
        except UNREACHED as error:
            self._monitor.missed(error, asked_at)
            raise
        finally:
            self._monitor.refresh_affected(command)

    async def complete(self, command: Command, value: Value, channel: Channel) -> Value:
        """Check a value against the projector's own limits, and fill a record up."""
        await self._monitor.read_limits(command, channel)
        kind = self._monitor.state.kind(command)
        value = kind.parse(value)
        if isinstance(kind, Record) and value.keys() != kind.fields.keys():
            readable = self._monitor.power.phase in command.reads
            current = await self._monitor.read(command, channel) if readable else None
            value = {**(current or {}), **value}
            if missing := [name for name in kind.fields if name not in value]:
                raise InvalidRequestError("missing_fields", fields=", ".join(missing))
        return value

    async def set(
        self, command: Command, value: Value, priority: Priority, *, look_first: bool
    ) -> None:
        """Write a setting and read it back."""
        monitor = self._monitor
        channel = monitor.channel(priority)
        readable = monitor.power.phase in (None, *command.reads)
        value = await self.complete(command, value, channel)
        blanking = command.key == AV_MUTE and self._guard.is_proven
        # Some unlisted models toggle where the listed ones set.
        if readable and not blanking and (look_first or monitor.model.learns):
            with suppress(RefusedError, GarbledError):
                if command.wire.confirms(value, await monitor.read(command, channel)):
                    return
        try:
            await self.send(command, value, channel)
            if blanking:
                monitor.store(command, value)
            elif readable:
                await self._read_back(command, value, channel)
        except BaseException:
            monitor.schedule.refresh([command])
            raise

    async def _read_back(
        self, command: Command, value: Value, channel: Channel
    ) -> None:
        for attempt in range(_READ_BACKS):
            if attempt:
                # An input or a mode can take a moment to change.
                await asyncio.sleep(_READ_BACK_PAUSE)
            try:
                actual = await self._monitor.read(command, channel)
            except RefusedError:
                blanked = command.key == AV_MUTE and value
                if await self._guard.refused(was_muted=blanked) and blanked:
                    return
                failure = NotTakenError("not_confirmed")
            else:
                if command.wire.confirms(value, actual):
                    return
                failure = NotTakenError("not_taken", actual=actual)
        raise failure

    async def switch(
        self, on: bool, still_wanted: Callable[[], bool], accepted: Callable[[], None]
    ) -> None:
        """Switch the power, unless a fresh reading shows that to be needless."""
        monitor, power = self._monitor, self._monitor.power
        if not (on and self._guard.forbids_queries):
            with suppress(RefusedError):
                await monitor.read_power(monitor.channel(Priority.USER))
        if not still_wanted():
            return
        if power.heading_on == on:
            power.follow_start()
            return
        if power.forbids(on):
            raise NotYetError
        timer: asyncio.TimerHandle | None = None

        def accept() -> None:
            power.accept(on)
            accepted()
            monitor.publish()

        def before_send(request: Request) -> None:
            nonlocal timer
            if request.timeout and timer is None:
                timer = self._loop.call_later(_ACCEPTED_AFTER, accept)

        asked_at = self._loop.time()
        try:
            await monitor.channel(Priority.USER, before_send).ask(
                monitor.model.power.switch(on)
            )
        except RefusedError:
            # A start that has failed can end in any phase.
            power.underway = None
            monitor.power_wanted.set()
            raise
        except UNREACHED as error:
            power.underway = None
            monitor.missed(error, asked_at)
            raise
        finally:
            if timer:
                timer.cancel()
        accept()
        monitor.power_wanted.set()
