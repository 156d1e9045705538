"""Panasonic, JVC and Hitachi projectors, emulated from their manuals."""

from .lan import LanPort
from .projector import Projector

__all__ = ["LanPort", "Projector"]
