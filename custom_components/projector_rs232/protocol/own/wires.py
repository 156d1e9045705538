"""How a user's own commands travel."""

from collections.abc import Callable, Mapping
from typing import override

from ..errors import GarbledError
from ..table import Channel, Request, Value, Wire


class OwnWire(Wire):
    """A query, a command for each value, or both."""

    def __init__(
        self,
        query: Request | None = None,
        decode: Callable[[bytes], Value] = bytes.hex,
        orders: Mapping[Value, Request] | None = None,
    ) -> None:
        self._query = query
        self._decode = decode
        self._orders = orders or {}
        self._reply_length: int | None = None

    @property
    @override
    def codes(self) -> str:
        return ""

    @property
    def flips(self) -> bool:
        """Return whether one command stands for several values, as a toggle's does."""
        return len({order.body for order in self._orders.values()}) < len(self._orders)

    @override
    async def read(self, channel: Channel) -> Value:
        assert self._query
        reply = await channel.ask(self._query)
        # No table tells the reply's form, so only a second one shows that no byte is lost.
        if len(reply) != self._reply_length:
            earlier, reply = reply, await channel.ask(self._query)
            if len(reply) != len(earlier):
                raise GarbledError
            self._reply_length = len(reply)
        return self._decode(reply)

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        if self.flips:
            if (present := await self.read(channel)) is None:
                raise GarbledError
            if present == value:
                return
        await channel.ask(self._orders[value])
