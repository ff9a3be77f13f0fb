"""The pedestal: its cast housing, and the bearing, covers and gaskets that it holds."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import cadquery as cq

from calc.elements.form_tolerances import form_tolerance
from calc.hoist.drum_unit.pedestal import Housing, Pedestal, Support
from parts.elements.bearing_covers import (
    bearing_cover,
    end_washer,
    fitted_cover,
    fitted_end_washer,
    gasket,
    gasket_pack,
)
from parts.elements.turned import UPRIGHT, cylindricity, diameter, face_runout, hole_circle, hole_position
from parts.features import Axis, Face, Feature, Length, Radius, Tolerance, X, Y, Z
from parts.materials import CAST_IRON_20
from parts.model import Part, Placed, Section
from parts.shapes import (
    along,
    at,
    cylinder,
    drilled,
    extrude,
    fillet,
    fused,
    mirrored,
    plain_hole,
    polar,
    rectangle,
    revolve,
    tapped_hole,
    tube,
    turned,
)
from parts.shapes.holes import Hole
from parts.shapes.outline import Vertex
from parts.standard.bearings import bearing

HOUSING_KEY, THROUGH_KEY, BLIND_KEY = "drum-bearing-housing", "drum-through-cover", "drum-blind-cover"
GASKET_KEY, WASHER_KEY = "drum-cover-gasket", "drum-end-washer"
_EDGE = 1.6
_RECESS_DEPTH = 3.0
_COLOUR = (0.30, 0.45, 0.62)


def pedestals(stands: tuple[Pedestal, ...]) -> list[Placed]:
    support = stands[0].support
    body, sheet = housing(support), gasket(GASKET_KEY, support.through_cover)
    washer = end_washer(WASHER_KEY, support.washer)
    covers = (
        (bearing_cover(BLIND_KEY, support.blind_cover), support.blind_cover, at()),
        (bearing_cover(THROUGH_KEY, support.through_cover), support.through_cover, turned(180, Z)),
    )
    placed: list[Placed] = []
    for stand in stands:
        place = at(stand.x) * turned(0 if stand.outward > 0 else 180, Z)
        placed += [Placed(body, place), Placed(bearing(support.bearing), place)]
        placed += fitted_end_washer(washer, support.washer, place * at(support.bearing.width / 2))
        for cover, design, side in covers:
            seat = place * side * at(stand.cover_seat)
            placed += [*fitted_cover(cover, design, seat), *gasket_pack(sheet, stand.gaskets, seat)]
    return placed


@dataclass(frozen=True)
class _Casting:
    """The housing's lesser sizes. Heights are z, below the axis; the rest are halves."""

    design: Housing

    @property
    def sole(self) -> float:
        return -self.design.axis_height

    @property
    def pad_top(self) -> float:
        return self.sole + self.design.foot_thickness

    @property
    def plate_top(self) -> float:
        return self.pad_top - self.design.pad_height

    @property
    def web(self) -> float:
        return (self.design.diameter - self.design.width + self.design.web_width) / 2 - 1

    @property
    def rounding(self) -> float:
        return self.design.bolt / 2

    @property
    def recess(self) -> float:
        return 5 * round(0.06 * self.design.diameter)


def housing(support: Support) -> Part:
    """About the bearing's middle, its foot to −Z."""
    design, screws = support.housing, support.through_cover.screws
    casting, face = _Casting(design), -design.width / 2
    tapped = [tapped_hole(p, screws.joint.thread, design.width) for p in polar(screws.count, screws.diameter, face)]
    feet = [
        plain_hole(along((0, y, casting.pad_top), (0, 0, -1)), design.hole_diameter, design.foot_thickness)
        for y in (design.hole_spacing / 2, -design.hole_spacing / 2)
    ]
    circle_size, circle_line = hole_circle("screw_circle", screws.diameter, face)
    position = hole_position(screws.joint.bolt.diameter, screws.joint.clearance_hole, "bore")
    features = (
        *_ring_features(casting),
        *_foot_features(casting, feet),
        circle_size,
        replace(tapped[0].feature("screw_holes", len(tapped), roughness=6.3), tolerances=(position,)),
    )
    upright = Axis((0, 0, casting.sole), (0, 0, design.diameter / 2))
    return Part(
        HOUSING_KEY, "Корпус подшипника", Section.DETAILS, CAST_IRON_20, lambda: _solid(casting, [*tapped, *feet]),
        features=features, marks=(circle_line, upright, *(mark for hole in tapped for mark in hole.marks)),
        colour=_COLOUR,
    )  # fmt: skip


