"""Runs what is never held: readings, keys, lens moves and raw commands."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress

from ..errors import InvalidRequestError, PortError, RefusedError
from ..line import Channel, Endpoint, Line, Priority
from ..table import Phase, Phases, Request
from .blank import BlankKeeper
from .contact import Contact
from .gate import wrong_phase
from .power import Power, PowerState
from .reader import Reader
from .signal import Signal
from .tasks import Tasks

WITH_MAINS = frozenset(Phase) - {Phase.UNPOWERED}

type Work[T] = Callable[[Channel], Awaitable[T]]


class Calls:
    """The caller waits for each, and is refused at once if it cannot be made now."""

    def __init__(
        self,
        line: Line,
        endpoint: Endpoint,
        power: Power,
        contact: Contact,
        reader: Reader,
        blank: BlankKeeper,
        tasks: Tasks,
        changed: Signal,
    ) -> None:
        # Held by a caller with much to read, so that such callers take turns with polls.
        self.bulk = asyncio.Lock()
        self._line = line
        self._endpoint = endpoint
        self._power = power
        self._contact = contact
        self._reader = reader
        self._blank = blank
        self._tasks = tasks
        self._changed = changed

    async def run[T](
        self,
        work: Work[T],
        phases: Phases = WITH_MAINS,
        priority: Priority = Priority.USER,
        *,
        despite_outage: bool = False,
    ) -> T:
        """Do work that these phases take."""
        self._tasks.check_running()
        if self._contact.outage and not despite_outage:
            raise self._contact.outage
        if not self._power.is_stale:
            self._check_phase(phases)
        if self._line.is_reserved:
            raise InvalidRequestError("line_reserved")
        return await self._tasks.run(self._outlast_gap(work, phases, priority))

    async def _outlast_gap[T](
        self, work: Work[T], phases: Phases, priority: Priority
    ) -> T:
        while True:
            channel = Channel(self._line, self._endpoint, priority)
            try:
                return await self._make(work, phases, channel)
            except PortError:
                if channel.writes:
                    raise
                while self._contact.misses and not self._contact.outage:
                    await self._changed.wait()
                if self._contact.outage or self._power.state is PowerState.UNPOWERED:
                    raise

    async def _make[T](self, work: Work[T], phases: Phases, channel: Channel) -> T:
        def check(_: Request) -> None:
            # A turn-off may have passed it in the queue.
            if not channel.writes:
                self._check_phase(phases)

        async with self._blank.lifted(channel):
            if self._power.is_stale and self._power.phase not in (None, *phases):
                with suppress(RefusedError):
                    await self._reader.read_power(channel)
            await self._reader.check_identity(channel)
            channel.before_send = check
            with self._reader.reaching():
                return await work(channel)

    def _check_phase(self, phases: Phases) -> None:
        stopping = self._power.state is PowerState.STOPPING
        phase = Phase.COOLING if stopping else self._power.phase
        if phase is not None and phase not in phases:
            raise wrong_phase(phase)
