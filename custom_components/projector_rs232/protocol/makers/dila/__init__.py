"""JVC's D-ILA home cinema projectors, from the HD350 to the NZ900."""

from functools import partial

from ...table import Model
from . import hd350_to_x30, x35_to_x5500, z1_to_nz500
from .codec import DilaCodec
from .lan import DilaLan
from .shared import SHARED
from .status import POWER_QUERY, DilaPower, name_pattern

# fmt: off
_LEFT_OUT = (
    ("Gamma and panel alignment tables (`GR`, `GG`, `GB`, `PR`, `PB`, `PMDR`, `PMDG`, `PMDB`)", "They travel as binary blocks, so `send_command` refuses them too."),
    ("Network settings (`LS`, apart from `LSMA`)", "They can cut the link."),
    ("Keys that pick a power state, an input, a picture mode, an anamorphic mode or a lens memory", "The setting does the same."),
    ("The picture's numbers on other generations than the X5500's", "No source gives them. `send_command` can try them."),
    ("Which lens memories are saved (the query `INMS`)", "JVC's document gives two lengths for its reply."),
    ("The state of Hide, the cause of a fault, temperatures and the serial number", "No source has a query for them."),
    ("The LX series", "It speaks another protocol."),
)
# fmt: on

_dila = partial(
    Model,
    key="jvc_dila",
    series="jvc_dila",
    codec=DilaCodec(),
    power=DilaPower(),
    sync_query=POWER_QUERY,
    baudrates=(19200,),
    cable="crossed",
    lan=DilaLan(),
    # The power query tells that there is a fault, and nothing tells which.
    announced_faults=("Emergency mode",),
    left_out=_LEFT_OUT,
)

MODELS: tuple[Model, ...] = (
    _dila(
        name="D-ILA",
        table=SHARED.table(),
        names_itself=name_pattern(),
        variants=tuple(
            _dila(
                name=group.name,
                table=group.generation.table(),
                names_itself=name_pattern(*group.codes.split()),
                lens=group.lens,
            )
            for era in (hd350_to_x30, x35_to_x5500, z1_to_nz500)
            for group in era.GROUPS
        ),
    ),
)
