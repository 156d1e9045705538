"""What all Panasonic series share: the parser, the refusals and the power rules."""

from collections.abc import Mapping
import math
import re
from typing import ClassVar, Unpack, override

from ..projector import Factory, Reply
from .spelling import Spelling
from .state import PanasonicOptions, State
from .table import Command, Query, Table

STX = b"\x02"
ETX = b"\x03"
NOT_NOW = "ER401"
BAD_PARAMETER = "ER402"
LONGEST_FRAME = 256

_STEP = re.compile(r"(VXX:.{5})_([+-][0-9]{5})")
_VOLUME_KEYS = {"AUU": 1, "AUD": -1}


def _name(request: str) -> str:
    """Return a request without its parameter."""
    return request[:9] if request[:3] in ("QVX", "VXX") else request.partition(":")[0]


class FromLan(bytes):
    """A frame that came by the network, so that the RS-232C settings do not apply."""


class Panasonic(State):
    """A projector that takes frames without an ID."""

    gap = 0.5
    #: The answer to a PON while cooling, which is never carried out.
    answer_while_cooling: ClassVar[str] = "PON"
    #: Where `values` holds the volume, and the switch for audio in standby.
    volume: ClassVar[str] = "AVL"
    audio_in_standby: ClassVar[str] = "VXX:ASBI0"
    #: What the network port puts before a command as it hands it on.
    lan_address: ClassVar[bytes] = b""
    #: For `as_printed`: a row's code, and the substitution that misprints its reply.
    misprints: ClassVar[Mapping[str, tuple[str, str]]] = {}
    #: For `real_spelling`: a query's code, and how its value is spelled.
    real_spellings: Mapping[str, Spelling] = {}
    eco_standby_accepts: ClassVar[re.Pattern[str]] = re.compile(
        r"PON|POF|QPW|Q\$S|(VXX|QVX):STMI0"
    )

    def __init__(
        self,
        model: str,
        factory: Factory,
        table: Table,
        **options: Unpack[PanasonicOptions],
    ) -> None:
        self.table = table.without(options.pop("lacks", ()))
        super().__init__(model, factory, table.defaults, **options)
        self.needless_power_commands = 0
        self.picture_modes: dict[str, str] = {}
        #: Seconds that the request being carried out adds to its reply's delay.
        self.working_time = 0.0
        self._lens_stops_at = -math.inf

    @property
    def lens_moving(self) -> bool:
        """Whether the lens is on its way to a memory's position."""
        return self.is_deaf and self.now() < self._lens_stops_at

    def move_lens(self, seconds: float, *, replies_late: bool) -> None:
        """Hear nothing while the lens moves. The echo comes before or after that."""
        self._lens_stops_at = self.now() + seconds
        self.go_deaf(seconds)
        self.working_time = seconds if replies_late else 0.0

    @override
    def take_frame(self, buffer: bytearray) -> bytes | None:
        while (start := buffer.find(STX)) >= 0:
            del buffer[:start]
            length = self.frame_length(buffer)
            if length is None or length > len(buffer):
                return None
            if length and buffer[length - 1 : length] == ETX:
                frame = bytes(buffer[:length])
                del buffer[:length]
                return frame
            del buffer[0]
        buffer.clear()
        return None

    def frame_length(self, buffer: bytearray) -> int | None:
        """Measure the frame at the buffer's start: 0 for junk, None if it is early."""
        if end := re.search(b"[\x02\x03]", buffer[1:LONGEST_FRAME]):
            return end.end() + 1
        return None if len(buffer) < LONGEST_FRAME else 0

    @override
    def time_out(self, frame: bytes) -> float:
        return 10.0

    @override
    def is_query(self, frame: bytes) -> bool:
        return bool(re.match(rb"(?s)\x02((AD..;)?Q|.\xfe)", frame))

    @override
    def refusal_reply(self, frame: bytes) -> bytes | None:
        return STX + NOT_NOW.encode() + ETX if self.time_out(frame) else None

    @override
    def answer(self, frame: bytes) -> bytes | Reply | None:
        self.asked_by_lan = isinstance(frame, FromLan)
        self.working_time = 0.0
        reply = self.answer_frame(frame)
        return Reply(reply, self.working_time) if reply and self.working_time else reply

    def answer_frame(self, frame: bytes) -> bytes | None:
        """Carry out a request, and frame the reply."""
        return self.answer_text(frame[1:-1])

    def answer_text(self, request: bytes) -> bytes:
        """Carry out a request that has lost its frame, and frame the reply."""
        return STX + self.execute(request.decode("latin-1")).encode("latin-1") + ETX

    def execute(self, request: str) -> str:
        """Carry out a command or a query, and return the text of the reply."""
        row = self.find(request)
        if row is None:
            return self._answer_unknown(request)
        if self.is_refused(row):
            return self.refusal(request, row)
        if not row.needs(self):
            return NOT_NOW
        if isinstance(row, Query):
            reply = self._read(row)
        else:
            reply = self._command(row, request)
        if self.as_printed and row.code in self.misprints and reply[:4] != "ER40":
            return re.sub(*self.misprints[row.code], reply)
        return reply

    def find(self, request: str) -> Command | Query | None:
        """Look up the row that a request is for."""
        return self.table.queries.get(request) or self.table.commands.get(
            self.split(request)[0]
        )

    def split(self, request: str) -> tuple[str, str]:
        """Split a command into its code and its parameter."""
        if request.startswith("VXX:") and request[9:10] in ("=", "_"):
            # A schedule's slots and a gamma curve's points have a row each.
            has_slots = request[:12] in self.table.commands
            return request[: 12 if has_slots else 9], request[10:]
        code, _, parameter = request.partition(":")
        return code, parameter

    def is_refused(self, row: Command | Query) -> bool:
        """Hold a row's line of the acceptability table against the present state."""
        if self.in_eco_standby and not self.eco_standby_accepts.fullmatch(row.code):
            return True
        setting = isinstance(row, Command) and row.code not in ("PON", "POF")
        if setting and self.starting:
            return True
        on = self.phase == "on"
        states = {
            "S": not on,
            "A": not on and self.values.get(self.audio_in_standby) != "+00001",
            "L": self.locked,
            "N": on and not self.signal,
            "M": on and self.values["OSH"] == "1",
            "F": on and self.values["OFZ"] == "1",
            "T": on and self.values.get("OTS", "00") != "00",
        }
        return any(states[letter] for letter in row.refused)

    def refusal(self, request: str, row: Command | Query) -> str:
        """Return the reply to a request that the present state does not accept."""
        return NOT_NOW

    def carry_out(self, code: str, value: str) -> str | None:
        """Act on a valid command. Return a reply only if it is not the echo."""
        if code in ("PON", "POF"):
            return self._switch_power(on=code == "PON")
        if code == "IIS":
            return self._select_input(value)
        if code == "TSD":
            return self._set_date(value)
        if code == "TST":
            hour, minute, second = int(value[:2]), int(value[2:4]), int(value[4:])
            self.clock = self.clock.replace(
                hour=hour, minute=minute, second=second, microsecond=0
            )
        elif code in _VOLUME_KEYS:
            level = int(self.values[self.volume]) + _VOLUME_KEYS[code]
            self.values[self.volume] = f"{min(max(level, 0), 63):03d}"
        elif code in self.table.defaults:
            self.values[code] = value
        return None

    def _answer_unknown(self, request: str) -> str:
        """Tell a known request with a wrong parameter from one that does not exist."""
        rows: dict[str, Command | Query] = {**self.table.queries, **self.table.commands}
        for code, row in rows.items():
            if _name(code) == _name(request):
                refused = self.is_refused(row)
                return self.refusal(request, row) if refused else BAD_PARAMETER
        return NOT_NOW

    def _read(self, query: Query) -> str:
        value = query.compute(self) if query.compute else self.values[query.code]
        if self.real_spelling and query.code in self.real_spellings:
            value = self.real_spellings[query.code](value)
        if query.code.startswith("QVX:"):
            return f"{query.code[4:].partition('=')[0]}={value}"
        return str(value)

    def _command(self, command: Command, request: str) -> str:
        parameter = self.split(request)[1]
        if request.startswith("VXX:") and request[9:10] == "_":
            current = self.values.get(command.code, "")
            step = _STEP.fullmatch(request)
            if not step or not re.fullmatch("[+-][0-9]{5}", current):
                return BAD_PARAMETER
            parameter = f"{int(current) + int(step[2]):+06d}"
        value = command.form(parameter)
        if value is None or request == f"{command.sent_as or command.code}:":
            return BAD_PARAMETER
        if command.allows and not command.allows(self, value):
            return BAD_PARAMETER
        return self.carry_out(command.code, value) or request

    def _switch_power(self, *, on: bool) -> str | None:
        if self.remote2 or (not on and self.phase == "warming"):
            return NOT_NOW
        if on and self.phase == "cooling":
            return self.answer_while_cooling
        if on and self.phase in ("warming", "on"):
            self.needless_power_commands += 1
        self.command_power(on)
        return None

    def _select_input(self, source: str) -> str | None:
        if self.remote2:
            return BAD_PARAMETER
        if self.mode_per_input and "VPM" in self.values:
            self.picture_modes[self.values["IIS"]] = self.values["VPM"]
            factory_mode = self.table.defaults["VPM"]
            self.values["VPM"] = self.picture_modes.get(source, factory_mode)
        self.values["IIS"] = source
        return None

    def _set_date(self, text: str) -> str | None:
        year, month, day = int(text[:4]), int(text[4:6]), int(text[6:8])
        try:
            moment = self.clock.replace(year, month, day)
        except ValueError:
            return BAD_PARAMETER
        if moment.isoweekday() != int(text[8]):
            return BAD_PARAMETER
        self.clock = moment
        return None
