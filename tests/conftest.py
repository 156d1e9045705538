"""Fixtures: a virtual clock, and a bench of emulated projectors on real ports."""

import asyncio
import gc
import logging

from hypothesis import HealthCheck, settings
import pytest

import custom_components  # noqa: F401 - before Home Assistant's test package shadows it
from emulator.clock import VirtualClock

from .rig import Bench

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# Each test makes a Home Assistant. Collecting and logging its parts took a seventh of the time.
gc.set_threshold(100_000)
for chatty in ("helpers.entity_registry", "loader", "setup"):
    logging.getLogger(f"homeassistant.{chatty}").setLevel(logging.WARNING)


@pytest.fixture
async def clock(hass):
    """Make every wait of the event loop pass at once."""
    asyncio.get_running_loop().set_debug(False)
    with VirtualClock() as clock:
        yield clock


@pytest.fixture
async def bench(
    hass, clock, tmp_path, socket_enabled, enable_custom_integrations, caplog
):
    """Add emulated projectors. A pacing breach or a logged error fails the test."""
    caplog.set_level(logging.INFO)
    bench = Bench(hass, tmp_path)
    yield bench
    await bench.close()
    assert bench.breaches == [] or bench.expects_breaches
    errors = [
        r.getMessage() for r in caplog.get_records("call") if r.levelno >= logging.ERROR
    ]
    assert errors == [] or bench.expects_errors
