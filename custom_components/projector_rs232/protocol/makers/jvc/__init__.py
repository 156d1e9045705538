"""JVC's DLA-G20 and DLA-M4000."""

import re

from ...table import Command, Model
from .codec import FAULTS, JvcCodec
from .lens import JvcLens
from .status import SYNC_QUERY, JvcPower
from .table import AUDIO, COMMON, lens_steps


def _model(key: str, name: str, lens: JvcLens, *own: Command) -> Model:
    return Model(
        key=key,
        name=name,
        series="dla_g20",
        codec=JvcCodec(),
        power=JvcPower(),
        sync_query=SYNC_QUERY,
        table=(*COMMON, *own, *lens_steps(lens)),
        baudrates=(9600, 19200, 38400),
        default_id="1",
        has_id=True,
        cable="crossed",
        names_itself=re.compile(name),
        lens=lens,
        announced_faults=(*FAULTS.values(), "Emergency mode"),
        lamp_warnings=frozenset({"lamp_replacement_near", "lamp_life_exceeded"}),
    )


MODELS: tuple[Model, ...] = (
    _model("dla_g20", "DLA-G20", JvcLens("zoom", "focus"), *AUDIO),
    _model("dla_m4000", "DLA-M4000", JvcLens("zoom", "focus", "vertical")),
)
