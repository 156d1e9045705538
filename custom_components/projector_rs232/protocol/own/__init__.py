"""Commands that a user has typed, as lines of a table."""
