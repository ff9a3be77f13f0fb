"""The shape of a hook's forging, as a row of cross-sections from the neck to the tip.

The origin is the centre of the bowl; z runs up the shank and the mouth opens to +x. The catalogue gives
the bowl, the mouth, the main section and the neck. The proportions that join them are the project's own.
"""

import math
from dataclasses import dataclass
from functools import cache

from calc.catalogues.hooks import HookBody
from calc.elements.sizes import step_up

Point = tuple[float, float]

BACK_WIDTH_SHARE = 0.4
SADDLE_DEPTH_SHARE = 0.87

_THROAT_ANGLE = 140
_NECK_ABOVE_THROAT = 0.75
_TIP_RADIUS_SHARE = 0.15
_TIP_FLARE = 0.09
# Around the bowl: the angle from +x, the shares of the main section's depth and width, and `flatness`.
_BOWL = (
    (_THROAT_ANGLE, 0.91, 1.0, 0.85),
    (160, 0.975, 1.0, 1.0),
    (180, 1.0, 1.0, 1.0),
    (202.5, 0.99, 1.0, 1.0),
    (225, 0.965, 1.0, 1.0),
    (247.5, 0.925, 1.0, 1.0),
    (270, SADDLE_DEPTH_SHARE, 1.0, 1.0),
    (292.5, 0.785, 0.95, 0.95),
    (315, 0.68, 0.86, 0.8),
    (335, 0.57, 0.75, 0.55),
    (352, 0.47, 0.64, 0.3),
)


@dataclass(frozen=True)
class HornSection:
    """A section from the `inner` contour to the `outer`. At `flatness` 0 it is an ellipse, at 1 a rounded trapezoid."""

    inner: Point
    outer: Point
    width: float
    flatness: float


@dataclass(frozen=True)
class Horn:
    """The round neck starts at `neck_height`; the tip is a ball. `throat` is the point across the mouth from it."""

    sections: tuple[HornSection, ...]
    neck_height: float
    tip: Point
    tip_radius: float
    throat: Point
    saddle_depth: float


@cache
def horn_of(body: HookBody) -> Horn:
    radius = body.bowl / 2
    normal_x, normal_z = _towards(_THROAT_ANGLE, 1)
    tip_radius = step_up(_TIP_RADIUS_SHARE * body.depth)
    tip_x = step_up(radius + tip_radius + _TIP_FLARE * body.bowl)
    reach = body.mouth + tip_radius
    tip_z = (radius - reach - normal_x * tip_x) / normal_z
    throat = (tip_x + reach * normal_x, tip_z + reach * normal_z)
    throat_top = (radius - normal_x * body.neck / 2) / normal_z
    neck_height = step_up(throat_top + _NECK_ABOVE_THROAT * body.neck)
    bowl = [
        HornSection(_towards(angle, radius), _towards(angle, radius + depth * body.depth), width * body.width, flatness)
        for angle, depth, width, flatness in _BOWL
    ]
    sections = (
        HornSection((body.neck / 2, neck_height), (-body.neck / 2, neck_height), body.neck, 0),
        *_throat(body, throat_top),
        *bowl,
        HornSection((tip_x - tip_radius, tip_z), (tip_x + tip_radius, tip_z), 2 * tip_radius, 0),
    )
    return Horn(sections, neck_height, (tip_x, tip_z), tip_radius, throat, SADDLE_DEPTH_SHARE * body.depth)


def _throat(body: HookBody, throat_top: float) -> list[HornSection]:
    """Sections along the straight run from the bowl up to the neck, turning towards the horizontal."""
    start_x, start_z = _towards(_THROAT_ANGLE, body.bowl / 2)
    start_depth = _BOWL[0][1] * body.depth
    sections = []
    # The share of the run, the section's angle, and how far it has become the neck.
    for run, angle, blend in ((0.85, 156, 0.95), (0.55, 145, 0.65), (0.27, 141, 0.3)):
        inner = (start_x + run * (body.neck / 2 - start_x), start_z + run * (throat_top - start_z))
        across_x, across_z = _towards(angle, start_depth + blend * (body.neck - start_depth))
        width = body.width + blend * (body.neck - body.width)
        sections.append(HornSection(inner, (inner[0] + across_x, inner[1] + across_z), width, 0.8 * (1 - blend)))
    return sections


def _towards(degrees: float, distance: float) -> Point:
    return distance * math.cos(math.radians(degrees)), distance * math.sin(math.radians(degrees))
