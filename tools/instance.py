"""A real Home Assistant as a subprocess, listening on loopback only."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
import errno
from importlib.util import find_spec
import json
from pathlib import Path
import socket
import sys
from typing import Any

from aiohttp import ClientError, ClientSession
from homeassistant.const import RESTART_EXIT_CODE

from .client import Client, InstanceError

HOST = "127.0.0.1"
USERNAME = "demo"
START_TIMEOUT = 240
STOP_TIMEOUT = 30

# Without default_config, which looks for devices on the network and calls the internet.
CONFIGURATION = """\
homeassistant:
  name: Projector demo
  country: GB
  time_zone: UTC
  unit_system: metric

conversation:
history:
logbook:
automation: !include automations.yaml
script: !include scripts.yaml
scene: !include scenes.yaml

logger:
  default: warning
  logs:
    # Cameras miss ffmpeg and libturbojpeg, which projectors do not need.
    haffmpeg: critical
    homeassistant.components.camera.img_util: critical
    homeassistant.components.ffmpeg: critical
"""
# These go on from the logger. Home Assistant tries to set up Assist in any case.
WITH_ASSIST = "\nassist_pipeline:\n"
WITHOUT_ASSIST = "  filters:\n    homeassistant.setup: [assist_pipeline]\n"


def has_assist_dialog() -> bool:
    """Tell whether the packages of requirements_assist.txt could be built."""
    return all(find_spec(name) for name in ("pymicro_vad", "pyspeex_noise"))


def free_port(port: int) -> int:
    """Return the port if it is free, or any free one for 0.

    On a port that is taken, Home Assistant would fall back to every interface.
    """
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((HOST, port))
        except OSError as error:
            reason = "is taken" if error.errno == errno.EADDRINUSE else "is not allowed"
            raise InstanceError(
                f"Port {port} {reason}. Choose another with --port."
            ) from error
        return int(probe.getsockname()[1])


class Instance:
    """One configuration folder, and the process that runs on it."""

    _process: asyncio.subprocess.Process

    def __init__(self, folder: Path, password: str, port: int = 0) -> None:
        self.folder = folder
        self.log = folder / "console.log"
        self._password = password
        self._port = free_port(port)
        self.url = f"http://{HOST}:{self._port}"

    @asynccontextmanager
    async def running(self) -> AsyncIterator[Client]:
        """Start it, yield a client that is logged in, and stop it whatever happens."""
        self._configure()
        await self._spawn()
        try:
            async with ClientSession(self.url) as session:
                client = Client(session, self.url)
                await self._wait_until_started(client)
                yield client
        finally:
            await self._stop()

    async def serve(self) -> None:
        """Wait until it is shut down, and start it again when a user restarts it."""
        while await self._process.wait() == RESTART_EXIT_CODE:
            free_port(self._port)
            await self._spawn()
        if self._process.returncode:
            raise self._failure("stopped")

    def _configure(self) -> None:
        (self.folder / ".storage").mkdir(parents=True, exist_ok=True)
        self.log.write_text("")
        dialog = WITH_ASSIST if has_assist_dialog() else WITHOUT_ASSIST
        self._write_once("configuration.yaml", CONFIGURATION + dialog)
        self._write_once("automations.yaml", "[]\n")
        self._write_once("scripts.yaml", "{}\n")
        self._write_once("scenes.yaml", "[]\n")
        # Left to run, the core_config step would add internet integrations.
        done = {"done": ["core_config", "analytics", "integration"]}
        self._write_once(".storage/onboarding", _store("onboarding", 4, 1, done))

    def _write_once(self, name: str, text: str) -> None:
        if not (path := self.folder / name).exists():
            path.write_text(text, encoding="utf-8")

    def _bind_to_loopback(self) -> None:
        # In YAML, server_host is a trial that ends on every interface.
        stable = {
            "server_host": [HOST],
            "server_port": self._port,
            "cors_allowed_origins": [],
            "ip_ban_enabled": False,
            "login_attempts_threshold": -1,
            "ssl_profile": "modern",
            "use_x_frame_options": True,
            "created_at": "2026-01-01T00:00:00+00:00",
            "error": None,
            "error_message": None,
        }
        data = {"stable": stable, "pending": None, "yaml_migration_done": True}
        (self.folder / ".storage/http").write_text(_store("http", 2, 2, data))
        # Otherwise its name resolver joins mDNS on the LAN, and fails without one.
        adapters = {"configured_adapters": ["lo", "lo0"]}
        self._write_once(
            ".storage/core.network", _store("core.network", 1, 1, adapters)
        )

    async def _spawn(self) -> None:
        self._bind_to_loopback()
        with self.log.open("ab") as log:
            self._process = await asyncio.create_subprocess_exec(
                # Isolated, it finds the integration in its own folder or not at all.
                *(sys.executable, "-I", "-m", "homeassistant"),
                *("--config", ".", "--skip-pip", "--log-no-color"),
                cwd=self.folder,
                stdin=asyncio.subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                # Ctrl-C must not reach it too: a second signal ends it unsaved.
                start_new_session=True,
            )

    async def _wait_until_started(self, client: Client) -> None:
        deadline = asyncio.get_running_loop().time() + START_TIMEOUT
        while self._process.returncode is None:
            # It refuses connections at first, and then lacks some of its pages.
            with suppress(ClientError):
                if not client.tokens:
                    await client.log_in(USERNAME, self._password)
                config = await client.get("/api/config")
                if config["recovery_mode"]:
                    raise self._failure("went into recovery mode")
                if config["state"] == "RUNNING":
                    return
            if asyncio.get_running_loop().time() > deadline:
                raise self._failure(f"did not start in {START_TIMEOUT} s")
            await asyncio.sleep(0.25)
        raise self._failure("stopped")

    async def _stop(self) -> None:
        if self._process.returncode is None:
            self._process.terminate()
        try:
            await asyncio.wait_for(self._process.wait(), STOP_TIMEOUT)
        except TimeoutError:
            self._process.kill()
            await self._process.wait()

    def _failure(self, what: str) -> InstanceError:
        tail = self.log.read_text(errors="replace").splitlines()[-15:]
        return InstanceError(
            "\n".join([f"Home Assistant {what}. The end of {self.log}:", *tail])
        )


def _store(key: str, version: int, minor: int, data: dict[str, Any]) -> str:
    return json.dumps(
        {"key": key, "version": version, "minor_version": minor, "data": data}
    )
