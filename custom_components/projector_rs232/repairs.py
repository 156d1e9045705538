"""The repairs that a notice can carry out."""

from typing import Any

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant
import voluptuous as vol

from .connection import data_for, endpoint_for
from .device import name_of, title_of
from .errors import as_plain_text
from .flow import forms
from .protocol import MODELS, Model
from .swapping import async_move, moves_back, stranger_of


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return the flow that repairs a notice's cause."""
    assert data
    if CONF_MODEL in data:
        return ModelRepair(data["entry_id"], MODELS[data[CONF_MODEL]])
    return SwapRepair(data["entry_id"])


class _EntryRepair(RepairsFlow):
    def __init__(self, entry_id: str) -> None:
        self._entry_id = entry_id

    @property
    def _entry(self) -> ConfigEntry | None:
        return self.hass.config_entries.async_get_entry(self._entry_id)

    def _names(self, *entries: ConfigEntry) -> str:
        return ", ".join(as_plain_text(name_of(self.hass, entry)) for entry in entries)


class ModelRepair(_EntryRepair):
    """Changes an entry to the model that its projector has turned out to be."""

    def __init__(self, entry_id: str, proposed: Model) -> None:
        super().__init__(entry_id)
        self._proposed = proposed

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Start."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Have the user confirm the model."""
        if (entry := self._entry) is None:
            return self.async_abort(reason="outdated")
        old = endpoint_for(entry.data)
        if user_input is None:
            return self.async_show_form(
                step_id="confirm",
                data_schema=forms.model_schema(self._proposed, old),
                description_placeholders={
                    "name": self._names(entry),
                    "chosen": forms.full_name(old.model),
                    "proposed": forms.full_name(self._proposed),
                },
            )
        if user_input[CONF_MODEL] == old.model.key:
            return self.async_abort(reason="unchanged")
        data = data_for(old) | user_input
        is_renamed = entry.title != title_of(old)
        title = entry.title if is_renamed else title_of(endpoint_for(data))
        self.hass.config_entries.async_update_entry(entry, data=data, title=title)
        self.hass.config_entries.async_schedule_reload(entry.entry_id)
        return self.async_create_entry(data={})


class SwapRepair(_EntryRepair):
    """Swaps ports back, or adopts a projector that has replaced the old one."""

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Offer to swap back if other entries have found this one's projector."""
        if not ((entry := self._entry) and stranger_of(entry)):
            return self.async_abort(reason="outdated")
        if not (moves := moves_back(self.hass, entry)):
            return await self.async_step_replaced()
        return self.async_show_menu(
            step_id="init",
            menu_options=["swap_back", "replaced"],
            description_placeholders={"names": self._names(*moves)},
        )

    async def async_step_swap_back(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Give each entry the port on which its projector answers."""
        entry = self._entry
        if not (
            entry and stranger_of(entry) and (moves := moves_back(self.hass, entry))
        ):
            return self.async_abort(reason="outdated")
        await async_move(self.hass, moves)
        return self.async_create_entry(data={})

    async def async_step_replaced(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Have the user confirm that the projector which answers is the right one."""
        if not ((entry := self._entry) and (serial := stranger_of(entry))):
            return self.async_abort(reason="outdated")
        if user_input is None:
            return self.async_show_form(
                step_id="replaced",
                data_schema=vol.Schema({}),
                description_placeholders={
                    "name": self._names(entry),
                    "found": as_plain_text(serial),
                },
            )
        # The ID was that of the old projector, which may now be added elsewhere.
        self.hass.config_entries.async_update_entry(entry, unique_id=None)
        entry.runtime_data.projector.accept_serial()
        return self.async_create_entry(data={})
