"""What the cards show of a projector's present state."""

from collections.abc import Iterable
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)

from ..errors import translate
from ..failures import shown_value
from ..protocol import INPUT, Projector, ProjectorError
from ..runtime import Runtime

type Json = dict[str, Any]


def _hours_key(projector: Projector) -> str:
    return projector.model.light_hours or "lamp_hours"


def summary_keys(runtime: Runtime) -> tuple[str, ...]:
    """Return the values that a row of the overview rests on."""
    hours = _hours_key(runtime.projector)
    return INPUT, "av_mute", "freeze", "signal_present", "problem", hours


def reason(error: ProjectorError | None, subject: str) -> Json | None:
    """Return an error in the form in which a card puts it into its user's language."""
    if error is None:
        return None
    translated = translate(error, subject)
    return {
        "translation_key": translated.translation_key,
        "translation_placeholders": translated.translation_placeholders,
    }


def summary(entity_id: str, runtime: Runtime) -> Json:
    """Return a row of the overview."""
    hass, projector = runtime.hass, runtime.projector
    player = hass.states.get(entity_id)
    return {
        "name": player.name if player else runtime.name,
        "area": _area_name(hass, entity_id),
        "reachable": projector.available,
        "phase": projector.phase,
        "is_on": projector.is_on,
        "picture": player.attributes.get("picture_state") if player else None,
        "source": runtime.sources.current,
        "hours": projector.state.values.get(_hours_key(projector)),
        "faults": _faults(projector),
    }


def status(entity_id: str, runtime: Runtime) -> Json:
    """Return all but the table and its values."""
    projector, backup = runtime.projector, runtime.backup_progress
    model, check = projector.model, runtime.check
    return summary(entity_id, runtime) | {
        "model": model.name,
        "outage": reason(projector.outage, runtime.name),
        "phase_since": projector.phase_since,
        "held": {key: shown_value(value) for key, value in projector.held.items()},
        "latches_faults": bool(model.announced_faults),
        "shares_port": projector.line.is_shared,
        "lens": _lens(projector),
        "job": backup.job and {"name": backup.job, "percent": backup.percent},
        "check": {"name": "check", "percent": check.percent} if check.running else None,
    }


def readings(runtime: Runtime, keys: Iterable[str]) -> Json:
    """Return each key's value, or why it has none."""
    projector = runtime.projector
    values = projector.state.values
    return {
        key: {"value": values[key]}
        if key in values
        else {"reason": reason(projector.why_unknown(key), runtime.name)}
        for key in keys
    }


def _faults(projector: Projector) -> list[Json] | None:
    if (faults := projector.faults) is None:
        return None
    return [{"key": key, "name": projector.model.fault_name(key)} for key in faults]


def _lens(projector: Projector) -> Json | None:
    lens = projector.lens
    return {"axes": lens.axes, "has_speeds": lens.has_speeds} if lens else None


def _area_name(hass: HomeAssistant, entity_id: str) -> str | None:
    entity = er.async_get(hass).async_get(entity_id)
    area_id = entity.area_id if entity else None
    if entity and entity.device_id and not area_id:
        device = dr.async_get(hass).async_get(entity.device_id)
        area_id = device.area_id if device else None
    area = ar.async_get(hass).async_get_area(area_id) if area_id else None
    return area.name if area else None
