"""What the measures have in common."""

from abc import ABC, abstractmethod
import asyncio
from typing import ClassVar

from .figures import MeasureError, last_new_query
from .subject import Log
from .table import Row

# Seconds for which a measure watches.
WINDOW = 90
_LONGEST_FIRST_READING = 3600


class Measure(ABC):
    """On the real clock, it adds its projectors as it is made, before their clients run."""

    name: ClassVar[str]

    async def prepare(self) -> None:  # noqa: B027
        """Do what has to come before the clients settle."""

    @abstractmethod
    async def take(self) -> list[Row]:
        """Return its rows of the table."""


def now() -> float:
    """Return the time of the loop's clock, real or virtual, as the emulator logs it."""
    return asyncio.get_running_loop().time()


async def sleep_until(time: float) -> None:
    """Wait for a time of that clock."""
    await asyncio.sleep(time - now())


async def first_reading(log: Log, quiet_for: float = 120) -> tuple[float, float]:
    """Wait until a port has long been asked nothing new. Return when that began and ended."""
    await log.next_request()
    began = log[0][0]
    while (read_at := last_new_query(log, began)) + quiet_for > now():
        if read_at > began + _LONGEST_FIRST_READING:
            raise MeasureError("the first reading did not end")
        await sleep_until(read_at + quiet_for)
    return began, read_at
