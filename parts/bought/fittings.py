"""What bought units have in common: keyed shaft ends, bolt heads, paint and a line in the specification."""

from collections.abc import Callable
from functools import cache

import cadquery as cq

from calc.catalogues.keys import ParallelKey, parallel_key
from parts.materials import CAST_IRON_20, STEEL_45, Colour
from parts.model import Insert, Part, Section
from parts.shapes import at, chamfer, cut, extrude, hexagon, revolve
from parts.standard.keys import key, keyway_floor, shaft_keyway

# A bolt's head, in diameters of its thread.
HEAD_HEIGHT, HEAD_FLATS = 0.65, 1.5
_KEY_MARGIN = 10
_TIP_CHAMFER_SHARE = 0.04


def bought_unit(
    part_key: str,
    name: str,
    mass: float,
    paint: Colour,
    painted: Callable[[], cq.Shape],
    bright: Callable[[], cq.Shape],
    painted_true: Callable[[], cq.Shape] | None = None,
) -> Part:
    """`bright` makes the pieces of bare steel: shafts, pins, bolts."""
    return Part(
        part_key,
        name,
        Section.BOUGHT,
        CAST_IRON_20,
        painted,
        build_true=painted_true,
        inserts=(Insert(bright, STEEL_45, sectioned=False),),
        sectioned=False,
        colour=paint,
        catalogue_mass=mass,
    )


def end_key(diameter: float, length: float) -> ParallelKey:
    """The key in the middle of a shaft end."""
    return parallel_key(diameter, length - _KEY_MARGIN)


def shaft_end(diameter: float, length: float, tip: float, root: float) -> list[cq.Shape]:
    """A shaft from its housing at x = `root` to its `tip`, and its key on +Z. Behind the end it is a step thicker."""
    radius, step = diameter / 2, max(2, round(diameter / 20))
    shoulder = tip - length
    outline = [(root, 0), (root, radius + step), (shoulder, radius + step), (shoulder, radius)]
    blank = revolve([*outline, chamfer(tip, radius, _TIP_CHAMFER_SHARE * diameter), (tip, 0)])
    row, middle = end_key(diameter, length), tip - length / 2
    return [cut(blank, shaft_keyway(row).moved(at(middle))), key(row).body.moved(at(middle, 0, keyway_floor(row)))]


def bolt_head(diameter: float, place: cq.Location) -> cq.Shape:
    """A plain hexagon standing on the place, along its X."""
    return _hexagon_head(diameter).moved(place)


@cache
def _hexagon_head(diameter: float) -> cq.Solid:
    return extrude(hexagon(HEAD_FLATS * diameter), "x", 0, HEAD_HEIGHT * diameter)
