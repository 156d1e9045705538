"""NTCONTROL, which carries Panasonic's text commands over the LAN port."""

import asyncio
import hashlib
import re
from typing import override

from ...errors import (
    GarbledError,
    LockedOutError,
    LoginError,
    PortError,
    Refusal,
    RefusedError,
)
from ...table import Connection, Lan, Login, Request
from .codec import ETX, STX

_END = b"\r"
_PREFIX = b"00"
_FACTORY_USER = "admin1"
_GREETING = re.compile(rb"NTCONTROL (?:0 ?|([12]) ([0-9A-Fa-f]{8}))")
_DIGESTS = {b"1": "md5", b"2": "sha256"}
_LOGIN_ERROR = re.compile(rb"(?:00)?ERRA(?: +(\d{1,9}))? *")
_BUSY = b"ERR3"
_REFUSALS = {
    b"ERR1": Refusal.UNSUPPORTED,
    b"ERR2": Refusal.BAD_VALUE,
    _BUSY: Refusal.NOT_NOW,
    b"ERR4": Refusal.NOT_NOW,
    b"ERR5": Refusal.NOT_UNDERSTOOD,
    b"ER401": Refusal.NOT_NOW,
    b"ER402": Refusal.BAD_VALUE,
}


async def _read_line(reader: asyncio.StreamReader) -> bytes:
    """Return the next line, or raise the error that it reports."""
    line = (await reader.readuntil(_END)).removesuffix(_END)
    if match := _LOGIN_ERROR.fullmatch(line):
        if match[1]:
            raise LockedOutError(int(match[1]))
        raise LoginError("wrong_password")
    if (code := line.removeprefix(_PREFIX).strip().upper()) in _REFUSALS:
        raise RefusedError(_REFUSALS[code], code.decode(), busy=code == _BUSY)
    return line


def _proof(greeting: bytes, login: Login) -> bytes:
    """Return what must precede the command: a digest, or nothing on an open port."""
    if (match := _GREETING.fullmatch(greeting)) is None:
        raise PortError("other_protocol")
    method, challenge = match.groups()
    if method is None:
        return b""
    # An empty password would count towards a lock-out.
    if not login.password:
        raise LoginError("password_needed")
    account = f"{login.username.strip() or _FACTORY_USER}:{login.password}:"
    digest = hashlib.new(_DIGESTS[method], account.encode() + challenge)
    return digest.hexdigest().encode()


class NtControl(Lan):
    """One command for each connection, which suits old and new models alike."""

    default_port = 1024
    has_web_page = True
    needs_gap = False

    @override
    async def exchange(
        self, connection: Connection, login: Login, request: Request
    ) -> bytes:
        reader, writer = connection.reader, connection.writer
        proof = _proof(await _read_line(reader), login)
        writer.write(proof + _PREFIX + request.body + _END)
        await writer.drain()
        reply = await _read_line(reader)
        if not reply.startswith(_PREFIX):
            raise GarbledError
        return STX + reply.removeprefix(_PREFIX) + ETX
