"""The commands of the PT-RZ470, RW430, RZ370 and RW330."""

from .addressed import sub_memories
from .forms import (
    DATE,
    SIGNED_SWITCH,
    SWITCH,
    TIME,
    Form,
    digits,
    dotted,
    matching,
    one_of,
    signed,
    signed_one_of,
)
from .state import State
from .table import (
    LAMP_STATUS,
    POWER,
    Command,
    Query,
    Row,
    Setting,
    clock_queries,
    differs,
    holds,
    keys,
    self_diagnosis,
    sub,
    temperatures,
)

INPUTS = (
    "PC1 PC2 RG1 RG2 VID DVI HD1 DL1 DL1:HD1 DL1:HD2 DL1:PC1 DL1:PC2 DL1:VID DL1:SVD"
)
LANGUAGES = "ENG DEU FRA ESP ITL JPN CHI RUS KOR POR SVE NOR DAN POL CES MAG THA NLD FIN RUM TUR ARA KAZ VIE"
STARTUP_INPUTS = "RG1 RG2 VID DVI HD1 DL1 LSU"
TEMPERATURES = {0: 25, 2: 45, 3: 35, 4: 40, 5: 50, 6: 40}
USER_NAME = "USER"
LINKED = holds("QVX:DKSI1", "+00001")

LEVELS = dotted(*[digits(0, 255, 3)] * 4)
COLOR_POINT = dotted(digits(0, 65535, 5), digits(0, 999, 4), digits(0, 999, 4))
CALIBRATION_TIME = matching(r"\+0(([01][0-9]|2[0-3])[0-5][0-9]|2400)")
FUNCTIONS = signed_one_of(*range(86), *range(89, 126))
EMPTY_SLOT = "00"
SCHEDULE_ENTRY = matching(
    "[0-9]{2}(00|1[01]|2[01]|31|41|5[13]|7[0-3]|A[01]|B[0-9A]|C[05])"
    "([01][0-9]|2[0-3])[0-5][0-9]"
)


def _mix(primaries: str) -> tuple[Form, str]:
    """Return the form and default of a colour whose own primaries cannot go dark."""
    own = [primary in primaries for primary in "RGB"]
    form = dotted(*(digits(256 if lit else 0, 2048, 4) for lit in own))
    return form, ".".join("2048" if lit else "0000" for lit in own)


def _ntsc(projector: State) -> bool:
    values = projector.values
    return values["IIS"] == "VID" and values["VSG"] in ("AT1", "AT2", "NTS")


def _system_allowed(projector: State, value: str) -> bool:
    source = projector.values["IIS"][:3]
    if source in ("HD1", "DL1"):
        return value in "0245"
    if source == "DVI":
        return value in ("045" if projector.values["VXX:DDAI0"] == "+00000" else "01")
    return value in "013"


def _daylight_allowed(projector: State, value: str) -> bool:
    return value != "+00001" or projector.values["OIL"] in ("0", "2")


