"""The drum unit, every dimension decided.

Its axis is X, with the origin at the centre of the shell's drive-end face; the shell runs to +X and the
pedestals' feet point to −Z. Sizes are in millimetres.
"""

import math
from dataclasses import dataclass

from calc.catalogues.bearings import Bearing
from calc.elements.bearing_covers import EndWasher
from calc.elements.shaft import Shaft
from calc.hoist.drum_unit.clamp import Clamp
from calc.hoist.drum_unit.drive_end import ToothedRing, WheelRim
from calc.hoist.drum_unit.duty import DrumDuty
from calc.hoist.drum_unit.grooves import Helix, helices
from calc.hoist.drum_unit.hubs import Hub
from calc.hoist.drum_unit.pedestal import Pedestal
from calc.hoist.drum_unit.shell import Shell


@dataclass(frozen=True)
class InnerBearing:
    """The bearing in the socket of the reducer's end; `x` is its middle."""

    bearing: Bearing
    washer: EndWasher
    x: float


@dataclass(frozen=True)
class DrumUnit:
    """The axle's left end is at `axle_x`. `pedestals` are one with a toothed ring and two with a wheel, by x."""

    duty: DrumDuty
    shell: Shell
    clamp: Clamp
    drive_end: ToothedRing | WheelRim
    drive_hub: Hub
    idle_hub: Hub
    axle: Shaft
    axle_x: float
    pedestals: tuple[Pedestal, ...]
    inner_bearing: InnerBearing | None

    @property
    def torque(self) -> float:
        """Of the ropes, in N·m."""
        barrel = self.shell.barrel
        return barrel.branches * self.duty.rope_tension * barrel.diameter / 2

    @property
    def helices(self) -> tuple[Helix, ...]:
        return helices(self.shell.barrel)

    @property
    def teeth_x(self) -> float:
        """The middle of the open wheel's teeth, or of the teeth of the reducer's end."""
        if isinstance(self.drive_end, WheelRim):
            return -self.drive_hub.web / 2
        return -self.drive_hub.web - self.drive_end.end_gap - self.drive_end.end.face_width / 2

    @property
    def swept_radius(self) -> float:
        """Of everything that turns, but for an open wheel."""
        clamp, rope_radius = self.clamp, self.shell.barrel.diameter / 2
        corner = math.hypot(rope_radius + clamp.lift + clamp.thickness, clamp.length / 2)
        head = math.hypot(rope_radius + clamp.top, clamp.joint.bolt.diameter)
        return max(self.shell.flange_diameter / 2, corner, head)

    @property
    def x_range(self) -> tuple[float, float]:
        """Overall."""
        if isinstance(self.drive_end, WheelRim):
            return self.pedestals[0].outer_x, self.pedestals[-1].outer_x
        assert self.inner_bearing is not None
        cover, inner = self.drive_end.cover, self.inner_bearing
        over_cover = -self.drive_hub.web - self.drive_end.length - cover.thickness - cover.screws.joint.head_height
        return min(over_cover, inner.x - inner.bearing.width / 2 - inner.washer.reach), self.pedestals[-1].outer_x
