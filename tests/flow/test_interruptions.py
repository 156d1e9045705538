"""Dialogs are closed, pages reloaded, and entries reloaded in the middle of a flow."""

import asyncio

from homeassistant.config_entries import ConfigEntryState
import pytest

from ..rig import DOMAIN
from .common import error, open_form, plug_in, running, saved, serial


async def begin(hass, rig, **values):
    """Submit the serial form, and return while the search is running."""
    form = await open_form(hass, "serial", rig.entry)
    submitting = asyncio.create_task(
        hass.config_entries.flow.async_configure(
            form["flow_id"], {"device": rig.port.device, **values}
        )
    )
    await asyncio.sleep(0.001)
    return form["flow_id"], submitting


@pytest.mark.parametrize("model", ["auto", "pt_rz470"])
@pytest.mark.parametrize("after", [0, 0.2, 0.9, 2])
async def test_reconfigure_is_closed_early(hass, bench, model, after):
    rig = await bench.add("pt_rz470", phase="on", reply_delay=0.4, settle=3)
    flow_id, submitting = await begin(hass, rig, model=model)
    await asyncio.sleep(after)
    submitting.cancel()
    hass.config_entries.flow.async_abort(flow_id)
    await asyncio.sleep(20)

    assert rig.entry.state is ConfigEntryState.LOADED
    assert rig.state() == "on"


@pytest.mark.parametrize("after", [0, 1.5, 6])
async def test_a_reload_during_a_failing_reconfigure(hass, bench, after):
    rig = await bench.add("pt_rz470", settle=3)
    before = dict(rig.entry.data)
    _, submitting = await begin(hass, rig, model="dla_g20")
    await asyncio.sleep(after)
    await rig.reload()

    assert error(await submitting)[0] == "no_reply"
    await asyncio.sleep(15)
    assert (rig.entry.state, rig.entry.data) == (ConfigEntryState.LOADED, before)
    assert rig.state() == "off"


@pytest.mark.parametrize("model", ["auto", "cp_s210"])
@pytest.mark.parametrize("reconfigure", [False, True])
async def test_a_new_try_takes_over_from_a_lost_page(hass, bench, model, reconfigure):
    rig = await (bench.add("cp_s210") if reconfigure else plug_in(bench, "cp_s210"))
    rig.wire.cut = True
    flow_id, submitting = await begin(hass, rig)
    await submitting
    await asyncio.sleep(8)
    rig.wire.cut = False
    flows = hass.config_entries.flow
    result = await serial(hass, rig.port.device, model, rig.entry)
    await asyncio.sleep(1)

    assert error(await flows.async_configure(flow_id))[0] == "taken_over"
    if model == "auto":
        result = await flows.async_configure(result["flow_id"], {})
    await (saved(hass, result) if reconfigure else running(rig, result))
    assert rig.state() == "off"


async def test_two_members_of_a_chain_are_added_side_by_side(hass, bench):
    first, *others = await bench.add_chain(*["dla_g20"] * 3, settle=1)
    for rig in others:
        await hass.config_entries.async_remove(rig.entry.entry_id)
    await asyncio.gather(
        *(serial(hass, first.port.device, projector_id=number) for number in "23")
    )

    assert len(hass.config_entries.async_loaded_entries(DOMAIN)) == 3
