"""Carries out a plan on the lines that the entries use."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant

from ..connection import async_get_line
from ..protocol import Detection, Endpoint, Line, Priority, detect
from ..runtime import ProjectorConfigEntry
from .neighbors import async_entries_on
from .plan import Plan

type _LineFor = Callable[[Endpoint], Awaitable[Line]]


async def async_search(
    hass: HomeAssistant,
    plan: Plan,
    own_entry: ProjectorConfigEntry | None,
    progress: Callable[[float], None],
) -> Detection:
    """Find the projector. An entry that is being changed steps aside meanwhile."""
    async with _lines(hass, plan, own_entry) as line_for:
        return await detect(
            plan.tries, line_for, progress, guess_model=plan.model is None
        )


@asynccontextmanager
async def _lines(
    hass: HomeAssistant, plan: Plan, entry: ProjectorConfigEntry | None
) -> AsyncIterator[_LineFor]:
    async def shared(endpoint: Endpoint) -> Line:
        return await async_get_line(hass, endpoint.port)

    if entry is None or not await _is_in_the_way(hass, plan, entry):
        yield shared
    elif entry.runtime_data.projector.endpoint.on_lan:
        # A reload would try a rejected password again, and bring a lock-out nearer.
        projector = entry.runtime_data.projector
        spare = Line()

        async def borrowed(endpoint: Endpoint) -> Line:
            return spare if endpoint.on_lan else await shared(endpoint)

        async with projector.line.turn(Priority.USER):
            try:
                yield borrowed
            finally:
                await asyncio.sleep(projector.model.codec.gap)
    else:
        await hass.config_entries.async_unload(entry.entry_id)
        try:
            yield shared
        finally:
            if entry.state is ConfigEntryState.NOT_LOADED and _exists(hass, entry):
                await hass.config_entries.async_setup(entry.entry_id)


def _exists(hass: HomeAssistant, entry: ProjectorConfigEntry) -> bool:
    return hass.config_entries.async_get_entry(entry.entry_id) is not None


async def _is_in_the_way(
    hass: HomeAssistant, plan: Plan, entry: ProjectorConfigEntry
) -> bool:
    for endpoint in {
        guess.endpoint.port: guess.endpoint for guess in plan.tries
    }.values():
        if await async_entries_on(hass, endpoint, [entry]):
            async with entry.setup_lock:
                return entry.state is ConfigEntryState.LOADED
    return False
