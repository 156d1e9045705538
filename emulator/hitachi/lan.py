"""The LAN ports of later Hitachi models: TCP 23 (plain) and TCP 9715 (wrapped)."""

import asyncio
from hashlib import md5
import secrets
from typing import override

from ..lan import LanPort
from ..projector import Projector
from . import frames

WRAPPER = b"\x02\x0d"
IDLE_LIMIT = 30.0


class HitachiLan(LanPort):
    """A password of None turns authentication off; an empty one is the factory's."""

    def __init__(
        self,
        projector: Projector,
        port: int,
        password: str | None,
        *,
        framing: str = "plain",
        check_sum: bool = False,
    ) -> None:
        if framing not in ("plain", "wrapped"):
            raise ValueError("The framing is plain or wrapped")
        super().__init__(projector, port)
        self.password = password
        self.framing = framing
        #: Off by default, since a client that is in use sends wrong checksums.
        self.check_sum = check_sum
        self.busy = False
        #: The 8 characters to authenticate with, or None for random ones.
        self.challenge: str | None = None
        self._challenge_delay = self._last_byte_delay = 0.0

    def delay_next_challenge(self, seconds: float) -> None:
        """Hold back the challenge of the next connection."""
        self._challenge_delay = seconds

    def delay_next_last_byte(self, seconds: float) -> None:
        """Hold back the last byte of the next reply."""
        self._last_byte_delay = seconds

    @override
    async def converse(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        digest = b""
        if self.password is not None:
            challenge = self.challenge or secrets.token_hex(4)
            digest = md5((challenge + self.password).encode()).hexdigest().encode()
            delay, self._challenge_delay = self._challenge_delay, 0.0
            if delay:
                await asyncio.sleep(delay)
            writer.write(challenge.encode())
        admitted = not digest
        wrapper = WRAPPER if self.framing == "wrapped" else b""
        while True:
            async with asyncio.timeout(IDLE_LIMIT):
                lead = (await reader.readuntil(frames.HEADER))[: -len(frames.HEADER)]
                body = await reader.readexactly(frames.LENGTH - len(frames.HEADER))
                trailer = await reader.readexactly(2 if wrapper else 0)
            if not self.projector.mains:
                return
            frame = frames.HEADER + body
            self.note_request(lead + frame + trailer)
            offered = lead.removesuffix(wrapper)
            admitted = offered == digest or (admitted and not offered)
            if digest and not admitted:
                self.failed_logins += 1
                reply = await self._refuse(frames.WRONG_PASSWORD)
            elif (
                not admitted
                or not lead.endswith(wrapper)
                or self._bad_sum(frame, trailer)
            ):
                reply = await self._refuse(frames.NOT_UNDERSTOOD)
            elif self.busy:
                reply = await self._refuse(frames.BUSY)
            else:
                reply = await self.ask(frame) or b""
            if reply:
                await self._reply(writer, reply + trailer[1:])

    async def _reply(self, writer: asyncio.StreamWriter, reply: bytes) -> None:
        delay, self._last_byte_delay = self._last_byte_delay, 0.0
        if delay:
            writer.write(reply[:-1])
            await asyncio.sleep(delay)
            reply = reply[-1:]
        self.send_reply(writer, reply)

    def _bad_sum(self, frame: bytes, trailer: bytes) -> bool:
        return bool(
            self.check_sum and trailer and sum(WRAPPER + frame + trailer[:1]) & 0xFF
        )

    async def _refuse(self, reply: bytes) -> bytes:
        await asyncio.sleep(self.projector.reply_delay)
        return reply
