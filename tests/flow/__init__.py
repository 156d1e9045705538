"""Tests of the config flow and the options."""
