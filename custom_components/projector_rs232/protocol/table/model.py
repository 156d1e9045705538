"""A projector model: its line settings, its power commands and its table."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
import re

from .channel import Channel
from .checks import check_table
from .codec import Codec, Request
from .commands import Command, Phase, Phases
from .kinds import Faults
from .lan import Lan
from .typed import slug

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
    # The same after a turn-off.
    silent_stop = 0.0
    # Some units show that they warm up only by refusing the power query.
    refuses_while_warming = False

    @abstractmethod
    async def read(self, channel: Channel, last: Phase | None) -> Phase:
        """Return the phase, given the one before it."""

    async def recheck_standby(self, channel: Channel) -> Phase:
        """Return the phase, without taking the standby that was last read for granted."""
        return await self.read(channel, None)

    @abstractmethod
    def switch(self, on: bool) -> Request:
        """Return the request that turns it on or off."""


class Lens(ABC):
    """A motorised lens."""

    codes: str
    axes: tuple[str, ...]
    has_speeds = False
    serial_only = True
    # On a generic profile, the queries that show that a projector has such a lens.
    needs: tuple[str, ...] = ()

    @abstractmethod
    async def move(
        self, channel: Channel, axis: str, plus: bool, speed: str, seconds: float
    ) -> None:
        """Move for that long, and by one step at least."""


@dataclass(frozen=True, slots=True)
class Fingerprint:
    """How a model meets one query."""

    query: Request
    # The code with which it refuses, or None if it answers.
    refusal: str | None = None
    # The phases in which that is known to hold.
    phases: Phases = frozenset(Phase)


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
    # For a model that cannot name itself: what tells it from its relatives.
    fingerprints: tuple[Fingerprint, ...] = ()
    lens: Lens | None = None
    lan: Lan | None = None
    # The table lists candidates, and the projector shows which of them it has.
    learns: bool = False
    # The English names of faults that come once, unasked. They are latched, not polled.
    announced_faults: tuple[str, ...] = ()
    # The keys of faults or of toggles that mean that a lamp is nearly spent.
    lamp_warnings: frozenset[str] = frozenset()
    # The key that counts its light source's hours, where that is not "lamp_hours".
    light_hours: str | None = None
    # Inputs that it accepts but has no socket for. A new entry hides them.
    spare_inputs: tuple[str, ...] = ()

    # Models with the same key and tables of their own, such as later generations. The
    # first whose names_itself matches "model_name" takes this one's place.
    variants: tuple[Model, ...] = ()
    # For the reference: what the documents have and the table lacks, and why.
    left_out: tuple[tuple[str, str], ...] = ()

    def __post_init__(self) -> None:
        check_table(
            self.name,
            self.table,
            named=(
                *filter(None, [self.light_hours]),
                *(self.lens.needs if self.lens else ()),
                *self.lamp_warnings.difference(self.fault_names),
            ),
            inputs=self.spare_inputs,
        )

    @property
    def protocol(self) -> type[Codec]:
        """Return what models must have in common to share a port. A maker can have two."""
        return type(self.codec)

    def is_named(self, name: str | None) -> bool:
        """Return whether a projector that gives this name is of this model."""
        return bool(name and self.names_itself and self.names_itself.match(name))

    def variant_for(self, name: str | None) -> Model:
        """Return the variant for a projector that gives this name, or else this model."""
        return next((each for each in self.variants if each.is_named(name)), self)

    @cached_property
    def fault_names(self) -> Mapping[str, str]:
        """Return the English name of each fault that it can tell, by key."""
        kinds = (form.kind for c in self.table for form in (c, c.over_lan))
        polled = (kind.names for kind in kinds if isinstance(kind, Faults))
        return {slug(name): name for name in chain(self.announced_faults, *polled)}

    def fault_name(self, key: str) -> str:
        """Return a fault's English name, also for a code that no document lists."""
        words = (word if word.isalpha() else word.upper() for word in key.split("_"))
        unlisted = " ".join(words)
        return self.fault_names.get(key) or unlisted[:1].upper() + unlisted[1:]

    @cached_property
    def commands(self) -> Mapping[str, Command]:
        """Return the table by key."""
        return {command.key: command for command in self.table}
