"""The D-ILA generations, and the codes by which `MD` tells them apart."""

from dataclasses import dataclass
import re

#: Oldest first. A name alone stands for its first code.
CODES = {
    "HD1": "",
    "HD100": "",
    "HD350": "-XH4 -XH5 -XH7 -XH8 -XH9 -XHA",
    "X3": "-XHB -XHC",
    "X30": "-XHE -XHF",
    "X35": "XHG1 XHH1 XHH4",
    "X500": "XHK1 XHK2 XHK3",
    "X5000": "XHP1 XHP2 XHP3",
    "X5500": "XHR1 XHR3 XHS1 XHS3",
    "Z1": "A0A0",
    "NX": "B2A2 B2A1 B2A3",
    "NZ7": "B5A3 B5A1 B5A2 B5B1",
    "NZ800": "B8A2 B8A1",
    "NZ500": "D8A2 D8A1",
}
NAMES = tuple(CODES)
DEFAULT = "NZ7"
#: Codes whose models have the same commands as those of another code.
TWINS = {"A2B1": "B2A1", "A2B2": "B2A2", "A2B3": "B2A3", "XHS1": "XHR1", "XHS3": "XHR3"}


@dataclass(frozen=True)
class Generation:
    """A generation, and the group of models in it."""

    name: str
    #: What `MD` reports, if anything.
    code: str
    #: The code whose commands it has, without a leading hyphen.
    group: str

    def within(self, names: str) -> bool:
        """Tell whether it is among names and spans, such as "X3 X35-NX"."""
        for span in names.split():
            first, _, last = span.partition("-")
            if self.name in NAMES[NAMES.index(first) : NAMES.index(last or first) + 1]:
                return True
        return False

    @property
    def has_lan(self) -> bool:
        """Whether these models have a network port."""
        return self.within("X3-NZ500") and self.group != "XHB"


def find(text: str) -> Generation:
    """Look up a name or an `MD` code. An unknown code behaves as the default does."""
    wanted = text.strip().upper()
    for name, listed in CODES.items():
        codes = listed.split()
        if wanted == name:
            code = codes[0] if codes else ""
            return Generation(name, code, code.lstrip("-"))
        group = TWINS.get(wanted, wanted).lstrip("-")
        if group in codes or f"-{group}" in codes:
            return Generation(name, wanted.rjust(4, "-"), group)
    if not re.fullmatch("[-0-9A-Z]{4}", wanted):
        raise ValueError(
            f"{text!r} is neither a four-character MD code nor one of {', '.join(NAMES)}"
        )
    return Generation(DEFAULT, wanted, find(DEFAULT).group)
