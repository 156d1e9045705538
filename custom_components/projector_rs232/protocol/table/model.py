"""A projector model: its line settings, its power commands and its table."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
import re

from ..errors import Refusal
from .channel import Channel
from .codec import Codec, Lan, Request
from .commands import Command, Phase

LENS_AXES = ("zoom", "focus", "horizontal", "vertical")
LENS_DIRECTIONS = ("plus", "minus")
LENS_SPEEDS = ("slow", "normal", "fast")
MAX_LENS_SECONDS = 30


class PowerWire(ABC):
    """How a model's power is asked and switched."""

    codes: str
    reports_warming = True
    reports_cooling = True
    # Seconds for which the manual lets it stay silent after a start.
    silent_start = 60.0

    @abstractmethod
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        """Return the phase, given the one before it."""

    @abstractmethod
    def switch(self, on: bool) -> Request:
        """Return the request that turns it on or off."""


class Lens(ABC):
    """A motorised lens."""

    codes: str
    axes: tuple[str, ...]

    @abstractmethod
    async def move(
        self, channel: Channel, axis: str, plus: bool, speed: str, seconds: float
    ) -> None:
        """Move for that long, and by one step at least."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Model:
    """All that the integration knows of a projector before it has asked."""

    key: str
    name: str
    # Models of one series share a reference page and can exchange backups.
    series: str
    codec: Codec
    power: PowerWire
    # A query that every phase answers, in a form that no other reply has if it can
    # be. Its answer shows that the line is in step.
    sync_query: Request
    table: tuple[Command, ...]
    # The factory setting comes first.
    baudrates: tuple[int, ...]
    parities: tuple[str, ...] = ("none",)
    # The factory's ID as a user would type it, and whether it can have one at all.
    default_id: str = "none"
    has_id: bool = False
    cable: str
    # Matches what "model_name" reads on this model.
    names_itself: re.Pattern[str] | None = None
    # For a model that cannot name itself: queries that tell it from its relatives,
    # each with the refusal that it gives, or None if it answers.
    fingerprints: tuple[tuple[Request, Refusal | None], ...] = ()
    lens: Lens | None = None
    lan: Lan | None = None
    # The table lists candidates, and the projector shows which of them it has.
    learns: bool = False
    # Faults come once, unasked, so "problem" is latched instead of polled.
    announces_faults: bool = False
    # One reading of the manual has any query end the AV mute.
    queries_may_end_mute: bool = False
    # The fault names, or keys of toggles, that mean that a lamp is nearly spent.
    lamp_warnings: frozenset[str] = frozenset()

    @cached_property
    def commands(self) -> Mapping[str, Command]:
        """Return the table by key."""
        return {command.key: command for command in self.table}
