"""Reads a snapshot in any form in which a user may hand it back."""

from collections.abc import Mapping

from homeassistant.core import HomeAssistant

from ..actions.structured import check_size, load
from ..protocol import MODELS, InvalidRequestError, Model, Snapshot, parse_snapshot

MAX_SNAPSHOT_LENGTH = 200_000


def read_pasted(pasted: object, target: Model) -> Snapshot:
    """Return the snapshot in a mapping, a text or an action's whole response."""
    try:
        check_size(pasted, MAX_SNAPSHOT_LENGTH)
        if isinstance(pasted, str):
            pasted = load(pasted)
            check_size(pasted, MAX_SNAPSHOT_LENGTH)
    except InvalidRequestError as error:
        problem = error.details["problem"]
        raise InvalidRequestError("snapshot_damaged", problem=problem) from None
    if isinstance(pasted, Mapping) and len(pasted) == 1:
        ((entity_id, inner),) = pasted.items()
        if str(entity_id).strip().casefold().startswith("media_player."):
            pasted = inner
    return parse_snapshot(pasted, target, MODELS)


async def async_read_pasted(
    hass: HomeAssistant, pasted: object, target: Model
) -> Snapshot:
    """Read it outside the event loop, since it can be long."""
    return await hass.async_add_executor_job(read_pasted, pasted, target)
