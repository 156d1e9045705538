"""Entities that a user makes from commands in the maker's notation."""
