"""What the measures have in common."""

from abc import ABC, abstractmethod
import asyncio
from time import monotonic
from typing import ClassVar

from .table import Row

# Seconds for which a measure watches.
WINDOW = 90


class Measure(ABC):
    """It adds its projectors as it is made, and is taken once their clients run."""

    name: ClassVar[str]

    async def prepare(self) -> None:  # noqa: B027
        """Do what has to come before the clients settle."""

    @abstractmethod
    async def take(self) -> list[Row]:
        """Return its rows of the table."""


async def sleep_until(time: float) -> None:
    """Wait for a time of the monotonic clock, which the emulator's log uses too."""
    await asyncio.sleep(time - monotonic())
