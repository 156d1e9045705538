"""Diagnostics files, each of which is a test."""
