"""Derives the entities' names, option labels and icons from the command tables."""

from collections import defaultdict
from functools import cache
from itertools import chain
from typing import Any

from custom_components.projector_rs232.entity_specs import EntitySpec, specs_of
from custom_components.projector_rs232.protocol import (
    EVERY_TABLE,
    MODELS,
    Choice,
    Command,
    Phase,
    Picture,
    Reading,
    Record,
    Several,
    Unit,
)

type Section = dict[str, dict[str, dict[str, Any]]]

_PICTURE_STATE = {
    "name": "Picture state",
    "state": {p.value: p.value.replace("_", " ").capitalize() for p in Picture},
}

# The keys of the "common" section that `table_texts` writes start with these.
TABLE_PREFIXES = ("fault_", "field_", "option_")

# The entities that no table declares: platform, key, texts, icon.
_OWN: tuple[tuple[str, str, dict[str, Any], str | None], ...] = (
    (
        "sensor",
        "power_state",
        {
            "name": "Power state",
            "state": {phase.value: phase.value.capitalize() for phase in Phase}
            | {"warming": "Warming up", "cooling": "Cooling down"},
        },
        "mdi:power",
    ),
    ("sensor", "picture_state", _PICTURE_STATE, "mdi:projector-screen"),
    (
        "media_player",
        "media_player",
        {"state_attributes": {"picture_state": _PICTURE_STATE}},
        None,
    ),
    (
        "sensor",
        "held_requests",
        {
            "name": "Held requests",
            "state_attributes": {"requests": {"name": "Requests"}},
        },
        "mdi:timer-sand",
    ),
    (
        "sensor",
        "backup_progress",
        {
            "name": "Backup progress",
            "state_attributes": {
                "job": {
                    "name": "Job",
                    "state": {
                        "none": "None",
                        "backup": "Backup",
                        "restore": "Restore",
                        "dry_run": "Dry run",
                    },
                }
            },
        },
        "mdi:backup-restore",
    ),
    (
        "binary_sensor",
        "problem",
        {
            "name": "Problem",
            "state_attributes": {
                "faults": {"name": "Faults"},
                "raw": {"name": "Raw report"},
            },
        },
        None,
    ),
    (
        "event",
        "fault",
        {
            "name": "Fault",
            "state_attributes": {
                "event_type": {"state": {"fault": "Fault"}},
                "fault": {"name": "Fault"},
            },
        },
        "mdi:alert",
    ),
    ("button", "acknowledge_faults", {"name": "Acknowledge faults"}, "mdi:check-all"),
    ("remote", "remote", {"name": "Power and remote control"}, None),
    ("button", "check_hardware", {"name": "Check hardware"}, "mdi:stethoscope"),
)


def _agree(known: dict[str, Any], name: str, text: str, where: str) -> None:
    if known.setdefault(name, text) != text:
        raise ValueError(f"{where} is both {known[name]!r} and {text!r}")


@cache
def entity_sections() -> tuple[Section, Section]:
    """Return the "entity" sections of the English texts and of the icons."""
    texts: Section = defaultdict(dict)
    icons: Section = defaultdict(dict)
    for platform, key, text, icon in _OWN:
        texts[platform][key] = text
        if icon:
            icons[platform][key] = {"default": icon}
    for model in EVERY_TABLE:
        for spec in chain.from_iterable(map(specs_of, model.table)):
            platform, kind = spec.platform.value, spec.kind
            text = texts[platform].setdefault(spec.key, {})
            _agree(text, "name", spec.name, spec.key)
            if isinstance(kind, Choice):
                for option, label in kind.every_label.items():
                    _agree(text.setdefault("state", {}), option, label, spec.key)
            has_own_icon = isinstance(kind, Reading) and (
                kind.timestamp or kind.unit not in (None, Unit.PERCENT)
            )
            if spec.command.icon or not has_own_icon:
                icons[platform].setdefault(spec.key, {"default": spec.icon})
    return texts, icons


def table_texts(entities: Section) -> dict[str, str]:
    """Return the names that no entity's texts hold, for the "common" section."""
    texts: dict[str, str] = {}
    for model in EVERY_TABLE:
        texts |= {f"fault_{key}": name for key, name in model.fault_names.items()}
        for spec in chain.from_iterable(map(_controls, model.table)):
            if spec.field:
                texts[f"field_{spec.field}"] = spec.field.replace("_", " ").capitalize()
            kind = spec.kind.choice if isinstance(spec.kind, Several) else spec.kind
            labels = kind.every_label if isinstance(kind, Choice) else {}
            known = entities.get(spec.platform, {}).get(spec.key, {}).get("state", {})
            # Not by setting, since a JVC's many channels all have the same options.
            for option in labels.keys() - known.keys():
                _agree(texts, f"option_{option}", labels[option], option)
    return texts


def _controls(command: Command) -> list[EntitySpec]:
    """Return what the card shows of a command, whether or not it has entities."""
    fields = command.kind.fields if isinstance(command.kind, Record) else {}
    specs = [EntitySpec(command, kind, field) for field, kind in fields.items()]
    return specs or [EntitySpec(command, command.kind)]


def model_labels() -> dict[str, str]:
    """Return the names in the list of models that are words, and so are translated."""
    generic = {key: model.name for key, model in MODELS.items() if model.learns}
    return {"auto": "Detect automatically"} | generic


def source_name_fields() -> dict[str, dict[str, str]]:
    """Return the texts of the options form's field for each input."""
    labels: dict[str, str] = {}
    for model in EVERY_TABLE:
        inputs = model.commands["input"].kind
        assert isinstance(inputs, Choice)
        labels |= inputs.labels
    return {
        "data": labels,
        "data_description": {
            option: f"Leave it blank to keep the name {label}."
            for option, label in labels.items()
        },
    }
