"""The demo's landing page: one column of controls per projector."""

from typing import Any

from .client import Client

URL_PATH = "projector-demo"
HOURS = ("lamp_hours", "lamp_1_hours", "projector_hours")
CHOICES = {"input": "Source", "picture_mode": "Picture", "aspect": "Aspect"}


def _tile(entity: dict[str, Any], name: str, **options: Any) -> dict[str, Any]:
    return {"type": "tile", "entity": entity["entity_id"], "name": name, **options}


def _row(entity: dict[str, Any], name: str) -> dict[str, Any]:
    return _tile(
        entity,
        name,
        features=[{"type": "select-options"}],
        features_position="inline",
        hide_state=True,
        grid_options={"columns": 12},
    )


def _section(title: str, entities: dict[str, Any]) -> dict[str, Any]:
    hours = next(entities[key] for key in HOURS if key in entities)
    player = entities["media_player"]
    device_page = f"/config/devices/device/{player['device_id']}"
    toggle = {"action": "toggle"}
    return {
        "type": "grid",
        "cards": [
            {
                "type": "heading",
                "heading": title,
                "tap_action": {"action": "navigate", "navigation_path": device_page},
            },
            _tile(
                player,
                "Power",
                tap_action=toggle,
                icon_tap_action=toggle,
                hold_action={"action": "more-info"},
            ),
            _tile(entities["power_state"], "Phase"),
            *(_row(entities[k], name) for k, name in CHOICES.items() if k in entities),
            _tile(entities["av_mute"], "AV mute", tap_action=toggle),
            _tile(hours, "Hours"),
        ],
    }


def _help(spare: str) -> dict[str, Any]:
    text = (
        "Press **Power**, watch the phase, then pick a source. "
        "A projector in standby does not tell its source.\n\n"
        "A projector's name leads to all its controls and settings.\n\n"
        "To try the form, [add a projector]"
        "(/config/integrations/dashboard/add?domain=projector_rs232), "
        f"choose **Enter manually** as its serial port, and type `{spare}`"
    )
    return {
        "type": "grid",
        "cards": [
            {"type": "heading", "heading": "These projectors are emulated"},
            {"type": "markdown", "content": text},
        ],
    }


async def install_dashboard(client: Client, entry_ids: list[str], spare: str) -> None:
    """Make the dashboard, and make it the page that opens first."""
    entries = await client.command("config_entries/get")
    titles = {entry["entry_id"]: entry["title"] for entry in entries}
    sections = [
        _section(titles[entry_id], await client.entities(entry_id))
        for entry_id in entry_ids
    ]
    view = {
        "title": "Projectors",
        "type": "sections",
        "max_columns": 3,
        "sections": [*sections, _help(spare)],
    }
    # Onboarding leaves a map, which would load its tiles from the internet.
    for other in await client.command("lovelace/dashboards/list"):
        await client.command("lovelace/dashboards/delete", dashboard_id=other["id"])
    await client.command(
        "lovelace/dashboards/create",
        url_path=URL_PATH,
        title="Projectors",
        icon="mdi:projector",
    )
    await client.command(
        "lovelace/config/save", url_path=URL_PATH, config={"views": [view]}
    )
    await client.command(
        "frontend/set_system_data", key="core", value={"default_panel": URL_PATH}
    )
