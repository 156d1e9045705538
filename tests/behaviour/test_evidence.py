"""One reply proves little: a passing event changes nothing that lasts."""

import asyncio
import math

import pytest

from ..rig import DOMAIN, ONE_PER_MANUAL, until
from .common import GENERIC, count, fails_with, on_video, power_commands

ACCOUNT = {"username": "admin1", "password": "panasonic"}
HITACHI_POWER = bytes.fromhex("02 00 00 60")
POWER_QUERIES = {
    "pt_rz470": b"Q$S",
    "pt_f300": b"Q$S",
    "pt_current": b"Q$S",
    "dla_g20": b"Z03",
    "cp_s210": HITACHI_POWER,
    "cp_later": HITACHI_POWER,
}
every_power_query = pytest.mark.parametrize(("model", "query"), POWER_QUERIES.items())
every_mishap = pytest.mark.parametrize("mishap", ["refuse_next", "busy_next"])


def generic(model):
    return GENERIC if model.startswith("pt_cur") else None


@every_power_query
@every_mishap
async def test_a_refused_power_query_in_standby_changes_nothing(
    bench, history, model, query, mishap
):
    rig = await bench.add(model, options={"least_off_minutes": 30}, data=generic(model))
    player = history(rig)
    getattr(rig.projector, mishap)(query)
    await asyncio.sleep(30)
    assert player() == []

    await rig.call("turn_on")
    assert rig.projector.phase == "warming"


async def test_one_false_reading_does_not_arm_the_lamp_guard(bench):
    rig = await bench.add("pt_f300", options={"least_off_minutes": 30})
    rig.projector.answer_next(b"Q$S", b"\x022\x03")
    await asyncio.sleep(30)

    await rig.call("turn_on")
    assert rig.projector.phase == "warming"


@every_power_query
@every_mishap
@pytest.mark.parametrize("on", [True, False])
async def test_the_power_is_switched_although_the_reading_before_it_fails(
    bench, failures, model, query, mishap, on
):
    rig = await bench.add(model, phase="standby" if on else "on", data=generic(model))
    await rig.get("power_state")
    getattr(rig.projector, mishap)(query)

    await rig.call("turn_on" if on else "turn_off")
    await asyncio.sleep(100)
    assert (power_commands(rig), failures()) == (["on" if on else "off"], [])


async def test_a_false_reading_does_not_make_a_turn_on_needless(bench):
    rig = await bench.add("pt_f300")
    await rig.get("power_state")
    rig.projector.answer_next(b"Q$S", b"\x022\x03")

    await rig.call("turn_on")
    assert rig.projector.phase == "warming"


@pytest.mark.parametrize(
    ("model", "via", "command"),
    [
        ("pt_rz470", "lan", b"IIS"),
        ("dla_g20", "pty", b"!1 U1A"),
        ("cp_s210", "pty", bytes.fromhex("01 00 00 20")),
        ("cp_later", "lan", bytes.fromhex("01 00 00 20")),
    ],
)
async def test_a_command_that_meets_a_busy_reply_is_sent_again(
    bench, model, via, command
):
    rig = await bench.add(model, via=via, phase="on")
    rig.projector.busy_next(command, times=3)

    await rig.call("select_source", source="Video")
    assert on_video(rig.projector)


async def test_a_projector_that_stays_busy_is_given_up_after_ten_seconds(bench, clock):
    rig = await bench.add("dla_g20", phase="on")
    rig.projector.busy_next(b"!1 U1A", times=math.inf)
    started = clock.time()

    with fails_with("refused_not_now"):
        await rig.call("select_source", source="Video")
    assert 10 <= clock.time() - started < 12


async def test_a_held_request_outlasts_a_stray_refusal(bench, failures):
    rig = await bench.add("pt_dz12000", options={"least_on_minutes": 5})
    await rig.call("turn_on")
    await rig.call("turn_off")
    rig.projector.refuse_next(b"POF")

    await until(lambda: rig.projector.phase == "cooling", within=320)
    assert failures() == []


async def test_one_refusal_does_not_cost_a_generic_profile_its_better_query(
    bench, history
):
    rig = await bench.add("pt_rz470", phase="on", data=GENERIC, cool_down=40)
    phases = history(rig, "power_state")
    rig.projector.press_power(False)
    await asyncio.sleep(10)
    rig.projector.refuse_next(b"Q$S")

    await asyncio.sleep(15)
    assert phases() == ["cooling"]


