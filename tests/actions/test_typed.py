"""Names and values are read as they were meant, and huge ones are refused at once."""

from contextlib import suppress
import json

from hypothesis import given, settings, strategies as st
import pytest
import voluptuous as vol
import yaml

from custom_components.projector_rs232.backups.pasted import read_pasted
from custom_components.projector_rs232.protocol import (
    EVERY_TABLE,
    MODELS,
    Choice,
    InvalidRequestError,
    Range,
    TimeOfDay,
)

from ..backups.test_format import SNAPSHOT
from ..behaviour.common import fails_with
from .common import act, fleet


def test_every_option_survives_yaml_without_quotes():
    choices = {
        id(command.kind): command.kind
        for model in EVERY_TABLE
        for command in model.table
        if isinstance(command.kind, Choice)
    }
    for choice in choices.values():
        for option, label in choice.every_label.items():
            for typed in (option, label):
                assert choice.parse(typed) == option
                if not typed[0].isalpha():
                    assert choice.parse(yaml.safe_load(typed)) == option, typed


def test_every_time_of_day_survives_yaml_without_quotes():
    for minutes in range(0, 24 * 60, 7):
        time = f"{minutes // 60:02}:{minutes % 60:02}"
        for typed in (time, time.removeprefix("0"), f"{time}:00"):
            assert TimeOfDay().parse(yaml.safe_load(typed)) == time


@pytest.mark.parametrize(
    ("kind", "typed"),
    [
        *((Choice({1: "1", 2: "2"}), t) for t in (-2, "-2", " - 2", ".2", "\u22122")),
        (Choice({1: "1:10", 2: "11:0"}), 110),
        *((TimeOfDay(), t) for t in (7, -450, 1930, 70201, "1170", 7.15, True)),
        (Range(0, 2000), "1,000"),
    ],
)
def test_what_is_not_plain_is_refused(kind, typed):
    with pytest.raises(InvalidRequestError):
        kind.parse(typed)


async def test_settings_are_found_by_their_usual_names(bench):
    rig = await bench.add(
        "pt_rz470", phase="on", options={"source_names": {"dvi": "Café"}}
    )

    await rig.set("Source", "cafe\u0301")
    await rig.set("aspect", 969)
    assert (await rig.get("input"), await rig.get("aspect")) == ("dvi", "16_9")
    for name in ("shutter", "Blank", " hide"):
        assert (await rig.action("get_setting", setting=name))["setting"] == "av_mute"


async def test_a_compound_value_can_be_text_as_the_form_sends_it(bench):
    rig = await bench.add("pt_rz470", phase="on")

    await rig.set("schedule_1_slot_01", "{Time: 19:30, action: Power on}")
    assert await rig.get("schedule_1_slot_01") == {
        "time": "19:30",
        "action": "power_on",
    }
    with fails_with("repeated_field", "time"):
        await rig.set("schedule_1_slot_01", "time: 7:00\nTime: 8:00")
    with fails_with("unreadable_value", "line"):
        await rig.set("schedule_1_slot_01", "{time: 7:00")


async def test_every_model_gives_its_light_sources_hours(hass, bench):
    keys = {
        "pt_rz470": "projector_hours",
        "pt_dz12000": "lamp_1_hours",
        "dla_g20": "lamp_hours",
    }
    rigs = [await bench.add(model, phase="on", settle=5) for model in keys]

    response = await act(hass, "get_setting", "all", setting="lamp_hours")

    for rig, key in zip(rigs, keys.values(), strict=True):
        assert response[rig.entity_id()] == {
            "setting": key,
            "value": await rig.get(key),
        }


async def test_huge_input_is_refused_with_its_limit(bench):
    (rig,) = await fleet(bench, "Projector")
    huge, deep = "a b" * 300_000, []
    for _ in range(500):
        deep = [deep]

    with fails_with("too_long", "255"):
        await rig.call("select_source", source=huge)
    with fails_with("too_long", "255"):
        await rig.call("send_command", "remote", command=["menu", huge])
    for keys in (["menu"], []):
        with fails_with("too_many_presses", "200"):
            await rig.call("send_command", "remote", command=keys, num_repeats=10**30)
    with pytest.raises(vol.Invalid, match="8 levels"):
        await rig.set("contrast", deep)
    with pytest.raises(vol.Invalid, match="500"):
        await rig.action("delete_backup", name=huge)


SCRAPS = st.lists(
    st.sampled_from(
        [*"[]{}:,-?!&*#|>'\"%\t\n ", "!!", "---", "null", "\ud800", "9" * 5000]
    )
    | st.text(max_size=3),
    max_size=4,
).map("".join)


@settings(max_examples=300)
@given(
    st.sampled_from([json.dumps(SNAPSHOT), yaml.safe_dump(SNAPSHOT)]),
    st.integers(0, 550),
    st.integers(0, 12),
    SCRAPS,
)
def test_a_garbled_snapshot_is_refused_or_valid(text, at, length, scrap):
    model = MODELS["pt_rz470"]
    try:
        snapshot = read_pasted(text[:at] + scrap + text[at + length :], model)
    except InvalidRequestError:
        return
    assert read_pasted(json.dumps(snapshot.as_dict()), model) == snapshot


@settings(max_examples=300)
@given(
    st.sampled_from(list({m.protocol: m.codec for m in MODELS.values()}.values())),
    st.text("QPW?!Z03;:=ADFEB\x02\x03\r\né ", max_size=24)
    | st.binary(max_size=14).map(bytes.hex),
)
def test_a_garbled_raw_command_is_refused_or_printable(codec, typed):
    with suppress(InvalidRequestError):
        codec.parse_raw(typed)
        assert typed.isascii()
        assert typed.isprintable()
