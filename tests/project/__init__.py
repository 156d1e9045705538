"""Checks of the files that describe the integration."""
