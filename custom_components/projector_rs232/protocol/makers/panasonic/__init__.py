"""Panasonic's models."""

from ...table import Model
from . import dz12000, f300, generic, home, rz470

MODELS: tuple[Model, ...] = (
    *dz12000.MODELS,
    *rz470.MODELS,
    *f300.MODELS,
    *home.MODELS,
    generic.MODEL,
)
