"""The vocabulary of the command tables.

A command is declared once. Its entity, its polling, its validation and its line in
the reference all follow from that.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from enum import Enum, StrEnum
from functools import cached_property
from typing import TypedDict

from .channel import Channel
from .kinds import Kind, Range, Value

# The key of the one command that every model's table has.
INPUT = "input"
# The power is no line of a table, but requests and failures name it like one.
POWER = "power"


class Phase(StrEnum):
    """The projector's own power phase."""

    STANDBY = "standby"
    WARMING = "warming"
    ON = "on"
    COOLING = "cooling"
    FAULT = "fault"
    # Its mains switch is off.
    UNPOWERED = "unpowered"


type Phases = frozenset[Phase]

NEVER: Phases = frozenset()
WHEN_ON: Phases = frozenset({Phase.ON})
ALSO_IN_STANDBY: Phases = frozenset({Phase.ON, Phase.COOLING, Phase.STANDBY})


class Pace(float, Enum):
    """Seconds between two readings of a value while the projector is on."""

    INPUT = 3.7
    MUTE = 7.0
    EVERYDAY = 30.0
    HEALTH = 60.0
    SETTING = 300.0
    COUNTER = 600.0
    # What cannot change is read again only after an outage.
    IDENTITY = float("inf")
    # The line states none, so menu() fills in the usual one for its key.
    UNSTATED = 0.0


class Showing(Enum):
    """How a command appears in Home Assistant."""

    DEFAULT = "enabled on a new device"
    EVERYDAY = "disabled, without a category"
    SETUP = "disabled, as configuration or diagnostics"
    REMOTE = "a key of the remote entity"
    ACTIONS = "no entity"
    UNSTATED = "menu() fills in the usual one for its key"


class Wire(ABC):
    """How one command travels. A wire asks its channel, and does no I/O itself."""

    # Whether limits() tells the ends of a range; the table's are then a fallback.
    asks_limits = False
    # For a place that can be empty: the value to write so that it reads as None.
    emptied_by: Value = None

    @property
    @abstractmethod
    def codes(self) -> str:
        """Return the manual's codes, for the reference."""

    async def read(self, channel: Channel) -> Value:
        """Return the value in the menu's terms, or None if the projector has none."""
        raise NotImplementedError

    async def write(self, channel: Channel, value: Value) -> None:
        """Send a valid value; a record comes with all of its fields."""
        raise NotImplementedError

    def confirms(self, asked: Value, read: Value) -> bool:
        """Return whether a value that was read back shows that a write was taken."""
        return bool(asked == read)

    async def limits(self, channel: Channel) -> Range:
        """Ask the projector for the ends of the range."""
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Command:
    """One setting, reading or key of a projector."""

    key: str
    kind: Kind
    wire: Wire
    menu: str = ""
    # The English name, where it is not the key with a capital and spaces.
    name: str = ""
    # A Material Design icon, where the menu's own does not fit.
    icon: str = ""
    reads: Phases = WHEN_ON
    writes: Phases = WHEN_ON
    pace: Pace = Pace.UNSTATED
    showing: Showing = Showing.UNSTATED
    # Keys, key prefixes ending in "*", and menus as "menu:NAME", whose values or
    # acceptance follow this one. They are read again after it, and restored after it.
    affects: tuple[str, ...] = ()
    # Nothing is known of how it relates to others, as with a user's own. It follows all
    # that affect anything, and all values are read again after it.
    opaque: bool = False
    # Keeps its last value while it cannot be read, also across a restart.
    lasting: bool | None = None
    # A state of the moment, such as freeze, which a backup leaves out.
    momentary: bool | None = None
    # While it is on, it hides or stops the picture, and other settings may be refused.
    covers_picture: bool | None = None
    # While the projector is on, its query is refused without a signal, and otherwise
    # under a test pattern at most. See driver/picture.py.
    refused_without_signal: bool = False
    # Some units switch it off at any query. See driver/blank.py.
    ended_by_queries: bool = False
    # It cannot be read, but is held like a setting and shows the value last sent.
    assumed: bool = False
    # Its frame flips the value, so a request sends it once at most.
    flips: bool = False
    # Seconds for which the projector may be silent after it, as while a lens moves.
    deaf_after: float = 0.0
    # On a generic profile, the queries that show that a projector has this command.
    needs: tuple[str, ...] = ()
    serial_only: bool = False
    # It was released before it could be set, so its entity stays a sensor.
    stays_sensor: bool = False
    # Only some units of a listed model have it, so it is offered once it has answered.
    optional: bool = False
    # The command that takes its place on the LAN port.
    on_lan: Command | None = None
    # What it erases or cuts, as the key of the text "danger_KEY". It then has no entity,
    # and needs an admin and "confirm".
    danger: str = ""
    # The same, where only the LAN port is at risk.
    danger_on_lan: str = ""
    # "baudrate", "parity" or "projector_id", if the entry must follow this value.
    link_setting: str = ""
    # What the manual leaves open, and what is assumed.
    unconfirmed: str = ""
    # For the reference: what a user should know, where it is not in doubt.
    note: str = ""
    # What numbered commands have in common, so that the reference lists them once.
    family: str = ""

    @property
    def label(self) -> str:
        """Return the English name."""
        return self.name or self.key.replace("_", " ").capitalize()

    @property
    def is_setting(self) -> bool:
        """Return whether it can be read back, which makes it safe to send again."""
        return bool(self.reads and self.writes)

    @property
    def can_be_held(self) -> bool:
        """Return whether it has a value that can wait for the projector, unlike a key."""
        return self.is_setting or self.assumed

    @property
    def has_entity(self) -> bool:
        """Return whether an entity of its own shows it."""
        return not self.danger and self.showing not in (Showing.REMOTE, Showing.ACTIONS)

    @cached_property
    def over_lan(self) -> Command:
        """Return the command as it is for a projector reached by its LAN port."""
        if self.on_lan:
            return self.on_lan
        return replace(self, danger=self.danger_on_lan) if self.danger_on_lan else self

    def is_covering(self, value: Value) -> bool:
        """Return whether this value of it hides or stops the picture."""
        return bool(self.covers_picture and value and value != "off")

    def acts_on(self, other: Command) -> bool:
        """Return whether a change of this one can change the other."""
        return other is not self and any(
            other.opaque
            or target in (other.key, f"menu:{other.menu}")
            or (target.endswith("*") and other.key.startswith(target[:-1]))
            for target in self.affects
        )


class Traits(TypedDict, total=False):
    """The fields of a command that a table's line may give as keywords."""

    name: str
    icon: str
    reads: Phases
    writes: Phases
    pace: Pace
    showing: Showing
    affects: tuple[str, ...]
    lasting: bool
    momentary: bool
    covers_picture: bool
    refused_without_signal: bool
    ended_by_queries: bool
    assumed: bool
    flips: bool
    deaf_after: float
    needs: tuple[str, ...]
    serial_only: bool
    stays_sensor: bool
    optional: bool
    danger: str
    danger_on_lan: str
    link_setting: str
    unconfirmed: str
    note: str
    family: str
