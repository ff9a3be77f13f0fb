"""The quick step of drawing a view: a projection put on paper at a scale."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import shapely

from drawing_frames.graphics import Arc, Graphic, Hatch, Pen, Point, Polyline, Tag
from drawing_frames.views.centre_lines import drawn_axes
from drawing_frames.views.hatching import Hatching
from drawing_frames.views.lines.strokes import Stroke, as_points, length_of
from drawing_frames.views.lines.vectors import Floats
from drawing_frames.views.picture import Picture
from drawing_frames.views.projection import CutFace, Projection
from drawing_frames.views.scene import Vector
from drawing_frames.views.solids.pieces import view_axes
from drawing_frames.views.spots import Spots
from drawing_frames.views.zones import Break

# On paper, in millimetres.
GAP_WIDTH = 4.0
_FILLED_BELOW = {"lines": 1.2, "crossed": 2.0}  # ГОСТ 2.306 lets faces under 2 be filled; plain lines read in less
_CRUMB = 0.15  # a stroke this short is lost in the width of the lines that it touches


def depict(projection: Projection, scale: float, hatching: Hatching) -> Picture:
    """Lines come untagged. Each cut face gives a hatch and, for the inspection, its outline, tagged with its part."""
    paper = _Paper(scale, projection.breaks)
    outlines = projection.crowd.thinned(scale)
    strokes = [*outlines, *(line.spaced(scale) for line in projection.threads)]
    graphics = (
        *(graphic for face in projection.faces for graphic in _hatched(face, paper, hatching)),
        *(paper.stroke(stroke) for stroke in strokes if length_of(stroke) * scale > _CRUMB),
        *drawn_axes(projection.axes, scale, paper.points, every=projection.is_one_part),
    )
    axes = view_axes(projection.camera)[:2]

    def locate(point: Vector) -> Point:
        return as_points(paper.points(np.array([axes @ point])))[0]

    silhouette = shapely.MultiPolygon([paper.area(area) for area in shapely.get_parts(projection.silhouette)])
    return Picture(graphics, silhouette, scale, locate, Spots(lambda: projection.spots, paper.rigid))


@dataclass(frozen=True)
class _Paper:
    """Scales a view and draws its gaps together. The stretch that holds the model's origin stays in place."""

    scale: float
    breaks: Sequence[Break]

    def points(self, points: Floats) -> Floats:
        """A point inside a gap keeps its share of the gap's width."""
        result = points * self.scale
        for gap in self.breaks:
            share = np.clip((points[:, gap.axis] - gap.low) / (gap.high - gap.low), 0, 1)
            result[:, gap.axis] -= (share - (gap.high <= 0)) * self._closing(gap)
        return result

    def rigid(self, points: Floats) -> Floats:
        """Points moved as one, with the side of each gap that they are on: a wavy edge reaches into the gap."""
        return points * self.scale + self._shift(points) if self.breaks else points * self.scale

    def area(self, area: shapely.Polygon) -> shapely.Polygon:
        return area if area.is_empty else shapely.transform(area, self.rigid)

    def stroke(self, stroke: Stroke) -> Stroke:
        if isinstance(stroke, Polyline):
            return Polyline(as_points(self.rigid(np.array(stroke.points))), stroke.pen)
        middle = np.radians(stroke.start + stroke.end) / 2
        on_arc = stroke.centre + stroke.radius * np.array([[np.cos(middle), np.sin(middle)]])
        x, y = (np.multiply(stroke.centre, self.scale) + self._shift(on_arc)).tolist()
        return Arc((x, y), stroke.radius * self.scale, stroke.start, stroke.end, stroke.pen)

    def _shift(self, points: Floats) -> Floats:
        shift = np.zeros(2)
        for gap in self.breaks:
            is_past = int(points[:, gap.axis].mean() > (gap.low + gap.high) / 2)
            shift[gap.axis] -= (is_past - (gap.high <= 0)) * self._closing(gap)
        return shift

    def _closing(self, gap: Break) -> float:
        return max(0.0, (gap.high - gap.low) * self.scale - GAP_WIDTH)


def _hatched(face: CutFace, paper: _Paper, hatching: Hatching) -> Iterator[Graphic]:
    area, style, tag = paper.area(face.area), hatching[face.part], Tag("cut", face.part)
    pattern: Literal["lines", "crossed"] = "lines" if face.substance == "metal" else "crossed"
    thin = face.width * paper.scale < _FILLED_BELOW[pattern]
    yield Hatch(area, "solid" if thin else pattern, style.angle, style.pitch, tag=tag)
    yield Polyline(as_points(shapely.get_coordinates(area.exterior)), Pen.THIN, tag=tag)
