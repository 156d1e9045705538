"""Turns a failure into the form's error: which step failed, and what to check."""

from dataclasses import dataclass, field

from ..protocol import BRIDGE_SCHEMES, ProjectorError
from ..texts import placeholders
from .evidence import transcript
from .forms import CONF_ADD_ANYWAY, CONF_DETECT, facts_of
from .plan import Plan

# These have a text for each way of calling, since what to check differs.
_UNANSWERED = {"no_reply", "garbled_reply", "refused"}
_SAID_OTHERWISE_ON_LAN = {"connection_refused", "host_unreachable", "port_lost"}
# A projector without mains, or a bridge on the same switched socket, gives these.
_AWAY = {"no_reply", "banner", *_SAID_OTHERWISE_ON_LAN}
_OF_MODEL = {
    *_UNANSWERED,
    "unreadable_reply",
    "other_protocol",
    "connection_refused",
    "port_lost",
}
_OF_ADVANCED = {
    *("invalid_id", "unknown_id", "has_no_id", "unsupported_settings"),
    *("conflict_needs_id", "conflict_settings", "several_projectors"),
}


@dataclass(frozen=True, slots=True)
class Problem:
    """What a form shows after a failure. By default, there has been none."""

    errors: dict[str, str] | None = None
    details: dict[str, str] = field(default_factory=dict)
    # What was sent and received.
    evidence: str = ""
    # The check boxes that offer a way on.
    offers: tuple[str, ...] = ()
    concerns_advanced: bool = False


def describe(error: ProjectorError, plan: Plan | None) -> Problem:
    """Describe a failure. There is no plan if the form itself was at fault."""
    key, details = error.key, placeholders(error.details)
    if plan:
        key = _text_key(key, plan)
        details = facts_of(plan.endpoint) | details
        if plan.endpoint.on_lan:
            tried = dict.fromkeys(guess.endpoint.port for guess in plan.tries)
            details["port"] = ", ".join(tried)
    offers = {
        CONF_DETECT: plan and plan.model and error.key in _OF_MODEL,
        CONF_ADD_ANYWAY: error.key in (*_AWAY, "telnet", "model_needed", "locked_out"),
    }
    return Problem(
        {"base": key},
        details,
        evidence=transcript(plan) if plan else "",
        offers=tuple(box for box, applies in offers.items() if applies),
        concerns_advanced=error.key in _OF_ADVANCED,
    )


def _text_key(key: str, plan: Plan) -> str:
    endpoint = plan.endpoint
    if endpoint.on_lan:
        return f"{key}_lan" if key in _UNANSWERED | _SAID_OTHERWISE_ON_LAN else key
    if key not in _UNANSWERED:
        return key
    if plan.model is None:
        return f"{key}_auto"
    if key != "refused" and endpoint.port.startswith(BRIDGE_SCHEMES):
        return f"{key}_bridge"
    return key
