"""Finds out whether the address of all projectors reaches one, or a chain of them."""

import asyncio
from contextlib import suppress
from dataclasses import replace

from .errors import GarbledError, ProjectorError, RefusedError, SilenceError
from .fingerprints import scout_for
from .line import Channel, Endpoint, Line, Priority

# Seconds that a try waits for a projector that is awake.
QUICK = 1.5
_HIGHEST_ID = 64
# A chain's first ID is looked for up to here, and a further one over this many gaps.
_USUAL_IDS = 16
_MOST_GAPS = 3


class ChainError(ProjectorError):
    """Several projectors are on the port. These are the IDs that have answered."""

    def __init__(self, endpoint: Endpoint, ids: list[str]) -> None:
        super().__init__("several_projectors")
        self.endpoint = endpoint
        self.ids = ids


async def is_answered_twice(line: Line, endpoint: Endpoint) -> bool:
    """Return whether the last request brings more than one reply."""
    await asyncio.sleep(endpoint.model.codec.gap)
    return len(endpoint.model.codec.split(line.heard, None).frames) > 1


async def own_id(line: Line, endpoint: Endpoint, *, several: bool) -> str | None:
    """Return the address that reaches this projector alone, or raise ChainError.

    On a chain, often just one projector is set to answer to the address of all.
    """
    if not (several or await _answers_to(line, endpoint, 1)):
        # Nothing has to follow now, so a slow reply can have the manual's time.
        line.keep_quiet(endpoint.model.codec.timeout - QUICK)
        return endpoint.address
    if await _answers_to(line, endpoint, _HIGHEST_ID):
        # A projector whose own ID is "all" answers to any number.
        if several:
            raise ChainError(endpoint, [])
        return endpoint.address
    ids = await _sweep(line, endpoint, at_least=2 if several else 1)
    if several or len(ids) > 1:
        raise ChainError(endpoint, ids)
    return ids[0] if ids else endpoint.address


async def _sweep(line: Line, endpoint: Endpoint, *, at_least: int) -> list[str]:
    found: list[int] = []
    for number in range(1, _HIGHEST_ID):
        last = found[-1] + _MOST_GAPS if found else 0
        if number > max(last, _USUAL_IDS if len(found) < at_least else 0):
            break
        if await _answers_to(line, endpoint, number):
            found.append(number)
    return [str(number) for number in found]


async def _answers_to(line: Line, endpoint: Endpoint, number: int) -> bool:
    scout = scout_for(endpoint.model)
    query = replace(scout.sync_query, timeout=QUICK, urgent=True)
    # A line sends only for the endpoints that have joined it.
    everyone, endpoint.address = endpoint.address, scout.codec.parse_id(str(number))
    try:
        with suppress(RefusedError, GarbledError):
            await Channel(line, endpoint, Priority.USER).ask(query)
    except SilenceError:
        return False
    finally:
        endpoint.address = everyone
    return True
