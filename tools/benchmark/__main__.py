"""Measure the integration in a real Home Assistant, and print a table of its targets.

The exit status is 1 if a target is missed, and 2 if the benchmark could not run.
"""

import argparse
import asyncio
from collections.abc import Callable, Collection
from contextlib import AsyncExitStack, suppress
import os
from pathlib import Path
import platform
import re
import signal
import sys
from tempfile import TemporaryDirectory
from time import monotonic

from homeassistant.const import __version__ as home_assistant_version

from tools.client import InstanceError

from . import table
from .against_peer import InputChange, PowerChange, Requests
from .chains import ChainRounds, Cue
from .figures import MeasureError, blocking_calls, request_times
from .fleet import PROFILES, Fleet
from .home import Home
from .line_use import CommandWait, SlotsUsed
from .long_jobs import Backup, HardwareCheck
from .measure import Measure
from .other_models import OtherModels
from .peer import Peer, install
from .scale import GenericMemory, Scale
from .virtual import VirtualHome

_VIRTUAL = (ChainRounds, Cue, Backup, HardwareCheck, OtherModels)
NAMES = (
    *("wait", "power", "input", "requests", "slots", "scale", "generic"),
    *(kind.name for kind in _VIRTUAL),
)
# Seconds for the first reading, and for the reload that enabling entities brings.
_SETTLE = 35
_RELOADS = 4
_STARTED = monotonic()


def _say(text: str) -> None:
    print(f"==> {monotonic() - _STARTED:3.0f} s: {text}", file=sys.stderr, flush=True)


async def _take(measure: Measure) -> list[table.Row]:
    try:
        rows = await measure.take()
    except MeasureError as error:
        rows = [table.not_taken(measure.name, str(error))]
    _say(f"Done: {measure.name}")
    return rows


async def _run(names: Collection[str], speed: str, folder: Path) -> list[table.Row]:
    """Take the measures in three stages, so that none loads the machine for another."""
    home, crowd, peer = Home(folder / "a", speed), Home(folder / "b", speed), Peer()
    rows = await _on_real_clock(names, home, crowd, peer)
    learners = {
        model: Home(folder / model, speed) for model in PROFILES if "generic" in names
    }
    measures = [GenericMemory(each, model) for model, each in learners.items()]
    for taken in await asyncio.gather(*map(_take, measures)):
        rows += taken
    virtual = VirtualHome(folder / "virtual", speed)
    rows += await _on_virtual_clock(names, virtual)
    homes = [each for each in (home, crowd, *learners.values()) if each.subjects]
    return [*rows, *_blocking_calls(homes), _breaches([*homes, virtual])]


async def _on_real_clock(
    names: Collection[str], home: Home, crowd: Home, peer: Peer
) -> list[table.Row]:
    timing_done = asyncio.Event()
    makers: dict[str, Callable[[], Measure]] = {
        "wait": lambda: CommandWait(home),
        "power": lambda: PowerChange(home, peer),
        "input": lambda: InputChange(home, peer),
        "requests": lambda: Requests(home, peer),
        "slots": lambda: SlotsUsed(home),
        "scale": lambda: Scale(crowd, timing_done),
    }
    measures = {name: makers[name]() for name in makers if name in names}
    if not measures:
        return []
    if peer.ports:
        await asyncio.to_thread(install)
    tasks: dict[str, asyncio.Task[list[table.Row]]] = {}
    async with AsyncExitStack() as stack:
        _say("Starting Home Assistant")
        if home.subjects:
            await stack.enter_async_context(home.started(enabled=True))
            await home.follow_states()
        if peer.ports:
            await stack.enter_async_context(peer.running())
        for measure in measures.values():
            await measure.prepare()
        settled = asyncio.create_task(asyncio.sleep(_SETTLE if home.subjects else 0))

        def begin(name: str) -> None:
            tasks[name] = asyncio.create_task(_take(measures[name]))
            stack.callback(tasks[name].cancel)

        if crowd.subjects:
            await stack.enter_async_context(crowd.started(enabled=False))
            begin("scale")
        await settled
        _say(f"Measuring {', '.join(measures)}")
        # These begin with a reload of 200 entities, which would upset the others.
        for name in measures.keys() & {"wait", "slots"}:
            begin(name)
        await asyncio.sleep(_RELOADS)
        for name in measures.keys() - tasks.keys():
            begin(name)
        # Setting up 90 projectors takes a core, which would upset the finer timings.
        for name in tasks.keys() & {"wait", "power", "input", "slots"}:
            await tasks[name]
        timing_done.set()
        return [row for name in measures for row in await tasks[name]]


