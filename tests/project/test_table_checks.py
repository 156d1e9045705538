"""A wrong table fails as it is imported, and a line keeps what it states."""

from dataclasses import replace

import pytest

from custom_components.projector_rs232.protocol.makers import MODELS
from custom_components.projector_rs232.protocol.makers.panasonic import common
from custom_components.projector_rs232.protocol.makers.panasonic.wires import toggle
from custom_components.projector_rs232.protocol.table import Pace, Showing, menu

MODEL = MODELS["pt_f300"]


def with_line(*lines):
    return {"table": (*MODEL.table, *lines)}


def new_line(**traits):
    return with_line(*menu("setup", toggle("new", "ONW QNW", **traits)))


@pytest.mark.parametrize(
    ("change", "mistake"),
    [
        (with_line(MODEL.commands["freeze"]), "freeze is declared twice"),
        ({"table": MODEL.table[1:]}, "it has no input"),
        (with_line(toggle("new", "ONW QNW")), "new is in no known menu"),
        (new_line(affects=("contrst",)), "new names contrst, which is not there"),
        (new_line(affects=("zoom_*",)), "new names zoom_*, which is not there"),
        (new_line(affects=("menu:sound",)), "new names menu:sound, which is not there"),
        (new_line(needs=("lens",)), "new names lens, which is not there"),
        ({"light_hours": "led_hours"}, "it names led_hours, which is not there"),
        ({"lamp_warnings": frozenset({"worn"})}, "it names worn, which is not there"),
        ({"spare_inputs": ("hdmi",)}, "it has no input hdmi"),
    ],
)
def test_a_mistake_is_named(change, mistake):
    with pytest.raises(ValueError, match="The table of the PT-F300 is wrong") as error:
        replace(MODEL, **change)

    assert mistake in str(error.value)


def test_a_line_may_name_a_key_a_prefix_or_a_menu():
    change = new_line(affects=("contrast", "filter_*", "menu:picture"))

    assert "new" in replace(MODEL, **change).commands


def test_a_stated_trait_holds_even_if_it_is_the_usual_one():
    stated = toggle(
        "av_mute", "OSH QSH", pace=Pace.SETTING, showing=Showing.SETUP, momentary=False
    )

    kept, filled = menu("basic", stated, toggle("av_mute", "OSH QSH"))

    assert (kept.pace, kept.showing) == (Pace.SETTING, Showing.SETUP)
    assert (filled.pace, filled.showing) == (Pace.MUTE, Showing.DEFAULT)
    assert (kept.momentary, filled.momentary) == (False, True)


def test_an_input_keeps_what_its_line_says_that_it_affects():
    line = common.input_select({"VID": "Video"}, affects=("volume",))

    assert {"volume", "freeze", "menu:picture"} <= set(line.affects)
