"""The D-ILA commands by their code, and which generations have them.

The documents give no ranges and no defaults. Those are invented here.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .generations import Generation

SET, ASK, BOTH = "!", "?", "!?"


def spell(codes: str | range) -> list[str]:
    """List codes and spans such as "00 0B-0D", or numbers, as they are sent."""
    if isinstance(codes, range):
        return [f"{number & 0xFFFF:04X}" for number in codes]
    spelt = []
    for span in codes.split():
        first, _, last = span.partition("-")
        numbers = range(int(first, 16), int(last or first, 16) + 1)
        spelt += [f"{number:0{len(first)}X}" for number in numbers]
    return spelt


@dataclass(frozen=True)
class Row:
    """A command as some generations have it. Rows of one code never overlap."""

    code: str
    generations: str
    values: str | range
    headers: str = BOTH
    #: Per list of `MD` codes, the values that the other models lack.
    only: Mapping[str, str | range] = field(default_factory=dict)

    def values_of(self, generation: Generation) -> list[str]:
        """List the values that a group of models takes."""
        lacking = {
            value
            for groups, values in self.only.items()
            if generation.group not in groups.split()
            for value in spell(values)
        }
        return [value for value in spell(self.values) if value not in lacking]


LASER_LEVELS = range(109, 220)

# fmt: off
ROWS = (
    Row("IP", "HD1", "0-2 6 7"),  # input
    Row("IP", "HD100", "0-2 6 7", SET),
    Row("IP", "HD350", "0-3 6 7", only={"XH5 XH9": "3"}),
    Row("IP", "X3 X30", "2 3 6 7", only={"XHC XHF": "3"}),
    Row("IP", "X35-NZ500", "6 7"),
    Row("PMPM", "HD350", "0-7 9", SET, only={"XH5 XH9": "9"}),  # picture mode
    Row("PMPM", "X3", "0-4 6 7 9 E", SET, only={"XHC": "9"}),
    Row("PMPM", "X30", "00-04 06-10", only={"XHF": "06-0A"}),
    Row("PMPM", "X35", "00-04 06-10", only={"XHH4": "07-0A"}),
    Row("PMPM", "X500", "00-04 06 0C-0F 12", only={"XHK3": "00 06 12"}),
    Row("PMPM", "X5000", "00-03 06 0C-11", only={"XHP3": "00 06"}),
    Row("PMPM", "X5500", "00-04 06 0C-10", only={"XHR3": "00 06"}),
    Row("PMPM", "Z1", "00 01 03 04 06 0C-11"),
    Row("PMPM", "NX", "00 01 03 04 06 0B-11 14 16", only={"B2A1 B2A2": "00", "B2A1": "06"}),
    Row("PMPM", "NZ7", "00 01 03 04 0B-11 14-19", only={"B5A1 B5A2": "00"}),
    Row("PMPM", "NZ800", "00 01 03 04 0B-11 14 15 17-19 1B-1E"),
    Row("PMPM", "NZ500", "01 03 0B-0F 14 15 17 18 1B"),
    Row("GT", "HD100", "0-4", SET),  # gamma
    Row("GT", "HD350", "0-7", only={"XH8 XH9 XHA": "7"}),
    Row("GT", "X3 X30", "0-7"),
    Row("PMGT", "X5500", "0-7 A-C"),  # gamma
    Row("GP", "HD100", "0-8", SET),  # gamma value
    Row("GP", "HD350-X30", "0-8"),
    Row("TS", "HD350", "0 1 6-A", SET),  # test pattern
    Row("PMLP", "X3", "0 1", SET),  # light power
    Row("PMLP", "X30-X5500 NX", "0 1"),
    Row("PMLP", "Z1 NZ800 NZ500", "0-2"),
    Row("PMLP", "NZ7", "0-2", only={"B5A3 B5A2 B5A1": "2"}),
    Row("FUOT", "X3", "0-4", SET),  # off timer
    Row("FUOT", "X30-NZ500", "0-4"),
    Row("FUTR", "X3", "0-2", SET),  # trigger
    Row("FUTR", "X30-X5500", "0-2"),
    Row("FUTR", "Z1-NZ800", "0-C"),
    Row("INVS", "X3", "0-2", SET),  # anamorphic
    Row("INVS", "X30-Z1", "0-2"),
    Row("INVS", "NX-NZ500", "0-4"),
    Row("SURC", "X3 X30", "0 1", SET),  # remote code set
    Row("SURC", "X5500", "0 1"),
    Row("PMCM", "HD350", "0-2", SET, only={"XH8 XH9 XHA": "0-2"}),  # clear motion drive
    Row("PMCM", "X3", "0-5", SET),
    Row("PMCM", "X30", "0-5"),
    Row("PMCM", "X35-NZ800", "0 3-5"),
    Row("PMCM", "NZ500", "0 6 7"),
    Row("IS3D", "X3", "0-4", SET),  # 3D format
    Row("IS3D", "X30", "0-4"),
    Row("IS3D", "X35-NZ500", "0 1 3 4"),
    Row("INML", "X30 X35", "0-2", SET),  # lens memory
    Row("INML", "X500", "0-9", SET, only={"XHK3": "5-9"}),
    Row("INML", "X5000", "0-9", SET, only={"XHP3": "5-9"}),
    Row("INML", "X5500", "0-9", SET, only={"XHR3": "5-9"}),
    Row("INML", "Z1-NZ800", "0-9"),
    Row("INML", "NZ500", "0-4"),
    Row("INMS", "X30", "0-2", SET),  # save a lens memory
    Row("INMS", "X5500", "0-9", only={"XHR3": "5-9"}),
    Row("PMPR", "X30", "00-12", only={"XHF": "00-12"}),  # colour profile
    Row("PMPR", "X35", "00-1D", only={"XHH4": "00-15", "XHH1": "16-1D"}),
    Row("PMPR", "X500", "00-16 1E-20", only={"XHK3": "01 02 05 07 09 0A 0D 13 16 1E-20"}),
    Row("PMPR", "X5000", "00-09 0C-15 1E 20-22", only={"XHP3": "01 02 05 07 09 0D 13 1E 20 21"}),
    Row("PMPR", "X5500", "00-09 0B-15 1E 20 21", only={"XHR3": "01 02 05 07 0D 13 1E 20 21"}),
    Row("PMPR", "Z1", "00-04 06 0A 0B 0D-12 21 22"),
    Row("PMPR", "NX", "00-04 06 08 0A 0B 0D-12 21 22 24-26", only={"B2A1 B2A2": "01 02 06 0B 25", "B2A1": "0D"}),
    Row("PMPR", "NZ7", "00-04 06 08 0B 0E-12 21 22 24-26", only={"B5A1 B5A2": "01 02 06 0B 25"}),
    Row("PMPR", "NZ800", "00-04 06 08 0B 0E-11 21 23-26"),
    Row("PMPR", "NZ500", "00 03 04 06 08 0B 0E-11 21 23-26", only={"D8A1": "06 0B 25"}),
    Row("PMCL", "X30-X500", "0-F"),  # colour temperature
    Row("PMCL", "X5000 X5500", "0 2 4 8-F"),
    Row("PMCL", "Z1", "00 02 04 08-0E"),
    Row("PMCL", "NX", "00 02 04 08-0E 14", only={"B2A1 B2A2": "0A 0D 0E"}),
    Row("PMCL", "NZ7", "00 02 04 08-0E 14 15", only={"B5A1 B5A2 B5B1": "0A", "B5A1 B5A2": "0D 0E"}),
    Row("PMCL", "NZ800", "00 02 04 08-0E 14 15"),
    Row("PMCL", "NZ500", "00 02 04 08-0E 14 15", only={"D8A1": "0D 0E"}),
    Row("PMLL", "X5500-NZ800", "0 1"),  # low latency
    Row("PMUS", "X500-Z1 NZ800", "0 1"),  # e-shift
    Row("PMUS", "NX", "0 1", only={"B2A1": "0 1"}),
    Row("PMUS", "NZ7", "0 1", only={"B5A1 B5A2 B5A3": "0 1"}),
    Row("PMCB", "X5500", "0 1"),  # colour management
    Row("PMME", "X5000-NZ800", "0-2"),  # motion enhance
    Row("PMAN", "X5500", "0-2"),  # clear black
    Row("PMDI", "X500-X5500 NX", "0-2"),  # intelligent aperture
    Row("PMDI", "NZ7", "0-2", only={"B5B1": "0-2"}),
    Row("PMGM", "X5500-NX", "0 1"),  # graphic mode
    Row("PMGM", "NZ7-NZ500", "0-2"),
    Row("ISIL", "X30-NZ500", "0-3"),  # HDMI level
    Row("ISHS", "X30-NZ500", "0-3"),  # HDMI colour space
    Row("ISAS", "X30-X5000", "0-5"),  # aspect
    Row("ISAS", "X5500", "0-2"),
    Row("ISAS", "Z1-NZ500", "2-4"),
    Row("ISMA", "X30-X5500", "0-3"),  # mask
    Row("ISMA", "Z1-NZ500", "1 2"),
    Row("INCV", "X5500", "0 1", only={"XHR3": "0 1"}),  # lens cover
    Row("INLL", "X5500", "0 1"),  # lens lock
    Row("INIP", "X5500", "0 1"),  # lens pattern
    Row("INHA", "X5500", "0 1"),  # high altitude
    Row("INIS", "X5500", "0-3"),  # projection method
    Row("DSBC", "X5500", "0 1"),  # back colour
    Row("DSSD", "X5500", "0 1"),  # source display
    Row("DSLO", "X5500", "0 1"),  # startup logo
    Row("FUEM", "X30-NZ500", "0 1"),  # eco mode
    Row("FUCF", "X5500", "0 1"),  # control4
    Row("IFDC", "X30-NZ500", "0-2", ASK),  # colour depth
    Row("IFXV", "X500-X5500", "0-2", ASK),  # signal colour space
    Row("IFXV", "Z1 NX", "0 1", ASK),
    Row("IFXV", "NZ7-NZ500", "0-3", ASK),
    Row("PMAT", "NX NZ7", "1-4", ASK),  # detected content
    Row("IFHR", "Z1", "0-2 F", ASK),  # HDR
    Row("IFHR", "NX", "0-3 F", ASK),
    Row("IFHR", "NZ7-NZ500", "0-4 F", ASK),
    Row("PMHL", "NX", "0-5"),  # HDR level
    Row("PMHL", "NZ7-NZ500", "0-6"),
    Row("PMHP", "NX NZ800 NZ500", "1-3"),  # HDR processing
    Row("PMHP", "NZ7", "0-3"),
    Row("PMCT", "NX", "0 1 3 4"),  # content type
    Row("PMCT", "NZ7-NZ500", "0-4"),
    Row("PMNM", "NX-NZ800", "0 1"),  # theatre optimizer
    Row("PMBK", "NZ800", "0 1"),  # deep black
    Row("ISHD", "NX", "1 5-9 F"),  # picture mode for HDR10
    Row("ISHD", "NZ7", "1 5-9 C D F"),
    Row("ISHD", "NZ800", "1 5-8 C-F"),
    Row("ISHD", "NZ500", "4 5 8 C F"),
    Row("ISHL", "NX NZ7", "1 5-7 F"),  # picture mode for HLG
    Row("ISHL", "NZ800", "1 5-7 9 F"),
    Row("ISS2", "NX", "1-4 8 9 E F"),  # picture mode for SDR
    Row("ISS2", "NZ7", "1-4 8 9 F", only={"B5A1 B5A2": "9"}),
    Row("ISS2", "NZ800", "1-4 8 9 D-F"),
    Row("ISS2", "NZ500", "1-3 8 E F"),
    Row("ISFS", "NZ7-NZ500", "0 1"),  # filmmaker auto
    Row("ISAL", "NZ800", "0 1"),  # auto low latency
    Row("PMDC", "Z1", "0-2"),  # laser dimming
    Row("PMDC", "NZ7", "0-3", only={"B5A1 B5A2 B5A3": "0-3"}),
    Row("PMDC", "NZ800 NZ500", "0-3"),
    Row("IFCM", "Z1 NX", "0-A", ASK),  # colorimetry
    Row("IFCM", "NZ7-NZ500", "0-C", ASK),
    Row("IFLR", "NZ7-NZ500", "0 1 3-6", ASK),  # link rate
    Row("PMCV", "NZ7", LASER_LEVELS, only={"B5A1 B5A2 B5A3": LASER_LEVELS}),  # light output
    Row("PMCV", "NZ800 NZ500", LASER_LEVELS),
    Row("PMCN", "X5500", range(-50, 51)),  # contrast
    Row("PMBR", "X5500", range(-50, 51)),  # brightness
    Row("PMCO", "X5500", range(-50, 51)),  # colour
    Row("PMTI", "X5500", range(-50, 51)),  # tint
    Row("PMLA", "X5500", range(-15, 1)),  # lens aperture
    Row("PMEN", "X5500", range(11)),  # enhance
    Row("PMRN", "X5500", range(11)),  # noise reduction
    Row("INKV", "X5500", range(-40, 41)),  # keystone
    *(Row(f"ISM{edge}", "X5500", range(221)) for edge in "LRTB"),  # mask edges
    Row("IFIS", "X30-X500", "8", ASK),  # signal format: 1080p at 24 Hz
    Row("IFIS", "X5000-NZ500", "08", ASK),
    Row("IFRH", "X5500", "0780", ASK),  # signal width
    Row("IFRV", "X5500", "0438", ASK),  # signal height
    Row("IFFH", "X5500", "0A8C", ASK),  # horizontal frequency
    Row("IFFV", "X5500", "0960", ASK),  # vertical frequency
    Row("IFLT", "X30-NZ500", "019C", ASK),  # light hours
)
# fmt: on

#: What a new projector holds, where a row offers it. Otherwise it is the first value.
USUAL = {
    "IP": ("6",),
    "PMPM": ("03", "3"),
    "PMPR": ("03",),
    "PMCL": ("02", "2"),
    "ISMA": ("2",),
    "PMCV": ("00A4",),
    "IFCM": ("2",),
}

#: The keys of the handset, by the two characters that follow `RC73`.
KEYS = {
    "HD1": "01-03 2E 2F 34 36 69-6E",
    "HD350-X30": "01-03 05 06 08 1D 20-22 25-27 2E-32 34-37 43 44 4D 56 57 67-6A 6C 6D "
    "70 71 74-77",
    "X3 X30": "19 1A 1E 1F 23 24 2B 72 73 8A C5 D0 D1",
    "X30": "D4 D8-DA",
    "X35-NZ500": "01-03 08 1D 2E-30 34 36 70-74 88 8A C5 D4 D8-DA E5-EB F0 F4 F5",
}
#: The keys that do what a command does.
KEY_COMMANDS = {
    "70": ("IP", "6"),
    "71": ("IP", "7"),
    "4D": ("IP", "2"),
    "24": ("INVS", "0"),
    "23": ("INVS", "1"),
    "2B": ("INVS", "2"),
    **{key: ("INML", str(number)) for number, key in enumerate(spell("D8-DA E5-EB"))},
}

#: The X5500's lens motors. The second letter alone, after `IN1`, moves one step.
MOTORS = ("FN", "FF", "ZT", "ZW", "SL", "SR", "SU", "SD")
#: Sets whose ACK waits until the picture is back.
SLOW = frozenset({"IP", "PMPM", "PMCT"})
NEED_SIGNAL = frozenset(
    {"IFDC", "IFXV", "IFCM", "IFLR", "IFRH", "IFRV", "IFFH", "IFFV", "PMAT"}
)
MASK_EDGES = frozenset({"ISML", "ISMR", "ISMT", "ISMB"})
