"""A cast rope sheave on two ball bearings, with its covers, felt seals and spacers.

The groove has the textbook's proportions; the others are the project's own.
"""

import math
from dataclasses import dataclass, replace
from functools import cache

from calc.catalogues.bearings import Bearing
from calc.elements.fasteners import TappedJoint, tapped_joint, wrench_room
from calc.elements.sizes import step_down, step_up
from calc.trace import NoDesignError

_GROOVE_RADIUS = 0.6
_GROOVE_DEPTH = 1.55
_GROOVE_ANGLE = 45
_LIP = 0.35
_RIM_THICKNESS = 0.6
_WEB_THICKNESS = 0.8
_LEAST_CAST_WALL = 8
_LEAST_WEB_HEIGHT = 12
_WEB_HOLES = 5
_HOLE_SHARE = 0.62
_LEAST_HOLE = 15
_BOLT_LAND = 1.25
_RUNNING_GAP = 1
_WIDE_GAP, _LARGEST_CLOSE_BEARING = 5, 150
# Up to this bearing: the cover's bolt and their number, its flange and spigot, and the shoulder between the bearings.
_COVERS = ((80, 5, 4, 4, 2, 6), (150, 6, 4, 4, 2, 6), (230, 8, 6, 6, 3, 8), (math.inf, 10, 6, 7, 4, 10))
# Up to this sleeve: the felt ring's height and width.
_FELTS = ((45, 5, 4), (110, 6, 5), (math.inf, 9, 7))


@dataclass(frozen=True)
class Rim:
    """`angle` is between the groove's flanks. The rim's sides are flat for `lip` below its top."""

    root_diameter: float
    outer_diameter: float
    inner_diameter: float
    width: float
    groove_radius: float
    angle: float
    lip: float
    edge_radius: float

    @property
    def opening(self) -> float:
        """The groove's width at the top."""
        return _opening(self.groove_radius, (self.outer_diameter - self.root_diameter) / 2)


@dataclass(frozen=True)
class Web:
    """A web too low for lightening holes has none."""

    thickness: float
    fillet: float
    holes: int
    hole_diameter: float
    hole_circle: float


@dataclass(frozen=True)
class Hub:
    """The outer rings bear on a shoulder in the middle of the bore."""

    diameter: float
    width: float
    shoulder_diameter: float
    shoulder_width: float
    chamfer: float


@dataclass(frozen=True)
class Cover:
    """From the bearing outwards: `spigot`, `flange`, `boss`. The spigot is relieved by `recess` inside `spigot_bore`.

    The felt ring lies in a groove that widens from `felt_root` to `felt_width` at the cover's `bore`.
    """

    spigot: float
    flange: float
    boss: float
    boss_diameter: float
    spigot_bore: float
    recess: float
    bore: float
    felt_diameter: float
    felt_root: float
    felt_width: float
    bolts: int
    bolt_circle: float
    joint: TappedJoint
    chamfer: float = 0.5

    @property
    def thickness(self) -> float:
        return self.spigot + self.flange + self.boss

    @property
    def felt_land(self) -> float:
        """From the boss's face to the felt's groove."""
        return step_down((self.thickness - self.recess - self.felt_width) / 2, 0.5)


@dataclass(frozen=True)
class SheaveSet:
    """It takes up `width` of a plain axle. `diameter` is at the rope's centre.

    The sleeves and the ring between the bearings are `sleeve_diameter` outside; grease reaches the bearings
    through a groove, `grease_groove` deep, and two `grease_hole`s in that ring.
    """

    rope_diameter: float
    diameter: float
    width: float
    bearing: Bearing
    rim: Rim
    web: Web
    hub: Hub
    cover: Cover
    sleeve_diameter: float
    grease_hole: float
    grease_groove: float = 1

    @property
    def bore(self) -> float:
        return self.bearing.bore

    @property
    def outer_diameter(self) -> float:
        return self.rim.outer_diameter

    @property
    def bearing_span(self) -> float:
        """Over both bearings."""
        return 2 * self.bearing.width + self.hub.shoulder_width

    @property
    def sleeve_length(self) -> float:
        return (self.width - self.bearing_span) / 2

    def widened(self, width: float) -> "SheaveSet":
        """The same set with longer sleeves."""
        return replace(self, width=width)


