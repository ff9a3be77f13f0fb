"""The hook block: hook, swivel, crosshead, sheaves and what holds them together."""

from calc.hoist.hook_block import settings
from calc.hoist.hook_block.calculation import design_hook_block
from calc.hoist.hook_block.design import HookBlock
from calc.hoist.hook_block.duty import HookBlockDuty
from calc.settings import settings_in

SETTINGS = settings_in(settings)

__all__ = ["SETTINGS", "HookBlock", "HookBlockDuty", "design_hook_block"]
