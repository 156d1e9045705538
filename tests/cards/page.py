"""A dashboard page, as the WebSocket API sees it."""

import asyncio
from collections import defaultdict
from itertools import count

from tests.rig import DOMAIN, until


class ApiError(Exception):
    def __init__(self, error):
        super().__init__(error["message"])
        self.code = error["code"]
        self.key = error.get("translation_key")


class Subscription:
    """Puts a subscription's changes together, as the cards do."""

    def __init__(self):
        self.id = None
        self.events = []
        self.views = {}

    def take(self, event):
        self.events.append(event)
        for entity_id, change in event.get("changes", {}).items():
            if change is None:
                del self.views[entity_id]
            else:
                self.views.setdefault(entity_id, {}).update(change)

    def __getitem__(self, field):
        (view,) = self.views.values()
        return view[field]

    @property
    def settings(self):
        return {setting["key"]: setting for setting in self["settings"]}


class Page:
    def __init__(self, socket):
        self._socket = socket
        self._ids = count(1)
        self._results = defaultdict(asyncio.Future)
        self._subscriptions = defaultdict(Subscription)
        self._reader = asyncio.create_task(self._read())

    async def _read(self):
        async for frame in self._socket:
            message = frame.json()
            if message["type"] == "event":
                self._subscriptions[message["id"]].take(message["event"])
            else:
                self._results[message["id"]].set_result(message)

    async def _send(self, kind, rig=None, **fields):
        number = next(self._ids)
        target = {"entity_id": rig.entity_id()} if rig else {}
        await self._socket.send_json({"id": number, "type": kind, **target, **fields})
        reply = await self._results[number]
        if not reply["success"]:
            raise ApiError(reply["error"])
        return reply

    async def ask(self, name, rig=None, **fields):
        return (await self._send(f"{DOMAIN}/{name}", rig, **fields))["result"]

    async def set(self, rig, setting, value=None, **fields):
        await self.ask("set", rig, setting=setting, value=value, **fields)

    async def subscribe(self, name, rig=None, **fields):
        number = (await self._send(f"{DOMAIN}/{name}", rig, **fields))["id"]
        subscription = self._subscriptions[number]
        subscription.id = number
        if name != "move_lens":
            await until(lambda: subscription.events)
        return subscription

    async def card(self, rig, language="en"):
        return await self.subscribe("projector", rig, language=language)

    async def unsubscribe(self, subscription):
        await self._send("unsubscribe_events", subscription=subscription.id)

    async def close(self):
        await self._socket.close()
        await self._reader
