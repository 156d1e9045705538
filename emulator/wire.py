"""An RS-232 line between a host and one or more projectors, with its faults."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
import math

from .lan import Entry
from .pacing import Exchange, Referee
from .projector import HISTORY, Projector, Respond

BITS_PER_BYTE = 10
DRIBBLE_PAUSE = 0.005
RECEIVE_BUFFER = 4096
#: Seconds of a host's bytes that may wait for the line. The rest overruns.
BACKLOG = 60.0


@dataclass
class _Receiver:
    """Cuts the host's bytes into requests for the projectors of one protocol."""

    projectors: list[Projector] = field(default_factory=list)
    buffer: bytearray = field(default_factory=bytearray)
    times: list[float] = field(default_factory=list)

    def requests(
        self, data: bytes, start: float, byte_time: float
    ) -> Iterator[tuple[float, bytes]]:
        """Yield each whole request with the time of its first byte."""
        self.buffer += data
        self.times += [start + n * byte_time for n in range(len(data))]
        while (frame := self.projectors[0].take_frame(self.buffer)) is not None:
            yield self.times[-len(self.buffer) - len(frame)], frame
        del self.buffer[:-RECEIVE_BUFFER]
        del self.times[: len(self.times) - len(self.buffer)]


class Wire:
    """Carries bytes at the line's speed, logs them and judges the host's pacing."""

    def __init__(self, *projectors: Projector) -> None:
        if not projectors:
            raise ValueError("A wire needs at least one projector")
        self.projectors = projectors
        #: Where the host's end of the cable goes. A port sets it.
        self.to_host: Respond = lambda data: None
        self.log: deque[Entry] = deque(maxlen=HISTORY)
        self.cut = False
        self.dribble = False
        self.duplicate_every = False
        self.latency = 0.0
        self.noise = b""
        self._referee = Referee()
        self.breaches = self._referee.breaches
        self._delays: deque[float] = deque()
        self._duplicates: deque[float] = deque()
        self._replies_to_lose = 0
        self._requests_to_lose = 0
        self._requests_end = self._replies_end = -math.inf
        self._timers: set[asyncio.TimerHandle] = set()
        self._receivers: dict[object, _Receiver] = {}
        for projector in projectors:
            protocol = type(projector).take_frame
            receiver = self._receivers.setdefault(protocol, _Receiver())
            receiver.projectors.append(projector)
            projector.transmit = partial(self._queue, projector, None, 0.0)

    def delay_next(self, seconds: float) -> None:
        """Hold the next reply back. Later ones queue behind it."""
        self._delays.append(seconds)

    def duplicate_next(self, after: float = 0.0) -> None:
        """Send the next reply again, `after` seconds after its end."""
        self._duplicates.append(after)

    def lose_next_reply(self) -> None:
        """Drop the next reply. Its request is still carried out."""
        self._replies_to_lose += 1

    def lose_next_request(self) -> None:
        """Drop the next request before any projector sees it."""
        self._requests_to_lose += 1

    def mend(self) -> None:
        """End every fault. Bytes that are under way still arrive."""
        self.cut = self.dribble = self.duplicate_every = False
        self.latency, self.noise = 0.0, b""
        self._delays.clear()
        self._duplicates.clear()
        self._replies_to_lose = self._requests_to_lose = 0

    def inject(self, data: bytes) -> None:
        """Hand bytes to the host now."""
        self._deliver(data, data, None)

    def undelivered(self) -> None:
        """Learn from the port that there was no host to take the last bytes."""
        self._referee.unheard()

    def close(self) -> None:
        """Drop the bytes under way, and cancel the projectors' timers too."""
        for timer in self._timers:
            timer.cancel()
        self._timers.clear()
        for projector in self.projectors:
            projector.close()

    def write(self, data: bytes, baudrate: int | None = None) -> None:
        """Take bytes from the host. Without a baud rate, it has the right one."""
        now = asyncio.get_running_loop().time()
        start = max(now, self._requests_end)
        if self.cut or start > now + BACKLOG:
            return
        byte_time = BITS_PER_BYTE / (baudrate or self.projectors[0].baudrate)
        self._requests_end = start + len(data) * byte_time
        self._at(
            self._requests_end, partial(self._arrive, data, start, byte_time, baudrate)
        )

    def _arrive(
        self, data: bytes, start: float, byte_time: float, baudrate: int | None
    ) -> None:
        if self.cut:
            return
        understood = False
        for receiver in self._receivers.values():
            if tuned := [
                p for p in receiver.projectors if baudrate in (None, p.baudrate)
            ]:
                understood = True
                for time, frame in receiver.requests(data, start, byte_time):
                    self._request(tuned, time, frame)
        if not understood:
            self.log.append((start, "request", data))

    def _request(self, chain: list[Projector], time: float, frame: bytes) -> None:
        self.log.append((time, "request", frame))
        addressed = [projector for projector in chain if projector.is_addressed(frame)]
        judges = addressed or chain
        time_out = max(judge.time_out(frame) for judge in judges)
        exchange = self._referee.request(
            frame, time, judges[0].gap, time_out, for_many=len(addressed) > 1
        )
        if self._requests_to_lose:
            self._requests_to_lose -= 1
            return
        for projector in addressed:
            if fault := projector.breach(frame, time):
                self._referee.report(frame, fault)
            preparing = projector.preparing
            projector.receive(frame, partial(self._reply, projector, exchange))
            if not time_out and projector.preparing > preparing:
                exchange.deadline = projector.now() + projector.reply_delay

    def _reply(self, projector: Projector, exchange: Exchange, data: bytes) -> None:
        if self._replies_to_lose:
            self._replies_to_lose -= 1
            return
        delay = self.latency + (self._delays.popleft() if self._delays else 0.0)
        self._queue(projector, exchange, delay, data, self.noise)
        if self._duplicates or self.duplicate_every:
            after = self._duplicates.popleft() if self._duplicates else 0.0
            again = partial(self._queue, projector, None, 0.0, data)
            self._at(self._replies_end + after, again)

    def _queue(
        self,
        projector: Projector,
        exchange: Exchange | None,
        delay: float,
        data: bytes,
        noise: bytes = b"",
    ) -> None:
        if self.cut or not data:
            return
        stream = noise + data
        byte_time = BITS_PER_BYTE / projector.baudrate
        time = max(projector.now() + delay, self._replies_end)
        if self.dribble:
            byte_time = max(byte_time, DRIBBLE_PAUSE)
            for byte in stream[:-1]:
                time += byte_time
                self._at(time, partial(self._pass, bytes([byte])))
            stream = stream[-1:]
        self._replies_end = time + len(stream) * byte_time
        self._at(self._replies_end, partial(self._deliver, stream, data, exchange))

    def _deliver(self, last: bytes, reply: bytes, exchange: Exchange | None) -> None:
        if not self.cut:
            now = asyncio.get_running_loop().time()
            self.log.append((now, "reply", reply))
            self._referee.heard(now, exchange)
            self.to_host(last)

    def _pass(self, data: bytes) -> None:
        if not self.cut:
            self.to_host(data)

    def _at(self, time: float, callback: Callable[[], None]) -> None:
        def fire() -> None:
            self._timers.discard(timer)
            callback()

        timer = asyncio.get_running_loop().call_at(time, fire)
        self._timers.add(timer)
