"""Random scenarios of user calls, the remote, power cuts and link faults.

SCENARIOS sets how many are run, and SCENARIO_SEED which.
"""

import asyncio
from collections import Counter
from contextlib import ExitStack
from functools import wraps
import math
import os

from hypothesis import seed, settings, strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)
import pytest

from emulator.clock import VirtualClock
from tests.rig import ONE_PER_MANUAL

from .scenario import POWER, Scenario
from .truth import choices

SCENARIOS = int(os.environ.get("SCENARIOS", "210"))
SEED = int(os.environ.get("SCENARIO_SEED", "0"))

_CHAINS = [("pt_rz470", "pt_dz12000"), ("dla_g20", "dla_g20")]
LINES = [(model,) for model in (*ONE_PER_MANUAL, "jvc_dila", "pt_ae7000")] + _CHAINS
# Within an exchange, a gap, a time-out and a change of phase.
PAUSES = st.sampled_from([0, 0.01, 0.03, 0.06, 0.2, 0.55, 0.6, 1.1, 2, 3.3, 5, 11, 25])
# Just within, and just after, each maker's time-out.
DELAYS = st.sampled_from([0.5, 2.9, 3.2, 3.5, 4.2, 7, 9.9, 10.3, 13, 22])
# Picks a projector of a chain, a setting or a value.
PICK = st.integers(0, 23)
# Noise holds pieces of replies, and a Hitachi's refusals and one-byte "done". It forges
# no whole value, which nothing could tell from the projector's own.
_PIECES = [b"@1 ", *(bytes([byte]) for byte in b"\xff\0\x02\x03\r&\x06\x15\x1c\x1d")]
JUNK = (
    st.lists(st.sampled_from(_PIECES), min_size=1, max_size=3)
    .map(b"".join)
    .filter(lambda junk: not (len(junk) == 3 and junk[0] == 0x1D))
)


def pick(options, index):
    return list(options)[index % len(options)]


def step(**strategies):
    """Declare a rule that runs in the scenario's loop, and is followed by a pause."""

    def declare(act):
        @wraps(act)
        def run(self, pause, **arguments):
            async def act_and_pause():
                await act(self, **arguments)
                await asyncio.sleep(pause)

            self.run(act_and_pause())

        del run.__wrapped__
        return rule(pause=PAUSES, **strategies)(run)

    return declare


