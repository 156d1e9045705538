"""PT-DZ12000 and PT-D12000, which differ in the size of their panels."""

from ....table import Model
from ..codec import PanasonicCodec
from ..common import MODEL_QUERY, SUB_MEMORIES, named_like
from ..lens import LENS_KEYS, SteppedLens
from ..power import ConfirmedPower
from . import picture, position, setup, status
from .panel import SXGA_PLUS, WUXGA

MODELS = tuple(
    Model(
        key=f"pt_{name.lower()}",
        name=f"PT-{name}",
        series="pt_dz12000",
        codec=PanasonicCodec(),
        power=ConfirmedPower(),
        sync_query=MODEL_QUERY,
        table=(
            *setup.BASIC,
            *setup.KEYS,
            *LENS_KEYS,
            *picture.PICTURE,
            *position.screen(panel),
            *position.POSITION,
            *position.GEOMETRY,
            *position.advanced(panel),
            *position.picture_in_picture(panel),
            *SUB_MEMORIES,
            *setup.SETUP,
            *status.STATUS,
        ),
        baudrates=(9600, 19200, 38400),
        parities=("none", "even", "odd"),
        default_id="all",
        has_id=True,
        cable="straight",
        names_itself=named_like(f"{name}[A-Z]*$"),
        light_hours="lamp_1_hours",
        lens=SteppedLens(),
        lamp_warnings=status.LAMP_WARNINGS,
    )
    for name, panel in (("DZ12000", WUXGA), ("D12000", SXGA_PLUS))
)
