"""Quick alignment, during which anything but its own query may upset the projector."""

import asyncio
from dataclasses import replace
from typing import override

from ...errors import LostReplyError, PortError, ProjectorError, RefusedError
from ...table import Channel, Value
from .wires import PADDING, Coded, order, query

_DONE = 0
_BUSY = 2
# The manual asks for more than a second, and does not say how long it all takes.
_PAUSE = 1.2
_MOST_QUERIES = 50
_MOST_MISSES = 4
_QUIET_SECONDS = 30.0


class QuickAlignment(Coded):
    """Starts the alignment, and keeps the line until it has ended."""

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        async with channel.exclusive():
            try:
                lost = await self._start(channel)
                states = await self._follow(channel)
            except RefusedError, PortError:
                # These come from the start alone, so nothing is running.
                raise
            except ProjectorError, asyncio.CancelledError:
                channel.keep_quiet(_QUIET_SECONDS)
                raise
        if lost and _BUSY not in states:
            # The result may be that of an earlier run.
            raise lost
        if states[-1] != _DONE:
            raise ProjectorError("alignment_failed")

    async def _start(self, channel: Channel) -> LostReplyError | None:
        """Send the start. It may have arrived even if its reply is lost."""
        try:
            await channel.ask(replace(order(f"{self.code} 1"), busy_pause=_PAUSE))
        except LostReplyError as lost:
            return lost
        return None

    async def _follow(self, channel: Channel) -> list[int]:
        """Return the states that the projector told, up to the one that ends it."""
        # Urgent and no query, so that the line adds no request of its own.
        state = query(self.code, f"{PADDING}[012]")
        progress = replace(state, is_query=False, urgent=True, busy_pause=_PAUSE)
        states = []
        misses = 0
        for _ in range(_MOST_QUERIES):
            await asyncio.sleep(_PAUSE)
            try:
                states.append(int(await channel.ask(progress)))
            except LostReplyError, PortError, RefusedError:
                misses += 1
                if misses == _MOST_MISSES:
                    break
            else:
                misses = 0
                if states[-1] != _BUSY:
                    return states
        raise ProjectorError("alignment_failed")
