"""What the DZ12000 and RZ470 series share: IDs, binary frames and sub memories."""

from abc import abstractmethod
import re
from typing import Unpack, override

from ..projector import Factory
from .engine import FromLan, Panasonic
from .forms import SIGNAL_MEMORY, SUB_MEMORY, matching
from .state import PanasonicOptions
from .table import Command, Query, Row, Setting, Table, differs

ALL = "ZZ"
ASPECTS = ("0", "1", "2", "5", "6", "9", "10")

_LENS = 0xB1
_SELF_CHECK = 0xFE
_TEXT_ID = re.compile(rb"\x02AD(ZZ|0[1-9A-Z]|[1-5][0-9]|6[0-4]);")
_BINARY_IDS = {
    0: ALL,
    **{number: f"{number:02d}" for number in range(1, 65)},
    **{0x80 + index: f"0{chr(ord('A') + index)}" for index in range(26)},
}


def _is_binary(frame: bytes | bytearray) -> bool:
    return (
        len(frame) > 3 and frame[1] in _BINARY_IDS and frame[2] in (_LENS, _SELF_CHECK)
    )


def sub_memories(delete_refused: str) -> list[Row]:
    """Declare the sub memory commands. `values["OCS"]` is empty while none is in use."""
    return [
        Setting("OCS", None, matching(f"({SIGNAL_MEMORY}-)?{SUB_MEMORY}"), "", "SNLF"),
        Command("OES", "SNLF"),
        Command("ODS", delete_refused, matching(f"{SIGNAL_MEMORY}-{SUB_MEMORY}")),
        Query(
            "QSB",
            "SN",
            needs=differs("OCS", ""),
            compute=lambda projector: projector.values["OCS"][-2:],
        ),
    ]


class Addressed(Panasonic):
    """A projector that can stand in a chain. A `projector_id` of None or 0 is ALL."""

    def __init__(
        self,
        model: str,
        factory: Factory,
        table: Table,
        **options: Unpack[PanasonicOptions],
    ) -> None:
        super().__init__(model, factory, table, **options)
        self.group = "A"
        self.responds_to_all = True
        self.responds_to_group = True

    @abstractmethod
    def answer_binary(self, address: bytes, command: bytes) -> bytes:
        """Carry out a binary request, and frame its reply with the ID byte given."""

    @override
    def frame_length(self, buffer: bytearray) -> int | None:
        if len(buffer) < 4:
            return None
        if not _is_binary(buffer):
            return super().frame_length(buffer)
        # Both series' forms are measured, since a chain may mix them.
        if buffer[2] == _LENS:
            return 8
        return 5 if buffer[3] == _SELF_CHECK else 4

    def address(self, frame: bytes) -> str | None:
        """Return the two characters that name whom a frame is for."""
        if _is_binary(frame):
            return _BINARY_IDS[frame[1]]
        found = _TEXT_ID.match(frame)
        return found[1].decode() if found else None

    @override
    def is_addressed(self, frame: bytes) -> bool:
        if isinstance(frame, FromLan):
            return True
        address = self.address(frame)
        return address is not None and (
            address in (ALL, f"0{self.group}") or self.is_own(address)
        )

    def is_own(self, address: str) -> bool:
        """Tell whether an address singles this projector out."""
        return address == f"{self.projector_id or 0:02d}"

    def responds(self, address: str) -> bool:
        """Tell whether a request that is carried out is also answered."""
        if self.is_own(address):
            return True
        return self.responds_to_all if address == ALL else self.responds_to_group

    @override
    def time_out(self, frame: bytes) -> float:
        address = self.address(frame)
        if address is None or address.isdigit() or isinstance(frame, FromLan):
            return super().time_out(frame)
        # All or a group: a host need not wait for a reply that the menu has turned off.
        answers = self.is_addressed(frame) and self.responds(address)
        return super().time_out(frame) if answers else 0.0

    @override
    def answer_frame(self, frame: bytes) -> bytes | None:
        responds = isinstance(frame, FromLan) or self.responds(
            self.address(frame) or ALL
        )
        if _is_binary(frame):
            # Neither manual says which ID comes back.
            own = bytes([self.projector_id or 0])
            reply = self.answer_binary(
                frame[1:2] if self.as_printed else own, frame[2:-1]
            )
        else:
            reply = self.answer_text(
                frame[6:-1] if self.address(frame) else frame[1:-1]
            )
        return reply if responds else None

    def self_check(self) -> bytes:
        """Return the 16 status bytes, bit 127 first."""
        bits = [fault for fault in self.faults if isinstance(fault, int)]
        return sum(1 << bit for bit in bits).to_bytes(16)

    @override
    def carry_out(self, code: str, value: str) -> str | None:
        if code == "VS1":
            aspect = self.values["VSE"]
            index = ASPECTS.index(aspect) + 1 if aspect in ASPECTS else 0
            self.values["VSE"] = ASPECTS[index % len(ASPECTS)]
        elif code == "OES":
            self.values["OCS"] = self.values["OCS"] or "01"
        elif code == "ODS" and value.endswith(self.values["OCS"]):
            self.values["OCS"] = ""
        return super().carry_out(code, value)
