"""The centre line of a taut rope, as straight runs and circular bends that join smoothly."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from calc.hoist.layout.rope_supports import End, Point, Wrap

_Vector = NDArray[np.float64]

# Two tangent points, found each from the other in turn, settle to a micron in this many passes.
_PASSES = 8
# A turn smaller than this, in radians, is no turn.
_STRAIGHT = 1e-6


@dataclass(frozen=True)
class Run:
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


@dataclass(frozen=True)
class Bend:
    """An arc from `start` to `end`, counter-clockwise about `axis` through `angle` radians."""

    start: Point
    end: Point
    centre: Point
    axis: Point
    angle: float

    @property
    def radius(self) -> float:
        return math.dist(self.start, self.centre)

    @property
    def length(self) -> float:
        return self.radius * self.angle


@dataclass(frozen=True)
class _Heading:
    """A point of the rope and its direction there."""

    point: _Vector
    direction: _Vector
    lead: float


def rope_path(start: End, wraps: Sequence[Wrap], end: End) -> tuple[Run | Bend, ...]:
    supports: list[Wrap | End] = [start, *wraps, end]
    spans = [_span(before, after) for before, after in pairwise(supports)]
    pieces = _free_length(*spans[0])
    for wrap, ((_, arrival), (departure, next_arrival)) in zip(wraps, pairwise(spans), strict=True):
        pieces += [_arc(wrap, arrival.point, departure.point), *_free_length(departure, next_arrival)]
    return tuple(pieces)


def biarc(start: Point, leaving: Point, end: Point, arriving: Point) -> list[Bend]:
    """Two arcs with equal tangent lengths that join two points smoothly, in the directions given there."""
    first, last, chord = _unit(np.array(leaving)), _unit(np.array(arriving)), np.subtract(end, start)
    along, turning = float(chord @ (first + last)), 2 * (1 - float(first @ last))
    reach = float(chord @ chord) / (along + math.sqrt(along**2 + turning * float(chord @ chord)))
    corners = np.add(start, reach * first), np.subtract(end, reach * last)
    between = _unit(corners[1] - corners[0])
    arcs = _fillet(corners[0], first, between, reach), _fillet(corners[1], between, last, reach)
    return [arc for arc in arcs if arc]


def _span(before: Wrap | End, after: Wrap | End) -> tuple[_Heading, _Heading]:
    """Where the rope leaves one support and where it meets the next."""
    target = np.array(after.centre if isinstance(after, Wrap) else after.point, dtype=float)
    for _ in range(_PASSES):
        departure = _touch(before, target, +1)
        arrival = _touch(after, departure.point + departure.lead * departure.direction, -1)
        target = arrival.point - arrival.lead * arrival.direction
    return departure, arrival


def _touch(support: Wrap | End, other: _Vector, sense: int) -> _Heading:
    """The tangent to a support that goes to `other` (`sense` +1) or comes from it (−1)."""
    if isinstance(support, End):
        return _Heading(np.array(support.point, dtype=float), _unit(np.array(support.direction)), support.lead)
    centre, axis = np.array(support.centre, dtype=float), np.array(support.axis, dtype=float)
    offset = other - centre
    in_plane = offset - (offset @ axis) * axis
    cosine = support.radius / float(np.linalg.norm(in_plane))
    toward = _unit(in_plane)
    radial = cosine * toward - sense * math.sqrt(1 - cosine**2) * np.cross(axis, toward)
    return _Heading(centre + support.radius * radial, np.cross(axis, radial), support.lead)


def _free_length(departure: _Heading, arrival: _Heading) -> list[Run | Bend]:
    """The run between two supports, eased into each of them where it lies out of that one's plane."""
    first_corner = departure.point + departure.lead * departure.direction
    last_corner = arrival.point - arrival.lead * arrival.direction
    along = _unit(last_corner - first_corner)
    first = _fillet(first_corner, departure.direction, along, departure.lead)
    last = _fillet(last_corner, along, arrival.direction, arrival.lead)
    run = Run(first.end if first else _point(departure.point), last.start if last else _point(arrival.point))
    return [piece for piece in (first, run, last) if piece]


def _fillet(corner: _Vector, before: _Vector, after: _Vector, reach: float) -> Bend | None:
    normal = np.cross(before, after)
    angle = math.atan2(float(np.linalg.norm(normal)), float(before @ after))
    if angle < _STRAIGHT:
        return None
    axis, start = _unit(normal), corner - reach * before
    centre = start + np.cross(axis, before) * reach / math.tan(angle / 2)
    return Bend(_point(start), _point(corner + reach * after), _point(centre), _point(axis), angle)


def _arc(wrap: Wrap, start: _Vector, end: _Vector) -> Bend:
    first, last = start - wrap.centre, end - wrap.centre
    angle = math.atan2(float(np.cross(first, last) @ np.array(wrap.axis)), float(first @ last)) % math.tau
    return Bend(_point(start), _point(end), wrap.centre, wrap.axis, angle)


def _unit(vector: _Vector) -> _Vector:
    return vector / np.linalg.norm(vector)


def _point(vector: _Vector) -> Point:
    return float(vector[0]), float(vector[1]), float(vector[2])
