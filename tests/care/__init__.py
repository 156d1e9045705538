"""Voice, diagnostics, repair notices and blueprints."""
