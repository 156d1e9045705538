"""Hitachi's CP-S210, and a profile for its successors."""

from functools import partial

from ...table import Fingerprint, Model
from . import cp_s210, generic
from .codec import HitachiCodec
from .lan import HitachiLan
from .status import LAMP_SPENT, POWER_QUERY, HitachiPower
from .wires import query

_hitachi = partial(
    Model,
    codec=HitachiCodec(),
    power=HitachiPower(),
    sync_query=POWER_QUERY,
    baudrates=(19200,),
    cable="crossed",
    lamp_warnings=frozenset({LAMP_SPENT}),
)

MODELS: tuple[Model, ...] = (
    _hitachi(
        key="cp_s210",
        name="CP-S210",
        series="cp_s210",
        table=cp_s210.TABLE,
        # It knows neither the later models' picture mode nor their AV mute.
        fingerprints=(
            Fingerprint(query(0x30BA), "15"),
            Fingerprint(query(0x20A0), "15"),
        ),
    ),
    _hitachi(
        key="hitachi_generic",
        name="Other Hitachi",
        series="hitachi_generic",
        table=generic.TABLE,
        lan=HitachiLan(),
        learns=True,
    ),
)
