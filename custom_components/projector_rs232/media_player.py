"""The projector itself: power, source and sound."""

from typing import Any, override

from homeassistant.components.media_player import (
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature,
    MediaPlayerState,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import PICTURE_STATE
from .entity import ProjectorEntity
from .errors import translated
from .protocol import INPUT, POWER, Command, Phase, Range, Share, Steps, picture_keys
from .runtime import ProjectorConfigEntry, Runtime
from .texts import setting_name

# The line puts requests in order itself.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: ProjectorConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_entities([ProjectorMediaPlayer(entry.runtime_data)])


class ProjectorMediaPlayer(ProjectorEntity, MediaPlayerEntity):
    """It is on from the moment that the projector accepts a turn-on."""

    _attr_device_class = MediaPlayerDeviceClass.PROJECTOR
    _attr_name = None

    def __init__(self, runtime: Runtime) -> None:
        watches = (
            POWER,
            INPUT,
            "volume",
            "mute",
            *picture_keys(runtime.projector.endpoint.model),
        )
        super().__init__(runtime, "media_player", watches)

    def _control(self, key: str) -> Command | None:
        command = self.projector.state.offered(key)
        return command if command and command.writes else None

    @property
    def _volume_range(self) -> Range | None:
        state = self.projector.state
        kind = state.kind(volume) if (volume := state.commands.get("volume")) else None
        return kind if isinstance(kind, Range) else None

    @property
    @override
    def supported_features(self) -> MediaPlayerEntityFeature:
        features = (
            MediaPlayerEntityFeature.TURN_ON
            | MediaPlayerEntityFeature.TURN_OFF
            | MediaPlayerEntityFeature.SELECT_SOURCE
        )
        if self._control("volume"):
            features |= MediaPlayerEntityFeature.VOLUME_SET
        if self._control("volume") or self._control("volume_up"):
            features |= MediaPlayerEntityFeature.VOLUME_STEP
        if self._control("mute"):
            features |= MediaPlayerEntityFeature.VOLUME_MUTE
        return features

    @property
    @override
    def state(self) -> MediaPlayerState | None:
        if (on := self.projector.is_on) is None:
            return None
        return MediaPlayerState.ON if on else MediaPlayerState.OFF

    @property
    @override
    def assumed_state(self) -> bool:
        return self.projector.is_assumed

    @property
    @override
    def source(self) -> str | None:
        return self.runtime.sources.current

    @property
    @override
    def source_list(self) -> list[str]:
        return self.runtime.sources.names

    @property
    @override
    def volume_level(self) -> float | None:
        volume, ends = self.projector.state.values.get("volume"), self._volume_range
        if volume is None or ends is None or ends.minimum == ends.maximum:
            return None
        return min(
            max(float(volume - ends.minimum) / (ends.maximum - ends.minimum), 0), 1
        )

    @property
    @override
    def is_volume_muted(self) -> bool | None:
        return self.projector.state.values.get("mute")

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        picture = self.projector.picture
        return {PICTURE_STATE: picture and picture.value}

    @override
    async def async_turn_on(self) -> None:
        await self.runtime.async_set_power(True)

    @override
    async def async_turn_off(self) -> None:
        await self.runtime.async_set_power(False)

    @override
    async def async_select_source(self, source: str) -> None:
        sources = self.runtime.sources
        with translated(self.runtime.name, setting_name(sources.command)):
            option = sources.option_for(source)
        await self.runtime.async_set(sources.command, option)

    @override
    async def async_mute_volume(self, mute: bool) -> None:
        await self.runtime.async_set(self.projector.state.commands["mute"], mute)

    @override
    async def async_set_volume_level(self, volume: float) -> None:
        command = self.projector.state.commands["volume"]
        await self.runtime.async_set(command, Share(volume))

    @override
    async def async_volume_up(self) -> None:
        await self._step_volume("volume_up", 1)

    @override
    async def async_volume_down(self) -> None:
        await self._step_volume("volume_down", -1)

    async def _step_volume(self, key: str, step: int) -> None:
        projector, volume, press = (
            self.projector,
            self._control("volume"),
            self._control(key),
        )
        # A key is quicker, but cannot be held, nor build on a level that is on its way.
        is_steady = projector.phase is Phase.ON or not projector.is_on
        is_waiting = projector.is_requested("volume") or projector.is_requested(POWER)
        if press and (volume is None or (is_steady and not is_waiting)):
            await self.runtime.async_set(press, None)
        elif volume:
            await self.runtime.async_set(volume, Steps(step))
