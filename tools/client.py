"""Talks to a real Home Assistant through the same APIs as its frontend."""

import asyncio
from http import HTTPStatus
from typing import Any

from aiohttp import ClientResponse, ClientSession

DOMAIN = "projector_rs232"
FLOWS = "/api/config/config_entries/flow"


class InstanceError(Exception):
    """Something that the user should read, without a traceback."""


class Client:
    """The REST and WebSocket APIs, as the owner."""

    def __init__(self, session: ClientSession, url: str) -> None:
        self._session = session
        self.client_id = f"{url}/"
        self.tokens: dict[str, Any] = {}

    async def log_in(self, username: str, password: str) -> None:
        """Log in. On a new instance, make the user first."""
        account = {
            "client_id": self.client_id,
            "username": username,
            "password": password,
        }
        # The frontend is set up after onboarding, whose pages exist only while needed.
        async with self._session.get("/manifest.json", raise_for_status=True):
            pass
        owner = {**account, "name": username.title(), "language": "en"}
        async with self._session.post("/api/onboarding/users", json=owner) as response:
            if response.ok:
                code = (await response.json())["auth_code"]
            else:
                code = await self._code_for(account)
        grant = {
            "client_id": self.client_id,
            "grant_type": "authorization_code",
            "code": code,
        }
        async with self._session.post("/auth/token", data=grant) as response:
            self.tokens = await _result(response)

    async def _code_for(self, account: dict[str, str]) -> Any:
        start = {
            "client_id": self.client_id,
            "redirect_uri": self.client_id,
            "handler": ["homeassistant", None],
        }
        flow = await self.post("/auth/login_flow", start)
        step = await self.post(f"/auth/login_flow/{flow['flow_id']}", account)
        if step["type"] != "create_entry":
            raise InstanceError("The log-in has changed. Start afresh with --reset.")
        return step["result"]

    @property
    def _headers(self) -> dict[str, str]:
        token = self.tokens.get("access_token")
        return {"Authorization": f"Bearer {token}"} if token else {}

    async def get(self, path: str) -> Any:
        """Return the JSON at a path."""
        async with self._session.get(path, headers=self._headers) as response:
            return await _result(response)

    async def post(self, path: str, data: dict[str, Any]) -> Any:
        """Post JSON, and return the reply's."""
        async with self._session.post(
            path, json=data, headers=self._headers
        ) as response:
            return await _result(response)

    async def command(self, kind: str, /, **fields: Any) -> Any:
        """Return the result of one WebSocket command."""
        async with self._session.ws_connect("/api/websocket", max_msg_size=0) as socket:
            await socket.receive_json()
            token = self.tokens["access_token"]
            await socket.send_json({"type": "auth", "access_token": token})
            await socket.receive_json()
            await socket.send_json({"id": 1, "type": kind, **fields})
            reply = await socket.receive_json()
        if not reply["success"]:
            raise InstanceError(f"{kind} failed: {reply['error']['message']}")
        return reply["result"]

    async def add_projector(self, model: str, device: str) -> str:
        """Fill in the serial form, and return the new entry's ID."""
        menu = await self.post(FLOWS, {"handler": DOMAIN})
        flow = f"{FLOWS}/{menu['flow_id']}"
        await self.post(flow, {"next_step_id": "serial"})
        step = await self.post(flow, {"model": model, "device": device, "advanced": {}})
        while step["type"] in ("progress", "progress_done"):
            await asyncio.sleep(0.25)
            step = await self.get(flow)
        if step["type"] != "create_entry":
            cause = step.get("errors") or step.get("reason") or step["step_id"]
            raise InstanceError(f"Could not add {model} on {device}: {cause}")
        return str(step["result"]["entry_id"])

    async def entities(self, entry_id: str) -> dict[str, Any]:
        """Return an entry's rows of the entity registry by their keys."""
        return {
            entity["unique_id"].removeprefix(f"{entry_id}_"): entity
            for entity in await self.command("config/entity_registry/list")
            if entity["config_entry_id"] == entry_id
        }


async def _result(response: ClientResponse) -> Any:
    if response.status == HTTPStatus.BAD_REQUEST:
        raise InstanceError(f"{response.url.path} refused: {await response.text()}")
    response.raise_for_status()
    return await response.json()
