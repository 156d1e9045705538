"""One port's traffic: one exchange at a time, for all the projectors on it."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import asynccontextmanager, nullcontext, suppress
import logging
from typing import Any

from .carrier import Call, Carrier, Reply
from .codec import Login, Request
from .errors import (
    GarbledError,
    InvalidRequestError,
    LostReplyError,
    ProjectorError,
    Refusal,
    RefusedError,
    SilenceError,
)
from .lan_carrier import LanCarrier
from .link import SerialSettings
from .serial_carrier import SerialCarrier
from .station import Station, Trace
from .turns import Priority, Turns

_LOGGER = logging.getLogger(__name__)

_TRIES = 3
# Silent projectors get one part of the line's time to the others' four.
_REST_PER_SILENCE = 4
# A wait of more seconds than this makes the line count as reserved.
_LONG_WAIT = 15.0
# Seconds for the last exchange to end before the port is closed.
_CLOSING_GRACE = 1.0
_TYPICAL_EXCHANGE = 0.07


class Line:
    """A port. It outlives its projectors, so that the gap holds across a reload."""

    def __init__(self) -> None:
        self.stations: list[Station] = []
        self._loop = asyncio.get_running_loop()
        self._carrier: Carrier
        self._turns = Turns(lambda: max(self._carrier.ready_at, self._quiet_until))
        self._joining = asyncio.Lock()
        self._sending = asyncio.Lock()
        self._exchanges: set[asyncio.Task[Any]] = set()
        self._debts: dict[str | None, Request] = {}
        self._quiet_until = 0.0
        # When each long wait ends, by whose request it is. None stands for a quiet.
        self._reservations: dict[Station | None, float] = {}

    @property
    def is_shared(self) -> bool:
        """Return whether several projectors are on it."""
        return len(self.stations) > 1

    @property
    def is_reserved(self) -> bool:
        """Return whether nothing can be sent for a long while, as in a JVC's start."""
        return any(self._loop.time() < end for end in self._reservations.values())

    def is_reserved_against(self, station: Station) -> bool:
        """Return whether it is reserved, and not for this projector's own request."""
        return any(
            self._loop.time() < end and holder is not station
            for holder, end in self._reservations.items()
        )

    @property
    def is_bridge(self) -> bool:
        """Return whether a bridge, not this end, sets the rate and the parity."""
        return isinstance(self._carrier, SerialCarrier) and self._carrier.link.is_bridge

    @property
    def greeting(self) -> bytes:
        """Return the start of what a bridge sent unasked as it was connected."""
        carrier = self._carrier
        if isinstance(carrier, SerialCarrier) and carrier.link.is_bridge:
            return carrier.link.greeting
        return b""

    @property
    def round_time(self) -> float:
        """Return the least seconds between two power polls that leave room for more."""
        count = max(1, sum(station.answering for station in self.stations))
        slots = min(2 * count, max(count + 0.5, 16.5))
        return slots * (self.stations[0].model.codec.gap + _TYPICAL_EXCHANGE)

    async def join(self, station: Station) -> None:
        """Add a projector. The first one decides how the port is driven."""
        async with self._joining:
            for other in self.stations:
                station.check_shares_with(other)
            if not self.stations:
                await self._set_up(station)
            self.stations.append(station)

    async def leave(self, station: Station) -> None:
        """Remove a projector, and close the port after the last."""
        if station.address in self._debts:
            with suppress(ProjectorError):
                await self.pay_debt(station)
        async with self._joining:
            if self.stations == [station] and self._exchanges:
                _, unfinished = await asyncio.wait(
                    self._exchanges, timeout=_CLOSING_GRACE
                )
                for exchange in unfinished:
                    exchange.cancel()
                await asyncio.gather(*unfinished, return_exceptions=True)
            self.stations.remove(station)
            if not self.stations:
                await self._carrier.close()

    async def retune(self, station: Station, settings: SerialSettings) -> None:
        """Drive the port at another rate or parity. The caller has the turn."""
        if station.access != settings:
            station.access = settings
            await self._set_up(station)

    async def _set_up(self, station: Station) -> None:
        old = getattr(self, "_carrier", None)
        if isinstance(station.access, Login):
            assert station.model.lan
            self._carrier = LanCarrier(station.model.lan, station.access)
            self._carrier.ready_at = old.ready_at if old else 0.0
        elif isinstance(old, SerialCarrier):
            await old.close()
            old.link.device, old.link.settings = station.port, station.access
        else:
            self._carrier = SerialCarrier(
                station.port, station.access, station.model.codec, self._fault_heard
            )

    @asynccontextmanager
    async def turn(self, priority: Priority) -> AsyncIterator[None]:
        """Have the line to oneself."""
        await self._turns.take(priority)
        try:
            yield
        finally:
            if self._exchanges:
                # The caller was cancelled, but its reply is still to come.
                asyncio.gather(
                    *self._exchanges, return_exceptions=True
                ).add_done_callback(lambda _: self._turns.give_back())
            else:
                self._turns.give_back()

    async def ask(
        self,
        station: Station,
        request: Request,
        priority: Priority | None,
        before_send: Callable[[Request], None] | None = None,
    ) -> bytes:
        """Return a reply's payload. Without a priority, the caller has the turn."""
        answers = station.last_answers
        for attempt in range(_TRIES):
            async with nullcontext() if priority is None else self.turn(priority):
                if before_send:
                    before_send(request)
                if station.is_broadcast:
                    return await self._broadcast(station, request)
                if not request.urgent:
                    await self.get_in_step(station, for_long=bool(request.timeout))
                reply = await self._exchange(station, request)
            if request.is_query:
                agrees = answers.get(request.body) == reply.frame
                answers[request.body] = reply.frame
                if reply.doubtful and not agrees:
                    if attempt:
                        self._carrier.lose_step()
                    continue
            try:
                return station.call(request).payload(reply.frame) or b""
            except RefusedError as refusal:
                # Only this refusal asks for the request again.
                if (
                    refusal.reason is not Refusal.NOT_UNDERSTOOD
                    or attempt == _TRIES - 1
                ):
                    raise
        raise GarbledError

    async def get_in_step(self, station: Station, *, for_long: bool = False) -> None:
        """Send what is owed, then make sure that no old reply is still on its way.

        Other projectors get theirs too, if they have had or will have a long wait.
        """
        for debtor in (
            list(self.stations) if for_long or not self._carrier.is_open else ()
        ):
            if debtor is not station and debtor.address in self._debts:
                with suppress(LostReplyError):
                    await self.pay_debt(debtor)
        if station.address in self._debts:
            await self.pay_debt(station)
        if self._carrier.in_step and self._carrier.is_open:
            return
        marker = station.model.marker
        # After a lost reply, a refusal may be that reply, come late.
        may_be_late = bool(station.history) and not station.answering
        reply = await self._exchange(station, marker, marker=True)
        try:
            station.call(marker).payload(reply.frame)
        except RefusedError:
            station.marker_refused = not may_be_late

    def owe(self, station: Station, request: Request) -> None:
        """Have a request sent before any other to that projector, until it is answered."""
        self._debts[station.address] = request

    async def pay_debt(self, station: Station) -> None:
        """Send what is owed to a projector."""
        await self._exchange(station, self._debts[station.address])
        self._debts.pop(station.address, None)

    def keep_quiet(self, seconds: float) -> None:
        """Give nobody a turn for a while."""
        self._quiet_until = max(self._quiet_until, self._loop.time() + seconds)
        self._reserve(seconds)

    def _reserve(self, seconds: float, holder: Station | None = None) -> None:
        if seconds > _LONG_WAIT:
            self._reservations[holder] = self._loop.time() + seconds
            for station in self.stations:
                if station.projector:
                    station.projector.line_reserved()

    async def _broadcast(self, station: Station, request: Request) -> bytes:
        if request.is_query:
            raise InvalidRequestError("not_for_many")
        await self._shielded(self._send_to_many(station.call(request)))
        return b""

    async def _send_to_many(self, call: Call) -> None:
        if not call.codec.answers_broadcast:
            await self._carrier.announce(call)
            self.keep_quiet(call.timeout)
            return
        try:
            # None, one or several may answer, as their menus are set.
            with suppress(SilenceError, GarbledError):
                await self._carrier.exchange(call)
        finally:
            self._carrier.lose_step()

    async def _exchange(
        self, station: Station, request: Request, *, marker: bool = False
    ) -> Reply:
        return await self._shielded(self._traced(station, request, marker))

    async def _shielded[T](self, work: Coroutine[Any, Any, T]) -> T:
        """Run an exchange to its end even if its caller is cancelled, to stay in step."""

        async def alone() -> T:
            async with self._sending:
                return await work

        def ended(task: asyncio.Task[T]) -> None:
            self._exchanges.discard(task)
            work.close()
            if not task.cancelled():
                task.exception()

        task = self._loop.create_task(alone())
        self._exchanges.add(task)
        task.add_done_callback(ended)
        await asyncio.wait([task])
        if task.cancelled():
            raise ProjectorError("unloaded")
        return task.result()

    async def _traced(self, station: Station, request: Request, marker: bool) -> Reply:
        call = station.call(request)
        started = self._loop.time()
        frame, outcome = None, "cancelled"
        self._reserve(call.timeout, station)
        try:
            reply = await self._carrier.exchange(call, marker=marker)
        except ProjectorError as error:
            outcome = error.key
            frame = error.heard if isinstance(error, GarbledError) else None
            station.answering = False
            if any(other.answering for other in self.stations):
                now = self._loop.time()
                self._turns.probes_rest_until = now + _REST_PER_SILENCE * (
                    now - started
                )
            raise
        else:
            frame, outcome = reply.frame, "doubtful" if reply.doubtful else "answered"
            station.answering = True
            return reply
        finally:
            self._reservations.pop(station, None)
            seconds = self._loop.time() - started
            station.record(Trace(started, seconds, call.frame, frame, outcome))
            _LOGGER.debug("%r: %s in %.2f s: %r", call.frame, outcome, seconds, frame)

    def _fault_heard(self, address: str, fault: str) -> None:
        for station in self.stations:
            if station.address == address and station.projector:
                station.projector.fault_announced(fault)
