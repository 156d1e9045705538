"""Moves a lens for as long as a card's button is held down."""

import asyncio
from contextlib import suppress

from ..protocol import MAX_LENS_SECONDS, Projector

# Like a key on a keyboard, a press is one step, and repeats only after this long.
_REPEAT_DELAY = 0.4
# A dead network can take over a minute to close the socket. So the card says several
# times a second that the button is still down, and this much silence lets it go.
SILENCE_LIMIT = 1.0


class LensHold:
    """One press of a button. Calling it lets the button go."""

    def __init__(self, projector: Projector, axis: str, plus: bool, speed: str) -> None:
        self._projector = projector
        self._motion = axis, plus, speed
        self._loop = asyncio.get_running_loop()
        self._released = asyncio.Event()
        self._silence = self._loop.call_later(SILENCE_LIMIT, self)

    def __call__(self) -> None:
        """Stop the lens."""
        self._silence.cancel()
        self._released.set()

    def keep_moving(self) -> None:
        """Note that the button is still down."""
        if not self._released.is_set():
            self._silence.cancel()
            self._silence = self._loop.call_later(SILENCE_LIMIT, self)

    async def run(self) -> None:
        """Move by one step, and then on until the button is let go."""
        repeat_at = self._loop.time() + _REPEAT_DELAY
        try:
            await self._projector.move_lens(*self._motion, 0)
            with suppress(TimeoutError):
                async with asyncio.timeout_at(repeat_at):
                    await self._released.wait()
            if not self._released.is_set():
                await self._move_until_released()
        finally:
            self()

    async def _move_until_released(self) -> None:
        move = asyncio.create_task(
            self._projector.move_lens(*self._motion, MAX_LENS_SECONDS)
        )
        move.add_done_callback(lambda _: self())
        try:
            await self._released.wait()
        finally:
            move.cancel()
            await asyncio.wait([move])
        if not move.cancelled():
            move.result()
