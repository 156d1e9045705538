"""Tells whoever cares that something has changed."""

import asyncio
from collections.abc import Callable
import math


class Signal:
    """Call it after a change. Changes made together are told once, when all are made."""

    def __init__(self, *listeners: Callable[[], None]) -> None:
        self._loop = asyncio.get_running_loop()
        self._listeners = listeners
        self._waiters: set[asyncio.Future[None]] = set()
        self._pending = False
        self._count = 0

    def __call__(self) -> None:
        """Tell the listeners and wake the waiters, as soon as the caller yields."""
        self._count += 1
        if not self._pending:
            self._pending = True
            self._loop.call_soon(self.flush)

    async def wait(self, until: float = math.inf) -> bool:
        """Wait for a change, or until the loop's clock shows a time. Return if one came."""
        self._waiters.add(waiter := self._loop.create_future())
        timer = self._loop.call_at(until, _wake, waiter) if until < math.inf else None
        count = self._count
        try:
            await waiter
        finally:
            self._waiters.discard(waiter)
            if timer:
                timer.cancel()
        return self._count != count

    def flush(self) -> None:
        """Tell of the changes now, for a caller that returns without yielding."""
        if not self._pending:
            return
        self._pending = False
        for waiter in self._waiters:
            _wake(waiter)
        for listener in self._listeners:
            listener()


def _wake(waiter: asyncio.Future[None]) -> None:
    if not waiter.done():
        waiter.set_result(None)
