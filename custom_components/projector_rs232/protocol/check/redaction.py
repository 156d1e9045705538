"""Shows frames and values without what identifies a projector or its owner."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
import re

from ..errors import RefusedError
from ..line import Endpoint
from ..makers import EVERY_TABLE
from ..table import Codec, Command, Faults, Kind, Reading, Record, Request, Text, Value

REDACTED = "**REDACTED**"
# The readings in free text that are the same on every unit of a model.
_PUBLIC_TEXT = re.compile(r"model_name|.*firmware.*|.*_(code|version)")
# Some readings in free text are a state's number, which tells nothing of its owner.
_SMALL_NUMBER = re.compile(rb"\d{0,3}")
# A shorter secret cannot be told from the protocol's own bytes.
_SHORTEST_SECRET = 4
_SHORTEST_IDENTIFIER = 6
_DIGEST = re.compile(rb"[0-9A-Fa-f]{32,}")
# What could be a serial number, an address or a name, in a reply that came out of turn.
_SUSPECT = re.compile(
    rb"(?=[A-Za-z]*\d)[A-Za-z\d]{6,}(?![A-Za-z\d=])"
    rb"|(?:\w{1,3}[:.-]){3,}\w{1,3}"
    rb"|[A-Za-z]+[a-z]{2,}"
)
# What follows "=" and is no plain number may be a name.
_ASSIGNED = re.compile(rb"(?<==)(?![+-]?\d{1,6}(?![ -~]))[ -~]+")


def _is_free_text(kind: Kind) -> bool:
    if isinstance(kind, Record):
        return any(map(_is_free_text, kind.fields.values()))
    if isinstance(kind, Reading) and not isinstance(kind, Faults):
        return not (kind.unit or kind.numeric or kind.timestamp)
    return isinstance(kind, Text)


def is_private(command: Command) -> bool:
    """Return whether its value may be a name or a number of this very projector.

    Free text counts as private unless it is known not to be, so a new table is safe.
    """
    return _is_free_text(command.kind) and not _PUBLIC_TEXT.fullmatch(command.key)


def _split_codes(codes: str) -> Iterator[bytes]:
    return (code.partition("…")[0].encode() for code in re.split(",? ", codes))


@cache
def _codes(protocol: type[Codec], *, private: bool) -> frozenset[bytes]:
    """Return them for every model, since a raw command can ask what a table lacks."""
    return frozenset(
        code
        for model in EVERY_TABLE
        if model.protocol is protocol
        for codes in (
            *(c.wire.codes for c in model.table if is_private(c) is private),
            *(() if private else (model.power.codes,)),
        )
        for code in _split_codes(codes)
        if code
    )


def _texts_in(value: Value) -> Iterator[str]:
    if isinstance(value, Mapping):
        for field in value.values():
            yield from _texts_in(field)
    elif isinstance(value, str):
        yield value


def _longest_first(texts: Iterable[str], shortest: int) -> list[bytes]:
    long_enough = {text.encode() for text in texts if len(text) >= shortest}
    return sorted(long_enough, key=len, reverse=True)


def _form_of(text: bytes) -> bytes:
    """Keep only where the letters and the digits are."""
    return re.sub(rb"\d", b"9", re.sub(rb"[A-Za-z]", b"A", text))


def _masked(pattern: re.Pattern[bytes], frame: bytes) -> bytes:
    return pattern.sub(lambda found: _form_of(found[0]), frame)


def looks_private(reply: bytes) -> bool:
    """Return whether a reply is shown only in part, until it is known to be no stray."""
    return bool(_SUSPECT.search(reply) or _ASSIGNED.search(reply))


class Redactor:
    """Puts one projector's frames into text, in a notation that a replay reads back."""

    def __init__(
        self,
        endpoint: Endpoint,
        commands: Mapping[str, Command],
        values: Mapping[str, Value],
        secrets: Iterable[str],
    ) -> None:
        """Set up with the values that were read, and the secrets of the login."""
        self._codec = endpoint.model.codec
        self._address = endpoint.address
        self._commands = commands
        self._private_codes = _codes(endpoint.model.protocol, private=True)
        self._public_codes = _codes(endpoint.model.protocol, private=False)
        self._secrets = _longest_first(secrets, _SHORTEST_SECRET)
        self._private_texts = _longest_first(
            (
                text
                for key, value in values.items()
                # A user's own command can read anything.
                if self._hides(key) or key not in commands
                for text in _texts_in(value)
            ),
            _SHORTEST_SECRET,
        )

    def value(self, key: str, value: Value) -> Value:
        """Return a value, unless it is private."""
        if value is None or _SMALL_NUMBER.fullmatch(str(value).encode()):
            return value
        if self._hides(key):
            return REDACTED
        if isinstance(value, str) and any(
            text in value.encode() for text in self._identifiers()
        ):
            return REDACTED
        return value

    def request(self, request: bytes) -> str:
        """Return a request without the text that it sets."""
        return self._show(self._clean_request(request))

    def reply(self, request: bytes, reply: bytes, *, trusted: bool) -> str:
        """Return a reply, or just its form where it may be private.

        It is trusted if it surely answers this request, and no earlier one.
        """
        if self._private_code_in(request):
            form = self._form_of_reply(self._clean_request(request), reply)
            if form != reply:
                return f"{REDACTED} in the form {self._show(form)}"
            return self._show(reply)
        for text in self._identifiers():
            reply = reply.replace(text, _form_of(text))
        if not (trusted and self._is_public(request)):
            for text in self._private_texts:
                reply = reply.replace(text, _form_of(text))
            reply = _masked(_SUSPECT, _masked(_ASSIGNED, self._without_login(reply)))
        elif self._payload(reply) is None:
            reply = self._without_login(reply)
        return self._show(reply)

    def _hides(self, key: str) -> bool:
        return key in self._commands and is_private(self._commands[key])

    def _identifiers(self) -> list[bytes]:
        """Return the private texts that no other value equals by chance."""
        return [
            text
            for text in self._private_texts
            if len(text) >= _SHORTEST_IDENTIFIER
            and re.fullmatch(rb"(?=.*\d)(?=.*[A-Za-z]).*|\d{8,}", text)
        ]

    def _private_code_in(self, request: bytes) -> bytes | None:
        return next((code for code in self._private_codes if code in request), None)

    def _is_public(self, request: bytes) -> bool:
        return any(code in request for code in self._public_codes)

    def _clean_request(self, request: bytes) -> bytes:
        if code := self._private_code_in(request):
            start, _, rest = request.partition(code)
            # A few digits choose one of several memories.
            if not re.fullmatch(rb"[ :=][0-9A-F]{1,2}[^ -~]?", rest):
                return start + code + _form_of(rest)
        if self._is_public(request):
            return request
        return _masked(_ASSIGNED, request)

    def _without_login(self, frame: bytes) -> bytes:
        frame = _DIGEST.sub(REDACTED.encode(), frame)
        for secret in self._secrets:
            frame = frame.replace(secret, REDACTED.encode())
        return frame

    def _payload(self, reply: bytes) -> bytes | None:
        """Return the data in a whole frame, which is none in a refusal."""
        if b"".join(self._codec.split(reply, None).frames) != reply:
            return None
        try:
            return self._codec.payload(reply, Request(b""), self._address)
        except RefusedError:
            return b""

    def _form_of_reply(self, request: bytes, reply: bytes) -> bytes:
        """Mask the data, but neither its frame nor the code that it repeats."""
        data = self._payload(reply)
        if data is not None and _SMALL_NUMBER.fullmatch(data):
            return reply
        start, data, end = reply.rpartition(reply if data is None else data)
        form = bytearray(_form_of(data))
        for word in re.finditer(rb"(?<![A-Za-z\d])[A-Za-z\d]+", data):
            kept = next(
                length
                for length in range(len(word[0]), -1, -1)
                if word[0][:length] in request
            )
            if kept > 1:
                form[word.start() : word.start() + kept] = word[0][:kept]
        return start + bytes(form) + end

    def _show(self, frame: bytes) -> str:
        """Return a frame as text with escapes, or in hexadecimal if it is no text."""
        if not self._codec.delimited:
            return frame.hex(" ").upper()
        return re.sub(
            rb"[^ -;=-{}~]", lambda byte: b"<%02X>" % ord(byte[0]), frame
        ).decode()
