"""Every model, by its key."""

from ..table import Model
from . import hitachi, jvc, panasonic

MODELS: dict[str, Model] = {
    model.key: model
    for model in sorted(
        (*panasonic.MODELS, *jvc.MODELS, *hitachi.MODELS),
        key=lambda model: model.learns,
    )
}
