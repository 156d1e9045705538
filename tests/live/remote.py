"""One projector of a real Home Assistant, through its API."""

import asyncio

from tools.client import DOMAIN

# Seconds. Far more than anything takes, since the machine may be busy.
PATIENCE = 90


async def eventually(read, expected, within=PATIENCE):
    """Read until the value is as expected."""
    deadline = asyncio.get_running_loop().time() + within
    while (value := await read()) != expected:
        if asyncio.get_running_loop().time() > deadline:
            break
        await asyncio.sleep(0.5)
    assert value == expected, f"{value} is not {expected} after {within} s"


class Remote:
    def __init__(self, client, entry_id, entities):
        self._client = client
        self._entry_id = entry_id
        self.entities = entities

    @classmethod
    async def of(cls, client, model_name):
        entries = await client.command("config_entries/get", domain=DOMAIN)
        (entry_id,) = (e["entry_id"] for e in entries if model_name in e["title"])
        return cls(client, entry_id, await client.entities(entry_id))

    async def states(self):
        """Return the states by key."""
        states = {s["entity_id"]: s for s in await self._client.get("/api/states")}
        return {
            key: states[entity["entity_id"]]["state"]
            for key, entity in self.entities.items()
            if entity["entity_id"] in states
        }

    async def reaches(self, key, state):
        async def read():
            return (await self.states()).get(key)

        await eventually(read, state)

    async def call(self, service, **data):
        """Call a service of the media player."""
        await self._client.command(
            "call_service",
            domain="media_player",
            service=service,
            service_data=data,
            target={"entity_id": self.entities["media_player"]["entity_id"]},
        )

    async def enable_all(self):
        for entity in self.entities.values():
            await self._client.command(
                "config/entity_registry/update",
                entity_id=entity["entity_id"],
                disabled_by=None,
            )

    async def set_options(self, **options):
        flows = "/api/config/config_entries/options/flow"
        form = await self._client.post(flows, {"handler": self._entry_id})
        step = await self._client.post(f"{flows}/{form['flow_id']}", options)
        assert step["type"] == "create_entry"
        # The flow's own reload runs in the background. This one waits for it to end.
        entry = f"/api/config/config_entries/entry/{self._entry_id}"
        await self._client.post(f"{entry}/reload", {})
