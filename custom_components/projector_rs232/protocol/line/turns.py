"""Who may use a line next."""

import asyncio
from collections.abc import Callable
from enum import IntEnum

from ..errors import ProjectorError

MAX_WAITING_COMMANDS = 200


class Priority(IntEnum):
    """The lowest goes first; equals go in the order in which they came."""

    USER = 0
    PROMPT = 1
    ROUTINE = 2
    # A call to a silent projector. It ranks as PROMPT once the line has rested.
    PROBE = 3


class Turns:
    """A lock that picks its next holder only when the line is ready to send.

    A command that arrives during the gap therefore still goes before a waiting poll.
    """

    def __init__(self, ready_at: Callable[[], float]) -> None:
        self.probes_rest_until = 0.0
        self._ready_at = ready_at
        self._waiting: list[tuple[Priority, asyncio.Future[None]]] = []
        self._taken = False
        self._timer: asyncio.TimerHandle | None = None

    async def take(self, priority: Priority) -> None:
        """Wait for the turn."""
        if (
            priority is Priority.USER
            and sum(rank is Priority.USER for rank, _ in self._waiting)
            >= MAX_WAITING_COMMANDS
        ):
            raise ProjectorError("queue_full", limit=MAX_WAITING_COMMANDS)
        granted = asyncio.get_running_loop().create_future()
        self._waiting.append((priority, granted))
        self._grant()
        try:
            await granted
        except asyncio.CancelledError:
            if not granted.cancelled():
                self._taken = False
            self._grant()
            raise

    def give_back(self) -> None:
        """End the turn."""
        self._taken = False
        self._grant()

    def _grant(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
        self._waiting = [entry for entry in self._waiting if not entry[1].done()]
        if self._taken or not self._waiting:
            return
        loop = asyncio.get_running_loop()
        now = loop.time()
        ready_at = self._ready_at()
        eligible = [
            (Priority.PROMPT if rank is Priority.PROBE else rank, granted)
            for rank, granted in self._waiting
            if rank is not Priority.PROBE or now >= self.probes_rest_until
        ]
        if not eligible:
            ready_at = max(ready_at, self.probes_rest_until)
        if ready_at > now:
            self._timer = loop.call_at(ready_at, self._grant)
            return
        self._taken = True
        min(eligible, key=lambda entry: entry[0])[1].set_result(None)
