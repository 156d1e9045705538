"""Finds each request's reply on a serial line, whose replies do not say what they answer."""

import asyncio
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import override

from ..errors import DisconnectedError, GarbledError, SilenceError
from ..table import Codec
from .link import Link, SerialSettings
from .transport import Call, Reply, Transport

# Seconds for which a reply that missed its time-out is still reckoned with.
_LATE_REPLY_WINDOW = 30.0
# Seconds by which stray bytes can put a request off, or draw an exchange out.
_MOST_JUNK_DELAY = 1.0
# Seconds for a bridge's banner to pass.
_BANNER_WAIT = 0.2
# Seconds by which a reply may take longer than the one before it.
_JITTER = 0.04
_SLICE = 512
_TAIL = 80


@dataclass(slots=True)
class _Exchange:
    """What has been heard since a request went out."""

    call: Call
    marker: bool
    sent_at: float
    deadline: float
    doubtful: bool
    answer: bytes | None = None
    answered_at: float = 0.0
    linger: float = 0.0
    contested: bool = False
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
    async def announce(self, call: Call) -> None:
        await self._get_ready(call)
        self.link.write(call.frame)

    @override
    async def exchange(self, call: Call, *, marker: bool = False) -> Reply:
        await self._get_ready(call)
        now = self._loop.time()
        while self._unanswered and self._unanswered[0][0] < now - _LATE_REPLY_WINDOW:
            self._unanswered.popleft()
        exchange = _Exchange(call, marker, now, now + call.timeout, self._junk)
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
                if not marker:
                    self._unanswered.append((self._loop.time(), call))
        return await self._judge(exchange)

    async def _get_ready(self, call: Call) -> None:
        self._codec = call.codec
        if not self.link.is_open:
            self.in_step = False
            await self.link.open()
            self.ready_at = max(self.ready_at, self._loop.time() + _BANNER_WAIT)
        while self.link.is_open and self._loop.time() < self._awaited_until:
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
                until = exchange.answered_at
                if exchange.linger:
                    until = max(until + exchange.linger, due_at)
                    until = min(max(until, self.ready_at), until + _MOST_JUNK_DELAY)
                until = min(until, exchange.deadline + self._codec.settle)
            if self._loop.time() >= until:
                return
            await self._news_until(until)

    async def _judge(self, exchange: _Exchange) -> Reply:
        if exchange.answer is None:
            if not self.link.is_open:
                raise DisconnectedError
            if self.link.is_remote:
                # A half-open socket looks like a silent projector.
                await self.link.close()
            raise GarbledError(exchange.tail) if exchange.tail else SilenceError()
        took = exchange.answered_at - exchange.sent_at
        self._round_trip = min(took, self._codec.settle)
        cut_out_of_noise = not (
            self._codec.delimited or exchange.tail.endswith(exchange.answer)
        )
        can_check = exchange.marker or exchange.call.request.is_query
        if cut_out_of_noise or (exchange.contested and not can_check):
            self.in_step = False
            raise GarbledError
        if exchange.marker:
            self.in_step = True
        return Reply(exchange.answer, exchange.doubtful)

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
        gap_end = min(now, self._last_frame_at + _MOST_JUNK_DELAY) + self._codec.gap
        self.ready_at = max(self.ready_at, gap_end)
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
        if exchange and exchange.call.is_answered_by(frame):
            self._answer(exchange, frame, repeated, now)
        elif not repeated:
            if exchange:
                exchange.doubtful = True
                if self.in_step and not exchange.call.request.timeout:
                    # Most likely the reply, in a form that the manual does not give.
                    exchange.deadline = min(exchange.deadline, now + self._codec.settle)
            self.in_step = False

    def _answer(
        self, exchange: _Exchange, frame: bytes, repeated: bool, now: float
    ) -> None:
        if exchange.answer not in (None, frame):
            exchange.contested = exchange.doubtful = True
            self.in_step = False
        exchange.answer, exchange.answered_at = frame, now
        may_be_late = any(call.is_answered_by(frame) for _, call in self._unanswered)
        may_be_duplicate = repeated and exchange.call.frame != self._last_request
        exchange.doubtful |= may_be_late or may_be_duplicate
        too_soon = repeated and now < exchange.sent_at + self._round_trip / 2
        if exchange.marker and may_be_late and not exchange.contested:
            exchange.linger = self._codec.settle
        elif exchange.doubtful or too_soon or not self._codec.delimited:
            # The gap has to pass anyway, and shows whether the true reply follows.
            exchange.linger = self._codec.gap
