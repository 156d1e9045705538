"""A generation's table, declared as its differences from an earlier one."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from ...table import NEVER, Choice, Command, Lens
from .wires import with_options

_ONE_SOURCE = "It is known from one other driver only."


@cache
def _from_one_source(command: Command) -> Command:
    return replace(command, unconfirmed=f"{_ONE_SOURCE} {command.unconfirmed}".strip())


@cache
def _without_query(command: Command) -> Command:
    return replace(command, reads=NEVER, assumed=True)


def _check_has(commands: Mapping[str, Command], keys: str) -> None:
    if strays := set(keys.split()) - set(commands):
        raise ValueError(f"The generation has no {', '.join(sorted(strays))}")


@dataclass(frozen=True)
class Generation:
    """The commands that projectors of one age have, by key."""

    commands: Mapping[str, Command] = field(default_factory=dict)
    # The keys that no source can read. They show the value that was last sent.
    unreadable: frozenset[str] = frozenset()
    # The keys that rest on one other driver, and not on JVC or on two drivers.
    one_source: frozenset[str] = frozenset()

    def changed(
        self,
        *added: Command,
        options: Mapping[str, Mapping[str, str]] | None = None,
        dropped: Iterable[str] = (),
        unreadable: str = "",
        confirmed: str | None = None,
    ) -> Generation:
        """Return another generation. An added command replaces one with the same key.

        options gives choices other lists. unreadable and confirmed list keys, and are
        not inherited. Without confirmed, all is from JVC's own documents.
        """
        keys = Counter(command.key for command in added)
        if twice := [key for key, count in keys.items() if count > 1]:
            raise ValueError(f"The generation declares {', '.join(twice)} twice")
        commands = {**self.commands, **{command.key: command for command in added}}
        for key, labels in (options or {}).items():
            commands[key] = with_options(commands[key], labels)
        for key in dropped:
            del commands[key]
        _check_has(commands, f"{unreadable} {confirmed or ''}")
        one_source = () if confirmed is None else set(commands) - set(confirmed.split())
        return Generation(
            commands, frozenset(unreadable.split()), frozenset(one_source)
        )

    def with_one_source(self, keys: str) -> Generation:
        """Return it with these keys marked as missing from JVC's document."""
        _check_has(self.commands, keys)
        return replace(self, one_source=frozenset(keys.split()))

    def lacking(self, *keys: str, **codes: str) -> Generation:
        """Return it for a lesser model: without some commands, and some choices' codes."""
        commands = dict(self.commands)
        for key in keys:
            del commands[key]
        for key, lacked in codes.items():
            kind = commands[key].kind
            assert isinstance(kind, Choice)
            labels = dict(kind.codes)
            for code in lacked.split():
                del labels[code]
            commands[key] = with_options(commands[key], labels)
        return replace(self, commands=commands)

    def table(self) -> tuple[Command, ...]:
        """Return the commands, marked with what is known of them in this generation."""
        table = []
        for key, declared in self.commands.items():
            command = _without_query(declared) if key in self.unreadable else declared
            table.append(
                _from_one_source(command) if key in self.one_source else command
            )
        return tuple(table)


@dataclass(frozen=True)
class Group:
    """The models that answer "MD" with the same code."""

    # One code, or several that mean the same, with spaces between them.
    codes: str
    name: str
    generation: Generation
    lens: Lens | None = None
