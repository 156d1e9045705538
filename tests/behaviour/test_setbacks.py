"""Stray readings, short gaps and refusals that must not cost a request."""

import asyncio
import math

from homeassistant.exceptions import HomeAssistantError
import pytest

from ..dila.common import add as add_dila
from ..rig import until
from .common import GENERIC, count

DILA_IN_STANDBY = b"\x06\x89\x01PW\n@\x89\x01PW0\n"


@pytest.mark.parametrize(
    ("model", "query", "stray"),
    [
        ("pt_f300", b"Q$S", b"\x020\x03"),
        ("pt_rz470", b"Q$S", b"\x023\x03"),
        ("jvc_dila", b"?\x89\x01PW", DILA_IN_STANDBY),
    ],
)
async def test_one_stray_phase_does_not_undo_a_start(
    bench, failures, history, model, query, stray
):
    rig = await bench.add(model, warm_up=90, deaf=0)
    changes, source = history(rig), rig.attributes()["source_list"][-1]
    await rig.call("turn_on")
    await rig.call("select_source", source=source)
    await asyncio.sleep(30)
    rig.projector.answer_next(query, stray)
    await asyncio.sleep(150)

    assert (changes(), failures(), rig.attributes()["source"]) == (["on"], [], source)


async def test_one_stray_on_does_not_end_a_held_turn_on(bench):
    rig = await bench.add("pt_f300", phase="on", cool_down=60)
    await rig.call("turn_off")
    await rig.reaches("power_state", "cooling")
    await rig.call("turn_on")
    rig.projector.answer_next(b"Q$S", b"\x022\x03")

    await until(lambda: rig.projector.phase == "on", within=200)


async def test_a_turn_off_finds_a_projector_that_started_unseen_in_the_dark(bench):
    rig = await bench.add(
        "pt_rz470",
        options={"polling_speed": "quiet"},
        warm_up=0.1,
        dark_behind_shutter=True,
        starts_shuttered=True,
        settle=60,
    )
    rig.projector.press_power(True)
    await asyncio.sleep(90)
    await rig.action("set_power", power=False, wait=True)

    assert rig.projector.phase == "standby"


@pytest.mark.parametrize("via", ["pty", "lan"])
async def test_a_turn_off_outlasts_a_warm_up_that_reads_as_on(bench, failures, via):
    rig = await add_dila(bench, "X30", via=via, phase="standby")
    await rig.call("turn_on")
    await asyncio.sleep(12)
    await rig.call("turn_off")

    await until(lambda: rig.projector.phase == "standby", within=300)
    assert failures() == []


@pytest.mark.parametrize(
    ("model", "data", "code"),
    [
        ("pt_current", GENERIC, b"LNMI1"),
        ("pt_ae8000", {"model": "pt_ae8000"}, b"LMLI0"),
    ],
)
async def test_a_refused_lens_memory_is_an_error_at_once(bench, model, data, code):
    rig = await bench.add(model, phase="on", data=data, settle=100)
    rig.projector.refuse_next(code, times=math.inf)
    with pytest.raises(HomeAssistantError, match="refused"):
        await rig.set("lens_memory", 3)
    await asyncio.sleep(60)

    assert count(rig, code) == 1


@pytest.mark.parametrize(
    ("via", "reason"), [("pty", "refused_in_silence"), ("lan", "port_lost")]
)
async def test_an_ignored_lens_memory_is_not_sent_on_and_on(
    bench, failures, via, reason
):
    rig = await add_dila(bench, via=via, settle=100)
    rig.projector.accepts["INML"] = ["0"]
    try:
        await rig.set("lens_memory", 3)
    except HomeAssistantError as error:
        reasons = [error.translation_key]
    else:
        await until(failures, within=290)
        reasons = [why for _, why in failures()]

    sent = [r.time for r in rig.projector.received if b"INML2" in r.frame]
    assert reasons == [reason]
    assert sent[-1] - sent[0] < 90


async def test_a_cue_waits_out_a_short_gap(bench, failures):
    rigs = await bench.add_chain("pt_rz470", "pt_rz470", phase="on", via="bridge")
    await rigs[0].port.refuse_connections(8)
    await asyncio.sleep(1)
    await rigs[0].set("power", "off", address="all")

    await until(lambda: all(rig.projector.phase != "on" for rig in rigs))
    assert (count(rigs[0], b"ADZZ;POF"), failures()) == (1, [])


async def test_a_hardware_check_waits_out_a_short_gap(bench):
    rig = await bench.add("pt_rz470", via="lan", phase="on")
    check = asyncio.create_task(rig.action("check_hardware"))
    await asyncio.sleep(5)
    await rig.port.refuse_connections(2)

    assert not (await check)["stopped"]


async def test_one_refused_log_in_after_a_reload_is_tried_again(hass, bench):
    rig = await bench.add(
        "pt_rz470",
        via="lan",
        data={"username": "admin1", "password": "panasonic"},
        port_options={"password": "panasonic"},
    )
    rig.projector.answer_next(b"", b"\x02ERRA\x03")
    await rig.reload()

    await rig.reaches("media_player", "off", within=400)
    await asyncio.sleep(1)
    assert hass.config_entries.flow.async_progress() == []


@pytest.mark.parametrize(("top", "reached"), [(63, 34), (32, 32)])
async def test_volume_up_passes_an_assumed_top(bench, top, reached):
    rig = await bench.add("cp_s210", phase="on", limits={0x2001: (0, top)})
    await rig.call("volume_set", volume_level=1)
    for _ in range(2):
        await rig.call("volume_up")

    assert rig.projector.values[0x2001] == await rig.get("volume") == reached


@pytest.mark.parametrize(
    ("query", "reply", "key", "value"),
    [
        (b"QIN", b"DVI\r\n", "input", "dvi"),
        (b"QSN", b"SW0101234\0\0", "serial_number", "SW0101234"),
        (b"Q$S", b"0002", "power_state", "on"),
    ],
)
async def test_padding_is_no_noise(bench, query, reply, key, value):
    rig = await bench.add("pt_rz470", phase="on", settle=0)
    rig.projector.answer_next(query, b"\x02%b\x03" % reply, times=math.inf)
    await asyncio.sleep(150)

    assert await rig.get(key) == value
