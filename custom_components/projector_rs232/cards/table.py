"""A projector's command table, described so that a card can build its controls."""

from typing import Any

from ..entity_specs import EntitySpec
from ..protocol import (
    INPUT,
    MENU_ICONS,
    Choice,
    Command,
    Faults,
    Key,
    Kind,
    Range,
    Reading,
    Record,
    Several,
    Text,
    TimeOfDay,
    Toggle,
)
from ..runtime import Runtime
from .names import Names

type Json = dict[str, Any]


class TableView:
    """Describes what one user may see of a table. It is redone only after a change."""

    def __init__(self, names: Names, *, is_admin: bool) -> None:
        self._names = names
        self._is_admin = is_admin
        self._made_from: object = None
        self._described: Json = {}

    def describe(self, runtime: Runtime) -> Json:
        """Return the settings that the projector has, and their menus."""
        state = runtime.projector.state
        kinds = {
            command: state.kind(command)
            for command in state.commands.values()
            if state.offers(command) and (command.reads or self._may_write(command))
        }
        made_from = (runtime.sources, runtime.sources.names, kinds)
        if made_from != self._made_from:
            self._made_from = made_from
            self._described = {
                "settings": [self._setting(runtime, *each) for each in kinds.items()],
                "menus": [
                    {"key": key, "name": self._names.menu(key), "icon": MENU_ICONS[key]}
                    for key in dict.fromkeys(command.menu for command in kinds)
                ],
            }
        return self._described

    def _may_write(self, command: Command) -> bool:
        return self._is_admin or not command.danger

    def _setting(self, runtime: Runtime, command: Command, kind: Kind) -> Json:
        spec = EntitySpec(command, kind)
        described = self._kind(spec)
        if command.key == INPUT:
            described["options"] = _sources(runtime)
        return {
            "key": command.key,
            "name": self._names.of(spec),
            "menu": command.menu,
            "icon": command.icon,
            "kind": described,
            "reads": sorted(command.reads),
            "writes": sorted(command.writes) if self._may_write(command) else [],
            "can_be_held": command.can_be_held,
            "danger": command.danger,
        }

    def _kind(self, spec: EntitySpec) -> Json:
        match kind := spec.kind:
            case Toggle():
                return {"type": "toggle"}
            case Key():
                return {"type": "key"}
            case Choice():
                return {"type": "choice", "options": self._options(spec, kind)}
            case Several(choice):
                return {"type": "several", "options": self._options(spec, choice)}
            case Range():
                ends = {"min": kind.minimum, "max": kind.maximum, "step": kind.step}
                return {"type": "range", "unit": kind.unit, **ends}
            case Text():
                return {"type": "text", "min": kind.min_length, "max": kind.max_length}
            case TimeOfDay():
                return {"type": "time", "can_be_off": kind.can_be_off}
            case Record():
                return {"type": "record", "fields": self._fields(spec.command, kind)}
            case Faults():
                return {"type": "faults"}
            case Reading(timestamp=True):
                return {"type": "timestamp"}
            case _:
                unit = kind.unit if isinstance(kind, Reading) else None
                return {"type": "reading", "unit": unit}

    def _fields(self, command: Command, record: Record) -> list[Json]:
        specs = (EntitySpec(command, kind, key) for key, kind in record.fields.items())
        return [
            {"key": spec.field, "name": self._names.of(spec), "kind": self._kind(spec)}
            for spec in specs
        ]

    def _options(self, spec: EntitySpec, choice: Choice) -> list[Json]:
        return [
            {"value": option, "name": self._names.option(spec, option, label)}
            for option, label in choice.labels.items()
        ]


def _sources(runtime: Runtime) -> list[Json]:
    """Return the inputs as the media player lists them."""
    sources = runtime.sources
    return [{"value": sources.option_for(name), "name": name} for name in sources.names]
