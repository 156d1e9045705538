"""Answers why there is no picture, for the sensor and the media player."""

from .protocol import Phase, Picture, Projector, picture_commands, picture_while_on

PICTURE_STATE = "picture_state"


def picture_keys(projector: Projector) -> tuple[str, ...]:
    """Return the values to poll, also for a variant that the projector has yet to name."""
    model = projector.endpoint.model
    tables = (each.table for each in (model, *model.variants))
    return tuple(dict.fromkeys(c.key for t in tables for c in picture_commands(t)))


def picture_of(projector: Projector) -> Picture | None:
    """Return what the screen shows, or None while that is not known."""
    if projector.phase is Phase.ON:
        return picture_while_on(projector.state)
    return None if projector.is_on is None else Picture.OFF
