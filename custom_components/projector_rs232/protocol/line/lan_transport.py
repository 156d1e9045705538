"""Carries exchanges over a projector's LAN port."""

import asyncio
from contextlib import suppress
from typing import override

from ..errors import DisconnectedError, GarbledError, LoginError, SilenceError
from ..table import Lan, Login
from .link import OPEN_TIMEOUT, port_error
from .transport import Call, Reply, Transport

_MAX_LINE = 1024


class LanTransport(Transport):
    """One connection per exchange: never out of step, and free for other tools between."""

    def __init__(self, lan: Lan, login: Login) -> None:
        self._lan = lan
        self._login = login
        self._rejection: LoginError | None = None

    @override
    async def exchange(self, call: Call, *, marker: bool = False) -> Reply:
        if self._rejection:
            # A few more tries would lock the projector's port for everybody.
            raise LoginError(self._rejection.key, **self._rejection.details)
        await self._keep_gap()
        login = self._login
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                reader, writer = await asyncio.open_connection(
                    login.host, login.port, limit=_MAX_LINE
                )
        except (OSError, ValueError) as error:
            raise port_error(error, f"{login.host}:{login.port}") from None
        try:
            async with asyncio.timeout(call.timeout):
                frame = await self._lan.exchange(reader, writer, login, call.request)
        except LoginError as error:
            self._rejection = error
            raise
        except TimeoutError:
            raise SilenceError from None
        except asyncio.LimitOverrunError:
            raise GarbledError from None
        except (OSError, asyncio.IncompleteReadError) as error:
            raise DisconnectedError from error
        finally:
            self.ready_at = asyncio.get_running_loop().time() + call.codec.gap
            writer.close()
            with suppress(OSError):
                await writer.wait_closed()
        if not call.is_answered_by(frame):
            raise GarbledError(frame)
        return Reply(frame)
