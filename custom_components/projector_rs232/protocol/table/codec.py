"""What a line needs to know of a maker's protocol."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
import re
from typing import ClassVar

from ..errors import InvalidRequestError, quoted

ANYTHING = re.compile(rb".*", re.DOTALL)
SOMETHING = re.compile(rb".+", re.DOTALL)
MAX_RAW_LENGTH = 200


@dataclass(frozen=True, slots=True)
class Request:
    """One command or query, without its frame."""

    body: bytes
    # The whole payload of a reply must match. The tighter this is, the better a
    # stray reply is told from the right one.
    expects: re.Pattern[bytes] = ANYTHING
    # A query changes nothing, so a doubtful answer can be checked by asking again.
    is_query: bool = False
    # Seconds, where the manual allows this request more than the others.
    timeout: float | None = None
    # For binary replies, which can hold any byte: the length of the whole frame.
    reply_length: int = 0
    # The address that replies, if the request changes it.
    reply_from: str | None = None
    # Sent even when the line is out of step, since nothing may go before it.
    urgent: bool = False
    # Seconds from a busy reply until it may be sent again.
    busy_pause: float = 0.5


@dataclass(frozen=True, slots=True)
class Split:
    """Received bytes, cut up."""

    frames: list[bytes]
    # The start of a frame that is still coming.
    rest: bytes
    junk: bool


class Codec(ABC):
    """Frames and unframes a maker's requests and replies, without I/O."""

    # Only for showing. What detection and port sharing go by is the codec's class.
    maker: str
    # Seconds from a reply to the next request, and to giving up on a reply.
    gap: float
    timeout: float
    # Seconds within which a projector that is awake answers.
    settle: float
    # Without delimiters, a reply is complete only when nothing follows it.
    delimited = True
    # The address that reaches every projector, and whether any answers to it.
    everyone: str | None = None
    answers_broadcast = True
    # It has no negative reply. A request counts as refused if the next one is answered.
    refuses_by_silence = False
    # Codes that no table lists: those that switch the power, and others with their danger.
    power_keys: tuple[str, ...] = ()
    unlisted_dangers: ClassVar[Mapping[str, str]] = {}

    @abstractmethod
    def frame(self, request: Request, address: str | None) -> bytes:
        """Return the bytes to send."""

    @abstractmethod
    def split(self, received: bytes, awaited: Request | None) -> Split:
        """Cut received bytes into frames. This never raises."""

    @abstractmethod
    def payload(
        self, frame: bytes, request: Request, address: str | None
    ) -> bytes | None:
        """Return the data if the frame answers the request, or raise its refusal."""

    def fault(self, frame: bytes) -> tuple[str, str] | None:
        """Return the address and the fault's key, if the frame is a fault report."""
        return None

    @abstractmethod
    def raw(self, text: str) -> Request:
        """Turn printable text in the manual's notation into one request."""

    @abstractmethod
    def has_code(self, request: Request, code: str) -> bool:
        """Return whether a raw command has one of a wire's codes, whatever its value."""

    def reply_form(self, request: Request) -> re.Pattern[bytes]:
        """Return what every proper reply to a raw request matches."""
        return SOMETHING if request.is_query else ANYTHING

    def number(self, payload: bytes, *, signed: bool) -> float:
        """Return the number in a reply, or raise a ValueError. Most use hexadecimal."""
        if not re.fullmatch(rb" *[0-9A-Fa-f]{1,8} *", payload):
            raise ValueError(payload)
        number = int(payload, 16)
        return number - 0x10000 if signed and 0x8000 <= number <= 0xFFFF else number

    def show(self, payload: bytes) -> str:
        """Return a payload in the manual's notation."""
        text = payload.decode("latin-1")
        printable = text.isascii() and text.isprintable()
        return text if printable else payload.hex(" ").upper()

    def parse_raw(self, typed: str) -> Request:
        """Turn a user's raw command into a request that makes exactly one frame."""
        text = typed.strip(" ")
        if not (
            0 < len(text) <= MAX_RAW_LENGTH and text.isascii() and text.isprintable()
        ):
            raise InvalidRequestError(
                "unsafe_command", command=quoted(typed), limit=MAX_RAW_LENGTH
            )
        return self.raw(text)

    def parse_id(self, typed: str) -> str | None:
        """Return the address for a projector ID as people type it; "none" has none."""
        if typed.strip().casefold() == "none":
            return None
        raise InvalidRequestError("invalid_id", value=quoted(typed), valid="none")

    def parse_group(self, typed: str) -> str:
        """Return the address that reaches all projectors, or a group of them."""
        if self.everyone is None:
            raise InvalidRequestError("no_addresses")
        if typed.strip().casefold() != "all":
            raise InvalidRequestError(
                "invalid_address", value=quoted(typed), valid="all"
            )
        return self.everyone
