"""The last on-and-off cycle stays in the trace, which stays within 32 kB."""

import asyncio
import gc
import json
import random
import tracemalloc

import pytest

from custom_components.projector_rs232.protocol import Phase, Trace
from custom_components.projector_rs232.protocol.line.trace import TraceLog

from .common import download

LIMIT = 32_000
CYCLE = ["standby", "warming", "on", "cooling", "standby"]


def runs(stretch):
    """Return the counts by request and reply."""
    columns = [run.split(" | ") for run in stretch["runs"]]
    return {(request, reply): int(n) for _, _, n, _, request, reply, _ in columns}


async def test_an_evening(hass, bench):
    rig = await bench.add("pt_f300")
    await rig.call("turn_on")
    await rig.reaches("power_state", "on", within=120)
    await asyncio.sleep(400)
    await rig.call("turn_off")
    await asyncio.sleep(400)

    trace = (await download(hass, rig.entry))["trace"]
    assert [stretch["phase"] for stretch in trace] == CYCLE
    assert runs(trace[0])["<02>PON<03>", "<02>PON<03>"] == 1
    assert runs(trace[2])["<02>POF<03>", "<02>POF<03>"] == 1
    assert runs(trace[2])["<02>Q$S<03>", "<02>2<03>"] > 100


class Days:
    """Feeds a log with more than a test could wait for."""

    def __init__(self, log):
        self.log, self.now, self.random = log, 0.0, random.Random(1)

    def ask(self, request, reply, outcome="answered", *, is_query=True):
        self.now += 0.5
        self.log.record(Trace(self.now, 0.05, request, reply, outcome, is_query))

    def phase(self, phase, polls, trouble=lambda days: None):
        self.log.enter(phase)
        for _ in range(polls):
            self.ask(b"Q$S", phase.encode())
            trouble(self)

    def evening(self, trouble, name):
        self.phase(Phase.STANDBY, 100, trouble)
        self.ask(b"PON", name, is_query=False)
        self.phase(Phase.WARMING, 20, trouble)
        self.phase(Phase.ON, 400, trouble)
        self.ask(b"POF", name, is_query=False)
        self.phase(Phase.COOLING, 50, trouble)


def junk(days):
    days.ask(b"Q$S", days.random.randbytes(600), "garbled_reply")


def temperatures(days):
    days.ask(b"QTM:%d" % days.random.randrange(6), b"%04d" % days.random.randrange(99))


def every_setting(days):
    days.ask(b"QVX:%05d" % days.random.randrange(330), b"ABCI0=+00001")


def commands(days):
    command = b"VCN:%05d" % days.random.randrange(99_999)
    days.ask(command, command, is_query=False)


@pytest.mark.parametrize("trouble", [junk, temperatures, every_setting, commands])
async def test_the_last_cycle_is_kept_whatever_comes(hass, bench, trouble):
    rig = await bench.add("pt_f300", settle=0)
    # What Python sets up on first use is not the log's.
    Days(TraceLog()).phase(Phase.ON, 300, trouble)
    tracemalloc.start()
    log = TraceLog()
    days = Days(log)
    days.evening(trouble, b"first")
    days.evening(trouble, b"last")
    days.phase(Phase.STANDBY, 400, trouble)
    for _ in range(20):
        days.phase(Phase.WARMING, 5, trouble)
        days.phase(Phase.STANDBY, 5, trouble)
    del days
    gc.collect()
    used = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()

    rig.entry.runtime_data.projector.endpoint.log = log
    trace = (await download(hass, rig.entry))["trace"]
    assert used < LIMIT
    assert len(json.dumps({"data": {"trace": trace}}, indent=2)) < LIMIT
    assert [stretch["phase"] for stretch in trace[:5]] == CYCLE
    assert runs(trace[0])["PON", "last"] == runs(trace[2])["POF", "last"] == 1
    assert runs(trace[2])["Q$S", "on"] == 400
