"""The state machine of a Hitachi projector."""

from collections.abc import Callable, Collection, Mapping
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
    """A Hitachi projector. `values` is keyed by type word, and may be negative.

    `lacks` names types that are not understood, and `unknown_in_standby` those that
    are not understood while the lamp is off. `limits` replaces assumed ranges.
    """

    gap = 0.04

    def __init__(
        self,
        model: str,
        table: tables.Model,
        *,
        warming_refuses: bool = False,
        input_ends_blank: bool = False,
        lacks: Collection[int] = (),
        unknown_in_standby: Collection[int] = (),
        limits: Mapping[int, tuple[int, int]] | None = None,
        **options: Unpack[Options],
    ) -> None:
        if options.get("projector_id") is not None:
            raise ValueError(f"A {model} has no ID")
        super().__init__(model, tables.FACTORY, **options)
        self.warming_refuses = warming_refuses
        self.input_ends_blank = input_ends_blank
        self.lacks = set(lacks)
        self.unknown_in_standby = set(unknown_in_standby)
        #: The manual announces test data, but not what it looks like.
        self.test_bytes = b"\x00\xffTEST\r\n"
        self.values.update((kind, row.default) for kind, row in table.values.items())
        self.limits = {
            kind: (row.low, row.high)
            for kind, row in table.values.items()
            if isinstance(row, Stepped)
        } | dict(limits or {})
        self.wrapping: set[int] = set()
        self.read_in_standby = set(tables.READ_IN_STANDBY)
        self.memories: dict[int, dict[int, int]] = {}
        self.auto_adjustments = 0
        #: Per lens memory, from 0, the place of each motor.
        self.lens_memories: dict[int, dict[int, int]] = {}
        self.lens_loads: list[int] = []
        #: Seconds of silence while the lens moves to a memory.
        self.lens_time = 8.0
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
        if code not in self._table.errors:
            raise ValueError("A Hitachi's faults are 1 to 9, and 12 on later models")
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
        if kind in self.lacks or (
            self.phase != "on" and kind in self.unknown_in_standby
        ):
            return None
        if action == SET:
            return self._set_operation(kind, setting)
        if setting:
            return None
        if action == GET and self._is_readable(kind):
            return partial(self._get, kind)
        if action in (INCREMENT, DECREMENT) and kind in self.limits:
            return partial(self._step, kind, 1 if action == INCREMENT else -1)
        if action == EXECUTE and kind in self._resets:
            return partial(self._reset, self._resets[kind])
        if action == EXECUTE and kind == tables.AUTO_ADJUST:
            return self._auto_adjust
        if tables.LENS_INDEX in self.values and tables.LENS_INDEX not in self.lacks:
            return self._lens_operation(action, kind)
        return None

    def _is_readable(self, kind: int) -> bool:
        row = self._table.values.get(kind)
        if isinstance(row, Stepped) and not row.readable:
            return False
        return kind in self.values or kind in (tables.POWER, tables.ERROR_STATUS)

    def _lens_operation(
        self, action: int, kind: int
    ) -> Callable[[], int | None] | None:
        if action == GET and kind in tables.SAVED_SHIFTS:
            saved = self.lens_memories.get(self.values[tables.LENS_INDEX], {})
            return lambda: saved.get(tables.SAVED_SHIFTS[kind], 0)
        works = (tables.LENS_LOAD, tables.LENS_SAVE, tables.LENS_CLEAR)
        if action == EXECUTE and kind in (*works, tables.LENS_CENTRE):
            return partial(self._work_lens, kind)
        return None

    def _work_lens(self, kind: int) -> None:
        index = self.values[tables.LENS_INDEX]
        if kind == tables.LENS_SAVE:
            self.lens_memories[index] = {m: self.values[m] for m in tables.LENS_MOTORS}
        elif kind == tables.LENS_CLEAR:
            self.lens_memories.pop(index, None)
        elif kind == tables.LENS_CENTRE:
            self.values.update(dict.fromkeys(tables.SAVED_SHIFTS.values(), 0))
        else:
            self.values.update(self.lens_memories.get(index, {}))
            self.lens_loads.append(index)
            self.go_deaf(self.lens_time)

    def _store(self, kind: int, setting: int) -> None:
        if (
            self.input_ends_blank
            and kind == tables.INPUT
            and setting != self.values[kind]
        ):
            for blank in self.values.keys() & {tables.BLANK, tables.AV_MUTE}:
                self.values[blank] = 0
        self.values[kind] = setting

    def _set_operation(self, kind: int, setting: int) -> Callable[[], None] | None:
        row = self._table.values.get(kind)
        if isinstance(row, Choice) and setting in row.settings:
            return partial(self._store, kind, setting)
        if isinstance(row, Stepped) and row.settable and row.low <= setting <= row.high:
            return partial(self._store, kind, setting)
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
