"""One projector: its power, its values, its requests and its polls."""

from .polling import SPEEDS
from .power import LampGuard
from .projector import Projector
from .requests import wrong_phase
from .state import State

__all__ = ["SPEEDS", "LampGuard", "Projector", "State", "wrong_phase"]
