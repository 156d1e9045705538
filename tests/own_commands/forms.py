"""Goes through the forms of an own command, as a user does."""

import asyncio

from homeassistant.config_entries import ConfigSubentry
from homeassistant.helpers import config_validation as cv
import probatio

FIRST_FORM = ("name", "query", "interval", "phases")

# A PT-RZ470 has each of these.
SENSOR = {"name": "Level", "query": "QVB"}
SWITCH = {
    "name": "Still",
    "query": "QFZ",
    "command_on": "OFZ:1",
    "reply_on": "1",
    "command_off": "OFZ:0",
    "reply_off": "0",
}
SELECT = {
    "name": "Daylight",
    "query": "QVX:DLVI0",
    "options": [
        {"name": "None", "command": "VXX:DLVI0=+00000", "reply": "DLVI0=+00000"},
        {
            "name": "By itself",
            "command": "vxx: dlvi0=+00001",
            "reply": " dlvi0 = +00001",
        },
        {"name": "+1", "command": "VXX:DLVI0=+00003", "reply": "3"},
    ],
}
BUTTON = {"name": "Open it", "command": "OMN"}


class Flow:
    def __init__(self, rig):
        self._rig = rig
        self._manager = rig.hass.config_entries.subentries
        self.result = None

    async def start(self, subentry_id=None):
        context = {"source": "user"}
        if subentry_id:
            context = {"source": "reconfigure", "subentry_id": subentry_id}
        handler = self._rig.entry.entry_id, "command"
        self.result = await self._manager.async_init(handler, context=context)
        return self

    async def submit(self, **typed):
        self.result = await self._manager.async_configure(self.result["flow_id"], typed)
        if schema := self.result.get("data_schema"):
            # As it goes to the frontend.
            probatio.to_field_list(schema, custom_serializer=cv.custom_serializer)
        return self

    async def choose(self, option):
        return await self.submit(next_step_id=option)

    async def fill_in(self, **typed):
        """Go on until the end, or until a form shows an error."""
        if self.step == "button":
            return await self.submit(**typed)
        await self.submit(**{k: typed.pop(k) for k in FIRST_FORM if k in typed})
        if self.step in ("answered", "unanswered"):
            await self.choose("details")
        return self if self.step == "query" else await self.submit(**typed)

    @property
    def step(self):
        return self.result.get("step_id")

    @property
    def shows(self):
        return self.result["description_placeholders"]

    @property
    def problem(self):
        assert self.result["errors"] == {"base": "invalid"}
        return self.shows["problem"]

    @property
    def filled_in(self):
        return {
            str(field): field.description["suggested_value"]
            for field in self.result["data_schema"].schema
            if field.description
        }


async def begin(rig, platform):
    return await (await Flow(rig).start()).choose(platform)


async def attempt(rig, platform, **typed):
    return await (await begin(rig, platform)).fill_in(**typed)


async def settle(rig, seconds=20):
    await rig.hass.async_block_till_done()
    await asyncio.sleep(seconds)


async def add(rig, platform, **typed):
    """Add a command, and return its subentry's ID, which is its entity's key."""
    flow = await attempt(rig, platform, **typed)
    assert flow.result["type"] == "create_entry", flow.result
    await settle(rig)
    return list(rig.entry.subentries)[-1]


async def store(rig, title, data):
    """Put a subentry in place without the forms, as an earlier release has left it."""
    subentry = ConfigSubentry(
        data=data, subentry_type="command", title=title, unique_id=None
    )
    rig.hass.config_entries.async_add_subentry(rig.entry, subentry)
    await settle(rig)
    return subentry.subentry_id


async def remove(rig, subentry_id):
    rig.hass.config_entries.async_remove_subentry(rig.entry, subentry_id)
    await settle(rig)
