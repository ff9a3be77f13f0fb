"""Rolled sections: their outlines in (y, z), and cut lengths that run from x = 0 to +X."""

from functools import cache

from calc.catalogues.rolled import Channel, EqualAngle
from parts.materials import STEEL_3
from parts.model import Part, Section
from parts.shapes import Outline, extrude, fillet, mirrored

# ГОСТ 8240 allows the inner faces of series У a slope of 4 to 10 %.
_FLANGE_SLOPE = 0.1


def channel_outline(row: Channel) -> Outline:
    """The web's back is on y = 0, the flanges point to +Y, and z = 0 is halfway up."""
    top = row.height / 2
    taper = _FLANGE_SLOPE * (row.width - row.web) / 2 if row.sloping else 0
    toe = fillet(row.width, top - row.flange + taper, row.toe_radius)
    root = fillet(row.web, top - row.flange - taper, row.root_radius)
    return mirrored([(0, top), (row.width, top), toe, root], y=0)


def angle_outline(row: EqualAngle) -> Outline:
    """The heel is at the origin, and the legs lie along +Y and +Z."""
    leg, wall = row.width, row.thickness
    inside = fillet(leg, wall, row.toe_radius), fillet(wall, wall, row.root_radius), fillet(wall, leg, row.toe_radius)
    return [(0, 0), (leg, 0), *inside, (0, leg)]


@cache
def channel(row: Channel, length: float) -> Part:
    series = "u" if row.sloping else "p"
    return _length_of(f"channel-{row.height:g}x{row.width:g}{series}", row.designation, channel_outline(row), length)


@cache
def angle(row: EqualAngle, length: float) -> Part:
    return _length_of(f"angle-{row.width:g}x{row.thickness:g}", row.designation, angle_outline(row), length)


def _length_of(key: str, designation: str, outline: Outline, length: float) -> Part:
    name = f"{designation}, L = {length:g} мм".replace(".", ",")
    key = f"{key}-{length:g}".replace(".", "_")
    return Part(key, name, Section.MATERIALS, STEEL_3, lambda: extrude(outline, "x", 0, length))
