"""The vocabulary that solids are written in: outlines, their sweeps, holes and places."""

from parts.shapes.holes import Hole, drilled, plain_hole, tapped_hole
from parts.shapes.outline import (
    Outline,
    Vertex,
    chamfer,
    circle,
    fillet,
    hexagon,
    mirrored,
    rectangle,
    slot,
    strip,
    via,
    xy,
)
from parts.shapes.places import along, at, moved_mark, moved_point, polar, turned
from parts.shapes.solids import box, compound, cut, cylinder, extrude, fused, revolve, tube
from parts.shapes.teeth import gear_outline

__all__ = [
    "Hole",
    "Outline",
    "Vertex",
    "along",
    "at",
    "box",
    "chamfer",
    "circle",
    "compound",
    "cut",
    "cylinder",
    "drilled",
    "extrude",
    "fillet",
    "fused",
    "gear_outline",
    "hexagon",
    "mirrored",
    "moved_mark",
    "moved_point",
    "plain_hole",
    "polar",
    "rectangle",
    "revolve",
    "slot",
    "strip",
    "tapped_hole",
    "tube",
    "turned",
    "via",
    "xy",
]
