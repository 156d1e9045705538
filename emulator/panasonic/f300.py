"""PT-F300 and FW300, with and without NT.

The manual gives each command's number of crosses but has lost their columns. They are
placed as in the other series' tables. Only status queries are answered in standby.
"""

from typing import Unpack, override

from ..projector import Factory
from .engine import NOT_NOW, Panasonic, PanasonicOptions
from .forms import SWITCH, digits, one_of, signed
from .table import (
    LAMP_STATUS,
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

FACTORY = Factory(warm_up=20, cool_down=60, deaf=10)
LANGUAGES = "ENG DEU FRA ESP ITL JPN CHI RUS KOR POR SVE NOR DAN POL CES MAG THA"
FILTER = ("0321", "0001", "1", "0500", "0121", "2679")

LEVEL = digits(-32, 32, 3)
VIDEO = holds("IIS", "VID", "SVD")
COMPUTER = holds("IIS", "RG1", "RG2")
NOT_NETWORK = differs("IIS", "NWP")


def _moving(projector: Panasonic) -> bool:
    return VIDEO(projector) or projector.moving_picture


def _still_and_cabled(projector: Panasonic) -> bool:
    return not _moving(projector) and NOT_NETWORK(projector)


def _mode_allowed(projector: Panasonic, value: str) -> bool:
    return value != ("NAT" if _moving(projector) else "CIN")


def _daylight_allowed(projector: Panasonic, value: str) -> bool:
    return value != "+00002" or projector.values["QSP"] in ("0", "2")


def _power(projector: Panasonic) -> str:
    """Answer QPW, which the series' spec file prints inverted."""
    return "001" if projector.lit != projector.as_printed else "000"


def _rows(wide: bool, network: bool) -> list[Row]:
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
        Setting("IIS", "QIN", one_of("RG1 RG2 VID SVD DVI" + " NWP" * network), "DVI", "AL", "S"),
        # Picture
        Setting("VPM", "QPM", one_of("DYN NAT STD BBD CIN"), "STD", "SNLM", "S", allows=_mode_allowed),
        Setting("VCN", "QVR", LEVEL, "000", "SNLM", "S"),
        Setting("VBR", "QVB", LEVEL, "000", "SNLM", "S"),
        Setting("VCO", "QVC", LEVEL, "000", "SNLM", "S", needs=_moving),
        Setting("VTN", "QVT", LEVEL, "000", "SNLM", "S", needs=_moving),
        Setting("VSR", "QVS", digits(0, 15, 3), "006", "SNLM", "S"),
        Setting("OTE", "QTE", digits(0, 2, 1), "1", "SNLM", "S"),
        sub("DLVI0", signed(0, 2), 1, "SNLM", "S", allows=_daylight_allowed),
        Setting("VSG", None, one_of("AUT NTS N44 PAL PAM PAN SEC"), "AUT", "SLM", needs=VIDEO),
        Setting("VNR", None, SWITCH, "0", "SNLM", needs=VIDEO),
        *(Setting(f"VW{c}", f"QW{c}", LEVEL, "000", "SNLM", "S", needs=_still_and_cabled) for c in "RGB"),
        # Position
        Setting("OKS", "QKS", LEVEL, "000", "SM", "S"),
        Setting("VHP", "QHP", digits(-127, 127, 4), "0000", "SNLM", "S", needs=NOT_NETWORK),
        Setting("VVP", "QVP", digits(-64, 64, 3), "000", "SNLM", "S", needs=lambda p: NOT_NETWORK(p) or (wide and p.values["VS1"] == "3")),
        Setting("VDC", "QDC", LEVEL, "000", "SNLM", "S", needs=lambda p: COMPUTER(p) and not _moving(p)),
        Setting("VCP", "QCP", digits(-16, 16, 3), "000", "SNLM", "S", needs=COMPUTER),
        Setting("VS1", "QS1", digits(0, 6 if wide else 4, 1), "0", "SNLM", "S"),
        Setting("VFL", None, SWITCH, "0", "SNLM"),
        # Options
        Setting("OLG", "QLG", one_of(LANGUAGES), "ENG", "S", "S"),
        Setting("OID", None, digits(0, 2, 1), "2", "S"),
        Setting("MLO", None, digits(0, 2, 1), "1", "S"),
        # Queries whose commands are on the pages that are missing
        Query("QAV", "A", "020"),
        Query("QBL", "A", "000"),
        Query("QVX:ASBI0", "", "+00000"),
        *(Query(code, "S", "0") for code in ("QXG", "QSP", "QFM", "QIX", "QAS", "QCC")),
        *clock_queries(""),
        # Status
        LAMP_STATUS,
        Query("Q$L", "", "1234"),
        Query("QVX:RTMI0", "", "+02345"),
        Query("QTM:0", "", "0025/0077"),
        Query("QTM:1", "", "0045/0113"),
        *(Query(f"QFI:{item}", "", text) for item, text in enumerate(FILTER)),
        *([Query("QMA", "", "AB0102030405")] if network else []),
    ]
    # fmt: on


class F300(Panasonic):
    """With `query_ends_mute`, all but OSH gets ER401 during AV mute, and ends it."""

    volume = "QAV"
    audio_in_standby = "QVX:ASBI0"

    def __init__(
        self,
        model: str,
        *,
        query_ends_mute: bool = False,
        **options: Unpack[PanasonicOptions],
    ) -> None:
        table = Table(_rows(wide="fw" in model, network=model.endswith("nt")))
        super().__init__(model, FACTORY, table, **options)
        self.query_ends_mute = query_ends_mute

    @override
    def execute(self, request: str) -> str:
        muted = self.phase == "on" and self.values["OSH"] == "1"
        if self.query_ends_mute and muted and not request.startswith("OSH"):
            self.values["OSH"] = "0"
            return NOT_NOW
        return super().execute(request)
