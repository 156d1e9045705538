"""The two loops that poll a projector: one for its power, one for all else."""

import asyncio
from contextlib import suppress
from functools import partial
import logging
import math

from ..errors import LoginError, ProjectorError, RefusedError
from ..line import Priority
from ..table import POWER, Command, Pace, Phase, Request
from .monitor import Monitor
from .mute_guard import MuteGuard
from .polling import POWER_INTERVAL
from .requests import Requests

_LOGGER = logging.getLogger(__name__)

# Seconds from one attempt's start to the next. The most leaves time to be back in 15.
_FIRST_BACK_OFF = 0.5
_LONGEST_BACK_OFF = 8.0


class _WithdrawnError(Exception):
    """A poll is no longer wanted when its turn comes."""


async def _wait(event: asyncio.Event, until: float) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout_at(None if math.isinf(until) else until):
            await event.wait()


class Poller:
    """Power has a loop of its own, so that it never queues behind a slow value."""

    def __init__(self, monitor: Monitor, requests: Requests, guard: MuteGuard) -> None:
        # Set once the first attempt has ended, one way or the other.
        self.tried = asyncio.Event()
        self._monitor = monitor
        self._requests = requests
        self._guard = guard
        self._now = asyncio.get_running_loop().time
        self._power_asked_at = 0.0

    async def poll_power(self) -> None:
        """Read the power until cancelled, or until a password is turned down."""
        monitor = self._monitor
        while not isinstance(monitor.outage, LoginError):
            self._power_asked_at = self._now()
            try:
                await self._read_power()
            except _WithdrawnError, ProjectorError:
                pass
            except Exception:
                _LOGGER.exception("Unexpected error polling %s", monitor.name)
            monitor.power_wanted.clear()
            self.tried.set()
            self._requests.advance()
            await _wait(monitor.power_wanted, self._power_asked_at + self._interval())

    def _interval(self) -> float:
        monitor = self._monitor
        if misses := monitor.power.misses:
            return min(_FIRST_BACK_OFF * 2.0 ** min(misses - 1, 8), _LONGEST_BACK_OFF)
        speed = monitor.schedule.speed
        if self._requests.busy or monitor.power.underway:
            speed = min(speed, 1.0)
        return max(POWER_INTERVAL * speed, monitor.line.round_time)

    async def _read_power(self) -> None:
        monitor, guard = self._monitor, self._guard
        was_muted = False

        def before_send(_: Request) -> None:
            nonlocal was_muted
            if guard.forbids_queries:
                raise _WithdrawnError
            was_muted = guard.muted
            self._power_asked_at = self._now()

        priority = Priority.PROBE if monitor.power.misses > 1 else Priority.PROMPT
        again = monitor.channel(Priority.USER)
        try:
            await monitor.read_power(monitor.channel(priority, before_send))
        except RefusedError:
            await guard.refused(
                was_muted=was_muted, ask_again=partial(monitor.read_power, again)
            )
        else:
            guard.note_answer(POWER, was_muted=was_muted)
        if monitor.endpoint.marker_refused:
            monitor.endpoint.marker_refused = False
            await guard.refused(
                was_muted=was_muted,
                ask_again=partial(again.ask, monitor.model.sync_query),
            )

    async def poll_values(self) -> None:
        """Read whatever is due, until cancelled."""
        monitor, schedule = self._monitor, self._monitor.schedule
        while True:
            schedule.changed.clear()
            command, soonest = None, math.inf
            if self._may_poll():
                command, soonest = schedule.next_due(
                    monitor.power.phase, crowded=monitor.line.is_shared
                )
            if command is None:
                await _wait(schedule.changed, soonest)
                continue
            try:
                await self._read_value(command)
            except _WithdrawnError:
                pass
            except Exception as error:
                if not isinstance(error, ProjectorError):
                    _LOGGER.exception("Unexpected error polling %s", monitor.name)
                if schedule.watches(command) and schedule.is_missing(command):
                    schedule.failed(command, excused=False)
                await asyncio.sleep(monitor.model.codec.gap / 2)

    def _may_poll(self) -> bool:
        power = self._monitor.power
        return (
            self._monitor.available
            and not (power.misses or power.underway)
            and not self._guard.forbids_queries
        )

    async def _read_value(self, command: Command) -> None:
        monitor, guard = self._monitor, self._guard
        if not monitor.state.offers(command) and monitor.power.phase is not Phase.ON:
            # Only a projector that is on shows what it has.
            monitor.schedule.failed(command, excused=True)
            return
        was_known = command.key in monitor.state.values
        was_muted = False

        def before_send(_: Request) -> None:
            nonlocal was_muted
            if not (self._may_poll() and monitor.power.phase in command.reads):
                raise _WithdrawnError
            was_muted = guard.muted

        routine = monitor.line.is_shared and not monitor.schedule.is_missing(command)
        priority = Priority.ROUTINE if routine else Priority.PROMPT
        try:
            await monitor.read(command, monitor.channel(priority, before_send))
        except RefusedError:
            # A lost signal, too, has the slower values refused.
            telling = command.pace in (Pace.INPUT, Pace.MUTE) or guard.is_proven
            ask_again = None
            if was_known and telling:
                ask_again = partial(
                    monitor.read, command, monitor.channel(Priority.USER)
                )
            await guard.refused(was_muted=was_muted, ask_again=ask_again)
        else:
            guard.note_answer(command.key, was_muted=was_muted)