async def _on_virtual_clock(
    names: Collection[str], home: VirtualHome
) -> list[table.Row]:
    rows = []
    if kinds := [kind for kind in _VIRTUAL if kind.name in names]:
        async with home.started():
            for kind in kinds:
                rows += await _take(kind(home))
    return rows


def _blocking_calls(homes: list[Home]) -> list[table.Row]:
    """Return no row if only the virtual clock has run, where nothing is detected."""
    blocked = 0
    for home in homes:
        log = home.log.read_text(errors="replace")
        try:
            found = blocking_calls(log)
        except MeasureError as error:
            return [table.not_taken(table.BLOCKING_CALLS.measure, str(error))]
        if found:
            _say(f"Home Assistant's log:\n{log}")
        blocked += found
    row = table.BLOCKING_CALLS.judge(blocked, "by Home Assistant's own detection")
    return [row] if homes else []


def _breaches(fleets: list[Fleet]) -> table.Row:
    lines = [line for fleet in fleets for line in fleet.lines]
    breaches = [breach for line in lines for breach in line.breaches]
    for breach in breaches[:10]:
        _say(f"Breach: {breach}")
    if not (requests := sum(len(request_times(line.log)) for line in lines)):
        return table.not_taken(table.BREACHES.measure, "nothing was asked")
    return table.BREACHES.judge(len(breaches), f"in {requests} requests")


async def _run_until_signal(names: Collection[str], speed: str) -> list[table.Row]:
    with TemporaryDirectory(prefix="projector-benchmark-") as folder:
        run = asyncio.create_task(_run(names, speed, Path(folder)))
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            # A second signal would cut the clean-up short.
            asyncio.get_running_loop().add_signal_handler(
                number, lambda: run.cancelling() or run.cancel()
            )
        try:
            return await run
        except asyncio.CancelledError:
            raise MeasureError("Stopped.") from None


def _processor() -> str:
    with suppress(OSError):
        if found := re.search("model name.*: (.*)", Path("/proc/cpuinfo").read_text()):
            return found[1]
    return platform.machine()


def _word(text: str) -> str:
    return text.strip().lower()


def main() -> int:
    """Take the measures, and return the exit status."""
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument(
        "--only",
        nargs="+",
        type=_word,
        choices=NAMES,
        default=NAMES,
        metavar="MEASURE",
        help=f"take only these, of: {', '.join(NAMES)}",
    )
    parser.add_argument(
        "--speed",
        type=_word,
        choices=("quick", "normal", "quiet"),
        default="normal",
        help="the polling speed; the targets are for normal",
    )
    args = parser.parse_args()
    load = os.getloadavg()[0]
    try:
        rows = asyncio.run(_run_until_signal(args.only, args.speed))
    except (MeasureError, InstanceError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    print(
        f"{table.markdown(rows)}\n\n"
        f"Taken in {monotonic() - _STARTED:.0f} s at {args.speed} speed on "
        f"{os.cpu_count()} cores of {_processor()}, with a load of {load:.1f} before. "
        f"{platform.system()}, Python {platform.python_version()}, "
        f"Home Assistant {home_assistant_version}."
    )
    return table.exit_status(rows)


if __name__ == "__main__":
    sys.exit(main())
