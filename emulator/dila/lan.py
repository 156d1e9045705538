"""A D-ILA's LAN port, TCP 20554."""

import asyncio
from collections import deque
from dataclasses import dataclass
from hashlib import sha256
from typing import Literal, override

from ..lan import LanPort
from ..pacing import TOLERANCE
from ..projector import HISTORY, Projector
from .frames import Framer

IDLE_LIMIT = 5.0
SALT = "JVCKWPJ"
CHUNK = 4096


@dataclass
class Session:
    """A connection that was greeted with `PJ_OK`. It is open while `closed` is None."""

    opened: float
    closed: float | None = None
    requests: int = 0


class DilaLan(LanPort):
    """The port has room for one client. Without a `password` it is open.

    Sources disagree on whether a client may try again after `PJNAK`: `second_try`
    allows it. With `ignores_password`, an open port lets in a client that sends one.
    """

    def __init__(
        self,
        projector: Projector,
        *,
        port: int = 0,
        password: str | None = None,
        login: Literal["plain", "hashed"] | None = None,
        second_try: bool = False,
        ignores_password: bool = False,
    ) -> None:
        if password is not None and login not in ("plain", "hashed"):
            raise ValueError("A D-ILA before the NZ7 has no password")
        if password == "":
            raise ValueError("A D-ILA's password cannot be blank")
        super().__init__(projector, port)
        self.password = password
        self.login = login
        self.second_try = second_try
        self.ignores_password = ignores_password
        #: Set it to play another program that holds the port.
        self.busy = False
        self.sessions: deque[Session] = deque(maxlen=HISTORY)
        #: How many connections got `PJ_NG`.
        self.turned_away = 0

    @property
    def requests(self) -> int:
        """The number of requests in all sessions."""
        return sum(session.requests for session in self.sessions)

    @property
    def seconds_held(self) -> float:
        """For how long, in all, no other client could have connected."""
        now = self.projector.now()
        return sum((s.closed or now) - s.opened for s in self.sessions)

    @override
    async def converse(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        if self.busy or (self.sessions and self.sessions[-1].closed is None):
            self.turned_away += 1
            writer.write(b"PJ_NG")
            return
        session = Session(self.projector.now())
        self.sessions.append(session)
        try:
            writer.write(b"PJ_OK")
            if await self._log_in(reader, writer):
                await self._exchange(reader, writer, session)
        finally:
            session.closed = self.projector.now()

    async def _log_in(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> bool:
        for _ in range(2 if self.second_try else 1):
            # The request has no terminator, so it must come in one piece.
            async with asyncio.timeout(IDLE_LIMIT):
                request = await reader.read(CHUNK)
            if not request.startswith(b"PJREQ"):
                return False
            if self._admits(request.removeprefix(b"PJREQ")):
                writer.write(b"PJACK")
                return True
            self.failed_logins += 1
            writer.write(b"PJNAK")
        return False

    def _admits(self, secret: bytes) -> bool:
        if self.password is None:
            return not secret or self.ignores_password
        if self.login == "hashed":
            digest = sha256((self.password + SALT).encode()).hexdigest()
            return secret == f"_{digest}".encode()
        plain = self.password.encode()
        return secret in (b"_" + plain.ljust(width, b"\0") for width in (0, 10, 16))

    async def _exchange(
        self,
        reader: asyncio.StreamReader,
        writer: asyncio.StreamWriter,
        session: Session,
    ) -> None:
        projector = self.projector
        framer, buffer = Framer(), bytearray()
        active_at = projector.now()

        def respond(reply: bytes) -> None:
            nonlocal active_at
            active_at = projector.now()
            self.send_reply(writer, reply)

        # The client is not idle while it waits for a slow command's ACK.
        while True:
            left = active_at + IDLE_LIMIT - projector.now()
            if left < TOLERANCE and not projector.preparing:
                return
            try:
                async with asyncio.timeout(left if left >= TOLERANCE else IDLE_LIMIT):
                    data = await reader.read(CHUNK)
            except TimeoutError:
                continue
            if not data or not projector.mains:
                return
            active_at = projector.now()
            buffer += data
            while frame := framer.take(buffer, active_at):
                session.requests += 1
                self.note_request(frame)
                if projector.preparing and len(self.breaches) < HISTORY:
                    self.breaches.append(f"{frame!r} came before the last reply")
                projector.receive(frame, respond)
