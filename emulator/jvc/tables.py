"""The 49 commands of section 12, and the sources of section 11.

The manual prints no ranges, so those below are invented. A host must ask with `*`.
"""

from collections.abc import Collection
from dataclasses import dataclass

from ..projector import Factory

VIDEO = frozenset(range(0x05))
COMPUTER = frozenset(range(0x05, 0x14))
ANY_SIGNAL = VIDEO | COMPUTER
WITH_TINT = VIDEO - {0x01}
BELOW_SXGA = COMPUTER - {0x11, 0x12, 0x13}
USER_SOURCES = range(0x18, 0x22)
AUTO = 0xA0
NO_SIGNAL = 0xFFFF
NOT_SET = 0xFF

#: Per input, the sources that it takes (12.39.2).
ASSIGNABLE = {0: {0, 1}, 1: {0, 1}, 2: VIDEO, 3: COMPUTER, 4: ANY_SIGNAL}
#: Per input, what is plugged in: NTSC, 1080i or XGA.
USUAL_SOURCE = {0: 0x00, 1: 0x00, 2: 0x04, 3: 0x0D, 4: 0x0D}

CHANNELS = range(1, 11)
SWITCHER_NUMBERS = range(1, 21)
BAUDRATES = (9600, 19200, 38400)
ERRORS = ("E01", "E02", "E03", "E04", "E06", "E07", "E08")
MODE_NUMBERS = {"standby": 0, "warming": 0, "on": 1, "cooling": 2, "fault": 4}
LAMP_STEPS_PER_HOUR = 15
LAMP_LIFE_HOURS = 1000

ON = frozenset({"on"})
NOT_COOLING = ON | {"standby"}
NO_EMERGENCY = NOT_COOLING | {"cooling"}
ALWAYS = NO_EMERGENCY | {"warming", "fault"}

#: Per lens command, its axis and direction.
LENS = {
    "U13": ("zoom", 1),
    "U14": ("zoom", -1),
    "U15": ("focus", 1),
    "U16": ("focus", -1),
    "U34": ("vertical", 1),
    "U35": ("vertical", -1),
}


@dataclass(frozen=True)
class Command:
    """When a command is accepted, and the plain value that it holds, if any."""

    modes: frozenset[str]
    #: The sources that it needs. None also accepts the lack of a signal.
    sources: frozenset[int] | None = None
    headers: str = "!?"
    accepts: Collection[int] = ()
    digits: int = 1
    default: int | None = None


def level(
    low: int, high: int, sources: frozenset[int] | None, default: int = 0
) -> Command:
    """Declare a signed number whose range can be asked."""
    return Command(ON, sources, accepts=range(low, high + 1), digits=4, default=default)


def choice(
    count: int,
    modes: frozenset[str],
    sources: frozenset[int] | None = None,
    default: int = 0,
) -> Command:
    """Declare a one-digit choice."""
    return Command(modes, sources, accepts=tuple(range(count)), default=default)


MOTOR = Command(ON, headers="!", accepts=(0, 1))

# fmt: off
COMMON = {
    "U00": choice(2, ON),                            # hide
    "U01": choice(7, NO_EMERGENCY, default=4),       # back colour
    "U02": level(-255, 255, ANY_SIGNAL),             # horizontal position
    "U03": level(-60, 60, ANY_SIGNAL),               # vertical position
    "U04": level(-127, 127, ANY_SIGNAL),             # phase
    "U05": level(-255, 255, ANY_SIGNAL),             # tracking
    "U06": level(-30, 30, ANY_SIGNAL),               # contrast
    "U07": level(-30, 30, ANY_SIGNAL),               # brightness
    "U08": level(-7, 7, ANY_SIGNAL),                 # sharpness
    "U09": level(-30, 30, VIDEO),                    # colour
    "U0A": level(-30, 30, WITH_TINT),                # tint
    "U0B": choice(3, ON, ANY_SIGNAL, default=1),     # colour temperature
    "U0C": level(-30, 30, COMPUTER),                 # red gain
    "U0D": level(-30, 30, COMPUTER),                 # green gain
    "U0E": level(-30, 30, COMPUTER),                 # blue gain
    "U0F": Command(NOT_COOLING, headers="!", accepts=(0, 1)),  # power
    "U10": choice(2, NO_EMERGENCY, default=1),       # menu auto off
    "U11": choice(2, NO_EMERGENCY, default=1),       # line display
    "U12": Command(NO_EMERGENCY, accepts=(0, 10, 20, 30, 60), digits=4, default=0),  # sleep time
    "U13": MOTOR,                                    # zoom wide
    "U14": MOTOR,                                    # zoom tele
    "U15": MOTOR,                                    # focus forward
    "U16": MOTOR,                                    # focus back
    "U17": choice(2, NO_EMERGENCY),                  # right/left reverse
    "U18": choice(2, NO_EMERGENCY),                  # top/bottom invert
    "U19": choice(5, ON, ANY_SIGNAL, default=4),     # decoder
    "U1A": choice(5, ON, default=3),                 # input
    "U1B": choice(3, NO_EMERGENCY),                  # transfer rate
    "U1C": Command(NO_EMERGENCY, default=0x08CA),    # lamp time
    "U1D": Command(NO_EMERGENCY, headers="!", accepts=tuple(range(1, 16))),  # ID
    "U2A": Command(ON, COMPUTER, accepts=(1,), default=0),  # quick alignment
    "U2C": choice(3, ON, BELOW_SXGA),                # text mode
    "U2D": choice(2, ON, BELOW_SXGA, default=1),     # resize
    "U2E": choice(2, ON, VIDEO),                     # aspect
    "U2F": Command(NOT_COOLING),                     # source assignment
    "U30": choice(2, ON, ANY_SIGNAL),                # clamp
    "U31": Command(ON, accepts=(*CHANNELS, NOT_SET), digits=2, default=NOT_SET),  # channel
    "U32": Command(NO_EMERGENCY),                    # channel setting
    "U33": Command(NO_EMERGENCY, headers="?"),       # user source
    "W00": Command(ON, headers="!", accepts=SWITCHER_NUMBERS, digits=4),  # switcher
    "Z03": Command(ALWAYS, headers="?"),             # operation mode
    "Z05": Command(ON, headers="?", default=0x0D),   # source
    "Z0A": Command(NO_EMERGENCY, headers="?"),       # model and version
}
AUDIO = {
    "U1E": level(-10, 10, None),                     # bass
    "U1F": level(-10, 10, None),                     # treble
    "U20": level(0, 50, ANY_SIGNAL, default=20),     # volume
    "U21": choice(2, ON, ANY_SIGNAL),                # audio muting
}
SHIFT = {"U34": MOTOR, "U35": MOTOR}
# fmt: on


@dataclass(frozen=True)
class Model:
    """What sets one model apart."""

    identity: str
    factory: Factory
    commands: dict[str, Command]


G20 = Model("D02----00140", Factory(38, 120, 38, projector_id=1), COMMON | AUDIO)
M4000 = Model("L01----00140", Factory(38, 20, 38, projector_id=1), COMMON | SHIFT)