def _common(name: str, printed: bool) -> list[Row]:
    full_hd = name.startswith("RZ")
    lines, dots = (120, 192) if printed else (108, 192) if full_hd else (80, 128)
    # fmt: off
    return [
        *POWER,
        # Keys
        *keys("OMN OCU OCD OCL OCR", "SM"),
        Command("ONK", "SM", digits(0, 9, 1)),
        Command("OEN", "M"),
        *keys("OST STS OEC", "SLM"),
        Command("OSL", "SLM", needs=lambda p: p.signal or p.values["IIS"] == "VID"),
        Command("OAS", "SNLMT"),
        *(Command(f"FC{n + 1}", "SL", needs=differs(f"VXX:FNCI{n}", "+00000")) for n in range(3)),
        Command("VS1", "SLMT"),
        *keys("AUU AUD", "ALM"),
        Command("OBK", "S"),
        Command("DLK", "L"),
        Setting("OFZ", "QFZ", SWITCH, "0", "SNLM", "S"),
        Setting("OSH", "QSH", SWITCH, "0", ""),
        Setting("IIS", "QIN", one_of(INPUTS), "HD1", "L", "S"),
        Setting("OTS", "QTS", one_of("00 01 02 05 06 07 08 51 59"), "00", "SLF", "S"),
        Setting("OOS", "QOS", SWITCH, "1", "SLM", "S"),
        # Picture
        Setting("VPM", "QPM", one_of("NAT STD DYN CIN GRA DIC 709"), "STD", "SLF", "S"),
        Setting("VCN", "QVR", signed(-31, 31, 2), "+00", "SNLF", "SN"),
        Setting("VBR", "QVB", signed(-31, 31, 2), "+00", "SNLF", "SN"),
        Setting("VCO", "QVC", signed(-31, 31, 2), "+00", "SNLF", "SN"),
        Setting("VTN", "QVT", signed(-31, 31, 2), "+00", "SNLF", "SN"),
        Setting("OTE", "QTE", one_of("10 1 2 4"), "10", "SLF", "S"),
        *(Setting(f"VO{c}", f"QO{c}", digits(1, 255, 3), "128", "SLF", "S") for c in "RGB"),
        *(Setting(f"VH{c}", f"QH{c}", digits(0, 255, 3), "255", "SLF", "S") for c in "RGB"),
        sub("NCGS1", matching("[ -~]{1,15}"), USER_NAME, "SLF", "S"),
        Command("VXX:NCLI1", "SLF", signed_one_of(0)),
        sub("DLVI0", signed_one_of(0, 1, 3, 4, 5), 0, "SLF", "S", allows=_daylight_allowed),
        Setting("VSR", "QVS", digits(0, 15, 3), "006", "SNLF", "SN"),
        Setting("VNS", "QNS", SWITCH, "0", "SNLF", "SN"),
        Setting("VSG", "QSG", one_of("AT1 AT2 NTS N44 PAL PAM PAN SEC P60"), "AT1", "SLF", "S"),
        Setting("ORF", "QRF", digits(0, 5, 1), "2", "SNLF", "SN", allows=_system_allowed),
        # Position
        Setting("VTH", "QTH", digits(0, 4095, 4), "0192", "SNLF", "SN"),
        Setting("VTV", "QTV", digits(1, 4094, 4), "0041", "SNLF", "SN"),
        Setting("VSE", "QSE", one_of("0 1 2 5 6 9 10"), "0", "SNLF", "SN", allows=lambda p, value: value != "0" or not _ntsc(p)),
        *(Setting(f"OZ{item}", f"QZ{item}", SWITCH, "0", "SNLFT", "SNT") for item in "TS"),
        *(Setting(f"OZ{axis}", f"QZ{axis}", digits(50, 200, 3), "100", "SNLFT", "SNT") for axis in "HVO"),
        Setting("VCP", "QCP", digits(0, 31, 3), "016", "SNLFT", "SN"),
        sub("DEQI0", signed(0, 3), 0, "SNLFT", "SN"),
        Setting("OKS", "QKS", digits(0, 255, 3), "128", "LF"),
        # Advanced menu
        Setting("OPD", "QPD", SWITCH, "0", "SNLF", "SN"),
        *(Setting(f"DB{edge}", f"QL{edge}", digits(0, lines, 3), "000", "SNLF", "SN") for edge in "UB"),
        *(Setting(f"DB{edge}", f"QL{edge}", digits(0, dots, 3), "000", "SNLF", "SN") for edge in "LR"),
        Setting("VTD", "QTD", digits(530, 4095, 4), "2200", "SNLF", "SN"),
        Setting("VDD", "QDD", digits(500, 2017, 4), "1920", "SNLF", "SN"),
        Setting("VTL", "QTL", digits(410, 2047, 4), "1125", "SNLF", "SN"),
        Setting("VDL", "QDL", digits(400, 2037, 4), "1080", "SNLF", "SN"),
        Setting("VLT", "QLT", digits(1, 255, 3), "024", "SNLF", "SN"),
        sub("FDYI0", SIGNED_SWITCH, 0, "SNLF", "S"),
        Setting("VFL", "QFL", SWITCH, "0", "SNLF", "SN"),
        *(Setting(f"VR{axis}", f"QR{axis}", digits(2952, 7047, 4), "5000", "SNLF", "SN") for axis in "HV"),
        # Colour matching
        sub("CMAI0", signed_one_of(0, 1, 2, 4), 0, "SLF", "S"),
        *(Setting(f"VM{c}", f"QM{c}", *_mix(c), "SLF", "S") for c in "RGB"),
        Setting("VMW", "QMW", digits(256, 2048, 4), "2048", "SLF", "S"),
        *(sub(f"C7CS{n}", *_mix(mix), "SLF", "S") for n, mix in enumerate(("R", "G", "B", "GB", "RB", "RG", "RGB"))),
        *(sub(f"CMMS{n}", COLOR_POINT, "01000.0313.0329", "SLF", "S") for n in range(5)),
        *(sub(f"CMTS{n}", COLOR_POINT, "01000.0313.0329", "SLF", "S") for n in range(7)),
        *(sub(f"CATI{n}", SIGNED_SWITCH, 0, "SLF", "S") for n in "013"),
        # Display options
        Setting("OLG", "QLG", one_of(LANGUAGES), "ENG", "LF"),
        Setting("OSS", "QSS", SWITCH, "0", "SLF", "S"),
        Setting("OAM", "QAM", digits(0, 2, 1), "1", "L"),
        Setting("OAD", "QAD", digits(300, 2066, 4), "1920", "SNL", "S"),
        *(sub(f"STRI{n}", SIGNED_SWITCH, 0, "L", "") for n in "01"),
        sub("DDAI0", SIGNED_SWITCH, 0, "SLF", "S"),
        Setting("OED", "QED", digits(1, 3, 1), "3", "LF"),
        sub("DVII0", SIGNED_SWITCH, 0, "SLF", ""),
        sub("HSLI0", signed(0, 2), 2, "SLF", ""),
        sub("DKLI1", signed(0, 2), 0, "SLF", ""),
        Setting("ODP", "QDP", digits(1, 9, 1), "2", "L"),
        Setting("MOD", "QOD", digits(0, 5, 1), "0", "L"),
        sub("OMYI0", SIGNED_SWITCH, 1, "L", ""),
        Setting("OID", "QDI", SWITCH, "1", "L"),
        sub("WMDI0", SIGNED_SWITCH, 1, "F", ""),
        Setting("OBC", "QBC", digits(0, 3, 1), "0", "L"),
        Setting("MLO", "QLO", digits(0, 2, 1), "2", "L"),
        sub("CCAI0", SIGNED_SWITCH, 0, "SLF", "SF", set_needs=_ntsc),
        Setting("OCC", "QCC", digits(0, 4, 1), "0", "SNLMFT", "SN"),
        # Projector set-up
        Setting("RIS", None, digits(0, 64, 2), "00", "LF"),
        Setting("OIL", "QSP", digits(0, 3, 1), "0", "LF"),
        Setting("ODR", "QDR", digits(0, 4 if name[2] == "4" else 3, 1), "0", "LF"),
        Setting("OLP", "QLP", one_of("0 1 6 7"), "0", "LF"),
        sub("LPWI1", signed_one_of(0, 1, 10, 11), 0, "LF", ""),
        *(sub(f"ECOI{n}", SIGNED_SWITCH, 0, "L", "") for n in "0124"),
        sub("ECOI3", {"+00000": "+00000", "+00003": "+00001"}.get if printed else SIGNED_SWITCH, 0, "L", ""),
        Setting("OAF", "QAF", matching("[0-9]0"), "00", "L"),
        sub("STMI0", signed_one_of(0, 3), 0, "L", ""),
        sub("SCHI0", SIGNED_SWITCH, 0, "LF", ""),
        *(sub(f"SPGI{day}", signed(0, 7), 0, "LF", "") for day in range(7)),
        # The manual has no code for an empty slot. Later models' lists give action 00.
        *(sub(f"SCCS{program}={slot:02d}", SCHEDULE_ENTRY, f"{slot:02d}000000", "LF", "") for program in range(1, 8) for slot in range(1, 17)),
        sub("IBRI0", signed(0, 2), 0, "", ""),
        sub("IPRI0", signed(0, 2), 0, "", ""),
        sub("EMUI0", signed(1, 15), 1, "", ""),
        Command("TSD", "LF", DATE),
        Command("TST", "LF", TIME),
        *clock_queries(""),
        Query("QCT", "", compute=lambda p: f"{p.clock:%Y%m%d%H%M%S}17"),
        sub("NTPI0", SIGNED_SWITCH, 0, "LF", ""),
        sub("SISS1", {f"+{code}": code for code in STARTUP_INPUTS.split()}.get if printed else one_of(STARTUP_INPUTS), "LSU", "L", ""),
        sub("SISI2", signed(0, 10), 0, "L", "", sent_as="VXX:SISS2" if printed else None),
        *(sub(f"FNCI{n}", FUNCTIONS, function, "L", "") for n, function in enumerate((13, 25, 66))),
        # Audio
        Setting("AVL", "QAV", digits(0, 63, 3), "020", "ALT", "A"),
        Setting("ABL", "QBL", digits(-16, 16, 3), "000", "ALT", "A"),
        sub("ASBI0", SIGNED_SWITCH, 0, "L", ""),
        *(Setting(f"VXX:AINI{n}", f"QVX:AINI{'1' if printed else ''}{n}", signed_one_of(0, own), f"{own:+06d}", "LM") for n, own in ((3, 3), (8, 5))),
        # Signal list
        Command("OEM", "SNLF"),
        Command("ODM", "SL", matching("[A-L][1-8]")),
        *sub_memories("SL"),
        # Digital Link
        sub("DKMI1", signed(1, 3), 1, "L", ""),
        *(sub(f"DKDI{n}", signed(0, 2), 0, "L", "") for n in "12"),
        *(Query(f"QVX:DKSI{n}", "", f"{status:+06d}") for n, status in enumerate((1, 2, -20, -17), 1)),
        Query("QVX:DL1S1", "", "HD1", needs=LINKED),
        # Status
        LAMP_STATUS,
        Query("QLS", "", compute=lambda p: "3" if p.lit and not p.dark else "0"),
        Query("QST", "", "01234"),
        *temperatures(TEMPERATURES),
        Query("QID", "", f"{name}E"),
        Query("QSC", "", "1"),
        Query("QMA", "", "AB0102030405"),
        Query("QSN", "", "SW0101234"),
        *(Query(f"QVX:FNRI{fan}", "", f"{1990 + 100 * fan:+06d}") for fan in range(1, 7)),
        *(Query(f"QVX:FRTI{fan}", "", f"{2000 + 100 * fan:+06d}") for fan in range(1, 7)),
        *(Query(f"QVX:FNVI{fan}", "S", f"{700 + 25 * fan:+06d}") for fan in range(1, 7)),
        *(Query(f"QVX:SVRS{n}", "", version) for n, version in enumerate(("1.00.01", "1.02", "1.01"))),
    ]
    # fmt: on


