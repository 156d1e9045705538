"""The values of later models that take more than one request, since their series differ."""

from dataclasses import dataclass, replace
from typing import override

from ...errors import Refusal, RefusedError
from ...table import Channel, Value, Wire
from .codec import Action, request
from .wires import Listed, Typed, number_in, query

INPUT = 0x2000
MEMORY_INDEX = 0x2407
# The type of each input's own volume, by the input's code.
INPUT_VOLUMES = {code: 0x2060 + code for code in range(0x0E)} | {
    0x11: 0x20D5,
    0x12: 0x20E5,
    0x13: 0x20F5,
}

# Christie's DS series has this code for normal, where a Hitachi laser has it for custom.
_DS_NORMAL = 0x30
_DS_LIGHT_OUTPUT = 0x3305


@dataclass(frozen=True)
class AudibleVolume(Wire):
    """Falls back to the present input's volume, on a model that has none for all."""

    for_all: Typed

    @property
    @override
    def codes(self) -> str:
        return f"{self.for_all.codes}, or else the input's own"

    async def _resolved(self, channel: Channel) -> Typed:
        code = number_in(await channel.ask(query(INPUT)))
        types = self.for_all.types
        # The channel remembers a form by its place, so there are always as many.
        return replace(self.for_all, type_=(*types, INPUT_VOLUMES.get(code, types[0])))

    @override
    async def read(self, channel: Channel) -> Value:
        return await (await self._resolved(channel)).read(channel)

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        await (await self._resolved(channel)).write(channel, value)


class LightPower(Listed):
    """The eco mode, whose code for normal depends on the series."""

    @override
    async def read(self, channel: Channel) -> str:
        option = await super().read(channel)
        is_unclear = option == self.choice.option_for(_DS_NORMAL)
        return "normal" if is_unclear and await _is_ds(channel) else option

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        try:
            await super().write(channel, value)
        except RefusedError:
            if value != "normal" or not await _is_ds(channel):
                raise
            await self._send(channel, Action.SET, _DS_NORMAL)


async def _is_ds(channel: Channel) -> bool:
    """Return whether the projector knows the type that only the DS series has."""
    try:
        await channel.ask(query(_DS_LIGHT_OUTPUT))
    except RefusedError as refusal:
        if refusal.reason is Refusal.NOT_UNDERSTOOD:
            return False
        raise
    return True


@dataclass(frozen=True)
class LensMemory(Listed):
    """Names a memory, and then loads, saves or clears it."""

    @property
    @override
    def codes(self) -> str:
        return f"{Typed(MEMORY_INDEX).codes}, then {super().codes}"

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        index = int(self.choice.code_for(value))
        # Another request must not name another memory in between.
        async with channel.exclusive():
            await channel.ask(request(Action.SET, MEMORY_INDEX, index))
            await self._send(channel, Action.EXECUTE)
