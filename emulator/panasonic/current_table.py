"""The commands of Panasonic's current professional series.

Each row follows the letters of the series whose list has it:

    R  RZ570    V  VZ580    D  DZ21K2    Q  RQ35K2    M  VMZ71    E  EZ770

The letter X is a unit made up to have every feature: an RQ35K2 with what it lacks
added from the other lists. No list says what answers in standby, so the status and the
set-up do, as on the RZ470.
"""

from dataclasses import dataclass

from .forms import SWITCH, digits, matching, one_of, signed, signed_one_of
from .state import State
from .table import (
    LAMP_STATUS,
    POWER,
    Command,
    Query,
    Row,
    Setting,
    keys,
    self_diagnosis,
    sub,
    temperatures,
)

#: Each step command, with the position that it moves and that position's range.
LENS_AXES = {
    "VXX:LNSI2": ("VXX:LNSI7", -2480, 2480),
    "VXX:LNSI3": ("VXX:LNSI8", -3200, 3200),
    "VXX:LNSI4": ("VXX:LNSI9", 0, 2560),
    "VXX:LNSI5": ("VXX:LNSIA", 0, 2560),
}
LENS_STEPS = {0: 1, 1: -1, 100: 4, 101: -4, 200: 16, 201: -16}
LENS_MEMORY_NAMES = "5679ABCDEF"

_LINK = "DL1 DL1:PC1 DL1:PC2 DL1:VID DL1:HD1 DL1:HD2"
_SLOTS = " ".join(
    f"AU{slot},{socket}"
    for slot, own in ((1, "HD1 HD2 DV1 DV2 DP1 DP2"), (2, "HD3 HD4 DV3 DV4 DP3 DP4"))
    for socket in f"SD1 SD2 SD3 SD4 OP1 OP2 {own}".split()
)
_FADES = one_of("0.0 0.5 1.0 1.5 2.0 2.5 3.0 3.5 4.0 5.0 7.0 10.0")
_NAME = matching("[ -~]{1,15}")
_FOCUS = "70 71 72 73 74 75"
_RQ_PATTERNS = f"00 01 02 05 06 07 08 22 23 24 28 29 30 32 33 34 52 59 {_FOCUS} 78 87"
_POWER_PHASES = {"warming": "+00002", "on": "+00003", "cooling": "+00004"}


@dataclass(frozen=True)
class Series:
    """One of the maker's command lists. The first input and mode are the factory's."""

    letter: str
    name: str
    inputs: str
    picture_modes: str
    lamp: bool = False


# fmt: off
SERIES = {
    "any": Series("X", "PT-RQ25K", f"HD1 HD2 DP1 DVI SD1 SD2 {_LINK} DL1:SVD {_SLOTS}", "STD DYN NAT CIN GRA DIC USR"),
    "rq35k2": Series("Q", "PT-RQ35K2", f"HD1 DVI SD1 {_LINK} DL1:SVD {_SLOTS}", "STD DYN NAT CIN GRA DIC USR"),
    "rz570": Series("R", "PT-RZ570", f"HD1 HD2 RG1 RG2 VID DVI {_LINK}", "STD DYN NAT CIN GRA DIC 709"),
    "vz580": Series("V", "PT-VZ580", f"HD1 HD2 RG1 RG2 VID NWP PA1 MC1 MV1 {_LINK} DL1:SVD", "STD DYN NAT CIN BBD WBD", lamp=True),
    "dz21k2": Series("D", "DZ21K2E", "HD1 RG1 RG2 VID SVD DVI SD1 SD2 DL1", "STD DYN NAT CIN GRA USR", lamp=True),
    "vmz71": Series("M", "PT-VMZ71", "HD1 HD2 RG1 RG2 NWP MV1 DL1", "STD DYN NAT CIN WBD DIC"),
    "ez770": Series("E", "PT-EZ770", "HD1 RG1", "STD DYN NAT CIN DIC", lamp=True),
}
# fmt: on


def _power_phase(projector: State) -> str:
    return _POWER_PHASES.get(projector.reported_phase, "+00001")


def _flags(projector: State) -> str:
    """Answer ERRS1, whose positions nobody knows."""
    return ("E" * len(projector.faults)).ljust(511, "N")


