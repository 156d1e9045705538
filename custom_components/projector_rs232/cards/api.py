"""The cards' WebSocket commands. Each names its projector by its media player."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
)
from homeassistant.helpers import config_validation as cv
import voluptuous as vol

from ..const import DOMAIN, EVENT_REQUEST_FAILED
from ..errors import translated
from ..protocol import INPUT, LENS_AXES, LENS_DIRECTIONS, LENS_SPEEDS
from ..runtime import Runtime, async_runtimes
from .feed import Feed
from .lens import LensHold
from .names import Names
from .status import readings, status, summary, summary_keys
from .table import TableView

type Message = dict[str, Any]

_MOST_WATCHED = 200
_KEY = vol.All(str, vol.Length(max=100))
_LANGUAGE = vol.Match(r"[a-z]{2,3}(-[A-Za-z0-9]{2,4})?\Z")


def _command(name: str, **fields: Any) -> Any:
    schema = {vol.Required(field): check for field, check in fields.items()}
    return {vol.Required("type"): f"{DOMAIN}/{name}", **schema}


def _may(connection: ActiveConnection, policy: str, entity_id: str) -> bool:
    return connection.user.permissions.check_entity(entity_id, policy)


def _require(connection: ActiveConnection, policy: str, entity_id: str) -> None:
    if not _may(connection, policy, entity_id):
        raise Unauthorized(entity_id=entity_id, permission=policy)


def _controlled(connection: ActiveConnection, entity_id: str) -> Runtime:
    """Return a projector that the user may control."""
    _require(connection, POLICY_CONTROL, entity_id)
    if runtime := async_runtimes(connection.hass).get(entity_id):
        return runtime
    raise ServiceValidationError(translation_domain=DOMAIN, translation_key="no_target")


def _error(error: HomeAssistantError) -> Message:
    return {
        "message": str(error),
        "translation_domain": error.translation_domain,
        "translation_key": error.translation_key,
        "translation_placeholders": error.translation_placeholders,
    }


@contextmanager
def _answering(connection: ActiveConnection, msg: Message) -> Iterator[None]:
    """Send a block's success or failure. The card shows a failure, so it is not logged."""
    try:
        yield
    except Unauthorized:
        raise
    except HomeAssistantError as error:
        code = websocket_api.ERR_HOME_ASSISTANT_ERROR
        connection.send_error(msg["id"], code, **_error(error))
    else:
        connection.send_result(msg["id"])


