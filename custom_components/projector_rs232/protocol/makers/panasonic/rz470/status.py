"""What the projector tells of itself."""

from collections.abc import Iterator
from dataclasses import replace

from ....table import Command, Reading, Unit, menu, slug
from .. import common
from ..clock import TIME_ZONE_CODE
from ..forms import INTEGER, integer
from ..readings import ANY_TEXT, Told, count
from ..self_check import named, self_check
from ..self_diagnosis import SELF_DIAGNOSIS
from ..wires import choice, setting

# fmt: off
_FANS = ("LD-G", "LED-R", "LED-B", "DMD", "Exhaust", "Driver")
_HEAT = ("Internal", "DMD", "Intake", "DMD low", "LED-R", "LD-G", "LED-B")
_LIGHTS = ("LED-R", "LD-G1", "LD-G2", "LD-G3", "LED-B")
_FAULTS = {
    **named(0, "{} temperature warning", *_HEAT),
    **named(7, "{} temperature error", *_HEAT),
    **dict.fromkeys((14, 15), "Phosphor wheel error"),
    **named(18, "{} went out", *_LIGHTS),
    **named(23, "{} failed to light", *_LIGHTS),
    29: "Cover is open",
    31: "Luminance sensor warning",
    **named(32, "{} temperature sensor is faulty", "Internal", "DMD", "Intake"),
    37: "Clock battery is low",
    **named(38, "{} temperature sensor is faulty", "LED-R", "LD-G", "LED-B"),
    **named(42, "{} fan error", *_FANS),
    64: "3D emitter connection error",
    80: "FPGA configuration error",
    **named(87, "Driver {} communication error", 1, 2),
    **named(97, "{} CPU communication error", "Network", "Sub"),
    **dict.fromkeys((99, 100, 101), "IIC communication error"),
    122: "DMD error",
    127: "Internal error",
}
_SPEED = count()
_VOLTAGE = Told(Reading(Unit.VOLTS, numeric=True), INTEGER, lambda text: integer(text) / 100)
# From -255 to 0. The manual also prints +00001.
_QUALITY = count(lowest=-255, highest=1)
_AS_IT_COMES = "The reply's meaning is not given, so it is shown as it comes."
# The binary self check does not cross the LAN, where some units tell their faults as text.
(_ON_LAN,) = menu("status", replace(SELF_DIAGNOSIS, optional=True))
_PROBLEM = replace(self_check(b"\xfe", _FAULTS), serial_only=False, on_lan=_ON_LAN, note="Over the LAN it is `QVX:ERRS2`, and exists only if the projector answers that.")


def _fans() -> Iterator[Command]:
    for index, fan in enumerate(_FANS, 1):
        key = f"{slug(fan)}_fan"
        yield setting(f"{key}_speed", f"QVX:FNRI{index}", _SPEED, name=f"{fan} fan speed", icon="mdi:fan", standby=True)
        yield setting(f"{key}_target_speed", f"QVX:FRTI{index}", _SPEED, name=f"{fan} fan target speed", icon="mdi:fan", standby=True)
        yield setting(f"{key}_voltage", f"QVX:FNVI{index}", _VOLTAGE, name=f"{fan} fan voltage")


STATUS = menu(
    "status",
    _PROBLEM,
    setting("self_check_code", "QSC", ANY_TEXT, standby=True, unconfirmed=_AS_IT_COMES),
    common.PROJECTOR_HOURS,
    choice("lit_lamps", "QLS", {0: "None", 3: "All", 1: "Lamp 1", 2: "Lamp 2"}, standby=True),
    common.INTAKE_TEMPERATURE,
    common.temperature("dmd_temperature", 2, name="DMD temperature"),
    common.temperature("internal_temperature", 3),
    common.temperature("led_r_temperature", 4, name="LED-R temperature"),
    common.temperature("ld_g_temperature", 5, name="LD-G temperature"),
    common.temperature("led_b_temperature", 6, name="LED-B temperature"),
    *_fans(),
    choice("digital_link_status", "QVX:DKSI1", {0: "No link", 1: "Digital Link", 2: "Low power", 3: "Ethernet"}, name="Digital Link status", standby=True),
    choice("digital_link_hdmi_status", "QVX:DKSI2", {0: "No link", 1: "HDMI on", 2: "HDCP on"}, name="Digital Link HDMI status", standby=True),
    setting("digital_link_minimum_quality", "QVX:DKSI3", _QUALITY, name="Digital Link minimum quality", standby=True),
    setting("digital_link_maximum_quality", "QVX:DKSI4", _QUALITY, name="Digital Link maximum quality", standby=True),
    setting("digital_link_inputs", "QVX:DL1S1", ANY_TEXT, name="Digital Link inputs", standby=True),
    TIME_ZONE_CODE,
    common.MODEL_NAME,
    common.SERIAL_NUMBER,
    common.MAC_ADDRESS,
    setting("firmware", "QVX:SVRS0", ANY_TEXT, standby=True),
    setting("network_firmware", "QVX:SVRS1", ANY_TEXT, standby=True),
    setting("sub_firmware", "QVX:SVRS2", ANY_TEXT, standby=True),
)
# fmt: on
