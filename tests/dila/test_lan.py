"""A D-ILA's LAN port: its three log-ins, its secrets, and how little it is used."""

import asyncio
import json
import logging

import pytest

from custom_components.projector_rs232.diagnostics import (
    async_get_config_entry_diagnostics,
)

from .common import add

PASSWORD = "1234567890"
# From an owner's report, and not computed by our code.
HASH = "cc3054cf7c701a32a883bf45a7b19cbf7f62db778208b3c058e0c6dde886996f"


async def add_on_lan(bench, generation="NZ7", password=None, typed=None, **options):
    return await add(
        bench,
        generation,
        via="lan",
        port_options={"password": password},
        data={"password": typed or ""},
        **options,
    )


@pytest.mark.parametrize(
    ("generation", "password", "typed", "rejections"),
    [
        ("X5500", None, None, 0),
        ("X5500", None, PASSWORD, 2),
        ("NZ7", PASSWORD, PASSWORD, 0),
        ("NZ800", PASSWORD, PASSWORD, 1),
        ("NZ800", PASSWORD, HASH, 0),
        ("NZ800", PASSWORD, f" {HASH.upper()} ", 0),
    ],
)
async def test_the_log_in_is_found_once_and_stays_secret(
    hass, bench, caplog, generation, password, typed, rejections
):
    caplog.set_level(logging.DEBUG, "custom_components")
    rig = await add_on_lan(bench, generation, password, typed, settle=30)
    await rig.call("select_source", source="HDMI 2")
    assert rig.projector.values["IP"] == "7"
    assert rig.port.failed_logins == rejections

    await rig.get("mac_address")
    report = json.dumps(await async_get_config_entry_diagnostics(hass, rig.entry))
    shown = (
        caplog.text + report + repr(rig.entry.runtime_data.projector.endpoint.access)
    )
    assert PASSWORD not in shown
    assert HASH not in shown.lower()
    assert rig.projector.values["LSMA"] not in report


@pytest.mark.parametrize(
    ("typed", "reason"), [("0987654321", "wrong password"), (None, "password needed")]
)
async def test_a_wrong_password_is_not_tried_on_and_on(bench, caplog, typed, reason):
    rig = await add_on_lan(bench, "NZ800", PASSWORD, typed, settle=60)
    tries = rig.port.failed_logins
    await asyncio.sleep(120)
    assert rig.state() == "unavailable"
    assert rig.port.failed_logins == tries <= 6
    assert reason in caplog.text


@pytest.mark.parametrize("phase", ["standby", "on"])
async def test_the_port_is_spared(bench, phase):
    rig = await add_on_lan(bench, phase=phase, settle=0)
    if phase == "on":
        await asyncio.sleep(10)
        await rig.enable()
    held = rig.port.seconds_held
    await asyncio.sleep(300)
    rig.projector.press_power(phase == "standby")
    await asyncio.sleep(300)

    times = [r.time for r in rig.projector.received]
    busiest = max(sum(t <= other < t + 60 for other in times) for t in times)
    assert busiest <= 20
    assert rig.port.seconds_held - held < 600 / 4
    assert rig.state("power_state") != phase


async def test_a_command_waits_for_another_client_to_leave(bench, caplog):
    rig = await add_on_lan(bench, settle=30)
    rig.port.busy = True
    asyncio.get_running_loop().call_later(5, setattr, rig.port, "busy", False)
    await asyncio.sleep(1)
    await rig.call("select_source", source="HDMI 2")
    await rig.reaches("input", "hdmi_2")
    assert rig.port.turned_away
    assert "unavailable" not in caplog.text


async def test_a_client_that_stays_is_named_as_the_cause(bench, caplog):
    rig = await add_on_lan(bench)
    rig.port.busy = True
    await rig.reaches("power_state", "unavailable", within=60)
    assert "port in use" in caplog.text
    rig.port.busy = False
    await rig.reaches("power_state", "on", within=60)


async def test_polls_make_room_for_a_users_requests(bench):
    rig = await add(bench, via="lan", settle=200)
    began = rig.projector.now()
    for _ in range(6):
        await rig.set("menu")
    await asyncio.sleep(200)

    times = [r.time for r in rig.projector.received]
    polls = [t for t in times if t > began + 5]
    assert max(sum(t - 60 < other <= t for other in times) for t in polls) <= 20


@pytest.mark.parametrize("seconds", [0.7, 3])
async def test_the_lens_stops_on_time(bench, seconds):
    rig = await add(bench, "X5500", via="lan", settle=100)
    await rig.action("move_lens", axis="zoom", direction="plus", duration=seconds)

    start, stop = (r.time for r in rig.projector.received if b"INZW" in r.frame)
    assert stop - start == pytest.approx(seconds, abs=0.25)
    assert not rig.projector.lens_moving
