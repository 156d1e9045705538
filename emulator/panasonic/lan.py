"""The NTCONTROL command port."""

import asyncio
import hashlib
import math
import re
import secrets
from typing import Literal, override

from ..lan import LanPort
from ..mishaps import Busy
from ..pacing import TOLERANCE
from .engine import BAD_PARAMETER, ETX, LONGEST_FRAME, NOT_NOW, STX, FromLan, Panasonic

SECONDS_PER_BYTE = 10 / 9600
WRONG_PASSWORDS_ALLOWED = 3
LOCK_OUT = 180

_CHALLENGE = re.compile(r"NTCONTROL [12] (\w{8})")
_REQUEST = re.compile(rb"(?:(00)|(20)ADZZ;)([ -~]*)")


class NtControl(LanPort):
    """The port carries no binary commands, and asks for no gap between requests.

    Without a `password` it is open. `greeting` replaces the first line, to pin the
    random number or to play another protocol. With `prefixed_errors` the errors to a
    `00` request start with `00` too. With a `busy_gap`, a request that comes sooner
    than that after a reply gets ERR3 and is not carried out. `unknown_error` is the
    answer to a command that the model lacks.
    """

    projector: Panasonic

    def __init__(
        self,
        projector: Panasonic,
        *,
        port: int = 0,
        username: str | None = None,
        password: str | None = None,
        digest: Literal["md5", "sha256"] = "md5",
        closes_after_reply: bool = True,
        greeting: str | bytes | None = None,
        prefixed_errors: bool = False,
        busy_gap: float = 0.0,
        clients: int = 1,
        unknown_error: str = "ERR1",
    ) -> None:
        super().__init__(projector, port)
        self.username = "admin1" if username is None else username
        self.password = password
        self.digest = digest
        self.closes_after_reply = closes_after_reply
        self.greeting = greeting.decode() if isinstance(greeting, bytes) else greeting
        self.prefixed_errors = prefixed_errors
        self.busy_gap = busy_gap
        self.busy_replies = 0
        self.unknown_error = unknown_error
        self._room = clients
        self._wrong_in_a_row = 0
        self._locked_until = -math.inf

    def lock_out(self, seconds: float = LOCK_OUT) -> None:
        """Refuse every client for a while, as after another tool's wrong passwords."""
        self._wrong_in_a_row = 0
        self._locked_until = self.projector.now() + seconds

    @override
    def note_request(self, data: bytes) -> None:
        self.log.append((self.projector.now(), "request", data))

    @override
    async def converse(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        if not self._room or not self._is_powered():
            return
        self._room -= 1
        try:
            token = self._greet(writer)
            while True:
                line = await reader.readuntil(b"\r")
                if not self._is_powered():
                    return
                self.note_request(line)
                if denial := self._log_in(line, token):
                    await asyncio.sleep(self.projector.reply_delay)
                    self.send_reply(writer, denial + b"\r")
                    return
                reply = await self._answer(line[len(token) : -1])
                if not self.projector.mains:
                    return
                self.send_reply(writer, reply + b"\r")
                if self.closes_after_reply:
                    return
        finally:
            self._room += 1

    def _is_powered(self) -> bool:
        return self.projector.mains and not self.projector.in_eco_standby

    def _greet(self, writer: asyncio.StreamWriter) -> bytes:
        """Send the greeting, and return the digest that must start each request."""
        mode = {"md5": 1, "sha256": 2}[self.digest]
        own = "0" if self.password is None else f"{mode} {secrets.token_hex(4)}"
        greeting = (self.greeting or f"NTCONTROL {own}").removesuffix("\r")
        writer.write(f"{greeting}\r".encode())
        if self.password is None:
            return b""
        challenge = _CHALLENGE.match(greeting)
        secret = f"{self.username}:{self.password}:{challenge[1] if challenge else ''}"
        return hashlib.new(self.digest, secret.encode()).hexdigest().encode()

    def _log_in(self, line: bytes, token: bytes) -> bytes | None:
        """Return the error for a request that is not let in."""
        now = self.projector.now()
        right = line.lower().startswith(token)
        self.failed_logins += not right
        if now < self._locked_until:
            return b"ERRA %d" % math.ceil(self._locked_until - now)
        self._wrong_in_a_row = 0 if right else self._wrong_in_a_row + 1
        if self._wrong_in_a_row == WRONG_PASSWORDS_ALLOWED:
            self.lock_out()
        return None if right else b"ERRA"

    async def _answer(self, request: bytes) -> bytes:
        if self.projector.now() - self._replied_at < self.busy_gap - TOLERANCE:
            self.busy_replies += 1
            await asyncio.sleep(self.projector.reply_delay)
            return self._error(b"ERR3")
        found = _REQUEST.fullmatch(request)
        if found is None or not 3 <= len(found[3]) < LONGEST_FRAME:
            await asyncio.sleep(self.projector.reply_delay)
            return self._error(b"ERR5" if found else b"ERR1")
        header, command = found[1] or found[2], found[3]
        frame = FromLan(STX + self.projector.lan_address + command + ETX)
        await asyncio.sleep(len(frame) * SECONDS_PER_BYTE)
        reply = await self.ask(frame)
        if reply is None:
            await asyncio.sleep(self.projector.reply_delay)
            return self._error(b"ERR4")
        await asyncio.sleep(len(reply) * SECONDS_PER_BYTE)
        if isinstance(reply, Busy):
            return self._error(b"ERR3")
        if not reply.startswith(STX):
            return reply.removesuffix(b"\r")  # A test's own line, from `answer_next`.
        text = reply[1:-1].decode("latin-1")
        if header == b"20" or text not in (NOT_NOW, BAD_PARAMETER):
            return header + reply[1:-1]
        if text == BAD_PARAMETER:
            return self._error(b"ERR2")
        if self.projector.find(command.decode()) is None:
            return self._error(self.unknown_error.encode())
        busy = self.projector.phase in ("warming", "cooling")
        return self._error(b"ERR3" if busy else NOT_NOW.encode())

    def _error(self, code: bytes) -> bytes:
        return b"00" + code if self.prefixed_errors else code
