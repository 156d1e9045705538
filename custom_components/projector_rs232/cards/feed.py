"""A subscription that follows projectors, also across their reloads."""

import asyncio
from collections.abc import Callable, Collection
from functools import partial
from typing import Any

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers.area_registry import EVENT_AREA_REGISTRY_UPDATED
from homeassistant.helpers.device_registry import EVENT_DEVICE_REGISTRY_UPDATED
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_registry import EVENT_ENTITY_REGISTRY_UPDATED
from homeassistant.util.event_type import EventType

from ..runtime import Runtime, async_runtimes

type Json = dict[str, Any]
type View = Callable[[str, Runtime], Json]

_REGISTRY_EVENTS: tuple[EventType[Any], ...] = (
    EVENT_AREA_REGISTRY_UPDATED,
    EVENT_DEVICE_REGISTRY_UPDATED,
    EVENT_ENTITY_REGISTRY_UPDATED,
)


class Feed:
    """Sends a view of each projector that its user may read, and then what changes.

    An event maps each media player to its changed fields, or to None once it is gone.
    The given keys are polled for as long as the feed is open.
    """

    def __init__(
        self,
        connection: ActiveConnection,
        subscription: int,
        view: View,
        keys: Callable[[Runtime], Collection[str]] = lambda _: (),
        only: str | None = None,
    ) -> None:
        self._hass = connection.hass
        self._connection = connection
        self._subscription = subscription
        self._view = view
        self._keys = keys
        self._only = only
        self._followed: dict[str, tuple[Runtime, CALLBACK_TYPE]] = {}
        self._sent: dict[str, Json] = {}
        self._changed: set[str] = set()
        self._must_look_again = True
        self._flush: asyncio.Handle | None = None
        self._on_close: list[CALLBACK_TYPE] = []

    @callback
    def async_open(self, *on_close: CALLBACK_TYPE) -> None:
        """Confirm the subscription, and send the first event."""
        hass, look_again = self._hass, self._async_look_again
        self._on_close = [
            *on_close,
            async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, look_again),
            *(hass.bus.async_listen(event, look_again) for event in _REGISTRY_EVENTS),
        ]
        self._connection.subscriptions[self._subscription] = self._async_close
        self._connection.send_result(self._subscription)
        self._async_send(even_if_empty=True)

    @callback
    def _async_close(self) -> None:
        if self._flush:
            self._flush.cancel()
        for close in (*self._on_close, *(stop for _, stop in self._followed.values())):
            close()

    @callback
    def _async_look_again(self, *_: object) -> None:
        self._must_look_again = True
        self._async_send_soon()

    @callback
    def _async_projector_changed(self, entity_id: str) -> None:
        self._changed.add(entity_id)
        self._async_send_soon()

    @callback
    def _async_send_soon(self) -> None:
        # By then the entities have their new states, and a burst makes one event.
        if self._flush is None:
            self._flush = self._hass.loop.call_soon(self._async_send)

    @callback
    def _async_send(self, *, even_if_empty: bool = False) -> None:
        self._flush = None
        if self._must_look_again or not all(map(self._may_read, self._changed)):
            self._async_follow()
        changes = {
            entity_id: change
            for entity_id in sorted(self._changed)
            if (change := self._change_of(entity_id)) != {}
        }
        self._changed.clear()
        if changes or even_if_empty:
            self._connection.send_event(self._subscription, {"changes": changes})

    def _may_read(self, entity_id: str) -> bool:
        return self._connection.user.permissions.check_entity(entity_id, POLICY_READ)

    @callback
    def _async_follow(self) -> None:
        """Listen to the projectors that are loaded now, and to no others."""
        self._must_look_again = False
        wanted = {
            entity_id: runtime
            for entity_id, runtime in async_runtimes(self._hass).items()
            if self._only in (None, entity_id) and self._may_read(entity_id)
        }
        self._changed |= {*wanted, *self._followed}
        for entity_id, (runtime, stop) in list(self._followed.items()):
            if wanted.get(entity_id) is not runtime:
                stop()
                del self._followed[entity_id]
        for entity_id in wanted.keys() - self._followed.keys():
            runtime = wanted[entity_id]
            changed = partial(self._async_projector_changed, entity_id)
            stop = runtime.coordinator.async_add_listener(changed, self._keys(runtime))
            self._followed[entity_id] = runtime, stop

    def _change_of(self, entity_id: str) -> Json | None:
        before = self._sent.pop(entity_id, {})
        if entity_id not in self._followed:
            return None if before else {}
        now = self._view(entity_id, self._followed[entity_id][0])
        self._sent[entity_id] = now
        return {k: v for k, v in now.items() if k not in before or before[k] != v}
