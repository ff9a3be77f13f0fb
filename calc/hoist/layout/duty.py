"""The units that the layout must find places for."""

from dataclasses import dataclass

from calc.hoist.design import Drive, Drum, Reeving
from calc.hoist.drum_unit import DrumUnit
from calc.hoist.hook_block import HookBlock
from calc.terms import Quantity


@dataclass(frozen=True)
class LayoutDuty:
    reeving: Reeving
    drum: Drum
    drive: Drive
    hook_block: HookBlock
    drum_unit: DrumUnit

    @property
    def rope_diameter(self) -> float:
        return self.drum.barrel.rope_diameter

    @property
    def rope_tension(self) -> Quantity:
        return Quantity(self.reeving.rope_tension, "S", "Натяжение каната", "kN").to("N")
