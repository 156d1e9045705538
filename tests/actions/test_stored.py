"""What the first release stored opens whole, and a damaged state stops nothing."""

import asyncio
import json
from pathlib import Path
import time

from homeassistant.config_entries import ConfigEntryState
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

import emulator

from ..rig import DOMAIN, Rig

# These two are what version 1 stored, so never edit them.
ENTRY_V1 = {
    "entry_id": "01JGZ8M2Q4V7X9B3D5F7H9K1M3",
    "version": 1,
    "minor_version": 1,
    "title": "Hall",
    "data": {
        "model": "dla_g20",
        "baudrate": 9600,
        "parity": "none",
        "projector_id": "1",
    },
    "options": {
        "polling_speed": "quiet",
        "least_on_minutes": 0,
        "least_off_minutes": 30,
        "source_names": {"video": "Blu-ray"},
        "hidden_sources": ["s_video"],
    },
}
STATE_V1 = {
    "version": 1,
    "minor_version": 1,
    "key": "projector_rs232.01JGZ8M2Q4V7X9B3D5F7H9K1M3",
    "data": {
        "model": "dla_g20",
        "values": {"lamp_hours": 777},
        "learnt": [],
        "seen": {"input": ["code_9"]},
        "lamp": {"lit": False, "since": 1798191000},
        "faults": {"latched": ["Fan locked"], "told": ["Fan locked"]},
    },
}


@pytest.fixture
def hass_storage():
    """Use real files."""


@pytest.fixture
def hass_config_dir(tmp_path):
    (tmp_path / "config/.storage").mkdir(parents=True)
    return str(tmp_path / "config")


@pytest.fixture
def file(hass_config_dir):
    return Path(hass_config_dir, ".storage", STATE_V1["key"])


@pytest.fixture
def start(hass, bench, file):
    """Return a function that starts the entry from a state file."""

    async def start_from(stored, *, mains=True):
        file.write_text(json.dumps(stored))
        projector = emulator.create("dla_g20")
        if not mains:
            projector.cut_mains()
        wire, port = await bench.plug_in(projector)
        data = ENTRY_V1["data"] | {"device": port.device}
        entry = MockConfigEntry(domain=DOMAIN, **ENTRY_V1 | {"data": data})
        entry.add_to_hass(hass)
        await hass.config_entries.async_setup(entry.entry_id)
        await asyncio.sleep(20)
        return Rig(hass, entry, projector, wire, port)

    return start_from


def with_data(**changes):
    return STATE_V1 | {"data": STATE_V1["data"] | changes}


async def test_version_1_opens_whole(start):
    rig = await start(with_data(lamp={"lit": False, "since": round(time.time())}))

    assert rig.attributes("problem")["faults"] == ["Fan locked"]
    assert rig.state("fault") == "unknown"
    sources = set(rig.attributes()["source_list"])
    assert {"Blu-ray", "code_9"} <= sources
    assert "S-Video" not in sources
    assert await rig.set("power", True) == {"held": True}


async def test_the_hours_are_kept_and_unknown_keys_pass(start):
    rig = await start(with_data(later=None), mains=False)

    assert await rig.get("lamp_hours") == 777


@pytest.mark.parametrize(
    "stored",
    [
        with_data(values=None),
        with_data(values={"lamp_hours": "many"}),
        with_data(seen={"input": 3}),
        with_data(lamp={"lit": True}),
        with_data(ranges={"volume": None}),
        with_data(ranges={"volume": ["0", "40"]}),
        with_data(faults={"latched": None}),
        STATE_V1 | {"version": 2},
        STATE_V1 | {"data": []},
        ["version"],
    ],
)
async def test_a_state_that_cannot_be_used_is_set_aside(start, file, caplog, stored):
    rig = await start(stored)

    assert rig.entry.state is ConfigEntryState.LOADED
    assert rig.state() == "off"
    (aside,) = file.parent.glob(f"{file.name}.damaged.*")
    assert json.loads(aside.read_text()) == stored
    assert f"kept as {aside}" in caplog.text