@websocket_api.websocket_command(_command("overview"))
@callback
def _overview(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Follow the summary of every projector that the user may see."""

    def view(entity_id: str, runtime: Runtime) -> Message:
        can_control = _may(connection, POLICY_CONTROL, entity_id)
        return summary(entity_id, runtime) | {"can_control": can_control}

    Feed(connection, msg["id"], view, summary_keys).async_open()


@websocket_api.websocket_command(
    _command("projector", entity_id=cv.entity_id, language=_LANGUAGE)
)
@websocket_api.async_response
async def _projector(
    hass: HomeAssistant, connection: ActiveConnection, msg: Message
) -> None:
    """Follow one projector's table and status, and its held requests that fail."""
    player, subscription = msg[ATTR_ENTITY_ID], msg["id"]
    _require(connection, POLICY_READ, player)
    # This is gone afterwards if the connection closes while the names are loading.
    connection.subscriptions[subscription] = lambda: None
    names = await Names.async_load(hass, msg["language"])
    if subscription not in connection.subscriptions:
        return
    table = TableView(names, is_admin=connection.user.is_admin)

    def view(entity_id: str, runtime: Runtime) -> Message:
        can_control = _may(connection, POLICY_CONTROL, entity_id)
        described = status(entity_id, runtime) | table.describe(runtime)
        return described | {"can_control": can_control}

    @callback
    def request_failed(event: Event) -> None:
        runtime = async_runtimes(hass).get(player)
        is_ours = runtime and runtime.device.id == event.data[ATTR_DEVICE_ID]
        if is_ours and _may(connection, POLICY_READ, player):
            failure = {key: event.data[key] for key in ("setting", "message")}
            connection.send_event(subscription, {"failure": failure})

    Feed(connection, subscription, view, only=player).async_open(
        hass.bus.async_listen(EVENT_REQUEST_FAILED, request_failed)
    )


@websocket_api.websocket_command(
    _command(
        "watch",
        entity_id=cv.entity_id,
        keys=vol.All([_KEY], vol.Length(max=_MOST_WATCHED)),
    )
)
@callback
def _watch(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Have some values polled, and follow them."""
    player, keys = msg[ATTR_ENTITY_ID], msg["keys"]
    _require(connection, POLICY_READ, player)

    def view(entity_id: str, runtime: Runtime) -> Message:
        return readings(runtime, keys)

    Feed(connection, msg["id"], view, lambda _: keys, player).async_open()


@websocket_api.websocket_command(
    _command("set", entity_id=cv.entity_id, setting=_KEY, value=object)
    | {
        vol.Optional("confirm", default=False): bool,
        vol.Optional("whole_port", default=False): bool,
    }
)
@websocket_api.async_response
async def _set(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Set a value through the public action, so that its rules and the logbook apply."""
    with _answering(connection, msg):
        runtime = _controlled(connection, msg[ATTR_ENTITY_ID])
        data = {key: msg[key] for key in ("setting", "value", "confirm")}
        if msg["setting"] == INPUT:
            # The action goes by the user's names first, and one may be another input's key.
            data["value"] = runtime.sources.name_of(str(msg["value"]))
        if msg["whole_port"]:
            data["address"] = "all"
            for entity_id, other in async_runtimes(hass).items():
                if other.projector.line is runtime.projector.line:
                    _require(connection, POLICY_CONTROL, entity_id)
        await hass.services.async_call(
            DOMAIN,
            "set_setting",
            data,
            blocking=True,
            context=connection.context(msg),
            target={ATTR_ENTITY_ID: msg[ATTR_ENTITY_ID]},
        )


@websocket_api.websocket_command(_command("acknowledge_faults", entity_id=cv.entity_id))
@callback
def _acknowledge_faults(
    hass: HomeAssistant, connection: ActiveConnection, msg: Message
) -> None:
    """Clear the faults that the projector told just once."""
    with _answering(connection, msg):
        _controlled(connection, msg[ATTR_ENTITY_ID]).projector.acknowledge_faults()


@websocket_api.websocket_command(
    _command(
        "move_lens",
        entity_id=cv.entity_id,
        axis=vol.In(LENS_AXES),
        direction=vol.In(LENS_DIRECTIONS),
        speed=vol.In(LENS_SPEEDS),
    )
)
@websocket_api.async_response
async def _move_lens(
    hass: HomeAssistant, connection: ActiveConnection, msg: Message
) -> None:
    """Move the lens until the subscription ends. Its one event says that it has stopped."""
    runtime = _controlled(connection, msg[ATTR_ENTITY_ID])
    plus = msg["direction"] == "plus"
    hold = LensHold(runtime.projector, msg["axis"], plus, msg["speed"])
    connection.subscriptions[msg["id"]] = hold
    connection.send_result(msg["id"])
    try:
        with translated(runtime.name):
            await hold.run()
    except HomeAssistantError as error:
        connection.send_event(msg["id"], {"error": _error(error)})
    else:
        connection.send_event(msg["id"], {"error": None})


def _holds(connection: ActiveConnection) -> list[LensHold]:
    return [s for s in connection.subscriptions.values() if isinstance(s, LensHold)]


@websocket_api.websocket_command(_command("keep_lens_moving"))
@callback
def _keep_lens_moving(
    hass: HomeAssistant, connection: ActiveConnection, msg: Message
) -> None:
    """Hear that this connection's lens button is still down."""
    for hold in _holds(connection):
        hold.keep_moving()
    connection.send_result(msg["id"])


@websocket_api.websocket_command(_command("stop_lens"))
@callback
def _stop_lens(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Hear that it has been let go."""
    for release in _holds(connection):
        release()
    connection.send_result(msg["id"])


@websocket_api.websocket_command(_command("last_check", entity_id=cv.entity_id))
@websocket_api.async_response
async def _last_check(
    hass: HomeAssistant, connection: ActiveConnection, msg: Message
) -> None:
    """Return the report of the latest hardware check, if there has been one."""
    runtime = _controlled(connection, msg[ATTR_ENTITY_ID])
    connection.send_result(msg["id"], await runtime.check.async_last_report())


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register the commands."""
    for command in (
        _overview,
        _projector,
        _watch,
        _set,
        _acknowledge_faults,
        _move_lens,
        _keep_lens_moving,
        _stop_lens,
        _last_check,
    ):
        websocket_api.async_register_command(hass, command)
