"""PT-DZ12000 and PT-D12000.

What only the menu can change, and yet makes commands fail, is in `values` under the
menu's name: FRAME DELAY, COLOR MATCHING, RASTER POSITION, SECURITY DISPLAY, and
AUX MODULE, which is FITTED, NONE or INCOMPATIBLE.
"""

from collections.abc import Callable, Mapping
import math
import re
from typing import ClassVar, Unpack, override

from ..projector import Factory
from .addressed import ALL, Addressed, sub_memories
from .engine import BAD_PARAMETER, ETX, NOT_NOW, STX
from .forms import DATE, SIGNED_SWITCH, SWITCH, TIME, digits, number, one_of, signed
from .spelling import Spelling, as_number
from .state import PanasonicOptions, State
from .table import (
    LAMP_STATUS,
    POWER,
    Command,
    Query,
    Row,
    Setting,
    Table,
    clock_queries,
    differs,
    holds,
    keys,
    sub,
)

FACTORY = Factory(warm_up=45, cool_down=170, deaf=30)
MENU_ONLY = {
    "FRAME DELAY": "DEFAULT",
    "COLOR MATCHING": "OFF",
    "RASTER POSITION": "0",
    "SECURITY DISPLAY": "OFF",
    "AUX MODULE": "FITTED",
}
LENS_AXES = ("horizontal", "vertical", "focus", "zoom")
LENS_STEPS = {0x00: 1, 0x01: 4, 0x02: 16}
LENS_HOME = 0x80
#: QLS for each LPM. DUAL, TRIPLE and SINGLE light the first set that fits.
LAMPS_LIT = (1, 2, 3, 2, 4, 5, 6, 7, 4, 8, 9, 10, 11, 8)

INPUTS = one_of("RG1 RG2 VID SVD DVI AUX")
WARP = signed(-127, 127)
USER_WHITE = holds("OTE", "4", "9")
NOT_THROUGH = differs("VSE", "5")
RGB_INPUT = holds("IIS", "RG1", "RG2")
DEFAULT_DELAY = holds("FRAME DELAY", "DEFAULT")
KEYSTONE_IN_USE = differs("OKS", "+000")


def _rgb_signal(projector: State) -> bool:
    return RGB_INPUT(projector) and not projector.moving_picture


def _pip(projector: State) -> bool:
    return projector.values["OPP"] != "0" and DEFAULT_DELAY(projector)


def _noise_reduction(projector: State) -> bool:
    values = projector.values
    return bool(values["OPP"] == "0" and values["FRAME DELAY"] != "SHORT")


def _white_allowed(projector: State, value: str) -> bool:
    return value == "4" or projector.values["COLOR MATCHING"] == "OFF"


def _aspect_allowed(projector: State, value: str) -> bool:
    values = projector.values
    ntsc_s_video = values["IIS"] == "SVD" and values["VSG"] in ("AT1", "AT2", "NTS")
    return ntsc_s_video or value not in ("20", "30")


def _at_least(code: str) -> Callable[[State, str], bool]:
    return lambda projector, value: int(value) >= int(projector.values[code])


def _at_most(code: str) -> Callable[[State, str], bool]:
    return lambda projector, value: int(value) <= int(projector.values[code])


def _goes_with(other_window: str) -> Callable[[State, str], bool]:
    def allows(projector: State, value: str) -> bool:
        pair = {value, projector.values[other_window]}
        return len(pair) == 2 and pair not in ({"RG1", "RG2"}, {"VID", "SVD"})

    return allows


def _throw_ratio(text: str) -> str | None:
    if re.fullmatch(r"[0-9]{1,2}\.[0-9]0?", text) and 0.7 <= float(text) <= 16.5:
        return f"{float(text):.2f}"
    return None


def _window(w: str, size: str, position: str, reach: tuple[int, int]) -> list[Row]:
    """Declare a P IN P window, which is set field by field and read whole."""

    def read_size(projector: State) -> str:
        lock, v, h, hv = (int(projector.values[f"{w}S{end}"]) for end in "LVHZ")
        return f"{'ON' if lock else 'OF'},V{v:03d},H{h:03d},HV{hv:03d}"

    def read_position(projector: State) -> str:
        return f"V{projector.values[f'{w}PV']},H{projector.values[f'{w}PH']}"

    def raster_allows(projector: State) -> bool:
        return w == "S" or projector.values["RASTER POSITION"] == "0"

    # fmt: off
    return [
        Setting(f"{w}SL", None, SWITCH, "0", "SLF", needs=_pip),
        *(Setting(f"{w}S{end}", None, number(10, 100, "d"), "50", "SLF", needs=_pip) for end in "VHZ"),
        Setting(f"{w}PV", None, signed(-reach[0], reach[0], 3), "+000", "SLF", needs=_pip, set_needs=raster_allows),
        Setting(f"{w}PH", None, signed(-reach[1], reach[1], 3), "+000", "SLF", needs=_pip),
        Query(size, "S", needs=_pip, compute=read_size),
        Query(position, "S", needs=_pip, compute=read_position),
    ]
    # fmt: on


