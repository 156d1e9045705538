"""The hardware check, and the trace that goes with it in the diagnostics."""
