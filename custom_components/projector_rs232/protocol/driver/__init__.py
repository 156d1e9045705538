"""One projector: its power, its values, its requests and its polls."""

from .chain import Chain
from .contact import TOLERANCE
from .gate import wrong_phase
from .handover import Handover
from .picture import Picture, picture_keys
from .power import LampGuard
from .projector import Projector
from .schedule import SPEEDS
from .state import State

__all__ = [
    "SPEEDS",
    "TOLERANCE",
    "Chain",
    "Handover",
    "LampGuard",
    "Picture",
    "Projector",
    "State",
    "picture_keys",
    "wrong_phase",
]
