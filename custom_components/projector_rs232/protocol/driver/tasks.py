"""The tasks of one projector, which all end when it is stopped."""

import asyncio
from collections.abc import Callable, Coroutine
from typing import Any

from ..errors import ProjectorError
from .listener import Spawn


class Tasks:
    """A caller that waits for one of them is told if the projector is stopped."""

    def __init__(self, spawn: Spawn) -> None:
        self.running = False
        self._spawn = spawn
        self._tasks: set[asyncio.Task[Any]] = set()

    def check_running(self) -> None:
        """Refuse new work once the projector has been stopped."""
        if not self.running:
            raise ProjectorError("unloaded")

    def spawn[T](self, work: Coroutine[Any, Any, T], /) -> asyncio.Task[T]:
        """Start a task."""
        task = self._spawn(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        return task

    async def run[T](self, work: Coroutine[Any, Any, T]) -> T:
        """Wait for work that ends if its caller is cancelled."""
        try:
            return await self.spawn(work)
        except asyncio.CancelledError:
            caller = asyncio.current_task()
            if caller and caller.cancelling():
                raise
            raise ProjectorError("unloaded") from None

    async def cancel(self) -> None:
        """End them all."""
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)


async def outlive_caller(
    task: asyncio.Task[None],
    report: Callable[[ProjectorError], None] = lambda error: None,
) -> None:
    """Wait for a task that goes on if its caller is cancelled, and then reports a failure."""

    def ended(_: object) -> None:
        if not task.cancelled() and isinstance(
            error := task.exception(), ProjectorError
        ):
            report(error)

    try:
        await asyncio.wait([task])
    except asyncio.CancelledError:
        task.add_done_callback(ended)
        raise
    if task.cancelled():
        raise ProjectorError("unloaded")
    task.result()
