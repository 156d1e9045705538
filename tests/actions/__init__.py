"""Tests of the actions: their targets, their input and what they store."""
