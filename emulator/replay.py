"""Plays a projector from the diagnostics that its owner has downloaded."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
import json
from pathlib import Path
import re
from typing import Any

from . import MODELS, create
from .projector import Projector, Reply

LARGEST_FILE = 20_000_000
LONGEST_DELAY = 70.0
#: The emulators that stand for the integration's profiles of unlisted models.
PROFILES = {"panasonic_generic": "pt_current", "hitachi_generic": "cp_later"}
#: The phases that a replay can start in.
PHASES = ("standby", "on", "cooling", "fault")
RESULTS = ("read", "refused", "not_understood", "unanswered")

_PARITIES = {"none": "N", "even": "E", "odd": "O"}
_MASKED = "**REDACTED** in the form "
_CUT = "…"
_HEXADECIMAL = re.compile(r"[0-9A-F]{2}( [0-9A-F]{2})*")
#: Each protocol's frame. Its groups are what is left without the ID and the delimiters.
_FRAMES = [
    re.compile(pattern, re.DOTALL)
    for pattern in (
        rb"\x02.([\xb1\xfe].*)\x03",
        rb"\x02(?:AD..;)?(.*)\x03",
        rb"([!?])[0-9A-F] (.*)\r",
        rb"([!?])\x89\x01(.*)\n",
        rb"\xbe\xef\x03\x06\x00..(.{6})",
    )
]
_POWER_QUERIES = {b"QPW", b"Q$S", b"?Z03", b"?PW", bytes.fromhex("02 00 00 60 00 00")}
#: The outcomes of an exchange that got a whole reply.
_WHOLE = ("answered", "doubtful", "unreadable_reply")


class NotARecordingError(ValueError):
    """A file cannot be replayed."""


@dataclass(frozen=True)
class Heard:
    """What a request got. Without bytes, that was silence or a LAN port's error."""

    reply: bytes | None
    outcome: str = "answered"
    seconds: float = 0.0

    @property
    def is_whole(self) -> bool:
        """Whether it was the projector's own word, and not noise or a loss."""
        return self.outcome in _WHOLE or self.outcome.startswith("refused")


type Replies = dict[bytes, Heard]


def _bytes(text: str) -> bytes:
    text = text.removeprefix(_MASKED)
    if _HEXADECIMAL.fullmatch(text):
        return bytes.fromhex(text)
    return re.sub(
        rb"<([0-9A-F]{2})>",
        lambda found: bytes.fromhex(found[1].decode()),
        text.encode(),
    )


def _body(frame: bytes) -> bytes:
    """Return a request as it is whatever the ID, and on the LAN as on a serial line."""
    found = next(filter(None, (form.fullmatch(frame) for form in _FRAMES)), None)
    return b"".join(found.groups()) if found else frame


def _heard(reply: str | None, outcome: str, seconds: float = 0.0) -> Heard:
    delay = min(LONGEST_DELAY, float(seconds))
    return Heard(_bytes(reply) if reply else None, str(outcome), delay)


def _traced(runs: list[str], *, is_last: bool) -> Replies:
    """Return each request's latest reply, or in a phase that has ended its usual one.

    The latest reply of such a phase is the one that showed the next.
    """
    ranked = []
    for run in runs:
        _, ago, count, _, request, reply, outcome = run.split(" | ")
        if not reply.endswith(_CUT):
            heard = _heard(reply, outcome)
            is_sure = heard.is_whole or (bool(reply) and int(count) > 1)
            rank = (is_sure, 0 if is_last else int(count), -float(ago))
            ranked.append((rank, _body(_bytes(request)), heard))
    return {body: heard for _, body, heard in sorted(ranked, key=lambda r: r[0])}


def _checked(check: Mapping[str, Any]) -> Iterator[tuple[bytes, Heard]]:
    for result in RESULTS:
        for item in check[result]:
            for each in item["exchanges"]:
                heard = _heard(each["reply"], each["outcome"], each["seconds"])
                yield _body(_bytes(each["request"])), heard


