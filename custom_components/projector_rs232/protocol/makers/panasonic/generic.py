"""Any other Panasonic: the queries whose replies are alike on every series."""

from ...table import WHEN_ON, Model, Unit, menu
from . import common
from .codec import PanasonicCodec
from .labels import INPUTS, PICTURE_MODES
from .lan import NtControl
from .power import POWER_QUERY, AnyPower
from .readings import ANY_TEXT, HOURS, count
from .wires import number, setting, toggle, words

_LAMP_HOURS = count(Unit.HOURS, unreadable=65535)

# fmt: off
_TABLE = (
    *menu(
        "basic",
        common.input_select(INPUTS, writes=WHEN_ON),
        toggle("av_mute", "OSH QSH"),
        common.FREEZE,
    ),
    *menu("picture", words("picture_mode", "VPM QPM", PICTURE_MODES)),
    *menu("audio", number("volume", "AVL QAV", 0, 63, "03")),
    *menu(
        "status",
        setting("lamp_hours", "Q$L:1|Q$L", _LAMP_HOURS, standby=True),
        *(setting(f"lamp_{lamp}_hours", f"Q$L:{lamp}", _LAMP_HOURS, standby=True) for lamp in (2, 3, 4)),
        setting("projector_hours", "QST|QVX:RTMI0|QVX:RTMS1", HOURS, standby=True),
        common.INTAKE_TEMPERATURE,
        common.MODEL_NAME,
        common.SERIAL_NUMBER,
        common.MAC_ADDRESS,
        setting("firmware", "QVX:SVRS0", ANY_TEXT, standby=True),
    ),
)
# fmt: on

MODEL = Model(
    key="panasonic_generic",
    name="Other Panasonic",
    series="panasonic_generic",
    codec=PanasonicCodec(),
    power=AnyPower(),
    sync_query=POWER_QUERY,
    table=_TABLE,
    baudrates=(9600, 19200, 38400),
    parities=("none", "even", "odd"),
    has_id=True,
    cable="straight",
    lan=NtControl(),
    learns=True,
)
