"""Checks the model of a projector that is on, since standby cannot tell them all."""

import asyncio
from contextlib import suppress

from .driver import Projector
from .errors import ProjectorError
from .fingerprints import Examination, lookalikes
from .line import Channel, Priority
from .table import Model, Phase, Request

# Seconds until a second look, which a passing refusal does not outlast.
_SECOND_LOOK = 20.0


def can_recheck(projector: Projector) -> bool:
    """Return whether it is on, shows a picture and is left alone. A query can end a blank."""
    return (
        projector.available
        and projector.phase is Phase.ON
        and not projector.has_requests
        and not projector.state.values.get("av_mute")
    )


class _InterruptedError(Exception):
    """The projector has left the state in which its replies tell the model."""


async def recheck_model(projector: Projector) -> Model | None:
    """Return the model that fits best, or None if that cannot be told for now."""
    with suppress(_InterruptedError, ProjectorError):
        model = await _look(projector)
        if model is projector.endpoint.model:
            return model
        await asyncio.sleep(_SECOND_LOOK)
        if await _look(projector) is model:
            return model
    return None


async def _look(projector: Projector) -> Model:
    endpoint = projector.endpoint
    channel = Channel(projector.line, endpoint, Priority.PROMPT)

    async def ask(query: Request) -> bytes:
        async with channel.exclusive():
            if not can_recheck(projector):
                raise _InterruptedError
            return await channel.ask(query)

    examination = Examination(endpoint, Phase.ON, ask)
    if await examination.matches(endpoint.model):
        return endpoint.model
    model = await examination.likeliest()
    if await projector.read_power() is not Phase.ON:
        raise _InterruptedError
    return endpoint.model if endpoint.model in lookalikes(model) else model
