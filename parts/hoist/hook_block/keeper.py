"""A keeper plate with its bolts, and the holes and slots that it needs in its neighbours."""

from functools import cache

import cadquery as cq

from calc.elements.fasteners import TappedJoint
from calc.hoist.hook_block.keeper import Keeper
from parts.features import Axis, Length, Thickness, Y, Z
from parts.materials import STEEL_3
from parts.model import Part, Placed, Section
from parts.shapes import Hole, at, circle, extrude, plain_hole, rectangle, tapped_hole
from parts.standard.joints import fasten


@cache
def bolted_strip(
    key: str, name: str, length: float, width: float, thickness: float, spacing: float, joint: TappedJoint
) -> Part:
    """A strip along Y with a hole near each end. Its thickness runs from x = 0 to +X."""
    end, side, pitch = length / 2, width / 2, spacing / 2
    holes = [circle(joint.clearance_hole, y, 0) for y in (-pitch, pitch)]
    features = (
        Length("length", (0, -end, -side), (0, end, -side), Y),
        Length("width", (0, end, -side), (0, end, side), Z, fit="h12"),
        Length("spacing", (0, -pitch, 0), (0, pitch, 0), Y, deviations=(0.2, -0.2)),
        plain_hole(at(y=-pitch), joint.clearance_hole, thickness).feature("bolt hole", len(holes), roughness=12.5),
        Thickness("thickness", (0, pitch / 3, side / 2), thickness, reference=True),
    )
    return Part(
        key,
        name,
        Section.DETAILS,
        STEEL_3,
        lambda: extrude(rectangle(-end, -side, end, side), "x", 0, thickness, holes),
        features=features,
        marks=(Axis((0, -end, 0), (0, end, 0)), Axis((0, 0, -side), (0, 0, side))),
    )


def keeper_plate(keeper: Keeper, key: str = "keeper-plate") -> Part:
    sizes = keeper.length, keeper.width, keeper.thickness, keeper.spacing
    return bolted_strip(key, "Оседержатель", *sizes, keeper.joint)


def keeper_set(keeper: Keeper, axle: float, place: cq.Location, key: str = "keeper-plate") -> list[Placed]:
    """`place` is on the axle's axis at the wall's outer face, with X into the wall and Z towards the plate."""
    top = place * at(-keeper.thickness)
    plate = Placed(keeper_plate(keeper, key), top * at(z=keeper.bolt_line(axle)))
    return [plate, *fasten(keeper.joint, _bolt_places(keeper, axle, top))]


def keeper_holes(keeper: Keeper, axle: float, place: cq.Location, wall: float) -> list[Hole]:
    """Tapped right through a `wall` this thick; `place` is as for `keeper_set`."""
    return [tapped_hole(spot, keeper.joint.thread, wall) for spot in _bolt_places(keeper, axle, place)]


def _bolt_places(keeper: Keeper, axle: float, place: cq.Location) -> list[cq.Location]:
    return [place * at(0, side * keeper.spacing / 2, keeper.bolt_line(axle)) for side in (-1, 1)]
