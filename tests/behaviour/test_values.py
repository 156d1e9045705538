"""A value is right or unknown, and only what is shown is polled."""

import asyncio
import logging

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from .common import count, fails_with


async def test_a_query_echoed_in_standby_is_no_value(bench, history):
    rig = await bench.add(
        "pt_dz12000",
        phase="on",
        cool_down=0,
        options={"polling_speed": "quiet"},
        settle=60,
    )
    inputs = history(rig, "input")
    rig.projector.press_power(False)

    with fails_with("refused_not_now", "echo"):
        await rig.get("input")
    await asyncio.sleep(30)
    assert inputs() == ["unknown"]
    assert "QIN" not in rig.attributes()["source_list"]


async def test_a_query_refused_in_standby_is_asked_again_once_on(bench):
    rig = await bench.add("pt_rz470", settle=0)
    rig.projector.values["VXX:STMI0"] = "+00003"
    await rig.reload()
    await asyncio.sleep(3000)
    assert rig.state("intake_temperature") == "unknown"

    await rig.call("turn_on")
    await asyncio.sleep(40)
    assert float(rig.state("intake_temperature")) > 0


async def test_an_unlisted_input_is_shown_as_it_came_and_can_be_chosen(bench):
    rig = await bench.add("pt_dz12000", phase="on")
    rig.projector.values |= {"IIS": "AU1,SD1", "OSH": "1"}

    await rig.reaches("input", "AU1,SD1")
    await rig.reaches("av_mute", "on")
    assert rig.attributes()["source"] == "AU1,SD1"
    assert "AU1,SD1" in rig.attributes("input")["options"]
    with fails_with("refused_bad_value"):
        await rig.call("select_source", source="au1,sd1")
    assert count(rig, b"IIS:AU1,SD1") == 1


async def test_an_unlisted_number_is_not_taken_for_a_listed_option(bench):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.values["VXX:DLVI0"] = "+00002"

    assert await rig.get("daylight_view") == "code_2"


async def test_one_bad_reply_spoils_no_other_value(bench, history):
    rig = await bench.add("pt_dz12000", phase="on", settle=40)
    player = history(rig)
    rig.projector.values |= {"VSE": "wide?", "OFZ": "1"}

    await rig.reaches("aspect", "unknown", within=45)
    await rig.reaches("freeze", "on", within=45)
    await asyncio.sleep(300)
    assert player() == []


async def test_an_unsupported_query_takes_one_log_line_and_is_asked_less(bench, caplog):
    rig = await bench.add("dla_g20", phase="on", settle=3600 + 1800)

    assert rig.state("aspect") == "unknown"
    assert sum("tell aspect" in message for message in caplog.messages) == 1
    assert not [
        r
        for r in caplog.records
        if r.levelno >= logging.WARNING and "projector_rs232." in r.name
    ]
    assert count(rig, b"U2E", rig.hass.loop.time() - 1800) == 3


async def test_values_return_with_the_signal(bench):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.enable("contrast", "brightness")
    await asyncio.sleep(30)
    rig.projector.signal = False
    await asyncio.sleep(1200)
    assert (rig.state("contrast"), rig.state("aspect"), rig.state()) == (
        "unknown",
        "unknown",
        "on",
    )

    rig.projector.signal = True
    await asyncio.sleep(40)
    assert "unknown" not in (
        rig.state("contrast"),
        rig.state("brightness"),
        rig.state("aspect"),
    )


async def test_only_what_an_enabled_entity_shows_is_polled(hass, bench, clock):
    rig = await bench.add("pt_rz470", phase="on", settle=700)
    assert count(rig, b"QVR") == 0

    await rig.enable("contrast")
    er.async_get(hass).async_update_entity(
        rig.entity_id("picture_mode"), disabled_by=er.RegistryEntryDisabler.USER
    )
    await asyncio.sleep(5)
    since = clock.time() + 1
    await asyncio.sleep(700)
    assert count(rig, b"QVR", since) > 0
    assert count(rig, b"QPM", since) == 0


async def test_standby_polls_only_what_it_accepts(bench):
    rig = await bench.add("pt_dz12000", settle=700)

    assert count(rig, b"QIN") == count(rig, b"QSH") == count(rig, b"QPM") == 0
    assert count(rig, b"Q$L:4") == 2


async def test_a_change_has_what_it_affects_read_again(bench):
    rig = await bench.add("pt_rz470", phase="on")
    await rig.enable("contrast")
    await asyncio.sleep(30)

    rig.projector.values |= {"IIS": "VID", "VCN": "+21"}
    await rig.reaches("contrast", "21", within=15)


async def test_an_update_can_be_asked_for(hass, bench):
    await async_setup_component(hass, "homeassistant", {})
    rig = await bench.add("pt_f300", phase="on", settle=40)
    rig.projector.values["Q$L"] = "1999"

    await hass.services.async_call(
        "homeassistant",
        "update_entity",
        {"entity_id": rig.entity_id("lamp_hours")},
        blocking=True,
    )
    await rig.reaches("lamp_hours", "1999", within=15)


async def test_counters_last_through_a_standby_that_refuses_them_and_a_reload(bench):
    rig = await bench.add("pt_rz470", phase="on", settle=40)
    hours = rig.state("projector_hours")
    rig.projector.values["VXX:STMI0"] = "+00003"
    await rig.call("turn_off")
    await asyncio.sleep(900)

    await rig.reload()
    await asyncio.sleep(60)
    assert rig.state("projector_hours") == hours != "unknown"


async def test_what_is_remembered_goes_with_the_entry(hass, hass_storage, bench):
    rig = await bench.add("cp_s210")
    await rig.reload()
    key = f"projector_rs232.{rig.entry.entry_id}"
    assert hass_storage[key]["data"]["values"]["lamp_hours"] == 412

    await hass.config_entries.async_remove(rig.entry.entry_id)
    assert key not in hass_storage


async def test_an_echo_is_no_proof(bench):
    class Stuck(dict):
        def __setitem__(self, code, value):
            pass

    rig = await bench.add("pt_dz12000", phase="on")
    rig.projector.values = Stuck(rig.projector.values)

    with fails_with("not_taken", "reads 0"):
        await rig.set("contrast", 7)


@pytest.mark.parametrize(
    ("speed", "polls"),
    [("quick", range(50, 56)), ("normal", range(30, 36)), ("quiet", range(7, 10))],
)
async def test_the_polling_speed(bench, clock, speed, polls):
    rig = await bench.add("pt_rz470", options={"polling_speed": speed}, settle=30)
    since = clock.time()
    await asyncio.sleep(60)

    assert count(rig, b"Q$S", since) in polls
