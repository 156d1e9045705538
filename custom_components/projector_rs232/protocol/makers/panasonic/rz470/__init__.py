"""PT-RZ470, PT-RW430, PT-RZ370 and PT-RW330."""

from ....table import Model
from ..codec import PanasonicCodec
from ..common import MODEL_QUERY, named_like
from ..lan import NtControl
from ..power import ConfirmedPower
from . import basic, blending, color_matching, picture, schedule, setup, status
from .functions import function_buttons


def _model(name: str) -> Model:
    # The 400s are made for installations; an RW has a 16:10 panel.
    installation = name[2] == "4"
    wide = name.startswith("RW")
    return Model(
        key=f"pt_{name.lower()}",
        name=f"PT-{name}",
        series="pt_rz470",
        codec=PanasonicCodec(),
        power=ConfirmedPower(),
        sync_query=MODEL_QUERY,
        table=(
            *basic.BASIC,
            *basic.KEYS,
            *basic.AUDIO,
            *picture.PICTURE,
            *(picture.SCREEN if wide else ()),
            *picture.POSITION,
            *picture.ADVANCED,
            *(blending.EDGE_BLENDING + picture.THREE_D if installation else ()),
            *color_matching.COLOR_MATCHING,
            *setup.SIGNAL,
            *setup.MEMORY,
            *setup.DISPLAY,
            *setup.LIGHT,
            *(setup.BRIGHTNESS_CONTROL if installation else ()),
            *setup.SETUP,
            *function_buttons(installation=installation, wide=wide),
            *setup.cooling(portrait=installation),
            *schedule.SCHEDULE,
            *setup.LINK,
            *status.STATUS,
        ),
        baudrates=(9600, 19200, 38400),
        parities=("none", "even", "odd"),
        default_id="all",
        has_id=True,
        cable="straight",
        names_itself=named_like(f"{name}[A-Z]*$"),
        lan=NtControl(),
        light_hours="projector_hours",
        spare_inputs=("rgb_2", "computer_1", "computer_2"),
    )


MODELS = tuple(map(_model, ("RZ470", "RW430", "RZ370", "RW330")))
