"""What can go wrong between a caller and a projector."""

from collections.abc import Callable, Iterable
from difflib import get_close_matches
from enum import StrEnum
from typing import Self, override

_MOST_QUOTED = 60
_MOST_LISTED = 30


type TextOf = Callable[[str], str]


class Wording(str):
    """A detail of an error that is words, in no language yet.

    It names its texts by key, and as a string it shows those keys, for a debug log.
    """

    __slots__ = ()

    def in_words(self, text_of: TextOf) -> str:
        """Return the words, given a function that looks a key's text up."""
        return str(self)


class SettingKey(Wording):
    """The key of a setting, which a user reads as the setting's name."""

    __slots__ = ()


class Phrase(Wording):
    """The key of a text, and what fills its placeholders."""

    __slots__ = ("_details", "_key")
    _key: str
    _details: dict[str, str]

    def __new__(cls, key: str, /, **details: object) -> Self:
        """Make the phrase. A detail may be a Wording itself."""
        kept = {name: _as_detail(value) for name, value in details.items()}
        self = super().__new__(cls, " ".join([key, *kept.values()]))
        self._key, self._details = key, kept
        return self

    @override
    def in_words(self, text_of: TextOf) -> str:
        words = {name: spell(each, text_of) for name, each in self._details.items()}
        return text_of(self._key).format_map(words)


class Joined(Wording):
    """Several details in a row, with a separator between them."""

    __slots__ = ("_parts", "_separator")
    _parts: list[str]
    _separator: str

    def __new__(cls, parts: Iterable[str], separator: str = ", ") -> Self:
        """Join the parts."""
        kept = list(parts)
        self = super().__new__(cls, separator.join(kept))
        self._parts, self._separator = kept, separator
        return self

    @override
    def in_words(self, text_of: TextOf) -> str:
        return self._separator.join(spell(part, text_of) for part in self._parts)


def _as_detail(value: object) -> str:
    """Return a value as text. A Wording stays one, to be translated later."""
    return value if isinstance(value, Wording) else str(value)


def spell(detail: str, text_of: TextOf) -> str:
    """Return a detail in words, whether or not it is a Wording."""
    return detail.in_words(text_of) if isinstance(detail, Wording) else detail


class ProjectorError(Exception):
    """A failure, as the key of its message and the details that fill it in."""

    def __init__(self, key: str, /, **details: object) -> None:
        self.key = key
        self.details = {name: _as_detail(value) for name, value in details.items()}
        super().__init__(key)

    def __str__(self) -> str:
        return ", ".join([self.key.replace("_", " "), *self.details.values()])


class InvalidRequestError(ProjectorError):
    """The caller asked for something that cannot be sent."""


class ConflictError(ProjectorError):
    """A projector cannot share a line with those that are on it."""


class Refusal(StrEnum):
    """Why a projector said no."""

    NOT_NOW = "refused_not_now"
    NO_SIGNAL = "refused_no_signal"
    BAD_VALUE = "refused_bad_value"
    UNSUPPORTED = "refused_unsupported"
    NOT_UNDERSTOOD = "refused_not_understood"
    # It ignored the request and answered the next, which is how some protocols refuse.
    IN_SILENCE = "refused_in_silence"


class RefusedError(ProjectorError):
    """The projector answered, and did not do it."""

    def __init__(self, reason: Refusal, code: str, *, busy: bool = False) -> None:
        super().__init__(reason.value, code=code)
        self.reason = reason
        # The projector asks for the same request again in a moment.
        self.busy = busy
        # What is known to have been in the way, such as "blanked".
        self.causes: tuple[str, ...] = ()


class LostReplyError(ProjectorError):
    """No reply that can be trusted came, so the request's fate is unknown."""


class SilenceError(LostReplyError):
    """Nothing came before the time-out."""

    def __init__(self) -> None:
        super().__init__("no_reply")


class GarbledError(LostReplyError):
    """Something came, but not a reply to this request."""

    def __init__(self, heard: bytes | None = None) -> None:
        super().__init__("garbled_reply")
        # The end of what came, for diagnostics.
        self.heard = heard


class UnreadableError(GarbledError):
    """A whole reply came, in a form that the table does not know. The link is fine."""

    def __init__(self, reply: str, heard: bytes | None = None) -> None:
        ProjectorError.__init__(self, "unreadable_reply", reply=quoted(reply))
        self.heard = heard


class UnconfirmedError(ProjectorError):
    """A reading has come only once, and is not believed until it comes again."""

    def __init__(self) -> None:
        super().__init__("garbled_reply")


class DisconnectedError(LostReplyError):
    """The port went away during an exchange."""

    def __init__(self) -> None:
        super().__init__("port_lost")


class PortError(ProjectorError):
    """The port cannot be opened, so nothing was sent."""


class LoginError(ProjectorError):
    """The LAN port turned the user name or the password down."""

    # Seconds after which one more try is safe, if there is such a time.
    retry_after: float | None = None


class LockedOutError(LoginError):
    """The LAN port lets nobody in for a while. That says nothing of our password."""

    def __init__(self, seconds: int) -> None:
        super().__init__("locked_out", seconds=seconds)
        self.retry_after = seconds + 1


def between(first: object, last: object) -> Phrase:
    """Return the words for a range of valid values."""
    return Phrase("valid_range", first=first, last=last)


def quoted(text: object) -> str:
    """Return a user's text in a form that is safe in a message or a log."""
    shown = str(text)
    return repr(shown if len(shown) <= _MOST_QUOTED else f"{shown[:_MOST_QUOTED]}…")


def suggestions(typed: str, valid: Iterable[str]) -> str:
    """List the valid names, or the nearest ones where there are too many."""
    names = list(valid)
    if len(names) > _MOST_LISTED:
        typed = typed[:_MOST_QUOTED]
        containing = [name for name in names if typed and typed in name]
        near = get_close_matches(typed, names, n=5, cutoff=0.3)
        names = list(dict.fromkeys([*near, *containing[:10]])) or names[:10]
    return ", ".join(names)
