"""Named backups of a projector's settings."""
