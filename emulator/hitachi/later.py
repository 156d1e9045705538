"""The tables of later Hitachi, Maxell and Christie projectors, by series.

The documents give no ranges or defaults. Those are invented here.
"""

from .tables import (
    FILTER_TIME,
    INPUT,
    LAMP_TIME,
    LENS_INDEX,
    LENS_MOTORS,
    SWITCH,
    VALUES,
    Choice,
    Counter,
    Model,
    Stepped,
    Value,
)

SERIES = ("A100", "TW3003", "WU8700", "LP6600", "DS", "LW650")
ALL = " ".join(SERIES)
LENS_DOOR_ERROR = 0x0C
VOLUME = Stepped(0, 48, 24)
#: The volume of any other input is type 2060 plus the input's code.
VOLUME_TYPES = {0x11: 0x20D5, 0x12: 0x20E5, 0x13: 0x20F5}


def _choice(codes: str, default: str = "") -> Choice:
    return Choice(tuple(bytes.fromhex(codes)), int(default or codes[:2], 16))


# fmt: off
ROWS: tuple[tuple[int, str, Value], ...] = (
    (0x2000, "A100", _choice("00 01 02 04 05")),  # input
    (0x2000, "TW3003", _choice("00 01 03 04 06 0B 0C 0D")),
    (0x2000, "WU8700 DS", _choice("00 01 03 0B 0D 11 12 13")),
    (0x2000, "LP6600", _choice("00 01 03 04 09 0D 11")),
    (0x2000, "LW650", _choice("00 01 02 03 04 05 07 09 0A")),
    (0x30BA, "A100", _choice("00 01 04 20 21 22 40")),  # picture mode
    (0x30BA, "TW3003", _choice("00 01 04 05 20 21 22 40 41")),
    (0x30BA, "WU8700", _choice("00 01 04 06 10 11 12 20 21 22 40 41")),
    (0x30BA, "LP6600", _choice("00 01 03 05 10 11 41 50 51 52")),
    (0x30BA, "DS", _choice("00 01 04 06 10 11 12 22 41 60 61")),
    (0x30BA, "LW650", _choice("00 01 04 10 20 21 22 40")),
    (0x3300, "A100", SWITCH),  # light power
    (0x3300, "TW3003", _choice("00 01 10 20")),
    (0x3300, "WU8700 LW650", SWITCH),
    (0x3300, "LP6600", _choice("00 01 02 03 04 30")),
    (0x3300, "DS", _choice("01 05 06 30", "30")),
    (0x3310, "TW3003", SWITCH),  # auto eco
    (0x3307, "WU8700 LP6600", Stepped(0, 100, 100)),  # light output
    (0x3305, "DS", Stepped(0, 100, 100)),
    (0x6001, "TW3003 WU8700 LP6600", SWITCH),  # standby mode
    (0x6001, "DS", _choice("00 01 02 10")),
    (0x3020, "A100 TW3003 WU8700 DS LW650", SWITCH),  # blank
    (0x20A0, "TW3003 WU8700 DS", SWITCH),  # AV mute
    (0x2405, "WU8700 DS LW650", SWITCH),  # shade
    (0x2406, "WU8700 DS LW650", _choice("01 03 06")),  # shade timer
    (0x3002, "A100 TW3003 WU8700 DS LW650", SWITCH),  # freeze
    (0x2002, "A100 TW3003 WU8700 LP6600 DS", SWITCH),  # mute
    (0x201C, "A100 TW3003 WU8700 LP6600", SWITCH),  # speaker
    (0x2001, "LP6600", VOLUME),  # volume
    (0x2008, "A100", _choice("00 01 09 10")),  # aspect
    (0x2008, "TW3003", _choice("00 01 08 09 0A 10")),
    (0x2008, "LP6600", _choice("00 01 06 08 0A 0D")),
    (0x2008, "DS", _choice("00 01 08 09 0A 10 30")),
    (0x2008, "LW650", _choice("00 01 02 08 09 0A 10 20")),
    (0x3001, ALL, _choice("00 01 02 03")),  # projection method
    (0x3000, "A100 TW3003 WU8700 DS LW650", _choice("03 05 06 20 40")),  # blank colour
    (0x3000, "LP6600", _choice("00 02 03 05 06")),
    (0x3023, "TW3003 WU8700 DS LW650", SWITCH),  # test pattern shown
    (0x3022, "TW3003", _choice("00 01 02 03 04 05 06 10")),  # test pattern
    (0x3022, "WU8700", _choice("00 01 02 03 04 05 06 10 11 20")),
    (0x3022, "DS", _choice("00 01 02 03 04 20")),
    (0x3022, "LW650", _choice("00 01 02 03 04")),
    (0x2016, ALL, SWITCH),  # auto search
    (0x3120, ALL, SWITCH),  # direct power on
    (0x2003, ALL, VALUES[0x2003]),  # brightness
    (0x2004, ALL, VALUES[0x2004]),  # contrast
    (0x2201, "A100 TW3003 LP6600 DS LW650", VALUES[0x2201]),  # sharpness
    (0x2202, ALL, VALUES[0x2202]),  # colour
    (0x2203, "A100 TW3003 LP6600 DS LW650", VALUES[0x2203]),  # tint
    (0x2007, ALL, VALUES[0x2007]),  # keystone vertical
    (0x200B, "TW3003 WU8700 LP6600 DS LW650", Stepped(-32, 32)),  # keystone horizontal
    (0x2050, "TW3003 WU8700 DS", VOLUME),  # volume of all inputs
    (0x206F, "TW3003 WU8700 DS", VOLUME),  # volume in standby
    (0x3110, "A100 TW3003 WU8700 DS LW650", VALUES[0x3110]),  # auto off
    (0x3110, "LP6600", Stepped(0, 180, settable=True)),
    (LAMP_TIME, "A100 TW3003 WU8700 DS LW650", VALUES[LAMP_TIME]),
    (LAMP_TIME, "LP6600", Counter(412)),
    (FILTER_TIME, ALL, VALUES[FILTER_TIME]),
    (0x109E, "WU8700 LP6600 DS LW650", Counter(0)),  # lamp time, higher part
    (0x109F, "WU8700 LP6600 DS LW650", Counter(0)),  # filter time, higher part
    (0x1122, "LP6600", Counter(1920)),  # signal width
    (0x1112, "LP6600", Counter(1080)),  # signal height
    (0x1106, "LP6600", Counter(60)),  # vertical frequency
    (LENS_INDEX, "WU8700 DS LW650", _choice("00 01 02")),
    *((kind, "WU8700 LW650", Stepped(-500, 500, readable=False)) for kind in LENS_MOTORS),
    *((kind, "DS", Stepped(-500, 500)) for kind in LENS_MOTORS),
)
# fmt: on


def _values(series: str) -> dict[int, Value]:
    return {kind: row for kind, names, row in ROWS if series in names.split()}


def _mixed_values() -> dict[int, Value]:
    """Return a WU8700 with a small model's inputs and picture, and one-part hours."""
    values = _values("WU8700") | {kind: VALUES[kind] for kind in (0x2201, 0x2203)}
    del values[0x109E], values[0x109F]
    return values | {INPUT: _choice("00 01 02 03 04 05 06 0B 0C 0D")}


def model(series: str | None) -> Model:
    """Return a series' table or, for None, a mix that has most features."""
    name = None if series is None else series.strip().upper()
    if name not in (None, *SERIES):
        raise ValueError(f"Unknown series {series!r}. Choose from {', '.join(SERIES)}")
    values = _values(name) if name else _mixed_values()
    inputs = values[INPUT]
    if name not in ("LP6600", "LW650") and isinstance(inputs, Choice):
        for code in inputs.settings:
            values[VOLUME_TYPES.get(code, 0x2060 + code)] = VOLUME
    return Model(
        values,
        has_memories=False,
        has_lan=True,
        errors=(*range(1, 10), LENS_DOOR_ERROR),
    )