def _rz470_and_rw430(printed: bool) -> list[Row]:
    modes_from_one = {f"{mode + 1:+06d}": f"{mode:+06d}" for mode in range(3)}.get
    # fmt: off
    return [
        # Edge blending. The manual lets the lower edge alone be set without a signal.
        sub("EDBI0", SIGNED_SWITCH, 0, "SNLF", "SN"),
        *(Setting(f"VG{edge}", f"QG{edge}", SWITCH, "0", "SNLF", "SN") for edge in "ULRM"),
        Setting("VGB", "QGB", SWITCH, "0", "SLF", "SN"),
        *(Setting(f"VE{edge}", f"QE{edge}", digits(0, top, 4), "0000", "SNLF", "SN") for edge, top in (("U", 768), ("B", 768), ("L", 1366), ("R", 1023))),
        *(sub(f"E{edge}WI0", signed(0, top), 0, "SNLF", "SN") for edge, top in (("U", 768), ("L", 1366), ("R", 1023))),
        sub("EBWI0", signed(0, 768), 0, "SLF", "SN"),
        *(Setting(f"VJ{area}", f"QJ{area}", LEVELS, "000.000.000.000", "SNLF", "SN") for area in "IO"),
        *(Setting(f"VJ{edge}", f"QJ{edge}", digits(0, top, 4), "0000", "SNLF", "SN") for edge, top in (("U", 768), ("B", 768), ("L", 1023), ("R", 1023))),
        sub("EBII1", SIGNED_SWITCH, 1, "SLF", "SN"),
        *(sub(f"EBII{n}", SIGNED_SWITCH, 1, "SNLF", "SN") for n in range(2, 7)),
        *(sub(f"EBBS{n}", LEVELS, "000.000.000.000", "SNLF", "SN") for n in range(4)),
        sub("EATI1", SIGNED_SWITCH, 0, "SNLF", "SN"),
        # 3D
        sub("DMDI1", signed_one_of(0, 1, 10, 11), 1, "SLF", "S"),
        sub("DSNI2", signed(0, 25000), 0, "SLF", "S"),
        *(sub(f"DSWI{n}", SIGNED_SWITCH, 0, "SLF", "S") for n in "12"),
        sub("DIFI1", signed_one_of(0, 1, 3, 4, 6), 0, "SLF", "S"),
        sub("DMGI1", SIGNED_SWITCH, 1, "SLF", "S"),
        # Brightness control
        sub("TGAI0", signed(20, 100), 100, "L", ""),
        sub("BCMI0", modes_from_one if printed else signed(0, 2), 0, "SL", ""),
        sub("BCLI0", signed(0, 4), 0, "SL", ""),
        sub("BTMI1", CALIBRATION_TIME, 0, "SL", ""),
        sub("BMGI1", SIGNED_SWITCH, 1, "SL", ""),
        Command("VXX:BCSI0", "SL", signed_one_of(1)),
    ]
    # fmt: on


