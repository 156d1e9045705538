"""Diagnostics show how a projector behaves, and nothing that identifies it."""

import asyncio
import json
from pathlib import Path

from homeassistant.util.yaml import load_yaml
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from ..rig import DOMAIN, ONE_PER_MANUAL
from .common import download

TEMPLATES = Path(__file__).parents[2] / ".github" / "ISSUE_TEMPLATE"
SERIAL, MAC = "SW0101234", "AB0102030405"


@pytest.mark.parametrize(
    ("model", "query", "answer"),
    [
        ("pt_dz12000", "<02>ADZZ;Q$S<03>", "<02>2<03>"),
        ("pt_f300", "<02>Q$S<03>", "<02>2<03>"),
        ("dla_g20", "?1 Z03<0D>", "@1 0 0001<0D>"),
        ("cp_s210", "BE EF 03 06 00 19 D3 02 00 00 60 00 00", "1D 01 00"),
    ],
)
async def test_exchanges_and_timing(hass, bench, model, query, answer):
    rig = await bench.add(model, phase="on", reply_delay=0.3)
    report = await download(hass, rig.entry)

    assert (query, answer) in [(e["request"], e["reply"]) for e in report["exchanges"]]
    assert report["exchanges"][-1]["seconds_ago"] < 3
    assert 10 < sum(report["line"]["outcomes"].values()) <= len(rig.sent())
    assert 0.3 <= report["line"]["timing"]["recent_answers"]["least"] < 0.9
    assert report["state"]["phase"] == "on"
    assert report["state"]["values"]["av_mute"] is False
    assert report["entry"]["data"] == dict(rig.entry.data)


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_held_requests(hass, bench, model):
    rig = await bench.add(model, phase="cooling", settle=3)
    await rig.call("turn_on")
    await rig.call("select_source", source="Video")

    report = await download(hass, rig.entry)
    assert report["state"]["held"] == {"power": True, "input": "video"}


async def test_a_reply_that_the_manual_lacks_outlasts_the_history(hass, bench):
    rig = await bench.add("pt_rz470", phase="on")
    values = rig.projector.values
    values["QST"], values["IIS"] = "12h34", "XY9"
    await rig.reload()
    await asyncio.sleep(30)
    values["QST"] = "01234"
    rig.wire.lose_next_reply()
    await asyncio.sleep(200)

    report = await download(hass, rig.entry)
    failures = [(f["request"], f["reply"], f["outcome"]) for f in report["failures"]]
    assert ("<02>ADZZ;QST<03>", "<02>12h34<03>", "unreadable_reply") in failures
    assert "garbled_reply" not in [e["outcome"] for e in report["exchanges"]]
    assert report["line"]["outcomes"]["no_reply"] == 1
    assert report["last_answers"]["QST"] == "<02>01234<03>"
    assert report["state"]["unlisted_options"] == {"input": ["XY9"]}


async def test_failures_are_bounded(hass, bench):
    rig = await bench.add("cp_s210", phase="on")
    for number in range(60):
        rig.wire.lose_next_reply()
        await asyncio.gather(
            rig.action("send_command", command=f"02 00 {number:02X} 99 00 00"),
            return_exceptions=True,
        )

    assert len((await download(hass, rig.entry))["failures"]) == 50


async def test_a_lan_login_and_the_identity_are_redacted(hass, bench):
    login = {"username": "operator7", "password": "hunter2"}
    rig = await bench.add(
        "pt_rz470", via="lan", phase="on", port_options=login, data=login, settle=10
    )
    assert await rig.get("serial_number") == SERIAL
    assert await rig.get("mac_address") == MAC
    await rig.set("color_temperature_name", "hunter2")
    await rig.port.unplug()
    await rig.reaches("media_player", "unavailable")

    report = await download(hass, rig.entry)
    for secret in (*login.values(), "127.0.0.1", SERIAL, MAC):
        assert secret not in json.dumps(report)
    assert report["state"]["outage"] == "connection_refused"
    assert report["last_answers"]["QSN"] == "**REDACTED** in the form <02>AA9999999<03>"


async def test_an_identity_that_was_never_understood_is_redacted(hass, bench):
    rig = await bench.add("pt_dz12000", phase="on", settle=0)
    rig.projector.values["QSN"] = "SW/01/77"
    await asyncio.sleep(40)
    rig.wire.lose_next_reply()
    await asyncio.sleep(2)
    rig.wire.inject(f"\x02{MAC}\x03".encode())
    await asyncio.sleep(15)

    text = json.dumps(await download(hass, rig.entry))
    assert "<02>AA9999999999<03>" in text
    assert "<02>AA/99/99<03>" in text
    assert "SW/01" not in text
    assert MAC not in text


@pytest.mark.parametrize(
    ("device", "shown"),
    [
        ("socket://me:pw@127.0.0.1:4001?key=k3y", "socket://**REDACTED**"),
        ("esphome://127.0.0.1/0?key=k3y", "esphome://**REDACTED**"),
        ("/dev/serial/by-id/usb-FTDI_A50285BI-if00", "/dev/serial/by-id/**REDACTED**"),
    ],
)
async def test_a_port_is_redacted_also_when_not_loaded(hass, bench, device, shown):
    entry = MockConfigEntry(domain=DOMAIN, data={"model": "cp_s210", "device": device})

    assert await download(hass, entry) == {
        "entry": {
            "data": {"model": "cp_s210", "device": shown},
            "options": {},
            "state": "not_loaded",
            "error": None,
        }
    }


async def test_a_bridge_that_is_away_is_not_named(hass, bench):
    rig = await bench.add("dla_g20", via="bridge")
    await rig.port.unplug()
    await rig.reload()
    await asyncio.sleep(20)

    report = await download(hass, rig.entry)
    assert "127.0.0.1" not in json.dumps(report)
    assert report["line"]["timing"]["recent_answers"]["median"] is None


@pytest.mark.parametrize("name", ["problem.yml", "hardware.yml"])
def test_the_issue_templates_require_diagnostics(name):
    fields = {field["id"]: field for field in load_yaml(TEMPLATES / name)["body"]}

    assert fields["diagnostics"]["validations"]["required"]
    for step in ("Check hardware", "Download diagnostics"):
        assert step in fields["diagnostics"]["attributes"]["description"]
