"""A clock that skips every wait of the running loop, while real I/O keeps working."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Executor
import math
import os
import select
import selectors
import socket
import stat
from typing import Any, Self

# A handshake or a refusal is at most this many packets, each caused by the last.
HANDSHAKE_PACKETS = 3
# Real seconds that the selector may take to report what is known to be ready.
WAKE_UP = 0.5


class VirtualClock:
    """Jumps to the next timer whenever the loop would block.

    Time stands still while an executor job runs, so a job must not wait for a
    timer. Other processes and bare threads are not waited for. On exit, real
    time goes on from the virtual time, so that the loop's clock never runs back.
    """

    def __enter__(self) -> Self:
        # Untyped, since the clock replaces the loop's methods and reads its insides.
        loop: Any = asyncio.get_running_loop()
        self._loop = loop
        self._selector = loop._selector  # noqa: SLF001
        self._real_time = loop.time
        self._real_select = self._selector.select
        self._real_run_in_executor = loop.run_in_executor
        self._awaited_jobs: set[object] = set()
        self._running_jobs: set[object] = set()
        self._keys: tuple[selectors.SelectorKey, ...] | None = None
        self._fence: socket.socket | None = None
        # Home Assistant rounds its schedules to whole seconds, so start on one.
        self._start = self._now = float(math.ceil(loop.time()))
        # In debug mode, that step would be logged as a slow callback.
        self._slow_callback = loop.slow_callback_duration
        loop.slow_callback_duration = math.inf
        loop.time = self.time
        loop.run_in_executor = self._run_in_executor
        self._selector.select = self._select
        return self

    def __exit__(self, *exc_info: object) -> None:
        real_time = self._real_time
        lead = self._now - real_time()
        self._loop.time = lambda: real_time() + lead
        self._loop.run_in_executor = self._real_run_in_executor
        self._loop.slow_callback_duration = self._slow_callback
        self._selector.select = self._real_select
        if self._fence:
            self._fence.close()

    def time(self) -> float:
        """Return the virtual time."""
        return self._now

    @property
    def elapsed(self) -> float:
        """Virtual seconds since the clock was installed."""
        return self._now - self._start

    def _run_in_executor(
        self, executor: Executor | None, func: Callable[..., object], *args: object
    ) -> object:
        # A cancelled future does not stop its thread, so both are tracked.
        def job() -> object:
            self._running_jobs.add(job)
            try:
                return func(*args)
            finally:
                self._running_jobs.discard(job)

        future = self._real_run_in_executor(executor, job)
        self._awaited_jobs.add(future)
        future.add_done_callback(self._awaited_jobs.discard)
        return future

    def _select(self, timeout: float | None) -> object:
        if timeout == 0:
            return self._real_select(0)
        if self._awaited_jobs or self._running_jobs:
            return self._real_select(0.005)
        if timeout is None:
            return self._real_select(None)
        # The kernel makes a pty's bytes readable a moment before it wakes the selector.
        if self._settle() and (events := self._real_select(WAKE_UP)):
            return events
        when = self._loop._scheduled[0].when()  # noqa: SLF001
        # The loop runs timers before now + resolution, a sum that rounding can swallow.
        if when + self._loop._clock_resolution == when:  # noqa: SLF001
            when = math.nextafter(when, math.inf)
        self._now = when
        return []

    def _settle(self) -> bool:
        """Let the kernel deliver what is in flight, and tell whether any fd is ready."""
        keys = tuple(self._selector._fd_to_key.values())  # noqa: SLF001
        packets = 1
        if keys != self._keys:
            self._watch(keys)
            packets = HANDSHAKE_PACKETS
        if self._uses_network:
            for _ in range(packets):
                self._flush_loopback()
        # Unlike epoll, poll asks each pty, which first finishes its pending hand-over.
        return bool(self._poll.poll(0))

    def _watch(self, keys: tuple[selectors.SelectorKey, ...]) -> None:
        self._keys = keys
        self._uses_network = any(_is_network_socket(key.fd) for key in keys)
        self._poll = select.poll()
        for key in keys:
            reads = select.POLLIN if key.events & selectors.EVENT_READ else 0
            writes = select.POLLOUT if key.events & selectors.EVENT_WRITE else 0
            self._poll.register(key.fd, reads | writes)

    def _flush_loopback(self) -> None:
        """Wait for a datagram to ourselves, which queues behind earlier packets."""
        if self._fence is None:
            self._fence = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
            self._fence.bind(("127.0.0.1", 0))
            self._fence.connect(self._fence.getsockname())
        self._fence.send(b"\0")
        self._fence.recv(1)


def _is_network_socket(fd: int) -> bool:
    try:
        if not stat.S_ISSOCK(os.fstat(fd).st_mode):
            return False
    except OSError:
        return False
    view = socket.SocketType(fileno=fd)
    family = view.family
    view.detach()
    return family != socket.AF_UNIX
