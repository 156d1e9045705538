"""The D-ILA's frames: a header, the unit's fixed ID, letters and data, and a line feed."""

from collections.abc import Mapping
from contextlib import suppress
import re
from typing import ClassVar, override

from ...errors import InvalidRequestError, quoted
from ...table import Codec, Request, Split

# The most that a change of input or mode, and a lens memory, may take.
SWITCHING_SECONDS = 10.0
LENS_MEMORY_SECONDS = 60.0

_UNIT = b"\x89\x01"
_END = b"\n"
# A command is acknowledged once it is carried out, and these take long.
_SLOW = {
    b"!IP": SWITCHING_SECONDS,
    b"!PMPM": SWITCHING_SECONDS,
    b"!PMCT": SWITCHING_SECONDS,
    b"!INML": LENS_MEMORY_SECONDS,
}

# A reply repeats only the first two letters of its request. The link check's are NULs.
_LETTERS = rb"(?P<letters>[0-9A-Z]{2}|\x00\x00)"
_DATA = rb"[\x00 -~]{1,64}"
# A query gets an ACK and then its data, whose header some firmware gives as an ACK's.
_ANSWER = re.compile(
    rb"(?:\x06\x89\x01(?P<acknowledged>..)\n(?=[\x06@]\x89\x01(?P=acknowledged)))?"
    rb"[\x06@]\x89\x01%b(?P<data>%b)\n" % (_LETTERS, _DATA)
)
_ACK = re.compile(rb"\x06\x89\x01%b\n" % _LETTERS)
_FRAME = re.compile(_ANSWER.pattern + rb"|\x06\x89\x01(?:[0-9A-Z]{2}|\x00\x00)\n")
_START = rb"[\x06@](?:\x89(?:\x01[\x00 -~]{0,66})?)?"
_BEGUN = re.compile(_START + rb"\Z")
_ACK_AND_BEGUN = re.compile(rb"\x06\x89\x01[0-9A-Z]{2}\n(?:%b)?\Z" % _START)

_LINK_CHECK = b"!\x00\x00"
_RAW = re.compile(rb"[!?][A-Z]{2}[ -~]{0,40}")
# Only the name of a lens memory keeps its case and its spaces.
_NAMING = re.compile(r"(! ?INM[1-9A])(.+)", re.IGNORECASE)
_STARTS_A_MOTOR = re.compile(rb"!IN(?:F[NF]|Z[TW]|S[LRUD])1")
_BLOCK_TRANSFER = re.compile(rb"[!?](?:G[RGB]|P[RB]|PMD[RGB]).*")


def query(code: str, expects: str) -> Request:
    """Build a query from its letters and the pattern of its data."""
    pattern = re.compile(expects.encode(), re.IGNORECASE)
    return Request(f"?{code}".encode(), pattern, is_query=True)


def order(text: str) -> Request:
    """Build a command from its letters and its data."""
    return _request(f"!{text}".encode())


def _request(body: bytes) -> Request:
    timeout = next((t for start, t in _SLOW.items() if body.startswith(start)), None)
    return Request(body, is_query=body.startswith(b"?"), timeout=timeout)


def data_in(frame: bytes, request: Request) -> bytes | None:
    """Return a frame's data, in whatever form, if it can be the reply to this request."""
    match = (_ANSWER if request.is_query else _ACK).fullmatch(frame)
    if match is None or match["letters"] != request.body[1:3]:
        return None
    return match["data"] if request.is_query else b""


def _body_of(typed: str) -> bytes:
    """Return the body of a whole frame in hexadecimal, or of a command in letters."""
    with suppress(ValueError):
        frame = bytes.fromhex(re.sub(r"0x|,", " ", typed, flags=re.IGNORECASE))
        if frame[1:3] == _UNIT and frame.endswith(_END):
            return frame[:1] + frame[3:-1]
    naming = _NAMING.fullmatch(typed)
    letters, name = naming.groups() if naming else (typed, "")
    return (letters.replace(" ", "").upper() + name).encode()


class DilaCodec(Codec):
    """The protocol of JVC's home cinema projectors.

    A request's body is its frame without the unit's ID and the line feed: b"?PMPM".
    """

    maker = "JVC"
    # JVC gives no times. Captured replies took 0.1 s.
    gap = 0.1
    timeout = 3.0
    settle = 1.0
    refuses_by_silence = True
    # The remote's On and Standby, in both of its code sets.
    power_keys = ("RC7305", "RC7306", "RC6305", "RC6306")
    unlisted_dangers: ClassVar[Mapping[str, str]] = {"LS": "cuts_network"}

    @override
    def frame(self, request: Request, address: str | None) -> bytes:
        return request.body[:1] + _UNIT + request.body[1:] + _END

    @override
    def split(self, received: bytes, awaited: Request | None) -> Split:
        # A query's ACK is only the first half of its reply.
        awaits_data = awaited is not None and awaited.is_query
        begun = awaits_data and _ACK_AND_BEGUN.search(received)
        begun = begun or _BEGUN.search(received)
        whole = received[: begun.start()] if begun else received
        frames = [match[0] for match in _FRAME.finditer(whole)]
        return Split(frames, received[len(whole) :], sum(map(len, frames)) < len(whole))

    @override
    def payload(
        self, frame: bytes, request: Request, address: str | None
    ) -> bytes | None:
        data = data_in(frame, request)
        return data if data is not None and request.expects.fullmatch(data) else None

    @override
    def raw(self, text: str) -> Request:
        body = _body_of(text)
        is_one_frame = _RAW.fullmatch(body) and not _BLOCK_TRANSFER.fullmatch(body)
        if not (is_one_frame or body == _LINK_CHECK):
            raise InvalidRequestError(
                "invalid_command",
                command=quoted(text),
                example="?PMPM, !IP6, 3F 89 01 50 57 0A",
            )
        if _STARTS_A_MOTOR.fullmatch(body):
            raise InvalidRequestError(
                "needs_follow_up", command=quoted(text), action="move_lens"
            )
        return _request(body)

    @override
    def has_code(self, request: Request, code: str) -> bool:
        return request.body[1:].startswith(code.encode())
