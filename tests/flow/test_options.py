"""Polling speed, the lamp's least times, and the sources."""

import asyncio

from homeassistant.data_entry_flow import InvalidData
import pytest

from ..rig import MODELS
from .common import check_texts, error, shown


async def open_options(rig):
    return await rig.hass.config_entries.options.async_init(rig.entry.entry_id)


async def choose(rig, **values):
    form = await open_options(rig)
    result = await rig.hass.config_entries.options.async_configure(
        form["flow_id"], values
    )
    await rig.hass.async_block_till_done()
    await asyncio.sleep(20)
    return result


@pytest.mark.parametrize("model", [*MODELS, "pt_ae8000", "cp_later"])
async def test_the_form_of_each_model(bench, model):
    form = await open_options(await bench.add(model, settle=0))

    check_texts(form, "options")
    assert shown(form) == {
        "polling_speed": "normal",
        "least_on_minutes": 0,
        "least_off_minutes": 0,
        "voice_sentences": True,
        "hidden_sources": [],
        "source_names": {},
    }


async def test_a_quiet_line(hass, bench):
    rig = await bench.add("cp_s210")

    async def requests_in_a_minute():
        await asyncio.sleep(60)
        return len(rig.sent(since=hass.loop.time() - 60))

    normal = await requests_in_a_minute()
    await choose(rig, polling_speed="quiet")
    assert 0 < await requests_in_a_minute() < normal / 2


async def test_the_least_time_on_holds_a_turn_off(bench):
    rig = await bench.add("cp_s210")
    await choose(rig, least_on_minutes=3.0, least_off_minutes=1)
    assert rig.entry.options["least_off_minutes"] == 1

    await rig.call("turn_on")
    await rig.reaches("power_state", "on", within=90)
    await rig.call("turn_off")
    assert await rig.reaches("power_state", "cooling", within=200) > 90


@pytest.mark.parametrize("minutes", [-1, 121])
async def test_minutes_out_of_range(bench, minutes):
    with pytest.raises(InvalidData):
        await choose(await bench.add("cp_s210", settle=0), least_on_minutes=minutes)


async def test_renaming_and_hiding_and_back(bench):
    rig = await bench.add("pt_rz470", phase="on")
    original = rig.attributes()["source_list"]
    await choose(
        rig,
        source_names={"hdmi": "  Apple   TV ", "dvi": " "},
        hidden_sources=["video"],
    )

    assert rig.entry.options["source_names"] == {"hdmi": "Apple TV"}
    assert set(rig.attributes()["source_list"]) ^ set(original) == {
        "Apple TV",
        "HDMI",
        "Video",
    }
    await rig.call("select_source", source="Apple TV")
    assert rig.state("input") == "hdmi"
    values = shown(await open_options(rig))
    assert (values["source_names"], values["hidden_sources"]) == (
        {"hdmi": "Apple TV"},
        ["video"],
    )

    await choose(rig, polling_speed="quick")
    assert rig.attributes()["source"] == "Apple TV"
    assert "Video" not in rig.attributes()["source_list"]

    await choose(rig, source_names={}, hidden_sources=[])
    assert rig.attributes()["source_list"] == original


@pytest.mark.parametrize(
    ("names", "key"),
    [
        ({"hdmi": "Apple TV", "video": "appletv"}, "duplicate_name"),
        ({"hdmi": " VIDEO"}, "duplicate_name"),
        ({"hdmi": "🎮", "video": "🎮"}, "duplicate_name"),
        ({"hdmi": "x" * 65}, "name_too_long"),
    ],
)
async def test_bad_names_are_refused_and_nothing_is_lost(bench, names, key):
    rig = await bench.add("pt_rz470", settle=0)
    result = await choose(rig, source_names=names, least_on_minutes=5)

    assert error(result, "options")[0] == key
    assert "HDMI" in error(result, "options")[1]
    assert (shown(result)["source_names"], shown(result)["least_on_minutes"]) == (
        names,
        5,
    )
    assert rig.entry.options == {}


@pytest.mark.parametrize(
    "names", [{"hdmi": "Video", "video": "HDMI"}, {"hdmi": "🎮", "video": "📼"}]
)
async def test_unusual_names_select_their_sources(bench, names):
    rig = await bench.add("pt_rz470", phase="on")
    await choose(rig, source_names=names)

    for option, name in names.items():
        await rig.call("select_source", source=name)
        assert rig.state("input") == option


async def test_naming_an_input_offers_it_on_a_generic_profile(bench):
    rig = await bench.add("pt_ae8000", phase="on")
    await choose(rig, source_names={"hdmi_2": "Video"})

    assert rig.attributes()["source_list"] == ["HDMI 1", "Video"]


async def test_an_entry_that_is_not_loaded_and_has_had_another_model(hass, bench):
    left_over = {
        "source_names": {"hdmi": "TV", "video": "Tape"},
        "hidden_sources": ["hdmi"],
    }
    rig = await bench.add("cp_s210", options=left_over, settle=0)
    await hass.config_entries.async_unload(rig.entry.entry_id)
    await choose(rig)

    assert rig.entry.options["source_names"] == {"video": "Tape"}
    assert rig.entry.options["hidden_sources"] == []
