"""The hood over an open gear pair."""

import math

import cadquery as cq

from calc.hoist.layout.open_gear import Hood
from parts.hoist.mechanism.plates import DOWN
from parts.materials import STEEL_3, Colour
from parts.model import Part, Section
from parts.shapes import (
    Vertex,
    along,
    drilled,
    extrude,
    fused,
    plain_hole,
    via,
)

_HOOD_PAINT: Colour = (0.80, 0.27, 0.20)


def hood(design: Hood, depth: float) -> Part:
    """About the drum's axis, centred on x = 0; its feet are `depth` below the axis."""
    half, sheet = design.width / 2, design.sheet
    outside = _hood_line(design, 0, depth)

    def build() -> cq.Shape:
        front, rear = -design.wheel_radius, design.centre_distance + design.pinion_radius
        front_foot = [(front - design.foot, -depth), (front - design.foot, sheet - depth), (front, sheet - depth)]
        rear_foot = [(rear, sheet - depth), (rear + design.foot, sheet - depth), (rear + design.foot, -depth)]
        band = [*front_foot, *outside[1:-1], *rear_foot, *_hood_line(design, sheet, depth)[::-1]]
        lip = [*_hood_line(design, sheet, depth), *_hood_line(design, design.lip, depth)[::-1]]
        lips = extrude(lip, "x", -half, sheet - half), extrude(lip, "x", half - sheet, half)
        holes = [
            plain_hole(along((side * design.hole_spacing / 2, y, sheet - depth), DOWN), design.hole, sheet)
            for y in design.foot_ys
            for side in (-1, 1)
        ]
        return drilled(fused(extrude(band, "x", -half, half), *lips), holes)

    return Part("open-pair-hood", "Кожух", Section.DETAILS, STEEL_3, build, colour=_HOOD_PAINT)


def _hood_line(design: Hood, inset: float, depth: float) -> list[Vertex]:
    """Up the front, over both gears and down the back, in (y, z)."""
    wheel, small, distance = design.wheel_radius - inset, design.pinion_radius - inset, design.centre_distance
    tangent = math.acos((wheel - small) / distance)

    def on(centre: float, radius: float, angle: float) -> tuple[float, float]:
        return centre + radius * math.cos(angle), radius * math.sin(angle)

    over_wheel: list[Vertex] = [(-wheel, 0), via(*on(0, wheel, (math.pi + tangent) / 2)), on(0, wheel, tangent)]
    over_pinion: list[Vertex] = [
        on(distance, small, tangent),
        via(*on(distance, small, tangent / 2)),
        (distance + small, 0),
    ]
    return [(-wheel, -depth), *over_wheel, *over_pinion, (distance + small, -depth)]
