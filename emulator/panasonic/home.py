"""The home cinema series, from the PT-AE900 to the PT-AE8000, and the PT-AH1000.

`values` holds the off timer and the waveform monitor under their queries, QOT and QWM.
"VXX:LMLI0" is the lens memory that was loaded last, and is empty until then.
"""

from dataclasses import dataclass
from typing import Any, Literal, Unpack, get_args, override

from ..projector import Factory, Phase, Respond
from .engine import BAD_PARAMETER, NOT_NOW, Panasonic
from .forms import (
    SIGNED_SWITCH,
    SWITCH,
    Form,
    digits,
    matching,
    one_of,
    signed,
    signed_one_of,
)
from .lan import NtControl
from .state import PanasonicOptions
from .table import POWER, Command, Query, Row, Setting, Table, holds, keys, sub

type BlankParameter = Literal["refused", "obeyed", "ignored"]

FACTORY = Factory(warm_up=20, cool_down=60, deaf=10)
MENU_KEYS = "OMN OEN OBK OCU OCD OCL OCR OVM OST VS1"
AE7000_KEYS = f"{MENU_KEYS} OLE O3D FC1 OMM DPA DCM OVL OSM"


def _point(point: int, level: Form) -> Form:
    """Take a gamma point's number and its level."""
    return lambda text: text if text[:2] == f"{point:02d}" and level(text[2:]) else None


# fmt: off
TIMER_AND_WAVEFORM: tuple[Row, ...] = (
    Setting("QOT", "QOT", digits(0, 7, 1), "0", "S", "S", sent_as="OOT"),
    Setting("QWM", "QWM", digits(0, 8, 1), "0", "S", "S", sent_as="OWM"),
)
GAMMA: tuple[Row, ...] = (
    *(sub(f"AGOS{color}={n:02d}", _point(n, digits(0, 255, 4)), f"{n:02d}{255 * n // 10:04d}", "S", "S") for color in range(4) for n in range(1, 10)),
    *(sub(f"AGIS0={n:02d}", _point(n, digits(0, 100, 3)), f"{n:02d}{10 * n:03d}", "S", "S") for n in range(1, 10)),
)
LENS_AND_TRIGGERS: tuple[Row, ...] = (
    Setting("VXX:LMLI0", None, signed(0, 5), "", "S"),
    *(Setting(f"VXX:TROI{n}", None, SIGNED_SWITCH, "+00000", "S") for n in "01"),
)
AE8000_ONLY: tuple[Row, ...] = (
    sub("DIFI1", signed_one_of(0, 1, 3, 4), 0, "S", "S"),
    Command("OAS", "S", needs=holds("IIS", "RG1")),
)
# fmt: on


@dataclass(frozen=True)
class Design:
    """What sets a model apart. The first input and picture mode are the factory's."""

    inputs: str
    picture_modes: str
    keys: str
    rows: tuple[Row, ...]


# fmt: off
DESIGNS = {
    "pt_ae900": Design("HDM CP1 CP2 SVD VID RG1", "NOR NAT DYN CN1 CN2 CN3 VID", MENU_KEYS, ()),
    "pt_ae2000": Design("HD1 HD2 HD3 CP1 CP2 SVD VID RG1", "", "", TIMER_AND_WAVEFORM),
    "pt_ae3000": Design("HD1 HD2 HD3 CP1 CP2 SVD VID RG1", "NOR DYN CL1 CL2 CN1 CN2 CN3", "VS1", TIMER_AND_WAVEFORM),
    "pt_ae7000": Design("HD1 HD2 HD3 CP1 SVD VID RG1", "NOR DYN 709 DCN CN1 CN2 GM1", AE7000_KEYS, TIMER_AND_WAVEFORM + GAMMA + LENS_AND_TRIGGERS),
    "pt_ae8000": Design("HD1 HD2 HD3 CP1 SVD VID RG1", "NOR DYN 709 DCN CN1 CN2 GM1", f"{AE7000_KEYS} KST DAM", TIMER_AND_WAVEFORM + GAMMA + LENS_AND_TRIGGERS + AE8000_ONLY),
    "pt_ah1000": Design("HD1 HD2 CP1 SVD VID RG1", "NOR DYN GM1 SPT 709 CN1 VCN", "", TIMER_AND_WAVEFORM + GAMMA),
}
# fmt: on


