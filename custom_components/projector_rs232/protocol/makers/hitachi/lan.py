"""Hitachi's LAN ports: 23 takes the serial frames as they are, and 9715 wraps them."""

import asyncio
from contextlib import suppress
import hashlib
import re
from typing import override

from ...errors import GarbledError, LoginError, PortError
from ...table import Connection, Lan, Login, Request
from .codec import ACK, DATA, NAK, REPLY_LENGTHS, HitachiCodec
from .status import POWER_QUERY

_CODEC = HitachiCodec()
_WRAPPED_BY_PORT = {23: False, 9715: True}
_WRAPPER = b"\x02\x0d"
# Any byte will do that starts no reply, since a connection carries one request.
_CONNECTION_ID = b"\x01"
_WRONG_PASSWORD = b"\x1f\x04\x00"
_CHALLENGE = re.compile(rb"[0-9a-z]{8}|[0-9A-F]{8}")
_CHALLENGE_LENGTH = 8
# Seconds. Each wait that an exchange can meet has to fit into its one time-out.
_CHALLENGE_WAIT = 0.8
_KNOWN_CHALLENGE_WAIT = 2.0
_FRAMING_WAIT = 1.0
_ID_WAIT = 0.3
# The framing is then tested again. A warm-up's silence is over sooner.
_MOST_UNANSWERED = 20


def _admitted(reply: bytes) -> bytes:
    if reply == _WRONG_PASSWORD:
        raise LoginError("wrong_password")
    return reply


class HitachiLan(Lan):
    """Either port, with or without authentication."""

    default_port = 23
    other_ports = (9715,)
    has_web_page = True
    pause = _CODEC.gap

    @override
    async def exchange(
        self, connection: Connection, login: Login, request: Request
    ) -> bytes:
        visit = _Visit(connection, login)
        if login.wrapped is None or login.unanswered >= _MOST_UNANSWERED:
            login.unanswered = 0
            login.wrapped = await visit.find_framing()
        login.unanswered += 1
        reply = await visit.ask(request, login.wrapped)
        if reply.startswith((ACK, DATA)):
            login.unanswered = 0
        return reply


class _Visit:
    """One exchange. Each try that it needs to learn about the port takes a connection."""

    def __init__(self, connection: Connection, login: Login) -> None:
        self._connection = connection
        self._login = login
        self._used = False

    async def find_framing(self) -> bool:
        """Return whether the port wraps its frames; a forwarded port's number does not say."""
        if self._login.port in _WRAPPED_BY_PORT:
            return _WRAPPED_BY_PORT[self._login.port]
        # Plain goes first, as a plain port may take the wrapper for a bad digest.
        with suppress(TimeoutError, EOFError, ConnectionError):
            if _admitted(await self._send(POWER_QUERY, False, _FRAMING_WAIT)) != NAK:
                return False
        reply = await self._send(POWER_QUERY, True)
        # If it has understood the wrapper, its last byte is worth waiting for.
        patience = _ID_WAIT if reply in (NAK, _WRONG_PASSWORD) else None
        with suppress(TimeoutError, ConnectionError):
            async with asyncio.timeout(patience):
                if await self._connection.reader.read(1) == _CONNECTION_ID:
                    _admitted(reply)
                    return True
        if patience is None:
            raise GarbledError(reply)
        return False

    async def ask(self, request: Request, wrapped: bool) -> bytes:
        """Return the reply as its serial frame."""
        reply = _admitted(await self._send(request, wrapped))
        if wrapped and await self._connection.reader.readexactly(1) != _CONNECTION_ID:
            raise GarbledError
        return reply

    async def _send(
        self, request: Request, wrapped: bool, patience: float | None = None
    ) -> bytes:
        """Return the reply without its ID. patience is for the reply's first byte."""
        start = await self._begin(request, wrapped, patience)
        rest = await self._connection.reader.readexactly(REPLY_LENGTHS[start] - 1)
        return start + rest

    async def _begin(
        self, request: Request, wrapped: bool, patience: float | None
    ) -> bytes:
        """Log in and send. Return the first byte of the reply."""
        frame = _CODEC.frame(request, None)
        if wrapped:
            frame = _WRAPPER + frame
            frame += bytes([-sum(frame) & 0xFF]) + _CONNECTION_ID
        digest = await self._connect_for_digest()
        self._connection.writer.write(digest + frame)
        async with asyncio.timeout(patience):
            start = await self._connection.reader.readexactly(1)
        if not digest and start not in REPLY_LENGTHS:
            # Authentication is on after all, so the request was not carried out.
            await self._answer_challenge(start)
            return await self._begin(request, wrapped, patience)
        if start not in REPLY_LENGTHS:
            raise GarbledError
        return start

    async def _connect_for_digest(self) -> bytes:
        """Connect, and return what goes before the request.

        Sending too soon would count as a failed log-in. So only two connections in a
        row without a challenge show that authentication is off.
        """
        if self._login.challenged is False:
            await self._connect()
            return b""
        first_wait = (
            _KNOWN_CHALLENGE_WAIT if self._login.challenged else _CHALLENGE_WAIT
        )
        for wait in (first_wait, _CHALLENGE_WAIT):
            await self._connect()
            with suppress(TimeoutError):
                async with asyncio.timeout(wait):
                    return await self._answer_challenge()
        self._login.challenged = False
        return b""

    async def _connect(self) -> None:
        if self._used:
            await self._connection.reconnect()
        self._used = True

    async def _answer_challenge(self, start: bytes = b"") -> bytes:
        """Read the projector's random characters, and return the digest for them."""
        rest = await self._connection.reader.readexactly(_CHALLENGE_LENGTH - len(start))
        if not _CHALLENGE.fullmatch(start + rest):
            raise PortError("other_protocol")
        self._login.challenged = True
        secret = start + rest + self._login.password.encode()
        return hashlib.md5(secret, usedforsecurity=False).hexdigest().encode()
