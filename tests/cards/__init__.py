"""The cards' WebSocket API, and how their module is served."""
