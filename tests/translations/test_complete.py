"""Every English text is translated, and no translation is left over."""

import pytest

from tools.english import english
from tools.translating.catalog import LANGUAGES, Catalog
from tools.translating.gaps import gaps

from .test_files import texts


def test_the_catalog_has_no_gaps():
    if tasks := gaps(english(), Catalog.load()):
        pytest.fail(f"{tasks}\n\nThen run scripts/generate.", pytrace=False)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_file_has_every_text(language):
    assert texts("en").keys() ^ texts(language).keys() == set(), "run scripts/generate"
