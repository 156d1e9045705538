"""How far a projector's backup or restore has come."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from .protocol import InvalidRequestError, Progress


class BackupProgress:
    """Admits one job at a time, since two would spoil each other's values."""

    def __init__(self, changed: Callable[[], None]) -> None:
        self.job: str | None = None
        # 100 after a job that has ended, and None after one that was cut short.
        self.percent: int | None = None
        self._changed = changed

    @contextmanager
    def running(self, job: str) -> Iterator[Progress]:
        """Show a job for as long as it runs."""
        if self.job:
            raise InvalidRequestError("backup_running")
        self.job, self.percent = job, 0
        self._changed()
        ended = False
        try:
            yield self._advance
            ended = True
        finally:
            self.job, self.percent = None, 100 if ended else None
            self._changed()

    def _advance(self, share: float) -> None:
        if (percent := min(int(100 * share), 99)) != self.percent:
            self.percent = percent
            self._changed()
