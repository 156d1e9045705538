"""A JVC's power, and what it tells about itself."""

from dataclasses import replace
from typing import override

from ...errors import GarbledError
from ...table import Channel, Phase, PowerWire, Request
from .codec import POWER_ON_TIMEOUT
from .wires import PADDING, WORD, Told, order, query, signed

_PHASES = {0: Phase.STANDBY, 1: Phase.ON, 2: Phase.COOLING, 4: Phase.FAULT}
_MODEL_NAMES = {"G10": "DLA-G10", "D02": "DLA-G20", "L01": "DLA-M4000"}
# Seven characters of model and five of version, as in L01----00140.
_IDENTITY = "[0-9A-Z]{3}[!-~]{4}[0-9A-Z]{5}"
_LAMP = f"{WORD} {PADDING}[01]"
_LAMP_COUNTS_PER_HOUR = 15

SYNC_QUERY = query("Z0A", _IDENTITY)


class JvcPower(PowerWire):
    """Power-on is answered only once the lamp is lit."""

    codes = "U0F, Z03"
    reports_warming = False
    silent_start = POWER_ON_TIMEOUT

    @override
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        return _PHASES[int(await channel.ask(query("Z03", f"{PADDING}[0124]")))]

    @override
    def switch(self, on: bool) -> Request:
        if on:
            return replace(order("U0F 1"), timeout=POWER_ON_TIMEOUT + 1)
        return order("U0F 0")


def _model_name(reply: bytes) -> str:
    told = reply[:7].decode().upper()
    return _MODEL_NAMES.get(told[:3], told)


def _firmware(reply: bytes) -> str:
    told = reply[7:].decode()
    return f"{int(told[:3])}.{told[3]}.{told[4]}" if told.isdigit() else told


def _count(reply: bytes, place: int) -> int:
    if (count := signed(reply.split()[place])) < 0:
        raise GarbledError
    return count


MODEL_NAME = Told("Z0A", _IDENTITY, _model_name)
FIRMWARE = Told("Z0A", _IDENTITY, _firmware)
LAMP_HOURS = Told("U1C", _LAMP, lambda told: _count(told, 0) // _LAMP_COUNTS_PER_HOUR)
LAMP_NEARLY_SPENT = Told("U1C", _LAMP, lambda told: told.endswith(b"1"))
SLEEP_TIME_LEFT = Told("U12", f"{WORD} {WORD}", lambda told: _count(told, 1))
