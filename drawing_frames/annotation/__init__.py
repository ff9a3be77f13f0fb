"""Dimensions, signs and position numbers, and the engine that finds room for them."""
