"""The solids of the drum unit."""

from parts.hoist.drum_unit.assembly import drum_unit

__all__ = ["drum_unit"]
