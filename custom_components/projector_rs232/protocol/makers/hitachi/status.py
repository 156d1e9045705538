"""A Hitachi's power and health."""

from typing import override

from ...table import (
    ALSO_IN_STANDBY,
    NEVER,
    Channel,
    Command,
    Faults,
    Phase,
    PowerWire,
    Request,
    Value,
    slug,
)
from .codec import Action, request
from .wires import Typed, number_in, query

_POWER = 0x6000
_PHASES = (Phase.STANDBY, Phase.ON, Phase.COOLING)
POWER_QUERY = query(_POWER, highest=len(_PHASES) - 1)

LAMP_SPENT = "lamp_life_exceeded"
_FAULTS = {
    1: "Cover error",
    2: "Fan error",
    3: "Lamp error",
    4: "Temperature error",
    5: "Air flow error",
    6: "Lamp life exceeded",
    7: "Too cold",
    8: "Filter error",
    9: "Filter missing",
    12: "Lens door error",
}


class HitachiPower(PowerWire):
    """Power has no value for warming."""

    codes = "00 60"
    reports_warming = False
    refuses_while_warming = True

    @override
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        return _PHASES[number_in(await channel.ask(POWER_QUERY))]

    @override
    def switch(self, on: bool) -> Request:
        return request(Action.SET, _POWER, on)


class _ErrorStatus(Typed):
    """The number of one fault, or zero."""

    @override
    async def read(self, channel: Channel) -> Value:
        code = number_in(await self._get(channel))
        faults = [slug(_FAULTS.get(code, f"Error {code}"))] if code else []
        return {"faults": faults, "raw": str(code)}


PROBLEM = Command(
    "problem",
    Faults(names=tuple(_FAULTS.values())),
    _ErrorStatus(0x6020),
    reads=ALSO_IN_STANDBY,
    writes=NEVER,
)
