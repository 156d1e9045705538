"""What the projector tells of itself."""

from ....table import Unit, menu, slug
from .. import common
from ..readings import count
from ..self_check import named, self_check
from ..wires import choice, setting

_LAMPS = (1, 2, 3, 4)

# fmt: off
_SENSORS = ("Intake", "Optical module", "Exhaust")
_LAMP_TIME = {
    **named(8, "Lamp {} is near the end of its life", *_LAMPS),
    **named(12, "Lamp {} is past the end of its life", *_LAMPS),
}
LAMP_WARNINGS = frozenset(map(slug, _LAMP_TIME.values()))
# Bit 30 tells which filter is selected, and is no fault.
_FAULTS = {
    **named(0, "{} temperature warning", *_SENSORS, "Optical module low"),
    **named(4, "{} temperature error", *_SENSORS, "Optical module low"),
    **_LAMP_TIME,
    **named(16, "Lamp {} went out", *_LAMPS),
    **named(20, "Lamp {} failed to light", *_LAMPS),
    **named(24, "Lamp {} is not installed", *_LAMPS),
    28: "Mains voltage is below 90 V",
    29: "Lamp cover is open",
    **named(32, "{} sensor is disconnected", *_SENSORS, "Airflow"),
    36: "Air filter is blocked",
    37: "Clock battery is low",
    39: "Air filter unit is not installed",
    **named(47, "{} fan error", "Green prism", "Power unit", "Lamp 1", "Lamp 2", "Lamp 3", "Lamp 4", "Ballast 1", "Ballast 3"),
    **named(55, "{} fan error", "Green and blue DMD", "Center exhaust", "Left exhaust", "Right exhaust", "Red DMD"),
    **named(60, "{} cooling pump error", "Green", "Blue"),
    **named(62, "{} fan error", "Color prism", "Lamp prism", "Ballast 2", "Ballast 4"),
    **named(66, "{} error", "Shutter", "Dynamic iris", "Air filter unit", "2.5 V supply", "3.3 V supply", "5 V supply"),
    **named(72, "Lamp {} memory is not initialized", *_LAMPS),
    80: "FPGA 1 configuration error",
    **named(82, "{} error", "FPGA 2 or 3 configuration", "Flash ROM", "RAM", "FPGA expansion", "Lens shift"),
    **named(87, "Lamp {} ballast communication error", *_LAMPS),
    91: "Light output is limited by heat",
    96: "Resize setting error",
    **named(97, "{} CPU communication error", "Network", "Sub"),
    **named(99, "IIC communication retry {}", *range(1, 17)),
    115: "A board is not initialized",
    **named(116, "FM-{} test failed", "R", "G", "B"),
    **named(119, "FPGA {} setting error", 1, 2),
    **named(121, "{} communication error", "FM", "Geometry module"),
    126: "All fans are stopped in factory mode",
    127: "Internal error",
}
# Neither a bit mask nor the codes of the lamp selection.
_LIT = {
    0: "None", 1: "All", 4: "Lamps 1, 2, 3", 5: "Lamps 1, 2, 4", 6: "Lamps 1, 3, 4", 7: "Lamps 2, 3, 4",
    2: "Lamps 1, 4", 3: "Lamps 2, 3", 8: "Lamp 1", 9: "Lamp 2", 10: "Lamp 3", 11: "Lamp 4",
}
_LAMP_HOURS = count(Unit.HOURS, unreadable=65535)

STATUS = menu(
    "status",
    self_check(b"\xfe\xfe", _FAULTS),
    *(setting(f"lamp_{lamp}_hours", f"Q$L:{lamp}", _LAMP_HOURS, standby=True) for lamp in _LAMPS),
    common.PROJECTOR_HOURS,
    choice("lit_lamps", "QLS", _LIT, standby=True),
    common.INTAKE_TEMPERATURE,
    common.temperature("lamp_temperature", 1),
    common.temperature("optical_module_temperature", 2),
    common.MODEL_NAME,
    common.SERIAL_NUMBER,
)
# fmt: on