def _rows(design: Design) -> list[Row]:
    inputs, modes = design.inputs, design.picture_modes
    return [
        *POWER,
        Setting("IIS", "QIN", one_of(inputs), inputs[:3], "S", "S"),
        *([Setting("VPM", "QPM", one_of(modes), modes[:3], "S", "S")] if modes else []),
        Setting("OSH", "QSH", matching("[01]?"), "0", "S", "S"),
        Setting("OFZ", "QFZ", SWITCH, "0", "S", "S"),
        *keys(design.keys, "S"),
        *design.rows,
    ]


class HomeCinema(Panasonic):
    """It names neither its model nor its lamp's phase, and echoes queries in standby.

    A bare OSH toggles the blank. `blank_parameter` says what becomes of the unlisted
    OSH:0 and OSH:1: "refused", "obeyed", or "ignored", so that they toggle too.
    It hears nothing for `lens_time` seconds after a lens memory, and with
    `lens_replies_late` the echo waits as long. `silent_in` names the phases in which it
    hears nothing at all. Without `knows_er402`, a bad parameter gets ER401.
    """

    answer_while_cooling = NOT_NOW

    def __init__(
        self,
        model: str,
        *,
        blank_parameter: BlankParameter | None = None,
        lens_time: float = 7.0,
        lens_replies_late: bool = False,
        silent_in: tuple[Phase, ...] | None = None,
        knows_er402: bool = True,
        **options: Unpack[PanasonicOptions],
    ) -> None:
        choices = get_args(BlankParameter.__value__)
        if blank_parameter not in (None, *choices):
            raise ValueError(f"blank_parameter is one of {', '.join(choices)}")
        super().__init__(model, FACTORY, Table(_rows(DESIGNS[model])), **options)
        # The AE8000 also stands for unlisted models, which take OSH:0 and OSH:1.
        usual_blank = "obeyed" if model == "pt_ae8000" else "refused"
        usual_silence = ("warming", "cooling") if model == "pt_ae900" else ()
        self.blank_parameter = blank_parameter or usual_blank
        self.silent_in = usual_silence if silent_in is None else silent_in
        self.lens_time = lens_time
        self.lens_replies_late = lens_replies_late
        self.knows_er402 = knows_er402
        self.blank_toggles = 0

    @override
    def lan_port(self, port: int = 0, **options: Any) -> NtControl:
        if self.model != "pt_ae8000":
            raise ValueError(f"{self.model} has no LAN port")
        # No real one has a port. This one stands for an unlisted model that has.
        return NtControl(self, port=port, **options)

    @override
    def serve(self, frame: bytes, respond: Respond) -> None:
        if self.phase not in self.silent_in:
            super().serve(frame, respond)

    @override
    def execute(self, request: str) -> str:
        reply = super().execute(request)
        return NOT_NOW if reply == BAD_PARAMETER and not self.knows_er402 else reply

    @override
    def refusal(self, request: str, row: Command | Query) -> str:
        echoes = self.phase == "standby" and isinstance(row, Query)
        return request if echoes else NOT_NOW

    @override
    def carry_out(self, code: str, value: str) -> str | None:
        if code == "OSH" and value and self.blank_parameter == "refused":
            return NOT_NOW
        if code == "OSH" and (not value or self.blank_parameter == "ignored"):
            self.blank_toggles += 1
            value = "0" if self.values["OSH"] == "1" else "1"
        elif code == "VXX:LMLI0":
            self.move_lens(self.lens_time, replies_late=self.lens_replies_late)
        return super().carry_out(code, value)
