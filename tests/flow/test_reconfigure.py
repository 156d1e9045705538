"""Changing the port, the model or the ID of an entry."""

import asyncio
from functools import partial

from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
import pytest

from ..rig import DOMAIN
from .common import (
    error,
    network,
    open_form,
    plug_in,
    running,
    saved,
    serial,
    shown,
    submit,
)


def entity_ids(rig):
    return {key: (e.id, e.entity_id, e.device_id) for key, e in rig.entities().items()}


@pytest.mark.parametrize("via", ["pty", "bridge", "lan"])
async def test_a_new_port_keeps_the_entities(hass, bench, via):
    rig = await bench.add(
        "pt_rz470", title="Cinema", options={"polling_speed": "quick"}
    )
    before = entity_ids(rig)
    await rig.port.unplug()
    _, port = await bench.plug_in(rig.projector, via=via)
    if via == "lan":
        result = await network(hass, port, "pt_rz470", rig.entry)
    else:
        result = await serial(hass, port.device, "pt_rz470", rig.entry)

    await saved(hass, result)
    assert entity_ids(rig) == before
    assert rig.state() == "off"
    assert ("host" in rig.entry.data) != ("device" in rig.entry.data)
    assert (rig.entry.title, rig.entry.options) == (
        "Cinema",
        {"polling_speed": "quick"},
    )


async def test_the_forms_show_the_entry(hass, bench):
    rig = await bench.add(
        "dla_g20", projector_id=3, data={"projector_id": "3"}, settle=1
    )

    assert shown(await open_form(hass, "serial", rig.entry)) == {
        "model": "dla_g20",
        "device": rig.port.device,
        "advanced": {"projector_id": "3"},
    }
    assert shown(await open_form(hass, "network", rig.entry)) == {"model": "auto"}


@pytest.mark.parametrize("model", ["auto", "pt_rz470"])
async def test_a_new_id_and_rate_on_the_same_port(hass, bench, model):
    rig = await plug_in(bench, "pt_rz470")
    await running(rig, await serial(hass, rig.port.device, "pt_rz470"))
    before = entity_ids(rig)
    rig.projector.projector_id, rig.projector.baudrate = 5, 19200
    result = await serial(
        hass, rig.port.device, model, rig.entry, projector_id="5", baudrate="19200"
    )

    await saved(hass, result)
    assert (rig.entry.data["projector_id"], rig.entry.data["baudrate"]) == ("5", 19200)
    assert rig.entry.title == "Panasonic PT-RZ470 (ID 5)"
    assert entity_ids(rig) == before
    assert rig.state() == "off"


async def test_a_new_model_keeps_what_both_have(hass, bench):
    rig = await bench.add("pt_rz470", data={"model": "pt_dz12000"})
    before = entity_ids(rig)
    await saved(hass, await serial(hass, rig.port.device, "auto", rig.entry))

    assert rig.entry.data["model"] == "pt_rz470"
    for key in ("media_player", "input", "projector_hours"):
        assert entity_ids(rig)[key] == before[key]
    assert rig.state() == "off"


async def test_a_failure_leaves_the_entry_running(hass, bench):
    rig = await bench.add("dla_g20")
    before = dict(rig.entry.data)
    result = await serial(hass, rig.port.device, "dla_g20", rig.entry, projector_id="4")

    assert error(result)[0] == "no_reply"
    assert rig.entry.data == before
    await rig.reaches("media_player", "off")


@pytest.mark.parametrize("removed", [False, True])
async def test_closing_the_dialog_during_detection(hass, bench, removed):
    rig = await bench.add("cp_s210")
    flows = hass.config_entries.flow
    form = await open_form(hass, "serial", rig.entry)
    await flows.async_configure(form["flow_id"], {"device": rig.port.device})
    await asyncio.sleep(1)

    if removed:
        await hass.config_entries.async_remove(rig.entry.entry_id)
    for flow in flows.async_progress_by_handler(DOMAIN):
        flows.async_abort(flow["flow_id"])
    await asyncio.sleep(20)
    assert (rig.entry.state is ConfigEntryState.LOADED) != removed
    assert bool(rig.sent(since=hass.loop.time() - 10)) != removed


async def test_a_disabled_entry_stays_disabled(hass, bench):
    rig = await bench.add("cp_s210", settle=1)
    await hass.config_entries.async_set_disabled_by(
        rig.entry.entry_id, ConfigEntryDisabler.USER
    )
    await saved(hass, await serial(hass, rig.port.device, "hitachi_generic", rig.entry))

    assert rig.entry.data["model"] == "hitachi_generic"
    assert rig.entry.state is ConfigEntryState.NOT_LOADED


async def test_another_entrys_projector_is_refused(hass, bench):
    first, second = await bench.add_chain("dla_g20", "dla_m4000", settle=1)
    result = await serial(hass, first.port.device, "dla_g20", second.entry)

    assert result["reason"] == "already_configured"
    assert second.entry.data["projector_id"] == "2"


async def test_the_stored_password_is_kept_and_never_shown(hass, bench):
    account = {"password": "s3cret"}
    rig = await bench.add("pt_rz470", via="lan", port_options=account, data=account)
    form = await open_form(hass, "network", rig.entry)
    assert "s3cret" not in str(shown(form))

    result = await submit(hass, form, **shown(form) | {"model": "panasonic_generic"})
    await saved(hass, result)
    assert rig.entry.data["password"] == "s3cret"
    assert rig.entry.data["model"] == "panasonic_generic"
    assert rig.state() == "off"
    assert rig.port.failed_logins == 0


async def test_a_whole_chain_gets_a_new_rate(hass, bench):
    rigs = first, second = await bench.add_chain("dla_g20", "dla_m4000", settle=1)
    disable = partial(hass.config_entries.async_set_disabled_by, second.entry.entry_id)

    async def retune(rig):
        rig.projector.baudrate = 38400
        number = rig.entry.data["projector_id"]
        return await serial(
            hass,
            rig.port.device,
            "auto",
            rig.entry,
            baudrate="38400",
            projector_id=number,
        )

    assert error(await retune(first))[0] == "conflict_settings"
    await disable(ConfigEntryDisabler.USER)
    for rig in rigs:
        await saved(hass, await retune(rig))
    await disable(None)

    for rig in rigs:
        await rig.reaches("media_player", "off")
    # The first search tried the other makers too, and did not wait for them.
    bench.expects_breaches = True
