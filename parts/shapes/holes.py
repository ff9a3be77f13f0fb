"""Drilled and tapped holes. A hole starts at its place's origin and runs along its X, into the metal."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import cadquery as cq

from calc.catalogues.fasteners import MetricThread
from parts.features import Diameter, Point, Thread
from parts.shapes.outline import Point2
from parts.shapes.places import moved_point
from parts.shapes.solids import cut, revolve

# Drawings show a drill's point as 120°.
_CONE_SLOPE = math.tan(math.radians(30))


@dataclass(frozen=True, eq=False)
class Hole:
    """Costs nothing until `tool` is asked for. `depth` leaves out a blind hole's cone.

    `countersink` is the mouth's diameter of a 90° cone.
    """

    place: cq.Location
    diameter: float
    depth: float
    blind: bool = False
    countersink: float = 0
    thread: MetricThread | None = None
    thread_depth: float = 0

    def point(self, depth: float = 0) -> Point:
        """On the axis, this far below the mouth."""
        return moved_point((depth, 0, 0), self.place)

    @property
    def tool(self) -> cq.Shape:
        return _drill(self.diameter, self.depth, self.blind, self.countersink).moved(self.place)

    @property
    def marks(self) -> tuple[Thread, ...]:
        if self.thread is None:
            return ()
        return (Thread(self.point(), self.point(self.thread_depth), self.thread.diameter, self.diameter, True),)

    def feature(self, name: str, count: int = 1, *, fit: str = "", roughness: float | None = None) -> Diameter:
        """The hole's diameter or thread, standing for `count` like it."""
        axis = (cq.Vector(self.point(1)) - cq.Vector(self.point())).toTuple()
        size, depth = (self.thread.diameter, self.thread_depth) if self.thread else (self.diameter, self.depth)
        thread = f"{self.thread.designation}-7H" if self.thread else ""
        return Diameter(name, self.point(), self.point(depth), size, True, roughness, count, thread, axis, fit=fit)


def plain_hole(
    place: cq.Location, diameter: float, depth: float, *, blind: bool = False, countersink: float = 0
) -> Hole:
    return Hole(place, diameter, depth, blind, countersink)


def tapped_hole(
    place: cq.Location, thread: MetricThread, thread_depth: float, drill_depth: float | None = None
) -> Hole:
    """A blind hole; or, without `drill_depth`, one tapped right through `thread_depth` of metal."""
    blind = drill_depth is not None
    return Hole(place, thread.minor, drill_depth or thread_depth, blind, thread=thread, thread_depth=thread_depth)


def drilled(body: cq.Shape, holes: Iterable[Hole], *other_tools: cq.Shape) -> cq.Shape:
    return cut(body, *(hole.tool for hole in holes), *other_tools)


@cache
def _drill(diameter: float, depth: float, blind: bool, countersink: float) -> cq.Solid:
    radius = diameter / 2
    mouth: list[Point2] = [(0, countersink / 2), (countersink / 2 - radius, radius)] if countersink else [(0, radius)]
    return revolve([(0, 0), *mouth, (depth, radius), (depth + (radius * _CONE_SLOPE if blind else 0), 0)])
