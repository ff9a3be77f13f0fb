"""The ink of a sheet, in millimetres on paper. The DXF and the PDF are both written from it.

Angles are in degrees, counter-clockwise.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, replace
from enum import Enum
from typing import Literal

from shapely import Polygon, affinity

Point = tuple[float, float]


class Pen(Enum):
    """The lines of ГОСТ 2.303."""

    MAIN = "main"
    THIN = "thin"
    CENTRE = "centre"
    HIDDEN = "hidden"
    PHANTOM = "phantom"
    CUTTING = "cutting"


@dataclass(frozen=True)
class Tag:
    """What a graphic is for. It is stored in the DXF, where the inspection reads it back."""

    role: Literal[
        "frame",  # frame, title block and margin boxes
        "cell",  # a value in the title block or a specification; `key` names the cell
        "view",  # a line of the view `key`
        "cut",  # the outline of a cut face of the part `key`, and its hatch
        "dimension",  # of the feature `key`
        "sign",  # roughness, datum, tolerance frame, cutting plane or title; `key` tells one from another
        "leader",  # the slanted line of a leader; `key` tells one from another
        "position",  # the number or shelf of the part `key`
        "block",  # a table, a scheme or a column of text named `key`
    ]
    key: str = ""


@dataclass(frozen=True)
class Ink:
    _: KW_ONLY
    tag: Tag | None = None


@dataclass(frozen=True)
class Polyline(Ink):
    """Two points make a line. A closed one ends where it starts."""

    points: tuple[Point, ...]
    pen: Pen = Pen.THIN


@dataclass(frozen=True)
class Arc(Ink):
    """Counter-clockwise from `start` to a greater `end`; a full turn is a circle."""

    centre: Point
    radius: float
    start: float = 0
    end: float = 360
    pen: Pen = Pen.THIN


@dataclass(frozen=True)
class Text(Ink):
    """One line of slanted ГОСТ 2.304 lettering. `at` is on the baseline; `height` is that of capitals."""

    text: str
    at: Point
    height: float
    angle: float = 0
    align: Literal["left", "centre", "right"] = "left"
    squeeze: float = 1


@dataclass(frozen=True)
class Blot(Ink):
    """A filled polygon: an arrowhead, a dot, a datum triangle."""

    points: tuple[Point, ...]


@dataclass(frozen=True)
class Hatch(Ink):
    """The hatching of a cut face, without its outline."""

    region: Polygon
    pattern: Literal["lines", "crossed", "solid"]
    angle: float = 45
    pitch: float = 3


@dataclass(frozen=True)
class Raster(Ink):
    """A PNG picture whose lower-left corner is `at`."""

    png: bytes
    at: Point
    width: float
    height: float


@dataclass(frozen=True)
class Dimension(Ink):
    """A dimension that a CAD program can redraw, with the `ink` that it shows until then.

    `points` are, by kind: linear, the two measured points and a point of the dimension line, which runs at
    `angle`; diameter, two opposite points of the circle; radius, the centre and a point of the arc; angular, the
    vertex, a point on each side (counter-clockwise) and a point of the dimension arc. The printed `number` is
    the measurement on paper times `factor`. `upper` and `lower` are deviations, stacked between `suffix` and `tail`.
    """

    kind: Literal["linear", "diameter", "radius", "angular"]
    points: tuple[Point, ...]
    angle: float
    factor: float
    number: str
    text_centre: Point
    ink: tuple[Graphic, ...]
    prefix: str = ""
    suffix: str = ""
    upper: str = ""
    lower: str = ""
    tail: str = ""
    remark: str = ""


Graphic = Polyline | Arc | Text | Blot | Hatch | Raster | Dimension


def moved(graphics: Iterable[Graphic], dx: float, dy: float) -> list[Graphic]:
    def shift(point: Point) -> Point:
        return point[0] + dx, point[1] + dy

    def move(graphic: Graphic) -> Graphic:
        match graphic:
            case Polyline() | Blot():
                return replace(graphic, points=tuple(map(shift, graphic.points)))
            case Arc():
                return replace(graphic, centre=shift(graphic.centre))
            case Text() | Raster():
                return replace(graphic, at=shift(graphic.at))
            case Hatch():
                return replace(graphic, region=affinity.translate(graphic.region, dx, dy))
            case Dimension():
                return replace(
                    graphic,
                    points=tuple(map(shift, graphic.points)),
                    text_centre=shift(graphic.text_centre),
                    ink=tuple(map(move, graphic.ink)),
                )

    return [move(graphic) for graphic in graphics]


def tagged(graphics: Iterable[Graphic], tag: Tag) -> list[Graphic]:
    """The same graphics, with `tag` on those that have none."""
    return [graphic if graphic.tag else replace(graphic, tag=tag) for graphic in graphics]
