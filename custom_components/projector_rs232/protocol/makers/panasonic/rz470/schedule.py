"""The weekly schedule: seven programs of sixteen slots each."""

from typing import override

from ....table import Command, Showing, Value, menu
from ..forms import Fields, Time, Worded
from ..wires import choice, setting, toggle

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


class _Entry(Fields):
    """An action and its time. A slot with any other action counts as empty."""

    @override
    def decode(self, text: str) -> Value:
        return super().decode(text) if text[:2] in _ACTIONS else None


_ENTRY = _Entry("", action=Worded(_ACTIONS, unlisted="[0-9A-F]{2}"), time=Time())


def _slot(program: int, slot: int) -> Command:
    place = f"SCCS{program}={slot:02}"
    return setting(
        f"schedule_{program}_slot_{slot:02}",
        f"VXX:{place}{{}} QVX:{place}",
        _ENTRY,
        standby=True,
        echo=rf"VXX:SCCS{program}=\+{slot:02}{{}}",
        showing=Showing.ACTIONS,
        family="schedule_<1-7>_slot_<01-16>",
        unconfirmed="No code is given for an empty slot, so none can be emptied, and an unlisted action reads as no value.",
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
