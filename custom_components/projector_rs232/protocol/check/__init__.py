"""Asks a projector everything, and shows its frames without what is private."""
