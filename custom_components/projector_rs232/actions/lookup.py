"""Finds a setting by the name that a user has typed."""

from ..protocol import (
    INPUT,
    POWER,
    Command,
    InvalidRequestError,
    Projector,
    loose,
    quoted,
    slug,
    suggestions,
)
from ..texts import setting_name

# Other words for a setting. They count only where no setting has that name itself.
_SYNONYMS = {
    **dict.fromkeys(("shutter", "blank", "hide"), "av_mute"),
    "source": INPUT,
}


def find_setting(projector: Projector, name: str) -> Command:
    """Return the command with this key or name, however it is typed.

    The name may be the English one, or the one in Home Assistant's language.
    """
    commands, wanted = projector.state.commands, loose(name)
    # A model without one lamp names what counts its light source's hours.
    if wanted == loose("lamp_hours") and projector.model.light_hours in commands:
        return commands[projector.model.light_hours]
    if command := commands.get(slug(name)):
        return command
    for command in commands.values():
        if wanted in (loose(command.key), loose(command.label)):
            return command
    for command in commands.values():
        if wanted and wanted == loose(setting_name(command)):
            return command
    if command := commands.get(_SYNONYMS.get(wanted, "")):
        return command
    raise InvalidRequestError(
        "unknown_setting",
        name=quoted(name),
        model=projector.model.name,
        valid=suggestions(slug(name), [POWER, *commands]),
    )
