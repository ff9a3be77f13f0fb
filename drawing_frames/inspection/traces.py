"""The ink of a sheet as plane geometry, which the checks compare."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from drawing_frames.graphics import Arc, Blot, Dimension, Graphic, Hatch, Pen, Point, Polyline, Raster, Tag, Text
from drawing_frames.lettering.metrics import text_outline
from drawing_frames.output.pens import STROKES, hatch_lines, is_blank, is_printed

_SAG = 0.02  # how far a chord may stray from its arc, mm


@dataclass(frozen=True)
class Trace:
    """A printed graphic and its `shape`. A dimension leaves a trace for each piece of its ink, under its own `tag`."""

    graphic: Graphic
    tag: Tag | None
    shape: shapely.Geometry

    @property
    def role(self) -> str:
        return self.tag.role if self.tag else ""

    @property
    def key(self) -> str:
        return self.tag.key if self.tag else ""

    @property
    def half_width(self) -> float:
        """How far the ink spreads around the shape."""
        if isinstance(self.graphic, Polyline | Arc):
            return STROKES[self.graphic.pen].width / 2
        return STROKES[Pen.THIN].width / 2 if isinstance(self.graphic, Hatch) else 0

    def __str__(self) -> str:
        kinds = {Hatch: "hatching", Raster: "a picture", Blot: "an arrow or dot"}
        what = f'"{self.graphic.text}"' if isinstance(self.graphic, Text) else kinds.get(type(self.graphic), "a line")
        return f"{what} ({f'{self.role} {self.key}'.strip()})" if self.tag else what


def traces(graphics: Iterable[Graphic], owner: Tag | None = None) -> Iterator[Trace]:
    for graphic in graphics:
        if isinstance(graphic, Dimension):
            yield from traces(graphic.ink, graphic.tag)
        elif is_printed(graphic) and not is_blank(graphic) and not (shape := _shape(graphic)).is_empty:
            yield Trace(graphic, owner or graphic.tag, shape)


def shapes(some: Iterable[Trace]) -> np.ndarray:
    return np.array([trace.shape for trace in some], dtype=object)


def place_of(shape: shapely.Geometry) -> Point:
    point = shape.representative_point()
    return point.x, point.y


def meeting(first: shapely.Geometry, second: shapely.Geometry) -> Point:
    return shapely.shortest_line(first, second).coords[0]


def _shape(graphic: Polyline | Arc | Text | Blot | Hatch | Raster) -> shapely.Geometry:
    match graphic:
        case Polyline():
            return shapely.linestrings(graphic.points)
        case Arc():
            sweep = math.radians(graphic.end - graphic.start)
            chords = math.ceil(sweep * math.sqrt(graphic.radius / (8 * _SAG)))
            turns = math.radians(graphic.start) + np.linspace(0, sweep, chords + 2)
            return shapely.linestrings(
                graphic.centre + graphic.radius * np.column_stack([np.cos(turns), np.sin(turns)])
            )
        case Text():
            return text_outline(graphic)
        case Blot():
            return shapely.make_valid(shapely.Polygon(graphic.points))
        case Hatch():
            if graphic.pattern == "solid":
                return graphic.region
            lines = hatch_lines(graphic)
            return shapely.multilinestrings(lines) if len(lines) else shapely.MultiLineString()
        case Raster():
            return shapely.box(*graphic.at, graphic.at[0] + graphic.width, graphic.at[1] + graphic.height)
