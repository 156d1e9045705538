"""Carries out a plan on the lines that the entries use."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..connection import async_get_line, endpoint_for
from ..const import DOMAIN
from ..protocol import (
    ConflictError,
    Detection,
    Endpoint,
    Line,
    Priority,
    Projector,
    ProjectorError,
    detect,
)
from .neighbors import async_entries_on
from .plan import Plan


@dataclass(frozen=True, slots=True)
class _Search:
    plan: Plan
    lines: frozenset[Line]
    entry: ConfigEntry | None

    def clashes_with(self, other: _Search) -> bool:
        if self.entry and self.entry is other.entry:
            return True
        if self.lines.isdisjoint(other.lines):
            return False
        try:
            for ours in self.plan.tries:
                for theirs in other.plan.tries:
                    ours.endpoint.check_shares_with(theirs.endpoint)
        except ConflictError:
            return True
        return False


_SEARCHES: HassKey[dict[asyncio.Task[Detection], _Search]] = HassKey(
    f"{DOMAIN}_searches"
)


async def async_search(
    hass: HomeAssistant,
    plan: Plan,
    own_entry: ConfigEntry | None,
    progress: Callable[[float], None],
) -> Detection:
    """Find the projector, in place of any earlier search that is in the way.

    A page that is reloaded leaves its flow running, with no dialog to close.
    """
    searches = hass.data.setdefault(_SEARCHES, {})
    lines = [await async_get_line(hass, endpoint.port) for endpoint in plan.ports]
    search = _Search(plan, frozenset(lines), own_entry)
    earlier = [task for task, other in searches.items() if search.clashes_with(other)]

    async def take_over() -> Detection:
        for other in earlier:
            _stop(other)
        if earlier:
            await asyncio.wait(earlier)
        return await _async_detect(hass, plan, own_entry, progress)

    task = hass.async_create_background_task(take_over(), f"{DOMAIN} search")
    searches[task] = search
    task.add_done_callback(searches.pop)
    try:
        await asyncio.wait([task])
    finally:
        _stop(task)
    if task.cancelled():
        raise ProjectorError("taken_over")
    return task.result()


def _stop(task: asyncio.Task[Detection]) -> None:
    # A second cancellation would break off the closing of the port.
    if not task.cancelling():
        task.cancel()


async def _async_detect(
    hass: HomeAssistant,
    plan: Plan,
    own_entry: ConfigEntry | None,
    progress: Callable[[float], None],
) -> Detection:
    spare: Line | None = None

    async def line_for(endpoint: Endpoint) -> Line:
        if spare and endpoint.on_lan:
            return spare
        return await async_get_line(hass, endpoint.port)

    in_the_way = list(plan.displaced)
    for endpoint in plan.ports:
        if own_entry and await async_entries_on(hass, endpoint, [own_entry]):
            in_the_way.append(own_entry)
            break
    async with AsyncExitStack() as stack:
        # Every search takes the entries' locks in the same order.
        for entry in sorted(in_the_way, key=lambda entry: entry.entry_id):
            if not endpoint_for(entry.data).on_lan:
                await stack.enter_async_context(_unloaded(hass, entry))
                continue
            spare = Line()
            if entry.state is ConfigEntryState.LOADED:
                await stack.enter_async_context(_paused(entry.runtime_data.projector))
        return await detect(
            plan.tries, line_for, progress, guess_model=plan.model is None
        )


@asynccontextmanager
async def _paused(projector: Projector) -> AsyncIterator[None]:
    """Keep an entry off its LAN port. A reload would try a rejected password again."""
    lan = projector.model.lan
    assert lan
    until_free = max(projector.model.codec.gap, lan.keep_open + lan.pause)
    async with projector.line.turn(Priority.USER):
        await asyncio.sleep(until_free)
        try:
            yield
        finally:
            await asyncio.sleep(until_free)


@asynccontextmanager
async def _unloaded(hass: HomeAssistant, entry: ConfigEntry) -> AsyncIterator[None]:
    """Keep an entry off its serial port. A reload meanwhile has to wait."""
    is_unloaded, may_return = asyncio.Event(), asyncio.Event()

    async def step_aside() -> None:
        async with entry.setup_lock:
            was_loaded = entry.state is ConfigEntryState.LOADED
            if was_loaded:
                await entry.async_unload(hass)
            is_unloaded.set()
            await may_return.wait()
            if was_loaded and not entry.disabled_by:
                await entry.async_setup(hass)

    # In a task of its own, so that closing the dialog cannot cut an unload short.
    task = hass.async_create_background_task(step_aside(), f"{DOMAIN} stepping aside")
    try:
        await is_unloaded.wait()
        yield
    finally:
        may_return.set()
        await asyncio.wait([task])
