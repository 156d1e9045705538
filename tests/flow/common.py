"""Fills in the forms as the frontend does."""

import asyncio
import json
from pathlib import Path
from string import Formatter

from homeassistant.data_entry_flow import FlowResultType

from custom_components import projector_rs232
import emulator

from ..rig import DOMAIN, Rig, until

TEXTS = json.loads(
    (Path(projector_rs232.__file__).parent / "translations/en.json").read_text()
)


async def plug_in(bench, model, *, via="pty", port_options=None, **emulated):
    """Return a rig that has no entry yet."""
    baudrate = emulated.pop("baudrate", None)
    projector = emulator.create(model, **emulated)
    projector.baudrate = baudrate or projector.baudrate
    wire, port = await bench.plug_in(projector, via=via, **(port_options or {}))
    return Rig(bench.hass, None, projector, wire, port)


async def open_form(hass, step, entry=None):
    """Pick from the menu of a new flow, or of an entry's reconfiguration."""
    if entry:
        context = {"source": "reconfigure", "entry_id": entry.entry_id}
    else:
        context = {"source": "user"}
    menu = await hass.config_entries.flow.async_init(DOMAIN, context=context)
    assert menu["menu_options"] == ["serial", "network"]
    return await submit(hass, menu, next_step_id=step)


async def submit(hass, step, **values):
    """Send a form, and sit out any progress."""
    flows = hass.config_entries.flow
    result = await flows.async_configure(step["flow_id"], values)
    if result["type"] is FlowResultType.SHOW_PROGRESS:
        assert result["progress_action"] in TEXTS["config"]["progress"]
        await until(lambda: flows.async_get(step["flow_id"])["step_id"] != "detect", 99)
        result = await flows.async_configure(step["flow_id"])
    if result["type"] is FlowResultType.FORM:
        check_texts(result)
    return result


async def serial(hass, device, model="auto", entry=None, **advanced):
    form = await open_form(hass, "serial", entry)
    return await submit(hass, form, model=model, device=device, advanced=advanced)


async def network(hass, port, model="auto", entry=None, **values):
    form = await open_form(hass, "network", entry)
    values = {"host": "127.0.0.1", "port": port.port} | values
    return await submit(hass, form, model=model, **values)


async def running(rig, result):
    """Return the rig once the flow's new entry shows the projector's state."""
    assert result["type"] is FlowResultType.CREATE_ENTRY, result.get("errors")
    rig.entry = result["result"]
    await rig.hass.async_block_till_done()
    await rig.reaches("power_state", rig.projector.phase)
    return rig


async def saved(hass, result, reason="reconfigure_successful"):
    """Wait for the reload that follows a change."""
    assert result.get("reason") == reason, result.get("errors")
    await hass.async_block_till_done()
    await asyncio.sleep(15)


def error(result, flow="config"):
    """Return the key of a form's error, and the text that the user reads."""
    key = result["errors"]["base"]
    return key, TEXTS[flow]["error"][key].format(**result["description_placeholders"])


def description(result):
    text = TEXTS["config"]["step"][result["step_id"]]["description"]
    return text.format(**result["description_placeholders"])


def fields(schema):
    """Return each field's marker and selector, by name."""
    return {str(marker): (marker, value) for marker, value in schema.schema.items()}


def shown(result):
    """Return the values with which a form is filled."""

    def values(schema):
        filled = {}
        for name, (marker, value) in fields(schema).items():
            if hasattr(value, "options"):
                filled[name] = values(value.schema)
            elif marker.description:
                filled[name] = marker.description["suggested_value"]
            elif callable(marker.default):
                filled[name] = marker.default()
        return filled

    return values(result["data_schema"])


def check_texts(result, flow="config"):
    """Require a label and a description of each field, and each placeholder's value."""
    step = TEXTS[flow]["step"][result["step_id"]]
    for name, (_, value) in fields(result["data_schema"]).items():
        if hasattr(value, "options"):
            texts, names = step["sections"][name], fields(value.schema).keys()
        else:
            texts, names = step, {name}
        assert names <= texts["data"].keys() & texts["data_description"].keys()
    parts = Formatter().parse(step.get("description", ""))
    wanted = {name for _, name, _, _ in parts if name}
    assert wanted <= (result["description_placeholders"] or {}).keys()
    if result["errors"]:
        error(result, flow)
