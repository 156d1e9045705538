"""Fixtures of the emulator's own tests."""

import pytest

from emulator import create
from emulator.clock import VirtualClock

from .host import Host


@pytest.fixture
async def clock():
    with VirtualClock() as clock:
        yield clock


@pytest.fixture
async def connect(clock):
    """Return a function that wires new projectors, one per ID, to a bare host."""
    hosts = []

    def connect(model, ids=(None,), phase="on", **options):
        chain = [create(model, projector_id=n, phase=phase, **options) for n in ids]
        hosts.append(Host(*chain))
        return hosts[-1]

    yield connect
    for host in hosts:
        host.wire.close()
