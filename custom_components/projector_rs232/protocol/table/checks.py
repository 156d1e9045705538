"""Stops a wrong table as it is imported, before a user can meet the mistake."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from .commands import INPUT, Command
from .kinds import Choice
from .menus import MENU_ICONS


def check_table(
    model: str,
    table: Sequence[Command],
    *,
    named: Collection[str] = (),
    inputs: Collection[str] = (),
) -> None:
    """Raise a ValueError that names each mistake, also in the model's keys and inputs."""
    if mistakes := list(_mistakes(table, named, inputs)):
        raise ValueError(f"The table of the {model} is wrong: {'; '.join(mistakes)}")


def _mistakes(
    table: Sequence[Command], named: Collection[str], inputs: Collection[str]
) -> Iterator[str]:
    keys = Counter(command.key for command in table)
    if INPUT not in keys:
        yield f"it has no {INPUT}"
    yield from (f"{key} is declared twice" for key, n in keys.items() if n > 1)
    yield from (
        f"it names {key}, which is not there" for key in named if key not in keys
    )
    for command in table:
        if command.key == INPUT and isinstance(command.kind, Choice):
            unknown = (i for i in inputs if i not in command.kind.every_label)
            yield from (f"it has no input {option}" for option in unknown)
        if command.menu not in MENU_ICONS:
            yield f"{command.key} is in no known menu"
        for target in (*command.affects, *command.needs):
            if not _exists(target, keys):
                yield f"{command.key} names {target}, which is not there"


def _exists(target: str, keys: Collection[str]) -> bool:
    if target.startswith("menu:"):
        # Lines that several models share name menus that not all of them have.
        return target.removeprefix("menu:") in MENU_ICONS
    if target.endswith("*"):
        return any(key.startswith(target[:-1]) for key in keys)
    return target in keys
