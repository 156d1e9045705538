"""The catalog's patterns, and what it tells a translator."""

import pytest
import yaml

from tools.translating.catalog import Catalog, CatalogError
from tools.translating.gaps import gaps
from tools.translating.texts import translated

ENTRIES = """
- {en: Off, de: Aus, es: Desactivado, fr: Désactivé}
- {en: Off, only: power.*, de: Aus, es: Apagado, fr: Éteint}
- {en: Lamp <n>, de: Lampe <n>, es: Lámpara <n>, fr: Lampe <n>}
- {en: Reset <what>, de: <what> zurücksetzen, es: Borrar <what>, fr: Effacer <what>}
- {en: Keep <name>, de: <name> behalten, es: Dejar <name>, fr: Garder <name>}
"""
TEXTS = {
    "freeze": {"off": "Off"},
    "power": {"off": "Off"},
    "lamp": "Reset lamp 12",
    "link": "Reset Digital Link",
    "copied": "Keep Lamp 1",
    "code": "HDMI 1",
}


@pytest.fixture
def load(tmp_path):
    def load(more=""):
        (tmp_path / "names.yaml").write_text("- Digital Link")
        (tmp_path / "forms.yaml").write_text(ENTRIES + more, encoding="utf-8")
        return Catalog.load(tmp_path)

    return load


def test_texts_are_put_together_from_patterns(load):
    assert translated(TEXTS, load(), "fr") == {
        "freeze": {"off": "Désactivé"},
        "power": {"off": "Éteint"},
        "lamp": "Effacer lampe 12",
        "link": "Effacer Digital Link",
        "copied": "Garder Lamp 1",
        "code": "HDMI 1",
    }
    assert translated(TEXTS, load(), "de")["lamp"] == "Lampe 12 zurücksetzen"
    assert gaps(TEXTS, load()) == ""


def test_a_pattern_does_not_pass_an_unknown_word_through(load):
    assert translated({"a": {"b": "Reset filter"}}, load(), "de") == {}


def test_a_new_text_is_printed_as_an_entry_to_paste(load):
    texts = TEXTS | {"common": {"card_hint": 'No: "{name}"\n\nis #1'}}

    heading, entry = gaps(texts, load()).split("\n", 1)

    assert heading == "Add to translations/cards.yaml:"
    assert yaml.safe_load(entry) == [
        {"en": texts["common"]["card_hint"], "de": "", "es": "", "fr": ""}
    ]
    assert gaps(texts, load(entry)).startswith("Add de, es, fr to these in")
    assert gaps(texts, load(entry.replace(': ""', ': "{name}"'))) == ""


def test_a_changed_english_text_loses_its_translations_and_shows_them(load):
    catalog = load("- {en: It is on, de: Er ist an, es: Está encendido, fr: Allumé}")
    texts = TEXTS | {"state": "It is not on"}

    told = gaps(texts, catalog)

    assert "state" not in translated(texts, catalog, "de")
    assert '- en: "It is not on" # state\n  de: "" # was "Er ist an"' in told
    assert told.endswith('no English text reads so:\n- en: "It is on"')


@pytest.mark.parametrize(
    ("entry", "complaint"),
    [
        ("- {en: '{count} left', de: '{anzahl} übrig'}", "differ in {anzahl}, {count}"),
        ("- {en: Fan <n>, de: Lüfter}", "differ in n"),
        ("- {en: Off, de: Ab}", "already in forms.yaml"),
        ("- {en: Fan, dk: Blæser}", "may have"),
    ],
)
def test_a_malformed_entry_is_refused(load, entry, complaint):
    with pytest.raises(CatalogError) as caught:
        load(entry)

    assert complaint in str(caught.value)
