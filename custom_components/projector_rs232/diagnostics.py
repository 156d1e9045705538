"""What an owner needs to report how their projector differs from its manual."""

from collections.abc import Mapping
from functools import cache
import re
from statistics import median
from typing import Any

from homeassistant.components.diagnostics import REDACTED, async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_PASSWORD, CONF_USERNAME
from homeassistant.core import HomeAssistant

from .failures import shown_value
from .protocol import MODELS, Projector, Trace
from .runtime import ProjectorConfigEntry

_PRIVATE_DATA = (CONF_HOST, CONF_USERNAME, CONF_PASSWORD)
_PRIVATE_VALUES = ("serial_number", "mac_address")
# A shorter secret cannot be told from the protocol's own bytes.
_SHORTEST_SECRET = 4
# What could be a serial number or a MAC address, in a reply that came out of turn.
_IDENTIFIER = re.compile(rb"(?=[A-Za-z]*\d)[A-Za-z\d]{6,}")
_REDACTED = REDACTED.encode()


@cache
def _private_queries() -> frozenset[bytes]:
    """Return them for every model, since a raw command can ask what a table lacks."""
    return frozenset(
        model.commands[key].wire.codes.encode()
        for model in MODELS.values()
        for key in _PRIVATE_VALUES
        if key in model.commands
    )


def _redact_device(device: str) -> str:
    """Keep the kind of port. A URL has a host and keys, a by-id link a serial number."""
    scheme, is_url, _ = device.partition("://")
    if is_url:
        return f"{scheme}://{REDACTED}"
    return re.sub(r"(?<=/by-id/).*", REDACTED, device)


def _form_of(text: bytes) -> bytes:
    """Keep only where the letters and the digits are."""
    return re.sub(rb"\d", b"9", re.sub(rb"[A-Za-z]", b"A", text))


class _Recorder:
    """Puts one projector's frames into words, without what identifies it."""

    def __init__(self, projector: Projector, data: Mapping[str, Any], now: float):
        self._codec = projector.model.codec
        self._now = now
        secrets = [
            *(data.get(key) for key in _PRIVATE_DATA),
            *(projector.state.values.get(key) for key in _PRIVATE_VALUES),
        ]
        self._secrets = sorted(
            (s.encode() for s in secrets if s and len(s) >= _SHORTEST_SECRET),
            key=len,
            reverse=True,
        )

    def frame(self, frame: bytes) -> str:
        """Return a frame as text with escapes, or in hexadecimal if it is no text."""
        for secret in self._secrets:
            frame = frame.replace(secret, _REDACTED)
        if not self._codec.delimited:
            return frame.hex(" ").upper()
        return re.sub(
            rb"[^ -;=-~]", lambda byte: b"<%02X>" % ord(byte[0]), frame
        ).decode()

    def reply(self, request: bytes, reply: bytes, *, trusted: bool = True) -> str:
        """Return a reply, or just its form where it may identify the projector."""
        if any(query in request for query in _private_queries()):
            return f"{REDACTED} in the form {self.frame(_form_of(reply))}"
        if not trusted:
            reply = _IDENTIFIER.sub(lambda found: _form_of(found[0]), reply)
        return self.frame(reply)

    def exchange(self, trace: Trace) -> dict[str, Any]:
        """Return one exchange."""
        trusted = trace.outcome == "answered"
        return {
            "seconds_ago": round(self._now - trace.started, 2),
            "seconds": round(trace.seconds, 3),
            "request": self.frame(trace.request),
            "reply": trace.reply
            and self.reply(trace.request, trace.reply, trusted=trusted),
            "outcome": trace.outcome,
        }


def _timing(projector: Projector) -> dict[str, Any]:
    codec = projector.model.codec
    seconds = [t.seconds for t in projector.endpoint.history if t.outcome == "answered"]
    return {
        "gap": codec.gap,
        "timeout": codec.timeout,
        # An exchange includes its wait for the gap.
        "recent_answers": {
            name: round(measure(seconds), 3) if seconds else None
            for name, measure in (("least", min), ("median", median), ("most", max))
        },
    }


def _state(projector: Projector) -> dict[str, Any]:
    state = projector.state
    remembered = state.dump()
    return {
        "available": projector.available,
        # Only the key: the details name the host.
        "outage": projector.outage and projector.outage.key,
        "phase": projector.phase,
        "heading_on": projector.is_on,
        "faults": projector.faults,
        "held": {key: shown_value(value) for key, value in projector.held.items()},
        "values": async_redact_data(state.values, _PRIVATE_VALUES),
        "limits": {key: kind.describe() for key, kind in state.limits.items()},
        "unlisted_options": remembered["seen"],
        "learnt": remembered["learnt"],
    }


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: ProjectorConfigEntry
) -> dict[str, Any]:
    """Return the diagnostics. Nothing is sent to the projector for them."""
    data = async_redact_data(entry.data, _PRIVATE_DATA)
    if CONF_DEVICE in data:
        data[CONF_DEVICE] = _redact_device(data[CONF_DEVICE])
    report: dict[str, Any] = {
        "entry": {
            "data": data,
            "options": dict(entry.options),
            "state": entry.state.value,
            "error": entry.error_reason_translation_key,
        }
    }
    if entry.state is not ConfigEntryState.LOADED:
        return report
    projector = entry.runtime_data.projector
    endpoint = projector.endpoint
    recorder = _Recorder(projector, entry.data, hass.loop.time())
    return report | {
        "state": _state(projector),
        "line": {
            "projectors": len(projector.line.endpoints),
            "reserved": projector.line.is_reserved,
            "timing": _timing(projector),
            "outcomes": dict(endpoint.log.outcomes),
        },
        "exchanges": [recorder.exchange(trace) for trace in endpoint.history],
        "failures": [
            recorder.exchange(trace) for trace in endpoint.log.failures.values()
        ],
        "last_answers": {
            recorder.frame(query): recorder.reply(query, answer)
            for query, answer in endpoint.last_answers.items()
        },
    }
