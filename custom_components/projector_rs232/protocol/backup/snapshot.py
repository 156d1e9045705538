"""The format of a snapshot, and the checks that one passes before anything is sent."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import InvalidRequestError, Phrase, quoted, suggestions
from ..table import (
    INPUT,
    MAX_TYPED_LENGTH,
    Choice,
    Command,
    Kind,
    Model,
    Phase,
    Range,
    Record,
    Value,
    loose,
    slug,
)

VERSION = 1
PICTURE_MODE = "picture_mode"
MODEL_NAME = "model_name"

_FIELDS = ("version", "model", MODEL_NAME, INPUT, PICTURE_MODE, "settings", "unread")
# What a stored backup and an action's response add. A restore has no use for it.
_REMARKS = ("name", "projector", "created", "summary", "replaced")
# Wider than any range that a projector can report.
_ANY_NUMBER = 2**16


def belongs_in_snapshot(command: Command) -> bool:
    """Return whether a command is a lasting setting, and none of the link's."""
    return (
        command.is_setting
        and Phase.ON in command.reads
        and not (command.momentary or command.danger or command.menu == "link")
    )


def normalise(model: Model, command: Command, value: object) -> Value:
    """Return a value as this model could have told it, or raise."""
    kind: Kind = command.kind
    if command.wire.asks_limits or (isinstance(kind, Range) and kind.assumed):
        step = min(kind.step, 1) if isinstance(kind, Range) else 1
        kind = Range(-_ANY_NUMBER, _ANY_NUMBER, step)
    if value is None and isinstance(kind, Record):
        return None
    try:
        return kind.parse(value)
    except InvalidRequestError:
        # A generic profile cannot list all that its projectors have.
        if model.learns and isinstance(kind, Choice) and _is_name(value):
            return value
        raise


@dataclass(frozen=True)
class Snapshot:
    """A projector's settings, as they were on one input."""

    model: Model
    input: str | None
    picture_mode: str | None
    # None stands for an empty memory or schedule slot.
    settings: dict[str, Value]
    # Why each of the other settings is missing, as the key of an error.
    unread: dict[str, str]
    # What the projector calls itself, where that chooses among a model's variants.
    model_name: str | None = None

    def as_dict(self) -> dict[str, Any]:
        """Return the form that users keep."""
        return {
            "version": VERSION,
            "model": self.model.key,
            **({MODEL_NAME: self.model_name} if self.model_name else {}),
            INPUT: self.input,
            PICTURE_MODE: self.picture_mode,
            "settings": self.settings,
            "unread": self.unread,
        }


def parse_snapshot(
    data: object, target: Model, models: Mapping[str, Model]
) -> Snapshot:
    """Return the snapshot that a user has kept, if it is whole and fits the target."""
    if not isinstance(data, Mapping):
        raise _damaged("not_a_mapping")
    # The version comes first, since a newer one may have fields that are unknown here.
    _check_version(next((data[k] for k in data if loose(k) == "version"), None))
    known = {loose(name): name for name in (*_FIELDS, *_REMARKS)}
    fields = _by_key(data, known, "unknown_field", _FIELDS)
    model_name = str(fields.get(MODEL_NAME) or "").strip().upper() or None
    model = _parse_model(fields.get("model"), model_name, target, models)
    settings = _parse_settings(model, fields.get("settings"))
    return Snapshot(
        model,
        _parse_input(model, fields.get(INPUT)),
        settings.get(PICTURE_MODE) or _parse_mode(model, fields.get(PICTURE_MODE)),
        settings,
        _parse_unread(fields.get("unread") or {}),
        model_name,
    )


def _damaged(problem: str, **details: object) -> InvalidRequestError:
    return InvalidRequestError(
        "snapshot_damaged", problem=Phrase(f"damage_{problem}", **details)
    )


def _is_name(value: object) -> bool:
    return isinstance(value, str) and len(value) <= MAX_TYPED_LENGTH


def _by_key(
    typed: Mapping[Any, object],
    keys: Mapping[str, str],
    if_unknown: str,
    valid: Iterable[str],
) -> dict[str, object]:
    """Return a mapping under its proper keys. None may be unknown or come twice."""
    found: dict[str, object] = {}
    for name, value in typed.items():
        if (key := keys.get(slug(name)) or keys.get(loose(name))) is None:
            raise _damaged(
                if_unknown, name=quoted(name), valid=suggestions(slug(name), valid)
            )
        if key in found:
            raise _damaged("repeated", name=quoted(key))
        found[key] = value
    return found


def _check_version(typed: object) -> None:
    version = str(typed).strip().removesuffix(".0").lstrip("0")
    if not (version.isascii() and version.isdigit()):
        raise _damaged("no_version")
    if version != str(VERSION):
        raise InvalidRequestError(
            "snapshot_newer", version=quoted(version), known=VERSION
        )


def _parse_model(
    key: object, model_name: str | None, target: Model, models: Mapping[str, Model]
) -> Model:
    if (model := models.get(slug(key))) is None:
        raise _damaged("unknown_model", name=quoted(key))
    if model_name:
        model = model.variant_for(model_name)
    elif model.key == target.key:
        # A preset that names no variant is meant for the projector at hand.
        model = target
    if model.key != target.key and model.series != target.series:
        raise InvalidRequestError(
            "snapshot_foreign", other=model.name, model=target.name
        )
    return model


def _parse_input(model: Model, value: object) -> str | None:
    if value is None:
        return None
    try:
        return str(model.commands[INPUT].kind.parse(value))
    except InvalidRequestError:
        if not _is_name(value):
            raise _damaged("input", name=quoted(value)) from None
        # Any model can be found on an input that its table lacks.
        return str(value).strip() or None


def _parse_mode(model: Model, value: object) -> str | None:
    if value is None:
        return None
    return str(_parse_settings(model, {PICTURE_MODE: value})[PICTURE_MODE])


def _parse_unread(unread: object) -> dict[str, str]:
    if not isinstance(unread, Mapping):
        raise _damaged("unread")
    return {slug(name): slug(reason) for name, reason in unread.items()}


def _parse_settings(model: Model, settings: object) -> dict[str, Value]:
    if not (settings and isinstance(settings, Mapping)):
        raise _damaged("no_settings")
    commands = {c.key: c for c in model.table if belongs_in_snapshot(c)}
    keys = {
        **{loose(command.label): key for key, command in commands.items()},
        **{loose(key): key for key in commands},
        **{key: key for key in commands},
    }
    return {
        key: _parse_value(model, commands[key], value)
        for key, value in _by_key(settings, keys, "unknown_setting", commands).items()
    }


def _parse_value(model: Model, command: Command, value: object) -> Value:
    key, kind = command.key, command.kind
    try:
        parsed = normalise(model, command, value)
    except InvalidRequestError:
        raise _damaged(
            "value", name=key, value=quoted(value), valid=kind.describe()
        ) from None
    if parsed and isinstance(kind, Record) and parsed.keys() != kind.fields.keys():
        raise _damaged("fields", name=key, valid=", ".join(kind.fields))
    return parsed
