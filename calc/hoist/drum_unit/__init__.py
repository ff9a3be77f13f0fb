"""The drum with its hubs, axle, bearings and rope clamps."""

from calc.hoist.drum_unit import calculation, shell
from calc.hoist.drum_unit.calculation import design_drum_unit
from calc.hoist.drum_unit.design import DrumUnit
from calc.hoist.drum_unit.duty import Barrel, DrumDuty, OpenWheel, ToothedEnd
from calc.settings import settings_in

SETTINGS = settings_in(shell, calculation)

__all__ = ["SETTINGS", "Barrel", "DrumDuty", "DrumUnit", "OpenWheel", "ToothedEnd", "design_drum_unit"]
