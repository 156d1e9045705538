"""Ports and hosts as people type them."""

from ipaddress import IPv6Address
from pathlib import Path
import re

from ..protocol import BRIDGE_SCHEMES, NETWORK_SCHEMES, InvalidRequestError

_MOST_PORTS = 65535
_MOST_CHARACTERS = 1000
_HOST = r"[\w-]{1,63}(?:\.[\w-]{1,63})*"
_ENDPOINT = re.compile(
    rf"(?:\[(?P<ipv6>[0-9a-f:.]+(?:%\w+)?)\]|(?P<name>{_HOST})\.?)"
    r"(?:\s*:\s*(?P<port>[0-9]{1,5}))?/?",
    re.IGNORECASE,
)
_SCHEME = re.compile(r"([a-z][a-z0-9+-]*)\s*://\s*(.+)", re.IGNORECASE)


def split_endpoint(text: str) -> tuple[str, int | None] | None:
    """Return the host and any port number, or None if the text is not of that form."""
    match = _ENDPOINT.fullmatch(text)
    if match and match["name"]:
        host = match["name"].lower()
    else:
        try:
            host = str(IPv6Address(match["ipv6"] if match else text))
        except ValueError:
            return None
    port = int(match["port"]) if match and match["port"] else None
    return (host, port) if port is None or 0 < port <= _MOST_PORTS else None


def parse_host(typed: str) -> tuple[str, int | None]:
    """Return a projector's host, and the port if it was typed with it."""
    text = typed.strip()
    if url := _SCHEME.fullmatch(text):
        # Pasted from the projector's web page, whose port is not the command port.
        text = url[2].partition("/")[0]
    if (endpoint := split_endpoint(text)) is None:
        raise InvalidRequestError("invalid_host")
    is_web_page = url and url[1].lower() in ("http", "https")
    return (endpoint[0], None) if is_web_page else endpoint


def parse_device(typed: str) -> str:
    """Return a serial port as serialx takes it. This looks at the file system."""
    text = typed.strip().strip("\"'")
    if not text.isprintable() or len(text) > _MOST_CHARACTERS:
        raise InvalidRequestError("invalid_port")
    if url := _SCHEME.fullmatch(text):
        scheme = f"{url[1].lower()}://"
        if scheme in BRIDGE_SCHEMES:
            return _bridge(url[2])
        if scheme in NETWORK_SCHEMES:
            return _bridge(url[2], scheme)
        if scheme in ("telnet://", "http://", "https://"):
            raise InvalidRequestError("invalid_port")
        return scheme + url[2]
    if text.startswith("/"):
        return _as_on_disk(Path(text))
    if re.fullmatch(r"(dev/.+|tty\w+)", text, re.IGNORECASE):
        return _as_on_disk(Path("/" if "/" in text else "/dev", text))
    return _bridge(text)


def _bridge(text: str, scheme: str = "socket://") -> str:
    address, mark, query = text.partition("?")
    host, port = split_endpoint(address) or ("", None)
    if port is None:
        raise InvalidRequestError("invalid_port")
    return f"{scheme}{f'[{host}]' if ':' in host else host}:{port}{mark}{query}"


def _as_on_disk(path: Path) -> str:
    """Mend the letter case of a path. Links stay, since they outlive their targets."""
    found = Path("/")
    for part in path.parts[1:]:
        try:
            names = [child.name for child in found.iterdir()]
        except OSError:
            names = []
        alike = [name for name in names if name.casefold() == part.casefold()]
        found /= alike[0] if len(alike) == 1 else part
    return str(found)