class Recording:
    """One projector's replies by phase. A hardware check's go before the trace's."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        #: The diagnostics, without Home Assistant's own part.
        self.data = data
        #: The entry's data: the model, and how it was reached.
        self.entry: Mapping[str, Any] = dict(data["entry"]["data"])
        self.model = str(self.entry["model"])
        number = str(self.entry.get("projector_id", ""))
        self._id = int(number) if number.isdecimal() else None
        self._baudrate = max(0, int(self.entry.get("baudrate", 0)))
        self._parity = _PARITIES.get(self.entry.get("parity", ""))
        checks = [data.get("hardware_check"), *data.get("earlier_hardware_checks", ())]
        #: The hardware checks, newest first.
        self.checks = [c for c in checks if c and c["model"] == self.model]
        self._by_phase: defaultdict[str, Replies] = defaultdict(dict)
        trace = data.get("trace", [])
        for stretch in trace:
            replies = _traced(stretch["runs"], is_last=stretch is trace[-1])
            # It has no phase if the power was never understood.
            self._by_phase[stretch["phase"] or "standby"] |= replies
        for check in self.checks:
            self._by_phase[check["phase"]] |= _checked(check)
        self._any_phase = {
            _bytes(query): _heard(reply, "answered")
            for query, reply in data.get("last_answers", {}).items()
        }
        for phase in ("standby", "on"):
            self._any_phase = self._by_phase[phase] | self._any_phase
        phases = [
            *(c["phase"] for c in self.checks),
            data.get("state", {}).get("phase"),
        ]
        #: The phase of the last check, or else the one at the download.
        self.phase = next((phase for phase in phases if phase in PHASES), "standby")
        everything = (self._any_phase, *self._by_phase.values())
        self.is_empty = not any(h.reply for each in everything for h in each.values())

    def projector(self, **options: Any) -> Projector:
        """Return the model's emulator, which answers queries from the recording."""
        options = {"phase": self.phase, "projector_id": self._id} | options
        projector = create(PROFILES.get(self.model, self.model), **options)
        projector.baudrate = self._baudrate or projector.baudrate
        projector.parity = self._parity or projector.parity
        projector.recorded = lambda frame: self._reply(projector, frame)
        return projector

    def _reply(self, projector: Projector, frame: bytes) -> Reply | None:
        """Return the recorded reply, or None to leave the request to the emulator."""
        body = _body(frame)
        heard = self._by_phase[projector.reported_phase].get(body)
        if not projector.is_query(frame) or body in _POWER_QUERIES:
            if heard is None or not heard.is_whole:
                return None
        elif heard is None:
            heard = self._any_phase.get(body, Heard(None, "refused"))
        if heard.reply is None and heard.is_whole:
            return Reply(projector.refusal_reply(frame) or b"")
        return Reply(heard.reply or b"", max(0, heard.seconds - projector.reply_delay))


def load(path: Path) -> Recording:
    """Read a diagnostics file, or raise NotARecordingError with the reason."""

    def error(reason: str) -> NotARecordingError:
        return NotARecordingError(f"Cannot replay {path}: {reason}")

    try:
        with path.open("rb") as file:
            content = json.loads(file.read(LARGEST_FILE))
    except OSError as failure:
        raise error(str(failure.strerror).lower()) from None
    except ValueError, RecursionError:
        raise error("it is not JSON, as a file from Download diagnostics is") from None
    match content:
        case {"data": {"entry": {"data": {"model": str(model)}}} as data}:
            pass
        case {"entry": {"data": {"model": str(model)}}} as data:
            pass
        case _:
            raise error("it is not the diagnostics of a Projector RS-232 entry")
    if PROFILES.get(model, model) not in MODELS:
        raise error(f"this emulator does not know the model {model[:40]!r}")
    try:
        recording = Recording(data)
    except ArithmeticError, AttributeError, LookupError, TypeError, ValueError:
        raise error("its exchanges are damaged") from None
    if recording.is_empty:
        raise error("it holds no reply of the projector")
    return recording
