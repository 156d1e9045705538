"""Edge blending."""

from functools import partial

from ....table import Showing, menu
from ..forms import COMMAS_OR_DOTS, Fields, Number
from ..wires import number, setting, toggle

# fmt: off
_LEVEL = Number(0, 255, "03")
_LEVELS = Fields(COMMAS_OR_DOTS, white=_LEVEL, red=_LEVEL, green=_LEVEL, blue=_LEVEL)
# The manual prints these replies without their subcommand.
_edge_level = partial(setting, lead="", showing=Showing.ACTIONS)

EDGE_BLENDING = menu(
    "edge_blending",
    toggle("edge_blending", "EDBI0", affects=("menu:edge_blending",)),
    toggle("blending_upper", "VGU QGU", affects=("blending_upper_*",)),
    number("blending_upper_start", "VEU QEU", 0, 768, "04"),
    number("blending_upper_width", "EUWI0", 0, 768),
    toggle("blending_lower", "VGB QGB", affects=("blending_lower_*",)),
    number("blending_lower_start", "VEB QEB", 0, 768, "04"),
    number("blending_lower_width", "EBWI0", 0, 768),
    toggle("blending_left", "VGL QGL", affects=("blending_left_*",)),
    number("blending_left_start", "VEL QEL", 0, 1366, "04"),
    number("blending_left_width", "ELWI0", 0, 1366),
    toggle("blending_right", "VGR QGR", affects=("blending_right_*",)),
    number("blending_right_start", "VER QER", 0, 1023, "04"),
    number("blending_right_width", "ERWI0", 0, 1023, lead="DEQI0="),
    toggle("blending_marker", "VGM QGM", echo="VGM:000{}"),
    toggle("blending_auto_test_pattern", "EATI1", lead="EATI1"),
    toggle("non_overlapped_black_interlocked", "EBII1", lead="EBI1=", affects=("non_overlapped_black",), name="Non-overlap black interlocked"),
    setting("non_overlapped_black", "VJI QJI", _LEVELS, name="Non-overlap black"),
    toggle("black_border_interlocked", "EBII2", affects=("black_border",)),
    setting("black_border", "VJO QJO", _LEVELS),
    number("black_border_upper_width", "VJU QJU", 0, 768, "04"),
    number("black_border_lower_width", "VJB QJB", 0, 768, "04"),
    number("black_border_left_width", "VJL QJL", 0, 1023, "04"),
    number("black_border_right_width", "VJR QJR", 0, 1023, "04"),
    toggle("overlapped_black_upper_interlocked", "EBII3", affects=("overlapped_black_upper",), name="Black level upper interlocked"),
    _edge_level("overlapped_black_upper", "EBBS0", _LEVELS, name="Black level upper"),
    toggle("overlapped_black_lower_interlocked", "EBII4", echo="VXX:EDBI0={}", affects=("overlapped_black_lower",), name="Black level lower interlocked"),
    _edge_level("overlapped_black_lower", "EBBS1", _LEVELS, name="Black level lower"),
    toggle("overlapped_black_left_interlocked", "EBII5", affects=("overlapped_black_left",), name="Black level left interlocked"),
    _edge_level("overlapped_black_left", "EBBS2", _LEVELS, name="Black level left"),
    toggle("overlapped_black_right_interlocked", "EBII6", affects=("overlapped_black_right",), name="Black level right interlocked"),
    _edge_level("overlapped_black_right", "EBBS3", _LEVELS, echo="VXX:EBBS2={}", name="Black level right"),
)
# fmt: on
