"""What the makers' LAN servers share."""

import asyncio
from collections import deque
from typing import Literal

from .listener import Listener
from .pacing import TOLERANCE
from .projector import HISTORY, Projector

type Entry = tuple[float, Literal["request", "reply"], bytes]


class LanPort(Listener):
    """A projector's own network port. A maker's subclass implements `converse`."""

    def __init__(self, projector: Projector, port: int = 0) -> None:
        super().__init__(port)
        self.projector = projector
        self.log: deque[Entry] = deque(maxlen=HISTORY)
        self.breaches: list[str] = []
        self.failed_logins = 0
        self._replied_at = float("-inf")

    def note_request(self, data: bytes) -> None:
        """Log a request, and a breach if it follows a reply too closely."""
        now = self.projector.now()
        self.log.append((now, "request", data))
        pause = now - self._replied_at
        if pause < self.projector.gap - TOLERANCE and len(self.breaches) < HISTORY:
            self.breaches.append(f"{data!r} came {pause:.3f} s after a reply")

    def send_reply(self, writer: asyncio.StreamWriter, data: bytes) -> None:
        """Send and log a reply."""
        if not writer.is_closing():
            self._replied_at = self.projector.now()
            self.log.append((self._replied_at, "reply", data))
            writer.write(data)

    async def ask(self, frame: bytes) -> bytes | None:
        """Put a serial request to the projector. Return its reply, or None for silence."""
        replies: asyncio.Queue[bytes] = asyncio.Queue()
        before = self.projector.preparing
        self.projector.receive(frame, replies.put_nowait)
        if self.projector.preparing == before:
            return None
        while self.projector.preparing and replies.empty():
            try:
                async with asyncio.timeout(1):
                    return await replies.get()
            except TimeoutError:
                continue  # Slow, or lost with the mains: `preparing` tells which.
        return None if replies.empty() else replies.get_nowait()

    def _accept(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        if self.projector.mains:
            super()._accept(reader, writer)
        else:
            writer.close()
