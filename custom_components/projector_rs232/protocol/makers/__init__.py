"""Every model, by its key."""

from ..table import Model
from . import dila, hitachi, jvc, panasonic

MODELS: dict[str, Model] = {
    model.key: model
    for model in sorted(
        (*panasonic.MODELS, *jvc.MODELS, *dila.MODELS, *hitachi.MODELS),
        key=lambda model: model.learns,
    )
}
# The models and their variants, for whatever has to cover all that a table can hold.
EVERY_TABLE = tuple(each for m in MODELS.values() for each in (m, *m.variants))
