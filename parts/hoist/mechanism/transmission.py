"""The made parts that turn between the motor and the drum, and the hood over an open pair."""

import math

import cadquery as cq

from calc.hoist.layout.motor_line import Pulley
from calc.hoist.layout.open_gear import Hood, Pinion
from parts.bought.fittings import end_key
from parts.features import PitchCircle, X
from parts.hoist.mechanism.plates import DOWN
from parts.materials import CAST_STEEL_35, STEEL_3, STEEL_40X, Colour
from parts.model import Part, Section
from parts.shapes import (
    Vertex,
    along,
    chamfer,
    cut,
    drilled,
    extrude,
    fused,
    gear_outline,
    plain_hole,
    revolve,
    tube,
    turned,
    via,
)
from parts.standard.keys import hub_keyway

_HOOD_PAINT: Colour = (0.80, 0.27, 0.20)
_EDGE = 1.5
_DEDENDUM = 1.25
_BACKLASH_IN_MODULES = 0.06


def brake_pulley(pulley: Pulley, shaft_length: float) -> Part:
    """From x = 0, at the shaft's shoulder, to +X."""
    bore, hub, outside = pulley.bore / 2, pulley.hub_diameter / 2, pulley.diameter / 2
    start, end, inside = pulley.rim_at - pulley.width / 2, pulley.rim_at + pulley.width / 2, outside - pulley.rim
    web_start, web_end = pulley.rim_at - pulley.web / 2, pulley.rim_at + pulley.web / 2
    rim = [(start, inside), chamfer(start, outside, _EDGE), chamfer(end, outside, _EDGE), (end, inside)]
    wheel = [(web_start, hub), (web_start, inside), *rim, (web_end, inside), (web_end, hub)]
    outline = [(0, bore), (0, hub), *wheel, (pulley.hub_length, hub), (pulley.hub_length, bore)]
    return Part(
        "brake-pulley",
        "Шкив тормозной",
        Section.DETAILS,
        CAST_STEEL_35,
        lambda: cut(revolve(outline), hub_keyway(end_key(pulley.bore, shaft_length), 0, pulley.hub_length)),
    )


def pinion(design: Pinion) -> Part:
    """From x = 0, at the shaft's shoulder, to +X. The keyway is on +Z, and a tooth points to −Y."""
    pair = design.pair
    start, end = design.teeth_at - pair.pinion_width / 2, design.teeth_at + pair.pinion_width / 2
    root, tip = pair.pinion_diameter - 2 * _DEDENDUM * pair.module, pair.pinion_diameter + 2 * pair.module

    def on_hub(rim: cq.Shape) -> cq.Shape:
        blank = fused(tube(0, design.hub_diameter, 0, design.length), rim)
        return cut(blank, tube(0, design.bore, 0, design.length), hub_keyway(design.key, 0, design.length))

    def toothed() -> cq.Shape:
        teeth = gear_outline(pair.module, pair.pinion_teeth, backlash=_BACKLASH_IN_MODULES * pair.module)
        return on_hub(extrude(teeth, "x", start, end).moved(turned(90)))

    return Part(
        "open-pinion",
        f"Шестерня m = {pair.module:g}, z = {pair.pinion_teeth}".replace(".", ","),
        Section.DETAILS,
        STEEL_40X,
        lambda: on_hub(tube(0, root, start, end)),
        build_true=toothed,
        tooth_zone=lambda: tube(root, tip, start, end),
        marks=(PitchCircle((design.teeth_at, 0, 0), X, pair.pinion_diameter),),
    )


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

    over_wheel = [(-wheel, 0), via(*on(0, wheel, (math.pi + tangent) / 2)), on(0, wheel, tangent)]
    over_pinion = [on(distance, small, tangent), via(*on(distance, small, tangent / 2)), (distance + small, 0)]
    return [(-wheel, -depth), *over_wheel, *over_pinion, (distance + small, -depth)]
