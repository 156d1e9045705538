"""Panasonic, JVC and Hitachi projectors, emulated from their manuals."""

from collections.abc import Callable
from typing import Any, cast

from . import dila, hitachi, jvc, panasonic
from .lan import LanPort
from .ports import PtyPort, TcpPort
from .projector import Projector
from .wire import Wire

__all__ = [
    "MODELS",
    "LanPort",
    "Projector",
    "PtyPort",
    "TcpPort",
    "Wire",
    "create",
    "lan_port",
]

MODELS: dict[str, Callable[..., Projector]] = {
    **panasonic.MODELS,
    **jvc.MODELS,
    **dila.MODELS,
    **hitachi.MODELS,
}


def create(model: str, **options: Any) -> Projector:
    """Return a new projector. It takes `projector.Options` and its maker's own."""
    name = model.strip().lower().replace("-", "_")
    if name not in MODELS:
        raise ValueError(f"Unknown model {model!r}. Choose from {', '.join(MODELS)}")
    return MODELS[name](**options)


def lan_port(projector: Projector, **options: Any) -> LanPort:
    """Return the projector's LAN server, not yet started."""
    # The base class cannot name LanPort, which is built on it.
    return cast(LanPort, projector.lan_port(**options))
