"""Any other Panasonic: the commands that are alike on every series that has them.

A unit that gives its name is offered the choices of its series' command list.
"""

from dataclasses import replace

from ...table import WHEN_ON, Command, Model, Pace, Showing, Toggle, Unit, menu
from . import common
from .codec import PanasonicCodec
from .forms import Number, Numbered, Worded
from .labels import ASPECTS, INPUTS, PICTURE_MODES, SLOT_INPUTS
from .lan import NtControl
from .lens import CurrentLens, lens_memories, lens_memory
from .power import POWER_QUERY, AnyPower, PhasedPower
from .quirks import OffIfRefused
from .readings import ANY_TEXT, HOURS, Told, count
from .self_diagnosis import SELF_DIAGNOSIS
from .wires import button, choice, number, remote, setting, toggle

# fmt: off
_LENS = CurrentLens()
_LAMP_HOURS = count(Unit.HOURS, unreadable=65535)
_POSITION = count(lowest=-99999)
_ANSWERED = Told(Toggle(), "[ -~]*", lambda _: True)
_NOT_EMPTY = Told(Toggle(), "[ -~]*", bool)
_ASPECTS = {0: "Auto", **ASPECTS, 5: "Native", 6: "Full"}
# 51 and 52 are left out, since they differ between series.
_PATTERNS = {
    0: "Off", 1: "White", 2: "Black", 3: "Flag", 4: "Reversed flag", 5: "Window", 6: "Reversed window",
    7: "Crosshatch", 8: "Color bars", 18: "Black cross", 19: "White cross", 22: "Red", 23: "Green", 24: "Blue",
    25: "White 10%", 26: "White 5%", 28: "Cyan", 29: "Magenta", 30: "Yellow",
    32: "Focus 0%", 33: "Focus 50%", 34: "Focus 100%", 59: "Aspect frame", 70: "Focus red", 71: "Focus green",
    72: "Focus blue", 73: "Focus cyan", 74: "Focus magenta", 75: "Focus yellow", 78: "Focus", 87: "Circle",
}
_FOCUS = (59, *range(70, 76))
_OPERATING_MODES = {
    0: "Normal", 1: "Eco", 2: "Silent", 21: "Quiet", 11: "Long life 1", 12: "Long life 2", 13: "Long life 3",
    101: "User 1", 102: "User 2", 103: "User 3",
}
# Keys cannot be asked for. Every series has the menu's, so any answer stands for them.
_ANY = ("input",)
_NAMED = ("model_name",)
_MEMORY = ("has_lens_memory",)

_SHARED = (
    *menu(
        "basic",
        common.input_select(INPUTS | SLOT_INPUTS, writes=WHEN_ON),
        toggle("av_mute", "OSH QSH"),
        common.FREEZE,
        replace(common.AUTO_SETUP, needs=_NAMED),
    ),
    *menu(
        "keys",
        *(replace(key, needs=_ANY) for key in common.CURSOR_KEYS),
        remote("enter", "OEN", needs=_ANY),
        remote("back", "OBK", needs=_ANY),
        remote("function_1", "FC1", needs=_ANY, affects=("freeze", "av_mute")),
        remote("status", "STS", needs=_ANY),
        *(replace(key, needs=("volume",), writes=WHEN_ON) for key in common.VOLUME_KEYS),
    ),
    # At its usual pace, the mute would take a unit that has everything over 72 requests a minute.
    *menu("audio", number("volume", "AVL QAV", 0, 63, "03"), toggle("mute", "AMT QMT", pace=Pace.EVERYDAY)),
    *menu("display", common.ON_SCREEN_DISPLAY),
    *menu(
        "signal",
        setting("signal_name", "QVX:NSGS1", ANY_TEXT, pace=Pace.HEALTH),
        setting("signal_present", "QVX:NSGS1", _NOT_EMPTY, OffIfRefused, needs=("signal_name",), unconfirmed="As in one other driver, a refusal counts as no signal, once the query has been answered."),
    ),
    *menu(
        "light",
        setting("light_output", "LOPI2", Number(5, 100, "+06", scale=10, unit=Unit.PERCENT), unconfirmed="1000 is 100 %, and the rest is taken to be in tenths. The menu may show a low value as more."),
        setting("operating_mode", "OPEI1", Numbered(_OPERATING_MODES, "+06", rare=(2, 21, 11, 12, 13, 102, 103)), affects=("light_output",)),
    ),
    *menu(
        "lens",
        *_LENS.keys(),
        button("lens_home", "VXX:LNSI1=+00001", needs=_LENS.needs),
        button("lens_calibration", "VXX:LNSI0=+00001", needs=_LENS.needs),
        setting("has_lens_memory", "QVX:LNSI7|QVX:NCGS5", _ANSWERED, showing=Showing.ACTIONS, pace=Pace.IDENTITY, unconfirmed="No query tells of the memories. A lens position or a memory's name stands for them."),
        lens_memory("VXX:LNMI1", 10, needs=_MEMORY),
        choice("lens_memory_save", "VXX:LNMI2", lens_memories(10), needs=_MEMORY, danger="overwrites_lens_memory"),
        choice("lens_memory_delete", "VXX:LNMI3", lens_memories(10), needs=_MEMORY, danger="erases_lens_memory"),
        *(setting(f"lens_{axis}_position", f"QVX:LNSI{code}", _POSITION, needs=_MEMORY) for axis, code in zip(("horizontal", "vertical", "focus", "zoom"), "789A", strict=True)),
    ),
    *menu(
        "status",
        SELF_DIAGNOSIS,
        # A laser's hours outgrow the four digits of Q$L.
        setting("lamp_hours", "QVX:LRTS3=00|Q$L:1|Q$L", _LAMP_HOURS, lead="LRTS3=00:", standby=True, note="On a laser model, the light source's hours."),
        *(setting(f"lamp_{lamp}_hours", f"Q$L:{lamp}", _LAMP_HOURS, standby=True) for lamp in (2, 3, 4)),
        setting("projector_hours", "QST|QVX:RTMI0|QVX:RTMS1", HOURS, standby=True),
        setting("filter_hours", "QFI:0", HOURS, standby=True),
        common.INTAKE_TEMPERATURE,
        common.temperature("exhaust_temperature", 1),
        common.temperature("optical_module_temperature", 2),
        common.temperature("light_1_temperature", 11),
        common.temperature("light_2_temperature", 12, needs=("light_1_temperature",)),
        setting("mains_voltage", "QVX:VMOI2", count(Unit.VOLTS), standby=True),
        common.MODEL_NAME,
        common.SERIAL_NUMBER,
        common.MAC_ADDRESS,
        setting("firmware", "QVX:SVRS0", ANY_TEXT, standby=True),
    ),
)