class Evening(RuleBasedStateMachine):
    """Each scenario has an event loop of its own, on the virtual clock."""

    def __init__(self, models, path, tally):
        super().__init__()
        self.models = models
        self.path = path
        self.tally = tally
        self.scenario = None
        self.cleanup = ExitStack()
        loop = asyncio.SelectorEventLoop()
        self.cleanup.callback(loop.close)
        self.cleanup.callback(lambda: self.run(loop.shutdown_default_executor()))
        loop.set_debug(False)
        # The same times in every run, down to their rounding.
        loop.time = lambda: 1000.0
        self.run = loop.run_until_complete

    def seat(self, which):
        return pick(self.scenario.seats, which)

    @initialize(
        via=st.sampled_from(["pty", "bridge"]),
        phase=st.sampled_from(["on", "on", "standby", "warming", "cooling"]),
        warm_up=st.sampled_from([4, 12, None]),
        pause=PAUSES,
    )
    def plug_in(self, via, phase, warm_up, pause):
        async def start():
            self.cleanup.enter_context(VirtualClock())
            self.scenario = Scenario(
                self.models, via, self.path, phase=phase, warm_up=warm_up, cool_down=8
            )
            await self.scenario.start()
            await asyncio.sleep(pause)

        self.run(start())

    # What a user of Home Assistant does

    @step(which=PICK, on=st.booleans())
    async def switch(self, which, on):
        self.scenario.call(self.seat(which).set(POWER, on))

    @step(
        which=PICK,
        wishes=st.lists(st.tuples(PICK, PICK), min_size=1, max_size=3),
        turn_on=st.booleans(),
    )
    async def set(self, which, wishes, turn_on):
        seat = self.seat(which)
        if turn_on:
            self.scenario.call(seat.set(POWER, True))
        for setting, value in wishes:
            key = pick(seat.witness.settings, setting)
            value = pick(choices(seat.projector.model, key), value)
            self.scenario.call(seat.set(key, value))

    @step(
        which=PICK,
        settings=st.lists(PICK, min_size=1, max_size=4),
        delay=st.none() | DELAYS,
    )
    async def get(self, which, settings, delay):
        seat = self.seat(which)
        if delay:
            self.scenario.wire.delay_next(delay)
        for setting in settings:
            self.scenario.call(seat.get(pick(seat.witness.settings, setting)))

    @step(which=PICK, lens=st.booleans())
    async def press(self, which, lens):
        seat = self.seat(which)
        self.scenario.call(
            seat.driver.move_lens("zoom", True, "slow", 2) if lens else seat.press()
        )

    @step(which=PICK, key=st.sampled_from([POWER, "av_mute"]), on=st.booleans())
    async def broadcast(self, which, key, on):
        self.scenario.call(self.seat(which).broadcast(key, on))

    @step()
    async def cancel_the_last_call(self):
        if self.scenario.calls:
            self.scenario.calls[-1].cancel()

    @step(which=PICK)
    async def reload(self, which):
        await self.seat(which).unload()
        await self.seat(which).load()

    # What happens in the room

    @step(which=PICK, on=st.booleans())
    async def switch_by_remote(self, which, on):
        self.seat(which).overtake()
        self.seat(which).projector.press_power(on)

    @step(which=PICK, key=st.sampled_from(["input", "av_mute"]), value=PICK)
    async def set_by_remote(self, which, key, value):
        seat = self.seat(which)
        if seat.projector.phase == "on" and key in seat.witness.settings:
            seat.overtake(key)
            seat.witness.change(key, pick(choices(seat.projector.model, key), value))

    @step(which=PICK, seconds=PAUSES)
    async def cut_mains(self, which, seconds):
        seat = self.seat(which)
        seat.overtake()
        seat.projector.cut_mains()
        self.scenario.later(seconds * 3, seat.projector.restore_mains)

    @step(which=PICK, seconds=PAUSES)
    async def lose_the_signal(self, which, seconds):
        projector = self.seat(which).projector
        projector.signal = False
        self.scenario.later(seconds * 3, lambda: setattr(projector, "signal", True))

    @step(which=PICK)
    async def spoil_the_lamp(self, which):
        self.scenario.lamp_may_fail = True
        self.seat(which).projector.fail_next_start()

    # What happens to the link

    @step(fault=st.sampled_from(["lose_next_reply", "lose_next_request"]))
    async def lose(self, fault):
        getattr(self.scenario.wire, fault)()

    @step(seconds=DELAYS)
    async def delay(self, seconds):
        self.scenario.wire.delay_next(seconds)

    @step(after=st.sampled_from([None, 0, 0.01, 0.03]))
    async def duplicate(self, after):
        """Repeat a reply at once, or into the exchange that follows."""
        wire = self.scenario.wire
        wire.duplicate_next(0 if after is None else wire.projectors[0].gap + after)

    @step(junk=JUNK)
    async def crackle(self, junk):
        self.scenario.wire.inject(junk)

    @step(
        dribble=st.booleans(),
        echoes=st.booleans(),
        latency=st.sampled_from([0, 0.1, 0.9]),
        noise=st.sampled_from([b"", b"", b"\xff\0", b"\x02@"]),
    )
    async def change_the_line(self, dribble, echoes, latency, noise):
        wire = self.scenario.wire
        wire.dribble, wire.duplicate_every = dribble, echoes
        wire.latency, wire.noise = latency, noise

    @step(how=st.sampled_from(["port", "cable", "half-open"]), seconds=PAUSES)
    async def unplug(self, how, seconds):
        scenario = self.scenario
        if how == "cable":
            scenario.wire.cut = True
            scenario.later(seconds, lambda: setattr(scenario.wire, "cut", False))
        elif how == "half-open" and hasattr(scenario.port, "half_open"):
            scenario.port.half_open()
        else:
            await scenario.port.unplug()
            scenario.later(seconds, scenario.port.plug)

    @invariant()
    def nothing_has_gone_wrong(self):
        self.scenario.check()

    def teardown(self):
        with self.cleanup:
            if scenario := self.scenario:
                try:
                    if not scenario.failed:
                        self.run(scenario.settle())
                finally:
                    self.run(scenario.stop())
                self.tally.update(scenario.tally())
                if not scenario.failed:
                    scenario.check()


@pytest.mark.timeout(400 + SCENARIOS)
@pytest.mark.parametrize("models", LINES, ids="+".join)
def test_scenarios(models, tmp_path, socket_enabled):
    """Each line has its own share, as Hypothesis would favour some of them."""
    share = math.ceil(SCENARIOS / len(LINES))
    tally = Counter()
    run_state_machine_as_test(
        seed(f"{SEED} {models}")(lambda: Evening(models, tmp_path / "tty", tally)),
        settings=settings(
            max_examples=share, stateful_step_count=20, derandomize=False
        ),
    )
    print(dict(tally))  # noqa: T201
    assert tally["scenarios"] >= share
    assert tally["requests"] > tally["reported"]
