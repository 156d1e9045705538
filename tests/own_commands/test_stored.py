"""What is stored, and what becomes of a command that is changed, removed or invalid."""

import asyncio
import json

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import issue_registry as ir
import pytest

from .forms import SWITCH, add, remove, settle, store

# Every later release has to open these. Add samples, and never change one.
STORED = {
    "Level": {
        "platform": "sensor",
        "query": "QVB",
        "interval": 60,
        "phases": ["on"],
        "read_as": "number",
        "unit": "%",
    },
    "Still": {
        "platform": "switch",
        "query": "QFZ",
        "interval": 7,
        "phases": ["on", "standby"],
        "command_on": "OFZ:1",
        "reply_on": "1",
        "command_off": "OFZ:0",
        "reply_off": "0",
    },
    "Socket": {
        "platform": "select",
        "query": "QIN",
        "interval": 30,
        "phases": ["on"],
        "options": [
            {"name": "Desk", "command": "IIS:DVI", "reply": "DVI"},
            {"name": "Player", "command": "IIS:VID", "reply": "VID"},
        ],
    },
    "Open it": {"platform": "button", "command": "OMN", "phases": ["on"]},
}


def notifications(hass):
    return list(hass.data.get(persistent_notification.DOMAIN, ()))


def notices(hass):
    issues = ir.async_get(hass).issues.values()
    return [i.translation_placeholders for i in issues if "own" in i.translation_key]


async def test_the_forms_store_the_pinned_format(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)

    for name, data in STORED.items():
        typed = {k: str(v) if k == "interval" else v for k, v in data.items()}
        await add(rig, typed.pop("platform"), name=f" {name} ", **typed)

    stored = {s.title: dict(s.data) for s in rig.entry.subentries.values()}
    assert json.loads(json.dumps(stored)) == STORED


async def test_the_pinned_format_opens(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)

    keys = [await store(rig, name, data) for name, data in STORED.items()]

    assert [rig.state(key) for key in keys] == ["0", "off", "Desk", "unknown"]
    assert notices(rig.hass) == []


async def test_two_commands_with_one_title_both_work(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)

    keys = [await store(rig, "Same", STORED[name]) for name in ("Still", "Socket")]

    assert [rig.state(key) for key in keys] == ["off", "Desk"]


async def test_an_invalid_command_gets_a_notice_and_spoils_nothing(bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    good = await store(rig, "Still", STORED["Still"])
    button, sensor = STORED["Open it"], STORED["Level"]

    for data, words in (
        ({}, "damaged"),
        ({**button, "phases": "on"}, "damaged"),
        ({**sensor, "interval": [1]}, "damaged"),
        ({**sensor, "query": "POF"}, "is no query"),
        ({**button, "command": "RIS:01"}, "changes the projector's ID"),
        ({**button, "command": "!U00 1"}, "not one command in this maker's notation"),
    ):
        key = await store(rig, "Bad", data)
        (notice,) = notices(rig.hass)
        assert notice["command"] == "Bad"
        assert words in notice["problem"]
        assert (rig.state(good), rig.entry.subentries[key].data) == ("off", data)
        rig.hass.config_entries.async_remove_subentry(rig.entry, key)
        await settle(rig, 0)
        assert notices(rig.hass) == []

    assert all(b"Q" in frame for frame in rig.sent())


@pytest.mark.parametrize("end", ["disabled", "removed"])
async def test_a_notice_goes_with_its_entry(hass, bench, end):
    rig = await bench.add("pt_f300", settle=3)
    await store(rig, "Bad", {})
    assert notices(hass)

    if end == "removed":
        await hass.config_entries.async_remove(rig.entry.entry_id)
    else:
        await hass.config_entries.async_set_disabled_by(
            rig.entry.entry_id, ConfigEntryDisabler.USER
        )

    assert notices(hass) == []


async def test_a_removal_drops_its_own_request_and_keeps_the_power(hass, bench):
    rig = await bench.add("pt_f300", phase="on", settle=3)
    key = await add(rig, "switch", **SWITCH)
    entity_id = rig.entity_id(key)
    await rig.call("turn_off")
    await rig.reaches("power_state", "cooling")
    await rig.call("turn_on")
    await rig.call("turn_on", key)
    assert set(rig.attributes("held_requests")["requests"]) == {"power", "own_still"}

    await remove(rig, key)

    assert (hass.states.get(entity_id), notifications(hass)) == (None, [])
    assert key not in rig.entities()
    await rig.reaches("power_state", "on", within=300)
    start = hass.loop.time()
    await asyncio.sleep(10)
    assert not any(b"OFZ" in frame for frame in rig.sent())
    assert rig.sent(start)


@pytest.mark.parametrize("end", ["removed", "removed while unloaded", "entry removed"])
async def test_its_notification_goes_with_it(hass, bench, end):
    rig = await bench.add("pt_f300", settle=3)
    key = await add(rig, "switch", **SWITCH)
    await rig.call("turn_on")
    await rig.call("turn_on", key)
    await rig.reload()
    assert len(notifications(hass)) == 1

    if end == "entry removed":
        await hass.config_entries.async_remove(rig.entry.entry_id)
    else:
        if "unloaded" in end:
            await hass.config_entries.async_unload(rig.entry.entry_id)
        await remove(rig, key)

    assert notifications(hass) == []
