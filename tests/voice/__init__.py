"""Sentences for the built-in agent, and tools for LLM agents."""
