"""Finds each request's reply on a serial line, whose replies do not say what they answer.

The line is *in step* while the next frame to come must be the reply to the next request.
It falls out of step when a reply is missing, when a frame comes that nobody asked for,
and when the port is opened. To resynchronise, the model's sync query is sent, whose reply
looks like no other. Replies come in order, so all older ones have passed once it is heard.

Even in step, a reply is *doubtful* if noise came with it, if it could answer a request
that timed out lately, or if it repeats the frame before it or one that came out of turn.
The exchange then listens a little longer, in case the true reply follows, and the
channel believes a doubtful answer to a query only when it has had it twice. For a while
after any frame out of turn, every exchange listens that much longer. A reply that another
request had just before may be a late duplicate, so the true one gets its usual time.
"""

import asyncio
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import override

from ..errors import DisconnectedError, GarbledError, SilenceError
from ..table import Codec
from .link import Link, SerialSettings
from .transport import Call, CutShortError, Reply, Transport

# Seconds for which a reply that missed its time-out is still reckoned with.
_LATE_REPLY_WINDOW = 30.0
# Seconds by which stray bytes can put a request off, or draw an exchange out.
_MOST_JUNK_DELAY = 1.0
# Seconds for a bridge's banner to pass.
_BANNER_WAIT = 0.2
# Seconds by which a reply may take longer than the one before it.
_JITTER = 0.04
# Seconds for which a query is waited for at least, even if a frame to many waits.
_LEAST_WAIT = 0.5
_SLICE = 512
_TAIL = 80
_MOST_UNREADABLE = 64


@dataclass(slots=True)
class _Exchange:
    """What has been heard since a request went out."""

    call: Call
    syncs: bool
    sent_at: float
    deadline: float
    doubtful: bool
    answer: bytes | None = None
    answered_at: float = 0.0
    linger: float = 0.0
    # Another request had the same reply just before.
    familiar: bool = False
    suspect: bool = False
    # Two different frames could each be the answer.
    contested: bool = False
    # The one frame that came, if it is not in a form that the request expects.
    unreadable: bytes | None = None
    may_be_cut: bool = False
    tail: bytes = b""


