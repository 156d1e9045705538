"""Tells a call that names an entity from one that only sweeps its device or area."""

from typing import Any

from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    SERVICE_TOGGLE,
    SERVICE_TURN_ON,
    Platform,
)
from homeassistant.core import (
    DOMAIN as HOMEASSISTANT,
    Context,
    Event,
    HomeAssistant,
    callback,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from lru import LRU

from .const import DOMAIN

_MOST_CALLS = 64


class TurnOnTargets:
    """Remembers how the latest turn-on of each context was aimed at each of our entities.

    An entity is not told how it was targeted. The usual way to keep it out of an area is
    to hide it or to give it a category, but then HomeKit, Alexa and Google lose it too.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._targets: LRU[str, dict[str, TargetSelection]] = LRU(_MOST_CALLS)
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._note, _is_turn_on)

    @callback
    def _note(self, event: Event) -> None:
        target = TargetSelection(event.data[ATTR_SERVICE_DATA])
        selected = async_extract_referenced_entity_ids(self._hass, target)
        registry = er.async_get(self._hass)
        # homeassistant.turn_on passes its call on, with every entity named beside the area.
        may_be_passed_on = event.data[ATTR_DOMAIN] == Platform.SWITCH and any(
            _groups(target)
        )
        for entity_id in selected.referenced | selected.indirectly_referenced:
            entity = registry.async_get(entity_id)
            if entity is None or entity.platform != DOMAIN:
                continue
            targets = self._targets.setdefault(event.context.id, {})
            earlier = targets.get(entity_id)
            if not (
                may_be_passed_on and earlier and _groups(earlier) == _groups(target)
            ):
                targets[entity_id] = target

    def only_sweeps(self, context: Context | None, entity: er.RegistryEntry) -> bool:
        """Return whether a context's turn-on reached an entity by its device or area."""
        targets = self._targets.get(context.id, {}) if context else {}
        target = targets.get(entity.entity_id)
        if target is None or target.label_ids & entity.labels:
            return False
        selected = async_extract_referenced_entity_ids(self._hass, target)
        return entity.entity_id in selected.indirectly_referenced - selected.referenced


@callback
@singleton(f"{DOMAIN}_turn_on_targets")
def async_turn_on_targets(hass: HomeAssistant) -> TurnOnTargets:
    """Return the one record, which starts at the first call."""
    return TurnOnTargets(hass)


@callback
def _is_turn_on(data: Any) -> bool:
    turns_on = data[ATTR_SERVICE] in (SERVICE_TURN_ON, SERVICE_TOGGLE)
    return turns_on and data[ATTR_DOMAIN] in (HOMEASSISTANT, Platform.SWITCH)


def _groups(target: TargetSelection) -> tuple[set[str], ...]:
    return target.device_ids, target.area_ids, target.floor_ids, target.label_ids
