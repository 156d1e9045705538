"""Which settings fit the picture to one screen, and so do not suit another projector."""

from ..table import Command

_MENUS = frozenset({"position", "geometry", "edge_blending", "lens"})
# These are in those menus, but follow the signal and not the screen.
_OF_THE_SIGNAL = frozenset(
    {"aspect", "clock_phase", "dot_clock", "dvi_equalizer", "frame_lock", "text_mode"}
)
# The starts of the keys that makers put in other menus.
_ELSEWHERE = (
    "anamorphic",
    "blanking_",
    "flip_",
    "installation",
    "keystone",
    "mask",
    "projection_method",
    "raster_position_",
    "screen_",
)


def is_alignment(command: Command) -> bool:
    """Return whether a setting belongs to the place where a projector stands."""
    if command.menu in _MENUS:
        return command.key not in _OF_THE_SIGNAL
    return command.key.startswith(_ELSEWHERE)
