"""Snapshots of a projector's settings: their format, and taking and restoring them."""
