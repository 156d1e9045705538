"""Writes the command reference: one page per series, from the command tables."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby

from custom_components.projector_rs232.entity_specs import specs_of
from custom_components.projector_rs232.protocol import (
    EVERY_TABLE,
    MENU_ICONS,
    Command,
    Faults,
    Key,
    Kind,
    Model,
    Phase,
    Range,
    Record,
    Showing,
    spell,
)

from .english import english

_GENERATED = "<!-- Written by scripts/generate from the command tables. -->"
_NEVER_GUESSED = (
    "All other settings",
    "Their ranges or encodings differ between series, and are never guessed. "
    "Use `send_command`, or add [a command of your own](../own-commands.md).",
)
_INDEX = """\
# Command reference

Every setting, reading and key, under the name that `get_setting` and `set_setting` take. None of it has been
tried on hardware. The [table of models](../../README.md#models) says which documents each page is built from.

{table}

| Column | Holds |
|---|---|
| Setting | The name in actions, which is also the entity's key. A field's entity has the key `setting_field` |
| Entity | The platform. **Bold** ones are enabled on a new device. `action` has no entity, and `remote` is a key for `remote.send_command` |
| Values | As the projector's menu shows them. A compound value lists its fields |
| Wire | The codes that are sent to the projector. For Hitachi, the two type bytes |
| Models | Those of the series that have it in this form |
| Notes | Limits, and under **Unconfirmed** what the manual leaves open and what is assumed |
"""


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"

    return "\n".join([line(head), "|" + "---|" * len(head), *map(line, rows)])


def _entity(command: Command) -> str:
    if command.showing is Showing.REMOTE and not command.danger:
        return "remote, button" if specs_of(command) else "remote"
    specs = specs_of(command)
    platforms = dict.fromkeys(spec.platform.value for spec in specs)
    text = ", ".join(platforms) or "action"
    if isinstance(command.kind, Faults):
        text = "binary_sensor"
    return f"**{text}**" if command.showing is Showing.DEFAULT else text


def _values(command: Command) -> str:
    kind = command.kind
    if command.wire.asks_limits and isinstance(kind, Range):
        return "the range that the projector tells"
    if isinstance(kind, Record):
        return "<br>".join(f"`{n}`: {_valid(k)}" for n, k in kind.fields.items())
    return _valid(kind)


def _valid(kind: Kind) -> str:
    return spell(kind.describe(), english()["common"].__getitem__)


def _danger(key: str) -> str:
    return key and english()["common"][f"danger_{key}"]


def _notes(command: Command) -> str:
    phases = command.writes or command.reads
    notes = {
        "Cannot be read.": not command.reads and not isinstance(command.kind, Key),
        "Only in standby.": Phase.ON not in phases,
        "Also in standby.": {Phase.ON, Phase.STANDBY} <= phases,
        "Not over the LAN.": command.serial_only,
        f"Needs `confirm`: it {_danger(command.danger)}.": command.danger,
        f"Over the LAN it needs `confirm`: it {_danger(command.danger_on_lan)}.": command.danger_on_lan,
        "Set by an action only.": command.stays_sensor,
        command.note: command.note,
        f"**Unconfirmed:** {command.unconfirmed}": command.unconfirmed,
    }
    return " ".join(note for note, applies in notes.items() if applies)


def _short_name(variant: Model) -> str:
    return variant.name.partition(",")[0]


def _who(some: list[Model], models: list[Model]) -> str:
    """Name some of a series' models. Generations that follow each other make a span."""
    if len(some) == len(models):
        return "all"
    if not (variants := models[0].variants):
        return ", ".join(model.name for model in some)
    spans = []
    for is_meant, neighbours in groupby(variants, key=some.__contains__):
        if is_meant:
            first, *others = map(_short_name, neighbours)
            spans.append(f"{first} to {others[-1]}" if others else first)
    return ", ".join([*spans, *(["any other"] if models[0] in some else [])])


def _generations(model: Model) -> list[str]:
    rows = [(_short_name(variant), variant.name) for variant in model.variants]
    return [
        "## Generations",
        "The integration asks the projector for its name, and picks its row here. In "
        'the column *Models* below, a span such as "A to C" includes the rows between.',
        _table(
            ("Called here", "Stands for"),
            [*rows, ("any other", "A projector that is not in this list")],
        ),
    ]


def _lenses(models: list[Model]) -> list[str]:
    """Return a sentence for each kind of lens that these models have."""
    kinds: dict[str, list[Model]] = defaultdict(list)
    for model in models:
        if lens := model.lens:
            kinds[f"{', '.join(lens.axes)} (`{lens.codes}`)"].append(model)
    return [
        f"`move_lens` has the axes {axes}. Models: {_who(on, models)}."
        for axes, on in kinds.items()
    ]


def _rows(models: list[Model], menu: str) -> list[tuple[str, ...]]:
    """Return one row for each form that a setting has among these models."""
    forms: dict[str, dict[tuple[str, ...], list[Model]]] = defaultdict(dict)
    for model in models:
        families = set()
        for command in model.table:
            if command.menu != menu or command.family in families:
                continue
            codes = f"`{command.wire.codes}`"
            if command.family:
                families.add(command.family)
                codes += " for the first"
            form = (_entity(command), _values(command), codes, _notes(command))
            name = command.family or command.key
            forms[name].setdefault(form, []).append(model)
    return [
        (
            f"`{name}`",
            *form[:3],
            _who(on, models),
            form[3],
        )
        for name, variants in forms.items()
        for form, on in variants.items()
    ]


def _title(models: list[Model]) -> str:
    listed = models[:1] if models[0].variants else models
    return ", ".join(model.name for model in listed)


def _page(models: list[Model]) -> str:
    parts = [
        _GENERATED,
        f"# {_title(models)}",
        "The [index](README.md) explains the columns.",
        f"The media player, `power` and `power_state` use `{models[0].power.codes}`.",
    ]
    if models[0].learns:
        parts.append(
            "This is a [generic profile](../entities.md#generic-profiles). A projector "
            "gets only those of these settings that it answers while it is on."
        )
    parts += _lenses(models)
    if models[0].variants:
        parts += _generations(models[0])
    for menu in MENU_ICONS:
        if rows := _rows(models, menu):
            head = ("Setting", "Entity", "Values", "Wire", "Models", "Notes")
            parts += [f"## Menu `{menu}`", _table(head, rows)]
    left_out = dict.fromkeys(row for model in models for row in model.left_out)
    if models[0].learns:
        left_out[_NEVER_GUESSED] = None
    parts += [
        "## Left out",
        _table(("What", "Why"), left_out) if left_out else "Nothing in the manual.",
    ]
    return "\n\n".join(parts) + "\n"


def reference_pages() -> dict[str, str]:
    """Return each page by its file name."""
    by_series: dict[str, list[Model]] = defaultdict(list)
    for model in EVERY_TABLE:
        by_series[model.series].append(model)
    rows = []
    for series, models in by_series.items():
        commands = [command for model in models for command in model.table]
        rows.append(
            (
                f"[{_title(models)}]({series}.md)",
                str(len({command.key for command in commands})),
                str(len({command.key for command in commands if command.unconfirmed})),
            )
        )
    index = _INDEX.format(table=_table(("Models", "Commands", "Unconfirmed"), rows))
    pages = {f"{series}.md": _page(on) for series, on in by_series.items()}
    return {"README.md": f"{_GENERATED}\n\n{index}", **pages}
