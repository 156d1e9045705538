"""What is known of one projector's values."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from ..errors import ProjectorError
from ..table import (
    INPUT,
    Choice,
    Command,
    Faults,
    Kind,
    Model,
    Pace,
    Phase,
    Range,
    Value,
)

MAX_UNLISTED_OPTIONS = 32
MODEL_NAME = "model_name"


class State:
    """Values that are right or absent, and what the projector has shown that it has."""

    def __init__(
        self,
        model: Model,
        own_commands: Iterable[Command] = (),
        changed: Callable[[], None] = lambda: None,
        *,
        on_lan: bool,
    ) -> None:
        self.values: dict[str, Value] = {}
        # The ranges that the projector has told, or has shown to be wider than assumed.
        self.limits: dict[str, Range] = {}
        # Why the last reading of a value failed.
        self.errors: dict[str, ProjectorError] = {}
        self._base = model
        self._own_commands = {command.key: command for command in own_commands}
        self._changed = changed
        self._on_lan = on_lan
        self._learnt: set[str] = set()
        # Options that the table lacks; on a generic profile, also the inputs it has.
        self._seen: dict[str, list[str]] = {}
        self._use(model)

    def _use(self, model: Model) -> None:
        self.model = model
        self.commands = {
            key: command.over_lan if self._on_lan else command
            for key, command in model.commands.items()
            if not (self._on_lan and command.serial_only)
        } | self._own_commands
        self.values = {k: v for k, v in self.values.items() if k in self.commands}

    @property
    def offer_version(self) -> object:
        """Return something that changes whenever the offered commands can."""
        return self.model, len(self._learnt), MODEL_NAME in self.values

    def is_candidate(self, command: Command) -> bool:
        """Return whether the projector has yet to show, by answering, that it has this."""
        must_answer = self.model.learns or command.optional
        return (
            must_answer
            and bool(command.reads)
            and command.key not in self._learnt
            and command.key not in self._own_commands
        )

    def has_needs(self, keys: Iterable[str]) -> bool:
        """Return whether all these queries have been answered."""
        return self._learnt.issuperset(keys)

    def offers(self, command: Command) -> bool:
        """Return whether this projector is known to have a command."""
        is_in_doubt = self.is_candidate(command) or self._depends_on_name(command)
        return not is_in_doubt and self.has_needs(command.needs)

    def _depends_on_name(self, command: Command) -> bool:
        """Return whether the projector may yet name itself as a variant that lacks this."""
        model = self.model
        return (
            not (model.learns or MODEL_NAME in self.values)
            and command.key in model.commands
            and any(command.key not in variant.commands for variant in model.variants)
        )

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

    def known_as(self, command: Command, value: Value) -> Value:
        """Return a value from the table under the name that it has on this projector."""
        kind = self.kind(command)
        return kind.known_as(value) if value and isinstance(kind, Choice) else value

    def options(self, command: Command) -> dict[str, str]:
        """Return the options to offer for a choice, with their labels."""
        kind = self.kind(command)
        assert isinstance(kind, Choice)
        if self.model.learns and command.key == INPUT:
            seen = self._seen.get(command.key, ())
            return {key: label for key, label in kind.labels.items() if key in seen}
        return kind.labels

    def would_last(self, command: Command, value: Value) -> bool:
        """Return whether a reading would leave a trace that the next one cannot undo."""
        known = self.values.get(command.key)
        if self.is_candidate(command):
            return True
        if value is None or value == known:
            return False
        if isinstance(command.kind, Faults):
            return bool(value["faults"])
        return (
            self._is_new_option(command, value)
            or self._widened(command, value) is not None
            or command.pace is Pace.IDENTITY
            or bool(command.lasting and known is not None)
        )

    def _is_new_option(self, command: Command, value: Value) -> bool:
        return isinstance(command.kind, Choice) and value not in self.options(command)

    def _widened(self, command: Command, value: Value) -> Range | None:
        ends = self.limits.get(command.key, command.kind)
        if not (isinstance(ends, Range) and ends.assumed) or (
            ends.minimum <= value <= ends.maximum
        ):
            return None
        lowest, highest = min(ends.minimum, value), max(ends.maximum, value)
        return replace(ends, minimum=lowest, maximum=highest)

    def store(self, command: Command, value: Value) -> None:
        """Take a value that is known to be the projector's."""
        key = command.key
        if (
            self.errors.pop(key, None)
            or self.values.get(key) != value
            or self.is_candidate(command)
        ):
            self._changed()
        if (self.model.learns or command.optional) and key not in self._own_commands:
            self._learnt.add(key)
        if value is None:
            self.values.pop(key, None)
            return
        self.values[key] = value
        if self._is_new_option(command, value):
            seen = self._seen.setdefault(key, [])
            seen.append(value)
            del seen[:-MAX_UNLISTED_OPTIONS]
        if widened := self._widened(command, value):
            self.limits[key] = widened
        if key == MODEL_NAME and self._base.variant_for(value) is not self.model:
            self._use(self._base.variant_for(value))

    def store_limits(self, command: Command, limits: Range) -> None:
        """Take the ends of a range, as the projector has told them."""
        if limits != self.limits.get(command.key):
            self.limits[command.key] = limits
            self._changed()

    def forget(self, command: Command, error: ProjectorError | None = None) -> None:
        """Drop a value that can no longer be read."""
        if error and str(error) != str(self.errors.get(command.key)):
            self.errors[command.key] = error.with_traceback(None)
            self._changed()
        if not _lasts(command) and self.values.pop(command.key, None) is not None:
            self._changed()

    def keep_only_readable(self, phase: Phase | None) -> None:
        """Drop what this phase cannot tell."""
        self.errors.clear()
        for key in list(self.values):
            if phase not in self.commands[key].reads:
                self.forget(self.commands[key])

    def dump(self) -> dict[str, Any]:
        """Return what is to survive a restart."""
        ranges = {
            k: [r.minimum, r.maximum] for k, r in self.limits.items() if r.assumed
        }
        return {
            "values": {
                k: v for k, v in self.values.items() if _lasts(self.commands[k])
            },
            "learnt": sorted(self._learnt),
            "seen": {key: list(seen) for key, seen in self._seen.items()},
            **({"ranges": ranges} if ranges else {}),
        }

    def load(self, stored: dict[str, Any]) -> None:
        """Take what dump() returned."""
        self.values = dict(stored.get("values", {}))
        self._use(self._base.variant_for(self.values.get(MODEL_NAME)))
        self._learnt = set(stored.get("learnt", ()))
        self._seen = {key: list(seen) for key, seen in stored.get("seen", {}).items()}
        for key, ends in stored.get("ranges", {}).items():
            for end in ends if key in self.commands else ():
                if widened := self._widened(self.commands[key], end):
                    self.limits[key] = widened


def _lasts(command: Command) -> bool:
    # A blank or a test pattern ends with the power, so it cannot be assumed beyond it.
    return bool(command.lasting or (command.assumed and not command.covers_picture))
