"""What is known of one projector's values."""

from dataclasses import replace
from typing import Any

from ..table import INPUT, Choice, Command, Kind, Model, Phase, Range, Value

MAX_UNLISTED_OPTIONS = 32


class State:
    """Values that are right or absent, and what the projector has shown that it has."""

    def __init__(self, model: Model, *, on_lan: bool) -> None:
        self.commands = {
            key: command.over_lan if on_lan else command
            for key, command in model.commands.items()
            if not (on_lan and command.serial_only)
        }
        self.values: dict[str, Value] = {}
        self.limits: dict[str, Range] = {}
        self._learns = model.learns
        self._learnt: set[str] = set()
        # Options that the table lacks; on a generic profile, also the inputs it has.
        self._seen: dict[str, list[str]] = {}

    def offers(self, command: Command) -> bool:
        """Return whether this projector is known to have a command."""
        if not self._learns:
            return True
        if command.reads:
            return command.key in self._learnt
        return self._learnt.issuperset(command.needs)

    def offered(self, key: str) -> Command | None:
        """Return a command, if this projector is known to have it."""
        command = self.commands.get(key)
        return command if command and self.offers(command) else None

    def kind(self, command: Command) -> Kind:
        """Return the command's kind, with what the projector has told about it."""
        kind = command.kind
        if isinstance(kind, Choice) and (seen := self._seen.get(command.key)):
            return replace(
                kind, unlisted=tuple(o for o in seen if o not in kind.labels)
            )
        return self.limits.get(command.key, kind)

    def options(self, command: Command) -> dict[str, str]:
        """Return the options to offer for a choice, with their labels."""
        kind = self.kind(command)
        assert isinstance(kind, Choice)
        if self._lists_only_seen(command):
            seen = self._seen.get(command.key, ())
            return {key: label for key, label in kind.labels.items() if key in seen}
        return kind.labels

    def _lists_only_seen(self, command: Command) -> bool:
        return self._learns and command.key == INPUT

    def store(self, command: Command, value: Value) -> bool:
        """Take a value that was read. Return whether anything has changed."""
        key = command.key
        changed = self.values.get(key) != value or not self.offers(command)
        self._learnt.add(key)
        if value is None:
            self.values.pop(key, None)
            return changed
        self.values[key] = value
        if isinstance(command.kind, Choice) and value not in self.options(command):
            seen = self._seen.setdefault(key, [])
            seen.append(value)
            del seen[:-MAX_UNLISTED_OPTIONS]
        return changed

    def forget(self, command: Command) -> bool:
        """Drop a value that can no longer be read. Return whether there was one."""
        return not command.lasting and self.values.pop(command.key, None) is not None

    def keep_only_readable(self, phase: Phase | None) -> None:
        """Drop what this phase cannot tell."""
        for key in list(self.values):
            if phase not in self.commands[key].reads:
                self.forget(self.commands[key])

    def dump(self) -> dict[str, Any]:
        """Return what is to survive a restart."""
        return {
            "values": {
                k: v for k, v in self.values.items() if self.commands[k].lasting
            },
            "learnt": sorted(self._learnt) if self._learns else [],
            "seen": {key: list(seen) for key, seen in self._seen.items()},
        }

    def load(self, stored: dict[str, Any]) -> None:
        """Take what dump() returned."""
        values = stored.get("values", {})
        self.values = {key: values[key] for key in values.keys() & self.commands.keys()}
        self._learnt = set(stored.get("learnt", ()))
        self._seen = {key: list(seen) for key, seen in stored.get("seen", {}).items()}
