"""PT-F300 and FW300, with and without NT.

The manual gives each command's number of crosses but has lost their columns. They are
placed as in the other series' tables. `values` holds the volume, the wide mode and audio
in standby under their queries: QAV, QXG and QVX:ASBI0.
"""

from collections.abc import Mapping
from typing import ClassVar, Unpack, override

from ..projector import Factory
from .engine import NOT_NOW, Panasonic
from .forms import DATE, SIGNED_SWITCH, SWITCH, TIME, digits, one_of, signed
from .spelling import UNPADDED, Spelling, as_number
from .state import PanasonicOptions, State
from .table import (
    LAMP_STATUS,
    Command,
    Query,
    Row,
    Setting,
    Table,
    always,
    clock_queries,
    differs,
    holds,
    keys,
    sub,
    temperatures,
)

FACTORY = Factory(warm_up=20, cool_down=60, deaf=10)
LANGUAGES = "ENG DEU FRA ESP ITL JPN CHI RUS KOR POR SVE NOR DAN POL CES MAG THA"
FILTER = ("0321", "0001", "1", "0500", "0121", "2679")

LEVEL = digits(-32, 32, 3)
VIDEO = holds("IIS", "VID", "SVD")
COMPUTER = holds("IIS", "RG1", "RG2")
NOT_NETWORK = differs("IIS", "NWP")


def _moving(projector: State) -> bool:
    return VIDEO(projector) or projector.moving_picture


def _still_and_cabled(projector: State) -> bool:
    return not _moving(projector) and NOT_NETWORK(projector)


def _mode_allowed(projector: State, value: str) -> bool:
    return value != ("NAT" if _moving(projector) else "CIN")


def _daylight_allowed(projector: State, value: str) -> bool:
    return value != "+00002" or projector.values["QSP"] in ("0", "2")


def _power(projector: State) -> str:
    """Answer QPW, which the series' spec file prints inverted."""
    return "001" if projector.lit != projector.as_printed else "000"


def _volume(text: str) -> str | None:
    return digits(0, 63, 3)(text.zfill(3)) if text.isdecimal() else None


def _rows(wide: bool, network: bool, status: str, strict: bool) -> list[Row]:
    """Return the rows. `status` has the states that refuse QFI and QMA."""
    picture = "SN" if strict else "S"
    # fmt: off
    return [
        *keys("PON POF", ""),
        Query("QPW", "", compute=_power),
        # Keys
        Command("OAS", "SLM"),
        *keys("OMN OEN OCU OCD OCL OCR OST OBK", "SM"),
        *keys("AUU AUD", "ANLM"),
        *keys("OIX DZU DZD OUP ODP OML", "SNLM"),
        *keys("OPC" if network else "", "SLM"),
        Setting("OSH", "QSH", SWITCH, "0", "SL", "S"),
        Setting("OFZ", "QFZ", SWITCH, "0", "SNLM", "S"),
        # Section 2.6 allows it in standby on the same condition as the volume keys.
        Setting("IIS", "QIN", one_of("RG1 RG2 VID SVD DVI" + " NWP" * network), "DVI", "AL", "S"),
        Query("QIX", picture, "0"),
        Query("QAS", "", "0"),
        # Picture
        Setting("VPM", "QPM", one_of("DYN NAT STD BBD CIN"), "STD", "SNLM", "S", allows=_mode_allowed),
        Setting("VCN", "QVR", LEVEL, "000", "SNLM", picture),
        Setting("VBR", "QVB", LEVEL, "000", "SNLM", picture),
        Setting("VCO", "QVC", LEVEL, "000", "SNLM", picture, needs=_moving),
        Setting("VTN", "QVT", LEVEL, "000", "SNLM", picture, needs=_moving),
        Setting("VSR", "QVS", digits(0, 15, 3), "006", "SNLM", picture),
        Setting("OTE", "QTE", digits(0, 2, 1), "1", "SNLM", picture),
        sub("DLVI0", signed(0, 2), 1, "SNLM", "S", allows=_daylight_allowed),
        Setting("VSG", None, one_of("AUT NTS N44 PAL PAM PAN SEC"), "AUT", "SLM", needs=VIDEO),
        Setting("VNR", None, SWITCH, "0", "SNLM", needs=VIDEO),
        *(Setting(f"VW{c}", f"QW{c}", LEVEL, "000", "SNLM", picture, needs=_still_and_cabled) for c in "RGB"),
        # Position
        Setting("OKS", "QKS", LEVEL, "000", "SM"),
        Setting("VHP", "QHP", digits(-127, 127, 4), "0000", "SNLM", picture, needs=NOT_NETWORK),
        Setting("VVP", "QVP", digits(-64, 64, 3), "000", "SNLM", picture, needs=lambda p: NOT_NETWORK(p) or (wide and p.values["VS1"] == "3")),
        Setting("VDC", "QDC", LEVEL, "000", "SNLM", picture, needs=lambda p: COMPUTER(p) and not _moving(p)),
        Setting("VCP", "QCP", digits(-16, 16, 3), "000", "SNLM", picture, needs=COMPUTER),
        Setting("VS1", "QS1", digits(0, 6 if wide else 4, 1), "0", "SNLM", picture),
        Setting("VFL", None, SWITCH, "0", "SNLM"),
        # Options
        Setting("OLG", "QLG", one_of(LANGUAGES), "ENG", "S", "S"),
        Setting("OID", None, digits(0, 2, 1), "2", "S"),
        Setting("MLO", None, digits(0, 2, 1), "1", "S"),
        *clock_queries(""),
        # Queries whose commands the first pages lack
        Query("QAV", "A", "020"),
        Query("QVX:ASBI0", "", "+00000"),
        Query("QXG", picture, "0"),
        Query("QBL", "A", "000"),
        *(Query(code, "", "0") for code in ("QSP", "QFM")),
        Query("QCC", picture, "0", needs=VIDEO if strict else always),
        # Status
        LAMP_STATUS,
        Query("Q$L", "", "1234"),
        Query("QVX:RTMI0", "", "+02345"),
        *temperatures({0: 25, 1: 45}),
        *(Query(f"QFI:{item}", status, text) for item, text in enumerate(FILTER)),
        *([Query("QMA", status, "AB0102030405")] if network else []),
    ]
    # fmt: on


