"""What can happen in a scenario, and how a seed picks among it."""

import asyncio
from random import Random

from tests.rig import ONE_PER_MANUAL

from .scenario import Scenario
from .truth import POWER, choices

_SERIAL = ("pty", "bridge")
_ANY = (*_SERIAL, "lan")
# The models on one port, the ways to reach them, and the emulator's options.
LINES = [
    *(((m,), _ANY if m == "pt_rz470" else _SERIAL, {}) for m in ONE_PER_MANUAL),
    (("pt_f300",), _SERIAL, {"query_ends_mute": True}),
    (("pt_ae7000",), _SERIAL, {}),
    (("jvc_dila",), _ANY, {}),
    # The generic profiles
    (("pt_ae8000",), _SERIAL, {}),
    (("pt_current",), _ANY, {}),
    (("cp_later",), _ANY, {}),
    (("pt_rz470", "pt_dz12000"), _SERIAL, {}),
    (("dla_g20", "dla_g20"), _SERIAL, {}),
]
# Within an exchange, a gap, a time-out and a change of phase.
PAUSES = (0.001, 0.01, 0.03, 0.06, 0.2, 0.55, 0.6, 1.1, 2, 3.3, 5, 11, 25)
# Just within, and just after, each maker's time-out.
DELAYS = (0.5, 2.9, 3.2, 3.5, 4.2, 7, 9.9, 10.3, 13, 22)
# Noise holds pieces of replies, and a Hitachi's refusals and one-byte "done".
_PIECES = [b"@1 ", *(bytes([byte]) for byte in b"\xff\0\x02\x03\r&\x06\x15\x1c\x1d")]
_MOST_STEPS = 20
_STEPS = []


def step(weight=1, when=lambda scenario: True):
    """Declare a step. What it returns goes into the story."""

    def declare(act):
        _STEPS.append((act, weight, when))
        return act

    return declare


def _has_wire(scenario):
    return scenario.wire is not None


def _flip(dice):
    return dice.random() < 0.5


def _options(dice):
    return {
        "polling_speed": dice.choice(["normal", "normal", "quick", "quiet"]),
        "least_on_minutes": dice.choice([0] * 7 + [1]),
        "least_off_minutes": dice.choice([0] * 7 + [1]),
    }


# What a user of Home Assistant does


@step(3)
async def switch(scenario, seat, dice):
    scenario.call(seat, seat.set, POWER, _flip(dice), by_entity=_flip(dice))


@step(3)
async def set_some(scenario, seat, dice):
    by_entity = _flip(dice)
    if _flip(dice):
        scenario.call(seat, seat.set, POWER, True, by_entity=by_entity)
    # Home Assistant keeps no order among calls of one instant, so they differ in key.
    for key in dice.sample(list(seat.witness.settings), k=dice.randint(1, 3)):
        value = dice.choice(choices(seat.projector.model, key))
        scenario.call(seat, seat.set, key, value, by_entity=by_entity)


@step(2)
async def get_some(scenario, seat, dice):
    for key in dice.choices(list(seat.witness.settings), k=dice.randint(1, 4)):
        scenario.call(seat, seat.get, key)


@step()
async def press(scenario, seat, dice):
    scenario.call(seat, dice.choice([seat.press, seat.move_lens]))


@step(2, when=lambda scenario: len(scenario.seats) > 1)
async def broadcast(scenario, seat, dice):
    scenario.call(seat, seat.broadcast, dice.choice([POWER, "av_mute"]), _flip(dice))


@step()
async def cancel_the_last_call(scenario, seat, dice):
    return bool(scenario.calls) and scenario.calls[-1].cancel()


@step()
async def reload(scenario, seat, dice):
    options = _options(dice) if _flip(dice) else None
    scenario.tell(f"reloading, with the options {options}")
    await (seat.owner.save_options(options) if options else seat.owner.reload())


@step(when=lambda scenario: hasattr(scenario.seats[0].owner, "reconfigure"))
async def reconfigure(scenario, seat, dice):
    scenario.call(seat, seat.reconfigure, dice.choice([0.01, 0.6, 3, 60, 60]))


# What happens in the room


@step()
async def switch_by_remote(scenario, seat, dice):
    before = seat.projector.phase
    seat.projector.press_power(on := _flip(dice))
    if seat.projector.phase != before:
        seat.overtake(POWER if on else None)
    return seat.projector.phase


@step()
async def set_by_remote(scenario, seat, dice):
    key = dice.choice(["input", "av_mute"])
    if seat.projector.phase != "on" or key not in seat.witness.settings:
        return None
    value = dice.choice(choices(seat.projector.model, key))
    seat.overtake(key)
    seat.witness.change(key, value)
    return key, value


@step()
async def cut_mains(scenario, seat, dice):
    seat.cut_mains(
        by_plug=(by_plug := _flip(dice) and hasattr(seat.owner, "tell_mains"))
    )
    scenario.later(seconds := dice.choice(PAUSES) * 3, seat.restore_mains)
    return seconds, by_plug


@step(0.6)
async def lose_the_signal(scenario, seat, dice):
    seat.projector.signal = False
    seconds = dice.choice(PAUSES) * 3
    scenario.later(seconds, lambda: setattr(seat.projector, "signal", True))
    return seconds


@step(0.4)
async def spoil_the_lamp(scenario, seat, dice):
    scenario.lamp_may_fail = True
    seat.projector.fail_next_start()
    return True


