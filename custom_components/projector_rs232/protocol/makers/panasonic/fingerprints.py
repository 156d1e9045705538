"""What tells the Panasonics apart that cannot name themselves."""

from ...table import WHEN_ON, Fingerprint, Phase
from .wires import query

_REFUSED = "ER401"
_ANY = "[ -~]+"
_TEMPERATURE = query("QTM:0", _ANY)


def f300(*, wide: bool, network: bool) -> tuple[Fingerprint, ...]:
    """Return an F300's. Standby refuses QSF, and probably QFI and QMA too."""
    mac_address = query("QMA", _ANY)
    return (
        Fingerprint(_TEMPERATURE),
        Fingerprint(query("QVX:RTMI0", _ANY)),
        Fingerprint(query("QFI:0", _ANY), phases=WHEN_ON),
        Fingerprint(mac_address, phases=WHEN_ON)
        if network
        else Fingerprint(mac_address, _REFUSED),
        Fingerprint(query("QSF", _ANY), None if wide else _REFUSED, WHEN_ON),
    )


def home_cinema(*, off_timer: bool) -> tuple[Fingerprint, ...]:
    """Return a home cinema model's. Only the oldest has no off timer to ask for."""
    return (
        Fingerprint(query("QIN", _ANY), "echo", frozenset(Phase) - WHEN_ON),
        Fingerprint(query("QOT", _ANY), phases=WHEN_ON)
        if off_timer
        else Fingerprint(query("Q$L", _ANY), _REFUSED, WHEN_ON),
    )