def _solid(casting: _Casting, holes: list[Hole]) -> cq.Shape:
    design, rounding = casting.design, casting.rounding
    half, bore, toe = design.width / 2, design.bore / 2, casting.web + rounding
    side: list[Vertex] = [
        (toe, casting.sole),
        (toe, casting.plate_top),
        fillet(casting.web, casting.plate_top, rounding),
    ]
    web = extrude(mirrored([*side, (casting.web, 0)], x=0), "x", -design.web_width / 2, design.web_width / 2)
    across, end = design.foot_width / 2, design.foot_length / 2
    foot = extrude(rectangle(-across, -end, across, end, rounding), "z", casting.sole, casting.plate_top)
    pads = [
        cylinder(design.pad_diameter, (0, y, casting.plate_top), (0, y, casting.pad_top))
        for y in (design.hole_spacing / 2, -design.hole_spacing / 2)
    ]
    mouth = bore + _EDGE
    seat = revolve(mirrored([(-half, 0), (-half, mouth), (-half + _EDGE, bore)], x=0))
    arch = rectangle(
        -casting.recess, casting.sole - 2 * _RECESS_DEPTH, casting.recess, casting.sole + _RECESS_DEPTH, _RECESS_DEPTH
    )
    cast = fused(tube(0, design.diameter, -half, half), web, foot, *pads)
    return drilled(cast, holes, seat, extrude(arch, "x", -across, across))


def _ring_features(casting: _Casting) -> Iterator[Feature]:
    design = casting.design
    half, mouth = design.width / 2, design.bore + 2 * _EDGE
    level = Tolerance("parallelism", form_tolerance("parallelism", design.width, 9), ("sole",))
    yield diameter(
        "bore", design.bore, _EDGE - half, half - _EDGE,
        internal=True, fit="H7", roughness=1.6, tolerances=(cylindricity(design.bore, 7), level),
    )  # fmt: skip
    yield diameter("ring", design.diameter, -half, -half)
    yield UPRIGHT.length("width", (-half, design.diameter), (half, design.diameter), mirrored=False, fit="h11")
    yield UPRIGHT.chamfer("chamfer", (half, design.bore), _EDGE, -1, +1, count=2)
    square = (face_runout(design.diameter, 8, "bore"),)
    for name, facing in (("left_face", -1), ("right_face", +1)):
        yield UPRIGHT.face(name, facing * half, mouth, design.diameter, facing, roughness=3.2, tolerances=square)
    thick = design.web_width / 2
    yield Length("web_width", (-thick, 0, casting.plate_top), (thick, 0, casting.plate_top))
    knee = casting.plate_top + casting.rounding
    yield Length("web_length", (0, -casting.web, knee), (0, casting.web, knee), Y)
    toe, inset = casting.web + casting.rounding, casting.rounding * 0.5**0.5
    yield Radius("web_fillet", (0, -toe, knee), (0, -toe + inset, knee - inset))


def _foot_features(casting: _Casting, feet: list[Hole]) -> Iterator[Feature]:
    design, sole, rounding = casting.design, casting.sole, casting.rounding
    end, across, pad = design.foot_length / 2, design.foot_width / 2, design.pad_diameter / 2
    bolt, recess = design.hole_spacing / 2, casting.recess
    yield Length("axis_height", (0, -end, sole), (0, 0, 0), Z, fit="h11")
    yield Length("foot_length", (0, -end, sole), (0, end, sole), Y)
    yield Length("foot_width", (-across, 0, sole), (across, 0, sole), X)
    yield Length("plate", (0, end, sole), (0, end, casting.plate_top), Z)
    yield Length("pad_height", (0, end, sole), (0, bolt + pad, casting.pad_top), Z)
    yield Length("hole_spacing", feet[1].point(), feet[0].point(), Y, deviations=(0.5, -0.5))
    yield Length("recess_length", (0, -recess, sole), (0, recess, sole), Y)
    yield Length("recess_depth", (0, -end, sole), (0, _RECESS_DEPTH - recess, sole + _RECESS_DEPTH), Z)
    yield feet[0].feature("foot_holes", len(feet), roughness=12.5)
    pad_centre = feet[1].point()
    yield replace(
        feet[1].feature("pads"), start=pad_centre, end=pad_centre, diameter=design.pad_diameter, internal=False
    )
    inset = rounding * 0.5**0.5
    x, y = across - rounding, end - rounding
    yield Radius("foot_corner", (x, y, casting.plate_top), (x + inset, y + inset, casting.plate_top))
    flat = (Tolerance("flatness", form_tolerance("flatness", design.foot_length, 9)),)
    yield Face("sole", (0, -end, sole), (0, -recess, sole), (0, 0, -1), roughness=3.2, tolerances=flat)
    yield Face("pad", (0, -bolt - pad, casting.pad_top), (0, -bolt + pad, casting.pad_top), Z, roughness=12.5)