def _lamps_lit(projector: State) -> str:
    return str(LAMPS_LIT[int(projector.values["LPM"])] if projector.lit else 0)


def _rows(name: str, printed: bool) -> list[Row]:
    wide = name == "DZ12000"
    lines, dots = (600, 960) if wide else (525, 700)
    reach = (580, 928) if wide else (505, 668)
    shift_suffix = ":1" if printed else ""
    # fmt: off
    return [
        *POWER,
        # Keys
        Command("OAS", "SNLMT", needs=_rgb_signal),
        *keys("OMN OEN OCU OCD OCL OCR", "SM"),
        *keys("OST VS1", "SLM"),
        Command("ONK", "SLM", digits(0, 9, 1)),
        Command("FC1", "SL", needs=differs("OFC", "-1")),
        Command("OSL", "SL", needs=lambda p: p.signal),
        Setting("OSH", "QSH", SWITCH, "0", "S", "S", allows=lambda p, value: not p.remote2 or value == p.values["OSH"]),
        Setting("OFZ", "QFZ", SWITCH, "0", "SNLM", "S"),
        Setting("IIS", "QIN", INPUTS, "DVI", "L", "S"),
        Setting("OTS", "QTS", one_of("00 01 02 03 04 05 06 07 08 10 11 21 22 23 24 25 26 28 29 30"), "00", "S"),
        Setting("OOS", "QOS", SWITCH, "1", "SLM", "S", set_needs=holds("SECURITY DISPLAY", "OFF")),
        *sub_memories("SLF"),
        # Picture
        Setting("VPM", "QPM", one_of("DYN GRA USR STD CIN NAT"), "STD", "SLF", "S"),
        Setting("VCO", "QVC", digits(0, 100, 3), "050", "SNLF", "S"),
        Setting("VTN", "QVT", digits(0, 62, 3), "031", "SNLF", "S"),
        Setting("OTE", "QTE", one_of("0 1 2 4 9 10"), "10", "SLF", "S", allows=_white_allowed),
        *(Setting(f"VO{c}", f"QO{c}", digits(1, 255, 3), "128", "SLF", "S", needs=USER_WHITE) for c in "RGB"),
        *(Setting(f"VH{c}", f"QH{c}", digits(0, 255, 3), "255", "SLF", "S", needs=USER_WHITE) for c in "RGB"),
        Setting("VCN", "QVR", digits(1, 63, 3), "032", "SNLF", "S"),
        Setting("VBR", "QVB", digits(1, 63, 3), "032", "SNLF", "S"),
        sub("DLVI0", signed(0, 3), 0, "SLF", "S"),
        Setting("VSR", "QVS", digits(0, 15, 3), "006", "SNLF", "S"),
        Setting("VNS", None, digits(0, 3, 1), "1", "SNLF", needs=_noise_reduction),
        Query("QNS", "S", needs=lambda p: _noise_reduction(p) and DEFAULT_DELAY(p), compute=lambda p: p.values["VNS"]),
        Setting("OAI", "QAI", digits(0, 4, 1), "2", "SLF", "S"),
        Setting("OAI:A", "QAI:A", digits(0, 3, 1), "2", "SLF", "S"),
        Setting("OAI:M", "QAI:M", digits(0, 63, 2), "00", "SLF", "S"),
        Setting("OAI:D", "QAI:D", digits(0, 3, 1), "2", "SLF", "S"),
        Setting("VSG", "QSG", one_of("AT1 AT2 NTS N44 PAL PAM PAN SEC P60"), "AT1", "SLF", "S"),
        # Position
        Setting("VTH", f"QTH{shift_suffix}", digits(0, 4095, 4), "0296", "SNLFT", "SNT"),
        Setting("VTV", f"QTV{shift_suffix}", digits(0, 4095, 4), "0036", "SNLFT", "SNT"),
        Setting("VSE", "QSE", one_of("0 1 2 5 6 9 10 20 30"), "0", "SNLFT", "SNT", allows=_aspect_allowed),
        *(Setting(f"OZ{axis}", f"QZ{axis}", digits(50, 999, 3), "100", "SNLFT", "SNT", needs=NOT_THROUGH) for axis in "HVO"),
        Setting("OZS", "QZS", SWITCH, "0", "SNLFT", "SNT", needs=NOT_THROUGH),
        Setting("VCP", "QCP", digits(0, 31, 3), "016", "SNLFT", "SNT", needs=RGB_INPUT),
        Setting("OKS", "QKS", signed(-127, 127, 3), "+000", "SLF", "S"),
        Setting("OSK", "QSK", signed(-127, 127, 3), "+000", "SLF", "S", set_needs=KEYSTONE_IN_USE),
        Setting("VLI", "QLI", signed(-127, 127, 3), "+000", "SLF", "S", set_needs=KEYSTONE_IN_USE),
        sub("GMMI0", signed(0, 3), 0, "SLF", "S"),
        *(sub(f"GMKI{index}", WARP, 0, "SLF", "S") for index in "135"),
        sub("GMKI2", WARP, 0, "SLF", "S", set_needs=differs("VXX:GMKI1", "+00000")),
        sub("GMKI6", WARP, 0, "SLF", "S", set_needs=differs("VXX:GMKI5", "+00000")),
        sub("GMCS0", _throw_ratio, "1.50", "SLF", "S"),
        *(sub(f"GMCI{index}", WARP, 0, "SLF", "S") for index in "123567"),
        # Advanced menu
        Setting("VTD", "QTD", digits(301, 4095, 4), "1344", "SNLF", "SN", needs=_rgb_signal, allows=_at_least("VDD")),
        Setting("VDD", "QDD", digits(300, 2048, 4), "1024", "SNLF", "SN", needs=_rgb_signal, allows=_at_most("VTD")),
        Setting("VTL", "QTL", digits(221, 4095, 4), "0806", "SNLF", "SN", needs=_rgb_signal, allows=_at_least("VDL")),
        Setting("VDL", "QDL", digits(220, 4094, 4), "0768", "SNLF", "SN", needs=_rgb_signal, allows=_at_most("VTL")),
        Setting("VLT", "QLT", digits(0, 255, 3), "024", "SNLF", "SN", needs=RGB_INPUT),
        *(Setting(f"DB{edge}", f"QL{edge}", digits(0, lines, 3), "000", "SLF", "S") for edge in "UB"),
        *(Setting(f"DB{edge}", f"QL{edge}", digits(0, dots, 3), "000", "SLF", "S") for edge in "LR"),
        sub("EDBI0", signed(0, 2), 0, "SLF", "S"),
        # Display options
        Setting("OLG", "QLG", one_of("ENG DEU FRA ESP ITL JPN CHI RUS KOR"), "ENG", "LF"),
        Setting("VSF", "QSF", one_of("0 1" if wide else "1 2"), "0" if wide else "2", "SLF", "S"),
        sub("VSPI0", signed(-60, 60) if wide else signed(-132, 131), 0, "SLF", "S", needs=holds("VSF", "1")),
        Setting("OED", "QED", one_of("1 2"), "1", "LF"),
        Setting("OED:AUX", "QED:AUX", one_of("1 2"), "1", "LF"),
        *(sub(f"DVII{index}", SIGNED_SWITCH, 0, "LF", "") for index in "01"),
        Setting("OID", "QDA" if printed else "QDI", SWITCH, "1", "", sent_as="OAD" if printed else None),
        sub("WMDI0", SIGNED_SWITCH, 1, "F", ""),
        Setting("MOD", "QOD", digits(0, 5, 1), "0", ""),
        # P IN P
        Setting("OPP", "QPP", digits(0, 3, 1), "0", "SLF", "S", needs=DEFAULT_DELAY),
        Setting("MSI", "QIM", INPUTS, "DVI", "SLF", "S", needs=_pip, allows=_goes_with("SIS")),
        Setting("SIS", "QIS", INPUTS, "VID", "SLF", "S", needs=_pip, allows=_goes_with("MSI")),
        *_window("M", "QSM", "QPA", reach),
        *_window("S", "QSS", "QPS", reach),
        Setting("PFL", "QPF", SWITCH, "0", "SLF", "S", needs=_pip),
        Setting("PTP", "QPT", SWITCH, "0", "SLF", "S", needs=_pip),
        # Projector set-up
        Setting("LPM", None, digits(0, 13, 2), "00", "LF"),
        Query("QSL", "", compute=lambda p: str(int(p.values["LPM"]))),
        Setting("OIL", "QSP", digits(0, 3, 1), "0", "LF"),
        Setting("OFC", "QFC", one_of("-1 0 2 4 5 6"), "0", "L"),
        Setting("OAF", "QAF", one_of("00 45 60 75 90"), "00", "L"),
        Command("TSD", "", DATE),
        Command("TST", "", TIME),
        *clock_queries(""),
        # Status
        LAMP_STATUS,
        Query("QLS", "", compute=_lamps_lit),
        Query("QST", "", "04210"),
        *(Query(f"Q$L:{lamp}", "", hours) for lamp, hours in enumerate(("1234", "1198", "0876", "0912"), 1)),
        *(Query(f"QTM:{sensor}", "", text) for sensor, text in enumerate(("0025/0077", "0060/0140", "0040/0104"))),
        Query("QVY", "", compute=lambda p: str(int(isinstance(p, Addressed) and p.responds_to_all))),
        Query("QFM", "", "0"),
        Query("QID", "", name),
        Query("QSN", "", "SW0101234"),
    ]
    # fmt: on


