"""The split cover of the toothed ring, and its felt. Both bear on the ring at x = 0 and lie on −X."""

from dataclasses import replace

import cadquery as cq

from calc.hoist.drum_unit.drive_end import FeltCover
from parts.elements.turned import UPRIGHT, diameter, hole_circle
from parts.features import Angle
from parts.materials import FELT, STEEL_3
from parts.model import Part, Placed, Section
from parts.shapes import chamfer, drilled, plain_hole, polar, revolve, turned
from parts.shapes.outline import Vertex
from parts.standard.joints import fasten

KEY, FELT_KEY = "drum-ring-cover", "drum-ring-felt"
_EDGE = 1.0
# Each wall of the groove leans in by this much, and so presses the felt onto the neck.
_GROOVE_DRAFT = 1.0


def felt_cover(design: FeltCover, place: cq.Location) -> list[Placed]:
    half = _half(design)
    screws = polar(design.screws.count, design.screws.diameter, -design.thickness)
    return [
        Placed(half, place),
        Placed(half, place * turned(180)),
        Placed(_felt(design), place),
        *fasten(design.screws.joint, (place * screw for screw in screws)),
    ]


def _groove(design: FeltCover) -> list[tuple[float, float]]:
    middle, half = -design.thickness / 2, design.groove_width / 2
    mouth, floor, narrow = design.bore / 2, design.groove_diameter / 2, half - _GROOVE_DRAFT
    return [(middle - half, mouth), (middle - narrow, floor), (middle + narrow, floor), (middle + half, mouth)]


def _half(design: FeltCover) -> Part:
    """The upper half."""
    outer, screws, groove = -design.thickness, design.screws, _groove(design)
    places = polar(screws.count, screws.diameter, outer)
    drills = (plain_hole(place, screws.joint.clearance_hole, design.thickness) for place in places)
    holes = [hole for hole in drills if hole.point()[2] > 0]
    rim, bore = design.diameter / 2, design.bore / 2
    profile: list[Vertex] = [(0, bore), (0, rim), chamfer(outer, rim, _EDGE), (outer, bore), *groove]
    mouth_left, floor_left, floor_right, mouth_right = ((x, 2 * radius) for x, radius in groove)
    circle_size, circle_line = hole_circle("screw_circle", screws.diameter, outer)
    features = (
        diameter("outside", design.diameter, outer, outer),
        diameter("bore", design.bore, outer, outer, internal=True, fit="H12"),
        circle_size,
        holes[0].feature("screw_holes", len(holes)),
        Angle("screw_angle", (outer, 0, 0), holes[0].point(), holes[1].point()),
        UPRIGHT.length("thickness", (outer, design.diameter - 2 * _EDGE), (0, design.diameter), mirrored=False),
        replace(UPRIGHT.chamfer("chamfer", (outer, design.diameter), _EDGE, +1, -1), mirrored=False),
        UPRIGHT.length("groove.offset", mouth_right, (0, design.bore), mirrored=False),
        UPRIGHT.length("groove.mouth", mouth_left, mouth_right, mirrored=False),
        UPRIGHT.length("groove.floor", floor_left, floor_right, mirrored=False),
        diameter("felt_seat", design.groove_diameter, floor_left[0], floor_right[0], internal=True),
    )
    return Part(
        KEY, "Полукрышка", Section.DETAILS, STEEL_3, lambda: drilled(revolve(profile, 180), holes),
        features=features, marks=(circle_line,),
    )  # fmt: skip


def _felt(design: FeltCover) -> Part:
    groove = _groove(design)
    profile = [(groove[0][0], design.neck / 2), *groove, (groove[-1][0], design.neck / 2)]
    name = f"Кольцо СП {design.groove_diameter:g}-{design.neck:g}-{design.groove_width:g} ГОСТ 6308-71"
    return Part(FELT_KEY, name, Section.STANDARD, FELT, lambda: revolve(profile), group="Уплотнения")
