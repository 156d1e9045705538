"""Who may use a line next."""

import asyncio
from collections.abc import Callable
from enum import IntEnum

from ..errors import ProjectorError

MAX_WAITING_COMMANDS = 200


class Priority(IntEnum):
    """The lowest goes first; equals go in the order in which they came."""

    # A power command, or a frame to many projectors.
    URGENT = 0
    # A poll that users' commands have kept waiting for too long.
    OVERDUE = 1
    USER = 2
    # Polls, and long jobs that take turns with them.
    PROMPT = 3


# A rank that can change while its owner waits is given as a function.
type Rank = Priority | Callable[[], Priority]


class Turns:
    """A lock that picks its next holder only when the line is ready to send.

    A command that arrives during the gap therefore still goes before a waiting poll.
    """

    def __init__(self, ready_at: Callable[[], float]) -> None:
        self._ready_at = ready_at
        self._waiting: list[tuple[Rank, asyncio.Future[None]]] = []
        self._taken = False
        self._timer: asyncio.TimerHandle | None = None

    @property
    def is_free(self) -> bool:
        """Return whether a turn would be granted without any wait."""
        is_wanted = self._taken or self._waiting
        return not is_wanted and self._ready_at() <= asyncio.get_running_loop().time()

    async def take(self, rank: Rank) -> None:
        """Wait for the turn."""
        if (
            rank is Priority.USER
            and sum(other is rank for other, _ in self._waiting) >= MAX_WAITING_COMMANDS
        ):
            raise ProjectorError("queue_full", limit=MAX_WAITING_COMMANDS)
        granted = asyncio.get_running_loop().create_future()
        self._waiting.append((rank, granted))
        self._grant()
        try:
            await granted
        except asyncio.CancelledError:
            if not granted.cancelled():
                self._taken = False
            self._grant()
            raise

    def give_back(self) -> None:
        """End the turn. If its holder asks again at once, it is among the candidates."""
        self._taken = False
        if self._waiting:
            asyncio.get_running_loop().call_soon(self._grant)

    def _grant(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
        self._waiting = [entry for entry in self._waiting if not entry[1].done()]
        if self._taken or not self._waiting:
            return
        loop = asyncio.get_running_loop()
        if (ready_at := self._ready_at()) > loop.time():
            self._timer = loop.call_at(ready_at, self._grant)
            return
        self._taken = True
        first = min(self._waiting, key=lambda w: w[0]() if callable(w[0]) else w[0])
        self._waiting.remove(first)
        first[1].set_result(None)
