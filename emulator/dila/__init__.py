"""JVC's D-ILA home cinema projectors, from the HD1 to the NZ900."""

from collections.abc import Callable
from functools import partial

from .projector import Dila

MODELS: dict[str, Callable[..., Dila]] = {"jvc_dila": partial(Dila, "jvc_dila")}

__all__ = ["MODELS", "Dila"]
