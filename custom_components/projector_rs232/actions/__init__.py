"""The integration's own actions, and how they find their projectors."""
