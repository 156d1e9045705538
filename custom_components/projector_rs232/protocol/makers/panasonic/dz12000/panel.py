"""The ranges that follow from a model's panel."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Panel:
    """A panel's size, and the screens that it can fill."""

    dots: int
    lines: int
    screen_formats: Mapping[int, str]
    screen_positions: tuple[int, int]
    # How far from the center a picture-in-picture window can lie.
    window_dots: int
    window_lines: int


WUXGA = Panel(1920, 1200, {0: "16:10", 1: "16:9"}, (-60, 60), 928, 580)
SXGA_PLUS = Panel(1400, 1050, {2: "4:3", 1: "16:9"}, (-132, 131), 668, 505)
