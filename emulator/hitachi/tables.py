"""The CP-S210's command table, by type word.

The manual gives no ranges or defaults, and does not say what standby or a missing
signal forbids. Those are invented here.
"""

from collections.abc import Collection
from dataclasses import dataclass

from ..projector import Factory

POWER = 0x6000
ERROR_STATUS = 0x6020
LAMP_TIME = 0x1090
FILTER_TIME = 0x10A0
INPUT = 0x2000
AUTO_ADJUST = 0x200A
MEMORY_LOAD = 0x2014
MEMORY_SAVE = 0x2015
FREEZE = 0x3002
BLANK = 0x3020
AV_MUTE = 0x20A0
SHADE = 0x2405
#: Focus, zoom, vertical shift and horizontal shift.
LENS_MOTORS = FOCUS, ZOOM, SHIFT_VERTICAL, SHIFT_HORIZONTAL = range(0x2400, 0x2404)
LENS_CENTRE = 0x2404
LENS_INDEX, LENS_LOAD, LENS_SAVE, LENS_CLEAR = range(0x2407, 0x240B)
#: The types that read the chosen lens memory, and the motor that each stands for.
SAVED_SHIFTS = {0x240D: SHIFT_VERTICAL, 0x240E: SHIFT_HORIZONTAL}

POWER_NUMBERS = {"standby": 0, "warming": 1, "on": 1, "cooling": 2, "fault": 0}
LAMP_ERROR = 3
MEMORIES = range(4)


@dataclass(frozen=True)
class Choice:
    """A value that has set and get."""

    settings: Collection[int]
    default: int = 0


@dataclass(frozen=True)
class Stepped:
    """A value that has get, increment and decrement, and perhaps a reset type."""

    low: int
    high: int
    default: int = 0
    reset: int | None = None
    readable: bool = True
    settable: bool = False


@dataclass(frozen=True)
class Counter:
    """A number, such as hours, that has get and perhaps a reset type."""

    default: int
    reset: int | None = None


type Value = Choice | Stepped | Counter

SWITCH = Choice((0, 1))

# fmt: off
VALUES: dict[int, Value] = {
    0x2007: Stepped(-32, 32, reset=0x700C),          # keystone
    0x2003: Stepped(-32, 32, reset=0x7000),          # brightness
    0x2004: Stepped(-32, 32, reset=0x7001),          # contrast
    0x2008: Choice((0, 1, 3, 4, 5, 6)),              # aspect
    0x3300: SWITCH,                                  # whisper
    0x3001: Choice(range(4)),                        # mirror
    0x3005: Choice(range(15)),                       # language
    0x30A1: Choice((0, 1, 2, 0x10)),                 # gamma
    0x30A0: Stepped(0, 15, 8),                       # custom gamma
    0x30B0: Choice((1, 2, 3, 0x10), 2),              # custom colour temperature
    0x30B1: Choice(range(6)),                        # custom user red
    0x30B2: Choice(range(6)),                        # custom user green
    0x30B3: Choice(range(6)),                        # custom user blue
    0x2005: Stepped(-32, 32, reset=0x7005),          # colour balance red
    0x2012: Stepped(-32, 32, reset=0x7029),          # colour balance green
    0x2006: Stepped(-32, 32, reset=0x7006),          # colour balance blue
    0x2201: Stepped(0, 7, 3, reset=0x7009),          # sharpness
    0x2202: Stepped(-32, 32, reset=0x700A),          # colour
    0x2203: Stepped(-32, 32, reset=0x700B),          # tint
    0x2100: Stepped(0, 64, 29, reset=0x7002),        # vertical position
    0x2101: Stepped(0, 400, 296, reset=0x7003),      # horizontal position
    0x2103: Stepped(0, 63, 31),                      # horizontal phase
    0x2102: Stepped(1200, 1500, 1344, reset=0x7004), # horizontal size
    0x2209: Stepped(0, 10, 5, reset=0x7027),         # overscan
    0x2204: Choice(range(5)),                        # colour space
    0x2017: SWITCH,                                  # component or SCART
    0x2200: Choice((2, 4, 5, 7, 8, 9, 10), 10),      # video format
    0x3014: SWITCH,                                  # frame lock
    0x220A: Choice(range(3), 1),                     # 3D-YCS
    0x2206: Choice((1, 2, 3), 1),                    # video noise reduction
    0x2207: Choice(range(3), 1),                     # progressive
    0x220B: SWITCH,                                  # S2 aspect
    0x3110: Stepped(0, 99),                          # auto off
    0x2016: SWITCH,                                  # auto search
    0x3000: Choice((3, 5, 6), 3),                    # blank colour
    BLANK: SWITCH,
    0x3004: SWITCH,                                  # start-up screen, 0 is on
    0x3016: Stepped(0, 20, 10, reset=0x7044),        # menu position, vertical
    0x3015: Stepped(0, 20, 10, reset=0x7043),        # menu position, horizontal
    0x3017: Choice((0, 1), 1),                       # message
    0x2001: Stepped(0, 32, 16),                      # volume
    0x2002: SWITCH,                                  # mute
    0x2013: Choice(range(4)),                        # screen type
    LAMP_TIME: Counter(412, reset=0x7030),
    FILTER_TIME: Counter(57, reset=0x7040),
    0x3007: Stepped(0, 16),                          # magnify
    FREEZE: SWITCH,
    INPUT: Choice((0, 1, 2, 5)),
}
# fmt: on

#: What can be read while the lamp is off.
READ_IN_STANDBY = frozenset(
    {POWER, ERROR_STATUS, LAMP_TIME, FILTER_TIME, 0x109E, 0x109F}
)
NEED_SIGNAL = frozenset({AUTO_ADJUST, 0x2100, 0x2101, 0x2102, 0x2103})
END_WITH_THE_LAMP = frozenset({FREEZE, BLANK, AV_MUTE, SHADE})
#: What My Memory holds: the picture menu.
MEMORISED = (
    *(0x2003, 0x2004, 0x2005, 0x2012, 0x2006, 0x2201, 0x2202, 0x2203),
    *(0x30A0, 0x30A1, 0x30B0, 0x30B1, 0x30B2, 0x30B3),
)


@dataclass(frozen=True)
class Model:
    """What sets one model apart."""

    values: dict[int, Value]
    has_memories: bool
    has_lan: bool
    errors: Collection[int] = range(1, 10)


FACTORY = Factory(warm_up=30, cool_down=45, deaf=30, baudrate=19200)

CP_S210 = Model(VALUES, has_memories=True, has_lan=False)