def _later_rows(wide: bool) -> list[Row]:
    """Return what the manual's later pages and the series' spec file add."""
    screen: list[Row] = [
        sub("VSPI1", signed(0, 2), 1, "SLM", ""),
        Query("QSF", "S", "0"),
    ]
    # fmt: off
    return [
        Command("KST", "SM"),
        Setting("MLO", "QLO", digits(0, 2, 1), "1", "S"),
        Command("OSV", "SL"),
        Setting("OPD", "QPD", SWITCH, "0", "SNLM", "SN", needs=lambda p: VIDEO(p) or p.interlaced),
        Setting("OSX", "QSX", SWITCH, "0", "SNLM", "SN"),
        Setting("QXG", "QXG", digits(0, 2, 1), "0", "SNLM", "SN", sent_as="OXG"),
        Setting("OBC", "QBC", SWITCH, "0", "S", "S"),
        sub("DVII0", SIGNED_SWITCH, 0, "SNL", "SN"),
        sub("WMDI0", SIGNED_SWITCH, 1, "SL", ""),
        Command("TSD", "L", DATE),
        Command("TST", "L", TIME),
        Query("QCT", "", compute=lambda p: f"{p.clock:%Y%m%d%H%M%S}0d"),
        Setting("QAV", "QAV", _volume, "020", "ANLM", "A", sent_as="AVL"),
        Setting("QVX:ASBI0", "QVX:ASBI0", SIGNED_SWITCH, "+00000", "L", sent_as="VXX:ASBI0"),
        Query("QRI", "S", "2IN"),
        Query("QAF", "S", "00"),
        *(Query(code, "S", "0") for code in ("QSS", "QSR")),
        *(Query(code, "SN", "0") for code in ("QOV", "QV5")),
        Query("QOD", "", "0"),
        *(screen if wide else []),
    ]
    # fmt: on


class F300(Panasonic):
    """A lamp projector whose documents leave several things open.

    With `later_pages`, it also has the commands from the manual's page 16 onwards.
    With `query_ends_mute`, all but OSH gets ER401 during AV mute, and ends it.
    Without `status_in_standby`, it refuses QFI and QMA in standby.
    With `queries_need_signal`, it refuses the picture's queries without a signal, and
    QCC on any input but video, as the manual's later pages say.
    With `signs_positives`, QVP and QKS give +05, as the spec file says.
    """

    volume = "QAV"
    audio_in_standby = "QVX:ASBI0"
    misprints: ClassVar[Mapping[str, tuple[str, str]]] = {
        "VXX:VSPI1": ("VSPI1", "VSPI0")
    }
    real_spellings: Mapping[str, Spelling] = dict.fromkeys(("QHP", "QVP"), UNPADDED)

    def __init__(
        self,
        model: str,
        *,
        later_pages: bool = True,
        query_ends_mute: bool = False,
        status_in_standby: bool = True,
        queries_need_signal: bool = False,
        signs_positives: bool = False,
        **options: Unpack[PanasonicOptions],
    ) -> None:
        wide = "fw" in model
        rows = _rows(
            wide=wide,
            network=model.endswith("nt"),
            status="" if status_in_standby else "S",
            strict=queries_need_signal,
        )
        if later_pages:
            rows += _later_rows(wide)
        super().__init__(model, FACTORY, Table(rows), **options)
        if signs_positives:
            self.real_spelling = True
            signs = dict.fromkeys(("QVP", "QKS"), as_number("+03d"))
            self.real_spellings = {**self.real_spellings, **signs}
        self.query_ends_mute = query_ends_mute

    @override
    def execute(self, request: str) -> str:
        muted = self.phase == "on" and self.values["OSH"] == "1"
        if self.query_ends_mute and muted and not request.startswith("OSH"):
            self.values["OSH"] = "0"
            return NOT_NOW
        return super().execute(request)
