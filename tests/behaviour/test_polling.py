"""How fresh the polled values are, whatever else is due."""

import asyncio
from itertools import pairwise

from homeassistant.setup import async_setup_component
import pytest

from ..rig import ONE_PER_MANUAL

# Seconds for a query and its reply at 9600 baud, and the same with the gap after it.
EXCHANGE = 0.067
SLOT = 0.57


@pytest.mark.parametrize("every_entity", [False, True])
async def test_the_input_is_read_often_enough_to_show_in_5_s(
    bench, clock, every_entity
):
    rig = await bench.add("pt_rz470", phase="on")
    if every_entity:
        await rig.enable()
    since = clock.time() + 10
    await asyncio.sleep(1200)

    asked = [
        r.time for r in rig.projector.received if b"QIN" in r.frame and r.time > since
    ]
    assert max(b - a for a, b in pairwise(asked)) < 4.8
    assert rig.state("projector_hours") != "unknown"


async def without_polling(hass, bench, model, **emulated):
    await async_setup_component(hass, "homeassistant", {})
    rig = await bench.add(model, settle=0, **emulated)
    hass.config_entries.async_update_entry(rig.entry, pref_disable_polling=True)
    await rig.reload()
    await asyncio.sleep(60)
    return rig


async def update(rig, key):
    await rig.hass.services.async_call(
        "homeassistant",
        "update_entity",
        {"entity_id": rig.entity_id(key)},
        blocking=True,
    )


@pytest.mark.parametrize("model", [*ONE_PER_MANUAL, "cp_later", "jvc_dila"])
async def test_with_polling_off_nothing_is_asked_unasked(hass, bench, clock, model):
    rig = await without_polling(hass, bench, model, phase="on")
    since = clock.time()

    await asyncio.sleep(600)
    assert (rig.sent(since), rig.state()) == ([], "on")


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_with_polling_off_requests_are_followed_to_their_end(
    hass, bench, clock, model
):
    rig = await without_polling(hass, bench, model)

    await rig.call("turn_on")
    await rig.call("select_source", source="Video")
    await rig.reaches("input", "video", within=90)
    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=200)
    await asyncio.sleep(30)
    since = clock.time()
    await asyncio.sleep(600)
    assert rig.sent(since) == []


@pytest.mark.parametrize(("setting", "value"), [("contrast", 3), ("menu", None)])
async def test_with_polling_off_an_old_phase_refuses_nothing(
    hass, bench, setting, value
):
    rig = await without_polling(hass, bench, "pt_rz470")
    rig.projector.press_power(True)
    await asyncio.sleep(100)

    assert await rig.set(setting, value) == {"held": False}


async def test_an_update_returns_with_the_value_however_often_it_is_asked(hass, bench):
    rig = await without_polling(hass, bench, "pt_rz470", phase="on")

    for code, option in (("VID", "video"), ("DVI", "dvi"), ("HD1", "hdmi")):
        rig.projector.values["IIS"] = code
        await update(rig, "input")
        assert rig.state("input") == option
    rig.projector.press_power(False)
    await update(rig, "media_player")
    assert rig.state() == "off"


def longest_wait(rigs, code, since):
    times = [
        [r.time for r in rig.projector.received if code in r.frame and r.time > since]
        for rig in rigs
    ]
    return max(b - a for each in times for a, b in pairwise(each))


@pytest.mark.parametrize("size", [4, 16])
async def test_a_chain_keeps_up_from_its_first_reading_on(bench, clock, size):
    rigs = await bench.add_chain(*["pt_rz470"] * size, phase="on", settle=size)
    since = clock.time()
    await asyncio.sleep(size * 60)

    # A short chain has no slot to spare for the exchange that shows the change.
    a_round, exchange = size * SLOT, EXCHANGE if size >= 8 else 0
    assert longest_wait(rigs, b"Q$S", since) + exchange <= 2 * a_round
    assert longest_wait(rigs, b"QIN", since) + exchange <= 3.5 * a_round
    assert longest_wait(rigs, b"QSH", since) + exchange <= 12 * a_round
    assert "unknown" not in [rig.state("projector_hours") for rig in rigs]


async def test_a_long_chain_in_standby_asks_the_power_nearly_every_round(bench, clock):
    rigs = await bench.add_chain(*["pt_rz470"] * 16, settle=16)
    since = clock.time()
    await asyncio.sleep(240)

    assert longest_wait(rigs, b"Q$S", since) + EXCHANGE <= 1.1 * 16 * SLOT


async def test_an_update_reads_the_power_that_a_value_follows_from(hass, bench):
    rig = await without_polling(hass, bench, "jvc_dila", phase="on")
    await update(rig, "power_state")
    await asyncio.sleep(3)
    rig.projector.raise_fault()
    await update(rig, "problem")

    assert rig.state("problem") == "on"
