"""Unlucky moments that the random scenarios hit upon, each as a plain test."""

import asyncio

from homeassistant.exceptions import ServiceValidationError
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.projector_rs232.protocol.errors import InvalidRequestError
from custom_components.projector_rs232.protocol.line import Link, SerialSettings
import emulator
from tests.behaviour.common import count, power_commands
from tests.flow.common import serial
from tests.rig import until


def after(rig, code, act):
    """Act once, as soon as the projector has taken a request with this code."""
    serve = rig.projector.serve

    def serve_and_act(frame, respond):
        serve(frame, respond)
        if code in frame:
            rig.projector.serve = serve
            act()

    rig.projector.serve = serve_and_act


def states(rig, key):
    """Start recording an entity. Return a function that lists its new states."""
    events = async_capture_events(rig.hass, "state_changed")
    entity_id = rig.entity_id(key)
    return lambda: [
        e.data["new_state"].state for e in events if e.data["entity_id"] == entity_id
    ]


@pytest.mark.parametrize("via", ["pty", "bridge"])
async def test_a_port_opens_again_after_its_closing_was_cancelled(bench, via):
    _, port = await bench.plug_in(emulator.create("dla_g20"), via=via)
    heard = []
    link = Link(port.device, SerialSettings(9600), heard.append, lambda: None)
    await link.open()
    closing = asyncio.create_task(link.close())
    await asyncio.sleep(0)
    assert closing.cancel()

    await asyncio.wait([opening := asyncio.create_task(link.open())])
    assert not opening.cancelled()
    link.write(b"?1 Z03\r")
    await until(lambda: heard)
    await link.close()


async def test_a_setting_waits_until_the_phase_is_known(bench):
    """In standby this model echoes what it ignores."""
    projector = emulator.create("pt_dz12000")
    wire, port = await bench.plug_in(projector)
    wire.delay_next(5)
    rig = await bench.add_entry(projector, wire, port)
    driver = rig.entry.runtime_data.projector

    with pytest.raises(InvalidRequestError, match="standby"):
        await driver.set(driver.state.commands["contrast"], 2)
    assert count(rig, b"VCN") == 0


@pytest.mark.parametrize("between", [[], ["turn_off"]])
async def test_a_repeated_turn_on_does_not_hide_the_loss_of_the_first(bench, between):
    rig = await bench.add("dla_g20")
    after(rig, b"Z03", rig.wire.lose_next_request)
    await rig.call("turn_on")
    await asyncio.sleep(10)
    assert rig.projector.phase == "standby"
    for service in (*between, "turn_on"):
        await rig.call(service)

    await rig.reaches("power_state", "on", within=150)
    assert power_commands(rig) == ["on"]


async def test_a_failed_start_shows_no_standby_before_its_cool_down(bench):
    rig = await bench.add("dla_g20")
    phases = states(rig, "power_state")
    rig.projector.fail_next_start()

    await rig.call("turn_on")
    await asyncio.sleep(60)
    assert phases() == ["warming", "cooling"]


async def test_a_start_between_the_first_two_queries_is_not_taken_for_on(bench):
    projector = emulator.create("pt_rz470", deaf=0)
    wire, port = await bench.plug_in(projector)
    wire.delay_next(5)
    rig = await bench.add_entry(projector, wire, port)
    phases = states(rig, "power_state")
    after(rig, b"Q$S", lambda: projector.press_power(True))

    await asyncio.sleep(60)
    assert phases() == ["warming", "on"]


@pytest.mark.parametrize("tenths", range(0, 24, 2))
async def test_a_turn_on_just_after_a_blackout_is_not_taken_for_on(bench, tenths):
    rig = await bench.add("pt_rz470", phase="on", deaf=0)
    rig.projector.cut_mains()
    rig.projector.restore_mains()
    await asyncio.sleep(tenths / 10)

    await rig.call("turn_on")
    phases = states(rig, "power_state")
    await asyncio.sleep(60)
    assert phases() == ["on"]


async def test_noise_does_not_put_a_hitachi_one_reply_behind(bench):
    rig = await bench.add("cp_s210", phase="on")
    rig.projector.values |= {0x2003: 3, 0x2004: 4}
    rig.wire.latency = 0.9
    await asyncio.sleep(5)
    noise = bytes.fromhex("1D 09 00")
    after(rig, bytes.fromhex("02 00 03 20"), lambda: rig.wire.inject(noise))

    assert await asyncio.gather(rig.get("brightness"), rig.get("contrast")) == [3, 4]


@pytest.mark.parametrize("model", ["pt_rz470", "dla_g20"])
async def test_the_follow_up_of_a_broadcast_gives_way_to_a_newer_request(bench, model):
    first, second = await bench.add_chain(model, model, settle=20)

    await asyncio.gather(
        first.set("power", "off", address="all"), second.call("turn_on")
    )
    await second.reaches("power_state", "on", within=90)
    assert first.projector.phase == "standby"


async def test_a_turn_on_during_a_start_by_the_remote_reports_its_failure(hass, bench):
    rig = await bench.add("pt_dz12000", deaf=0)
    failures = async_capture_events(hass, "projector_rs232_request_failed")
    rig.projector.fail_next_start()
    rig.projector.press_power(True)

    await rig.call("turn_on")
    await rig.reaches("power_state", "cooling", within=90)
    assert [event.data["reason"] for event in failures] == ["did_not_start"]
    assert power_commands(rig) == []


