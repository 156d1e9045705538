"""One projector is added once, and several can share a port."""

import asyncio
from pathlib import Path

from homeassistant.config_entries import ConfigEntryDisabler
import pytest

from custom_components.projector_rs232.errors import as_plain_text
import emulator

from ..rig import DOMAIN, Rig
from .common import error, network, plug_in, running, serial, submit


def is_duplicate_of(result, title):
    return (result.get("reason"), result["description_placeholders"]) == (
        "already_configured",
        {"other": title},
    )


async def chain(bench, *models, via="pty"):
    """Plug in projectors with the IDs 1, 2 and so on, and set up the first."""
    projectors = [
        emulator.create(model, projector_id=number)
        for number, model in enumerate(models, 1)
    ]
    wire, port = await bench.plug_in(*projectors, via=via)
    first = await bench.add_entry(projectors[0], wire, port, "Hall", projector_id="1")
    await asyncio.sleep(30)
    return first, *(Rig(bench.hass, None, p, wire, port) for p in projectors[1:])


@pytest.mark.parametrize("chosen", ["auto", "same"])
@pytest.mark.parametrize("model", ["pt_rz470", "pt_f300", "dla_g20", "cp_s210"])
async def test_the_same_port_by_any_name(hass, bench, tmp_path, model, chosen):
    rig = await bench.add(model, settle=1)
    link = tmp_path / "by-id"
    link.symlink_to(rig.port.device)
    target = await hass.async_add_executor_job(Path(rig.port.device).resolve)

    for device in (rig.port.device, f" {link}", str(target)):
        result = await serial(hass, device, model if chosen == "same" else chosen)
        assert is_duplicate_of(result, "Projector")


@pytest.mark.parametrize("typed", ["127.0.0.1:{}", "TCP://LocalHost:{}"])
async def test_the_same_bridge_by_any_name(hass, bench, typed):
    rig = await bench.add("cp_s210", via="bridge", title="*Den*", settle=1)

    assert is_duplicate_of(await serial(hass, typed.format(rig.port.port)), r"\*Den\*")
    assert is_duplicate_of(await network(hass, rig.port), r"\*Den\*")


async def test_the_same_lan_port(hass, bench):
    rig = await bench.add("cp_later", via="lan", settle=1)

    assert is_duplicate_of(await network(hass, rig.port, host="localhost"), "Projector")
    assert is_duplicate_of(
        await serial(hass, f"127.0.0.1:{rig.port.port}"), "Projector"
    )


async def test_a_disabled_entry_counts(hass, bench):
    rig = await bench.add("cp_s210", settle=1)
    await hass.config_entries.async_set_disabled_by(
        rig.entry.entry_id, ConfigEntryDisabler.USER
    )

    assert is_duplicate_of(await serial(hass, rig.port.device), "Projector")


@pytest.mark.parametrize("wait", [0, 60])
async def test_the_same_serial_number_on_cable_and_lan(hass, bench, wait):
    rig = await plug_in(bench, "pt_rz470")
    _, lan = await bench.plug_in(rig.projector, via="lan")
    await serial(hass, rig.port.device)
    await asyncio.sleep(wait)

    name = as_plain_text(f"Panasonic PT-RZ470 ({rig.port.device})")
    assert is_duplicate_of(await network(hass, lan), name)


async def test_blank_serial_numbers_are_not_the_same(hass, bench):
    for _ in range(2):
        rig = await plug_in(bench, "pt_rz470")
        rig.projector.values["QSN"] = "000000000"
        await running(rig, await serial(hass, rig.port.device))

    assert len(hass.config_entries.async_entries(DOMAIN)) == 2


async def test_a_projector_that_was_swapped_out_can_be_added_elsewhere(hass, bench):
    hall, moved = await plug_in(bench, "pt_rz470"), await plug_in(bench, "pt_rz470")
    hall.projector.values["QSN"] = moved.projector.values["QSN"] = "SW0000001"
    await running(hall, await serial(hass, hall.port.device))
    hall.projector.values["QSN"] = "SW0000002"
    await hall.reload()
    await asyncio.sleep(60)

    await running(moved, await serial(hass, moved.port.device))
    assert hass.config_entries.async_entries(DOMAIN) == [hall.entry, moved.entry]


async def test_two_dialogs_add_one_projector(hass, bench):
    rig = await plug_in(bench, "cp_s210")
    waiting = await serial(hass, rig.port.device)
    await running(rig, await serial(hass, rig.port.device, "cp_s210"))

    name = as_plain_text(f"Hitachi CP-S210 ({rig.port.device})")
    assert is_duplicate_of(await submit(hass, waiting), name)


@pytest.mark.parametrize("via", ["pty", "bridge"])
@pytest.mark.parametrize("detect", [True, False])
@pytest.mark.parametrize(
    "models", [("pt_rz470", "pt_dz12000"), ("dla_g20", "dla_m4000")]
)
async def test_a_second_projector_joins_the_line(
    hass, bench, caplog, models, detect, via
):
    first, second = await chain(bench, *models, via=via)
    device = first.port.device.replace("127.0.0.1", "localhost")
    result = await serial(
        hass, device, "auto" if detect else models[1], projector_id="2"
    )

    await running(second, result)
    assert (result["data"]["model"], result["data"]["device"]) == (
        models[1],
        first.port.device,
    )
    assert first.state() == "off"
    assert "unavailable" not in caplog.text


async def test_an_id_that_nobody_has_leaves_the_others_alone(hass, bench, caplog):
    (first,) = await chain(bench, "pt_rz470")
    key, text = error(
        await serial(hass, first.port.device, "pt_rz470", projector_id="9")
    )

    assert key == "no_reply"
    assert "ID 9" in text
    await asyncio.sleep(30)
    assert "unavailable" not in caplog.text


@pytest.mark.parametrize(
    ("model", "advanced", "key", "said"),
    [
        ("dla_g20", {"projector_id": "2"}, "conflict_maker", "makers"),
        ("pt_dz12000", {}, "conflict_needs_id", "own numbered ID"),
        ("auto", {}, "conflict_needs_id", "own numbered ID"),
        ("pt_f300", {}, "conflict_needs_id", "own numbered ID"),
        ("pt_dz12000", {"projector_id": "2", "baudrate": "19200"}, "conflict_settings", "9600 baud"),
        ("auto", {"projector_id": "2", "parity": "odd"}, "conflict_settings", "parity none"),
    ],
)  # fmt: skip
async def test_conflicts_are_explained(hass, bench, model, advanced, key, said):
    first, second = await chain(bench, "pt_rz470", "pt_dz12000")
    result = await serial(hass, first.port.device, model, **advanced)

    assert error(result)[0] == key
    assert error(result)[1].startswith("Hall ")
    assert said in error(result)[1]
    assert second.sent() == []
