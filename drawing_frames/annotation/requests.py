"""What a view should say. Points are the model's; where the ink goes is the engine's business."""

from dataclasses import KW_ONLY, dataclass
from typing import Literal

from drawing_frames.views.scene import Vector


@dataclass(frozen=True)
class Caption:
    """What stands around a dimension's number. `upper` and `lower` are stacked; `remark` is under the line."""

    prefix: str = ""
    suffix: str = ""
    upper: str = ""
    lower: str = ""
    tail: str = ""
    remark: str = ""


@dataclass(frozen=True)
class Distance:
    """Measured `along` a direction, between any one of the equivalent pairs of points in `ends`."""

    key: str
    ends: tuple[tuple[Vector, Vector], ...]
    along: Vector
    caption: Caption = Caption()


@dataclass(frozen=True)
class Cylinder:
    start: Vector
    end: Vector
    axis: Vector
    diameter: float
    internal: bool = False
    threaded: bool = False


@dataclass(frozen=True)
class Across:
    """The diameter of a cylinder, seen from its side or from its end.

    One `in_place` stays on its surface if it can: on an assembly, far from it, nobody could tell which is meant.
    """

    key: str
    cylinder: Cylinder
    caption: Caption = Caption("⌀")
    in_place: bool = False


@dataclass(frozen=True)
class Rounding:
    key: str
    centre: Vector
    point: Vector
    caption: Caption = Caption("R")


@dataclass(frozen=True)
class Opening:
    """The angle at `vertex` between the lines through `first` and `second`."""

    key: str
    vertex: Vector
    first: Vector
    second: Vector
    caption: Caption = Caption(suffix="°")


@dataclass(frozen=True)
class Note:
    """Text on a leader's shelf. It `measures` when it stands for the dimension of the feature `key`."""

    key: str
    point: Vector
    text: str
    _: KW_ONLY
    remark: str = ""
    end: Literal["dot", "arrow", "weld"] = "arrow"
    measures: bool = False


@dataclass(frozen=True)
class Edge:
    """A surface seen as a line; `normal` points out of the metal."""

    start: Vector
    end: Vector
    normal: Vector


# A cylinder, or any one of several equivalent edges.
Surface = Cylinder | tuple[Edge, ...]


@dataclass(frozen=True)
class Roughness:
    """With no `value`, the surface is left as its blank has it."""

    key: str
    surface: Surface
    value: str


@dataclass(frozen=True)
class ToleranceRow:
    kind: str
    value: str
    datums: tuple[str, ...] = ()


@dataclass(frozen=True)
class ToleranceFrame:
    """With `dimension`, it continues that dimension's line, and so speaks of the axis or the middle plane."""

    key: str
    surface: Surface
    rows: tuple[ToleranceRow, ...]
    dimension: str = ""


@dataclass(frozen=True)
class Datum:
    """With `dimension`, it continues that dimension's line, and so names the axis or the middle plane."""

    key: str
    surface: Surface
    letter: str
    dimension: str = ""


@dataclass(frozen=True)
class CuttingPlane:
    """The trace of the plane through `point`, looked at `toward`. `span` bounds a local section."""

    key: str
    point: Vector
    toward: Vector
    letter: str
    span: tuple[Vector, Vector] | None = None


@dataclass(frozen=True)
class SightArrow:
    key: str
    point: Vector
    toward: Vector
    letter: str


@dataclass(frozen=True)
class Callout:
    """The circle around what an enlarged detail shows."""

    key: str
    centre: Vector
    radius: float
    letter: str


@dataclass(frozen=True)
class Position:
    """One leader to the item `key`. A group of fasteners has several `(item, number)` shelves on it."""

    key: str
    shelves: tuple[tuple[str, int], ...]


Measure = Distance | Across | Rounding | Opening
Sign = Roughness | ToleranceFrame | Datum
ViewMark = CuttingPlane | SightArrow | Callout
Request = Measure | Note | Sign | ViewMark | Position
