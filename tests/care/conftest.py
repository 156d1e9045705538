"""A configuration folder of the test's own."""

import pytest


@pytest.fixture
def hass_config_dir(tmp_path):
    """Keep blueprints out of the test package's own folder."""
    folder = tmp_path / "config"
    folder.mkdir()
    return str(folder)
