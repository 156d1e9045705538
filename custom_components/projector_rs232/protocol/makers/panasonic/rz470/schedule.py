"""The weekly schedule: seven programs of sixteen slots each."""

from typing import override

from ....table import Command, Record, Showing, Value, menu
from ..forms import Fields, Time, Worded
from ..wires import Parameter, choice, setting, toggle

# fmt: off
_DAYS = ("sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday")
_PROGRAMS = {0: "Off", **{program: f"Program {program}" for program in range(1, 8)}}
_ACTIONS = {
    "10": "Standby", "11": "Power on", "20": "AV mute on", "21": "AV mute off",
    "31": "RGB 1", "41": "Video", "51": "DVI", "53": "HDMI",
    "70": "Light power normal", "71": "Light power low", "72": "Light power eco save 1", "73": "Light power eco save 2",
    "B0": "Digital Link", **{f"B{number:X}": f"Digital Link input {number}" for number in range(1, 11)},
    "C0": "Volume 0", "C5": "Volume 5", "A0": "Audio in standby off", "A1": "Audio in standby on",
}
# fmt: on


_EMPTY_CODE = "00"
_EMPTY = {"action": "empty", "time": "00:00"}


class _EntryKind(Record):
    """The action "empty" needs no time."""

    @override
    def parse(self, typed: object) -> dict[str, Value]:
        fields = super().parse(typed)
        return dict(_EMPTY) if fields.get("action") == "empty" else fields


class _Entry(Fields):
    """An action and its time. An empty slot, or an unlisted action, is no value."""

    def __init__(self) -> None:
        action = Worded(_ACTIONS | {_EMPTY_CODE: "Empty"}, unlisted="[0-9A-F]{2}")
        super().__init__("", action=action, time=Time())
        self.kind = _EntryKind({"action": action.kind, "time": Time.kind})

    @override
    def decode(self, text: str) -> Value:
        action = self.split(text)[0].upper()
        return super().decode(text) if action in _ACTIONS else None


class _Slot(Parameter):
    """A slot that was emptied reads back as no value."""

    emptied_by = _EMPTY

    @override
    def confirms(self, asked: Value, read: Value) -> bool:
        return super().confirms(asked, read or _EMPTY)


_ENTRY = _Entry()


def _slot(program: int, slot: int) -> Command:
    place = f"SCCS{program}={slot:02}"
    return setting(
        f"schedule_{program}_slot_{slot:02}",
        f"VXX:{place}{{}} QVX:{place}",
        _ENTRY,
        _Slot,
        standby=True,
        echo=rf"VXX:SCCS{program}=\+{slot:02}{{}}",
        showing=Showing.ACTIONS,
        family="schedule_<1-7>_slot_<01-16>",
        unconfirmed="The action `empty` (00) is from later models' lists. Those also have AV mute on and off the other way round; the manual's order is kept. An empty slot, or an unlisted action, reads as no value.",
    )


SCHEDULE = menu(
    "schedule",
    toggle("schedule", "SCHI0", standby=True),
    *(
        choice(
            f"schedule_{day}",
            f"SPGI{index}",
            _PROGRAMS,
            name=f"Schedule {day.title()}",
            standby=True,
        )
        for index, day in enumerate(_DAYS)
    ),
    *(_slot(program, slot) for program in range(1, 8) for slot in range(1, 17)),
)
