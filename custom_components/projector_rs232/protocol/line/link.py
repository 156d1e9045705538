"""The bytes of a serial port or a bridge: open, read, write, reopen."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
import errno
import socket
from typing import override
from urllib.parse import urlsplit

import serialx

from ..errors import DisconnectedError, PortError

OPEN_TIMEOUT = 5.0
BRIDGE_SCHEMES = ("socket://", "tcp://")
RFC2217_SCHEME = "rfc2217://"
NETWORK_SCHEMES = (*BRIDGE_SCHEMES, RFC2217_SCHEME)
_MOST_KEPT = 64
_KNOCK_TIMEOUT = 1.0

_PARITIES = {
    "none": serialx.Parity.NONE,
    "even": serialx.Parity.EVEN,
    "odd": serialx.Parity.ODD,
}
_REASONS = {
    errno.ENOENT: "no_such_port",
    errno.ENODEV: "no_such_port",
    errno.ENXIO: "no_such_port",
    errno.EACCES: "no_permission",
    errno.EPERM: "no_permission",
    errno.EBUSY: "port_in_use",
    errno.EAGAIN: "port_in_use",
    errno.ECONNREFUSED: "connection_refused",
    errno.EHOSTUNREACH: "host_unreachable",
    errno.ENETUNREACH: "host_unreachable",
}


@dataclass(frozen=True)
class SerialSettings:
    """How a port is driven. All three makers use 8 data bits and 1 stop bit."""

    baudrate: int
    parity: str = "none"


def redact_port(device: str) -> str:
    """Return a port without the keys and passwords that a URL can hold."""
    scheme, separator, rest = device.partition("://")
    if not separator:
        return device
    return f"{scheme}://{rest.partition('?')[0].rpartition('@')[2]}"


def port_error(error: Exception, device: str) -> PortError:
    """Name the reason why a port did not open. The error's own text can hold a key."""
    if isinstance(error, socket.gaierror | UnicodeError):
        reason = "unknown_host"
    elif isinstance(error, TimeoutError):
        reason = "host_unreachable"
    else:
        reason = _REASONS.get(getattr(error, "errno", None) or 0, "cannot_open")
    return PortError(reason, port=redact_port(device))


async def _open_error(error: Exception, device: str) -> PortError:
    """Tell a bridge that is away from one that does not finish RFC 2217's handshake."""
    if device.startswith(RFC2217_SCHEME) and (
        isinstance(error, serialx.SerialException)
        or (isinstance(error, TimeoutError) and await _accepts_connections(device))
    ):
        port = redact_port(device)
        raw = BRIDGE_SCHEMES[0] + port.removeprefix(RFC2217_SCHEME)
        return PortError("no_rfc2217", port=port, raw=raw)
    return port_error(error, device)


async def _accepts_connections(device: str) -> bool:
    url = urlsplit(device)
    try:
        async with asyncio.timeout(_KNOCK_TIMEOUT):
            _, writer = await asyncio.open_connection(url.hostname, url.port)
    except OSError:
        return False
    writer.close()
    return True


class _Connection(asyncio.Protocol):
    """One opening of the port, so that an old one's end cannot close the next."""

    def __init__(self, received: Callable[[bytes], None], lost: Callable[[], None]):
        self.alive = True
        self._received = received
        self._lost = lost

    @override
    def data_received(self, data: bytes) -> None:
        if self.alive:
            self._received(data)

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        if self.alive:
            self.alive = False
            self._lost()


class Link:
    """A port that can be opened again and again."""

    def __init__(
        self,
        device: str,
        settings: SerialSettings,
        received: Callable[[bytes], None],
        lost: Callable[[], None],
    ) -> None:
        self.device = device
        self.settings = settings
        # What came between the last opening and the first request.
        self.greeting = b""
        # The start of what has come since the last request.
        self.heard = b""
        self._has_written = False
        self._received = received
        self._lost = lost
        self._open: tuple[serialx.BaseSerialTransport, _Connection] | None = None

    @property
    def is_bridge(self) -> bool:
        """Return whether it is a raw socket, whose far end sets the rate."""
        return self.device.startswith(BRIDGE_SCHEMES)

    @property
    def is_remote(self) -> bool:
        """Return whether it is a TCP connection, which can die without a sign."""
        return self.device.startswith(NETWORK_SCHEMES)

    @property
    def is_open(self) -> bool:
        """Return whether bytes can be written."""
        return self._open is not None and self._open[1].alive

    async def open(self) -> None:
        """Open the port afresh."""
        await self.close()
        self.greeting, self._has_written = b"", False
        connection = _Connection(self._take, self._lost)
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                transport, _ = await serialx.create_serial_connection(
                    asyncio.get_running_loop(),
                    lambda: connection,
                    self.device,
                    baudrate=self.settings.baudrate,
                    parity=_PARITIES[self.settings.parity],
                )
        # Each URL scheme brings its own errors, and all mean "try again later".
        except Exception as error:  # noqa: BLE001
            connection.alive = False
            raise await _open_error(error, self.device) from None
        self._open = transport, connection

    def _take(self, data: bytes) -> None:
        if not self._has_written:
            self.greeting = (self.greeting + data)[:_MOST_KEPT]
        self.heard = (self.heard + data)[:_MOST_KEPT]
        self._received(data)

    def write(self, data: bytes) -> None:
        """Send bytes."""
        self._has_written, self.heard = True, b""
        if self._open is None or not self.is_open:
            raise DisconnectedError
        try:
            self._open[0].write(data)
        except (OSError, serialx.SerialException) as error:
            self._open[1].alive = False
            raise DisconnectedError from error

    async def close(self) -> None:
        """Close the port, and wait until another program could open it."""
        if self._open is None:
            return
        transport, connection = self._open
        connection.alive = False
        transport.abort()
        # All who wait share one future, which a cancellation would spoil for good.
        await asyncio.shield(transport.wait_closed())
        self._open = None
