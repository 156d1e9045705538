"""A TCP server on loopback that can be unplugged and leaves nothing behind."""

from abc import ABC, abstractmethod
import asyncio
from contextlib import suppress

HOST = "127.0.0.1"


class Listener(ABC):
    """Runs `converse` once per connection."""

    def __init__(self, port: int = 0) -> None:
        self.port = port
        self._server: asyncio.Server | None = None
        self._clients: dict[asyncio.Task[None], asyncio.StreamWriter] = {}
        self._comeback: asyncio.Task[None] | None = None

    @abstractmethod
    async def converse(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        """Talk to one client. Returning closes the connection."""

    @property
    def connections(self) -> int:
        """The number of connections that are open now."""
        return len(self._clients)

    async def start(self) -> None:
        """Listen, on the same port as before if there was one."""
        if self._server is None:
            self._server = await asyncio.start_server(self._accept, HOST, self.port)
            self.port = self._server.sockets[0].getsockname()[1]

    async def stop(self) -> None:
        """Close every connection and stop listening."""
        comeback, self._comeback = self._comeback, None
        if comeback:
            comeback.cancel()
            await asyncio.wait([comeback])
        server, self._server = self._server, None
        if server is None:
            return
        loop = asyncio.get_running_loop()
        loop.remove_reader(server.sockets[0].fileno())
        # asyncio leaks a connection that it is still setting up as its server closes.
        await asyncio.sleep(0)
        await asyncio.sleep(0)
        server.close()
        server.abort_clients()
        for task in self._clients:
            task.cancel()
        await asyncio.gather(*self._clients, return_exceptions=True)
        await server.wait_closed()

    async def unplug(self) -> None:
        """Take the server off the network."""
        await self.stop()

    async def plug(self) -> None:
        """Bring the server back on its port."""
        await self.start()

    async def refuse_connections(self, seconds: float) -> None:
        """Drop the clients and refuse new ones. The server comes back by itself."""

        async def come_back() -> None:
            await asyncio.sleep(seconds)
            await self.start()

        await self.stop()
        self._comeback = asyncio.create_task(come_back())

    def _accept(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        if self._server is None:
            writer.close()
            return
        task = asyncio.create_task(self._attend(reader, writer))
        self._clients[task] = writer
        task.add_done_callback(lambda task: self._clients.pop(task).close())

    async def _attend(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        with suppress(OSError, asyncio.IncompleteReadError, asyncio.LimitOverrunError):
            await self.converse(reader, writer)
