"""The demo's landing page: a card for each projector, and their overview."""

from typing import Any

from .client import Client

URL_PATH = "projector-demo"


def _section(*cards: dict[str, Any], **options: Any) -> dict[str, Any]:
    return {"type": "grid", "cards": list(cards), **options}


def _help(spare: str) -> dict[str, Any]:
    text = (
        "Press a power button, and pick a source while the projector warms up. "
        "A card's tabs have the remote control, every setting and the backups.\n\n"
        "To try the form, [add a projector]"
        "(/config/integrations/dashboard/add?domain=projector_rs232), "
        f"choose **Enter manually** as its serial port, and type `{spare}`"
    )
    return _section(
        {"type": "heading", "heading": "These projectors are emulated"},
        {"type": "markdown", "content": text, "grid_options": {"columns": "full"}},
        column_span=3,
    )


async def install_dashboard(client: Client, entry_ids: list[str], spare: str) -> None:
    """Make the dashboard, and make it the page that opens first."""
    players = [(await client.entities(each))["media_player"] for each in entry_ids]
    cards = [
        _section({"type": "custom:projector-card", "entity": player["entity_id"]})
        for player in players
    ]
    overview = _section({"type": "custom:projector-overview-card"}, column_span=3)
    view = {
        "title": "Projectors",
        "type": "sections",
        "max_columns": 3,
        "sections": [_help(spare), *cards, overview],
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
