"""The hoist's overall dimensions. Bought units have outlines that only their solids know."""

from collections.abc import Iterator

import cadquery as cq
import numpy as np

from calc.hoist.design import HoistDesign
from parts.features import Length, Point, X, Y, Z
from parts.model import Assembly

_MEASURED = ("frame", "motor", "reducer", "brake", "open-pair-hood")


def overall_sizes(unit: Assembly, design: HoistDesign) -> list[Length]:
    """To the millimetre, between the outermost points."""
    measured = [
        point
        for each in unit.occurrences()
        if each.path[0] in _MEASURED
        for body in (each.part.body, *(insert.body for insert in each.part.inserts))
        for point in _outermost(body.moved(each.location))
    ]
    points = np.round([*_known_points(design), *measured])
    return [
        Length(f"overall.{name}", _point(points[ends.argmin()]), _point(points[ends.argmax()]), along, reference=True)
        for (name, along), ends in zip((("length", X), ("width", Y), ("height", Z)), points.T, strict=True)
    ]


def _known_points(design: HoistDesign) -> Iterator[Point]:
    """Of the hook, the drum and the sheaves, whose solids are slow to measure."""
    layout, drum = design.layout, design.drum_unit
    x, y, z = layout.hanging.block_at
    yield x, y, z - design.hook_block.depth_below_axle
    yield drum.x_range[1], 0, layout.axis_height
    yield 0, 0, layout.axis_height + drum.shell.flange_diameter / 2
    yield drum.helices[0].x(drum.clamp.turns[0]), 0, layout.axis_height + drum.helices[0].radius + drum.clamp.top
    for station in layout.upper_works.stations:
        yield station.x, station.y, layout.axle_height(station) + station.unit.sheave.outer_diameter / 2


def _outermost(shape: cq.Shape) -> list[Point]:
    """A point on each side of the shape's box, over the nearest of its vertices."""
    box, samples = shape.BoundingBox(), np.array([vertex.toTuple() for vertex in shape.Vertices()])
    points = []
    for axis, limits in enumerate(((box.xmin, box.xmax), (box.ymin, box.ymax), (box.zmin, box.zmax))):
        for limit in limits:
            point = samples[np.abs(samples[:, axis] - limit).argmin()].copy()
            point[axis] = limit
            points.append(_point(point))
    return points


def _point(row: np.ndarray) -> Point:
    return float(row[0]), float(row[1]), float(row[2])