class SerialTransport(Transport):
    """A serial port or a bridge. It holds no more than one unfinished frame."""

    def __init__(
        self,
        device: str,
        settings: SerialSettings,
        codec: Codec,
        on_fault: Callable[[str, str], None],
    ) -> None:
        self.link = Link(device, settings, self._received, self._wake)
        self.in_step = False
        self._codec = codec
        self._on_fault = on_fault
        self._loop = asyncio.get_running_loop()
        self._news = asyncio.Event()
        self._exchange: _Exchange | None = None
        self._rest = b""
        self._junk = False
        self._last_request = b""
        self._last_frame = b""
        self._last_frame_at = 0.0
        self._round_trip = 0.0
        self._unanswered: deque[tuple[float, Call]] = deque(maxlen=8)
        # Until when the reply to a request that was cut off may still be on its way.
        self._awaited_until = 0.0
        # The frames that came out of turn lately, which may come once more.
        self._strays: deque[tuple[float, bytes]] = deque(maxlen=8)
        # The last few requests' frames, each with its reply.
        self._answered: deque[tuple[bytes, bytes]] = deque(maxlen=4)
        # The hash of the unreadable reply that each request had last.
        self._unreadable: dict[bytes, int] = {}
        self._waiting_broadcasts = 0

    @property
    @override
    def is_open(self) -> bool:
        return self.link.is_open

    @override
    def lose_step(self) -> None:
        self.in_step = False

    @override
    async def close(self) -> None:
        await self.link.close()

    @override
    def make_way(self, broadcasts: int) -> None:
        self._waiting_broadcasts += broadcasts
        self._wake()

    @override
    async def broadcast(self, call: Call, *, passes: bool) -> None:
        # The others are idle while one projector keeps its reply waiting.
        await self._get_ready(call, patient=not passes)
        if not call.codec.answers_broadcast:
            self.link.write(call.frame)
            return
        try:
            # None, one or several may answer, as their menus are set.
            await self._send(call, syncs=False, may_be_cut=True)
        except CutShortError:
            pass
        finally:
            self.in_step = False

    @override
    async def exchange(self, call: Call, *, syncs: bool = False) -> Reply:
        await self._get_ready(call, patient=True)
        request = call.request
        may_be_cut = request.is_query and not request.urgent
        return await self._judge(await self._send(call, syncs, may_be_cut))

    async def _send(self, call: Call, syncs: bool, may_be_cut: bool) -> _Exchange:
        now = self._loop.time()
        for recent in (self._unanswered, self._strays):
            while recent and recent[0][0] < now - _LATE_REPLY_WINDOW:
                recent.popleft()
        exchange = _Exchange(
            call, syncs, now, now + call.timeout, self._junk, may_be_cut=may_be_cut
        )
        self._rest, self._junk = b"", False
        self._exchange = exchange
        try:
            self.link.write(call.frame)
            await self._listen(exchange)
        finally:
            self._exchange = None
            self._last_request = call.frame
            if exchange.answer is None:
                self.in_step = False
                self._awaited_until = exchange.deadline
                if not self.link.is_open:
                    # Not even a frame to many goes sooner, though the port was lost.
                    self.ready_at = max(self.ready_at, now + _LEAST_WAIT)
                if not (syncs or exchange.unreadable):
                    self._unanswered.append((self._loop.time(), call))
        return exchange

    async def _get_ready(self, call: Call, *, patient: bool) -> None:
        self._codec = call.codec
        if not self.link.is_open:
            self.in_step = False
            await self.link.open()
            self.openings += not self.link.is_remote
            self.ready_at = max(self.ready_at, self._loop.time() + _BANNER_WAIT)
        while patient and self.link.is_open and self._loop.time() < self._awaited_until:
            if self._waiting_broadcasts and call.request.is_query:
                raise CutShortError
            await self._news_until(self._awaited_until)
        await self._keep_gap()
        if not self.link.is_open:
            raise DisconnectedError

    async def _listen(self, exchange: _Exchange) -> None:
        # What came may be noise or a duplicate, so the true reply gets its usual time.
        due_at = exchange.sent_at + self._round_trip + _JITTER
        while self.link.is_open:
            until = exchange.deadline
            if exchange.answer is not None:
                until = max(exchange.answered_at, due_at if exchange.familiar else 0)
                if exchange.linger:
                    until = max(exchange.answered_at + exchange.linger, due_at)
                    until = min(max(until, self.ready_at), until + _MOST_JUNK_DELAY)
                until = min(until, exchange.deadline + self._codec.settle)
            elif exchange.may_be_cut and self._waiting_broadcasts:
                cut_at = exchange.sent_at + max(_LEAST_WAIT, 2 * self._round_trip)
                if cut_at <= self._loop.time() < until:
                    raise CutShortError
                until = min(until, cut_at)
            if self._loop.time() >= until:
                return
            await self._news_until(until)

    async def _judge(self, exchange: _Exchange) -> Reply:
        if exchange.answer is None:
            if not self.link.is_open:
                raise DisconnectedError
            if exchange.unreadable:
                # The same frame for the same request will count as its reply next time.
                self._unreadable[exchange.call.frame] = hash(exchange.unreadable)
                if len(self._unreadable) > _MOST_UNREADABLE:
                    del self._unreadable[next(iter(self._unreadable))]
                raise exchange.call.unreadable(exchange.unreadable)
            if self.link.is_remote:
                # A half-open socket looks like a silent projector.
                await self.link.close()
            raise GarbledError(exchange.tail) if exchange.tail else SilenceError()
        took = exchange.answered_at - exchange.sent_at
        self._round_trip = min(took, self._codec.settle)
        cut_out_of_noise = not (
            self._codec.delimited or exchange.tail.endswith(exchange.answer)
        )
        can_check = exchange.syncs or exchange.call.request.is_query
        if cut_out_of_noise or (exchange.contested and not can_check):
            self.in_step = False
            raise GarbledError
        if exchange.syncs:
            self.in_step = True
        elif not exchange.call.is_answered_by(exchange.answer):
            raise exchange.call.unreadable(exchange.answer)
        return Reply(
            exchange.answer, exchange.doubtful, exchange.suspect, exchange.contested
        )

    async def _news_until(self, when: float) -> None:
        self._news.clear()
        with suppress(TimeoutError):
            async with asyncio.timeout_at(when):
                await self._news.wait()

    def _wake(self) -> None:
        self._news.set()

    def _received(self, data: bytes) -> None:
        now = self._loop.time()
        exchange = self._exchange
        for start in range(0, len(data), _SLICE):
            split = self._codec.split(
                self._rest + data[start : start + _SLICE],
                exchange.call.request if exchange else None,
            )
            self._rest = split.rest
            if exchange:
                exchange.doubtful |= split.junk
            else:
                self._junk |= split.junk
            for frame in split.frames:
                self._take(frame, now)
        if exchange:
            exchange.tail = (exchange.tail + data[-_TAIL:])[-_TAIL:]
        # Any byte restarts the gap, but an endless stream must not stop the line.
        latest = max(self._last_frame_at + _MOST_JUNK_DELAY, self._awaited_until)
        self.ready_at = max(self.ready_at, min(now, latest) + self._codec.gap)
        self._wake()

    def _take(self, frame: bytes, now: float) -> None:
        if fault := self._codec.fault(frame):
            self._on_fault(*fault)
            return
        repeated = frame == self._last_frame
        self._last_frame = frame
        exchange = self._exchange
        if exchange or self.in_step or self._awaited_until:
            self._last_frame_at = now
        self._awaited_until = 0.0
        if exchange and (
            exchange.call.is_answered_by(frame)
            or self._unreadable.get(exchange.call.frame) == hash(frame)
        ):
            self._answer(exchange, frame, repeated, now)
            return
        if exchange:
            self._take_unexpected(exchange, frame, repeated, now)
        if not repeated:
            self.in_step = False
            if not (exchange and exchange.unreadable):
                self._strays.append((now, frame))

    def _take_unexpected(
        self, exchange: _Exchange, frame: bytes, repeated: bool, now: float
    ) -> None:
        """If no older reply is due, this is the reply, in a form that the table lacks."""
        is_alone = not (exchange.doubtful or exchange.answer or self._unanswered)
        exchange.unreadable = frame if is_alone else None
        exchange.doubtful |= not repeated
        if exchange.call.request.timeout or not (self.in_step or is_alone):
            return
        wait = self._codec.settle
        if self.in_step and is_alone and not repeated:
            wait = max(
                self._codec.gap, exchange.sent_at + self._round_trip + _JITTER - now
            )
        exchange.deadline = min(exchange.deadline, now + wait)

    def _answer(
        self, exchange: _Exchange, frame: bytes, repeated: bool, now: float
    ) -> None:
        if exchange.answer is not None and exchange.answer != frame:
            exchange.contested = exchange.doubtful = True
            self.in_step = False
            self._strays.append((now, exchange.answer))
        exchange.answer, exchange.answered_at = frame, now
        asked = exchange.call.frame
        exchange.familiar = any(a != asked and r == frame for a, r in self._answered)
        self._answered.append((asked, frame))
        may_be_late = any(call.is_answered_by(frame) for _, call in self._unanswered)
        was_stray = any(frame == stray for _, stray in self._strays)
        may_be_duplicate = repeated and asked != self._last_request
        exchange.doubtful |= may_be_late or may_be_duplicate or was_stray
        too_soon = repeated and now < exchange.sent_at + self._round_trip / 2
        exchange.suspect = bool(self._strays) or (too_soon and not exchange.contested)
        exchange.suspect |= may_be_late and not self.in_step
        if may_be_late and (exchange.syncs or was_stray) and not exchange.contested:
            exchange.linger = self._codec.settle
        elif exchange.doubtful or too_soon or self._strays or not self._codec.delimited:
            # The gap has to pass anyway, and shows whether the true reply follows.
            exchange.linger = self._codec.gap
