"""Panasonic projectors, emulated from their control specifications."""

from collections.abc import Callable
from functools import partial

from .current import Current
from .dz12000 import Dz12000
from .engine import Panasonic
from .f300 import F300
from .home import DESIGNS, HomeCinema
from .rz470 import Rz470

_SERIES: dict[Callable[..., Panasonic], tuple[str, ...]] = {
    Dz12000: ("pt_dz12000", "pt_d12000"),
    Rz470: ("pt_rz470", "pt_rw430", "pt_rz370", "pt_rw330"),
    F300: ("pt_f300", "pt_f300nt", "pt_fw300", "pt_fw300nt"),
    HomeCinema: tuple(DESIGNS),
    Current: ("pt_current",),
}

MODELS: dict[str, Callable[..., Panasonic]] = {
    model: partial(series, model)
    for series, models in _SERIES.items()
    for model in models
}

__all__ = ["MODELS", "Panasonic"]
