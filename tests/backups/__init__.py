"""Tests of the settings backup."""