def _table(modes: str, patterns: tuple[int, ...] = (1, 2, 7, 8), aspect: str = "VSE QSE") -> tuple[Command, ...]:
    """Offer these modes and patterns. The others are still accepted, and join once seen."""
    mode = Worded(PICTURE_MODES, rare=PICTURE_MODES.keys() - modes.split())
    pattern = Numbered(_PATTERNS, "02", rare=_PATTERNS.keys() - {0, *patterns})
    return (
        *_SHARED,
        *menu("basic", setting("test_pattern", "OTS QTS", pattern, showing=Showing.EVERYDAY, momentary=True)),
        *menu("picture", setting("picture_mode", "VPM QPM", mode)),
        *menu("position", choice("aspect", aspect, _ASPECTS)),
    )
# fmt: on


_UNNAMED = Model(
    key="panasonic_generic",
    name="Other Panasonic",
    series="panasonic_generic",
    codec=PanasonicCodec(),
    power=AnyPower(),
    sync_query=POWER_QUERY,
    table=_table(" ".join(PICTURE_MODES)),
    baudrates=(9600, 19200, 38400),
    parities=("none", "even", "odd"),
    has_id=True,
    cable="straight",
    lens=_LENS,
    lan=NtControl(),
    learns=True,
)


def _series(
    name: str, names: str, table: tuple[Command, ...], power: AnyPower | None = None
) -> Model:
    return replace(
        _UNNAMED,
        name=f"Panasonic {name} series",
        names_itself=common.named_like(names),
        table=table,
        power=power or _UNNAMED.power,
    )


# fmt: off
# The lists of the R and D series, taken together, for their relatives that have none.
_R_AND_D = _table("STD NAT DYN CIN GRA DIC USR 709")
MODEL = replace(
    _UNNAMED,
    variants=(
        _series("RZ570", "RZ57", _table("STD NAT DYN CIN GRA DIC 709", (1, 2, 5, 6, 8, *_FOCUS))),
        _series("RQ and RZ", r"R[QZ]\d\dK", _table("STD NAT DYN CIN GRA DIC USR", (1, 2, 5, 6, 7, 8, 32, 33, 34, *_FOCUS, 78, 87)), PhasedPower()),
        _series("REQ and REZ", "RE[QZ]", _R_AND_D, PhasedPower()),
        _series("DZ21K", r"D[SWZ]\d\dK", _table("STD NAT DYN CIN GRA USR", (1, 2, 3, 4, 5, 7, 8, 22, 23, 24, 25, 26))),
        _series("R and D", "F?R|D", _R_AND_D),
        _series("VZ580", "V[WXZ]", _table("STD NAT DYN CIN BBD WBD", (1, 7, 8, 18, 19))),
        # Elsewhere QS1 has other codes, so only this series is asked it.
        _series("VMZ71", "[BV]M[WZ]", _table("STD NAT DYN CIN WBD DIC", aspect="VSE QSE|QS1")),
        _series("EZ770", "E[WXZ]", _table("STD NAT DYN CIN DIC")),
    ),
)
# fmt: on
