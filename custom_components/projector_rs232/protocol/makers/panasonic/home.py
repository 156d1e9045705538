"""The home cinema series, from the PT-AE900 to the PT-AE8000, and the PT-AH1000."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...table import WHEN_ON, Command, Model, Showing, menu
from . import common, fingerprints
from .codec import PanasonicCodec
from .labels import FORMATS_3D, INPUTS, only
from .lens import lens_memory
from .power import POWER_QUERY, PlainPower
from .quirks import Flipped
from .wires import choice, number, remote, setting, switch, toggle, words

_ONE_DRIVER = "It is from one other driver, and from no page of the maker's."
_QUERIES_ONLY = "Only the page of queries was found. The set codes are the series'."
_NEIGHBORS_ONLY = (
    "No source gives it for this model. Those before and after it have it."
)

# fmt: off
_ONE_COMPONENT = {"CP1": "Component", "RG1": "Computer", **only(INPUTS, "SVD VID")}
_TWO_COMPONENTS = {**only(INPUTS, "CP1 CP2"), "RG1": "Computer", **only(INPUTS, "SVD VID")}
_THREE_HDMI = only(INPUTS, "HD1 HD2 HD3")
_MODES = {
    "NOR": "Normal", "DYN": "Dynamic", "NAT": "Natural", "CN1": "Cinema 1", "CN2": "Cinema 2", "CN3": "Cinema 3",
    "CL1": "Color 1", "CL2": "Color 2", "709": "Rec. 709", "DCN": "D-Cinema", "VCN": "Vivid cinema",
    "GM1": "Game", "SPT": "Sports", "VID": "Video",
}
_OFF_TIMES = {0: "Off", **{step: f"{30 * (step + 1)} minutes" for step in range(1, 8)}}
_WAVEFORMS = dict(enumerate(("Off", *(f"{scan} {color}" for scan in ("Full scan", "Single line") for color in "YRGB"))))

_ASPECT_KEY = menu("keys", remote("aspect_key", "VS1"))
_MENU_KEYS = menu(
    "keys",
    *common.CURSOR_KEYS,
    remote("enter", "OEN"),
    remote("back", "OBK"),
    remote("picture_mode_key", "OVM", affects=("picture_mode",)),
    *_ASPECT_KEY,
)
_LATER_KEYS = menu(
    "keys",
    *_MENU_KEYS,
    remote("function_1", "FC1", affects=("menu:basic", "menu:picture")),
    remote("lens_key", "OLE"),
    remote("3d_key", "O3D", name="3D key"),
    remote("load_memory_key", "OMM", affects=("menu:picture",)),
    remote("picture_adjustment_key", "DPA"),
    remote("color_management_key", "DCM"),
    remote("viera_link_key", "OVL", name="VIERA Link key"),
    remote("sub_menu", "OSM"),
)
_TIMER_AND_WAVEFORM = (
    *menu("setup", choice("off_timer", "OOT QOT", _OFF_TIMES, icon="mdi:timer-outline", showing=Showing.DEFAULT, momentary=True)),
    *menu("display", choice("waveform", "OWM QWM", _WAVEFORMS, icon="mdi:waveform", momentary=True)),
)
_LENS_AND_TRIGGERS = (
    *menu("lens", lens_memory("VXX:LMLI0", 6)),
    *menu("setup", *(toggle(f"trigger_{n}", f"VXX:TROI{n - 1}", icon="mdi:flash", assumed=True, momentary=True) for n in (1, 2))),
)
_AE8000_ONLY = (
    *menu("basic", common.AUTO_SETUP),
    *menu("keys", remote("keystone_key", "KST"), remote("advanced_menu_key", "DAM")),
    *menu("3d", choice("3d_input_format", "DIFI1", FORMATS_3D, name="3D input format")),
)


def _gamma() -> Iterator[Command]:
    """Declare the nine points of the gamma curves."""
    curves = {"input": ("AGIS0", 100, "03"), **{f"output_{color}": (f"AGOS{n}", 255, "04") for n, color in enumerate(("y", "red", "green", "blue"))}}
    for curve, (code, highest, digits) in curves.items():
        for point in range(1, 10):
            codes = f"VXX:{code}={point:02}{{}} QVX:{code}={point:02}"
            yield number(f"gamma_{curve}_{point}", codes, 0, highest, digits, showing=Showing.ACTIONS, family=f"gamma_{curve}_<1-9>")


_GAMMA = menu("advanced", *_gamma())
_MUTE_AND_FREEZE = menu("basic", setting("av_mute", "OSH QSH", switch("d"), Flipped, flips=True), common.FREEZE)
# fmt: on


class _DeafWhileCooling(PlainPower):
    silent_stop = 120.0


def _unconfirmed(why: str, *commands: Command) -> tuple[Command, ...]:
    return tuple(replace(command, unconfirmed=why) for command in commands)


def _picture(inputs: Mapping[str, str], modes: str = "") -> tuple[Command, ...]:
    """Declare a model's inputs and picture modes."""
    source = menu("basic", common.input_select(inputs, writes=WHEN_ON))
    if not modes:
        return source
    mode = words(
        "picture_mode", "VPM QPM", only(_MODES, modes), affects=("menu:advanced",)
    )
    return (*source, *menu("picture", mode))


