"""Keeper plates: a strip bolted beside an axle's end, with its edge in a slot of the axle."""

from dataclasses import dataclass
from functools import cache

from calc.elements.fasteners import TappedJoint, tapped_joint
from calc.elements.sizes import step_up

# The project's own proportions. Up to this axle: the plate's bolt, thickness and width.
_PLATES = ((35, 6, 4, 20), (60, 8, 6, 26), (100, 10, 6, 30), (float("inf"), 12, 10, 40))
_SLOT_DEPTH_SHARE = 0.11
_LEAST_SLOT_DEPTH = 3
_SLOT_PLAY = 1


@dataclass(frozen=True)
class Keeper:
    """Its two bolts are `spacing` apart. The axle runs on for `overhang` past the plate."""

    length: float
    width: float
    thickness: float
    spacing: float
    overhang: float
    joint: TappedJoint

    def edge(self, axle: float) -> float:
        """From the axis of an axle of this diameter to the bottom of its slot."""
        return axle / 2 - step_up(max(_LEAST_SLOT_DEPTH, _SLOT_DEPTH_SHARE * axle))

    def bolt_line(self, axle: float) -> float:
        """From the axis of an axle of this diameter to the plate's bolts."""
        return self.edge(axle) + self.width / 2

    @property
    def slot_width(self) -> float:
        return self.thickness + _SLOT_PLAY

    @property
    def stickout(self) -> float:
        """How far the axle stands out of the wall that the plate is bolted to."""
        return self.thickness + self.overhang


@cache
def keeper_for(axle: float) -> Keeper:
    """The plate for an axle of this diameter; it serves thinner ones too."""
    bolt, thickness, width = next(sizes for largest, *sizes in _PLATES if axle <= largest)
    spacing = step_up(axle, 5)
    return Keeper(spacing + width, width, thickness, spacing, bolt, tapped_joint(bolt, thickness))
