"""Adds a projector."""

from homeassistant.config_entries import ConfigFlow

from .const import DOMAIN


class ProjectorConfigFlow(ConfigFlow, domain=DOMAIN):
    """The flow of one projector."""

    VERSION = 1