_RW430_AND_RW330: list[Row] = [
    Setting("VSF", "QSF", SWITCH, "0", "SLF", "S"),
    sub("VSPI0", signed(-40, 40), 0, "SLF", "S"),
]


def _as_on_later_models(name: str) -> list[Row]:
    """Return the rows that captures and later models' lists give otherwise."""
    switcher = "HD1:HDMI1,HD2:HDMI2,PC1:COMPUTER1,PC2:COMPUTER2,VID:VIDEO,SVD:S-VIDEO"
    return [
        Setting("VTV", "QTV", digits(0, 4094, 4), "0041", "SNLF", "SN"),
        Setting("OKS", "QKS", digits(0, 254, 3), "127", "LF"),
        Query("QVX:DL1S1", "", switcher, needs=LINKED),
        Query("QID", "", f"PT-{name}"),
    ]


def rows(name: str, printed: bool, real: bool, diagnosis: bool) -> list[Row]:
    """Return the rows of a model, such as RZ470, in one reading of the manual."""
    return [
        *_common(name, printed),
        *(_rz470_and_rw430(printed) if name in ("RZ470", "RW430") else []),
        *(_RW430_AND_RW330 if name.startswith("RW") else []),
        *(_as_on_later_models(name) if real else []),
        *([self_diagnosis(needs=lambda p: p.asked_by_lan)] if diagnosis else []),
    ]
