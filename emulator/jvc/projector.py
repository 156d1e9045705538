"""The state machine of a JVC DLA-G20 or DLA-M4000."""

import math
import re
from typing import Unpack, override

from ..projector import Options, Phase, Projector, Respond
from . import tables
from .parameters import (
    INVALID,
    NEEDS_SIGNAL,
    NOT_NOW,
    SCANNING,
    UNCLASSIFIED,
    UNSUPPORTED,
    RefusalError,
    expect,
    parse,
    show,
)
from .sources import Sources

REQUEST = re.compile(rb"[!?][^!?\r]*\r")
EVERYONE = b"0"
TIME_OUT = 3.0
POWER_ON_TIME_OUT = 65.0
KEPT_ERRORS = 6
ALIGNED, ALIGNMENT_FAILED, ALIGNING = range(3)
ALIGNMENT_PAUSE = 1.0


class Jvc(Projector):
    """A JVC projector. `values` is keyed by command code."""

    def __init__(
        self, model: str, table: tables.Model, **options: Unpack[Options]
    ) -> None:
        self._signal = True
        super().__init__(model, table.factory, **options)
        if self.projector_id not in range(1, 16):
            raise ValueError(f"The ID of a {model} is a number from 1 to 15")
        self.identity = table.identity
        self.commands = dict(table.commands)
        self.values.update(
            (code, command.default)
            for code, command in self.commands.items()
            if command.default is not None
        )
        self.sources = Sources(self.values)
        self.alignment_time = 4.0
        self.alignment_fails = False
        self.lens_moving: set[str] = set()
        self._lens_position = {axis: 0.0 for axis, _ in tables.LENS.values()}
        self._lens_time = 0.0
        self._alignment_asked = -math.inf
        self._sleeps_at: float | None = None
        self._next_baudrate: int | None = None
        self._awaits_start: Respond | None = None

    @property
    def signal(self) -> bool:
        """Whether the input has a signal. Without one, the sleep time runs."""
        return self._signal

    @signal.setter
    def signal(self, present: bool) -> None:
        if present != self._signal:
            self._signal = present
            self._restart_sleep_time()

    @property
    def lens_position(self) -> dict[str, float]:
        """Per axis, the net seconds that its motor has run."""
        self._advance_lens()
        return dict(self._lens_position)

    @override
    def take_frame(self, buffer: bytearray) -> bytes | None:
        if not (match := REQUEST.search(buffer)):
            return None
        frame = bytes(match[0])
        del buffer[: match.end()]
        return frame

    @override
    def is_addressed(self, frame: bytes) -> bool:
        return frame[1:2] in (EVERYONE, self._id.encode())

    @override
    def time_out(self, frame: bytes) -> float:
        if frame[1:2] == EVERYONE:
            return 0.0
        return POWER_ON_TIME_OUT if frame[2:] == b" U0F 1\r" else TIME_OUT

    @override
    def is_query(self, frame: bytes) -> bool:
        return frame.startswith(b"?")

    @override
    def refusal_reply(self, frame: bytes) -> bytes | None:
        return None if frame[1:2] == EVERYONE else self._tally(SCANNING)

    @override
    def breach(self, frame: bytes, time: float) -> str | None:
        pause = time - self._alignment_asked
        if frame[3:6] == b"U2A":
            self._alignment_asked = time
        if self.values["U2A"] != ALIGNING:
            return None
        if frame[:1] + frame[2:] != b"? U2A\r":
            return "during quick alignment"
        if round(pause, 6) <= ALIGNMENT_PAUSE:
            return f"{pause:.3f} s after the last quick alignment request"
        return None

    @override
    def serve(self, frame: bytes, respond: Respond) -> None:
        def respond_then_change_rate(data: bytes) -> None:
            respond(data)
            self._change_rate()

        before = self.phase
        super().serve(frame, respond_then_change_rate)
        if frame[1:2] == EVERYONE:
            self._change_rate()
        elif before != self.phase == "warming":
            self._awaits_start = respond

    @override
    def answer(self, frame: bytes) -> bytes | None:
        before = self.phase
        try:
            fields = ["0", *self._carry_out(frame[:-1].decode("latin-1"))]
        except RefusalError as refusal:
            fields = [str(refusal)]
        if frame[1:2] == EVERYONE or before != self.phase == "warming":
            return None
        return self._tally(*fields)

    @override
    def raise_fault(self, code: str) -> None:
        if code not in tables.ERRORS:
            raise ValueError(f"A JVC's faults are {', '.join(tables.ERRORS)}")
        if len(self.faults) < KEPT_ERRORS:
            self.faults.append(code)

    @override
    def start_failed(self) -> None:
        self.raise_fault("E01")
        super().start_failed()

    @override
    def phase_changed(self, previous: Phase) -> None:
        respond, self._awaits_start = self._awaits_start, None
        if respond and self.mains:
            tally = self._tally("0" if self.phase == "on" else UNCLASSIFIED)
            self.later(self.reply_delay, lambda: respond(tally))
        if previous == "on":
            self._advance_lens()
            self.lens_moving.clear()
            self.cancel("alignment")
            self.values.update(U00=0, U2A=ALIGNED)
        self._restart_sleep_time()

    @property
    def _id(self) -> str:
        return f"{self.projector_id:X}"

    def _tally(self, *fields: str) -> bytes:
        lines = [
            f"&{self._id} {code} {'00A0 1F20' if code == 'E03' else '0000 0000'}\r"
            for code in self.faults
        ]
        self.faults.clear()
        return f"{''.join(lines)}@{self._id} {' '.join(fields)}\r".encode()

    def _carry_out(self, request: str) -> list[str]:
        header = request[0]
        code, *parameters = request[3:].split(" ")
        command = self.commands.get(code)
        if request[2:3] != " " or command is None or header not in command.headers:
            raise RefusalError(UNSUPPORTED)
        if self.phase not in command.modes:
            raise RefusalError(NOT_NOW)
        if self.values["U2A"] == ALIGNING and (header, code) != ("?", "U2A"):
            raise RefusalError(SCANNING)
        if command.sources is not None:
            if not self.signal:
                raise RefusalError(NEEDS_SIGNAL)
            if self.sources.basic not in command.sources:
                raise RefusalError(NOT_NOW)
        if code == "U2C" and not self.values["U2D"]:
            raise RefusalError(NOT_NOW)
        if header == "?":
            return self._query(code, command, parameters)
        self._command(code, command, parameters)
        return []

    def _query(
        self, code: str, command: tables.Command, parameters: list[str]
    ) -> list[str]:
        match code, parameters, command:
            case "U2F", _, _:
                return self.sources.assignment(parameters)
            case "U32", _, _:
                return self.sources.channel(parameters)
            case "U33", _, _:
                return self.sources.user_source(parameters)
            case _, ["*"], tables.Command(accepts=range() as span, default=int(usual)):
                return [show(span[0]), show(span[-1]), show(usual)]
        expect(parameters, 0)
        match code:
            case "U12":
                return [show(self.values[code]), show(self._sleep_minutes_left())]
            case "U1B":
                return [str(tables.BAUDRATES.index(self.baudrate))]
            case "U1C":
                hours = self.values[code] / tables.LAMP_STEPS_PER_HOUR
                worn = 0 < tables.LAMP_LIFE_HOURS - hours <= 100
                return [show(self.values[code]), str(int(worn))]
            case "Z03":
                return [show(tables.MODE_NUMBERS[self.reported_phase])]
            case "Z05":
                return [show(self.sources.current if self.signal else tables.NO_SIGNAL)]
            case "Z0A":
                return [self.identity]
        return [show(self.values[code], command.digits)]

    def _command(
        self, code: str, command: tables.Command, parameters: list[str]
    ) -> None:
        match code:
            case "U2F":
                self.sources.assign(parameters)
            case "U32":
                self.sources.set_channel(parameters)
            case "U1C":
                if self.phase != "standby":
                    raise RefusalError(NOT_NOW)
                if parameters != ["[()]"]:
                    raise RefusalError(INVALID)
                self.values[code] = 0
            case _:
                (text,) = expect(parameters, 1)
                self._set(code, parse(text, command.digits, command.accepts))

    def _set(self, code: str, value: int) -> None:
        match code:
            case "U0F":
                self.command_power(bool(value))
            case "U12":
                self.values[code] = value
                self._restart_sleep_time()
            case "U1A":
                self.values.update(U1A=value, U31=tables.NOT_SET)
            case "U1B":
                self.values[code] = value
                self._next_baudrate = tables.BAUDRATES[value]
            case "U1D":
                self.projector_id = value
            case "U2A":
                self.values[code] = ALIGNING
                self.later(self.alignment_time, self._end_alignment, name="alignment")
            case "U31":
                self.sources.select_channel(value)
            case "W00":
                self.sources.select_switcher(value)
            case _ if code in tables.LENS:
                self._advance_lens()
                (self.lens_moving.add if value else self.lens_moving.discard)(code)
            case _:
                self.values[code] = value

    def _change_rate(self) -> None:
        self.baudrate = self._next_baudrate or self.baudrate
        self._next_baudrate = None

    def _end_alignment(self) -> None:
        self.values["U2A"] = ALIGNMENT_FAILED if self.alignment_fails else ALIGNED

    def _advance_lens(self) -> None:
        now = self.now()
        for code in self.lens_moving:
            axis, direction = tables.LENS[code]
            self._lens_position[axis] += direction * (now - self._lens_time)
        self._lens_time = now

    def _restart_sleep_time(self) -> None:
        self.cancel("sleep")
        self._sleeps_at = None
        if self.phase == "on" and not self.signal and self.values["U12"]:
            seconds = self.values["U12"] * 60
            self._sleeps_at = self.now() + seconds
            self.later(seconds, lambda: self.press_power(False), name="sleep")

    def _sleep_minutes_left(self) -> int:
        if self._sleeps_at is None:
            return int(self.values["U12"])
        return math.ceil((self._sleeps_at - self.now()) / 60)
