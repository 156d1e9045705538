"""Tests of the JVC D-ILA models."""
