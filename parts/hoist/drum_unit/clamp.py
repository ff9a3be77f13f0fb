"""The rope clamp: X is across the turns, Z points away from the drum, and its underside is at z = 0."""

import cadquery as cq

from calc.hoist.drum_unit.clamp import Clamp
from calc.hoist.drum_unit.design import DrumUnit
from parts.features import Angle, Axis, Chamfer, Face, Feature, Length, X, Y, Z
from parts.materials import STEEL_3
from parts.model import Part, Placed, Section
from parts.shapes import along, at, chamfer, drilled, extrude, mirrored, plain_hole, turned
from parts.standard.joints import fasten

KEY = "rope-clamp"
_EDGE = 2.0
_COLOUR = (0.80, 0.62, 0.16)


def clamps(unit: DrumUnit) -> list[Placed]:
    design, plate = unit.clamp, _plate(unit.clamp)
    places = [
        at(helix.x(turn)) * turned(360 * turn) * at(z=helix.radius + design.lift)
        for helix in unit.helices
        for turn in design.turns
    ]
    bolts = fasten(design.joint, (place * _bolt_place(design) for place in places))
    return [*(Placed(plate, place) for place in places), *bolts]


def _bolt_place(design: Clamp) -> cq.Location:
    return along((0, 0, design.thickness), (0, 0, -1))


def _plate(design: Clamp) -> Part:
    middle, side, end = design.spacing / 2, design.width / 2, design.length / 2
    mouth, floor = design.mouth / 2, design.floor / 2
    groove = (middle - mouth, 0), (middle - floor, design.depth), (middle + floor, design.depth), (middle + mouth, 0)
    outline = mirrored([*groove, (side, 0), chamfer(side, design.thickness, _EDGE)], x=0)
    hole = plain_hole(_bolt_place(design), design.joint.clearance_hole, design.thickness)
    top, apex = design.thickness, design.depth * mouth / (mouth - floor)
    features: tuple[Feature, ...] = (
        Length("width", (-side, 0, top - _EDGE), (side, 0, top - _EDGE)),
        Length("length", (side, -end, top), (side, end, top), Y),
        Length("thickness", (side, 0, 0), (side - _EDGE, 0, top), Z),
        Length("spacing", (-middle, 0, 0), (middle, 0, 0), X, deviations=(0.2, -0.2)),
        Length("mouth", (middle - mouth, 0, 0), (middle + mouth, 0, 0)),
        Length("depth", (-side, 0, 0), (-middle - floor, 0, design.depth), Z),
        Angle("flanks", (-middle, 0, apex), (-middle - mouth, 0, 0), (-middle + mouth, 0, 0)),
        Chamfer("chamfer", (-side, 0, top - _EDGE), (-side + _EDGE, 0, top), X, count=2),
        hole.feature("bolt_hole"),
        Face("seat", (hole.diameter / 2, 0, top), (side - _EDGE, 0, top), Z, roughness=6.3),
    )
    axes = [Axis((x, 0, 0), (x, 0, design.depth)) for x in (-middle, middle)]
    axes.append(Axis((0, -end, top), (0, end, top)))
    return Part(
        KEY, "Планка прижимная", Section.DETAILS, STEEL_3, lambda: drilled(extrude(outline, "y", -end, end), [hole]),
        features=features, marks=tuple(axes), colour=_COLOUR,
    )  # fmt: skip
