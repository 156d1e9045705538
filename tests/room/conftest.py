"""What the room tests watch."""

from ..behaviour.conftest import failures, history, notifications  # noqa: F401
