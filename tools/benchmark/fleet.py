"""Emulated projectors on their ports, and the config entries that reach them."""

from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path
import secrets
from typing import Any

import emulator
from emulator.projector import Phase
from tools.client import DOMAIN
from tools.instance import HOST, Instance

from .subject import MODEL, PASSWORD, USERNAME, Log, Subject, lan_port

# The emulators of unlisted models, and the generic profiles that drive them.
PROFILES = {"pt_current": "panasonic_generic", "cp_later": "hitachi_generic"}

_INTEGRATION = Path(__file__).parents[2] / "custom_components" / DOMAIN

type _Port = emulator.PtyPort | emulator.LanPort


class Fleet(Instance):
    """A configuration folder and its projectors. A subclass runs Home Assistant on it."""

    def __init__(self, folder: Path, speed: str) -> None:
        super().__init__(folder, secrets.token_hex(8))
        self.lines: list[emulator.Wire | emulator.LanPort] = []
        self._speed = speed
        self._ports: dict[Subject, _Port] = {}

    @property
    def subjects(self) -> list[Subject]:
        """Return every projector."""
        return list(self._ports)

    def add_lan(self, phase: Phase, model: str = MODEL, speed: str = "") -> Subject:
        """Add a projector by its LAN port."""
        projector, log = emulator.create(model, phase=phase), Log()
        port = lan_port(projector, log)
        self.lines.append(port)
        return self._add(projector, log, port, speed)

    def add_serial(self, phase: Phase, model: str = MODEL, speed: str = "") -> Subject:
        """Add a projector on a serial port of its own."""
        return self._add_wired([emulator.create(model, phase=phase)], speed)[0]

    def add_chain(self, phase: Phase, length: int, model: str = MODEL) -> list[Subject]:
        """Add projectors that share a serial port, with the IDs 1, 2 and so on."""
        ids = range(1, length + 1)
        return self._add_wired(
            [emulator.create(model, phase=phase, projector_id=n) for n in ids], ""
        )

    def _add_wired(self, chain: list[emulator.Projector], speed: str) -> list[Subject]:
        wire = emulator.Wire(*chain)
        wire.log = log = Log()
        port = emulator.PtyPort(wire, self.folder / f"tty{len(self.lines)}")
        self.lines.append(wire)
        return [self._add(projector, log, port, speed) for projector in chain]

    def _add(
        self, projector: emulator.Projector, log: Log, port: _Port, speed: str
    ) -> Subject:
        entry_id = secrets.token_hex(13)
        subject = Subject(projector, log, b"Q$S", entry_id, speed or self._speed)
        self._ports[subject] = port
        return subject

    def _install(self) -> None:
        (self.folder / "custom_components").mkdir(parents=True)
        (self.folder / "custom_components" / DOMAIN).symlink_to(_INTEGRATION)

    @asynccontextmanager
    async def _serving(self, subjects: list[Subject]) -> AsyncIterator[None]:
        async with AsyncExitStack() as stack:
            for port in dict.fromkeys(self._ports[subject] for subject in subjects):
                await port.start()
                stack.push_async_callback(port.stop)
            yield

    def _entry(self, subject: Subject) -> dict[str, Any]:
        """Return the fields of a projector's config entry. Its port must be served."""
        model = subject.projector.model
        access = _access(subject.projector, self._ports[subject])
        return {
            "entry_id": subject.entry_id,
            "domain": DOMAIN,
            "title": f"Projector {self.subjects.index(subject) + 1}",
            "data": {"model": PROFILES.get(model, model), **access},
            "options": {"polling_speed": subject.speed},
            "source": "user",
            "version": 1,
        }


def _access(projector: emulator.Projector, port: _Port) -> dict[str, Any]:
    if isinstance(port, emulator.PtyPort):
        number = projector.projector_id
        return {"device": port.device} | (
            {"projector_id": str(number)} if number else {}
        )
    login = {"username": USERNAME, "password": PASSWORD}
    return {"host": HOST, "port": port.port} | (
        login if projector.model == MODEL else {}
    )
