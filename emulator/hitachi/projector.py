"""The state machine of a Hitachi projector."""

from collections.abc import Callable
from functools import partial
from typing import Any, Unpack, override

from ..listener import Listener
from ..projector import Options, Phase, Projector
from . import frames, tables
from .frames import DECREMENT, EXECUTE, GET, INCREMENT, SET
from .lan import HitachiLan
from .tables import Choice, Stepped

#: The share of warm-up that passes before the lamp strikes.
STRIKE = 0.1


class Hitachi(Projector):
    """A Hitachi projector. `values` is keyed by type word, and may be negative."""

    gap = 0.04

    def __init__(
        self,
        model: str,
        table: tables.Model,
        *,
        warming_refuses: bool = False,
        **options: Unpack[Options],
    ) -> None:
        if options.get("projector_id") is not None:
            raise ValueError(f"A {model} has no ID")
        super().__init__(model, tables.FACTORY, **options)
        self.warming_refuses = warming_refuses
        #: The manual announces test data, but not what it looks like.
        self.test_bytes = b"\x00\xffTEST\r\n"
        self.values.update((kind, row.default) for kind, row in table.values.items())
        self.limits = {
            kind: (row.low, row.high)
            for kind, row in table.values.items()
            if isinstance(row, Stepped)
        }
        self.wrapping: set[int] = set()
        self.read_in_standby = set(tables.READ_IN_STANDBY)
        self.memories: dict[int, dict[int, int]] = {}
        self.auto_adjustments = 0
        self._table = table
        self._resets = {
            row.reset: kind
            for kind, row in table.values.items()
            if not isinstance(row, Choice) and row.reset
        }

    @override
    def take_frame(self, buffer: bytearray) -> bytes | None:
        start = buffer.find(frames.HEADER)
        if start < 0:
            return None
        end = start + frames.LENGTH
        # A request that was cut short ends where the next one begins.
        following = buffer.find(frames.HEADER, start + 1, end + len(frames.HEADER) - 1)
        if following >= 0:
            end = following
        if len(buffer) < end:
            return None
        frame = bytes(buffer[start:end])
        del buffer[:end]
        return frame

    @override
    def time_out(self, frame: bytes) -> float:
        return 0.0

    @override
    def is_query(self, frame: bytes) -> bool:
        return frame[7:9] == GET.to_bytes(2, "little")

    @override
    def refusal_reply(self, frame: bytes) -> bytes:
        return frames.NOT_NOW

    @override
    def busy_reply(self, frame: bytes) -> bytes:
        return frames.BUSY

    @override
    def hears_while_deaf(self, frame: bytes) -> bool:
        return self.warming_refuses

    @override
    def answer(self, frame: bytes) -> bytes:
        request = frames.decode(frame)
        if request is None or (operation := self._operation(*request)) is None:
            return frames.NOT_UNDERSTOOD
        if not self._is_possible(*request):
            return frames.NOT_NOW
        value = operation()
        if value is None:
            return frames.DONE
        return frames.DATA + (value & 0xFFFF).to_bytes(2, "little")

    @override
    def raise_fault(self, code: int) -> None:
        if code not in tables.ERROR_NUMBERS:
            raise ValueError("A Hitachi's faults are the numbers 1 to 9")
        self.faults[:] = [code]

    @override
    def start_failed(self) -> None:
        self.raise_fault(tables.LAMP_ERROR)
        super().start_failed()

    @override
    def restore_mains(self) -> None:
        if not self.mains:
            super().restore_mains()
            self.transmit(self.test_bytes)

    @override
    def phase_changed(self, previous: Phase) -> None:
        if self.phase == "warming":
            if self.faults == [tables.LAMP_ERROR]:
                self.faults.clear()
            strike = 2 * self.reply_delay + STRIKE * self.warm_up
            self.later(strike, lambda: self.transmit(self.test_bytes))
        elif previous == "on":
            for kind in self.values.keys() & tables.END_WITH_THE_LAMP:
                self.values[kind] = 0

    @override
    def lan_port(
        self,
        *,
        port: int = 0,
        username: str | None = None,
        password: str | None = None,
        **options: Any,
    ) -> Listener:
        if not self._table.has_lan:
            return super().lan_port()
        return HitachiLan(self, port, password, **options)

    def _operation(
        self, action: int, kind: int, setting: int
    ) -> Callable[[], int | None] | None:
        """Return what a request does, or None if the table has no such row."""
        if action == SET:
            return self._set_operation(kind, setting)
        if setting:
            return None
        if action == GET and (
            kind in self.values or kind in (tables.POWER, tables.ERROR_STATUS)
        ):
            return partial(self._get, kind)
        if action in (INCREMENT, DECREMENT) and kind in self.limits:
            return partial(self._step, kind, 1 if action == INCREMENT else -1)
        if action == EXECUTE and kind in self._resets:
            return partial(self._reset, self._resets[kind])
        if action == EXECUTE and kind == tables.AUTO_ADJUST:
            return self._auto_adjust
        return None

    def _set_operation(self, kind: int, setting: int) -> Callable[[], None] | None:
        row = self._table.values.get(kind)
        if isinstance(row, Choice) and setting in row.settings:
            return partial(self.values.update, {kind: setting})
        if kind == tables.POWER and setting in (0, 1):
            return partial(self.command_power, bool(setting))
        if self._table.has_memories and setting in tables.MEMORIES:
            if kind == tables.MEMORY_LOAD:
                return partial(self.values.update, self.memories.get(setting, {}))
            if kind == tables.MEMORY_SAVE:
                picture = {kind: self.values[kind] for kind in tables.MEMORISED}
                return partial(self.memories.update, {setting: picture})
        return None

    def _is_possible(self, action: int, kind: int, setting: int) -> bool:
        if self.is_deaf:
            return False
        if self.phase == "on":
            return self.signal or self._resets.get(kind, kind) not in tables.NEED_SIGNAL
        if action == SET and kind == tables.POWER:
            return self.phase == "standby" or (self.phase == "cooling" and not setting)
        return action == GET and kind in self.read_in_standby

    def _get(self, kind: int) -> int:
        if kind == tables.POWER:
            return tables.POWER_NUMBERS[self.reported_phase]
        if kind == tables.ERROR_STATUS:
            return self.faults[0] if self.faults else 0
        return int(self.values[kind])

    def _step(self, kind: int, step: int) -> None:
        low, high = self.limits[kind]
        value = self.values[kind] + step
        if kind in self.wrapping:
            value = low + (value - low) % (high - low + 1)
        self.values[kind] = min(max(value, low), high)

    def _reset(self, kind: int) -> None:
        row = self._table.values[kind]
        self.values[kind] = row.default if isinstance(row, Stepped) else 0

    def _auto_adjust(self) -> None:
        self.auto_adjustments += 1
