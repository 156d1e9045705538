"""Random scenarios of user calls, the remote, power cuts and link faults.

Each has a seed. SCENARIO_SEED is the first, SCENARIOS is how many are played on the
driver alone, and HOME_SCENARIOS how many through Home Assistant.
"""

import asyncio
from collections import Counter
from functools import partial
import logging
import os

import pytest

from custom_components.projector_rs232.protocol import Chain
from emulator.clock import VirtualClock

from .owners import DriverOwner, HomeOwner
from .steps import play

FIRST_SEED = int(os.environ.get("SCENARIO_SEED", "0"))


def batches(variable, usual, size):
    end = FIRST_SEED + int(os.environ.get(variable, usual))
    seeds = [range(n, min(n + size, end)) for n in range(FIRST_SEED, end, size)]
    return pytest.mark.parametrize("seeds", seeds, ids=lambda seeds: seeds.start)


class Results:
    """Prints as it goes, so that a long run can be ended at any time."""

    def __init__(self, level):
        self._level = level
        self._tally = Counter()
        self._failed = []

    def add(self, seed, scenario):
        self._tally += scenario.tally()
        self._tally["failed" if scenario.wrong else "clean"] += 1
        if scenario.wrong:
            self._failed.append(seed)
            heading = f"{self._level} seed {seed} failed: {scenario.wrong[0]}"
            print(f"\n{heading}\n{scenario.story()}", flush=True)  # noqa: T201

    def check(self, seeds):
        print(f"\n{self._level} {seeds}: {dict(self._tally)}", flush=True)  # noqa: T201
        assert self._failed == []


async def play_on_the_driver(seed, path):
    loop = asyncio.get_running_loop()
    with VirtualClock():
        scenario = await play(seed, partial(DriverOwner, chain=Chain()), path)
        await asyncio.sleep(0)
    timers = [timer for timer in loop._scheduled if not timer.cancelled()]  # noqa: SLF001
    for left in (*asyncio.all_tasks() - {asyncio.current_task()}, *timers):
        scenario.complain(f"left behind: {left}")
    return scenario


@pytest.mark.parametrize(
    "seed",
    [
        pytest.param(1031276, id="a held setting is dropped while it is being tried"),
        pytest.param(1040484, id="a late reply comes again after newer ones"),
        pytest.param(3001267, id="a start between two queries, after an outage"),
        pytest.param(3015672, id="two frames could each be the reply, twice running"),
        pytest.param(3015713, id="a cue waits behind a start"),
        pytest.param(4008927, id="a late reply agrees with the one before the silence"),
        pytest.param(5002283, id="a binary reply comes after a reload"),
        pytest.param(5104994, id="a cue waits for its port while a poll makes way"),
    ],
)
def test_a_scenario_that_once_failed(seed, tmp_path, socket_enabled, caplog):
    test_the_driver([seed], tmp_path, socket_enabled, caplog)


@batches("SCENARIOS", 130, size=260)
def test_the_driver(seeds, tmp_path, socket_enabled, caplog):
    caplog.set_level(logging.ERROR)
    results = Results("driver")
    for seed in seeds:
        loop = asyncio.SelectorEventLoop()
        loop.set_debug(False)
        # The same times in every run, down to their rounding.
        loop.time = lambda: 1000.0
        try:
            scenario = loop.run_until_complete(
                play_on_the_driver(seed, tmp_path / "tty")
            )
        finally:
            loop.run_until_complete(loop.shutdown_default_executor())
            loop.close()
        results.add(seed, scenario)
    results.check(seeds)


@batches("HOME_SCENARIOS", 39, size=39)
async def test_through_home_assistant(
    seeds, hass, clock, tmp_path, socket_enabled, enable_custom_integrations, caplog
):
    caplog.set_level(logging.ERROR)
    results = Results("home")
    for seed in seeds:
        owner = partial(HomeOwner, hass=hass)
        results.add(seed, await play(seed, owner, tmp_path / f"tty{seed}"))
    results.check(seeds)
