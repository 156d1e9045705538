"""The commands of the DLA-G20 and DLA-M4000."""

from typing import Any

from ...table import (
    ALSO_IN_STANDBY,
    LENS_DIRECTIONS,
    NEVER,
    Command,
    Key,
    Lens,
    Pace,
    Phase,
    Range,
    Reading,
    Showing,
    Toggle,
    Unit,
    menu,
    slug,
)
from . import status
from .alignment import QuickAlignment
from .lens import MOTORS, LensStep
from .sources import (
    CHANNEL,
    INPUTS,
    NUMBERS,
    SOURCES,
    SWITCHERS,
    USER_SOURCE,
    ChannelSetup,
    UserSource,
    assignable,
)
from .wires import WORD, NewId, Sent, action, choice, number, reading, toggle

_ANY_TIME: dict[str, Any] = {"reads": ALSO_IN_STANDBY, "writes": ALSO_IN_STANDBY}
_STANDBY = frozenset({Phase.STANDBY})
_NOT_COOLING = _STANDBY | {Phase.ON}
_PER_SIGNAL = ("menu:picture", "menu:position", "signal_type", "clamp")
_PER_INPUT = (*_PER_SIGNAL, "menu:audio")

# fmt: off
COMMON = (
    *menu(
        "basic",
        choice("input", "U1A", INPUTS, affects=(*_PER_INPUT, "channel")),
        toggle("av_mute", "U00"),
        action("auto_setup", Key(), QuickAlignment("U2A"), icon="mdi:auto-fix", showing=Showing.EVERYDAY, affects=("menu:position",)),
    ),
    *menu(
        "signal",
        *(
            choice(f"signal_type_{slug(label)}", f"U2F {code}", assignable(code), digits=4, name=f"{label} signal type", reads=_NOT_COOLING, writes=_NOT_COOLING, affects=_PER_SIGNAL, unconfirmed="Auto is sent as 00A0, as in the manual's example; its table has 000A.")
            for code, label in INPUTS.items()
        ),
        choice("signal_type", "Z05", SOURCES | {0xFFFF: "No signal"}, digits=4, writes=NEVER, pace=Pace.EVERYDAY),
        choice("clamp", "U30", {0: "Back porch", 1: "Sync tip"}),
    ),
    *menu(
        "picture",
        choice("tv_system", "U19", {4: "Auto", 0: "NTSC", 1: "NTSC 4.43", 2: "PAL", 3: "SECAM"}, name="TV system"),
        number("contrast", "U06"),
        number("brightness", "U07"),
        number("sharpness", "U08"),
        number("color", "U09"),
        number("tint", "U0A"),
        choice("color_temperature", "U0B", {0: "Low", 1: "Middle", 2: "High"}),
        number("white_balance_red", "U0C"),
        number("white_balance_green", "U0D"),
        number("white_balance_blue", "U0E"),
    ),
    *menu(
        "position",
        choice("aspect", "U2E", {0: "4:3", 1: "16:9"}),
        toggle("resize", "U2D", affects=("text_mode",)),
        choice("text_mode", "U2C", {0: "Normal", 1: "Text 1", 2: "Text 2"}),
        number("dot_clock", "U05"),
        number("clock_phase", "U04"),
        number("horizontal_position", "U02"),
        number("vertical_position", "U03"),
    ),
    *menu(
        "memory",
        choice("channel", "U31", {n: str(n) for n in NUMBERS}, digits=2, nothing=0xFF, momentary=True, showing=Showing.EVERYDAY, affects=(*_PER_INPUT, "input")),
        action("switcher", Range(1, SWITCHERS), Sent("W00", "{:04X}"), showing=Showing.ACTIONS, affects=(*_PER_INPUT, "input", "channel")),
        *(
            Command(f"channel_{n:02}", CHANNEL, ChannelSetup("U32", n), **_ANY_TIME, showing=Showing.ACTIONS, family="channel_<01-10>", unconfirmed="The map of the sources' bits is missing from the manual, and is inferred from its two examples.")
            for n in NUMBERS
        ),
        *(
            reading(f"user_source_{n:02}", USER_SOURCE, UserSource("U33", n), reads=ALSO_IN_STANDBY, showing=Showing.ACTIONS, family="user_source_<01-10>", unconfirmed="The manual counts them from 18 in its table and from 01 in its examples; both are tried.")
            for n in NUMBERS
        ),
    ),
    *menu(
        "display",
        choice("back_color", "U01", dict(enumerate(("Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan"))), **_ANY_TIME, unconfirmed="The codes are those of the manual's table, which its examples contradict."),
        toggle("menu_auto_off", "U10", **_ANY_TIME),
        choice("input_guide", "U11", {0: "Off", 1: "On"}, **_ANY_TIME),
    ),
    *menu(
        "setup",
        toggle("flip_horizontal", "U17", **_ANY_TIME, icon="mdi:flip-horizontal"),
        toggle("flip_vertical", "U18", **_ANY_TIME, icon="mdi:flip-vertical"),
        choice("no_signal_shut_off", "U12", {0: "Disabled"} | {n: f"{n} minutes" for n in (10, 20, 30, 60)}, digits=4, then=f" {WORD}", **_ANY_TIME, affects=("no_signal_time_left",)),
        reading("no_signal_time_left", Reading(Unit.MINUTES), status.SLEEP_TIME_LEFT, reads=ALSO_IN_STANDBY, pace=Pace.HEALTH, name="Time until no-signal shut-off", icon="mdi:timer-sand"),
    ),
    *menu(
        "link",
        choice("baudrate", "U1B", {0: "9600", 1: "19200", 2: "38400"}, **_ANY_TIME, name="Baud rate", link_setting="baudrate", danger="changes_rate"),
        action("projector_id", Range(1, 15), NewId("U1D"), writes=ALSO_IN_STANDBY, name="Projector ID", link_setting="projector_id", danger="changes_id"),
    ),
    *menu(
        "status",
        reading("lamp_hours", Reading(Unit.HOURS), status.LAMP_HOURS, reads=ALSO_IN_STANDBY),
        reading("lamp_replacement_near", Toggle(), status.LAMP_NEARLY_SPENT, reads=ALSO_IN_STANDBY, pace=Pace.COUNTER, lasting=True, showing=Showing.DEFAULT, icon="mdi:lightbulb-alert"),
        action("reset_lamp_hours", Key(), Sent("U1C", "[()]"), writes=_STANDBY, danger="erases_lamp_hours", affects=("lamp_hours", "lamp_replacement_near")),
        reading("model_name", Reading(), status.MODEL_NAME, reads=ALSO_IN_STANDBY),
        reading("firmware", Reading(), status.FIRMWARE, reads=ALSO_IN_STANDBY),
    ),
)

AUDIO = menu(
    "audio",
    number("volume", "U20"),
    toggle("mute", "U21"),
    number("bass", "U1E"),
    number("treble", "U1F"),
)
# fmt: on


def lens_steps(lens: Lens) -> tuple[Command, ...]:
    """Return a key for each way that the lens can move."""
    steps = (
        action(
            f"lens_{axis}_{direction}", Key(), LensStep(code), showing=Showing.EVERYDAY
        )
        for axis in lens.axes
        for direction, code in zip(LENS_DIRECTIONS, MOTORS[axis], strict=True)
    )
    return menu("lens", *steps)
