"""Adding a projector of a known model on a serial port."""

import asyncio
import errno
import logging
import os
from pathlib import Path

from homeassistant.config_entries import ConfigEntryState
import pytest
import serialx

from ..rig import DOMAIN, MODELS
from .common import (
    description,
    error,
    fields,
    open_form,
    plug_in,
    running,
    serial,
    shown,
    submit,
)

FACTORY = {
    "pt_d": (9600, "all"),
    "pt_r": (9600, "all"),
    "pt_f": (9600, "none"),
    "dla_": (9600, "1"),
    "cp_s": (19200, "none"),
    "jvc_": (19200, "none"),
    "pt_a": (9600, "none"),
}


@pytest.mark.parametrize("model", MODELS)
async def test_each_model_with_its_factory_settings(hass, bench, model):
    rig = await plug_in(bench, model)
    result = await serial(hass, rig.port.device, model)

    await running(rig, result)
    baudrate, projector_id = FACTORY[model[:4]]
    assert result["data"] == {
        "model": model,
        "device": rig.port.device,
        "baudrate": baudrate,
        "parity": "none",
        "projector_id": projector_id,
    }
    name = "JVC D-ILA" if model == "jvc_dila" else model.upper().replace("_", "-")
    assert result["title"].endswith(name)


async def test_the_form_as_it_opens(hass, bench):
    form = await open_form(hass, "serial")

    assert shown(form) == {"model": "auto", "advanced": {}}
    advanced = fields(form["data_schema"])["advanced"][1]
    assert advanced.options["collapsed"]
    assert list(fields(advanced.schema)) == ["baudrate", "parity", "projector_id"]
    assert list(fields(form["data_schema"])) == ["model", "device", "advanced"]


@pytest.mark.parametrize(
    ("model", "typed", "stored"),
    [("pt_rz470", " AD07 ", "7"), ("dla_g20", "c", "12")],
)
async def test_own_rate_and_id(hass, bench, model, typed, stored):
    rig = await plug_in(bench, model, baudrate=38400, projector_id=int(stored))
    result = await serial(
        hass, rig.port.device, model, baudrate="38400", projector_id=typed
    )

    await running(rig, result)
    assert result["data"]["baudrate"] == 38400
    assert result["data"]["projector_id"] == stored
    assert result["title"].endswith(f"(ID {stored})")


@pytest.mark.parametrize(
    "spell", [" {} ".format, str.upper, '"{}"'.format, "{}/".format]
)
async def test_a_path_as_people_type_it(hass, bench, spell):
    rig = await plug_in(bench, "cp_s210")
    result = await serial(hass, spell(rig.port.device), "cp_s210")

    assert result["data"]["device"] == rig.port.device


@pytest.mark.parametrize(
    "typed",
    [
        "127.0.0.1:{}",
        " 127.0.0.1 : {} ",
        "SOCKET://127.0.0.1:{}/",
        "tcp://127.0.0.1:{}",
    ],
)
async def test_a_bridge_as_people_type_it(hass, bench, typed):
    rig = await plug_in(bench, "cp_s210", via="bridge")
    result = await serial(hass, typed.format(rig.port.port), "cp_s210")

    await running(rig, result)
    assert result["data"]["device"] == rig.port.device


@pytest.mark.parametrize(
    "typed",
    [
        *("", "  ", "COM3", "bridge.invalid", "socket://bridge.invalid", "/dev/\0"),
        *("bridge.invalid:0", "bridge.invalid:70000", "http://bridge.invalid:80"),
        pytest.param("/" + "a" * 2000, id="endless"),
    ],
)
async def test_what_is_no_port_gets_the_right_form(hass, bench, typed):
    key, text = error(await serial(hass, typed, "pt_rz470"))

    assert key == "invalid_port"
    assert "host:port" in text


@pytest.mark.parametrize(
    ("model", "advanced", "key", "said"),
    [
        ("pt_rz470", {"projector_id": "65"}, "invalid_id", "1 to 64"),
        ("dla_g20", {"projector_id": "all"}, "invalid_id", "1 to 15"),
        ("auto", {"projector_id": "x7"}, "unknown_id", "'x7'"),
        ("cp_s210", {"projector_id": "1"}, "has_no_id", "CP-S210"),
        ("pt_f300", {"baudrate": "19200"}, "unsupported_settings", "9600"),
        ("dla_g20", {"parity": "even"}, "unsupported_settings", "none"),
    ],
)
async def test_settings_that_the_model_lacks(hass, bench, model, advanced, key, said):
    rig = await plug_in(bench, "pt_rz470")
    result = await serial(hass, rig.port.device, model, **advanced)

    assert error(result)[0] == key
    assert said in error(result)[1]
    assert shown(result)["advanced"] == advanced
    assert not fields(result["data_schema"])["advanced"][1].options["collapsed"]
    assert not rig.wire.log