async def test_a_setting_asked_along_with_an_unblanking_follows_it(bench):
    rig = await bench.add("pt_f300", phase="on")
    await rig.call("turn_on", "av_mute")

    await asyncio.gather(rig.set("contrast", 2), rig.call("turn_off", "av_mute"))
    await asyncio.sleep(10)
    assert await rig.get("contrast") == 2
    assert (rig.projector.values["OSH"], rig.state("av_mute")) == ("0", "off")


async def test_a_turn_off_to_all_drops_no_later_setting_in_silence(bench):
    rig = await bench.add("pt_dz12000")
    await rig.call("turn_on")

    await rig.set("power", "off", address="all")
    await asyncio.sleep(0.1)
    with pytest.raises(ServiceValidationError, match="warms up"):
        await rig.set("contrast", 2)


@pytest.mark.parametrize("first", ["av_mute", "input"])
async def test_a_duplicate_does_not_put_a_slow_line_one_reply_behind(bench, first):
    rig = await bench.add("dla_g20", phase="on", options={"polling_speed": "quiet"})
    rig.projector.values |= {"U00": 1, "U1A": 0, "U21": 1}
    rig.wire.latency = 0.9
    await rig.get("av_mute")
    after(rig, b"U00", lambda: rig.wire.duplicate_next(after=0.05))

    keys = ["av_mute", first, "input", "mute", "input", "mute"]
    values = await asyncio.gather(*map(rig.get, keys))
    assert values == ["s_video" if key == "input" else True for key in keys]


async def test_no_gap_is_owed_to_a_reply_that_the_bridge_lost(bench):
    rig = await bench.add("pt_rz470", via="bridge")

    def answer_late_into_the_void():
        rig.wire.delay_next(9.9)
        rig.port.half_open()

    after(rig, b"Q$S", answer_late_into_the_void)
    await asyncio.sleep(20)
    assert rig.wire.breaches == []
    assert rig.state("power_state") == "standby"


@pytest.mark.parametrize("pause", [0, 9])
async def test_a_request_made_while_a_broadcast_waits_has_the_last_word(bench, pause):
    rig = await bench.add("pt_rz470", phase="on", cool_down=0.1)
    await rig.call("turn_off")
    await asyncio.sleep(pause)

    await asyncio.gather(rig.set("power", "on", address="all"), rig.call("turn_off"))
    await asyncio.sleep(300)
    assert (rig.projector.phase, rig.state()) == ("standby", "off")


@pytest.mark.parametrize("fails", [False, True])
async def test_a_start_is_followed_across_a_long_reload(hass, bench, fails):
    rig = await bench.add("pt_f300", warm_up=12, cool_down=8)
    failures = async_capture_events(hass, "projector_rs232_request_failed")
    if fails:
        rig.projector.fail_next_start()
    await rig.call("turn_on")
    await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(30)

    await hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(90)
    assert [event.data["reason"] for event in failures] == ["did_not_start"] * fails
    assert rig.state() == ("off" if fails else "on")


async def test_a_frame_to_all_gives_a_query_its_time_though_the_port_was_lost(bench):
    first, _ = await bench.add_chain("dla_g20", "dla_g20", settle=10)
    asked = asyncio.Event()
    after(first, b"Z03", lambda: (first.wire.delay_next(2), asked.set()))
    await asked.wait()
    await first.port.unplug()
    await asyncio.sleep(0.1)
    await first.port.plug()

    await first.set("power", "off", address="all")
    await asyncio.sleep(1)
    assert first.wire.breaches == []


async def blanked_f300(bench):
    rig = await bench.add("pt_f300", phase="on", query_ends_mute=True)
    await rig.call("turn_on", "av_mute")
    return rig


async def is_blanked_at_last(rig):
    await asyncio.sleep(30)
    return (rig.projector.values["OSH"], rig.state("av_mute")) == ("1", "on")


async def test_a_blank_outlasts_the_queries_that_waited_behind_it(bench):
    rig = await blanked_f300(bench)
    await rig.call("turn_off", "av_mute")
    blanking = asyncio.create_task(rig.call("turn_on", "av_mute"))
    await asyncio.sleep(0.1)

    await asyncio.gather(blanking, rig.get("input"), return_exceptions=True)
    assert await is_blanked_at_last(rig)


async def test_a_blank_outlasts_a_reload_while_it_is_lifted(bench):
    rig = await blanked_f300(bench)
    await rig.get("input")

    await rig.reload()
    assert await is_blanked_at_last(rig)


async def test_a_blank_that_reconfiguring_has_ended_is_not_assumed(hass, bench):
    rig = await blanked_f300(bench)

    await serial(hass, rig.port.device, "pt_f300", rig.entry)
    await asyncio.sleep(30)
    assert (rig.state("av_mute") == "on") == (rig.projector.values["OSH"] == "1")


async def test_a_blank_outlasts_a_request_that_needs_a_sync_query(bench):
    rig = await blanked_f300(bench)
    await rig.reload()

    await rig.get("input")
    assert await is_blanked_at_last(rig)


async def test_a_reload_waits_for_a_slow_reply_on_the_lan(bench):
    rig = await bench.add("jvc_dila", via="lan", phase="on")
    switching = asyncio.create_task(rig.set("input", "hdmi_2"))
    await until(lambda: rig.projector.is_deaf)

    await asyncio.gather(switching, rig.reload(), return_exceptions=True)
    await rig.reaches("input", "hdmi_2", within=60)
    assert rig.port.breaches == []
