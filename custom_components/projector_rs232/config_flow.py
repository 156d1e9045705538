"""Adds a projector."""

from typing import Any, override

from homeassistant.config_entries import ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_DEVICE, CONF_MODEL
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import (
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SerialPortSelector,
)
import voluptuous as vol

from .connection import async_get_line, station_for
from .const import CONF_BAUDRATE, CONF_PARITY, CONF_PROJECTOR_ID, DOMAIN
from .protocol.channel import Channel
from .protocol.errors import ProjectorError
from .protocol.models import MODELS
from .protocol.turns import Priority

_MODELS = [SelectOptionDict(value=m.key, label=m.name) for m in MODELS.values()]
_SERIAL = vol.Schema(
    {
        vol.Required(CONF_MODEL): SelectSelector(SelectSelectorConfig(options=_MODELS)),
        vol.Required(CONF_DEVICE): SerialPortSelector(),
        vol.Optional("advanced"): section(vol.Schema({}), {"collapsed": True}),
    }
)


class ProjectorConfigFlow(ConfigFlow, domain=DOMAIN):
    """The flow of one projector."""

    VERSION = 1

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        return self.async_show_menu(step_id="user", menu_options=["serial"])

    async def async_step_serial(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the model and the port."""
        errors = {}
        if user_input is not None:
            model = MODELS[user_input[CONF_MODEL]]
            data = {
                CONF_MODEL: model.key,
                CONF_DEVICE: user_input[CONF_DEVICE].strip(),
                CONF_BAUDRATE: model.baudrates[0],
                CONF_PARITY: model.parities[0],
                CONF_PROJECTOR_ID: model.default_id,
            }
            station = station_for(data)
            line = await async_get_line(self.hass, station.port)
            try:
                await line.join(station)
                try:
                    await model.power.read(Channel(line, station, Priority.USER), None)
                finally:
                    await line.leave(station)
            except ProjectorError as error:
                errors["base"] = error.key
            else:
                return self.async_create_entry(
                    title=f"{model.codec.maker} {model.name}", data=data
                )
        return self.async_show_form(
            step_id="serial",
            data_schema=self.add_suggested_values_to_schema(_SERIAL, user_input),
            errors=errors,
        )