def _model(
    name: str,
    *table: Command,
    power: PlainPower | None = None,
    basic: tuple[Command, ...] = _MUTE_AND_FREEZE,
) -> Model:
    return Model(
        key=f"pt_{name.lower()}",
        name=f"PT-{name}",
        series="pt_home",
        codec=PanasonicCodec(),
        power=power or PlainPower(),
        sync_query=POWER_QUERY,
        table=(*table, *basic),
        baudrates=(9600,),
        cable="straight",
        fingerprints=fingerprints.home_cinema(off_timer=name != "AE900"),
        left_out=(
            (
                "Lamp hours, the model's name, the aspect, and saving a lens memory",
                "The maker's pages that could be found have no command for these.",
            ),
            (
                "What the Models column gives to some models only, such as keys",
                "No source has it for the others. `send_command` can try it.",
            ),
        ),
    )


# fmt: off
_AE7000 = (
    *_picture(_THREE_HDMI | _ONE_COMPONENT, "NOR DYN 709 DCN CN1 CN2 GM1"),
    *_LATER_KEYS, *_TIMER_AND_WAVEFORM, *_LENS_AND_TRIGGERS, *_GAMMA,
)
MODELS = (
    _model("AE900", *_unconfirmed(_ONE_DRIVER, *_picture(only(INPUTS, "HDM") | _TWO_COMPONENTS, "NAT NOR DYN CN1 CN2 CN3 VID"), *_MENU_KEYS), power=_DeafWhileCooling()),
    _model("AE2000", *_picture(_THREE_HDMI | _TWO_COMPONENTS), *_TIMER_AND_WAVEFORM, basic=_unconfirmed(_NEIGHBORS_ONLY, *_MUTE_AND_FREEZE)),
    _model("AE3000", *_unconfirmed(_ONE_DRIVER, *_picture(_THREE_HDMI | _TWO_COMPONENTS, "NOR DYN CL1 CL2 CN1 CN2 CN3"), *_ASPECT_KEY, *_TIMER_AND_WAVEFORM)),
    _model("AE7000", *_AE7000),
    _model("AE8000", *_AE7000, *_AE8000_ONLY),
    _model("AH1000", *_unconfirmed(_QUERIES_ONLY, *_picture(only(INPUTS, "HD1 HD2") | _ONE_COMPONENT, "NOR DYN GM1 SPT 709 CN1 VCN")), *_TIMER_AND_WAVEFORM, *_GAMMA),
)
# fmt: on
