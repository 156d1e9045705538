"""A home cinema model in the manner of the PT-AE8000, to stand for unlisted models.

Its list of queries is the real one. Its picture modes are only plausible.
"""

from typing import Any, Unpack, override

from ..projector import Factory
from .engine import NOT_NOW, Panasonic
from .forms import SWITCH, one_of
from .lan import NtControl
from .state import PanasonicOptions
from .table import POWER, Command, Query, Setting, Table

FACTORY = Factory(warm_up=20, cool_down=60, deaf=10)
TABLE = Table(
    [
        *POWER,
        Setting("IIS", "QIN", one_of("HD1 HD2 HD3 CP1 RG1 SVD VID"), "HD1", "S", "S"),
        Setting("VPM", "QPM", one_of("NOR DYN CN1 CN2 709"), "NOR", "S", "S"),
        Setting("OSH", "QSH", SWITCH, "0", "S", "S"),
        Setting("OFZ", "QFZ", SWITCH, "0", "S", "S"),
        Query("QOT", "S", "0"),
        Query("QWM", "S", "0"),
    ]
)


class Ae8000(Panasonic):
    """It names neither its model nor its lamp's phase, and echoes queries in standby."""

    answer_while_cooling = NOT_NOW

    def __init__(self, model: str, **options: Unpack[PanasonicOptions]) -> None:
        super().__init__(model, FACTORY, TABLE, **options)

    @override
    def lan_port(self, port: int = 0, **options: Any) -> NtControl:
        return NtControl(self, port=port, **options)

    @override
    def refusal(self, request: str, row: Command | Query) -> str:
        echoes = self.phase == "standby" and isinstance(row, Query)
        return request if echoes else NOT_NOW
