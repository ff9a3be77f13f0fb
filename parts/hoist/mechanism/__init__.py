"""The whole hoist on its welded frame."""

from parts.hoist.mechanism.assembly import mechanism

__all__ = ["mechanism"]
