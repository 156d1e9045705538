"""The projectors on one port. Most chains have a single one."""

import asyncio
from typing import Protocol

from ..line import Endpoint, Line
from .broadcast import Broadcasts
from .planner import Planner
from .poller import Poller
from .tasks import Tasks


class Member(Protocol):
    """What a chain needs of a projector."""

    endpoint: Endpoint
    poller: Poller
    broadcasts: Broadcasts
    tasks: Tasks

    def line_changed(self) -> None:
        """Note that a long reservation of the line has begun or ended."""

    def fault_announced(self, fault: str) -> None:
        """Take a fault that it has told unasked."""


class Chain:
    """Has the line and the planner. It outlives its projectors, as the line does."""

    def __init__(self) -> None:
        self.members: list[Member] = []
        self.line = Line(self._line_changed, self._fault_heard)
        self.planner = Planner(self.line)
        self._polling: asyncio.Task[None] | None = None

    async def join(self, member: Member) -> None:
        """Add a projector, or raise the reason why it cannot share the port."""
        await self.line.join(member.endpoint)
        self.members.append(member)
        self.planner.pollers.append(member.poller)
        self.planner.changed()
        self._polling = self._polling or member.tasks.spawn(self.planner.run())

    def stop_polling(self, member: Member) -> None:
        """Poll a projector no more. The task may have been its own, so another takes over."""
        self.members.remove(member)
        self.planner.pollers.remove(member.poller)
        if self._polling:
            self._polling.cancel()
        self._polling = (
            self.members[0].tasks.spawn(self.planner.run()) if self.members else None
        )

    def _line_changed(self) -> None:
        for member in self.members:
            member.line_changed()

    def _fault_heard(self, address: str, fault: str) -> None:
        for member in self.members:
            if member.endpoint.address == address:
                member.fault_announced(fault)
