"""The layout of the hoist on its welded frame."""

from calc.hoist.layout import settings
from calc.hoist.layout.calculation import lay_out
from calc.hoist.layout.design import Layout
from calc.hoist.layout.duty import LayoutDuty
from calc.settings import settings_in

SETTINGS = settings_in(settings)

__all__ = ["SETTINGS", "Layout", "LayoutDuty", "lay_out"]
