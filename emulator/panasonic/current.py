"""A unit of Panasonic's current professional series."""

from dataclasses import replace
from typing import Any, Unpack, override

from ..projector import Factory
from .addressed import ALL, Addressed
from .current_table import LENS_AXES, LENS_STEPS, SERIES, rows
from .engine import ETX, NOT_NOW, STX, FromLan
from .lan import NtControl
from .state import PanasonicOptions
from .table import Table

LASER = Factory(warm_up=10, cool_down=5, deaf=0)
LAMP = Factory(warm_up=45, cool_down=30, deaf=10)
LAN_CLIENTS = 10
POSITIONS = [position for position, _, _ in LENS_AXES.values()]


class Current(Addressed):
    """By default it has every feature. `series` holds it to one of the maker's lists.

    `name`, `inputs`, `picture_modes` and `lamp` replace the series' own, and without
    `lens` it has no motor lens. It hears nothing for `lens_time` seconds after a lens
    memory. While it has no ID of its own it also takes frames that name none. With
    `only_id_all` it ignores every frame that is not for ADZZ.
    """

    answer_while_cooling = NOT_NOW
    lan_address = b"ADZZ;"

    def __init__(
        self,
        model: str,
        *,
        series: str = "any",
        name: str | None = None,
        inputs: str | None = None,
        picture_modes: str | None = None,
        lamp: bool | None = None,
        lens: bool = True,
        lens_time: float = 0.0,
        lens_replies_late: bool = False,
        only_id_all: bool = False,
        **options: Unpack[PanasonicOptions],
    ) -> None:
        if (listed := SERIES.get(series.strip().lower())) is None:
            raise ValueError(
                f"Unknown series {series!r}. Choose from {', '.join(SERIES)}"
            )
        self.series = replace(
            listed,
            name=name or listed.name,
            inputs=inputs or listed.inputs,
            picture_modes=listed.picture_modes
            if picture_modes is None
            else picture_modes,
            lamp=listed.lamp if lamp is None else lamp,
        )
        factory = LAMP if self.series.lamp else LASER
        super().__init__(model, factory, Table(rows(self.series, lens=lens)), **options)
        self.lens_time = lens_time
        self.lens_replies_late = lens_replies_late
        self.only_id_all = only_id_all
        #: The saved positions, by the memory's number in the menu. All start filled.
        self.lens_memories = {
            number: dict.fromkeys(self._positions(), f"{100 * number:+06d}")
            for number in range(1, 11)
        }

    @override
    def lan_port(self, port: int = 0, **options: Any) -> NtControl:
        usual: dict[str, Any] = {"clients": LAN_CLIENTS, "unknown_error": NOT_NOW}
        return NtControl(self, port=port, **usual | options)

    @override
    def is_own(self, address: str) -> bool:
        return not self.projector_id or super().is_own(address)

    @override
    def is_addressed(self, frame: bytes) -> bool:
        if isinstance(frame, FromLan):
            return True
        address = self.address(frame)
        if self.only_id_all:
            return address == ALL
        return super().is_addressed(frame) if address else not self.projector_id

    @override
    def answer_binary(self, address: bytes, command: bytes) -> bytes:
        if self.series.letter == "E" and command == b"\xfe":
            return STX + address + command + self.self_check() + ETX
        return STX + NOT_NOW.encode() + ETX

    @override
    def carry_out(self, code: str, value: str) -> str | None:
        match code:
            case "OSH" if value != self.values["OSH"]:
                fade = "VXX:SEFS2" if value == "1" else "VXX:SEFS1"
                self.working_time = float(self.values.get(fade, 0))
            case "VXX:LNMI1":
                if (memory := self.lens_memories.get(int(value) + 1)) is None:
                    return NOT_NOW
                self.values.update(memory)
                self.move_lens(self.lens_time, replies_late=self.lens_replies_late)
            case "VXX:LNMI2":
                self.lens_memories[int(value) + 1] = self._positions()
            case "VXX:LNMI3":
                self.lens_memories.pop(int(value) + 1, None)
            case "VXX:LNSI0" | "VXX:LNSI1":
                self.values.update(dict.fromkeys(POSITIONS[:2], "+00000"))
            case _ if code in LENS_AXES:
                position, low, high = LENS_AXES[code]
                moved = int(self.values.get(position, 0)) + LENS_STEPS[int(value)]
                self.values[position] = f"{min(max(moved, low), high):+06d}"
        return super().carry_out(code, value)

    def _positions(self) -> dict[str, str]:
        return {code: self.values.get(code, "+00000") for code in POSITIONS}
