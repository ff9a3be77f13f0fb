"""The crane hoist."""
