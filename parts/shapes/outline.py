"""Closed plane outlines: a list of corners, any of which may be rounded or chamfered, with arcs between.

    [(0, 0), chamfer(0, 20, 2), fillet(40, 20, 3), (40, 30), via(45, 35), (50, 30), (50, 0)]

Drawing fillets into the outline is far cheaper, and surer, than rounding the edges of a solid.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

Point2 = tuple[float, float]

_COINCIDENT = 1e-6


@dataclass(frozen=True)
class Corner:
    x: float
    y: float
    kind: Literal["sharp", "fillet", "chamfer", "via"] = "sharp"
    size: float = 0

    @property
    def point(self) -> complex:
        return complex(self.x, self.y)


Vertex = Point2 | Corner
Outline = Sequence[Vertex]
# A line is its two ends; an arc is its start, a point on it, and its end.
Segment = tuple[Point2, ...]


def fillet(x: float, y: float, radius: float) -> Corner:
    """A corner between two straight sides, rounded."""
    return Corner(x, y, "fillet", radius) if radius else Corner(x, y)


def chamfer(x: float, y: float, size: float) -> Corner:
    """A corner between two straight sides, cut back by `size` along each."""
    return Corner(x, y, "chamfer", size) if size else Corner(x, y)


def via(x: float, y: float) -> Corner:
    """Makes the side between its two neighbours an arc through this point."""
    return Corner(x, y, "via")


def xy(point: complex) -> Point2:
    """A point worked out as a complex number, which makes turns and offsets short to write."""
    return point.real, point.imag


def mirrored(half: Outline, *, x: float | None = None, y: float | None = None) -> list[Vertex]:
    """`half` followed by its image in the line `x` = const or `y` = const. Points on the line appear once."""
    if (x is None) == (y is None):
        raise ValueError("give either x or y")
    corners = [_corner(vertex) for vertex in half]
    images = [replace(c, x=c.x if x is None else 2 * x - c.x, y=c.y if y is None else 2 * y - c.y) for c in corners]
    return [*_distinct([*corners, *reversed(images)])]


def rectangle(x0: float, y0: float, x1: float, y1: float, radius: float = 0) -> list[Vertex]:
    return [fillet(x0, y0, radius), fillet(x1, y0, radius), fillet(x1, y1, radius), fillet(x0, y1, radius)]


def circle(diameter: float, x: float = 0, y: float = 0) -> list[Vertex]:
    """A whole circle: one point and the `via` opposite to it."""
    return [(x + diameter / 2, y), via(x - diameter / 2, y)]


def slot(start: Point2, end: Point2, width: float) -> list[Vertex]:
    """A straight strip with round ends, whose centres are `start` and `end`."""
    return strip([start, end], width)


def strip(path: Sequence[Point2], width: float) -> list[Vertex]:
    """A strip with round ends along a broken line, such as a bent lever. Its bends are rounded to its width."""
    return [*_strip_side(path, width), *_strip_side(path[::-1], width)]


def hexagon(across_flats: float) -> list[Vertex]:
    """With two corners on the second axis."""
    radius = across_flats / math.sqrt(3)
    return [(radius * math.sin(k * math.pi / 3), radius * math.cos(k * math.pi / 3)) for k in range(6)]


def segments(outline: Outline) -> list[Segment]:
    """The lines and arcs of an outline, in order. A whole circle is one arc that ends where it starts."""
    corners = _distinct([_corner(vertex) for vertex in outline])
    spans = [_span(corners[i - 1], corner, corners[(i + 1) % len(corners)]) for i, corner in enumerate(corners)]
    pieces: list[tuple[complex, ...]] = []
    for i, corner in enumerate(corners):
        after = (i + 1) % len(corners)
        if corner.kind == "via":
            pieces.append((spans[i - 1][-1], corner.point, spans[after][0]))
            continue
        if len(spans[i]) > 1:
            pieces.append(spans[i])
        if corners[after].kind != "via":
            pieces += _side(corner, corners[after], spans[i][-1], spans[after][0])
    return [tuple(map(xy, piece)) for piece in pieces]


def _strip_side(path: Sequence[Point2], width: float) -> list[Vertex]:
    """The right-hand edge of a strip, and the cap of its far end."""
    points = [complex(*point) for point in path]
    rights = [_unit(end - start) * -1j for start, end in pairwise(points)]
    half = width / 2
    bends = [
        fillet(*xy(point + (before + after) * half / (1 + (after / before).real)), width)
        for point, (before, after) in zip(points[1:-1], pairwise(rights), strict=True)
    ]
    cap = via(*xy(points[-1] + rights[-1] * half * 1j))
    return [xy(points[0] + rights[0] * half), *bends, xy(points[-1] + rights[-1] * half), cap]


def _side(corner: Corner, following: Corner, start: complex, end: complex) -> list[tuple[complex, ...]]:
    """What is left of a straight side once the corners at its ends are trimmed."""
    left = ((end - start) / _unit(following.point - corner.point)).real
    if left < -_COINCIDENT:
        raise ValueError(f"the side from {xy(corner.point)} to {xy(following.point)} is too short for its corners")
    return [(start, end)] if left > _COINCIDENT else []


def _span(before: Corner, corner: Corner, after: Corner) -> tuple[complex, ...]:
    """What stands in a corner's place: itself, a chamfer's two ends, or three points of a fillet."""
    if corner.kind in ("sharp", "via"):
        return (corner.point,)
    if "via" in (before.kind, after.kind):
        raise ValueError(f"the {corner.kind} at {xy(corner.point)} needs a straight side on each hand")
    back, ahead = _unit(before.point - corner.point), _unit(after.point - corner.point)
    if abs(back + ahead) < _COINCIDENT:
        return (corner.point,)
    if corner.kind == "chamfer":
        return corner.point + back * corner.size, corner.point + ahead * corner.size
    half_angle = math.atan2(abs(ahead - back), abs(ahead + back))
    setback = corner.size / math.tan(half_angle)
    middle = corner.point + _unit(back + ahead) * corner.size * (1 / math.sin(half_angle) - 1)
    return corner.point + back * setback, middle, corner.point + ahead * setback


def _distinct(corners: list[Corner]) -> list[Corner]:
    """Without repeats, so that a step of no height may be written like any other."""
    kept = [corners[0]]
    for corner in corners[1:]:
        if abs(corner.point - kept[-1].point) > _COINCIDENT:
            kept.append(corner)
    return kept if abs(kept[0].point - kept[-1].point) > _COINCIDENT else kept[:-1]


def _corner(vertex: Vertex) -> Corner:
    return vertex if isinstance(vertex, Corner) else Corner(*vertex)


def _unit(vector: complex) -> complex:
    return vector / abs(vector)
