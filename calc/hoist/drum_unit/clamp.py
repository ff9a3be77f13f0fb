"""The plate that presses two turns of the rope into their grooves, with its bolt in the groove between."""

import math
from dataclasses import dataclass

from calc.catalogues.fasteners import bolt_head, clearance_hole
from calc.elements.fasteners import TappedJoint, tapped_joint
from calc.elements.sizes import step_down, step_up
from calc.hoist.drum_unit.duty import DrumDuty
from calc.hoist.drum_unit.grooves import CLAMP_TURN

# From the groove's axis; the clamp's grip is calculated for this angle.
FLANK_ANGLE = 40
# The project's own proportions, in rope diameters unless said otherwise.
_LEAST_MOUTH, _MOUTH = 0.85, 1.1
_FLOOR_OVER_CENTRE = 0.56
_BACK_IN_BOLTS = 0.7
_LENGTH_IN_HEADS = 1.7
# Millimetres, then degrees.
_LEAST_LAND, _ROPE_CLEARANCE = 2, 1
_WIDEST_SPACING = 60
_SPREAD = 180


@dataclass(frozen=True)
class Clamp:
    """`width` is across the turns, `length` along the rope. Its grooves are `spacing` apart.

    `lift` is from the rope's centre to the plate's underside. `turns` says where each clamp of a branch stands.
    """

    width: float
    length: float
    thickness: float
    spacing: float
    mouth: float
    depth: float
    lift: float
    joint: TappedJoint
    turns: tuple[float, ...]

    @property
    def floor(self) -> float:
        """The width of a groove's flat bottom."""
        return self.mouth - 2 * self.depth * math.tan(math.radians(FLANK_ANGLE))

    @property
    def top(self) -> float:
        """From the rope's centre to the top of the bolt's head."""
        return self.lift + self.thickness + self.joint.head_height

    @property
    def angle(self) -> float:
        """Between neighbouring clamps, in degrees."""
        return round(360 * (self.turns[0] - self.turns[1]), 6) if len(self.turns) > 1 else 0


def size_clamp(duty: DrumDuty) -> Clamp:
    rope, bolt = duty.barrel.rope_diameter, duty.clamp_bolt
    flank = math.radians(FLANK_ANGLE)
    spacing = 2 * duty.barrel.pitch
    # The bolt's hole should leave the grooves' inner flanks whole.
    beside_hole = step_down(spacing - clearance_hole(bolt) - _LEAST_LAND, 0.5)
    # The next turn of rope lies two pitches from the bolt.
    width = step_down(2 * spacing - rope - _ROPE_CLEARANCE)
    beside_edge = step_down(width - spacing - 2 * _LEAST_LAND, 0.5)
    mouth = max(step_up(_LEAST_MOUTH * rope, 0.5), min(step_up(_MOUTH * rope, 0.5), beside_hole, beside_edge))
    lift = rope / 2 / math.sin(flank) - mouth / 2 / math.tan(flank)
    depth = step_up(_FLOOR_OVER_CENTRE * rope - lift, 0.5)
    thickness = step_up(depth + _BACK_IN_BOLTS * bolt, 2)
    angle = min(_WIDEST_SPACING, _SPREAD / duty.clamps)
    return Clamp(
        width=width,
        length=step_up(_LENGTH_IN_HEADS * bolt_head(bolt).across_flats, 5),
        thickness=thickness,
        spacing=spacing,
        mouth=mouth,
        depth=depth,
        lift=lift,
        joint=tapped_joint(bolt, thickness + lift + rope / 2),
        turns=tuple(CLAMP_TURN - index * angle / 360 for index in range(duty.clamps)),
    )
