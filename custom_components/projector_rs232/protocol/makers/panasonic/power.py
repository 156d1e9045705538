"""A Panasonic's power phase, which the state of its light tells in one exchange."""

from typing import override

from ...table import Channel, Phase, PowerWire, Request
from .wires import order, query

POWER_QUERY = query("QPW", "00[01]")
_LIGHT_QUERY = query("Q$S", "[0-3]")
# The width of a reply tells which of the two queries it answers.
_PHASES = {
    b"0": Phase.STANDBY,
    b"1": Phase.WARMING,
    b"2": Phase.ON,
    b"3": Phase.COOLING,
    b"000": Phase.STANDBY,
    b"001": Phase.ON,
}


class LampPower(PowerWire):
    """The power of a projector whose light is out only when it is off."""

    codes = "PON, POF, Q$S"

    @override
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        return _PHASES[await channel.ask(_LIGHT_QUERY)]

    @override
    def switch(self, on: bool) -> Request:
        return order("PON" if on else "POF")


class ConfirmedPower(LampPower):
    """The power of a projector whose shutter can put the light out."""

    codes = "PON, POF, Q$S, QPW"
    _queries: tuple[Request, ...] = (_LIGHT_QUERY,)

    @override
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        reply = await channel.ask_any(*self._queries)
        if reply != b"0" or last in (Phase.STANDBY, Phase.COOLING):
            return _PHASES[reply]
        phase = _PHASES[await channel.ask(POWER_QUERY)]
        if phase is Phase.ON and last is None:
            # Either the shutter is closed, or it was started between the two queries.
            reply = await channel.ask_any(*self._queries)
            return phase if reply == b"0" else _PHASES[reply]
        return last if phase is Phase.ON and last is Phase.WARMING else phase


class AnyPower(ConfirmedPower):
    """The power of an unlisted model, which may have nothing but QPW."""

    reports_warming = False
    reports_cooling = False
    _queries = (_LIGHT_QUERY, POWER_QUERY)
