"""What an owner needs to report how their projector differs from its manual."""

from collections.abc import Mapping
import re
from typing import Any

from homeassistant.components.diagnostics import REDACTED, async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from .const import CONF_SOURCE_NAMES
from .failures import shown_value
from .hardware_check.exchanges import Exchanges
from .hardware_check.report import LOGIN, redactor_for
from .hardware_check.runner import ReportStore
from .protocol import Projector, Redactor, Value
from .runtime import ProjectorConfigEntry
from .texts import ENGLISH, in_words

# An entity's ID is made from the name that its user gave it.
_PRIVATE_OPTIONS = ("mains_switch",)


def _redact_device(device: str) -> str:
    """Keep the kind of port. A URL has a host and keys, a by-id link a serial number."""
    scheme, is_url, _ = device.partition("://")
    if is_url:
        return f"{scheme}://{REDACTED}"
    return re.sub(r"(?<=/by-id/).*", REDACTED, device)


def _entry(entry: ProjectorConfigEntry) -> dict[str, Any]:
    data = async_redact_data(entry.data, LOGIN)
    if CONF_DEVICE in data:
        data[CONF_DEVICE] = _redact_device(data[CONF_DEVICE])
    options = async_redact_data(entry.options, _PRIVATE_OPTIONS)
    if CONF_SOURCE_NAMES in options:
        options[CONF_SOURCE_NAMES] = dict.fromkeys(options[CONF_SOURCE_NAMES], REDACTED)
    return {
        "data": data,
        "options": options,
        "state": entry.state.value,
        "error": entry.error_reason_translation_key,
    }


def _state(projector: Projector, redactor: Redactor) -> dict[str, Any]:
    state = projector.state
    remembered = state.dump()
    # A user's own commands bear the user's words, in their keys and their options.
    own = state.commands.keys() - projector.model.commands.keys()

    def shown(values: Mapping[str, Value]) -> dict[str, Value]:
        return {
            key: redactor.value(key, shown_value(value))
            for key, value in values.items()
            if key not in own
        }

    return {
        "available": projector.available,
        # Only the key: the details name the host.
        "outage": projector.outage and projector.outage.key,
        "phase": projector.phase,
        "heading_on": projector.is_on,
        "faults": projector.faults,
        "held": shown(projector.held),
        "values": shown(state.values),
        "limits": {
            key: in_words(kind.describe(), ENGLISH)
            for key, kind in state.limits.items()
        },
        "unlisted_options": shown(remembered["seen"]),
        "learnt": [key for key in remembered["learnt"] if key not in own],
    }


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: ProjectorConfigEntry
) -> dict[str, Any]:
    """Return the diagnostics. Nothing is sent to the projector for them."""
    checks: dict[str, Any] = {}
    if reports := await ReportStore(hass, entry).async_reports():
        checks = {"hardware_check": reports[0], "earlier_hardware_checks": reports[1:]}
    if entry.state is not ConfigEntryState.LOADED:
        return {"entry": _entry(entry), **checks}
    projector = entry.runtime_data.projector
    redactor = redactor_for(projector, entry.data, projector.state.values)
    exchanges = Exchanges(projector.endpoint, redactor, hass.loop.time())
    return {
        "entry": _entry(entry),
        "state": _state(projector, redactor),
        "line": {
            "projectors": len(projector.line.endpoints),
            "reserved": projector.line.is_reserved,
            "timing": exchanges.timing(),
            "outcomes": dict(projector.endpoint.log.outcomes),
        },
        **exchanges.sections(),
        **checks,
    }