async def test_the_better_query_returns_after_a_long_run_of_refusals(bench):
    rig = await bench.add("pt_rz470", phase="on", data=GENERIC, cool_down=40)
    rig.projector.refuse_next(b"Q$S", times=6)
    await asyncio.sleep(200)

    rig.projector.press_power(False)
    await rig.reaches("power_state", "cooling", within=5)


@pytest.mark.parametrize("data", [None, GENERIC])
async def test_a_garbled_input_is_neither_shown_nor_kept(bench, history, data):
    rig = await bench.add("pt_rz470", phase="on", data=data, settle=60)
    sources, inputs = rig.attributes()["source_list"], history(rig, "input")
    rig.projector.answer_next(b"QIN", b"\x02HDQ\x03")

    await asyncio.sleep(30)
    assert (rig.attributes()["source_list"], inputs()) == (sources, [])


async def test_a_garbled_counter_is_not_shown(bench, history):
    rig = await bench.add("pt_f300", phase="on", settle=60)
    hours = history(rig, "lamp_hours")
    rig.projector.answer_next(b"Q$L", b"\x029412\x03")

    await asyncio.sleep(700)
    assert (count(rig, b"Q$L"), hours()) == (3, [])


async def test_a_lock_out_that_another_tool_caused_is_waited_out(hass, bench):
    rig = await bench.add(
        "pt_rz470", via="lan", phase="on", port_options=ACCOUNT, data=ACCOUNT
    )
    rig.port.lock_out(180)
    await rig.reaches("media_player", "unavailable", within=5)

    assert await rig.reaches("media_player", "on", within=185) > 175
    assert hass.config_entries.flow.async_progress_by_handler(DOMAIN) == []


async def test_a_password_that_has_worked_is_tried_once_more(hass, bench):
    rig = await bench.add(
        "pt_rz470", via="lan", phase="on", port_options=ACCOUNT, data=ACCOUNT
    )
    rig.projector.answer_next(b"", b"ERRA")
    await until(lambda: hass.config_entries.flow.async_progress_by_handler(DOMAIN))

    await rig.reaches("media_player", "on", within=305)
    assert hass.config_entries.flow.async_progress_by_handler(DOMAIN) == []


@pytest.mark.parametrize(
    ("model", "via"),
    [
        ("pt_rz470", "lan"),
        ("cp_later", "lan"),
        ("jvc_dila", "lan"),
        ("dla_g20", "bridge"),
    ],
)
@pytest.mark.parametrize("after", [0, 3, 7])
async def test_a_turn_on_waits_out_a_short_gap(
    bench, history, failures, model, via, after
):
    rig = await bench.add(model, via=via)
    player = history(rig)
    await rig.port.refuse_connections(9)
    await asyncio.sleep(after)

    await rig.call("turn_on")
    await rig.reaches("power_state", "on", within=120)
    assert (player(), failures()) == (["on"], [])


async def test_so_do_a_key_and_a_reading(bench):
    rig = await bench.add("pt_rz470", via="lan", phase="on")
    await rig.port.refuse_connections(8)

    _, value = await asyncio.gather(rig.set("menu"), rig.get("freeze"))
    assert (count(rig, b"OMN"), value) == (1, False)


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_a_projector_that_is_slow_to_admit_a_turn_off_goes_off_once(
    bench, history, failures, model
):
    rig = await bench.add(model, phase="on", cool_down=90)
    rig.projector.stale_power_for = 25
    player = history(rig)

    await rig.call("turn_off")
    await asyncio.sleep(200)
    assert (player(), failures(), power_commands(rig)) == (["off"], [], ["off"])


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_what_cannot_be_confirmed_for_long_is_unknown(bench, model):
    rig = await bench.add(model, phase="on")
    rig.projector.refuse_all = True

    await rig.reaches("media_player", "unknown", within=130)
    assert rig.state("power_state") == rig.state("input") == "unknown"
    rig.projector.refuse_all = False
    await rig.reaches("media_player", "on", within=5)


async def test_a_reply_in_an_unknown_form_is_shown_and_costs_no_long_wait(bench, clock):
    rig = await bench.add("pt_rz470", phase="on")
    rig.projector.answer_next(b"QVR", b"\x02about 7\x03", times=math.inf)

    for most in (1.7, 1.7, 0.7):
        started = clock.time()
        with fails_with("unreadable_reply", "about 7.*hardware check"):
            await rig.get("contrast")
        assert clock.time() - started < most
    assert rig.state() == "on"