@cache
def sheave_set(rope_diameter: float, diameter: float, bearing: Bearing) -> SheaveSet:
    """The narrowest set. Raises NoDesignError when the bearing leaves no room between the hub and the rim."""
    bolt, bolts, flange, spigot, shoulder = next(sizes for largest, *sizes in _COVERS if bearing.outside <= largest)
    bolt_circle = step_up(bearing.outside + 2 * _BOLT_LAND * bolt, 2)
    hub = Hub(
        diameter=step_up(bolt_circle + 2 * _BOLT_LAND * bolt, 2),
        width=2 * (bearing.width + spigot) + shoulder,
        shoulder_diameter=step_down(bearing.housing_shoulder - 1),
        shoulder_width=shoulder,
        chamfer=spigot / 2 if spigot % 2 == 0 else 1,
    )
    sleeve = step_up(bearing.shaft_shoulder + 2, 2)
    felt_height, felt_width = next(sizes for largest, *sizes in _FELTS if sleeve <= largest)
    joint = tapped_joint(bolt, flange)
    cover = Cover(
        spigot=spigot,
        flange=flange,
        boss=step_down(joint.head_height),
        boss_diameter=step_down(bolt_circle - wrench_room(bolt), 2),
        spigot_bore=hub.shoulder_diameter,
        recess=_RUNNING_GAP,
        bore=sleeve + _RUNNING_GAP,
        felt_diameter=sleeve + 2 * felt_height,
        felt_root=felt_width - 1.5,
        felt_width=felt_width,
        bolts=bolts,
        bolt_circle=bolt_circle,
        joint=joint,
    )
    rim = _rim(rope_diameter, diameter)
    web = _web(rope_diameter, rim, hub, bearing)
    # Neighbours turn at different speeds, and a larger sheave wobbles further.
    gap = 2 * _RUNNING_GAP if bearing.outside <= _LARGEST_CLOSE_BEARING else _WIDE_GAP
    width = step_up(max(hub.width + 2 * (flange + joint.head_height), rim.width) + gap, 2)
    return SheaveSet(rope_diameter, diameter, width, bearing, rim, web, hub, cover, sleeve, shoulder / 2)


def _opening(radius: float, depth: float) -> float:
    half = math.radians(_GROOVE_ANGLE / 2)
    return 2 * (radius / math.cos(half) + (depth - radius) * math.tan(half))


def _rim(rope: float, diameter: float) -> Rim:
    radius = step_up(_GROOVE_RADIUS * rope, 0.5)
    root = diameter - rope
    outer = step_up(root + 2 * _GROOVE_DEPTH * rope, 2)
    lip = step_up(max(_LIP * rope, 3))
    return Rim(
        root_diameter=root,
        outer_diameter=outer,
        inner_diameter=step_down(root - 2 * max(_RIM_THICKNESS * rope + 2, _LEAST_CAST_WALL), 2),
        width=step_up(_opening(radius, (outer - root) / 2) + 2 * lip, 2),
        groove_radius=radius,
        angle=_GROOVE_ANGLE,
        lip=step_up(radius),
        edge_radius=step_down(lip / 2, 0.5),
    )


def _web(rope: float, rim: Rim, hub: Hub, bearing: Bearing) -> Web:
    height = (rim.inner_diameter - hub.diameter) / 2
    if height < _LEAST_WEB_HEIGHT:
        raise NoDesignError(
            "sheave.diameter",
            f"a sheave of {rim.root_diameter + rope:g} mm has no room for the hub around bearing {bearing.number}",
            "Pin a larger sheave.diameter, or leave it out",
        )
    thickness = step_up(max(_WEB_THICKNESS * rope, _LEAST_CAST_WALL), 2)
    fillet = min(step_down(height / 3), thickness / 2)
    circle = step_down(hub.diameter + height, 5)
    pitch = circle * math.sin(math.pi / _WEB_HOLES)
    hole = step_down(min(_HOLE_SHARE * height, _HOLE_SHARE * pitch, circle - hub.diameter - 2 * fillet - 4), 5)
    return Web(thickness, fillet, _WEB_HOLES, hole, circle) if hole >= _LEAST_HOLE else Web(thickness, fillet, 0, 0, 0)
