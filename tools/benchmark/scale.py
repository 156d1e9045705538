"""The CPU and memory of 100 projectors, in a Home Assistant that does nothing else."""

import asyncio
from typing import override

from . import table
from .figures import MeasureError, check_loop_share, growth, per_minute
from .home import Home
from .measure import Measure, first_reading, now

_MOST = 100
# Seconds of watching for each count. Small costs take longer to tell from noise.
_WINDOWS = {1: 45, 10: 45, _MOST: 30}
# Seconds for the first reading to end and the registries to be saved.
_SETTLE = 20
_LEAST_SHARE_OF_POLLS = 0.7


class Scale(Measure):
    """Entries are enabled in steps, so that one process gives every figure."""

    name = "scale"

    def __init__(self, home: Home, may_load_machine: asyncio.Event) -> None:
        self._home = home
        self._may_load_machine = may_load_machine
        self._subjects = [home.add_serial("on") for _ in range(_MOST)]

    @override
    async def take(self) -> list[table.Row]:
        home = self._home
        empty = home.megabytes()
        loop, memory, least, enabled = {}, {}, {}, 0
        for count, window in _WINDOWS.items():
            if count == _MOST:
                await self._may_load_machine.wait()
            await home.enable_entries(self._subjects[enabled:count])
            enabled = count
            await asyncio.sleep(_SETTLE)
            start, used, in_loop = now(), home.cpu_seconds(), home.loop_seconds()
            await asyncio.sleep(window)
            end = now()
            cpu = (home.cpu_seconds() - used) / (end - start)
            # The recorder's housekeeping would drown the cost of a few projectors.
            loop[count] = (home.loop_seconds() - in_loop) / (end - start)
            memory[count] = home.megabytes() - empty
            rates = [per_minute(s.log, start, end) for s in self._subjects[:count]]
            least[count] = min(rates)
        # Projectors that are not polled would cost nothing.
        if least[_MOST] < _LEAST_SHARE_OF_POLLS * least[1]:
            raise MeasureError("the projectors were polled less as their number grew")
        check_loop_share(loop[_MOST], cpu)
        return [
            table.CPU.judge(
                cpu, f"each asked {least[_MOST]:.0f} times a minute or more"
            ),
            table.MEMORY.judge(memory[_MOST] / _MOST, f"{empty:.0f} MB without any"),
            table.CPU_GROWTH.judge(
                growth(loop), ", ".join(f"{loop[n]:.2%} with {n}" for n in loop)
            ),
            table.MEMORY_GROWTH.judge(
                growth(memory), f"{memory[1]:.0f} MB for 1, {memory[10]:.0f} MB for 10"
            ),
        ]


class GenericMemory(Measure):
    """The memory of 100 generic profiles that have learnt all that a model has."""

    name = "generic"

    def __init__(self, home: Home, model: str) -> None:
        self._home = home
        self._model = model
        self._subjects = [home.add_serial("on", model) for _ in range(_MOST)]

    @override
    async def take(self) -> list[table.Row]:
        home = self._home
        async with home.started(enabled=False):
            empty = home.megabytes()
            await home.enable_entries(self._subjects)
            await first_reading(self._subjects[-1].log, _SETTLE)
            memory = home.megabytes() - empty
            counts = await home.entity_counts()
        entities, *others = {counts[subject.entry_id] for subject in self._subjects}
        if others:
            raise MeasureError("some projectors had learnt less than others")
        target = table.generic_memory(self._model)
        return [target.judge(memory / _MOST, f"{entities} entities each")]
