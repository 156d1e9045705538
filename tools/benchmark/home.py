"""A real Home Assistant in a process of its own, and the projectors that it polls."""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from functools import partial
from itertools import batched, count
import json
from pathlib import Path
from typing import Any

from aiohttp import ClientSession, ClientWebSocketResponse
import psutil  # type: ignore[import-untyped]  # Home Assistant brings it, without stubs

from .figures import MeasureError, main_thread
from .fleet import Fleet
from .subject import Subject

SOURCES = {"HDMI": "HD1", "Video": "VID", "DVI": "DVI"}

_COMMAND_TIMEOUT = 120
_ENTRIES_AT_ONCE = 5


class Home(Fleet):
    """Projectors are added first. Their entries are then on disk as it starts."""

    _socket: ClientWebSocketResponse

    def __init__(self, folder: Path, speed: str) -> None:
        super().__init__(folder, speed)
        self._players: dict[str, Subject] = {}
        self._ids = count(1)
        self._results: dict[int, asyncio.Future[dict[str, Any]]] = {}

    @asynccontextmanager
    async def started(self, *, enabled: bool) -> AsyncIterator[None]:
        """Serve the projectors, start Home Assistant and connect to it."""
        self._install()
        async with AsyncExitStack() as stack:
            await stack.enter_async_context(self._serving(self.subjects))
            self._write_entries(enabled)
            client = await stack.enter_async_context(self.running())
            session = await stack.enter_async_context(ClientSession(self.url))
            self._socket = await stack.enter_async_context(
                session.ws_connect("/api/websocket", max_msg_size=0)
            )
            await self._socket.receive_json()
            token = client.tokens["access_token"]
            await self._socket.send_json({"type": "auth", "access_token": token})
            await self._socket.receive_json()
            stack.callback(asyncio.create_task(self._listen()).cancel)
            yield

    def _write_entries(self, enabled: bool) -> None:
        disabled = {"disabled_by": None if enabled else "user"}
        entries = [self._entry(subject) | disabled for subject in self.subjects]
        # Home Assistant fills in the rest, as it does for any store of this version.
        store = {"version": 1, "minor_version": 1, "data": {"entries": entries}}
        (self.folder / ".storage").mkdir()
        (self.folder / ".storage/core.config_entries").write_text(json.dumps(store))

    async def command(self, kind: str, **fields: Any) -> Any:
        """Return the result of a WebSocket command."""
        number = next(self._ids)
        future = self._results[number] = asyncio.get_running_loop().create_future()
        await self._socket.send_json({"id": number, "type": kind, **fields})
        try:
            reply = await asyncio.wait_for(future, _COMMAND_TIMEOUT)
        except TimeoutError:
            raise MeasureError(f"Home Assistant did not answer {kind}") from None
        if not reply["success"]:
            raise MeasureError(f"{kind} failed: {reply['error']['message']}")
        return reply["result"]

    async def call(self, action: str, entity_id: str, **data: Any) -> None:
        """Call an action."""
        domain, service = action.split(".")
        data["entity_id"] = entity_id
        await self.command(
            "call_service", domain=domain, service=service, service_data=data
        )

    async def follow_states(self) -> None:
        """Learn the entities, and pass on what the media players show from now on."""
        subjects = {subject.entry_id: subject for subject in self.subjects}
        for entity in await self.command("config/entity_registry/list"):
            if subject := subjects.get(entity["config_entry_id"]):
                key = entity["unique_id"].removeprefix(f"{subject.entry_id}_")
                subject.entity_ids[key] = entity["entity_id"]
        if not all(subject.entity_ids for subject in self.subjects):
            raise self._failure("did not set up every projector")
        self._players = {s.entity_ids["media_player"]: s for s in self.subjects}
        await self.command("subscribe_events", event_type="state_changed")
        for state in await self.command("get_states"):
            self._show(state)

    async def enable_entities(self, subject: Subject) -> None:
        """Enable all. Home Assistant reloads the entry half a minute later."""
        for entity_id in subject.entity_ids.values():
            await self.command(
                "config/entity_registry/update", entity_id=entity_id, disabled_by=None
            )

    async def enable_entries(self, subjects: list[Subject]) -> None:
        """Set up disabled entries, no faster than the recorder takes their events."""
        enable = partial(self.command, "config_entries/disable", disabled_by=None)
        for batch in batched(subjects, _ENTRIES_AT_ONCE, strict=False):
            await asyncio.gather(*(enable(entry_id=s.entry_id) for s in batch))
            while (await self.command("recorder/info"))["backlog"]:  # noqa: ASYNC110
                await asyncio.sleep(0.05)

    async def entity_counts(self) -> Counter[str]:
        """Return how many entities each entry has, enabled or not."""
        entities = await self.command("config/entity_registry/list")
        return Counter(entity["config_entry_id"] for entity in entities)

    def cpu_seconds(self) -> float:
        """Return the time that all of its threads have used."""
        times = psutil.Process(self._process.pid).cpu_times()
        return float(times.user + times.system)

    def loop_seconds(self) -> float:
        """Return the time that its event loop's thread has used."""
        pid = self._process.pid
        main = main_thread(psutil.Process(pid).threads(), pid)
        return float(main.user_time + main.system_time)

    def megabytes(self) -> float:
        """Return its resident memory."""
        return float(psutil.Process(self._process.pid).memory_info().rss / 1e6)

    async def _listen(self) -> None:
        async for text in self._socket:
            message = text.json()
            if message["type"] == "event":
                if state := message["event"]["data"]["new_state"]:
                    self._show(state)
            elif not (future := self._results.pop(message["id"])).done():
                future.set_result(message)

    def _show(self, state: dict[str, Any]) -> None:
        if subject := self._players.get(state["entity_id"]):
            subject.show("power", {"on": True, "off": False}.get(state["state"]))
            subject.show("input", SOURCES.get(state["attributes"].get("source")))
