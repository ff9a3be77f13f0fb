"""A view drawn at a scale, ready to be annotated."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from shapely import Geometry

from drawing_frames.graphics import Graphic, Point
from drawing_frames.views.scene import Vector


@dataclass(frozen=True)
class Picture:
    """In millimetres on paper; the model's origin falls on (0, 0) unless it lies in a gap.

    `graphics` are lines and hatches. `silhouette` is the area that the bodies cover. `locate` gives the
    place of a point of the model, gaps allowed for. `spots` has, for each visible item, points where a
    leader's dot would stand clearly on it: the best first, and spread over its occurrences.
    """

    graphics: tuple[Graphic, ...]
    silhouette: Geometry
    scale: float
    locate: Callable[[Vector], Point]
    spots: Mapping[str, tuple[Point, ...]]
