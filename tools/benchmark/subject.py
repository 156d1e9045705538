"""An emulated projector, and what the client that polls it shows."""

import asyncio
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
import re
from time import monotonic
from typing import override

import emulator
from emulator.lan import Entry

from .figures import MeasureError

MODEL = "pt_rz470"
USERNAME = "admin1"
PASSWORD = "panasonic"
PATIENCE = 30

# It differs from one connection to the next, so that no two requests would be equal.
_DIGEST = re.compile(rb"^[0-9a-f]{32}")


class Log(deque[Entry]):
    """A port's log that can be waited on."""

    def __init__(self) -> None:
        super().__init__()
        self._waiting: list[tuple[bytes, asyncio.Future[float]]] = []

    @override
    def append(self, entry: Entry) -> None:
        time, side, data = entry
        super().append((time, side, _DIGEST.sub(b"", data)))
        for code, future in self._waiting:
            if side == "request" and code in data and not future.done():
                future.set_result(time)
        self._waiting = [waiter for waiter in self._waiting if not waiter[1].done()]

    async def next_request(self, code: bytes = b"") -> float:
        """Wait for a request that contains a code, and return when it came."""
        future: asyncio.Future[float] = asyncio.get_running_loop().create_future()
        self._waiting.append((code, future))
        try:
            return await asyncio.wait_for(future, PATIENCE)
        except TimeoutError:
            raise MeasureError(f"no request {code.decode()} in {PATIENCE} s") from None


@dataclass(eq=False)
class Subject:
    """Whoever polls the projector calls `show`."""

    projector: emulator.Projector
    log: Log
    # The query from which its client learns the power.
    power_query: bytes
    entry_id: str = ""
    speed: str = ""
    entity_ids: dict[str, str] = field(default_factory=dict)
    _shown: dict[str, tuple[object, float]] = field(default_factory=dict)
    _changed: asyncio.Event = field(default_factory=asyncio.Event)

    def show(self, what: str, value: object) -> None:
        """Note "power" as a bool, or "input" as the manual's code."""
        if what not in self._shown or self._shown[what][0] != value:
            self._shown[what] = value, monotonic()
            self._changed.set()

    async def time_to_show(
        self, what: str, value: object, change: Callable[[], None]
    ) -> float:
        """Make a change on the projector, and return the seconds until it shows."""
        if what not in self._shown or self._shown[what][0] == value:
            raise MeasureError(f"the {what} was shown wrongly before its change")
        changed_at = monotonic()
        change()
        try:
            async with asyncio.timeout(PATIENCE):
                while self._shown[what][0] != value:
                    self._changed.clear()
                    await self._changed.wait()
        except TimeoutError:
            raise MeasureError(f"the {what} was not shown in {PATIENCE} s") from None
        return self._shown[what][1] - changed_at


def lan_port(projector: emulator.Projector, log: Log) -> emulator.LanPort:
    """Return a LAN port. An RZ470's stays open after a reply, as the peer needs."""
    options = {"username": USERNAME, "password": PASSWORD, "closes_after_reply": False}
    port = emulator.lan_port(projector, **(options if projector.model == MODEL else {}))
    port.log = log
    return port
