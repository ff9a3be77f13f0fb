"""A dimensioned hoist: all that its models and drawings are made from. Sizes are in mm unless marked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from calc.catalogues.brakes import Brake
from calc.catalogues.couplings import GearCoupling
from calc.catalogues.motors import Motor
from calc.catalogues.reducers import Reducer
from calc.catalogues.ropes import Rope
from calc.elements.spur_pair import SpurPair
from calc.hoist.assignment import HoistTask, LoadSpectrum

if TYPE_CHECKING:
    from calc.hoist.drum_unit import DrumUnit
    from calc.hoist.drum_unit.duty import Barrel
    from calc.hoist.hook_block import HookBlock
    from calc.hoist.layout import Layout


@dataclass(frozen=True)
class Duty:
    group: str  # M1 to M8
    spectrum: LoadSpectrum
    spectrum_factor: float
    life: float  # h of running
    duty_cycle: int  # %
    crane_class: str  # A1 to A8


@dataclass(frozen=True)
class Reeving:
    """Two `branches` meet on an equaliser; a single one ends on an anchor.

    The equaliser or the anchor is on the frame when the ratio is even, and on the hook block when it is odd.
    """

    branches: int
    ratio: int
    efficiency: float
    rope_tension: float  # kN, at the drum
    sheave_diameter: float  # at the rope's centre
    equaliser_diameter: float | None  # at the rope's centre; None with a single branch

    @property
    def falls(self) -> int:
        return self.branches * self.ratio

    @property
    def ends_on_block(self) -> bool:
        return self.ratio % 2 == 1

    @property
    def block_sheaves(self) -> int:
        """An equaliser on the block is counted: it is the middle one."""
        return self.falls // 2

    @property
    def upper_sheaves(self) -> int:
        """An equaliser on the frame is not counted."""
        return self.branches * ((self.ratio - 1) // 2)


@dataclass(frozen=True)
class Drum:
    """The grooved shell and what holds the rope on it."""

    barrel: Barrel
    middle_length: float  # plain, between the two grooves; 0 with a single branch
    least_drop: float  # from the drum's axis to the block's, with the hook at the top
    clamps: int  # on each branch
    clamp_bolt: float
    speed: float  # rpm
    torque: float  # N*m


@dataclass(frozen=True)
class Drive:
    """Motor, `motor_coupling`, floating shaft, `brake_coupling` with the pulley, reducer, and perhaps an open pair.

    With no `open_pair`, the reducer's toothed output end drives the drum. The designations are the ones to print:
    where an item's figures are pinned, they give those figures and not the name of the item that lent its outline.
    """

    motor: Motor
    motor_designation: str
    motor_torque: float  # N*m, rated
    reducer: Reducer
    reducer_designation: str
    reducer_ratio: float
    open_pair: SpurPair | None
    brake: Brake
    brake_designation: str
    brake_torque: float  # N*m, that the brake is set to
    motor_coupling: GearCoupling
    brake_coupling: GearCoupling
    lift_speed: float  # m/min, actual

    @property
    def ratio(self) -> float:
        return self.reducer_ratio * (self.open_pair.ratio if self.open_pair else 1)


@dataclass(frozen=True)
class HoistDesign:
    task: HoistTask
    duty: Duty
    rope: Rope
    rope_length: float  # m
    reeving: Reeving
    drum: Drum
    drive: Drive
    hook_block: HookBlock
    drum_unit: DrumUnit
    layout: Layout
