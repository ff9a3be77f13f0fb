"""Involute spur teeth of the basic rack of ГОСТ 13755."""

import math

from parts.shapes.outline import Point2, Vertex, via

_PRESSURE_ANGLE = math.radians(20)
_ADDENDUM, _DEDENDUM = 1.0, 1.25
# Two arcs follow an involute flank to a few thousandths of a module, and give plain cylinders for faces.
_ARCS_IN_FLANK = 2


def gear_outline(
    module: float, teeth: int, *, backlash: float = 0, internal: bool = False, shift: float = 0
) -> list[Vertex]:
    """The outline in (y, z), to extrude along X, with a tooth centred on +Z.

    For an `internal` gear it is the outline of the opening, so a space is centred on +Z and an external gear
    of as many teeth slides into it. `backlash` thins this gear's teeth on the pitch circle, in mm.
    """
    pitch_radius = module * teeth / 2
    outward, inward = (_DEDENDUM, _ADDENDUM) if internal else (_ADDENDUM, _DEDENDUM)
    outer, inner = pitch_radius + (outward + shift) * module, pitch_radius - (inward - shift) * module
    thickness = module * (math.pi / 2 + 2 * shift * math.tan(_PRESSURE_ANGLE)) + (backlash if internal else -backlash)
    flank = _flank(pitch_radius, thickness, inner, outer)
    if flank[-1][1] <= 0:
        raise ValueError(f"{teeth} teeth with a shift of {shift:g} come to a point")
    step = 2 * math.pi / teeth
    tooth = [
        *((radius, -angle, on_arc) for radius, angle, on_arc in flank),
        (outer, 0, True),
        *reversed(flank),
        (inner, step / 2, True),
    ]
    return [
        via(*_point(radius, angle + index * step)) if on_arc else _point(radius, angle + index * step)
        for index in range(teeth)
        for radius, angle, on_arc in tooth
    ]


def _flank(pitch_radius: float, thickness: float, inner: float, outer: float) -> list[tuple[float, float, bool]]:
    """From root to tip: radius, angle from the tooth's middle, and whether the point is an arc's middle."""
    base = pitch_radius * math.cos(_PRESSURE_ANGLE)
    base_angle = thickness / (2 * pitch_radius) + math.tan(_PRESSURE_ANGLE) - _PRESSURE_ANGLE
    first, last = (math.sqrt(max(radius / base, 1) ** 2 - 1) for radius in (inner, outer))
    count = 2 * _ARCS_IN_FLANK
    rolls = [first + (last - first) * index / count for index in range(count + 1)]
    involute = [
        (base * math.hypot(1, roll), base_angle - roll + math.atan(roll), i % 2 == 1) for i, roll in enumerate(rolls)
    ]
    # Below the base circle there is no involute: the flank runs on along the radius.
    return [(inner, base_angle, False), *involute] if inner < base else involute


def _point(radius: float, angle: float) -> Point2:
    return radius * math.sin(angle), radius * math.cos(angle)
