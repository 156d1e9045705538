"""The state machine of a D-ILA projector."""

from collections.abc import Collection
import math
from typing import Any, Unpack, override

from ..listener import Listener
from ..projector import Factory, Options, Phase, Projector, Reply, Respond
from . import frames, generations, tables
from .lan import DilaLan
from .tables import ASK, SET

FACTORY = Factory(warm_up=40, cool_down=60, deaf=0, baudrate=19200)
REPLY_DELAY = 0.08
LINK_CHECK = "\0\0"
POWER_CODES = {"standby": "0", "on": "1", "cooling": "2", "fault": "4"}
NAME_LENGTH = 10
#: Seconds until a running lens motor reaches its end.
MOTOR_TRAVEL = 15.0
#: Seconds within which the handset's Off key must be pressed again.
SECOND_PRESS = 5.0


class Dila(Projector):
    """A D-ILA. `values` holds the characters that are sent, by command code.

    `generation` is a name or an `MD` code. `lacks` takes commands away, and `extras`
    adds those that the documents give for other generations only.
    """

    def __init__(
        self,
        model: str,
        *,
        generation: str = generations.DEFAULT,
        lacks: Collection[str] = (),
        extras: Collection[str] = (),
        **options: Unpack[Options],
    ) -> None:
        if options.get("projector_id") is not None:
            raise ValueError(f"A {model} has no ID")
        self.generation = generations.find(generation)
        options.setdefault("reply_delay", REPLY_DELAY)
        super().__init__(model, FACTORY, **options)
        #: Per code, the values that a set takes.
        self.accepts: dict[str, list[str]] = {}
        self.readable = {"PW"}
        self._stock(extras)
        if unknown := set(extras) - self.values.keys():
            raise ValueError(f"No D-ILA has {', '.join(sorted(unknown))}")
        for code in lacks:
            self.accepts.pop(code, None)
            self.readable.discard(code)
        self.read_in_standby = {"PW", "MD", "LSMA"}
        #: What `PW` gives during warm-up. The code 3 is known from later models only.
        self.warming_reads = "3" if self.generation.within("X35-NZ500") else "1"
        #: Whether power-on and power-off get an ACK in the phases that ignore them.
        self.acks_ignored_power = False
        self.firmware_header_06 = self.generation.within("X30 X5500")
        self.switch_time = 3.0
        self.lens_time = 20.0
        #: Seconds between a query's ACK and its data. At 0 they come in one piece.
        self.data_delay = 0.0
        self.shows_logo = False
        self.hidden = False
        self.keys: list[str] = []
        self.lens_loads: list[str] = []
        self.lens_saved: set[str] = set()
        self.lens_steps: list[str] = []
        self.lens_moving: set[str] = set()
        self._framer = frames.Framer()
        self._handset_until = self._ack_due = self._off_pressed = -math.inf

    def use_handset(self, seconds: float) -> None:
        """Work the handset for a while: sets are dropped, and a query's data waits."""
        self._handset_until = self.now() + seconds

    @override
    def take_frame(self, buffer: bytearray) -> bytes | None:
        return self._framer.take(buffer, self.now())

    @override
    def time_out(self, frame: bytes) -> float:
        return 0.0

    @override
    def breach(self, frame: bytes, time: float) -> str | None:
        return "before the ACK of a slow command" if time < self._ack_due else None

    @override
    def is_query(self, frame: bytes) -> bool:
        return frame.startswith(frames.QUERY)

    @override
    def refusal_reply(self, frame: bytes) -> None:
        return None

    @override
    def serve(self, frame: bytes, respond: Respond) -> None:
        delay = max(self.data_delay, self._handset_until - self.now())

        def respond_in_two_parts(reply: bytes) -> None:
            ack, end, data = reply.partition(frames.END)
            respond(ack + end)
            self.send(Reply(data, delay - self.reply_delay), respond)

        split = delay > 0 and self.is_query(frame)
        super().serve(frame, respond_in_two_parts if split else respond)

    @override
    def answer(self, frame: bytes) -> bytes | Reply | None:
        text = frame[3:-1].decode("latin-1")
        ack = frames.reply(frames.ACK, text)
        if self.is_query(frame):
            if (data := self._read(text)) is None:
                return None
            odd = text == "IFSV" and self.firmware_header_06
            return ack + frames.reply(frames.ACK if odd else frames.DATA, text, data)
        if self.now() < self._handset_until or (seconds := self._set(text)) is None:
            return None
        if seconds:
            self.go_deaf(seconds)
            self._ack_due = self.now() + seconds
        return Reply(ack, seconds)

    @override
    def raise_fault(self, code: Any = "error") -> None:
        """Go into the error state. No query tells its cause."""
        super().raise_fault(code)
        self.enter("fault")

    @override
    def start_failed(self) -> None:
        self.raise_fault()

    @override
    def phase_changed(self, previous: Phase) -> None:
        if previous == "on":
            self.hidden = False
            self.lens_moving.clear()
            self._ack_due = -math.inf

    @override
    def lan_port(self, *, username: str | None = None, **options: Any) -> Listener:
        if not self.generation.has_lan:
            raise ValueError(f"A D-ILA {self.generation.name} has no LAN port")
        if self.generation.within("NZ7-NZ500"):
            plain = self.generation.name == "NZ7"
            options.setdefault("login", "plain" if plain else "hashed")
        return DilaLan(self, **options)

    def _stock(self, extras: Collection[str]) -> None:
        generation = self.generation
        own = [row for row in tables.ROWS if generation.within(row.generations)]
        # The last row of a code wins, so an extra is taken from the newest generation.
        for row in own + [row for row in tables.ROWS if row.code in extras]:
            extra = row.code in extras
            if (
                values := tables.spell(row.values)
                if extra
                else row.values_of(generation)
            ):
                usual = tables.USUAL.get(row.code, ("0000",))
                self.values[row.code] = next(
                    (v for v in usual if v in values), values[0]
                )
                if SET in row.headers:
                    self.accepts[row.code] = values
                if ASK in row.headers:
                    self.readable.add(row.code)
        texts = {}
        if generation.code:
            texts["MD"] = f"ILAFPJ -- {generation.code}"
            self.readable.add("SC")
        if generation.within("X30-NZ500"):
            texts.update(IFSV="03-005", LSMA="020000A1B2C3")
        if generation.name == "X5500":
            for number in range(1, len(self.accepts["INMS"]) + 1):
                texts[f"INM{number:X}"] = f"MEMORY{number}".ljust(NAME_LENGTH)
        self.values.update(texts)
        self.readable.update(texts)

    def _read(self, code: str) -> str | None:
        if code not in self.readable or not self._can_read(code):
            return None
        if code == "PW":
            return POWER_CODES.get(self.reported_phase, self.warming_reads)
        if code == "SC":
            return "\0" if self.shows_logo else str(int(self.signal))
        if code == "INMS":
            return "".join(str(int(str(n) in self.lens_saved)) for n in range(10))
        value: str = self.values[code]
        if code == "IFIS" and not self.signal:
            return "B".zfill(len(value))
        return "F" if code == "IFHR" and not self.signal else value

    def _can_read(self, code: str) -> bool:
        if self.phase == "standby":
            return code in self.read_in_standby
        if self.phase != "on":
            return code == "PW"
        if code == "PMHP":
            return self.signal and self.values.get("IFHR", "F") not in ("0", "F")
        if code in ("PMCM", "PMDC") and self.generation.name != "X5500":
            return bool(self.values.get("PMLL") != "1")
        if code in tables.MASK_EDGES:
            return bool(self.values.get("ISMA") != "2")
        return self.signal or code not in tables.NEED_SIGNAL

    def _set(self, text: str) -> float | None:
        """Carry out a set. Return how many seconds it takes, or None to refuse it."""
        if text == LINK_CHECK:
            return 0.0 if self.phase in ("standby", "on") else None
        if text in ("PW0", "PW1"):
            heeded = self.phase == "on" or (self.phase == "standby" and text == "PW1")
            self.command_power(text == "PW1")
            return 0.0 if heeded or self.acks_ignored_power else None
        if text.startswith("RC73"):
            return self._press(text[4:])
        if self.phase != "on":
            return None
        if text in ("IP+", "IP-") and self.generation.within("HD350-X30"):
            return self._step_input(1 if text == "IP+" else -1)
        for code in (text[:4], text[:2]):
            if code in self.accepts:
                return self._store(code, text[len(code) :])
        if self.generation.name == "X5500" and text.startswith("IN"):
            return 0.0 if self._work_lens(text[2:]) else None
        return None

    def _store(self, code: str, value: str) -> float | None:
        if value not in self.accepts.get(code, ()):
            return None
        if code in tables.MASK_EDGES and not self._can_read(code):
            return None
        if code == "INMS":
            self.lens_saved.add(value)
            return 0.0
        before, self.values[code] = self.values[code], value
        if code == "INML":
            self.lens_loads.append(value)
            return self.lens_time
        return self.switch_time if code in tables.SLOW and value != before else 0.0

    def _step_input(self, step: int) -> float | None:
        if self.values["IP"] not in (inputs := self.accepts.get("IP", [])):
            return None
        index = inputs.index(self.values["IP"]) + step
        return self._store("IP", inputs[index % len(inputs)])

    def _press(self, key: str) -> float | None:
        """Press a key. Its ACK comes at once, even if what it starts takes long."""
        known = any(
            self.generation.within(names) and key in tables.spell(keys)
            for names, keys in tables.KEYS.items()
        )
        if not known or (self.phase != "on" and (self.phase, key) != ("standby", "05")):
            return None
        self.keys.append(key)
        if key in tables.KEY_COMMANDS:
            self.go_deaf(self._store(*tables.KEY_COMMANDS[key]) or 0.0)
        elif key == "08":
            self.go_deaf(self._step_input(1) or 0.0)
        elif key in ("1D", "D0", "D1"):
            self.hidden = not self.hidden if key == "1D" else key == "D0"
        elif key == "05":
            self.press_power(True)
        elif key == "06":
            if self.now() < self._off_pressed + SECOND_PRESS:
                self.press_power(False)
            self._off_pressed = self.now()
        return 0.0

    def _work_lens(self, text: str) -> bool:
        """Name a memory, or step, start or stop a motor. Return False to refuse."""
        name, rest = text[:2], text[2:]
        if name.startswith("M") and len(rest) == NAME_LENGTH:
            if name[1] not in "123456789A" or f"IN{name}" not in self.readable:
                return False
            self.values[f"IN{name}"] = rest
        elif text in (f"1{motor[1]}" for motor in tables.MOTORS):
            if self.lens_moving:
                return False
            self.lens_steps.append(text[1])
        elif name in tables.MOTORS and rest == "1":
            self.lens_moving.add(name)
            self.later(MOTOR_TRAVEL, lambda: self.lens_moving.discard(name), name=name)
        elif name in tables.MOTORS and rest == "0":
            self.lens_moving.discard(name)
        else:
            return False
        return True
