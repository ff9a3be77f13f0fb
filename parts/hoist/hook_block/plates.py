"""The straps and the guard's cheeks. Each is cut in the YZ plane about the sheaves' axis, from x = 0 to +X."""

import math
from dataclasses import replace
from functools import cache

import cadquery as cq

from calc.hoist.hook_block import HookBlock
from calc.hoist.hook_block.design import Hanger
from parts.features import Angle, Axis, Diameter, Feature, Length, Mark, PitchCircle, Radius, Thickness, X, Y, Z
from parts.hoist.hook_block.keeper import keeper_holes
from parts.materials import STEEL_3
from parts.model import Part, Section
from parts.shapes import Hole, Outline, along, at, circle, drilled, extrude, plain_hole, slot, via

# Hook blocks are painted yellow, as a warning.
_YELLOW = (0.93, 0.72, 0.10)
_MATING_HOLES = (0.2, -0.2)


def keeper_seats(design: HookBlock) -> list[tuple[str, float, float, int]]:
    """Each pin that a keeper plate holds: its name, diameter and height, and the plate's side, away from the load."""
    seats = [("axle", design.sheave.bore, 0.0, -1)]
    if design.hanger:
        seats.append(("trunnion", design.crosshead.trunnion, design.crosshead_z, 1))
    if design.anchor:
        seats.append(("anchor", design.anchor.diameter, design.anchor.z, -1))
    return seats


@cache
def strap(design: HookBlock, hanger: Hanger) -> Part:
    width, thickness = hanger.strap.width, hanger.strap.thickness
    top, bottom, half = hanger.anchor.z if hanger.anchor else 0, -hanger.drop, width / 2
    seats = keeper_seats(design)
    taps = _taps(design, thickness)
    eyes = [circle(size, 0, z) for _, size, z, _ in seats]
    diagonal = half / math.sqrt(2)
    features: list[Feature] = [
        *(_eye(f"{name} eye", size, z, thickness, "H11", 3.2) for name, size, z, _ in seats),
        *(
            Length(f"{name} from axle", (0, 0, 0), (0, 0, z), Z, deviations=_MATING_HOLES)
            for name, _, z, _ in seats[1:]
        ),
        *_tap_features(design, taps),
        Length("width", (0, -half, bottom), (0, half, bottom), Y),
        Length("overall", (0, 0, bottom - half), (0, 0, top + half), Z, reference=True),
        Radius("end", (0, 0, top), (0, diagonal, top + diagonal), reference=True),
        Thickness("thickness", (0, 0.7 * half, 0.3 * half), thickness, reference=True),
    ]
    return Part(
        "strap",
        "Серьга",
        Section.DETAILS,
        STEEL_3,
        lambda: drilled(extrude(slot((0, top), (0, bottom), width), "x", 0, thickness, eyes), taps),
        features=tuple(features),
        marks=(*(mark for tap in taps for mark in tap.marks), Axis((0, 0, bottom - half), (0, 0, top + half))),
    )


@cache
def cheek(design: HookBlock) -> Part:
    """In a normal block it reaches down to the trunnion, which keeps it from turning; in a short one a keeper does."""
    guard, hanger = design.guard, design.hanger
    radius, thickness = guard.diameter / 2, guard.thickness
    seats = keeper_seats(design)[:2]
    taps = [] if hanger else _taps(design, thickness)
    ties = guard.tie_points
    holes = [circle(guard.tie_hole, y, z) for y, z in ties]
    # The eye on the trunnion is chamfered to clear the fillet at its root.
    edge = design.crosshead.fillet
    (*plain, (name, size, z, _)) = seats
    holes += [circle(size, 0, z) for _, size, z, _ in plain]
    on_trunnion = plain_hole(at(z=z), size, thickness, countersink=size + 2 * edge)
    features: list[Feature] = [
        *(_eye(f"{name} eye", size, z, thickness, "H11", 6.3) for name, size, z, _ in plain),
        replace(_eye(f"{name} eye", size, z, thickness, "H11", 6.3), remark=f"фаска {edge:g}×45°"),
        Diameter("tie circle", (0, 0, 0), (0, 0, 0), guard.tie_circle, deviations=(0.3, -0.3)),
        plain_hole(at(0, *ties[2]), guard.tie_hole, thickness).feature("tie hole", len(ties)),
        Angle("upper ties", (0, 0, 0), (0, *ties[0]), (0, *ties[-1])),
        Angle("lower ties", (0, 0, 0), (0, *ties[0]), (0, *ties[1]), remark="2 места"),
        Thickness("thickness", (0, -0.6 * radius, 0.1 * radius), thickness, reference=True),
    ]
    if hanger:
        foot, drop = hanger.strap.width / 2, hanger.drop
        outline = _pear(radius, foot, drop)
        features += [
            Length("drop", (0, 0, 0), (0, 0, -drop), Z, deviations=_MATING_HOLES),
            Length("overall", (0, 0, radius), (0, 0, -drop - foot), Z, reference=True),
            Radius("head", (0, 0, 0), (0, radius * math.sin(math.pi / 3), radius / 2)),
            Radius("foot", (0, 0, -drop), (0, foot / 2, -drop - foot * math.sin(math.pi / 3))),
        ]
    else:
        foot, drop, outline = radius, 0, circle(guard.diameter)
        features += [Diameter("outside", (0, 0, 0), (thickness, 0, 0), guard.diameter), *_tap_features(design, taps)]
    marks: tuple[Mark, ...] = (
        *(mark for tap in taps for mark in tap.marks),
        PitchCircle((0, 0, 0), X, guard.tie_circle),
        Axis((0, 0, -drop - foot), (0, 0, radius)),
    )

    def build() -> cq.Shape:
        return drilled(extrude(outline, "x", 0, thickness, holes), [*taps, on_trunnion])

    return Part("cheek", "Щека", Section.DETAILS, STEEL_3, build, features=tuple(features), marks=marks, colour=_YELLOW)


def _pear(head: float, foot: float, drop: float) -> Outline:
    """Two circles and their common tangents."""
    sine = (head - foot) / drop
    cosine = math.sqrt(1 - sine**2)
    upper, lower = (head * cosine, -head * sine), (foot * cosine, -drop - foot * sine)
    return [upper, via(0, head), (-upper[0], upper[1]), (-lower[0], lower[1]), via(0, -drop - foot), lower]


def _eye(name: str, size: float, z: float, thickness: float, fit: str, roughness: float) -> Diameter:
    return Diameter(name, (0, 0, z), (thickness, 0, z), size, internal=True, roughness=roughness, fit=fit)


def _taps(design: HookBlock, thickness: float) -> list[Hole]:
    return [
        hole
        for _, size, z, side in keeper_seats(design)
        for hole in keeper_holes(design.keeper, size, along((0, 0, z), X, up=(0, 0, side)), thickness)
    ]


def _tap_features(design: HookBlock, taps: list[Hole]) -> list[Feature]:
    rows = zip(keeper_seats(design), taps[::2], strict=True)
    return [
        taps[1].feature("tap", len(taps)),
        Length("tap spacing", taps[0].point(), taps[1].point(), Y, deviations=_MATING_HOLES),
        *(Length(f"{name} taps", (0, 0, z), tap.point(), Z, deviations=_MATING_HOLES) for (name, _, z, _), tap in rows),
    ]
