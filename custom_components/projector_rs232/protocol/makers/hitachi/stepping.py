"""Numbers that a Hitachi cannot set, only raise and lower by one step."""

from dataclasses import dataclass
from typing import Unpack, override

from ...errors import LostReplyError, ProjectorError
from ...table import Channel, Command, Range, Traits, Unit, Value
from .codec import Action
from .wires import Typed, Types, key, number_in

_TRIES = 3


@dataclass(frozen=True)
class Stepped(Typed):
    """Steps towards a value, and reads where each step has led."""

    most_steps: int

    @override
    async def read(self, channel: Channel) -> int:
        return number_in(await self._get(channel), signed=True)

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        now = await self.read(channel)
        channel.let_others_through()
        direction = 1 if value > now else -1
        for _ in range(self.most_steps):
            if (value - now) * direction <= 0:
                break
            before, now = now, await self._step(channel, direction, now)
            progress = (now - before) * direction
            if progress < -1:
                # It wrapped, and the volume must not stay at its other end.
                now = await self._step(channel, -direction, now)
            if progress <= 0:
                break
        if now != value:
            raise ProjectorError("stepping_stopped", value=now)

    async def _step(self, channel: Channel, direction: int, start: int) -> int:
        """Return the value after one step, which is repeated only if it did not arrive."""
        action = Action.INCREMENT if direction > 0 else Action.DECREMENT
        for _ in range(_TRIES):
            try:
                await self._send(channel, action)
            except LostReplyError as error:
                lost = error
                if (now := await self._read_back(channel)) != start:
                    return now
            else:
                return await self._read_back(channel)
        raise lost

    async def _read_back(self, channel: Channel) -> int:
        """Read with patience, as a wrap would go unseen if the run began anew."""
        for _ in range(_TRIES - 1):
            try:
                return await self.read(channel)
            except LostReplyError:
                continue
        return await self.read(channel)


def stepped(
    setting: str,
    type_: Types,
    minimum: int,
    maximum: int,
    unit: Unit | None = None,
    *,
    reset: int | None = None,
    **traits: Unpack[Traits],
) -> tuple[Command, ...]:
    """Declare a number with its assumed ends, and the key that resets it."""
    assumed = f"The manual gives no range: {minimum} to {maximum} is assumed"
    coding = ", with negative values in 16-bit two's complement" if minimum < 0 else ""
    traits["unconfirmed"] = f"{assumed}{coding}."
    # The value may start outside the assumed ends.
    wire = Stepped(type_, most_steps=2 * (maximum - minimum))
    number = Command(
        setting, Range(minimum, maximum, unit=unit, assumed=True), wire, **traits
    )
    if reset is None:
        return (number,)
    return number, key(
        f"reset_{setting}", reset, icon="mdi:restore", affects=(setting,)
    )
