"""Tests of the integration and its emulator."""
