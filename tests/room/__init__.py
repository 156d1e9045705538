"""Scenes, whole-room targets, the smart plug and the picture state."""