def _common(series: Series) -> list[tuple[str, list[Row]]]:
    inputs, modes = series.inputs.split(), series.picture_modes.split()
    levels = (("VCN", "QVR"), ("VBR", "QVB"), ("VCO", "QVC"), ("VTN", "QVT"))
    aspects = one_of("0 1 2 5 6 9 10")
    # fmt: off
    return [
        ("XRVDQME", [*POWER, Setting("IIS", "QIN", one_of(series.inputs), inputs[0], "L", "S")]),
        ("XRVDQME", [Setting("OSH", "QSH", SWITCH, "0", "S", "S"), Setting("OFZ", "QFZ", SWITCH, "0", "SN", "S")]),
        ("XRDQ", [LAMP_STATUS, Query("QID", "", series.name), Query("QVX:SVRS0", "", "1.00.01")]),
        ("XQ", [Query("QVX:POWI1", "", compute=_power_phase)]),
        ("XRVDQ", [Query("QSN", "", "SW0101234"), Query("QVX:DKSI1", "", "+00001")]),
        ("XRVQ", [Query("QMA", "", "AB0102030405"), Query("QVX:DKSI2", "", "+00002"), Query("QVX:DL1S1", "", "HD1:HDMI1,HD2:HDMI2")]),
        ("XRQ", [sub("NCGS8", _NAME, "PROJECTOR1", "L", ""), *(sub(f"SEFS{n}", _FADES, "0.0", "L", "") for n in "12")]),
        # Keys and sound
        ("XRVDQ", [*keys("OMN OEN OCU OCD OCL OCR OST FC1 STS", "S"), Command("OAS", "SN")]),
        ("XRV", [*keys("OBK AUU AUD", "S"), Setting("AVL", "QAV", digits(0, 63, 3), "020", "S", "S")]),
        ("XRVM", [Setting("AMT", "QMT", SWITCH, "0", "S", "S")]),
        # Picture
        ("XRVDQME", [Setting("VPM", "QPM", one_of(series.picture_modes), modes[0], "SL", "S")] if modes else []),
        ("XRQ", [Setting(code, query, digits(1, 63, 3), "032", "SNL", "SN") for code, query in levels]),
        ("V", [Setting(code, query, digits(-32, 32, 3), "000", "SNL", "SN") for code, query in levels]),
        ("XRVQ", [Setting("VSR", "QVS", digits(0, 15, 3), "006", "SNL", "SN")]),
        ("XRVE", [Setting("VSE", "QSE", aspects, "0", "SNL", "SN")]),
        ("M", [Setting("VSE", "QS1", aspects, "0", "SNL", "SN")]),
        ("R", [Setting("OTS", "QTS", one_of(f"00 01 02 05 06 08 11 51 59 {_FOCUS}"), "00", "SL", "S")]),
        ("V", [Setting("OTS", "QTS", one_of("00 01 07 08 18 19 51"), "00", "SL", "S")]),
        ("D", [Setting("OTS", None, one_of("00 01 02 03 04 05 07 08 09 22 23 24 25 26 51"), "00", "SL")]),
        ("XQ", [Setting("OTS", "QTS", one_of(_RQ_PATTERNS), "00", "SL", "S")]),
        # Set-up
        ("XRV", [sub("STMI0", signed_one_of(0, 3), 0, "L", "")]),
        ("XRQ", [Setting("OAF", "QAF", matching("[0-9]0"), "00", "L"), Setting("OOS", "QOS", SWITCH, "1", "SL", "S")]),
        ("XRVQ", [Setting("OPY", "QPY", digits(0, 2, 1), "2", "L")]),
        ("XRV", [Setting("OIL", "QSP", digits(0, 4 if series.letter == "V" else 5, 1), "0", "L"), Setting("OBC", "QBC", digits(0, 3, 1), "0", "L")]),
        ("V", [Setting("OLP", "QLP", one_of("1 3 4"), "1", "L")]),
        # Status
        ("XRDQE", [Query("Q$L:1", "", "1577")]),
        ("D", [Query(f"Q$L:{lamp}", "", f"{1500 + lamp}") for lamp in (2, 3, 4)]),
        ("VM", [Query("Q$L", "", "1577"), Query("QVX:RTMI0", "", "+02345")]),
        ("XVM", [Query("QFI:0", "", "0321")]),
        ("XRQ", [Query("QVX:RTMS1", "", "2345"), Query("QVX:NSGS1", "SN", "1080/60p")]),
        ("DE", [Query("QST", "", "02345")]),
        ("XRVDQ", [*temperatures({0: 30, 1: 45})]),
        ("XRVD", [*temperatures({2: 40})]),
        ("XVQ", [Query("QVX:ERRS1", "", compute=_flags)]),
        ("XQ", [self_diagnosis(), Query("QVX:VMOI2", "", "+00230")]),
    ]
    # fmt: on


# fmt: off
_LASER: list[tuple[str, list[Row]]] = [
    ("R", [sub("OPEI1", signed_one_of(0, 1, 2, 11, 12, 13, 101, 102, 103), 0, "L", "")]),
    ("XQ", [sub("OPEI1", signed_one_of(0, 1, 21, 101, 102, 103), 0, "L", "")]),
    ("XRQ", [sub("LOPI2", signed(50, 1000), 1000, "L", ""), Query("QVX:LRTS3=00", "", "00:1577")]),
    ("XR", [*temperatures({11: 50, 12: 52})]),
    ("M", [sub("LPWI1", signed_one_of(0, 1, 40, 100), 0, "L", ""), Query("QLP", "", compute=lambda p: f"LPWI1={p.values['VXX:LPWI1']}")]),
]
_POSITIONS: list[Row] = [sub(code[4:], signed(low, high), 0, "SL", "S") for code, low, high in LENS_AXES.values()]
_LENS: list[tuple[str, list[Row]]] = [
    ("XRDQ", [Command(f"VXX:LNSI{n}", "SL", signed_one_of(1)) for n in "01"]),
    ("XRDQ", [Command(f"VXX:LNSI{n}", "SL", signed_one_of(*LENS_STEPS)) for n in "234"]),
    ("XDQ", [Command("VXX:LNSI5", "SL", signed_one_of(*LENS_STEPS))]),
    ("XDQ", _POSITIONS[:3]),
    ("XQ", _POSITIONS[3:]),
    ("XDQ", [Setting("VXX:LNMI1", None, signed(0, 9), "", "SL"), *(Command(f"VXX:LNMI{n}", "SL", signed(0, 9)) for n in "23")]),
    ("XQ", [sub(f"NCGS{code}", _NAME, f"LENS MEMORY{n}", "SL", "S") for n, code in enumerate(LENS_MEMORY_NAMES, 1)]),
]
# fmt: on


def rows(series: Series, *, lens: bool) -> list[Row]:
    """Return the rows of a unit."""
    groups = _common(series) + ([] if series.lamp else _LASER) + (_LENS if lens else [])
    return [row for letters, rows in groups if series.letter in letters for row in rows]
