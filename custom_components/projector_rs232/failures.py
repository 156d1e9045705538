"""Tells the user of a request that failed after its caller had gone."""

import logging

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID, CONF_MODEL
from homeassistant.core import HomeAssistant, callback

from .const import DOMAIN, EVENT_REQUEST_FAILED
from .device import Device
from .errors import as_plain_text, explain
from .protocol import MODELS, POWER, Command, ProjectorError, Share, Steps, Value
from .texts import ENGLISH, phrase, setting_name

_LOGGER = logging.getLogger(__name__)


def shown_value(value: Value) -> Value:
    """Return a request's value in a form for attributes and events."""
    if isinstance(value, Steps):
        start = "" if value.start is None else f"{shown_value(value.start)} "
        return f"{start}{value.count:+}"
    return f"{value.fraction:.0%}" if isinstance(value, Share) else value


def _notification_id(entry: ConfigEntry, key: str) -> str:
    return f"{DOMAIN}_{entry.entry_id}_{key}"


@callback
def async_report_failure(
    hass: HomeAssistant,
    entry: ConfigEntry,
    device: Device,
    command: Command | None,
    value: Value,
    error: ProjectorError,
) -> None:
    """Log it, fire an event and raise a notification. No command means the power."""

    def told(language: str) -> str:
        if command:
            what = setting_name(command, language)
        else:
            what = phrase("turning_on" if value else "turning_off", language)
        return explain(error, f"{device.name}, {what}", language)

    key, message = command.key if command else POWER, told(ENGLISH)
    _LOGGER.warning("%s", message)
    hass.bus.async_fire(
        EVENT_REQUEST_FAILED,
        {
            ATTR_DEVICE_ID: device.id,
            "setting": key,
            "value": shown_value(value),
            "reason": error.key,
            "message": message,
        },
    )
    persistent_notification.async_create(
        hass,
        f"{as_plain_text(told(hass.config.language))}.",
        phrase("request_failed_title"),
        _notification_id(entry, key),
    )


@callback
def async_dismiss_failures(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Remove all of a projector's notifications."""
    model = MODELS[entry.data[CONF_MODEL]]
    for key in {POWER}.union(*(each.commands for each in (model, *model.variants))):
        async_dismiss_failure(hass, entry, key)


@callback
def async_dismiss_failure(hass: HomeAssistant, entry: ConfigEntry, key: str) -> None:
    """Remove the notification of one setting."""
    persistent_notification.async_dismiss(hass, _notification_id(entry, key))
