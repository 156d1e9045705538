"""The JVC DLA-G20 and DLA-M4000."""

from collections.abc import Callable
from functools import partial

from .projector import Jvc
from .tables import G20, M4000

MODELS: dict[str, Callable[..., Jvc]] = {
    "dla_g20": partial(Jvc, "dla_g20", G20),
    "dla_m4000": partial(Jvc, "dla_m4000", M4000),
}

__all__ = ["MODELS", "Jvc"]
