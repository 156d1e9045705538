"""A Panasonic's power phase, which most models tell by the state of their light."""

from contextlib import suppress
from typing import override

from ...errors import RefusedError
from ...table import Channel, Phase, PowerWire, Request
from .wires import order, query

POWER_QUERY = query("QPW", "00[01]")
# The form of a reply tells which query it answers, so 000 and 001 are left to QPW.
_LIGHT_QUERY = query("Q$S", r"(?!00[01]\Z)\+?0{0,8}[0-3]")
_PHASE_QUERY = query("QVX:POWI1", r"POWI1=\+?0{0,8}[1-4]")
# Refused until the projector is on, whatever the shutter does.
_ONLY_WHEN_ON = query("QIN", "[A-Z][A-Z0-9.,:]{2,6}")
_PHASES = (Phase.STANDBY, Phase.WARMING, Phase.ON, Phase.COOLING)


def _phase(reply: bytes) -> Phase:
    if POWER_QUERY.expects.fullmatch(reply):
        return Phase.ON if int(reply) else Phase.STANDBY
    first = 1 if _PHASE_QUERY.expects.fullmatch(reply) else 0
    return _PHASES[int(reply[-1:]) - first]


def _is_dark(reply: bytes) -> bool:
    return bool(_LIGHT_QUERY.expects.fullmatch(reply)) and int(reply) == 0


class LampPower(PowerWire):
    """The power of a projector whose light is out only when it is off."""

    codes = "PON, POF, Q$S"
    _queries: tuple[Request, ...] = (_LIGHT_QUERY,)

    @override
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        return _phase(await channel.ask_any(*self._queries))

    @override
    def switch(self, on: bool) -> Request:
        return order("PON" if on else "POF")


class PlainPower(LampPower):
    """The power of a projector that tells only on from off."""

    codes = "PON, POF, QPW"
    reports_warming = False
    reports_cooling = False
    _queries = (POWER_QUERY,)


class ConfirmedPower(LampPower):
    """The power of a projector whose shutter can put the light out."""

    codes = "PON, POF, Q$S, QPW"

    @override
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        reply = await channel.ask_any(*self._queries)
        if not _is_dark(reply) or last in (Phase.STANDBY, Phase.COOLING):
            return _phase(reply)
        phase = _phase(await channel.ask(POWER_QUERY))
        if phase is not Phase.ON or last is Phase.ON:
            return phase
        # Either the shutter is closed, or it was started between the two queries.
        if not _is_dark(reply := await channel.ask_any(*self._queries)):
            return _phase(reply)
        return await self._behind_shutter(channel) if last is Phase.WARMING else phase

    @override
    async def recheck_standby(self, channel: Channel) -> Phase:
        # One query, like any other poll in standby, so that a chain keeps its pace.
        with suppress(RefusedError):
            if _phase(await channel.ask(POWER_QUERY)) is Phase.STANDBY:
                return Phase.STANDBY
        return await self.read(channel, None)

    @staticmethod
    async def _behind_shutter(channel: Channel) -> Phase:
        """Tell the end of a warm-up during which the light stays out."""
        try:
            await channel.ask(_ONLY_WHEN_ON)
        except RefusedError:
            return Phase.WARMING
        return Phase.ON


class AnyPower(ConfirmedPower):
    """The power of an unlisted model, which may have nothing but QPW."""

    codes = "PON, POF, Q$S, QVX:POWI1, QPW"
    reports_warming = False
    reports_cooling = False
    _queries: tuple[Request, ...] = (_LIGHT_QUERY, _PHASE_QUERY, POWER_QUERY)


class PhasedPower(AnyPower):
    """The power of a current model, which tells its phase even with the light out."""

    codes = "PON, POF, QVX:POWI1, Q$S, QPW"
    _queries = (_PHASE_QUERY, _LIGHT_QUERY, POWER_QUERY)
