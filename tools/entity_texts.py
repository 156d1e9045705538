"""Derives the entities' names, option labels and icons from the command tables."""

from collections import defaultdict
from itertools import chain
from typing import Any

from custom_components.projector_rs232.entity_specs import specs_of
from custom_components.projector_rs232.protocol import (
    EVERY_TABLE,
    Choice,
    Phase,
    Picture,
    Reading,
    Unit,
)

type Section = dict[str, dict[str, dict[str, Any]]]

_PICTURE_STATE = {
    "name": "Picture state",
    "state": {p.value: p.value.replace("_", " ").capitalize() for p in Picture},
}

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
    (
        "sensor",
        "check_progress",
        {"name": "Hardware check progress"},
        "mdi:stethoscope",
    ),
)


def _agree(known: dict[str, Any], name: str, text: str, where: str) -> None:
    if known.setdefault(name, text) != text:
        raise ValueError(f"{where} is both {known[name]!r} and {text!r}")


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


def fault_texts() -> dict[str, str]:
    """Return the name of each fault, for the "common" section."""
    return {
        f"fault_{key}": name
        for model in EVERY_TABLE
        for key, name in model.fault_names.items()
    }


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
