"""A D-ILA's power, and what it tells about itself and its signal."""

import re
from typing import override

from ...table import Channel, Phase, PowerWire, Request
from .codec import order, query
from .wires import Condition, Told, digits

_PHASES = (Phase.STANDBY, Phase.ON, Phase.COOLING, Phase.WARMING, Phase.FAULT)
# The link check would do too, but only this is known to be answered in every phase.
POWER_QUERY = query("PW", " *0*[0-4] *")

HAS_SIGNAL = Condition("SC", (b"1",))
SHOWS_HDR = Condition("IFHR", (b"1", b"2", b"3", b"4"))
HAS_MASK = Condition("ISMA", (b"0", b"1", b"3"))
NO_LOW_LATENCY = Condition("PMLL", (b"0",))


class DilaPower(PowerWire):
    """Older generations say "on" while they warm up, and answer nothing else."""

    codes = "PW"
    reports_warming = False

    @override
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        return _PHASES[int(await channel.ask(POWER_QUERY))]

    @override
    def switch(self, on: bool) -> Request:
        return order(f"PW{on:d}")


def name_pattern(*codes: str) -> re.Pattern[str]:
    """Return what matches the model name of these codes, or of any if there are none."""
    return re.compile(f"D-ILA (?:{'|'.join(codes) or '.+'})$")


def _model_name(data: bytes) -> str:
    """Keep the code of "ILAFPJ -- B5A3". Older ones have three characters and a hyphen."""
    return f"D-ILA {data.strip()[-4:].decode().lstrip('- ').upper()}"


def _mac_address(data: bytes) -> str:
    return bytes.fromhex(re.sub(r"[ :-]", "", data.decode())).hex(":")


def count(code: str, only_while: Condition | None = None) -> Told:
    """Return the wire of a whole number without a sign."""
    return Told(code, digits(4), lambda data: int(data, 16), only_while=only_while)


def frequency(code: str) -> Told:
    """Return the wire of a signal's frequency, which comes in hundredths."""
    return Told(
        code, digits(4), lambda data: int(data, 16) / 100, only_while=HAS_SIGNAL
    )


MODEL_NAME = Told("MD", " *ILAFPJ[ -]+[0-9A-Z]{3,4} *", _model_name)
FIRMWARE = Told("IFSV", " *[!-~][ -~]*", lambda data: data.strip().decode())
MAC_ADDRESS = Told("LSMA", "(?:[ :-]*[0-9A-F]){12} *", _mac_address)
# A NUL means that the start-up logo is showing.
SIGNAL_PRESENT = Told("SC", r"0*[\x0001] *", lambda data: b"1" in data)
