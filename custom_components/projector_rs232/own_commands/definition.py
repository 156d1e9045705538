"""What a subentry stores, and the command that follows from it.

The title is the command's name. The data holds texts as the user typed them, and every
later release has to open it.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import (
    CONF_COMMAND,
    CONF_COMMAND_OFF,
    CONF_COMMAND_ON,
    CONF_NAME,
    CONF_OPTIONS,
    CONF_PLATFORM,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
import voluptuous as vol

from ..protocol import (
    Command,
    Guard,
    InvalidRequestError,
    OwnLine,
    OwnOption,
    Pace,
    Phase,
    ReadAs,
    Unit,
    quoted,
    slug,
)

SUBENTRY_TYPE = "command"

CONF_INTERVAL = "interval"
CONF_PHASES = "phases"
CONF_QUERY = "query"
CONF_READ_AS = "read_as"
CONF_REPLY = "reply"
CONF_REPLY_OFF = "reply_off"
CONF_REPLY_ON = "reply_on"
CONF_UNIT = "unit"

PLATFORMS = (Platform.SENSOR, Platform.SWITCH, Platform.SELECT, Platform.BUTTON)
PHASES = (Phase.STANDBY, Phase.WARMING, Phase.ON, Phase.COOLING)
# By the seconds that are stored.
PACES = {
    7: Pace.MUTE,
    30: Pace.EVERYDAY,
    60: Pace.HEALTH,
    300: Pace.SETTING,
    600: Pace.COUNTER,
}
DEFAULT_INTERVAL = 30

_LONGEST_NAME = 64
_MOST_OPTIONS = 64

_OPTION = {
    vol.Optional(field, default=""): str
    for field in (CONF_NAME, CONF_COMMAND, CONF_REPLY)
}
_TEXTS = (
    *(CONF_QUERY, CONF_COMMAND),
    *(CONF_COMMAND_ON, CONF_COMMAND_OFF, CONF_REPLY_ON, CONF_REPLY_OFF),
)
_STORED = vol.Schema(
    {
        vol.Required(CONF_PLATFORM): vol.In(PLATFORMS),
        vol.Required(CONF_PHASES): [vol.In(PHASES)],
        vol.Optional(CONF_INTERVAL, default=DEFAULT_INTERVAL): vol.All(
            int, vol.In(PACES)
        ),
        vol.Optional(CONF_READ_AS, default=ReadAs.TEXT): vol.Coerce(ReadAs),
        vol.Optional(CONF_UNIT): vol.Coerce(Unit),
        vol.Optional(CONF_OPTIONS, default=list): [_OPTION],
        **{vol.Optional(field, default=""): str for field in _TEXTS},
    },
    extra=vol.REMOVE_EXTRA,
)


def key_of(name: str) -> str:
    """Return what events and the actions' responses call a command."""
    return f"own_{slug(name)}"


def clean_name(typed: str) -> str:
    """Return a name without stray spaces, or raise if it cannot be one."""
    name = " ".join(typed.split())
    if not (slug(name) and name.isprintable() and len(name) <= _LONGEST_NAME):
        raise InvalidRequestError(
            "own_invalid_name", name=quoted(typed), limit=_LONGEST_NAME
        )
    return name


def check_phases(phases: list[str]) -> None:
    """Raise if a command could never be sent."""
    if not phases:
        raise InvalidRequestError("own_no_phase")


def checked(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return stored data with its defaults filled in, or raise if it is damaged."""
    try:
        return dict(_STORED(dict(stored)))
    except vol.Invalid as error:
        raise InvalidRequestError("own_damaged") from error


def command_of(guard: Guard, key: str, name: str, stored: Mapping[str, Any]) -> Command:
    """Return the command, or raise the reason why this projector cannot have it."""
    data = checked(stored)
    check_phases(data[CONF_PHASES])
    phases = frozenset(map(Phase, data[CONF_PHASES]))
    line = OwnLine(guard, key, name, phases, PACES[data[CONF_INTERVAL]])
    query = data[CONF_QUERY]
    match data[CONF_PLATFORM]:
        case Platform.SENSOR:
            return line.reading(query, data[CONF_READ_AS], data.get(CONF_UNIT))
        case Platform.SWITCH:
            on = OwnOption(data[CONF_COMMAND_ON], data[CONF_REPLY_ON])
            off = OwnOption(data[CONF_COMMAND_OFF], data[CONF_REPLY_OFF])
            return line.toggle(query, on, off)
        case Platform.SELECT:
            return line.choice(query, _options(data[CONF_OPTIONS]))
        case _:
            return line.press(data[CONF_COMMAND])


def _options(stored: list[dict[str, str]]) -> list[tuple[str, OwnOption]]:
    if not 1 < len(stored) <= _MOST_OPTIONS:
        raise InvalidRequestError("own_option_count", limit=_MOST_OPTIONS)
    options = []
    for option in stored:
        name = clean_name(option[CONF_NAME])
        if name in (STATE_UNKNOWN, STATE_UNAVAILABLE):
            raise InvalidRequestError("own_reserved_option", name=quoted(name))
        options.append((name, OwnOption(option[CONF_COMMAND], option[CONF_REPLY])))
    return options
