"""Tests of the Hitachi models."""