class Dz12000(Addressed):
    """A four-lamp projector with a motor lens."""

    misprints: ClassVar[Mapping[str, tuple[str, str]]] = {
        "VXX:GMCI1": ("GMCI1", "GMCI0"),
        "VXX:GMCI5": ("GMCI5", "GMCI2"),
        "VXX:GMCI7": ("GMCI7", "GMCI6"),
        "SSH": ("SSH", "MSH"),
        "SIS": ("..$", ""),
        **dict.fromkeys(("OAI:M", "VTH", "VTV"), (".$", "")),
    }
    real_spellings: Mapping[str, Spelling] = dict.fromkeys(
        ("QAI:A", "QAI:M"), as_number("03d")
    )

    def __init__(self, model: str, **options: Unpack[PanasonicOptions]) -> None:
        name = model.removeprefix("pt_").upper()
        table = Table(_rows(name, options.get("as_printed", False)))
        super().__init__(model, FACTORY, table, **options)
        self.values.update(MENU_ONLY)
        if self.real_spelling:
            self.values["QID"] = f"{name}E"
        self.lens = dict.fromkeys(LENS_AXES, 0)
        #: How long LPM is refused after it has changed the lamps of a lit projector.
        self.lamp_change = 0.0
        self._lamps_changed_at = -math.inf

    @override
    def responds(self, address: str) -> bool:
        if self.as_printed and address != ALL and not self.is_own(address):
            return not self.responds_to_group
        return super().responds(address)

    @override
    def split(self, request: str) -> tuple[str, str]:
        code, parameter = super().split(request)
        if code == "OAI" and parameter[:1] in ("A", "M", "D"):
            return f"OAI:{parameter[0]}", parameter[1:]
        if code == "OED" and parameter.endswith("AUX"):
            return "OED:AUX", parameter.removesuffix("AUX")
        return code, parameter

    @override
    def refusal(self, request: str, row: Command | Query) -> str:
        return request if self.phase == "standby" else NOT_NOW

    @override
    def carry_out(self, code: str, value: str) -> str | None:
        module = self.values["AUX MODULE"]
        if code in ("IIS", "MSI") and value == "AUX" and module != "FITTED":
            return BAD_PARAMETER if module == "NONE" else NOT_NOW
        if code == "LPM" and self.phase == "on":
            if self.now() < self._lamps_changed_at + self.lamp_change:
                return NOT_NOW
            self._lamps_changed_at = self.now()
        if code == "VTV" and self.interlaced:
            value = f"{int(value) // 2 * 2:04d}"
        return super().carry_out(code, value)

    @override
    def answer_binary(self, address: bytes, command: bytes) -> bytes:
        if command == b"\xfe\xfe":
            return STX + address + command + self.self_check() + ETX
        if command.startswith(b"\xb1\x7c") and self._move_lens(*command[2:]):
            return STX + address + b"\xb3" + command[1:] + ETX
        return STX + address + b"\xff" + ETX

    def _move_lens(self, axis: int, speed: int, direction: int) -> bool:
        if self.phase != "on" or self.values["OFZ"] == "1" or direction > 1:
            return False
        if speed == LENS_HOME and axis < 2:
            if direction:
                self.lens[LENS_AXES[axis]] = 0
            return True
        if speed not in LENS_STEPS or axis >= len(LENS_AXES):
            return False
        self.lens[LENS_AXES[axis]] += LENS_STEPS[speed] * (-1 if direction else 1)
        return True
