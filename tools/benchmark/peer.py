"""The peer: the engine of Bitfocus Companion's Panasonic module, run by Node.js."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
import json
import os
from pathlib import Path
import shutil
import subprocess

import emulator
from emulator.projector import Phase

from .figures import MeasureError
from .subject import MODEL, PASSWORD, USERNAME, Log, Subject, lan_port

PACKAGE = "ntcontrol-connection"
VERSION = "0.2.0"

_HERE = Path(__file__).parent
_FOLDER = _HERE.parents[1] / ".benchmark"
_LABELS = {"Power": "power", "InputSelect": "input"}


def install() -> None:
    """Install the peer, unless it is there."""
    if not (shutil.which("node") and shutil.which("npm")):
        raise MeasureError(
            "The peer needs Node.js and npm. Install them, or name other measures."
        )
    manifest = _FOLDER / "node_modules" / PACKAGE / "package.json"
    if manifest.exists() and json.loads(manifest.read_text())["version"] == VERSION:
        return
    flags = ["--no-save", "--no-package-lock", "--ignore-scripts", "--no-audit"]
    result = subprocess.run(
        ["npm", "install", "--prefix", _FOLDER, *flags, f"{PACKAGE}@{VERSION}"],
        capture_output=True,
        text=True,
        check=False,
    )
    if result.returncode:
        raise MeasureError(f"npm could not install the peer:\n{result.stderr}")


class Peer:
    """One process, with one client for each projector."""

    def __init__(self) -> None:
        self.ports: dict[emulator.LanPort, Subject] = {}

    def add(self, phase: Phase) -> Subject:
        """Add a projector, to be polled once the peer runs."""
        subject = Subject(emulator.create(MODEL, phase=phase), Log(), b"QPW")
        self.ports[lan_port(subject.projector, subject.log)] = subject
        return subject

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        """Serve the projectors and have the peer poll them."""
        async with AsyncExitStack() as stack:
            for port in self.ports:
                await port.start()
                stack.push_async_callback(port.stop)
            process = await asyncio.create_subprocess_exec(
                *("node", _HERE / "peer.js", USERNAME, PASSWORD),
                *(str(port.port) for port in self.ports),
                env=os.environ | {"NODE_PATH": str(_FOLDER / "node_modules")},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
            )
            assert process.stdin
            assert process.stdout
            stack.push_async_callback(process.wait)
            stack.callback(process.stdin.close)
            stack.callback(asyncio.create_task(self._follow(process.stdout)).cancel)
            yield

    async def _follow(self, output: asyncio.StreamReader) -> None:
        subjects = {port.port: subject for port, subject in self.ports.items()}
        async for line in output:
            port, label, value = json.loads(line)
            if label in _LABELS:
                subjects[port].show(_LABELS[label], value)
