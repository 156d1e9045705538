"""The host's end of a wire: a pseudo-terminal, or a serial bridge on TCP."""

import asyncio
from contextlib import suppress
import fcntl
import os
from pathlib import Path
import re
import struct
import sys
import termios
import tty
from typing import override

from .listener import HOST, Listener
from .wire import Wire

CHUNK = 4096
TCGETS2 = 0x802C542A
TERMIOS2 = struct.Struct("40xI")

IAC = b"\xff"
#: Will suppress go-ahead, will echo, do binary.
TELNET_OFFER = b"\xff\xfb\x03\xff\xfb\x01\xff\xfd\x00"
TELNET_COMMAND = re.compile(rb"\xff(?:(\xff)|[\xfb-\xfe].|.)", re.DOTALL)


def _baudrate(fd: int) -> int:
    """Return the speed that the host has set on a pty."""
    if sys.platform == "linux":
        return int(TERMIOS2.unpack(fcntl.ioctl(fd, TCGETS2, bytes(TERMIOS2.size)))[0])
    return int(termios.tcgetattr(fd)[tty.OSPEED])


def _is_left_over(link: Path) -> bool:
    """Tell whether this is a link to a pty that is gone, or was reused since."""
    if not link.is_symlink():
        return False
    return not link.exists() or (
        link.readlink().parent == Path("/dev/pts")
        and link.stat().st_ctime > link.lstat().st_mtime
    )


class PtyPort:
    """A pty behind a symlink, whose path stays the same across unplugging."""

    def __init__(self, wire: Wire, path: str | os.PathLike[str]) -> None:
        self.wire = wire
        self._link = Path(path).absolute()
        self.device = str(self._link)
        self._fds: tuple[int, int] | None = None

    async def start(self) -> None:
        """Create the pty and its link."""
        if self._fds:
            return
        if _is_left_over(self._link):
            self._link.unlink()
        # The slave stays open here too, or the master would hang up with the host.
        master, slave = os.openpty()
        try:
            tty.setraw(slave)
            mode = termios.tcgetattr(slave)
            speed = getattr(termios, f"B{self.wire.projectors[0].baudrate}")
            mode[tty.ISPEED] = mode[tty.OSPEED] = speed
            termios.tcsetattr(slave, termios.TCSANOW, mode)
            self._link.symlink_to(os.ttyname(slave))
        except OSError:
            os.close(master)
            os.close(slave)
            raise
        os.set_blocking(master, False)
        self._fds = master, slave
        self.wire.to_host = self._write
        asyncio.get_running_loop().add_reader(master, self._read, master)

    async def stop(self) -> None:
        """Remove the pty and its link."""
        fds, self._fds = self._fds, None
        if fds:
            asyncio.get_running_loop().remove_reader(fds[0])
            self._link.unlink(missing_ok=True)
            for fd in fds:
                os.close(fd)

    async def unplug(self) -> None:
        """Pull the USB adapter: the host's port fails, and the path is gone."""
        await self.stop()

    async def plug(self) -> None:
        """Bring the adapter back under its path."""
        await self.start()

    def _read(self, master: int) -> None:
        with suppress(BlockingIOError):
            self.wire.write(os.read(master, CHUNK), _baudrate(master))

    def _write(self, data: bytes) -> None:
        # Like a UART, the pty overruns when the host does not read.
        if self._fds:
            with suppress(BlockingIOError):
                os.write(self._fds[0], data)
        else:
            self.wire.undelivered()


class TcpPort(Listener):
    """A serial bridge with room for one client. A new one replaces the old."""

    def __init__(
        self, wire: Wire, port: int = 0, banner: bytes = b"", telnet: bool = False
    ) -> None:
        super().__init__(port)
        self.wire = wire
        self.banner = banner
        self.telnet = telnet
        self._client: asyncio.StreamWriter | None = None

    @property
    def device(self) -> str:
        """The address to give to Home Assistant."""
        return f"socket://{HOST}:{self.port}"

    def half_open(self) -> None:
        """Let the present connection go silent for ever, without closing it."""
        self._client = None

    @override
    async def converse(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        if self._client:
            self._client.close()
        self._client = writer
        self.wire.to_host = self._write
        writer.write((TELNET_OFFER if self.telnet else b"") + self.banner)
        while data := await reader.read(CHUNK):
            if self.telnet:
                data = TELNET_COMMAND.sub(rb"\1", data)
            if data and self._client is writer:
                self.wire.write(data)

    def _write(self, data: bytes) -> None:
        if self._client and not self._client.is_closing():
            self._client.write(data.replace(IAC, IAC * 2) if self.telnet else data)
        else:
            self.wire.undelivered()
