"""Sends each dimension, sign and position number to the view that shows it best."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from drawing_frames.annotation.measures import POOR, WELL, visibility
from drawing_frames.annotation.requests import (
    Across,
    Cylinder,
    Datum,
    Distance,
    Measure,
    Note,
    Opening,
    Position,
    Request,
    Rounding,
    Sign,
    ToleranceFrame,
)
from drawing_frames.annotation.stage import Stage
from drawing_frames.annotation.surfaces import surface_visibility
from drawing_frames.layout.drawing import Figure
from drawing_frames.views.scene import Vector, View

# On paper, in millimetres: a feature smaller than this wants an enlarged view.
_TINY = 2.0
_TINY_SHARE = 0.45
# A view made to show one place wins a tie for what lies wholly in that place.
_CLOSE_UP_BONUS = 0.05
_IN_PLANE = 0.5
_WINDOW_MARGIN = 3
# A leader's dot with this much room around it stands clearly on its part.
_ROOM_FOR_A_DOT = 0.9
# An item deeper than this inside a view is better pointed out in another; at a long leader, twice as good.
_DEEP, _LONG_LEADER = 35, 200


def route(
    figures: Sequence[Figure], stages: Sequence[Stage], requests: Sequence[Request]
) -> tuple[list[list[Request]], list[Request]]:
    """The requests of each figure, and those that no figure can show."""
    routed: list[list[Request]] = [[] for _ in figures]
    homeless: list[Request] = []
    for index, figure in enumerate(figures):
        for request in figure.requests:
            (routed[index] if _shown(stages[index], request) > 0 else homeless).append(request)
    waiting, homeless = [*homeless, *requests], []
    for request in sorted(waiting, key=lambda request: isinstance(request, Sign)):
        rides_on = request.dimension if isinstance(request, Datum | ToleranceFrame) else None
        merits = [
            math.inf if any(other.key == rides_on for other in taken) else _merit(figure, stage, request)
            for figure, stage, taken in zip(figures, stages, routed, strict=True)
        ]
        (routed[merits.index(max(merits))] if max(merits) > 0 else homeless).append(request)
    return routed, homeless


def _shown(stage: Stage, request: Request) -> float:
    if isinstance(request, Measure):
        return visibility(stage, request)
    if isinstance(request, Sign):
        return surface_visibility(stage, request.surface)
    if isinstance(request, Position):
        return _pointable(stage, request.key)
    if isinstance(request, Note) and request.measures:
        room = stage.clearance(stage.at(request.point), _TINY)
        return min(WELL, POOR + room / _TINY)
    return WELL


def _pointable(stage: Stage, item: str) -> float:
    """How clearly a leader can point an item out: its dot wants room, and a short way out of the view."""
    spots = stage.picture.spots.get(item, ())
    if not spots:
        return 0
    depth = float(shapely.distance(stage.hull.exterior, shapely.points(spots)).min())
    is_deep = depth > _DEEP
    return min(WELL, POOR + stage.clearance(complex(*spots[0]), _ROOM_FOR_A_DOT) / _ROOM_FOR_A_DOT) / (
        1 + is_deep * depth / _LONG_LEADER
    )


def _merit(figure: Figure, stage: Stage, request: Request) -> float:
    merit = _shown(stage, request) if figure.takes_more else 0
    view, places = figure.view, _places(request)
    if not merit or not places or not isinstance(view, View):
        return merit
    if view.faces_only and not any(_meets_plane(view, points) for points in places):
        return 0
    if view.window or view.faces_only:
        if _is_round(request):
            merit -= _CLOSE_UP_BONUS
        elif any(_within(stage, points) for points in places):
            merit += _CLOSE_UP_BONUS
        else:
            return 0
    return merit * (_TINY_SHARE if 0 < _size(request, places[0]) * stage.scale < _TINY else 1)


def _is_round(request: Request) -> bool:
    return isinstance(request, Across) or (isinstance(request, Sign) and isinstance(request.surface, Cylinder))


def _places(request: Request) -> list[tuple[Vector, ...]]:
    """The points that a request hangs on: one set for each equivalent place."""
    match request:
        case Distance():
            return list(request.ends)
        case Across():
            return [(request.cylinder.start, request.cylinder.end)]
        case Rounding():
            return [(request.point,)]
        case Opening():
            return [(request.first, request.second)]
        case _ if isinstance(request, Sign):
            surfaces = [request.surface] if isinstance(request.surface, Cylinder) else request.surface
            return [(surface.start, surface.end) for surface in surfaces]
    return []


def _size(request: Request, points: tuple[Vector, ...]) -> float:
    return math.dist(request.centre, request.point) if isinstance(request, Rounding) else math.dist(*points)


def _meets_plane(view: View, points: tuple[Vector, ...]) -> bool:
    depths = (np.array(points) - view.cuts[0].point) @ view.camera.toward
    return bool(depths.min() <= _IN_PLANE and depths.max() >= -_IN_PLANE)


def _within(stage: Stage, points: tuple[Vector, ...]) -> bool:
    places = shapely.points([stage.picture.locate(point) for point in points])
    return bool(shapely.dwithin(stage.hull, places, _WINDOW_MARGIN).all())
