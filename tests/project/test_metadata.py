"""The manifest, texts, icons and generated files agree with the code."""

import ast
import json
from pathlib import Path
import re

from homeassistant import components, loader
from homeassistant.helpers import icon, service, translation
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict
import pytest
import voluptuous as vol

from custom_components.projector_rs232.protocol.errors import Refusal
from custom_components.projector_rs232.protocol.table import Phase
from tools.generate import INTEGRATION, REFERENCE, ROOT, generated_files

from ..rig import DOMAIN, ONE_PER_MANUAL

TEXTS = json.loads((INTEGRATION / "translations/en.json").read_text())
ICONS = json.loads((INTEGRATION / "icons.json").read_text())
TARGET_FIELDS = {"entity_id", "device_id", "area_id", "floor_id", "label_id"}


def leaves(tree, path=()):
    for key, branch in tree.items():
        if isinstance(branch, dict):
            yield from leaves(branch, (*path, key))
        else:
            yield (*path, key), branch


def nodes(folder, but=()):
    for file in folder.rglob("*.py"):
        if set(file.parts[-2:]).isdisjoint(but):
            yield from ast.walk(ast.parse(file.read_text()))


def imported(folder):
    return {
        name.partition(".")[0]
        for node in nodes(folder)
        for name in (
            [alias.name for alias in node.names]
            if isinstance(node, ast.Import)
            else [node.module]
            if isinstance(node, ast.ImportFrom) and not node.level
            else []
        )
    }


def test_generated_files_are_fresh():
    files = generated_files()

    stale = [file.name for file, text in files.items() if file.read_text() != text]
    assert stale == [], "run scripts/generate"
    assert set(REFERENCE.iterdir()) <= files.keys()


def test_the_protocol_and_the_emulator_stand_alone():
    assert "homeassistant" not in imported(INTEGRATION / "protocol")
    assert not {"homeassistant", "custom_components"} & imported(ROOT / "emulator")


async def test_the_manifest(hass, enable_custom_integrations):
    integration = await loader.async_get_integration(hass, DOMAIN)
    keys = list(json.loads((INTEGRATION / "manifest.json").read_text()))

    assert (integration.name, integration.config_flow) == ("Projector RS-232", True)
    assert await integration.resolve_dependencies() is not None
    assert integration.version.valid
    assert keys == ["domain", "name", *sorted(keys[2:])]


def test_every_error_has_a_text_with_the_details_that_it_is_given():
    shown_in_forms = ("flow", "config_flow.py", "probe.py", "detection.py")
    raised = [
        (node.args[0].value, {keyword.arg for keyword in node.keywords})
        for node in nodes(INTEGRATION, but=shown_in_forms)
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "").endswith("Error")
        and getattr(node.func, "id", "") != "ValueError"
        and node.args
        and isinstance(node.args[0], ast.Constant)
    ]
    raised += [(refusal.value, {"code", "cause"}) for refusal in Refusal]
    raised += [(f"not_while_{phase}", set()) for phase in Phase]
    assert len(raised) > 50

    for key, details in raised:
        message = TEXTS["exceptions"][key]["message"]
        assert set(re.findall(r"\{(\w+)\}", message)) <= {"subject", *details}, key


def test_every_icon_exists():
    frontend = pytest.importorskip("hass_frontend").where()
    listed = json.loads((frontend / "static/mdi/iconList.json").read_text())

    known = {f"mdi:{icon['name']}" for icon in listed}
    assert {name for _, name in leaves(ICONS)} - known == set()


async def test_every_action_is_described_as_it_is_validated(
    hass, enable_custom_integrations
):
    assert await async_setup_component(hass, DOMAIN, {})
    described = (await service.async_get_all_descriptions(hass))[DOMAIN]
    actions = hass.services.async_services_for_domain(DOMAIN)

    assert actions.keys() == TEXTS["services"].keys() == ICONS["services"].keys()
    for name, action in actions.items():
        schema = action.schema.schema.validators[0].schema
        taken = {
            str(field): isinstance(field, vol.Required)
            for field in schema
            if str(field) not in (*TARGET_FIELDS, "metadata")
        }
        fields = described[name]["fields"]
        assert taken == {key: f.get("required", False) for key, f in fields.items()}
        assert taken.keys() == TEXTS["services"][name].get("fields", {}).keys()
        assert described[name]["target"]["entity"][0]["domain"] == ["media_player"]
        for field in fields.values():
            if select := field["selector"].get("select"):
                labels = TEXTS["selector"][select["translation_key"]]["options"]
                offered = set(select["options"])
                # The two lists of settings share their labels.
                shared = select["translation_key"] == "setting"
                assert offered <= labels.keys() if shared else offered == labels.keys()


@pytest.mark.parametrize("model", ONE_PER_MANUAL)
async def test_every_entity_has_its_own_name_and_an_icon(hass, bench, model):
    rig = await bench.add(model, settle=0)
    texts = await translation.async_get_translations(hass, "en", "entity", [DOMAIN])
    icons = (await icon.async_get_icons(hass, "entity", [DOMAIN]))[DOMAIN]
    entities = [e for e in rig.entities().values() if e.domain != "media_player"]

    names = [
        (
            e.domain,
            texts[f"component.{DOMAIN}.entity.{e.domain}.{e.translation_key}.name"],
        )
        for e in entities
    ]
    assert len(set(names)) == len(names)
    for entity in entities:
        assert (
            entity.translation_key in icons.get(entity.domain, {})
            or entity.original_device_class
            or entity.domain == "remote"
        ), entity.entity_id


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text().lower(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings}


def test_links_in_the_docs_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        for link in re.findall(r"\]\((?!https?:)([^)]+)", page.read_text()):
            path, _, anchor = link.partition("#")
            target = page.parent / path if path else page
            assert target.exists(), (page.name, link)
            assert not anchor or anchor in anchors(target), (page.name, link)


def test_the_readme_lists_every_page():
    table = (ROOT / "README.md").read_text().partition("## Documentation")[2]

    pages = {page.name for page in (ROOT / "docs").glob("*.md")}
    assert set(re.findall(r"\(docs/([\w-]+\.md)\)", table)) == pages


def test_the_quality_scale_assesses_every_rule():
    def rules(folder):
        return load_yaml_dict(folder / "quality_scale.yaml")["rules"]

    ours = rules(INTEGRATION)

    platinum = Path(components.__file__).parent / "solaredge_modbus"
    assert ours.keys() == rules(platinum).keys()
    for rule in ours.values():
        assert rule == "done" or rule["comment"]
