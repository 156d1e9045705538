"""The main job on every model: on, warm up, pick an input, read the hours, off."""

import asyncio

from homeassistant.helpers import device_registry as dr
import pytest

from custom_components.projector_rs232.protocol import MODELS as TABLES

from .rig import MODELS, ONE_PER_MANUAL

# By maker and factory ID: the power-on, input and power-off frames of its manual.
FRAMES = {
    ("Panasonic", "all"): (
        b"\x02ADZZ;PON\x03",
        b"\x02ADZZ;IIS:VID\x03",
        b"\x02ADZZ;POF\x03",
    ),
    ("Panasonic", "none"): (b"\x02PON\x03", b"\x02IIS:VID\x03", b"\x02POF\x03"),
    ("JVC", "1"): (b"!1 U0F 1\r", b"!1 U1A 1\r", b"!1 U0F 0\r"),
    ("JVC", "none"): (b"!\x89\x01PW1\n", b"!\x89\x01IP7\n", b"!\x89\x01PW0\n"),
    ("Hitachi", "none"): (
        bytes.fromhex("BE EF 03 06 00 BA D2 01 00 00 60 01 00"),
        bytes.fromhex("BE EF 03 06 00 6E D3 01 00 00 20 01 00"),
        bytes.fromhex("BE EF 03 06 00 2A D3 01 00 00 60 00 00"),
    ),
}


def table_of(rig):
    """Return the model, or the generation that the projector has said it is."""
    return rig.entry.runtime_data.projector.model


def hours_key(rig):
    """Return the key of the light source's hours, if the model tells them."""
    key = table_of(rig).light_hours or "lamp_hours"
    return key if key in table_of(rig).commands else None


@pytest.mark.parametrize("model", MODELS)
async def test_main_job(bench, model, caplog):
    rig = await bench.add(model, data={"model": model})
    assert (rig.state(), rig.state("power_state")) == ("off", "standby")

    await rig.call("turn_on")
    assert (rig.state(), rig.state("power_state")) == ("on", "warming")
    await rig.reaches("power_state", "on", within=90)

    inputs = table_of(rig).commands["input"].kind.labels
    option = "video" if "video" in inputs else "hdmi_2"
    await rig.call("select_source", source=inputs[option])
    if not TABLES[model].power.reports_warming:
        # It says that it is on before it takes commands, so the request is held.
        await rig.reaches("input", option, within=60)
    assert rig.attributes()["source"] == inputs[option]
    assert rig.state("input") == option

    await asyncio.sleep(30)
    hours = {key: rig.state(key) for key in filter(None, [hours_key(rig)])}
    assert all(float(count) > 0 for count in hours.values())

    await rig.call("turn_off")
    assert rig.state() == "off"
    if TABLES[model].power.reports_cooling:
        await rig.reaches("power_state", "cooling")
    await rig.reaches("power_state", "standby", within=200)
    assert rig.state("input") == "unknown"
    assert {key: rig.state(key) for key in hours} == hours

    frames = FRAMES[TABLES[model].codec.maker, TABLES[model].default_id]
    sent = [frame for frame in rig.sent() if frame in frames]
    if not TABLES[model].power.reports_warming:
        # The input is sent again until the unreported warm-up is over.
        sent[1:-1] = set(sent[1:-1])
    assert tuple(sent) == frames
    assert "unavailable" not in caplog.text


@pytest.mark.parametrize("model", MODELS)
async def test_a_new_device_shows_what_a_person_uses(bench, model):
    rig = await bench.add(model, phase="on", settle=30, data={"model": model})
    shown = {key: e for key, e in rig.entities().items() if not e.disabled}

    assert 8 <= len(shown) <= 20
    table = table_of(rig)
    blank = "av_mute" if "av_mute" in table.commands else "hide"
    assert {"power_state", "input", blank, hours_key(rig)} - {None} <= shown.keys()
    assert ("freeze" in shown) == ("freeze" in table.commands)
    assert ("problem" in shown) == bool(table.fault_names)
    for key in shown.keys() & {"input", "av_mute", "freeze", "picture_mode"}:
        assert shown[key].entity_category is None
        assert rig.state(key) not in ("unknown", "unavailable")


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_av_mute(bench, model):
    rig = await bench.add(model, phase="on")
    before = dict(rig.projector.values)

    await rig.call("turn_on", "av_mute")
    assert rig.state("av_mute") == "on"
    assert rig.projector.values != before

    await rig.call("turn_off", "av_mute")
    assert rig.state("av_mute") == "off"
    assert rig.projector.values == before


async def test_device_page(hass, bench):
    rig = await bench.add("pt_rz470", settle=40)
    device = dr.async_get(hass).async_get(rig.entities()["media_player"].device_id)

    values = rig.projector.values
    assert (device.manufacturer, device.model) == ("Panasonic", "PT-RZ470")
    assert device.serial_number == values["QSN"]
    assert device.sw_version == values["QVX:SVRS0"]
