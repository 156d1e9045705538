"""The format of a snapshot, and the checks that one passes before anything is sent."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import InvalidRequestError, quoted
from ..table import (
    INPUT,
    Choice,
    Command,
    Kind,
    Model,
    Phase,
    Range,
    Record,
    Value,
    slug,
)

VERSION = 1
PICTURE_MODE = "picture_mode"

# Wider than any range that a projector can report.
_ANY_NUMBER = Range(-(2**16), 2**16)


def belongs_in_snapshot(command: Command) -> bool:
    """Return whether a command is a lasting setting, and none of the link's."""
    return (
        command.is_setting
        and Phase.ON in command.reads
        and not (command.momentary or command.danger or command.menu == "link")
    )


def normalise(model: Model, command: Command, value: object) -> Value:
    """Return a value as this model could have told it, or raise."""
    kind: Kind = _ANY_NUMBER if command.wire.asks_limits else command.kind
    if value is None and isinstance(kind, Record):
        return None
    try:
        return kind.parse(value)
    except InvalidRequestError:
        # A generic profile cannot list all that its projectors have.
        if model.learns and isinstance(kind, Choice) and isinstance(value, str):
            return value
        raise


@dataclass(frozen=True)
class Snapshot:
    """A projector's settings, as they were on one input."""

    model: Model
    input: str | None
    # None stands for an empty memory or schedule slot.
    settings: dict[str, Value]
    # Why each of the other settings is missing, as the key of an error.
    unread: dict[str, str]

    def as_dict(self) -> dict[str, Any]:
        """Return the form that users keep."""
        return {
            "version": VERSION,
            "model": self.model.key,
            INPUT: self.input,
            PICTURE_MODE: self.settings.get(PICTURE_MODE),
            "settings": self.settings,
            "unread": self.unread,
        }


def parse_snapshot(
    data: object, target: Model, models: Mapping[str, Model]
) -> Snapshot:
    """Return the snapshot that a user has kept, if it is whole and fits the target."""
    if not isinstance(data, Mapping):
        raise damaged("it is not a mapping")
    version = str(data.get("version")).strip().removesuffix(".0")
    if not (version.isascii() and version.isdigit() and version.strip("0")):
        raise damaged("it has no valid version")
    if version != str(VERSION):
        raise InvalidRequestError(
            "snapshot_newer", version=quoted(version), known=VERSION
        )
    if (model := models.get(slug(data.get("model")))) is None:
        raise damaged(f"its model {quoted(data.get('model'))} is not known")
    if model.series != target.series:
        raise InvalidRequestError(
            "snapshot_foreign", other=model.name, model=target.name
        )
    settings, unread = data.get("settings"), data.get("unread") or {}
    if not (settings and isinstance(settings, Mapping)):
        raise damaged("it has no settings")
    if not isinstance(unread, Mapping):
        raise damaged("its list of unread settings is not a mapping")
    return Snapshot(
        model,
        _parse_input(model, data.get(INPUT)),
        dict(_parse_setting(model, name, value) for name, value in settings.items()),
        {slug(name): str(reason) for name, reason in unread.items()},
    )


def damaged(problem: str) -> InvalidRequestError:
    """Return the error for a snapshot that cannot be trusted."""
    return InvalidRequestError("snapshot_damaged", problem=problem)


def _parse_input(model: Model, value: object) -> str | None:
    if value is None:
        return None
    if not isinstance(value, str):
        raise damaged(f"its input {quoted(value)} is not a name")
    try:
        return str(model.commands[INPUT].kind.parse(value))
    except InvalidRequestError:
        # Any model can be found on an input that its table lacks.
        return value


def _parse_setting(model: Model, name: object, value: object) -> tuple[str, Value]:
    command = model.commands.get(slug(name))
    if command is None or not belongs_in_snapshot(command):
        raise damaged(f"{quoted(name)} is not a setting that a snapshot can hold")
    try:
        parsed = normalise(model, command, value)
    except InvalidRequestError:
        raise damaged(
            f"{command.key} is {quoted(value)}, but takes {command.kind.describe()}"
        ) from None
    kind = command.kind
    if parsed and isinstance(kind, Record) and parsed.keys() != kind.fields.keys():
        raise damaged(f"{command.key} needs the fields {', '.join(kind.fields)}")
    return command.key, parsed
