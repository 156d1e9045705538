"""Carries out a repair as the frontend does."""

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from ..rig import DOMAIN
from .common import TEXTS


def notice(rig, key):
    issue_id = f"{key}_{rig.entry.entry_id}"
    return ir.async_get(rig.hass).async_get_issue(DOMAIN, issue_id)


async def open_repair(rig, key):
    """Return the first step of a notice's repair, and the text that the user reads."""
    assert await async_setup_component(rig.hass, "repairs", {})
    step = await repairs_flow_manager(rig.hass).async_init(
        DOMAIN, data={"issue_id": notice(rig, key).issue_id}
    )
    texts = TEXTS["issues"][key]["fix_flow"]
    if "reason" in step:
        return step, texts["abort"][step["reason"]]
    text = texts["step"][step["step_id"]]["description"]
    return step, text.format(**step["description_placeholders"])


async def go_on(hass, step, **values):
    result = await repairs_flow_manager(hass).async_configure(step["flow_id"], values)
    await hass.async_block_till_done()
    return result
