"""Which entity follows from a line of a command table."""

from dataclasses import dataclass
from functools import cache

from homeassistant.const import EntityCategory, Platform

from .protocol import (
    MENU_ICONS,
    Choice,
    Command,
    Faults,
    Key,
    Kind,
    Pace,
    Range,
    Record,
    Several,
    Showing,
    Text,
    TimeOfDay,
    Toggle,
)

_CONTROLS: dict[type[Kind], Platform] = {
    Toggle: Platform.SWITCH,
    Choice: Platform.SELECT,
    Range: Platform.NUMBER,
    Text: Platform.TEXT,
    TimeOfDay: Platform.TIME,
    Key: Platform.BUTTON,
}

# The remote's keys that have a button too, with their icons. Each entity costs memory
# on every projector, even a disabled one, so these are just enough to work a menu.
_MENU_KEYS = {
    "menu": "mdi:menu",
    "up": "mdi:chevron-up",
    "down": "mdi:chevron-down",
    "left": "mdi:chevron-left",
    "right": "mdi:chevron-right",
    "enter": "mdi:keyboard-return",
    "back": "mdi:arrow-u-left-top",
}


def _has_control(command: Command) -> bool:
    return bool(command.writes) and not command.stays_sensor


@dataclass(frozen=True, slots=True)
class EntitySpec:
    """What one entity shows: a command, or one field of a record."""

    command: Command
    kind: Kind
    field: str | None = None
    # The subentry that holds it, if it is a user's own command.
    subentry_id: str | None = None

    @property
    def key(self) -> str:
        """Return the entity's key, which is its translation key too."""
        return f"{self.command.key}_{self.field}" if self.field else self.command.key

    @property
    def name(self) -> str:
        """Return the English name."""
        if self.field:
            return f"{self.command.label}: {self.field.replace('_', ' ')}"
        return self.command.label

    @property
    def icon(self) -> str:
        """Return the icon for where no device class gives one."""
        command = self.command
        return command.icon or _MENU_KEYS.get(command.key) or MENU_ICONS[command.menu]

    @property
    def platform(self) -> Platform:
        """Return the platform that fits."""
        for kind, platform in _CONTROLS.items():
            if isinstance(self.kind, kind) and _has_control(self.command):
                return platform
        if isinstance(self.kind, Toggle):
            return Platform.BINARY_SENSOR
        return Platform.SENSOR

    @property
    def category(self) -> EntityCategory | None:
        """Return none for everyday things, since a category hides them from voice."""
        command = self.command
        if self.subentry_id:
            return None
        if command.showing is Showing.SETUP and _has_control(command):
            return EntityCategory.CONFIG
        if command.showing is Showing.SETUP or command.pace is Pace.HEALTH:
            return EntityCategory.DIAGNOSTIC
        return None


@cache
def specs_of(command: Command) -> tuple[EntitySpec, ...]:
    """Return the entities that a command has. Faults have entities of their own."""
    is_menu_key = command.showing is Showing.REMOTE and command.key in _MENU_KEYS
    if not (command.has_entity or is_menu_key) or isinstance(command.kind, Faults):
        return ()
    if not isinstance(command.kind, Record):
        return (EntitySpec(command, command.kind),)
    return tuple(
        EntitySpec(command, kind, field)
        for field, kind in command.kind.fields.items()
        if not isinstance(kind, Several)
    )
