"""The benchmark. docs/performance.md states its method."""
