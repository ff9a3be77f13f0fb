"""Parallel keys and their keyways, in the shaft's coordinates: centred on x = 0, on the +Z side."""

from functools import cache

import cadquery as cq

from calc.catalogues.keys import ParallelKey
from parts.materials import STEEL_45
from parts.model import Part, Placed, Section
from parts.shapes import at, box, extrude, slot


@cache
def key(row: ParallelKey) -> Part:
    """The key about the middle of its bottom face, so that it is one part on shafts of any size."""
    return Part(
        f"key-{row.width:g}x{row.height:g}x{row.length:g}",
        row.designation,
        Section.STANDARD,
        STEEL_45,
        lambda: _bar(row.width, row.length, 0, row.height),
        sectioned=False,
        group="Шпонки",
    )


def seated_key(row: ParallelKey, place: cq.Location) -> Placed:
    """The key in the keyway that `shaft_keyway(row).moved(place)` cuts."""
    return Placed(key(row), place * at(z=keyway_floor(row)))


def shaft_keyway(row: ParallelKey) -> cq.Solid:
    """The tool that mills the shaft."""
    return _bar(row.width, row.length, keyway_floor(row), keyway_floor(row) + row.height)


def hub_keyway(row: ParallelKey, start: float, end: float) -> cq.Solid:
    """The tool that slots a hub between two values of x."""
    return box((start, -row.width / 2, 0), (end, row.width / 2, row.shaft / 2 + row.hub_depth))


def keyway_floor(row: ParallelKey) -> float:
    """The z of the bottom of the shaft's keyway."""
    return row.shaft / 2 - row.shaft_depth


def _bar(width: float, length: float, bottom: float, top: float) -> cq.Solid:
    reach = (length - width) / 2
    return extrude(slot((-reach, 0), (reach, 0), width), "z", bottom, top)
