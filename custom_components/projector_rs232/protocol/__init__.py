"""Talk to projectors. Nothing in this package imports Home Assistant."""