@step(2)
async def bad_reply(scenario, seat, dice):
    """Let the projector spoil its next reply, in place of any that it has yet to."""
    projector = seat.projector
    projector.mishaps.clear()
    kind = dice.choice(["refusal", "refusal", "busy", "busy", "silence", "garbled"])
    if kind == "refusal":
        projector.refuse_next()
    elif kind == "busy":
        projector.busy_next()
    elif kind == "garbled" and projector.model.startswith("pt_"):
        # The same garbage twice in a row would pass for an option that the table lacks.
        projector.answer_next(b"", b"\x02HQ%c\x03" % next(scenario.letters))
    else:
        projector.answer_next(b"", b"")
    return kind


# What happens to the link


@step(when=_has_wire)
async def lose(scenario, seat, dice):
    getattr(
        scenario.wire, fault := dice.choice(["lose_next_reply", "lose_next_request"])
    )()
    return fault


@step(2, when=_has_wire)
async def delay(scenario, seat, dice):
    scenario.wire.delay_next(seconds := dice.choice(DELAYS))
    return seconds


@step(when=_has_wire)
async def duplicate(scenario, seat, dice):
    """Repeat a reply at once, or into the exchange that follows."""
    gap = seat.projector.gap
    scenario.wire.duplicate_next(after := dice.choice([0, gap, gap + 0.01, gap + 0.03]))
    return after


@step(when=_has_wire)
async def crackle(scenario, seat, dice):
    junk = b"".join(dice.choices(_PIECES, k=dice.randint(1, 3)))
    # It forges no whole value, which nothing could tell from the projector's own.
    scenario.wire.inject(junk := junk[:2] if junk[0] == 0x1D else junk)
    return junk


@step(when=_has_wire)
async def change_the_line(scenario, seat, dice):
    faults = {
        "dribble": _flip(dice),
        "duplicate_every": _flip(dice),
        "latency": dice.choice([0, 0.1, 0.9]),
        "noise": dice.choice([b"", b"", b"\xff\0", b"\x02@"]),
    }
    vars(scenario.wire).update(faults)
    return faults


@step()
async def unplug(scenario, seat, dice):
    how, seconds = dice.choice(["port", "cable", "half-open"]), dice.choice(PAUSES)
    if how == "cable" and scenario.wire:
        scenario.wire.cut = True
        scenario.later(seconds, lambda: setattr(scenario.wire, "cut", False))
    elif how == "half-open" and hasattr(scenario.port, "half_open"):
        scenario.port.half_open()
    else:
        how = "port"
        if seat.projector.preparing and not scenario.wire:
            # Nobody can wait for a reply on a connection that has ended.
            scenario.excused.add("before the last reply")
        await scenario.port.unplug()
        scenario.later(seconds, scenario.port.plug)
    return how, seconds


@step(0.5, when=lambda scenario: hasattr(scenario.port, "lock_out"))
async def lock_out(scenario, seat, dice):
    scenario.port.lock_out(seconds := dice.choice([1, 5, 30]))
    return seconds


@step(when=lambda scenario: hasattr(scenario.port, "delay_next_challenge"))
async def delay_on_the_lan(scenario, seat, dice):
    fault = dice.choice(["delay_next_challenge", "delay_next_last_byte"])
    getattr(scenario.port, fault)(seconds := dice.choice([0.2, 0.5, 2.9]))
    return fault, seconds


async def _take(act, scenario, dice):
    seat = dice.choice(scenario.seats)
    if (detail := await act(scenario, seat, dice)) is not None:
        scenario.tell(f"{scenario.seats.index(seat) + 1}: {act.__name__} {detail}")


async def _spoil_one_reply(scenario, dice):
    """All is well and stays so, apart from one reply. A minute later, nothing tells of it."""
    await asyncio.sleep(dice.uniform(0, 30))
    await scenario.settle()
    before = [seat.lasting() for seat in scenario.seats]
    for seat in scenario.seats:
        seat.is_calm = True
    await _take(bad_reply, scenario, dice)
    await asyncio.sleep(60)
    for seat, earlier in zip(scenario.seats, before, strict=True):
        now = seat.lasting()
        if traces := {
            k: (v, now.get(k)) for k, v in earlier.items() if now.get(k) != v
        }:
            scenario.complain(f"trace: {traces}")


async def play(seed, make_owner, path):
    """Play the scenario of a seed to its end, or to its first complaint, and return it."""
    dice = Random(seed)
    models, vias, emulated = LINES[seed % len(LINES)]
    # One in ten is a quiet evening, on which a single reply goes wrong.
    is_quiet = dice.random() < 0.1
    scenario = Scenario(
        models,
        dice.choice(vias),
        path,
        phase=dice.choice(
            ["on", "on", "on", "standby", "standby", "warming", "cooling"]
        ),
        warm_up=dice.choice([4, 4, 12, None]),
        cool_down=8,
        **emulated,
    )
    try:
        await scenario.start(make_owner, _options(dice))
        acts, weights = zip(*(s[:2] for s in _STEPS if s[2](scenario)), strict=True)
        for act in dice.choices(
            acts, weights, k=0 if is_quiet else dice.randint(3, _MOST_STEPS)
        ):
            await asyncio.sleep(dice.choice(PAUSES))
            if scenario.wrong:
                return scenario
            await _take(act, scenario, dice)
        await asyncio.sleep(dice.choice(PAUSES))
        await scenario.settle()
        if is_quiet and not scenario.wrong:
            await _spoil_one_reply(scenario, dice)
    finally:
        await scenario.stop()
    return scenario
