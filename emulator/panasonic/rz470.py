"""PT-RZ470, RW430, RZ370 and RW330.

A schedule slot is in `values` as "VXX:SCCS1=01". The DIGITAL LINK cable counts as
connected while "QVX:DKSI1" is "+00001".
"""

from collections.abc import Mapping
from functools import cache
import re
from typing import Any, ClassVar, Unpack, override

from ..projector import Factory, Respond
from .addressed import Addressed
from .engine import BAD_PARAMETER, ETX, NOT_NOW, STX, FromLan
from .lan import NtControl
from .rz470_table import EMPTY_SLOT, LINKED, USER_NAME, rows
from .spelling import UNPADDED, Spelling, with_commas
from .state import PanasonicOptions
from .table import Table

FACTORY = Factory(warm_up=8, cool_down=5, deaf=0)
BAUDRATES = (9600, 19200, 38400)
PARITIES = "NEO"
LIGHT_POWERS = {"0": "+00000", "1": "+00001", "6": "+00010", "7": "+00011"}
SEVERAL_FIELDS = re.compile(r"VJ[IO]|VM[RGB]|VXX:(C7C|CMM|CMT|EBB)S[0-6]")
#: Sections 2.359 and 2.367 to 2.379.
PRINTED_WITHOUT_ID = re.compile(rb"\x02QVX:(EMUI|DK[MDS]I|DL1S|SIS[SI]|FNCI)[0-4]\x03")


@cache
def _table(name: str, printed: bool, real: bool, diagnosis: bool) -> Table:
    return Table(rows(name, printed, real, diagnosis))


class Rz470(Addressed):
    """A solid-state projector with a network port.

    `separators` holds the marks that it takes between a command's fields: the manual's
    full stop, and with `real_spelling` also the comma. With `self_diagnosis` it answers
    QVX:ERRS2 on the LAN.
    """

    answer_while_cooling = NOT_NOW
    lan_address = b"ADZZ;"
    misprints: ClassVar[Mapping[str, tuple[str, str]]] = {
        "IIS": ("^(?=IIS:DL1:)", "ADZZ;"),
        "OSS": ("OSS", "VSF"),
        "OTE": (":", ":00"),
        **dict.fromkeys(("VRH", "VRV", "OAF"), (".$", "")),
        **dict.fromkeys(("VXX:LPWI1", "VXX:EMUI0"), ("VXX", "OLP")),
        "VXX:DIFI1": ("DIFI1", "DSWI2"),
        **{
            f"VXX:SCCS{program}={slot:02d}": ("=", "=+")
            for program in range(1, 8)
            for slot in range(1, 17)
        },
        # These two queries list fewer codes than their commands take.
        "QIN": ("^PC", "RG"),
        "QSG": ("AT2", "AT1"),
        "QVX:EBII1": ("EBII1", "EBI1"),
        **{f"QVX:EBBS{edge}": ("^.*=", "") for edge in range(4)},
        "QVX:EATI1": ("=", ""),
        "QVX:DMGI1": ("DMGI1", "DIFI1"),
        **dict.fromkeys(("QVX:C7CS5", "QVX:C7CS6"), (r"\.", "")),
        "QVX:CMMS4": ("CMMS4", "CMMS3"),
        "QVX:LPWI1": (r"^.*\+", ""),
        "QVX:SISI2": ("SISI2", "SISS2"),
    }
    real_spellings: Mapping[str, Spelling] = {
        **dict.fromkeys(("QJI", "QJO", "QMR", "QMG", "QMB"), with_commas),
        **{
            f"QVX:{name}S{index}": with_commas
            for name in ("C7C", "CMM", "CMT", "EBB")
            for index in range(7)
        },
        **{f"Q{width}{edge}": UNPADDED for width in "EJ" for edge in "UBLR"},
        "QIN": lambda source: re.sub("^PC", "RG", source),
    }
    eco_standby_accepts = re.compile(
        r"PON|POF|VXX:STMI0|QPW|Q\$S|QLS|QLP|QID|QSN|QSC|QVX:(STMI0|LPWI1|SVRS[012])"
    )

    def __init__(
        self,
        model: str,
        *,
        separators: str | None = None,
        self_diagnosis: bool = False,
        **options: Unpack[PanasonicOptions],
    ) -> None:
        name = model.removeprefix("pt_").upper()
        real = options.get("real_spelling", False)
        table = _table(name, options.get("as_printed", False), real, self_diagnosis)
        super().__init__(model, FACTORY, table, **options)
        self.separators = separators or (".," if real else ".")
        self.values["RIS"] = f"{self.projector_id or 0:02d}"
        self._link_changes: dict[str, int | str] = {}

    @override
    def lan_port(self, port: int = 0, **options: Any) -> NtControl:
        return NtControl(self, port=port, **options)

    @override
    def is_own(self, address: str) -> bool:
        return not self.projector_id or super().is_own(address)

    @override
    def is_addressed(self, frame: bytes) -> bool:
        if self.as_printed and PRINTED_WITHOUT_ID.fullmatch(frame):
            return True
        return super().is_addressed(frame)

    @override
    def serve(self, frame: bytes, respond: Respond) -> None:
        if self.values["VXX:EMUI0"] != "+00001" and not isinstance(frame, FromLan):
            return
        changes = self._link_changes = {}

        def change_link() -> None:
            for name, value in changes.items():
                setattr(self, name, value)

        def respond_first(reply: bytes) -> None:
            respond(reply)
            change_link()

        before = self.preparing
        super().serve(frame, respond_first)
        if self.preparing == before:
            change_link()

    @override
    def execute(self, request: str) -> str:
        code, parameter = self.split(request)
        row = self.table.commands.get(code)
        foreign = any(mark in parameter for mark in ".," if mark not in self.separators)
        if row and foreign and SEVERAL_FIELDS.fullmatch(code):
            return NOT_NOW if self.is_refused(row) else BAD_PARAMETER
        return super().execute(request)

    @override
    def carry_out(self, code: str, value: str) -> str | None:
        match code:
            case "IIS" if value.startswith("DL1:") and not LINKED(self):
                return NOT_NOW
            case "DLK":
                return super().carry_out("IIS", "DL1")
            case "VXX:NCLI1":
                self.values["VXX:NCGS1"] = USER_NAME
            case "OLP":
                self.values["VXX:LPWI1"] = LIGHT_POWERS[value]
            case "VXX:LPWI1":
                self.values["OLP"] = {v: k for k, v in LIGHT_POWERS.items()}[value]
            case "RIS":
                self._link_changes["projector_id"] = int(value)
            case "VXX:IBRI0":
                self._link_changes["baudrate"] = BAUDRATES[int(value)]
            case "VXX:IPRI0":
                self._link_changes["parity"] = PARITIES[int(value)]
            case _ if code.startswith("VXX:SCCS") and value[2:4] == EMPTY_SLOT:
                value = self.table.defaults[code]
        return super().carry_out(code, value)

    @override
    def answer_binary(self, address: bytes, command: bytes) -> bytes:
        if self.in_eco_standby or command != b"\xfe":
            return STX + NOT_NOW.encode() + ETX
        return STX + address + command + self.self_check() + ETX
