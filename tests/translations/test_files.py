"""Each language's file is whole, and follows Home Assistant's rules."""

from collections import Counter
from functools import cache
from itertools import chain
import json
import re
from string import Formatter

import pytest

from custom_components.projector_rs232.entity_specs import specs_of
from custom_components.projector_rs232.protocol import EVERY_TABLE
from tools.english import ENGLISH
from tools.translating.catalog import LANGUAGES
from tools.translating.texts import leaves

ALL_LANGUAGES = ("en", *LANGUAGES)
COMMANDS = {command for model in EVERY_TABLE for command in model.table}


@cache
def tree(language):
    return json.loads(ENGLISH.with_stem(language).read_text(encoding="utf-8"))


@cache
def texts(language):
    return dict(leaves(tree(language)))


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def repeated(names):
    return [name for name, count in Counter(names).items() if count > 1]


@pytest.mark.parametrize("language", LANGUAGES)
def test_placeholders_and_markdown_are_those_of_the_english(language):
    english = texts("en")
    for key, text in texts(language).items():
        assert placeholders(text) == placeholders(english[key]), key
        for mark in ("**", "\n\n"):
            assert text.count(mark) == english[key].count(mark), key


@pytest.mark.parametrize("language", ALL_LANGUAGES)
def test_texts_follow_hassfests_rules(language):
    for key, text in texts(language).items():
        assert text == text.strip() != "", key
        assert not re.search(r"<[a-z/].*>|https?://|\[%key:", text), key
        # To the frontend, an apostrophe before a brace turns the placeholder into text.
        assert "'{" not in text, key
        assert all(name.isidentifier() for name in placeholders(text)), key
        assert re.fullmatch(r"[a-z0-9]+(([_-]+|\.)[a-z0-9]+)*", key), key


@pytest.mark.parametrize("language", ALL_LANGUAGES)
def test_the_entities_of_one_device_have_distinct_names(language):
    names = {
        (platform, key): text["name"]
        for platform, entities in tree(language)["entity"].items()
        for key, text in entities.items()
        if "name" in text
    }

    def entities_of(commands):
        specs = chain.from_iterable(map(specs_of, commands))
        return {(spec.platform, spec.key) for spec in specs}

    of_any_device = names.keys() - entities_of(COMMANDS)
    for model in EVERY_TABLE:
        entities = (entities_of(model.table) | of_any_device) & names.keys()
        shown = ((each[0], names[each].casefold()) for each in entities)
        assert repeated(shown) == [], model.name


@pytest.mark.parametrize("language", LANGUAGES)
def test_what_english_tells_apart_stays_apart(language):
    """That is the options of a setting, and the settings and faults of a model."""
    keys = {}
    for key in texts("en"):
        if re.match(r"entity\..*\.state\.|selector\.(?!setting\.)", key):
            keys.setdefault(key.rpartition(".")[0], []).append(key)
    for model in EVERY_TABLE:
        keys[model.name] = [
            *(f"selector.setting.options.{key}" for key in model.commands),
            *(f"common.fault_{key}" for key in model.fault_names),
        ]

    english, translated = texts("en"), texts(language)
    for group, members in keys.items():
        pairs = {(english[k], translated[k]) for k in members if k in translated}
        assert repeated(text for _, text in pairs) == [], group


def test_all_that_the_tables_name_by_key_has_an_english_text():
    keys = {
        *(f"selector.setting.options.{command.key}" for command in COMMANDS),
        *(f"common.danger_{command.danger}" for command in COMMANDS if command.danger),
        *(f"common.cable_{model.cable}" for model in EVERY_TABLE),
        *(f"common.parity_{p}" for model in EVERY_TABLE for p in model.parities),
    }
    menus = {
        command.menu
        for command in COMMANDS
        if f"selector.menus.options.{command.menu}" not in texts("en")
    }

    assert keys | {f"common.card_menu_{menu}" for menu in menus} <= texts("en").keys()