@pytest.mark.parametrize("model", ["auto", "pt_rz470"])
async def test_no_such_port_and_then_the_right_one(hass, bench, tmp_path, model):
    missing = str(tmp_path / "gone" / "tty")
    result = await serial(hass, missing, model)
    assert error(result)[0] == "no_such_port"
    assert missing in error(result)[1]
    assert shown(result)["device"] == missing
    assert "add_anyway" not in fields(result["data_schema"])

    rig = await plug_in(bench, "pt_rz470")
    await running(rig, await submit(hass, result, model=model, device=rig.port.device))


async def test_no_permission(hass, bench, monkeypatch):
    rig = await plug_in(bench, "pt_rz470")
    real_open = os.open

    # File modes do not stop root, as whom the tests may run.
    def deny(path, *args, **kwargs):
        if str(path) == rig.port.device:
            raise PermissionError(errno.EACCES, "Permission denied")
        return real_open(path, *args, **kwargs)

    monkeypatch.setattr(os, "open", deny)
    key, text = error(await serial(hass, rig.port.device, "pt_rz470"))
    assert key == "no_permission"
    assert "dialout" in text


async def test_port_in_use(hass, bench):
    rig = await plug_in(bench, "pt_rz470")
    transport, _ = await serialx.create_serial_connection(
        hass.loop, asyncio.Protocol, rig.port.device, baudrate=9600
    )
    result = await serial(hass, rig.port.device, "pt_rz470")
    transport.abort()
    await transport.wait_closed()

    assert error(result)[0] == "port_in_use"


async def test_a_file_that_is_no_port(hass, bench, tmp_path):
    notes = tmp_path / "notes"
    notes.write_text("kept")

    assert error(await serial(hass, str(notes)))[0] == "cannot_open"
    assert notes.read_text() == "kept"


@pytest.mark.parametrize("model", ["auto", "pt_rz470"])
async def test_a_bridge_that_refuses(hass, bench, model):
    rig = await plug_in(bench, "pt_rz470", via="bridge")
    await rig.port.unplug()

    assert error(await serial(hass, rig.port.device, model))[0] == "connection_refused"


@pytest.mark.parametrize(
    ("model", "via", "key", "advice"),
    [
        ("pt_rz470", "pty", "no_reply", ("straight", "9600 baud", "ID all")),
        ("dla_g20", "pty", "no_reply", ("crossed", "9600 baud", "ID 1")),
        ("cp_s210", "bridge", "no_reply_bridge", ("crossed", "19200 baud", "raw")),
    ],
)
async def test_silence_says_what_to_check(hass, bench, model, via, key, advice):
    rig = await plug_in(bench, model, via=via)
    rig.wire.cut = True
    result = await serial(hass, rig.port.device, model)

    assert error(result)[0] == key
    assert all(words in error(result)[1] for words in advice)
    assert hass.config_entries.async_entries(DOMAIN) == []


async def test_a_projector_without_mains_is_added_and_appears(hass, bench):
    rig = await plug_in(bench, "dla_g20")
    rig.projector.cut_mains()
    values = {"device": rig.port.device, "add_anyway": True}
    result = await serial(hass, rig.port.device, "dla_g20")

    result = await submit(hass, result, model="auto", **values)
    assert error(result)[0] == "model_needed"
    result = await submit(hass, result, model="dla_g20", **values)
    rig.entry = result["result"]
    assert rig.entry.state is ConfigEntryState.LOADED
    assert rig.state() == "unavailable"

    rig.projector.restore_mains()
    await rig.reaches("media_player", "off")


@pytest.mark.parametrize(
    ("via", "key"), [("pty", "garbled_reply"), ("bridge", "garbled_reply_bridge")]
)
async def test_garbled_replies(hass, bench, via, key):
    rig = await plug_in(bench, "pt_rz470", via=via)
    rig.projector.cut_mains()
    hass.loop.call_later(1, rig.wire.inject, b"\xf8\x80\x00\xe6")

    assert error(await serial(hass, rig.port.device, "pt_rz470"))[0] == key


