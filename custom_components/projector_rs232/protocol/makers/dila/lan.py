"""The D-ILA's LAN port: a greeting and a log-in, and then the serial frames."""

import hashlib
import re
from typing import override

from ...errors import GarbledError, LoginError, PortError
from ...table import Connection, Lan, Login, Request
from .codec import DilaCodec, data_in

_CODEC = DilaCodec()
_WORD_LENGTH = 5
_READY, _BUSY = b"PJ_OK", b"PJ_NG"
_REQUEST, _ADMITTED, _REJECTED = b"PJREQ", b"PJACK", b"PJNAK"
_PLAIN_LENGTH = 16
_SALT = b"JVCKWPJ"
_HASH = re.compile(r"[0-9a-f]{64}")


def _log_ins(password: str) -> list[bytes]:
    """Return each form that the log-in may need, since the model is unknown before it."""
    if not password:
        return [_REQUEST]
    if _HASH.fullmatch(pasted := password.strip().lower()):
        secrets = [pasted.encode()]
    else:
        plain = password.encode()
        secrets = [hashlib.sha256(plain + _SALT).hexdigest().encode()]
        if len(plain) <= _PLAIN_LENGTH:
            secrets.insert(0, plain.ljust(_PLAIN_LENGTH, b"\0"))
    # A model that has no password may turn down a log-in with one.
    return [*(_REQUEST + b"_" + secret for secret in secrets), _REQUEST]


class DilaLan(Lan):
    """It takes one client at a time, and is reported to lock up under polling."""

    default_port = 20554
    keep_open = 0.5
    pause = 0.75
    poll_spacing = 3.1

    @override
    async def exchange(
        self, connection: Connection, login: Login, request: Request
    ) -> bytes:
        if connection.is_new:
            await _log_in(connection, login)
        connection.writer.write(_CODEC.frame(request, None))
        rest = b""
        while True:
            line = await connection.reader.readuntil(b"\n")
            split = _CODEC.split(rest + line, request)
            if split.junk:
                raise GarbledError
            for frame in split.frames:
                if data_in(frame, request) is not None:
                    return frame
            rest = split.rest


async def _log_in(connection: Connection, login: Login) -> None:
    """Try each form once at most, beginning with the one that was last admitted."""
    forms = _log_ins(login.password)
    for attempt in range(len(forms)):
        if attempt:
            # The socket is reported to be dead after a rejection.
            await connection.reconnect()
        if await _is_admitted(connection, login, forms[login.form % len(forms)]):
            return
        login.form = (login.form + 1) % len(forms)
    raise LoginError("wrong_password" if login.password else "password_needed")


async def _is_admitted(connection: Connection, login: Login, form: bytes) -> bool:
    greeting = await connection.reader.readexactly(_WORD_LENGTH)
    if greeting == _BUSY:
        raise PortError("port_in_use", port=f"{login.host}:{login.port}")
    if greeting != _READY:
        raise PortError("other_protocol", port=f"{login.host}:{login.port}")
    connection.writer.write(form)
    verdict = await connection.reader.readexactly(_WORD_LENGTH)
    if verdict not in (_ADMITTED, _REJECTED):
        # What came is left out, as an echo would hold the password.
        raise GarbledError
    return verdict == _ADMITTED
