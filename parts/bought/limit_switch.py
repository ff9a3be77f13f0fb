"""A lever limit switch. The origin is the middle of its base's underside; the lever lies level and points to −Y."""

from functools import cache

import cadquery as cq

from calc.catalogues.limit_switches import LimitSwitch
from parts.bought.fittings import bolt_head, bought_unit
from parts.features import Z
from parts.model import Part
from parts.shapes import along, at, circle, compound, cylinder, extrude, rectangle, slot, tube

_PAINT = (0.78, 0.66, 0.22)
# In mm.
_LID, _BRIM, _CORNER, _SCREW = 12, 3, 10, 5
_SHAFT, _BOSS, _LEVER_WIDTH, _LEVER_THICKNESS = 14, 34, 24, 6
_ROLLER_WIDTH, _ROLLER_BORE = 12, 8
_GLAND, _GLAND_BORE, _GLAND_LENGTH = 30, 20, 16


@cache
def limit_switch(row: LimitSwitch) -> Part:
    return bought_unit("limit-switch", row.designation, row.mass, _PAINT, lambda: _case(row), lambda: _lever(row))


def _half_sizes(row: LimitSwitch) -> tuple[float, float]:
    """Of the case, which stands between the bolts."""
    return row.length / 2 - _BRIM, row.bolts_across / 2 - row.hole_diameter - _BRIM


def _lid_top(row: LimitSwitch) -> float:
    return row.height - _SCREW


def _case(row: LimitSwitch) -> cq.Shape:
    x, y = _half_sizes(row)
    holes = [
        circle(row.hole_diameter, a * row.bolts_along / 2, b * row.bolts_across / 2) for a in (1, -1) for b in (1, -1)
    ]
    plan = rectangle(-row.length / 2, -row.width / 2, row.length / 2, row.width / 2, _CORNER)
    lid = _lid_top(row) - _LID
    return compound(
        extrude(plan, "z", 0, row.foot_thickness, holes),
        extrude(rectangle(-x, -y, x, y, _CORNER), "z", row.foot_thickness, lid),
        extrude(rectangle(-x - _BRIM, -y - _BRIM, x + _BRIM, y + _BRIM, _CORNER + _BRIM), "z", lid, _lid_top(row)),
        tube(_SHAFT, _BOSS, x, row.lever_x - _ROLLER_WIDTH).moved(at(z=row.lever_z)),
        tube(_GLAND_BORE, _GLAND, -x - _GLAND_LENGTH, -x).moved(at(z=row.lever_z / 2)),
    )


def _lever(row: LimitSwitch) -> cq.Shape:
    x, y = _half_sizes(row)
    pivot, tip = (0, row.lever_z), (-row.lever_length, row.lever_z)
    face = row.lever_x - _ROLLER_WIDTH / 2
    holes = [circle(_SHAFT, *pivot), circle(_ROLLER_BORE, *tip)]
    screws = [along((a * (x - _CORNER), b * (y - _CORNER), _lid_top(row)), Z) for a in (1, -1) for b in (1, -1)]
    return compound(
        cylinder(_SHAFT, (x, *pivot), (row.lever_x, *pivot)),
        extrude(slot(pivot, tip, _LEVER_WIDTH), "x", face - _LEVER_THICKNESS, face, holes),
        tube(_ROLLER_BORE, row.roller_diameter, face, face + _ROLLER_WIDTH, 1).moved(at(0, *tip)),
        *(bolt_head(_SCREW, seat) for seat in screws),
    )
