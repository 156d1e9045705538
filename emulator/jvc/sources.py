"""Sources, channels and user sources: sections 11, 12.39 and 12.46 to 12.49."""

from typing import Any, NamedTuple

from .parameters import (
    NO_CHANNEL,
    NO_SWITCHER,
    OUT_OF_RANGE,
    RefusalError,
    expect,
    parse,
    show,
)
from .tables import (
    ANY_SIGNAL,
    ASSIGNABLE,
    AUTO,
    CHANNELS,
    NOT_SET,
    SWITCHER_NUMBERS,
    USER_SOURCES,
    USUAL_SOURCE,
)

KNOWN_SOURCES = sum(1 << source for source in (*ANY_SIGNAL, *USER_SOURCES))
MAP_BYTES = 5


class Channel(NamedTuple):
    """A channel's input, its sources (bit n for source n) and its switcher number."""

    input: int = NOT_SET
    sources: int = 0
    switcher: int = 0


class UserSource(NamedTuple):
    """A signal that was registered in the menu. Frequencies are in hundredths."""

    name: str = ""
    input: int = 0
    basic_source: int = NOT_SET
    horizontal: int = 0
    vertical: int = 0
    pulses: int = 0


class Sources:
    """The commands that work on U2F, U32 and U33 of a projector's values."""

    def __init__(self, values: dict[str, Any]) -> None:
        self._values = values
        #: What U33 calls the first user source: 18h in its table, 1 in its examples.
        self.first_user_numbers = {USER_SOURCES.start, 1}
        values["U2F"] = dict.fromkeys(ASSIGNABLE, AUTO)
        values["U32"] = {2: Channel(3, 1 << 0x0D | 1 << 0x13 | 1 << 0x20, 2)}
        values["U33"] = {0x19: UserSource("HD1035I_R", 4, 4, 3375, 6000, 1125)}

    @property
    def current(self) -> int:
        """The source in use: the assigned one, else Z05 if the input can carry it."""
        terminal = self._values["U1A"]
        source: int = self._values["U2F"][terminal]
        if source == AUTO:
            source = self._values["Z05"]
        return source if self._fits(source, terminal) else USUAL_SOURCE[terminal]

    @property
    def basic(self) -> int:
        """The source in use, or the one that a user source was derived from."""
        user: UserSource | None = self._values["U33"].get(self.current)
        return user.basic_source if user else self.current

    def assign(self, parameters: list[str]) -> None:
        """Carry out `!U2F`."""
        terminal_text, source_text = expect(parameters, 2)
        terminal = parse(terminal_text, 1, ASSIGNABLE)
        source = parse(source_text, 4, range(AUTO + 1))
        if source != AUTO and not self._fits(source, terminal):
            raise RefusalError(OUT_OF_RANGE)
        self._values["U2F"][terminal] = source

    def assignment(self, parameters: list[str]) -> list[str]:
        """Answer `?U2F`."""
        terminal = parse(expect(parameters, 1)[0], 1, ASSIGNABLE)
        return [show(self._values["U2F"][terminal])]

    def select_channel(self, number: int) -> None:
        """Carry out `!U31`."""
        if number != NOT_SET:
            if number not in self._values["U32"]:
                raise RefusalError(NO_CHANNEL)
            self._values["U1A"] = self._values["U32"][number].input
        self._values["U31"] = number

    def select_switcher(self, switcher: int) -> None:
        """Carry out `!W00`."""
        for number, channel in sorted(self._values["U32"].items()):
            if channel.switcher == switcher:
                self.select_channel(number)
                return
        raise RefusalError(NO_SWITCHER)

    def set_channel(self, parameters: list[str]) -> None:
        """Carry out `!U32`."""
        number, terminal, *bits, switcher = expect(parameters, 3 + MAP_BYTES)
        channel = Channel(
            parse(terminal, 2, ASSIGNABLE),
            int.from_bytes([parse(byte, 2, range(256)) for byte in bits], "little"),
            parse(switcher, 2, (0, *SWITCHER_NUMBERS)),
        )
        if channel.sources & ~KNOWN_SOURCES:
            raise RefusalError(OUT_OF_RANGE)
        self._values["U32"][parse(number, 2, CHANNELS)] = channel

    def channel(self, parameters: list[str]) -> list[str]:
        """Answer `?U32`."""
        number = parse(expect(parameters, 1)[0], 2, CHANNELS)
        terminal, sources, switcher = self._values["U32"].get(number, Channel())
        fields = (number, terminal, *sources.to_bytes(MAP_BYTES, "little"), switcher)
        return [show(field, 2) for field in fields]

    def user_source(self, parameters: list[str]) -> list[str]:
        """Answer `?U33`."""
        numbers = {
            first + index: source
            for first in self.first_user_numbers
            for index, source in enumerate(USER_SOURCES)
        }
        source = numbers[parse(expect(parameters, 1)[0], 2, numbers)]
        name, terminal, basic, *timing = self._values["U33"].get(source, UserSource())
        return [name.ljust(9), show(terminal, 2), show(basic, 2), *map(show, timing)]

    def _fits(self, source: int, terminal: int) -> bool:
        user: UserSource | None = self._values["U33"].get(source)
        return user.input == terminal if user else source in ASSIGNABLE[terminal]
