"""A projector's faults, whether it is asked for them or tells each just once."""

from typing import Any

from ..table import Phase, slug

_MOST_LATCHED = 32
_EMERGENCY = "emergency_mode"


class FaultLog:
    """Knows which faults stand, and which of them are new."""

    def __init__(self) -> None:
        self._latched: list[str] = []
        self._from_before_start: set[str] = set()
        self._told: list[str] = []

    def latch(self, fault: str) -> None:
        """Keep a fault that the projector will not tell again."""
        self._from_before_start.discard(fault)
        if fault not in self._latched:
            self._latched = [*self._latched, fault][-_MOST_LATCHED:]

    def acknowledge(self) -> None:
        """Clear the latched faults."""
        self._latched = []

    def note_phase(self, was: Phase | None, phase: Phase | None) -> None:
        """Let a good start clear the faults from before it."""
        if was is Phase.STANDBY:
            self._from_before_start = set(self._latched)
        if phase is Phase.ON:
            self._latched = [
                f for f in self._latched if f not in self._from_before_start
            ]
            self._from_before_start = set()

    def standing(self, phase: Phase | None) -> list[str]:
        """Return the latched faults."""
        return list(self._latched or ([_EMERGENCY] if phase is Phase.FAULT else []))

    def new_among(self, faults: list[str]) -> list[str]:
        """Take all the faults of the moment, and return those not there last time."""
        new = [fault for fault in faults if fault not in self._told]
        self._told = list(faults)
        return new

    def dump(self) -> dict[str, Any]:
        """Return what is to survive a restart."""
        return {"latched": list(self._latched), "told": list(self._told)}

    def load(self, stored: dict[str, Any]) -> None:
        """Take what dump() returned. Older files hold English names in place of keys."""
        self._latched = list(map(slug, stored.get("latched", ())))
        self._told = list(map(slug, stored.get("told", ())))
