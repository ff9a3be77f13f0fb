"""The axle's outer support: a cast housing on two bolts, with its bearing and covers."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.bearings import Bearing
from calc.catalogues.fasteners import clearance_hole
from calc.catalogues.seals import LipSeal, lip_seal
from calc.elements.bearing_covers import (
    GASKET,
    BearingCover,
    EndWasher,
    blind_cover,
    cover_screws,
    end_washer,
    spigot_for_seal,
    through_cover,
)
from calc.elements.fasteners import wrench_room
from calc.elements.sizes import step_up

# The project's own proportions. First, the largest bearing that each foot bolt serves.
_FOOT_BOLTS = ((72, 12), (110, 16), (160, 20), (215, 24), (float("inf"), 30))
_FOOT_IN_BOLTS = 1.25
_LEAST_CENTRING = 6
_BETWEEN_SCREW_TIPS = 4
_COVER_OVER_FOOT = 5
_WEB_SETBACK = 4
_PAD = 3


@dataclass(frozen=True)
class Housing:
    """A ring of `diameter` × `width` on a thinner web and a foot; the foot's length is along Y.

    The bolts stand on pads whose tops are `foot_thickness` above the sole.
    """

    bore: float
    diameter: float
    width: float
    web_width: float
    axis_height: float
    foot_length: float
    foot_width: float
    foot_thickness: float
    pad_diameter: float
    pad_height: float
    bolt: float
    hole_diameter: float
    hole_spacing: float


@dataclass(frozen=True)
class Support:
    """Everything that a pedestal is made of."""

    bearing: Bearing
    seal: LipSeal
    housing: Housing
    through_cover: BearingCover
    blind_cover: BearingCover
    washer: EndWasher


@dataclass(frozen=True)
class Pedestal:
    """A support where it stands: `x` is the bearing's middle, `outward` is +1 or −1 along X.

    A `floating` one has a second gasket under each cover, so that its bearing can slide.
    """

    support: Support
    x: float
    outward: int
    floating: bool = False

    @property
    def housing(self) -> Housing:
        return self.support.housing

    @property
    def gaskets(self) -> int:
        return 2 if self.floating else 1

    @property
    def cover_seat(self) -> float:
        """From the bearing's middle to either cover's flange."""
        return self.housing.width / 2 + self.gaskets * GASKET

    @property
    def outer_x(self) -> float:
        return self.x + self.outward * (self.cover_seat + self.support.blind_cover.reach)

    @property
    def holes(self) -> tuple[tuple[float, float], ...]:
        """The foot's bolt holes, as (x, y)."""
        return tuple((self.x, side * self.housing.hole_spacing / 2) for side in (-1, 1))


@cache
def seal_for(bearing: Bearing) -> LipSeal:
    """The seal runs on the collar that the bearing bears against."""
    return lip_seal(bearing.shaft_shoulder)


@cache
def size_support(bearing: Bearing) -> Support:
    screws, seal, washer = cover_screws(bearing), seal_for(bearing), end_washer(bearing)
    # The screws of both covers share through holes.
    for_screws = screws.joint.engagement + (_BETWEEN_SCREW_TIPS - bearing.width) / 2
    centring = step_up(max(_LEAST_CENTRING, for_screws, spigot_for_seal(screws, seal) - GASKET))
    through = through_cover(bearing, screws, centring + GASKET, seal)
    blind = blind_cover(bearing, screws, centring + GASKET, washer.reach)
    return Support(
        bearing, seal, _housing(bearing, through.flange, bearing.width + 2 * centring), through, blind, washer
    )


def _housing(bearing: Bearing, diameter: float, width: float) -> Housing:
    bolt = next(size for limit, size in _FOOT_BOLTS if bearing.outside <= limit)
    plate = step_up(_FOOT_IN_BOLTS * bolt)
    pad = wrench_room(bolt)
    spacing = step_up(diameter + pad + bolt, 10)
    return Housing(
        bore=bearing.outside,
        diameter=diameter,
        width=width,
        web_width=width - 2 * _WEB_SETBACK,
        axis_height=step_up(diameter / 2 + plate + _COVER_OVER_FOOT, 5),
        foot_length=step_up(spacing + pad + bolt / 2, 10),
        foot_width=step_up(max(width + bolt, pad + bolt / 2), 5),
        foot_thickness=plate + _PAD,
        pad_diameter=pad,
        pad_height=_PAD,
        bolt=bolt,
        hole_diameter=clearance_hole(bolt),
        hole_spacing=spacing,
    )
