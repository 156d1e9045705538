"""Gets Home Assistant ready to activate a scene in one go."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.loader import async_get_integration

_IN_SCENES = (
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.REMOTE,
    Platform.SELECT,
    Platform.SWITCH,
)


async def async_prepare_scenes(hass: HomeAssistant) -> None:
    """Load what a scene needs for each domain.

    The first scene would load these one by one. On a slow machine, its requests would
    then come too far apart to be put in order.
    """
    for domain in _IN_SCENES:
        integration = await async_get_integration(hass, domain)
        await integration.async_get_platform("reproduce_state")
