"""Tests of the JVC models."""
