"""The self-diagnosis of the current series: a list of codes such as H001."""

import re

from ...errors import GarbledError
from ...table import Faults, Value, slug
from .readings import Told
from .wires import setting

# fmt: off
# Only the codes that two other drivers agree on. The first range that holds a code counts.
_NAMES = (
    ("U081", "U081", "Mains voltage is low"),
    ("U084", "U084", "USB power error"),
    ("U090", "U090", "Lens is not installed"),
    ("U202", "U254", "Temperature warning"),
    ("U255", "U255", "Mains inlet temperature warning"),
    ("U280", "U280", "Low temperature warning"),
    ("U300", "U300", "Intake temperature error"),
    ("U301", "U301", "Exhaust temperature error"),
    ("U302", "U358", "Temperature error"),
    ("U380", "U380", "Low temperature error"),
    ("F011", "F011", "Shutter error"),
    ("F015", "F015", "Luminance sensor error"),
    ("F061", "F066", "Light driver communication error"),
    ("F096", "F096", "Lens mount error"),
    ("F098", "F098", "Lens memory chip error"),
    ("F110", "F111", "Phosphor wheel error"),
    ("F200", "F226", "Fan warning"),
    ("F250", "F259", "Cooling pump error"),
    ("F300", "F328", "Fan error"),
    ("F380", "F381", "Peltier driver error"),
    ("F400", "F461", "Light source error"),
    ("H001", "H001", "Clock battery is low"),
    ("H011", "H028", "Temperature sensor is faulty"),
)
# fmt: on
_DISPUTED = ("U203", "U305", "U355")


def _key(code: str) -> str:
    names = (name for first, last, name in _NAMES if first <= code <= last)
    name = None if code in _DISPUTED else next(names, None)
    return slug(name or f"Fault code {code}")


def _health(text: str) -> Value:
    codes = re.findall(r"[A-Z]\d{3}", text.upper())
    # Empty or zeros means no fault. Any other text without a code is not understood.
    if not codes and text.strip("+0 ,"):
        raise GarbledError
    keys = (_key(code) for code in codes if int(code[1:]))
    return {"faults": list(dict.fromkeys(keys)), "raw": text}


SELF_DIAGNOSIS = setting(
    "problem",
    "QVX:ERRS2",
    Told(Faults(names=tuple(name for *_, name in _NAMES)), "[ -~]*", _health),
    standby=True,
    unconfirmed="The maker does not give the reply's form. The names are those that "
    "two other drivers agree on, and any other fault is named by its code.",
)
