"""What a projector tells its owner, and asks of it."""

import asyncio
from collections.abc import Coroutine
from typing import Any, Protocol

from ..errors import ProjectorError
from ..table import Value


class Spawn(Protocol):
    """Starts a task that the owner knows of. The task must not run before this returns."""

    def __call__[T](self, work: Coroutine[Any, Any, T], /) -> asyncio.Task[T]:
        """Return the task."""


class Listener(Protocol):
    """Callbacks, all made in the event loop."""

    def state_changed(self) -> None:
        """Something that can be shown or stored is different."""

    def request_failed(self, key: str, value: Value, error: ProjectorError) -> None:
        """Report a request that failed after its caller had gone."""

    def fault_raised(self, fault: str) -> None:
        """Report the key of a fault that was not there before."""

    def link_changed(self, setting: str, value: str) -> None:
        """Report that the projector has a new baudrate, parity or projector_id."""