async def test_a_loopback_plug_is_no_projector(hass, bench):
    rig = await plug_in(bench, "pt_rz470")
    rig.wire.write = lambda data, baudrate: rig.wire.inject(data)

    assert error(await serial(hass, rig.port.device, "pt_rz470"))[0] == "echo"
    assert error(await serial(hass, rig.port.device))[0] == "echo"


async def test_a_refusal_is_no_valid_reply(hass, bench):
    rig = await plug_in(bench, "pt_f300")
    key, text = error(await serial(hass, rig.port.device, "pt_rz470"))

    assert key == "refused"
    assert "ER401" in text


@pytest.mark.parametrize("model", ["auto", "pt_rz470"])
@pytest.mark.parametrize("mains", [True, False])
async def test_telnet_advises_raw_mode(hass, bench, model, mains):
    rig = await plug_in(bench, "pt_rz470", via="bridge", port_options={"telnet": True})
    rig.projector.mains = mains
    result = await serial(hass, rig.port.device, model)
    assert error(result)[0] == "telnet"
    assert "raw" in error(result)[1]

    await asyncio.sleep(10)
    rig.port.telnet, rig.projector.mains = False, True
    await running(rig, await submit(hass, result, model=model, device=rig.port.device))


async def test_a_banner_is_skipped_and_raw_mode_advised(hass, bench):
    banner = {"banner": b"ser2net port 4001 [9600 N81]\r\n"}
    rig = await plug_in(bench, "pt_rz470", via="bridge", port_options=banner)
    rig.projector.cut_mains()
    key, text = error(await serial(hass, rig.port.device, "pt_rz470"))
    assert key == "banner"
    assert "raw" in text

    rig.projector.restore_mains()
    result = await serial(hass, rig.port.device, "pt_rz470")
    await running(rig, result)
    assert result["description"] == "banner"


@pytest.mark.parametrize("choice", ["pt_rw430", "pt_dz12000", "pt_rz470"])
async def test_a_projector_that_names_another_model(hass, bench, choice):
    rig = await plug_in(bench, "pt_rw430")
    result = await serial(hass, rig.port.device, "pt_dz12000")
    assert result["step_id"] == "other_model"
    assert "PT-DZ12000**, but" in description(result)
    assert "PT-RW430" in description(result)
    assert shown(result) == {"model": "pt_rw430"}

    result = await submit(hass, result, model=choice)
    await running(rig, result)
    assert result["data"]["model"] == choice


async def test_a_generic_profile_is_taken_as_chosen(hass, bench):
    rig = await plug_in(bench, "pt_rz470")
    result = await serial(
        hass, rig.port.device, "panasonic_generic", projector_id="ALL"
    )

    await running(rig, result)
    assert result["title"] == "Panasonic projector"


@pytest.mark.parametrize("model", ["auto", "dla_g20"])
async def test_a_key_in_the_port_stays_secret(hass, bench, caplog, model):
    caplog.set_level(logging.DEBUG)
    rig = await plug_in(bench, "dla_g20", via="bridge")
    device = f"{rig.port.device}?key=s3cret"
    bench.expects_breaches = True
    await rig.port.unplug()
    results = [
        await serial(hass, device, model),
        await serial(hass, "nowhere://proxy?key=s3cret", model),
    ]
    await rig.port.plug()
    rig.projector.cut_mains()
    results.append(await serial(hass, device, "dla_g20"))
    added = await submit(
        hass, results[-1], model="dla_g20", device=device, add_anyway=True
    )

    assert added["data"]["device"] == device
    seen = [
        caplog.text,
        added["title"],
        *(str(r["description_placeholders"]) for r in results),
    ]
    assert "s3cret" not in "".join(seen)


async def test_a_path_without_its_first_slash(hass, bench):
    rig = await plug_in(bench, "cp_s210")
    target = await hass.async_add_executor_job(Path(rig.port.device).readlink)
    result = await serial(hass, str(target).removeprefix("/"), "cp_s210")

    assert result["data"]["device"] == str(target)


@pytest.mark.parametrize("model", ["auto", "pt_rz470"])
async def test_parity(hass, bench, model):
    # A pty has no parity, and turns it down when it is opened again.
    rig = await plug_in(bench, "pt_rz470", via="bridge")
    result = await serial(hass, rig.port.device, model, parity="even")

    await running(rig, result)
    assert result["data"]["parity"] == "even"
