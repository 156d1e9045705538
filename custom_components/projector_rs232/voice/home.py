"""What the projectors and the other things in the home are called."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from homeassistant.components.homeassistant import async_should_expose
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)

from ..const import CONF_MAINS_SWITCH, CONF_SOURCE_NAMES, CONF_VOICE_SENTENCES, DOMAIN
from ..protocol import INPUT, MODELS, Choice

CONVERSATION = "conversation"
# In Home.others, this stands for the domain of a plug that a projector's options name.
OWN_PLUG = "own_plug"
# Our sentences cover these entities of a projector, whether they are exposed or not.
_COVERED_PLATFORMS = (Platform.NUMBER, Platform.SELECT, Platform.SENSOR)
_COVERED_SWITCHES = ("av_mute", "freeze", "mute")


def wants_sentences(entry: ConfigEntry) -> bool:
    """Return whether a projector's options leave our sentences on."""
    return bool(entry.options.get(CONF_VOICE_SENTENCES, True))


@dataclass
class Home:
    """The names that the built-in agent can hear."""

    # The projectors' media players, by name, alias, maker and model.
    projectors: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    sources: set[str] = field(default_factory=set)
    # The domains of everything else that is exposed, by name.
    others: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    # The names of areas and floors, by name and alias.
    areas: dict[str, str] = field(default_factory=dict)
    floors: dict[str, str] = field(default_factory=dict)
    # The names and aliases of the areas that have a projector.
    rooms: set[str] = field(default_factory=set)


def _is_covered(entry: er.RegistryEntry) -> bool:
    """Return whether an entity is one of ours that needs no sentences of its own."""
    is_renamed = entry.name or any(isinstance(alias, str) for alias in entry.aliases)
    return (
        entry.platform == DOMAIN
        and not is_renamed
        and (
            entry.domain in _COVERED_PLATFORMS
            or entry.translation_key in _COVERED_SWITCHES
        )
    )


def _sources(entry: ConfigEntry) -> Iterator[str]:
    yield from entry.options.get(CONF_SOURCE_NAMES, {}).values()
    model = MODELS.get(entry.data.get(CONF_MODEL, ""))
    if model and isinstance(inputs := model.commands[INPUT].kind, Choice):
        yield from inputs.labels.values()


def _add_makers(home: Home, makers: dict[str, set[str]], of_others: set[str]) -> None:
    """Let a maker's name stand for its projectors, unless it could mean a TV."""
    # "Hitachi CP-S210 Remote" is a part of the projector, not another Hitachi.
    ours = tuple(f"{name} " for name in home.projectors)
    names = (name for name in home.others if not name.startswith(ours))
    taken = " ".join([*of_others, *names]).casefold().split()
    for maker, players in makers.items():
        if maker and maker not in home.projectors and maker.casefold() not in taken:
            home.projectors[maker] = players


@callback
def async_home(hass: HomeAssistant) -> Home:
    """Return the names as they are now."""
    home = Home()
    entities, devices = er.async_get(hass), dr.async_get(hass)
    makers: dict[str, set[str]] = defaultdict(set)
    other_makers: set[str] = set()
    area_ids: set[str | None] = set()
    plugs = {
        entry.options.get(CONF_MAINS_SWITCH): OWN_PLUG
        for entry in hass.config_entries.async_entries(DOMAIN)
        if wants_sentences(entry)
    }
    for entity in list(entities.entities.values()):
        if entity.disabled or _is_covered(entity):
            continue
        if not async_should_expose(hass, CONVERSATION, entity.entity_id):
            continue
        names = er.async_get_entity_aliases(hass, entity)
        device = devices.async_get(entity.device_id) if entity.device_id else None
        maker = getattr(device, "manufacturer", None) or ""
        entry = hass.config_entries.async_get_entry(entity.config_entry_id or "")
        is_player = (entity.platform, entity.domain) == (DOMAIN, Platform.MEDIA_PLAYER)
        if is_player and entry and wants_sentences(entry):
            # "Hitachi CP-S210" is also "the CP-S210" and "the Hitachi".
            for name in {*names, *(n.removeprefix(f"{maker} ") for n in names)}:
                home.projectors[name].add(entity.entity_id)
            makers[maker].add(entity.entity_id)
            home.sources.update(_sources(entry))
            area_ids.add(entity.area_id or (device.area_id if device else None))
            continue
        for name in names:
            home.others[name].add(plugs.get(entity.entity_id, entity.domain))
        if is_player or entity.platform != DOMAIN:
            other_makers.add(maker)
    for state in hass.states.async_all():
        if not entities.async_is_registered(state.entity_id) and async_should_expose(
            hass, CONVERSATION, state.entity_id
        ):
            home.others[state.name].add(plugs.get(state.entity_id, state.domain))
    _add_makers(home, makers, other_makers)
    for area in ar.async_get(hass).async_list_areas():
        home.areas |= dict.fromkeys((area.name, *area.aliases), area.name)
        if area.id in area_ids:
            home.rooms.update((area.name, *area.aliases))
    for floor in fr.async_get(hass).async_list_floors():
        home.floors |= dict.fromkeys((floor.name, *floor.aliases), floor.name)
    return home
