"""Keys and other one-off commands."""

from typing import override

from homeassistant.components import persistent_notification
from homeassistant.components.button import ButtonEntity
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import CommandEntity, ProjectorEntity, async_add_commands
from .errors import as_plain_text, translated
from .hardware_check.runner import async_dismiss_check, check_notification_id
from .runtime import ProjectorConfigEntry, Runtime
from .texts import phrase

# The line puts requests in order itself.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_commands(entry, async_add_entities, Platform.BUTTON, ProjectorButton)
    async_add_entities([CheckButton(entry.runtime_data)])
    if entry.runtime_data.projector.model.announced_faults:
        async_add_entities([AcknowledgeButton(entry.runtime_data)])


class ProjectorButton(CommandEntity, ButtonEntity):
    """A key."""

    @override
    async def async_press(self) -> None:
        await self.async_send(None)


class AcknowledgeButton(ProjectorEntity, ButtonEntity):
    """Clears the faults that the projector tells only once."""

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(runtime, "acknowledge_faults")

    @override
    async def async_press(self) -> None:
        self.projector.acknowledge_faults()


class CheckButton(ProjectorEntity, ButtonEntity):
    """Runs the hardware check, and shows its progress and then its summary in a notification."""

    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, runtime: Runtime) -> None:
        super().__init__(runtime, "check_hardware")

    @override
    async def async_press(self) -> None:
        check, shown = self.runtime.check, None

        @callback
        def show_progress() -> None:
            nonlocal shown
            if check.running and check.percent != shown:
                shown = check.percent
                self._notify(f"{shown} %")

        stop_showing = self.coordinator.async_add_listener(show_progress)
        try:
            with translated(self.runtime.name):
                report = await check.async_run()
        finally:
            stop_showing()
            async_dismiss_check(self.hass, self.runtime.entry)
        self._notify(report["summary"])

    def _notify(self, text: str) -> None:
        persistent_notification.async_create(
            self.hass,
            as_plain_text(f"{self.runtime.name}: {text}"),
            phrase("check_title"),
            check_notification_id(self.runtime.entry),
        )
