"""Several projectors, and calls that target them."""

import asyncio

from ..rig import DOMAIN


async def fleet(bench, *names, model="pt_rz470", phase="on"):
    """Add a projector for each name, each on a port of its own."""
    rigs = [await bench.add(model, title=name, phase=phase, settle=0) for name in names]
    await asyncio.sleep(20)
    return rigs


async def cut_off(*rigs):
    """Silence projectors, and wait until they are unavailable."""
    for rig in rigs:
        rig.projector.answers_only = {b"nothing"}
    for rig in rigs:
        await rig.reaches("media_player", "unavailable", within=120)


async def act(hass, action, targets=None, context=None, responds=True, **data):
    """Call an action on some rigs, or on an entity ID such as "all"."""
    if isinstance(targets, list):
        targets = [rig.entity_id() for rig in targets]
    return await hass.services.async_call(
        DOMAIN,
        action,
        {"entity_id": targets, **data} if targets else data,
        blocking=True,
        context=context,
        return_response=responds,
    )
