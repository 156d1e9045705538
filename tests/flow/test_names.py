"""Projectors of one model can be told apart, and what a new entry starts with."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr, issue_registry as ir
import pytest

from ..rig import DOMAIN, until
from .common import description, plug_in, running, serial, submit

TITLE = "Panasonic PT-RZ470"


def device_of(rig):
    return dr.async_get(rig.hass).async_get(rig.entities()["media_player"].device_id)


async def called(rig):
    """Return what an error calls the projector."""
    with pytest.raises(HomeAssistantError) as raised:
        await rig.set("contrast", 999)
    return raised.value.translation_placeholders["subject"].rpartition(", ")[0]


async def test_errors_use_the_users_name_or_else_the_port(hass, bench):
    cabled = await bench.add("pt_rz470", title=TITLE, settle=0)
    networked = await bench.add("pt_rz470", title=TITLE, via="lan", settle=0)
    assert await called(cabled) == f"{TITLE} ({cabled.port.device})"
    assert await called(networked) == f"{TITLE} (127.0.0.1:{networked.port.port})"

    hass.config_entries.async_update_entry(cabled.entry, title="Hall")
    dr.async_get(hass).async_update_device(device_of(networked).id, name_by_user="Den")
    assert (await called(cabled), await called(networked)) == ("Hall", "Den")


async def test_a_name_holds_no_key(bench):
    rig = await plug_in(bench, "pt_rz470", via="bridge")
    await running(rig, await serial(bench.hass, f"{rig.port.device}?key=s3cret"))

    assert await called(rig) == f"{TITLE} (127.0.0.1:{rig.port.port})"
    assert (rig.entry.title, rig.entity_id()) == (
        TITLE,
        "media_player.panasonic_pt_rz470",
    )


async def test_the_password_prompt_names_the_device(hass, bench):
    account = {"password": "old"}
    rig = await bench.add(
        "pt_rz470", title=TITLE, via="lan", port_options=account, data=account
    )
    dr.async_get(hass).async_update_device(device_of(rig).id, name_by_user="Room *7*")
    rig.port.password = "new"
    flows = hass.config_entries.flow
    await until(lambda: flows.async_progress_by_handler(DOMAIN), within=60)
    await asyncio.sleep(1)

    (flow,) = flows.async_progress_by_handler(DOMAIN)
    (issue,) = ir.async_get(hass).issues.values()
    assert flow["context"]["title_placeholders"] == {"name": "Room *7*"}
    assert issue.translation_placeholders == {"name": "Room *7*"}
    assert issue.data == {"flow_id": flow["flow_id"]}
    form = await submit(hass, flow, password="typo")
    assert description(form).startswith(r"Room \*7\* has")


@pytest.mark.parametrize(
    ("model", "via", "page"),
    [
        ("pt_rz470", "lan", "http://127.0.0.1"),
        ("cp_later", "lan", "http://127.0.0.1"),
        ("jvc_dila", "lan", None),
        ("pt_rz470", "bridge", None),
    ],
)
async def test_the_device_links_to_its_web_page(bench, model, via, page):
    rig = await bench.add(model, via=via, settle=0)

    assert device_of(rig).configuration_url == page


async def test_only_a_new_entry_hides_the_spare_inputs(hass, bench):
    old = await bench.add("pt_rz470", phase="on", settle=5)
    old.projector.values["QSN"] = "SW0000001"
    new = await plug_in(bench, "pt_rz470", phase="on")
    new.projector.values["QSN"] = "SW0000002"
    await running(new, await serial(hass, new.port.device))

    hidden = {*old.attributes()["source_list"]} - {*new.attributes()["source_list"]}
    assert len(hidden) == 3
    await new.call("select_source", source=min(hidden))
