"""The Hitachi CP-S210, and later Hitachis with a LAN port."""

from collections.abc import Callable
from functools import partial
from typing import Any

from . import later
from .projector import Hitachi
from .tables import CP_S210


def _later(*, series: str | None = None, **options: Any) -> Hitachi:
    return Hitachi("cp_later", later.model(series), **options)


MODELS: dict[str, Callable[..., Hitachi]] = {
    "cp_s210": partial(Hitachi, "cp_s210", CP_S210),
    "cp_later": _later,
}

__all__ = ["MODELS", "Hitachi"]
