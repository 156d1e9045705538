"""One port's traffic: one exchange at a time, for all the projectors on it."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from itertools import count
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
    UnreadableError,
)
from ..table import Login, Request
from .endpoint import Endpoint
from .lan_transport import LanTransport
from .link import SerialSettings
from .serial_transport import SerialTransport
from .trace import Trace
from .transport import CutShortError, Reply, Transport
from .turns import Rank, Turns

_LOGGER = logging.getLogger(__name__)

# A wait of more seconds than this makes the line count as reserved.
_LONG_WAIT = 15.0
# Seconds for the last exchange to end before the port is closed.
_CLOSING_GRACE = 1.0
# Refusals after which a request that is owed is given up.
_MOST_REFUSALS = 3


class Line:
    """A port. It outlives its projectors, so that the gap holds across a reload."""

    def __init__(
        self,
        on_reserved: Callable[[], None] = lambda: None,
        on_fault: Callable[[str, str], None] = lambda address, fault: None,
    ) -> None:
        self.endpoints: list[Endpoint] = []
        self.last_asked_at = 0.0
        # How often it has been reserved.
        self.long_waits = 0
        self._on_reserved = on_reserved
        self._on_fault = on_fault
        self._loop = asyncio.get_running_loop()
        self._transport: Transport
        self._turns = Turns(lambda: self.ready_at)
        self._joining = asyncio.Lock()
        self._sending = asyncio.Lock()
        self._exchanges: set[asyncio.Task[Any]] = set()
        # What must reach a projector before anything else does, by its address.
        self._debts: dict[str | None, Request] = {}
        self._quiet_until = 0.0
        # When each long wait ends, by whose request it is. None stands for a quiet.
        self._reservations: dict[Endpoint | None, float] = {}

    @property
    def is_shared(self) -> bool:
        """Return whether several projectors are on it."""
        return len(self.endpoints) > 1

    @property
    def ready_at(self) -> float:
        """Return when the next request may be sent."""
        return max(self._transport.ready_at, self._quiet_until)

    @property
    def is_in_step(self) -> bool:
        """Return whether a request can go out without a sync query before it."""
        return self._transport.in_step and self._transport.is_open

    @property
    def opening(self) -> int | None:
        """Return a number that changes when another adapter could have the port's name."""
        transport = self._transport
        is_local = (
            isinstance(transport, SerialTransport) and not transport.link.is_remote
        )
        return None if is_local and not transport.is_open else transport.openings

    @property
    def reserved_until(self) -> float:
        """Return the end of a long while in which nothing can be sent, as in a start."""
        return max(self._reservations.values(), default=0.0)

    @property
    def is_reserved(self) -> bool:
        """Return whether such a while has begun and not ended."""
        return self._loop.time() < self.reserved_until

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
                await self._pay_debt(endpoint)
        async with self._joining:
            # At once, so that no further exchange begins while the last one ends.
            self.endpoints.remove(endpoint)
            if self.endpoints:
                return
            if self._exchanges:
                _, unfinished = await asyncio.wait(
                    self._exchanges, timeout=_CLOSING_GRACE
                )
                for exchange in unfinished:
                    exchange.cancel()
                await asyncio.gather(*unfinished, return_exceptions=True)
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
            if isinstance(old, LanTransport):
                self._transport.proven_account = old.proven_account
        elif isinstance(old, SerialTransport):
            await old.close()
            old.link.device, old.link.settings = endpoint.port, endpoint.access
        else:
            self._transport = SerialTransport(
                endpoint.port, endpoint.access, endpoint.model.codec, self._on_fault
            )

    @property
    def is_free(self) -> bool:
        """Return whether a turn would be granted without any wait."""
        return self._turns.is_free

    async def take_turn(self, rank: Rank) -> None:
        """Wait to have the line to oneself. Each method that sends needs the turn."""
        await self._turns.take(rank)

    def end_turn(self) -> None:
        """Hand the line on."""
        if self._exchanges:
            # The caller was cancelled, but its reply is still to come.
            asyncio.gather(*self._exchanges, return_exceptions=True).add_done_callback(
                lambda _: self._turns.give_back()
            )
        else:
            self._turns.give_back()

    @asynccontextmanager
    async def turn(self, rank: Rank) -> AsyncIterator[None]:
        """Have the line to oneself for the length of a block."""
        await self.take_turn(rank)
        try:
            yield
        finally:
            self.end_turn()

    async def get_in_step(self, endpoint: Endpoint, *, for_long: bool = False) -> None:
        """Send what is owed, then make sure that no old reply is still on its way.

        Other projectors get theirs too, if they have had or will have a long wait.
        """
        for debtor in (
            list(self.endpoints) if for_long or not self._transport.is_open else ()
        ):
            if debtor is not endpoint and debtor.address in self._debts:
                with suppress(LostReplyError, RefusedError):
                    await self._pay_debt(debtor)
        if endpoint.address in self._debts:
            with suppress(RefusedError):
                await self._pay_debt(endpoint)
        if not self.is_in_step:
            try:
                await self._synchronise(endpoint)
            except UnreadableError:
                # A reply in an unknown form serves too, once it has come twice.
                await self._synchronise(endpoint)

    async def _synchronise(self, endpoint: Endpoint) -> None:
        await self._shielded(self._traced(endpoint, endpoint.model.sync_query, True))

    def lose_step(self) -> None:
        """Trust no reply until a sync query has been answered."""
        self._transport.lose_step()

    async def exchange(self, endpoint: Endpoint, request: Request) -> Reply:
        """Send one request, and return its reply."""
        may_refuse = endpoint.answering and not request.urgent
        return await self._exchange(endpoint, request, may_refuse=may_refuse)

    async def _exchange(
        self, endpoint: Endpoint, request: Request, *, may_refuse: bool
    ) -> Reply:
        try:
            return await self._shielded(self._traced(endpoint, request, False))
        except SilenceError:
            if not (may_refuse and endpoint.model.codec.refuses_by_silence):
                raise
        # The silence is a refusal only if the projector is there to answer.
        await self._synchronise(endpoint)
        raise RefusedError(Refusal.IN_SILENCE, "")

    async def insist(self, endpoint: Endpoint, request: Request) -> None:
        """Send a request now, and before any other to that projector until it is answered."""
        self._debts[endpoint.address] = request
        await self._pay_debt(endpoint)

    async def _pay_debt(self, endpoint: Endpoint) -> None:
        """Send it until it is taken. Only a refusal that is repeated ends it otherwise."""
        request = self._debts[endpoint.address]
        for refusals in count(1):
            try:
                reply = await self._exchange(endpoint, request, may_refuse=True)
                endpoint.call(request).payload(reply.frame)
                break
            except RefusedError:
                if refusals == _MOST_REFUSALS:
                    self._debts.pop(endpoint.address, None)
                    raise
        self._debts.pop(endpoint.address, None)

    def keep_quiet(self, seconds: float) -> None:
        """Give nobody a turn for a while."""
        self._quiet_until = max(self._quiet_until, self._loop.time() + seconds)
        self._reserve(seconds)

    def _reserve(self, seconds: float, holder: Endpoint | None = None) -> None:
        if seconds > _LONG_WAIT:
            self.long_waits += 1
            self._reservations[holder] = self._loop.time() + seconds
            self._on_reserved()

    @contextmanager
    def staying_connected(self) -> Iterator[None]:
        """Keep a LAN connection open, so that the request after this block leaves at once."""
        transport = self._transport
        transport.stays_connected = True
        try:
            yield
        finally:
            transport.stays_connected = False

    @contextmanager
    def making_way(self, wanted: bool) -> Iterator[None]:
        """Wait for no silent projector's reply meanwhile, as a frame to all is due."""
        transport = self._transport
        transport.make_way(wanted)
        try:
            yield
        finally:
            transport.make_way(-wanted)

    async def broadcast(self, many: Endpoint, request: Request) -> bytes:
        """Send a command to many projectors. Their replies prove nothing."""
        if request.is_query:
            raise InvalidRequestError("not_for_many")
        call = many.call(request)
        # Its own wait for a reply gives way only to the next such frame.
        passes = self.is_shared and many.address == call.codec.everyone
        self._transport.make_way(-passes)
        try:
            await self._shielded(self._transport.broadcast(call, passes=passes))
        finally:
            self._transport.make_way(passes)
        if not call.codec.answers_broadcast:
            self.keep_quiet(call.timeout)
        return b""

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

        task = self._loop.create_task(alone(), eager_start=True)
        self._exchanges.add(task)
        task.add_done_callback(ended)
        await asyncio.wait([task])
        if task.cancelled():
            raise ProjectorError("unloaded")
        return task.result()

    async def _traced(self, endpoint: Endpoint, request: Request, syncs: bool) -> Reply:
        if not self.endpoints:
            # It would open the port again, and nobody would close it.
            raise ProjectorError("unloaded")
        call = endpoint.call(request)
        started = self.last_asked_at = self._loop.time()
        endpoint.exchanges += 1
        frame, outcome = None, "cancelled"
        self._reserve(call.timeout, endpoint)
        try:
            reply = await self._transport.exchange(call, syncs=syncs)
        except CutShortError:
            raise
        except ProjectorError as error:
            outcome = error.key
            frame = error.heard if isinstance(error, GarbledError) else None
            endpoint.answering = isinstance(error, RefusedError | UnreadableError)
            if isinstance(error, SilenceError):
                # While both are silent, the sync query and the power's take turns.
                endpoint.ignores_sync = syncs
            raise
        else:
            frame, outcome = reply.frame, "doubtful" if reply.doubtful else "answered"
            endpoint.answering = True
            endpoint.ignores_sync &= not syncs
            return reply
        finally:
            if self._reservations.pop(endpoint, None):
                self._on_reserved()
            seconds = self._loop.time() - started
            endpoint.record(
                Trace(started, seconds, call.frame, frame, outcome, request.is_query)
            )
            _LOGGER.debug("%r: %s in %.2f s: %r", call.frame, outcome, seconds, frame)
