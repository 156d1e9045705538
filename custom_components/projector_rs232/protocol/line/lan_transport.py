"""Carries exchanges over a projector's LAN port."""

import asyncio
from contextlib import suppress
import math
from typing import override

from ..errors import (
    DisconnectedError,
    GarbledError,
    LockedOutError,
    LoginError,
    RefusedError,
    SilenceError,
)
from ..table import Lan, Login
from .link import OPEN_TIMEOUT, port_error
from .transport import Call, Reply, Transport

_MAX_LINE = 4096
# Seconds for which the gap is kept after a sign that the port cannot do without it.
_CAREFUL_FOR = 600.0
_PASSWORD_RETEST = 300.0


class _Connection:
    """The one connection that a port has from us, if any."""

    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter

    def __init__(self, login: Login, pause: float) -> None:
        self.is_new = True
        self._is_open = False
        self._login = login
        self._pause = pause
        self._free_at = 0.0
        self._now = asyncio.get_running_loop().time

    @property
    def is_usable(self) -> bool:
        return self._is_open and not (self.reader.at_eof() or self.reader.exception())

    async def reconnect(self) -> None:
        await self.close()
        await asyncio.sleep(self._free_at - self._now())
        host, port = self._login.host, self._login.port
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                self.reader, self.writer = await asyncio.open_connection(
                    host, port, limit=_MAX_LINE
                )
        except (OSError, ValueError) as error:
            raise port_error(error, f"{host}:{port}") from None
        self._is_open = self.is_new = True

    def hang_up(self) -> None:
        if self._is_open:
            self._is_open = False
            self._free_at = self._now() + self._pause
            self.writer.close()

    async def close(self) -> None:
        if self._is_open:
            self.hang_up()
            with suppress(OSError):
                await self.writer.wait_closed()


class LanTransport(Transport):
    """Leaves the port free for other tools between exchanges, or bursts of them.

    A failed exchange ends its connection, so a late reply can never be heard.
    """

    def __init__(self, lan: Lan, login: Login) -> None:
        # The user name and the password that were let in last, and not refused since.
        self.proven_account: tuple[str, str] | None = None
        self._lan = lan
        self._login = login
        self._loop = asyncio.get_running_loop()
        self._connection = _Connection(login, lan.pause)
        self._idle: asyncio.TimerHandle | None = None
        self._rejection: LoginError | None = None
        self._account = login.username, login.password
        self._careful_until = math.inf if lan.needs_gap else 0.0

    @override
    async def close(self) -> None:
        if self._idle:
            self._idle.cancel()
        await self._connection.close()

    @override
    async def exchange(self, call: Call, *, syncs: bool = False) -> Reply:
        if self._rejection:
            # A few more tries would lock the projector's port for everybody.
            raise LoginError(self._rejection.key, **self._rejection.details)
        await self._keep_gap()
        if self._idle:
            self._idle.cancel()
        if not self._connection.is_usable:
            await self._connection.reconnect()
        frame = None
        try:
            frame = await self._talk(call)
        except (RefusedError, SilenceError) as error:
            if not isinstance(error, RefusedError) or error.busy:
                careful_until = self._loop.time() + _CAREFUL_FOR
                self._careful_until = max(self._careful_until, careful_until)
            raise
        finally:
            if self._loop.time() < self._careful_until:
                self.ready_at = max(self.ready_at, self._loop.time() + call.codec.gap)
            if frame and self._lan.keep_open:
                self._connection.is_new = False
                self._idle = self._loop.call_later(self._lan.keep_open, self._hang_up)
            else:
                await self._connection.close()
        self.proven_account = self._account
        if not call.is_answered_by(frame):
            raise call.unreadable(frame)
        return Reply(frame)

    def _hang_up(self) -> None:
        if not self.stays_connected:
            self._connection.hang_up()

    async def _talk(self, call: Call) -> bytes:
        deadline = self._loop.time() + call.timeout
        try:
            async with asyncio.timeout_at(deadline):
                return await self._lan.exchange(
                    self._connection, self._login, call.request
                )
        except asyncio.CancelledError:
            # The projector is still at work on it, also after a reload.
            self.ready_at = deadline
            raise
        except LockedOutError:
            raise
        except LoginError as error:
            if self.proven_account == self._account:
                # One refusal proves little, and it takes three to lock the port.
                self.proven_account = None
                error.retry_after = _PASSWORD_RETEST
            else:
                self._rejection = error
            raise
        except TimeoutError:
            raise SilenceError from None
        except asyncio.LimitOverrunError:
            raise GarbledError from None
        except (OSError, asyncio.IncompleteReadError) as error:
            raise DisconnectedError from error
