"""The driver over bad links."""
