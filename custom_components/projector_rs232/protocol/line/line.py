"""One port's traffic: one exchange at a time, for all the projectors on it."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import asynccontextmanager, nullcontext, suppress
import logging
from typing import Any

from ..errors import (
    GarbledError,
    InvalidRequestError,
    LostReplyError,
    ProjectorError,
    Refusal,
    RefusedError,
    SilenceError,
)
from ..table import Login, Request
from .endpoint import Endpoint
from .lan_transport import LanTransport
from .link import SerialSettings
from .serial_transport import SerialTransport
from .trace import Trace
from .transport import Call, Reply, Transport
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
        self.endpoints: list[Endpoint] = []
        self._loop = asyncio.get_running_loop()
        self._transport: Transport
        self._turns = Turns(lambda: max(self._transport.ready_at, self._quiet_until))
        self._joining = asyncio.Lock()
        self._sending = asyncio.Lock()
        self._exchanges: set[asyncio.Task[Any]] = set()
        self._debts: dict[str | None, Request] = {}
        self._quiet_until = 0.0
        # When each long wait ends, by whose request it is. None stands for a quiet.
        self._reservations: dict[Endpoint | None, float] = {}

    @property
    def is_shared(self) -> bool:
        """Return whether several projectors are on it."""
        return len(self.endpoints) > 1

    @property
    def is_reserved(self) -> bool:
        """Return whether nothing can be sent for a long while, as in a JVC's start."""
        return any(self._loop.time() < end for end in self._reservations.values())

    def is_reserved_against(self, endpoint: Endpoint) -> bool:
        """Return whether it is reserved, and not for this projector's own request."""
        return any(
            self._loop.time() < end and holder is not endpoint
            for holder, end in self._reservations.items()
        )

    @property
    def is_bridge(self) -> bool:
        """Return whether a bridge, not this end, sets the rate and the parity."""
        return (
            isinstance(self._transport, SerialTransport)
            and self._transport.link.is_bridge
        )

    @property
    def greeting(self) -> bytes:
        """Return the start of what a bridge sent unasked as it was connected."""
        transport = self._transport
        if isinstance(transport, SerialTransport) and transport.link.is_bridge:
            return transport.link.greeting
        return b""

    @property
    def heard(self) -> bytes:
        """Return the start of all that has come since the last request."""
        transport = self._transport
        return transport.link.heard if isinstance(transport, SerialTransport) else b""

    @property
    def round_time(self) -> float:
        """Return the least seconds between two power polls that leave room for more."""
        count = max(1, sum(endpoint.answering for endpoint in self.endpoints))
        slots = min(2 * count, max(count + 0.5, 16.5))
        return slots * (self.endpoints[0].model.codec.gap + _TYPICAL_EXCHANGE)

    async def join(self, endpoint: Endpoint) -> None:
        """Add a projector. The first one decides how the port is driven."""
        async with self._joining:
            for other in self.endpoints:
                endpoint.check_shares_with(other)
            if not self.endpoints:
                await self._set_up(endpoint)
            self.endpoints.append(endpoint)

    async def leave(self, endpoint: Endpoint) -> None:
        """Remove a projector, and close the port after the last."""
        if endpoint.address in self._debts:
            with suppress(ProjectorError):
                await self.pay_debt(endpoint)
        async with self._joining:
            if self.endpoints == [endpoint] and self._exchanges:
                _, unfinished = await asyncio.wait(
                    self._exchanges, timeout=_CLOSING_GRACE
                )
                for exchange in unfinished:
                    exchange.cancel()
                await asyncio.gather(*unfinished, return_exceptions=True)
            self.endpoints.remove(endpoint)
            if not self.endpoints:
                await self._transport.close()

    async def retune(self, endpoint: Endpoint, settings: SerialSettings) -> None:
        """Drive the port at another rate or parity. The caller has the turn."""
        if endpoint.access != settings:
            endpoint.access = settings
            await self._set_up(endpoint)

    async def _set_up(self, endpoint: Endpoint) -> None:
        old = getattr(self, "_transport", None)
        if isinstance(endpoint.access, Login):
            assert endpoint.model.lan
            self._transport = LanTransport(endpoint.model.lan, endpoint.access)
            self._transport.ready_at = old.ready_at if old else 0.0
        elif isinstance(old, SerialTransport):
            await old.close()
            old.link.device, old.link.settings = endpoint.port, endpoint.access
        else:
            self._transport = SerialTransport(
                endpoint.port, endpoint.access, endpoint.model.codec, self._fault_heard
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
        endpoint: Endpoint,
        request: Request,
        priority: Priority | None,
        before_send: Callable[[Request], None] | None = None,
    ) -> bytes:
        """Return a reply's payload. Without a priority, the caller has the turn."""
        answers = endpoint.last_answers
        for attempt in range(_TRIES):
            async with nullcontext() if priority is None else self.turn(priority):
                if before_send:
                    before_send(request)
                if endpoint.is_broadcast:
                    return await self._broadcast(endpoint, request)
                if not request.urgent:
                    await self.get_in_step(endpoint, for_long=bool(request.timeout))
                reply = await self._exchange(endpoint, request)
            if request.is_query:
                agrees = answers.get(request.body) == reply.frame
                answers[request.body] = reply.frame
                if reply.doubtful and not agrees:
                    if attempt:
                        self._transport.lose_step()
                    continue
            try:
                return endpoint.call(request).payload(reply.frame) or b""
            except RefusedError as refusal:
                # Only this refusal asks for the request again.
                if (
                    refusal.reason is not Refusal.NOT_UNDERSTOOD
                    or attempt == _TRIES - 1
                ):
                    raise
        raise GarbledError

    async def get_in_step(self, endpoint: Endpoint, *, for_long: bool = False) -> None:
        """Send what is owed, then make sure that no old reply is still on its way.

        Other projectors get theirs too, if they have had or will have a long wait.
        """
        for debtor in (
            list(self.endpoints) if for_long or not self._transport.is_open else ()
        ):
            if debtor is not endpoint and debtor.address in self._debts:
                with suppress(LostReplyError):
                    await self.pay_debt(debtor)
        if endpoint.address in self._debts:
            await self.pay_debt(endpoint)
        if self._transport.in_step and self._transport.is_open:
            return
        marker = endpoint.model.sync_query
        # After a lost reply, a refusal may be that reply, come late.
        may_be_late = bool(endpoint.history) and not endpoint.answering
        reply = await self._exchange(endpoint, marker, marker=True)
        try:
            endpoint.call(marker).payload(reply.frame)
        except RefusedError:
            endpoint.marker_refused = not may_be_late

    def owe(self, endpoint: Endpoint, request: Request) -> None:
        """Have a request sent before any other to that projector, until it is answered."""
        self._debts[endpoint.address] = request

    async def pay_debt(self, endpoint: Endpoint) -> None:
        """Send what is owed to a projector."""
        await self._exchange(endpoint, self._debts[endpoint.address])
        self._debts.pop(endpoint.address, None)

    def keep_quiet(self, seconds: float) -> None:
        """Give nobody a turn for a while."""
        self._quiet_until = max(self._quiet_until, self._loop.time() + seconds)
        self._reserve(seconds)

    def _reserve(self, seconds: float, holder: Endpoint | None = None) -> None:
        if seconds > _LONG_WAIT:
            self._reservations[holder] = self._loop.time() + seconds
            for endpoint in self.endpoints:
                if endpoint.projector:
                    endpoint.projector.line_reserved()

    async def _broadcast(self, endpoint: Endpoint, request: Request) -> bytes:
        if request.is_query:
            raise InvalidRequestError("not_for_many")
        await self._shielded(self._send_to_many(endpoint.call(request)))
        return b""

    async def _send_to_many(self, call: Call) -> None:
        if not call.codec.answers_broadcast:
            await self._transport.announce(call)
            self.keep_quiet(call.timeout)
            return
        try:
            # None, one or several may answer, as their menus are set.
            with suppress(SilenceError, GarbledError):
                await self._transport.exchange(call)
        finally:
            self._transport.lose_step()

    async def _exchange(
        self, endpoint: Endpoint, request: Request, *, marker: bool = False
    ) -> Reply:
        return await self._shielded(self._traced(endpoint, request, marker))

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

    async def _traced(
        self, endpoint: Endpoint, request: Request, marker: bool
    ) -> Reply:
        call = endpoint.call(request)
        started = self._loop.time()
        frame, outcome = None, "cancelled"
        self._reserve(call.timeout, endpoint)
        try:
            reply = await self._transport.exchange(call, marker=marker)
        except ProjectorError as error:
            outcome = error.key
            frame = error.heard if isinstance(error, GarbledError) else None
            endpoint.answering = False
            if any(other.answering for other in self.endpoints):
                now = self._loop.time()
                self._turns.probes_rest_until = now + _REST_PER_SILENCE * (
                    now - started
                )
            raise
        else:
            frame, outcome = reply.frame, "doubtful" if reply.doubtful else "answered"
            endpoint.answering = True
            return reply
        finally:
            self._reservations.pop(endpoint, None)
            seconds = self._loop.time() - started
            endpoint.record(
                Trace(started, seconds, call.frame, frame, outcome, request.is_query)
            )
            _LOGGER.debug("%r: %s in %.2f s: %r", call.frame, outcome, seconds, frame)

    def _fault_heard(self, address: str, fault: str) -> None:
        for endpoint in self.endpoints:
            if endpoint.address == address and endpoint.projector:
                endpoint.projector.fault_announced(fault)
