"""The CPU and memory of 100 projectors, in a Home Assistant that does nothing else."""

import asyncio
from time import monotonic
from typing import override

from . import table
from .figures import growth, per_minute
from .home import Home
from .measure import Measure

_STEPS = (1, 10, 100)
# Seconds for the first reading to end and the registries to be saved.
_SETTLE = 20
_WINDOW = 30


class Scale(Measure):
    """Entries are enabled in steps, so that one process gives every figure."""

    name = "scale"

    def __init__(self, home: Home, may_load_machine: asyncio.Event) -> None:
        self._home = home
        self._may_load_machine = may_load_machine
        self._subjects = [home.add_serial("on") for _ in range(_STEPS[-1])]

    @override
    async def take(self) -> list[table.Row]:
        home = self._home
        empty = home.megabytes()
        cpu, memory, enabled = {}, {}, 0
        for count in _STEPS:
            if count == _STEPS[-1]:
                await self._may_load_machine.wait()
            await home.enable_entries(self._subjects[enabled:count])
            enabled = count
            await asyncio.sleep(_SETTLE)
            start, used = monotonic(), home.cpu_seconds()
            await asyncio.sleep(_WINDOW)
            end = monotonic()
            cpu[count] = (home.cpu_seconds() - used) / (end - start)
            memory[count] = home.megabytes() - empty
            # Projectors that are not polled would cost nothing.
            least = min(per_minute(s.log, start, end) for s in self._subjects[:count])
        return [
            table.CPU.judge(cpu[100], f"each asked {least:.0f} times a minute or more"),
            table.MEMORY.judge(memory[100] / 100, f"{empty:.0f} MB without any"),
            table.CPU_GROWTH.judge(
                growth(cpu), f"{cpu[1]:.1%} with 1, {cpu[10]:.1%} with 10"
            ),
            table.MEMORY_GROWTH.judge(
                growth(memory), f"{memory[1]:.0f} MB for 1, {memory[10]:.0f} MB for 10"
            ),
        ]
