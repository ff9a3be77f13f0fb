"""The hook block's solids."""

from parts.hoist.hook_block.assembly import hook_block

__all__ = ["hook_block"]
