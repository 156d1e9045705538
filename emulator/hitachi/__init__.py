"""The Hitachi CP-S210, and a later Hitachi with a LAN port."""

from collections.abc import Callable
from functools import partial

from .projector import Hitachi
from .tables import CP_S210, LATER

MODELS: dict[str, Callable[..., Hitachi]] = {
    "cp_s210": partial(Hitachi, "cp_s210", CP_S210),
    "cp_later": partial(Hitachi, "cp_later", LATER),
}

__all__ = ["MODELS", "Hitachi"]
