"""From a projector's reply, through its diagnostics, to a test."""

import asyncio
import json
import math
from pathlib import Path
import socket

from homeassistant.setup import async_setup_component
import pytest

from emulator.cli import main
from emulator.replay import load

from ..care.common import download
from ..emulator.test_cli import run
from .playing import play

SHIPPED = Path(__file__).parent / "emulated-cp_s210.json"


async def record(hass, rig, folder):
    """Save the diagnostics, and take the projector away."""
    path = folder / "recording.json"
    path.write_text(json.dumps({"data": await download(hass, rig.entry)}))
    await hass.config_entries.async_remove(rig.entry.entry_id)
    return path


async def test_an_odd_reply_becomes_a_failing_test(hass, bench, hass_client, tmp_path):
    assert await async_setup_component(hass, "diagnostics", {})
    rig = await bench.add("pt_f300", phase="on")
    rig.projector.answer_next(b"Q$L", b"\x02001234H\x03", times=math.inf)
    await rig.call("press", "check_hardware")
    client = await hass_client()
    response = await client.get(f"/api/diagnostics/config_entry/{rig.entry.entry_id}")
    path = tmp_path / "owner.json"
    path.write_bytes(await response.read())

    with pytest.raises(AssertionError) as failure:
        await play(bench, path)
    assert str(failure.value).startswith(
        "lamp_hours is not understood: <02>Q$L<03> gives <02>001234H<03>"
    )


async def test_an_odd_reply_fails_without_a_hardware_check_too(hass, bench, tmp_path):
    rig = await bench.add("pt_f300", phase="on", settle=0)
    rig.projector.answer_next(b"Q$L", b"\x0212h34\x03", times=math.inf)
    await asyncio.sleep(120)
    path = await record(hass, rig, tmp_path)

    with pytest.raises(AssertionError, match="lamp_hours is not understood"):
        await play(bench, path)


async def test_a_power_that_was_never_understood_fails(hass, bench, tmp_path):
    rig = await bench.add("pt_f300", settle=0)
    rig.projector.answer_next(b"Q$S", b"\x02OFF\x03", times=math.inf)
    await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(300)
    await hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(30)
    path = await record(hass, rig, tmp_path)

    with pytest.raises(AssertionError, match=r"power_state is .*, not standby"):
        await play(bench, path)


async def test_a_value_that_differs_from_the_expected_one_fails(bench, tmp_path):
    content = json.loads(SHIPPED.read_text())
    read = content["data"]["hardware_check"]["read"]
    next(item for item in read if item["setting"] == "freeze")["value"] = True
    path = tmp_path / "corrected.json"
    path.write_text(json.dumps(content))

    with pytest.raises(AssertionError, match="freeze is False, not True"):
        await play(bench, path)


@pytest.mark.parametrize(
    ("model", "options"),
    [
        ("pt_dz12000", {"projector_id": 7, "data": {"projector_id": "7"}}),
        ("dla_g20", {"projector_id": 12, "data": {"projector_id": "12"}}),
        ("pt_ae8000", {"via": "lan", "data": {"model": "panasonic_generic"}}),
        ("cp_later", {"via": "lan"}),
        ("jvc_dila", {"generation": "X5500"}),
        ("jvc_dila", {"via": "lan", "lacks": {"PMLL"}}),
    ],
)
@pytest.mark.parametrize("checked", [True, False])
async def test_every_protocol_is_replayed(
    hass, bench, tmp_path, model, options, checked
):
    rig = await bench.add(model, phase="on", settle=40, **options)
    if checked:
        await rig.action("check_hardware")

    await play(bench, await record(hass, rig, tmp_path))


async def test_a_replay_can_be_turned_on_and_off(bench):
    recording = load(SHIPPED)
    projector = recording.projector(phase="standby")
    # The recording answers, whatever the emulator behind it holds.
    projector.values[0x1090] = 1
    rig = await bench.add_entry(projector, *await bench.plug_in(projector))

    await rig.call("turn_on")
    await rig.reaches("power_state", "on", within=120)
    assert (
        await rig.get("lamp_hours") == recording.data["state"]["values"]["lamp_hours"]
    )
    await rig.call("turn_off")
    await rig.reaches("power_state", "standby", within=200)


def test_the_command_line(socket_enabled):
    with run("--replay", str(SHIPPED), "--tcp", "0") as process:
        port = process.stdout.readline().rpartition(":")[2].strip()
        with socket.create_connection(("127.0.0.1", int(port))) as client:
            client.sendall(bytes.fromhex("BE EF 03 06 00 C2 FF 02 00 90 10 00 00"))
            assert client.recv(9) == b"\x1d" + (777).to_bytes(2, "little")


def entry(model="cp_s210", **sections):
    return json.dumps({"data": {"entry": {"data": {"model": model}}, **sections}})


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (None, "no such file"),
        ("", "it is not JSON"),
        ("\udc89PNG", "it is not JSON"),
        ("[" * 100_000, "it is not JSON"),
        ("[]", "not the diagnostics of a Projector RS-232 entry"),
        ('{"data": {"entry": 3}}', "not the diagnostics of a Projector RS-232 entry"),
        (entry("epson"), "does not know the model 'epson'"),
        (entry(), "it holds no reply of the projector"),
        (entry(trace=[{"phase": "on", "runs": ["1 | 2"]}]), "exchanges are damaged"),
        (entry(hardware_check={"model": "cp_s210"}), "exchanges are damaged"),
        (entry(last_answers=[1]), "exchanges are damaged"),
    ],
    ids=range(11),
)
def test_a_file_that_is_no_recording(capsys, tmp_path, content, reason):
    path = tmp_path / "file.json"
    if content is not None:
        path.write_text(content, errors="surrogateescape")

    with pytest.raises(SystemExit, match="2"):
        main(["--replay", str(path)])
    assert reason in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [([], "Give a MODEL"), (["dla_g20", "--replay", "x"], "the file tells the model")],
)
def test_either_a_model_or_a_file(capsys, arguments, reason):
    with pytest.raises(SystemExit, match="2"):
        main(arguments)
    assert reason in capsys.readouterr().err
