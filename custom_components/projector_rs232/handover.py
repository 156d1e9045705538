"""Keeps a projector's power request and phase from an unload until the next set-up."""

from collections.abc import Callable
from datetime import datetime

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .protocol import Handover

_KEPT: HassKey[dict[str, tuple[Handover, CALLBACK_TYPE]]] = HassKey(
    f"{DOMAIN}_handovers"
)
# Seconds. It outlasts the search that reconfiguring makes.
_KEPT_FOR = 120


@callback
def async_keep_handover(
    hass: HomeAssistant,
    entry: ConfigEntry,
    handover: Handover,
    lost: Callable[[], None],
) -> None:
    """Keep it for a while, and call back if the entry is not set up again by then."""

    @callback
    def expire(_: datetime) -> None:
        async_claim_handover(hass, entry)
        lost()

    cancel = async_call_later(hass, _KEPT_FOR, HassJob(expire, cancel_on_shutdown=True))
    hass.data.setdefault(_KEPT, {})[entry.entry_id] = handover, cancel


@callback
def async_claim_handover(hass: HomeAssistant, entry: ConfigEntry) -> Handover | None:
    """Return what was kept for an entry, and keep it no longer."""
    if kept := hass.data.get(_KEPT, {}).pop(entry.entry_id, None):
        handover, cancel = kept
        cancel()
        return handover
    return None
