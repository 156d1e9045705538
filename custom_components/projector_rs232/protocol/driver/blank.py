"""Keeps the picture blanked on a projector that ends its blank at any query.

Such a projector refuses the query that ends the blank, and answers the next. Whether a
unit does so shows when a blank that we have set is read back. The blank is then set
again and *kept*: nothing is polled, so the state is only assumed. A request *lifts* it:
the power is read afresh, the request is carried out, and the blank is asked for again.
A blank from the projector's own remote is never guessed at.
"""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress

from ..errors import RefusedError
from ..line import Channel
from ..table import Command
from .power import Power, PowerState
from .reader import Reader

# Seconds after which a unit has to show again that a query ends its blank.
_PROOF_LASTS = 24 * 3600.0
# Seconds for which a lifted blank waits for a further request.
_LINGER = 0.4


class BlankKeeper:
    """Carries out the rule for the commands that are declared ended_by_queries."""

    def __init__(
        self,
        power: Power,
        reader: Reader,
        ask_again: Callable[[Command], None],
        changed: Callable[[], None],
    ) -> None:
        # The blank that is kept or lifted. While there is one, nothing is polled.
        self.command: Command | None = None
        self._power = power
        self._reader = reader
        self._ask_again = ask_again
        self._changed = changed
        self._loop = asyncio.get_running_loop()
        self._proven_until = 0.0
        self._is_lifted = False
        self._requests = 0
        self._restoring: asyncio.TimerHandle | None = None

    @property
    def is_lifted(self) -> bool:
        """Return whether the picture shows for a request's sake."""
        return self._is_lifted

    async def set(self, command: Command, channel: Channel) -> bool:
        """Blank the picture. Return whether it is kept, so that it must not be read."""
        self.release()
        async with channel.exclusive():
            await command.wire.write(channel, True)
            if self._loop.time() > self._proven_until:
                if not await _was_ended(command, channel):
                    return False
                await command.wire.write(channel, True)
                self._proven_until = self._loop.time() + _PROOF_LASTS
            self.keep(command)
        return True

    def keep(self, command: Command) -> None:
        """Take a blank for set, and pause the polls."""
        self.command = command
        # A request that is already under way is going to end it.
        self._is_lifted = bool(self._requests)
        self._reader.store(command, True)
        self._changed()

    def resume(self, command: Command, *, was_lifted: bool) -> None:
        """Go on with a blank that was kept before a reload."""
        self.keep(command)
        if was_lifted:
            self._restore()

    def release(self) -> None:
        """Stop keeping the blank."""
        self._cancel_restoring()
        if self.command:
            self.command, self._is_lifted = None, False
            self._changed()

    @asynccontextmanager
    async def lifted(self, channel: Channel) -> AsyncIterator[None]:
        """Let a request through, and have the blank restored after the last one."""
        self._requests += 1
        self._cancel_restoring()
        try:
            if self.command and not self._is_lifted:
                await self._lift(channel)
            yield
        finally:
            self._requests -= 1
            if self._is_lifted and not self._requests:
                self._restoring = self._loop.call_later(_LINGER, self._restore)

    async def _lift(self, channel: Channel) -> None:
        self._is_lifted = True
        exchanges = channel.endpoint.exchanges
        try:
            await self._reader.read_power(channel)
        except RefusedError:
            with suppress(RefusedError):
                await self._reader.read_power(channel)
        else:
            # Had nobody else ended it, the first query would have been refused. If there
            # were several, as with a sync query, the line has kept that refusal to itself.
            if channel.endpoint.exchanges == exchanges + 1:
                self.release()

    def _restore(self) -> None:
        command = self.command
        self.release()
        if command and self._power.state is PowerState.ON:
            self._ask_again(command)

    def _cancel_restoring(self) -> None:
        if self._restoring:
            self._restoring.cancel()
            self._restoring = None


async def _was_ended(command: Command, channel: Channel) -> bool:
    with suppress(RefusedError):
        await command.wire.read(channel)
        return False
    with suppress(RefusedError):
        return not await command.wire.read(channel)
    return False
