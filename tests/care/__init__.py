"""Diagnostics, repair notices and blueprints."""
