"""A bare host at the end of a wire."""

import asyncio

from emulator import Wire


class Host:
    """Sends bytes and collects what comes back."""

    def __init__(self, *projectors):
        self.projector = projectors[0]
        self.wire = Wire(*projectors)
        self.chunks = []
        self.wire.to_host = self.chunks.append

    async def listen(self, seconds):
        """Return all that has come, after a wait."""
        await asyncio.sleep(seconds)
        heard = b"".join(self.chunks)
        self.chunks.clear()
        return heard

    async def send(self, data, wait=0.7):
        """Send bytes, and return all that comes within the wait."""
        self.wire.write(data)
        return await self.listen(wait)
