"""scripts/demo as a user runs it: by what it prints, and with Ctrl-C."""

import asyncio
from contextlib import asynccontextmanager, suppress
import os
from pathlib import Path
import re
import signal

from aiohttp import ClientError, ClientSession, WSMessageTypeError
import psutil

from tools.client import Client

from .remote import eventually

ROOT = Path(__file__).resolve().parents[2]

# What Home Assistant says on every start without pip, and of every custom integration.
_USUAL = re.compile("Skipping pip installation|We found a custom integration")


def complaints(log):
    """Return the lines of Home Assistant's output that a clean run does not have."""
    return [line for line in log.read_text().splitlines() if not _USUAL.search(line)]


class Demo:
    def __init__(self, folder, *arguments):
        self.folder = folder
        self.output = ""
        self._arguments = ["--folder", folder, "--port", "0", *arguments]

    async def __aenter__(self):
        self._process = await asyncio.create_subprocess_exec(
            ROOT / "scripts/demo",
            *self._arguments,
            stdout=asyncio.subprocess.PIPE,
            stderr=asyncio.subprocess.STDOUT,
            process_group=0,
        )
        return self

    async def __aexit__(self, *_):
        if self._process.returncode is None:
            await self.interrupt()

    async def prints(self, text):
        """Wait until it has printed this."""
        while text not in self.output:
            line = await self._process.stdout.readline()
            assert line, f"the demo ended without {text!r}:\n{self.output}"
            self.output += line.decode()

    async def ready(self):
        await self.prints("Ctrl-C stops everything")

    def printed(self, label):
        return re.search(rf"^  {label}: +(.+)$", self.output, re.MULTILINE)[1]

    async def children(self):
        """Wait until it has started other processes, and return them."""
        demo = psutil.Process(self._process.pid)
        while not (children := demo.children(recursive=True)):  # noqa: ASYNC110
            await asyncio.sleep(0.1)
        return children

    async def restart(self, client):
        """Restart Home Assistant as its settings page does, and wait for it."""
        (before,) = await self.children()
        # It may close the connection before it has replied.
        with suppress(WSMessageTypeError):
            await client.command(
                "call_service", domain="homeassistant", service="restart"
            )

        async def state():
            with suppress(ClientError):
                if not before.is_running():
                    return (await client.get("/api/config"))["state"]
            return None

        await eventually(state, "RUNNING")

    async def ended(self):
        """Wait for its end, and return its exit code."""
        self.output += (await self._process.stdout.read()).decode()
        return await self._process.wait()

    async def interrupt(self):
        """Press Ctrl-C, which signals the whole process group."""
        with suppress(ProcessLookupError):
            os.killpg(self._process.pid, signal.SIGINT)
        return await self.ended()

    @asynccontextmanager
    async def client(self):
        url = self.printed("Address")
        async with ClientSession(url) as session:
            client = Client(session, url)
            await client.log_in(self.printed("Username"), self.printed("Password"))
            yield client
