"""An emulated projector, its port and its config entry, seen as a user sees them."""

import asyncio
from dataclasses import dataclass, field

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.projector_rs232.protocol import MODELS as TABLES
import emulator

DOMAIN = "projector_rs232"
MODELS = [key for key, model in TABLES.items() if not model.learns]
ONE_PER_MANUAL = ["pt_dz12000", "pt_rz470", "pt_f300", "dla_g20", "cp_s210"]
PROFILES = {"pt_ae8000": "panasonic_generic", "cp_later": "hitachi_generic"}


async def until(condition, within=30.0):
    """Wait for a condition, and return the seconds that it took."""
    loop = asyncio.get_running_loop()
    start = loop.time()
    while not condition():
        assert loop.time() - start < within, f"not within {within} s"
        await asyncio.sleep(0.05)
    return loop.time() - start


@dataclass
class Rig:
    hass: HomeAssistant
    entry: MockConfigEntry
    projector: emulator.Projector
    # None on the LAN, where the port has the log and the breaches.
    wire: emulator.Wire | None
    port: object
    _entity_ids: dict[str, str] = field(default_factory=dict, repr=False)

    def entities(self):
        """Return the registry's entries by key."""
        entries = er.async_entries_for_config_entry(
            er.async_get(self.hass), self.entry.entry_id
        )
        return {e.unique_id.removeprefix(f"{self.entry.entry_id}_"): e for e in entries}

    def entity_id(self, key="media_player"):
        # Listing the registry for each look at a state would slow the suite down.
        known = er.async_get(self.hass).async_get(self._entity_ids.get(key, ""))
        if known is None or known.unique_id != f"{self.entry.entry_id}_{key}":
            self._entity_ids[key] = self.entities()[key].entity_id
        return self._entity_ids[key]

    def state(self, key="media_player"):
        return self.hass.states.get(self.entity_id(key)).state

    def attributes(self, key="media_player"):
        return self.hass.states.get(self.entity_id(key)).attributes

    def sent(self, since=0.0):
        """Return the frames that the projector has received."""
        return [r.frame for r in self.projector.received if r.time >= since]

    async def reaches(self, key, state, within=30.0):
        """Wait for an entity's state, and return the seconds that it took."""
        entity_id = self.entity_id(key)
        try:
            return await until(
                lambda: self.hass.states.get(entity_id).state == state, within
            )
        except AssertionError:
            message = f"{key} is {self.state(key)}, not {state}, after {within} s"
            raise AssertionError(message) from None

    async def call(self, service, key="media_player", **data):
        """Call an entity's own service, such as turn_on."""
        entity_id = self.entity_id(key)
        await self.hass.services.async_call(
            entity_id.partition(".")[0],
            service,
            {"entity_id": entity_id, **data},
            blocking=True,
        )

    async def action(self, action, context=None, **data):
        """Call one of the integration's actions, and return its response if it has one."""
        entity_id = self.entity_id()
        responds = self.hass.services.supports_response(DOMAIN, action) != "none"
        response = await self.hass.services.async_call(
            DOMAIN,
            action,
            {"entity_id": entity_id, **data},
            blocking=True,
            context=context,
            return_response=responds,
        )
        return response[entity_id] if responds else None

    async def get(self, setting):
        return (await self.action("get_setting", setting=setting))["value"]

    async def set(self, setting, value=None, **data):
        return await self.action("set_setting", setting=setting, value=value, **data)

    async def enable(self, *keys):
        """Enable these entities, or all of them."""
        registry = er.async_get(self.hass)
        for key, entity in self.entities().items():
            if key in keys or not keys:
                registry.async_update_entity(entity.entity_id, disabled_by=None)
        # Home Assistant reloads the entry by itself, half a minute later.
        await asyncio.sleep(31)
        await self.hass.async_block_till_done()

    async def reload(self):
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)


class Bench:
    """Makes rigs, and takes them all down again."""

    def __init__(self, hass, folder):
        self.hass = hass
        self.expects_breaches = False
        self.expects_errors = False
        self._folder = folder
        self._ports = []
        self._lines = []
        self._projectors = []

    @property
    def breaches(self):
        return [breach for line in self._lines for breach in line.breaches]

    async def plug_in(self, *projectors, via="pty", **port_options):
        """Serve projectors on a "pty", a "bridge" or the "lan". Return wire and port."""
        wire = None if via == "lan" else emulator.Wire(*projectors)
        if via == "lan":
            port = emulator.lan_port(*projectors, **port_options)
        elif via == "bridge":
            port = emulator.TcpPort(wire, **port_options)
        else:
            port = emulator.PtyPort(wire, self._folder / f"tty{len(self._ports)}")
        await port.start()
        self._ports.append(port)
        self._lines.append(wire or port)
        self._projectors.extend(projectors)
        return wire, port

    async def add_entry(
        self, projector, wire, port, title="Projector", options=None, **data
    ):
        """Set up an entry for a projector that is plugged in."""
        where = (
            {"device": port.device}
            if wire
            else {"host": "127.0.0.1", "port": port.port}
        )
        model = PROFILES.get(projector.model, projector.model)
        entry = MockConfigEntry(
            domain=DOMAIN,
            title=title,
            data={"model": model, **where, **data},
            options=options or {},
        )
        entry.add_to_hass(self.hass)
        await self.hass.config_entries.async_setup(entry.entry_id)
        return Rig(self.hass, entry, projector, wire, port)

    async def add(
        self,
        model,
        *,
        via="pty",
        title="Projector",
        data=None,
        options=None,
        port_options=None,
        settle=20,
        **emulated,
    ):
        """Add a projector, and give it some seconds to be read. The rest goes to the emulator."""
        projector = emulator.create(model, **emulated)
        wire, port = await self.plug_in(projector, via=via, **(port_options or {}))
        rig = await self.add_entry(
            projector, wire, port, title, options, **(data or {})
        )
        await asyncio.sleep(settle)
        return rig

    async def add_chain(self, *models, settle=60, via="pty", **emulated):
        """Add projectors with the IDs 1, 2 and so on to one port."""
        projectors = [
            emulator.create(model, projector_id=number, **emulated)
            for number, model in enumerate(models, 1)
        ]
        wire, port = await self.plug_in(*projectors, via=via)
        rigs = [
            await self.add_entry(
                projector, wire, port, f"Projector {number}", projector_id=str(number)
            )
            for number, projector in enumerate(projectors, 1)
        ]
        await asyncio.sleep(settle)
        return rigs

    async def close(self):
        for entry in self.hass.config_entries.async_entries(DOMAIN):
            if entry.state is ConfigEntryState.LOADED:
                await self.hass.config_entries.async_unload(entry.entry_id)
        for port in self._ports:
            await port.stop()
        for line in self._lines:
            if isinstance(line, emulator.Wire):
                line.close()
        for projector in self._projectors:
            projector.close()
