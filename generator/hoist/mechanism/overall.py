"""Overall dimensions, measured on the solids."""

from collections.abc import Iterable

import cadquery as cq
import numpy as np

from parts.features import Length, Point, X, Y, Z
from parts.model import Occurrence

_SAMPLES = np.linspace(0, 1, 9)


def overall_sizes(occurrences: Iterable[Occurrence]) -> list[Length]:
    """To the millimetre, between the outermost points of the parts."""
    shapes = [
        body.moved(each.location)
        for each in occurrences
        for body in (each.part.body, *(insert.body for insert in each.part.inserts))
    ]
    boxes = [shape.BoundingBox() for shape in shapes]
    lows = np.array([(box.xmin, box.ymin, box.zmin) for box in boxes])
    highs = np.array([(box.xmax, box.ymax, box.zmax) for box in boxes])
    sizes = []
    for axis, (name, along) in enumerate((("length", X), ("width", Y), ("height", Z))):
        low, high = int(lows[:, axis].argmin()), int(highs[:, axis].argmax())
        ends = _point_at(shapes[low], axis, lows[low, axis]), _point_at(shapes[high], axis, highs[high, axis])
        sizes.append(Length(f"overall.{name}", *ends, along, reference=True))
    return sizes


def _point_at(shape: cq.Shape, axis: int, limit: float) -> Point:
    """Where the shape's edges come nearest to this limit of its box."""
    points = np.array([point.toTuple() for edge in shape.Edges() for point in edge.positions(_SAMPLES)])
    point = points[np.abs(points[:, axis] - limit).argmin()]
    point[axis] = round(limit)
    return float(point[0]), float(point[1]), float(point[2])
