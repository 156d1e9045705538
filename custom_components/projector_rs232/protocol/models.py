"""Every model, by its key."""

from . import hitachi, jvc, panasonic
from .model import Model

MODELS: dict[str, Model] = {
    model.key: model
    for model in sorted(
        (*panasonic.MODELS, *jvc.MODELS, *hitachi.MODELS),
        key=lambda model: model.learns,
    )
}
