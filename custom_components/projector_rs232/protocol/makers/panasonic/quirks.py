"""Values that take more than one set command, or read back as something else."""

from typing import override

from ...errors import Refusal, RefusedError
from ...table import Channel, Value
from .forms import Fields
from .wires import Parameter, order


class FieldByField(Parameter):
    """A record that one query reads whole, and that has a set code for each field."""

    form: Fields

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        # The fields are coupled, so sending an unchanged one could undo another.
        present = await self.read(channel)
        for code, (name, form) in zip(self.sets, self.form.forms.items(), strict=True):
            if value[name] != present[name]:
                await channel.ask(self._order(code, form.spellings(value[name])[0]))


class CountedFromOne(Parameter):
    """A choice whose set codes are either its query's, or each one higher."""

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        # A wrong code can be a valid one, so only reading back tells the two apart.
        try:
            await super().write(channel, value)
        except RefusedError as refusal:
            if refusal.reason is not Refusal.BAD_VALUE:
                raise
        else:
            if await self.read(channel) == value:
                return
        higher = int(self.form.spellings(value)[0]) + 1
        await channel.ask(self._order(self.sets[0], f"{higher:+06}"))


class SetOrStepped(Parameter):
    """A number with a set command, and an up and a down key for units that lack it."""

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        try:
            await channel.ask(self._order(self.sets[0], self.form.spellings(value)[0]))
        except RefusedError as refusal:
            if refusal.busy:
                raise
            await self._step(channel, value)

    async def _step(self, channel: Channel, value: int) -> None:
        up, down = map(order, self.sets[1:])
        channel.let_others_through()
        distance = value - await self.read(channel)
        while distance:
            # Half the way at a time, in case a key moves it by more than one.
            for _ in range(max(1, abs(distance) // 2)):
                await channel.ask(up if distance > 0 else down)
            before, distance = distance, value - await self.read(channel)
            if abs(distance) >= abs(before):
                return


class Flipped(Parameter):
    """A switch whose command has no value, and flips it."""

    @override
    async def write(self, channel: Channel, value: Value) -> None:
        # With the line kept, no other request can flip it between the two.
        async with channel.exclusive():
            if await self.read(channel) != value:
                await channel.ask(order(self.sets[0]))


class OffIfRefused(Parameter):
    """A reading that the projector refuses while the answer would be no."""

    @override
    async def read(self, channel: Channel) -> Value:
        # One refusal proves little.
        for _ in range(2):
            try:
                return await super().read(channel)
            except RefusedError as refusal:
                if refusal.busy or refusal.reason is not Refusal.NOT_NOW:
                    raise
        return False


class EvenIfInterlaced(Parameter):
    """A number of lines, which an interlaced signal rounds down to an even one."""

    @override
    def confirms(self, asked: Value, read: Value) -> bool:
        return read in (asked, asked - asked % 2)


class Input(Parameter):
    """The input. With a box on the Digital Link, it reads as the box's own input."""

    @override
    def confirms(self, asked: Value, read: Value) -> bool:
        if asked == "digital_link":
            return self.form.spellings(read)[0].startswith("DL1")
        return super().confirms(asked, read)


class InputWithAliases(Input):
    """An input that may take PC1 and PC2 as other names for RG1 and RG2."""

    @override
    def confirms(self, asked: Value, read: Value) -> bool:
        is_alias = (asked, read) in (("computer_1", "rgb_1"), ("computer_2", "rgb_2"))
        return is_alias or super().confirms(asked, read)
