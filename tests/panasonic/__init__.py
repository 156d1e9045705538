"""Tests of the Panasonic models."""
