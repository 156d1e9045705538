"""The CPU and memory of 100 projectors, in a Home Assistant that does nothing else."""

import asyncio
from time import monotonic
from typing import override

from . import table
from .figures import growth, per_minute
from .home import Home
from .measure import Measure

_MOST = 100
# Seconds of watching for each count. Small costs take longer to tell from noise.
_WINDOWS = {1: 45, 10: 45, _MOST: 30}
# Seconds for the first reading to end and the registries to be saved.
_SETTLE = 20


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
        loop, memory, enabled = {}, {}, 0
        for count, window in _WINDOWS.items():
            if count == _MOST:
                await self._may_load_machine.wait()
            await home.enable_entries(self._subjects[enabled:count])
            enabled = count
            await asyncio.sleep(_SETTLE)
            start, used, in_loop = monotonic(), home.cpu_seconds(), home.loop_seconds()
            await asyncio.sleep(window)
            end = monotonic()
            cpu = (home.cpu_seconds() - used) / (end - start)
            # The recorder's housekeeping would drown the cost of a few projectors.
            loop[count] = (home.loop_seconds() - in_loop) / (end - start)
            memory[count] = home.megabytes() - empty
            # Projectors that are not polled would cost nothing.
            least = min(per_minute(s.log, start, end) for s in self._subjects[:count])
        return [
            table.CPU.judge(cpu, f"each asked {least:.0f} times a minute or more"),
            table.MEMORY.judge(memory[_MOST] / _MOST, f"{empty:.0f} MB without any"),
            table.CPU_GROWTH.judge(
                growth(loop), ", ".join(f"{loop[n]:.2%} with {n}" for n in loop)
            ),
            table.MEMORY_GROWTH.judge(
                growth(memory), f"{memory[1]:.0f} MB for 1, {memory[10]:.0f} MB for 10"
            ),
        ]
