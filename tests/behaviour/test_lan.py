"""The LAN ports, under the same line and tables."""

import asyncio

import pytest

from ..rig import until
from .common import fails_with, on_video

ACCOUNT = {"username": "admin1", "password": "panasonic"}


@pytest.mark.parametrize(
    ("model", "port", "login"),
    [
        ("pt_rz470", {}, {}),
        ("pt_rz470", ACCOUNT, ACCOUNT),
        (
            "pt_rw330",
            {**ACCOUNT, "digest": "sha256", "closes_after_reply": False},
            ACCOUNT,
        ),
        ("pt_ae8000", ACCOUNT, {"password": "panasonic"}),
        ("cp_later", {"framing": "plain"}, {}),
        ("cp_later", {"framing": "wrapped", "password": ""}, {"password": ""}),
    ],
)
async def test_the_main_job(bench, failures, model, port, login):
    rig = await bench.add(model, via="lan", port_options=port, data=login)
    await rig.call("turn_on")
    await rig.call("select_source", source="Video")
    await until(lambda: rig.attributes().get("source") == "Video", within=90)
    assert on_video(rig.projector)

    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=100)
    assert failures() == []


async def test_the_connection_is_not_held_between_exchanges(bench):
    rig = await bench.add(
        "pt_rz470", via="lan", port_options={"closes_after_reply": False}
    )
    samples = []
    for _ in range(300):
        samples.append(rig.port.connections)
        await asyncio.sleep(0.1)

    assert sum(samples) < 30


async def test_what_the_lan_cannot_carry_is_not_offered(bench):
    rig = await bench.add("pt_rz470", via="lan", phase="on")

    assert not {"problem", "fault"} & rig.entities().keys()
    with fails_with("not_on_lan"):
        await rig.action("send_command", command="FE")
    with fails_with("no_addresses"):
        await rig.set("av_mute", True, address="all")


async def test_a_wrong_password_is_tried_once_and_then_asked_for(hass, bench):
    login = {**ACCOUNT, "password": "wrong"}
    rig = await bench.add(
        "pt_rz470", via="lan", port_options=ACCOUNT, data=login, settle=3600
    )

    assert rig.port.failed_logins == 1
    assert rig.state() == "unavailable"
    (flow,) = hass.config_entries.flow.async_progress()
    assert flow["context"]["source"] == "reauth"


async def test_it_is_found_again(bench):
    rig = await bench.add("pt_rz470", via="lan", phase="on")
    await rig.port.unplug()
    await rig.reaches("media_player", "unavailable", within=15)
    await asyncio.sleep(600)

    await rig.port.plug()
    await rig.reaches("media_player", "on", within=15)
