"""The ink already on a view, and the price of adding more.

Every annotation offers its possible places as candidates. The canvas prices each by what it would
touch, and takes the cheapest. A price of 1 is about as bad as 15 mm more of extension line.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
import shapely
from numpy.typing import NDArray

from drawing_frames.annotation.plane import Quad, Segment
from drawing_frames.annotation.stage import Stage, coordinates
from drawing_frames.annotation.style import Style
from drawing_frames.graphics import Graphic

PER_MILLIMETRE = 1 / 15
_BATCH = 64
# Lines that only meet at their ends do not cross.
_END_TRIM = 0.3


class Kind(IntEnum):
    NUMBER = 0
    SIGN = 1
    ARROW = 2
    DIMENSION = 3
    EXTENSION = 4
    LEADER = 5
    CONTOUR = 6
    CENTRE = 7
    HATCH = 8
    BODY = 9
    # Where a dimension that is still to be placed may need its extension line.
    WISH = 10


def _prices() -> NDArray[np.float64]:
    prices = np.zeros((len(Kind), len(Kind)))
    for text in Kind.NUMBER, Kind.SIGN:
        prices[text, : Kind.CENTRE] = prices[: Kind.CENTRE, text] = math.inf
        prices[text, [Kind.CENTRE, Kind.HATCH, Kind.BODY]] = 4, 14, 1
    prices[Kind.NUMBER, Kind.WISH] = 1.5
    prices[Kind.SIGN, Kind.BODY] = 2
    prices[Kind.ARROW, [Kind.ARROW, Kind.DIMENSION, Kind.EXTENSION, Kind.LEADER, Kind.CONTOUR]] = math.inf, 4, 3, 4, 1
    prices[Kind.DIMENSION, Kind.ARROW : Kind.WISH] = 5, 14, 7, 8, 1.5, 0, 4, 1
    prices[Kind.EXTENSION, Kind.ARROW : Kind.WISH] = 3, 7, 0.3, 2, 0.25, 0, 0.7, 0
    prices[Kind.LEADER, Kind.ARROW : Kind.WISH] = 8, 5, 1.2, math.inf, 0.6, 0.2, 0.7, 0
    return prices


PRICES = _prices()


@dataclass(frozen=True)
class End:
    """Where a dimension line ends, and the way on from there."""

    point: complex
    outward: complex


@dataclass(slots=True)
class Candidate:
    price: float
    rooms: Sequence[tuple[Kind, Quad]]
    lines: Sequence[tuple[Kind, Segment]]
    draw: Callable[[], list[Graphic]]
    ends: tuple[End, ...] = ()


class Canvas:
    def __init__(self, stage: Stage, style: Style) -> None:
        self.stage, self.style = stage, style
        self.graphics: list[Graphic] = []
        self.ends: dict[str, tuple[End, ...]] = {}
        self._kinds: list[Kind] = []
        self._shapes: list[shapely.Geometry] = []
        self._lines: list[tuple[Kind, Segment]] = []
        self._tree = shapely.STRtree([])
        self._view_kinds = np.where(stage.is_centre_line, Kind.CENTRE, Kind.CONTOUR)

    def place(self, key: str, candidates: Iterable[Candidate]) -> bool:
        """Draw the cheapest candidate. False when every one of them touches text."""
        ordered = sorted(candidates, key=lambda candidate: candidate.price)
        best, best_price = None, math.inf
        for start in range(0, len(ordered), _BATCH):
            batch = [candidate for candidate in ordered[start : start + _BATCH] if candidate.price < best_price]
            if not batch:
                break
            prices = self._priced(batch)
            if prices.min() < best_price:
                best, best_price = batch[int(prices.argmin())], prices.min()
        if best is not None:
            self.ends[key] = best.ends
            self.graphics += best.draw()
            self.occupy(best.rooms, best.lines)
        return best is not None

    def occupy(self, rooms: Sequence[tuple[Kind, Quad]], lines: Sequence[tuple[Kind, Segment]]) -> None:
        self._kinds += [kind for kind, _ in (*rooms, *lines)]
        self._shapes += [*polygons([quad for _, quad in rooms]), *strings([segment for _, segment in lines])]
        self._lines += lines
        self._tree = shapely.STRtree(self._shapes)

    def price(self, kinds: NDArray[np.int_], shapes: NDArray[np.object_]) -> NDArray[np.float64]:
        """What each shape would cost, as ink of its kind."""
        prices = np.zeros(len(shapes))
        for tree, their_kinds in (self._tree, np.array(self._kinds, dtype=int)), (self.stage.tree, self._view_kinds):
            alive = np.flatnonzero(np.isfinite(prices))
            new, old = tree.query(shapes[alive], "intersects")
            np.add.at(prices, alive[new], PRICES[kinds[alive[new]], their_kinds[old]])
        alive = np.flatnonzero(np.isfinite(prices))
        over = alive[shapely.intersects(self.stage.body, shapes[alive])]
        prices[over] += PRICES[kinds[over], Kind.BODY]
        new, _ = self.stage.hatches.query(shapes[over], "intersects")
        np.add.at(prices, over[new], PRICES[kinds[over[new]], Kind.HATCH])
        return prices

    def lines_of(self, kind: Kind) -> NDArray[np.complex128]:
        if kind in (Kind.CONTOUR, Kind.CENTRE):
            return self.stage.segments[self._view_kinds == kind]
        return np.array([segment for own, segment in self._lines if own is kind], dtype=complex).reshape(-1, 2)

    def rooms(self) -> list[shapely.Polygon]:
        """The areas that text and signs keep clear."""
        return [shape for kind, shape in zip(self._kinds, self._shapes, strict=True) if kind <= Kind.SIGN]

    def bounds(self) -> tuple[float, float, float, float]:
        inked = [shape for kind, shape in zip(self._kinds, self._shapes, strict=True) if kind is not Kind.WISH]
        left, bottom, right, top = shapely.total_bounds([*inked, *self.stage.tree.geometries, self.stage.body])
        return left, bottom, right, top

    def _priced(self, batch: list[Candidate]) -> NDArray[np.float64]:
        prices = np.array([candidate.price for candidate in batch], dtype=float)
        # Text rules most candidates out, so it goes first and spares the pricing of their lines.
        rooms = [(index, kind, quad) for index, candidate in enumerate(batch) for kind, quad in candidate.rooms]
        if rooms:
            owners, kinds, quads = zip(*rooms, strict=True)
            np.add.at(prices, list(owners), self.price(np.array(kinds), polygons(quads)))
        alive = np.flatnonzero(np.isfinite(prices))
        lines = [(index, kind, segment) for index in alive for kind, segment in batch[index].lines]
        if lines:
            owners, kinds, segments = zip(*lines, strict=True)
            np.add.at(prices, list(owners), self.price(np.array(kinds), strings(segments, kinds)))
        return prices


def polygons(quads: Sequence[Quad]) -> NDArray[np.object_]:
    return shapely.polygons(coordinates(np.array(quads, dtype=complex).reshape(-1, 4)))


def strings(segments: Sequence[Segment], kinds: Sequence[Kind] = ()) -> NDArray[np.object_]:
    """With `kinds`, lines are trimmed at their ends; leaders are not, since they may not even touch."""
    ends = np.array(segments, dtype=complex).reshape(-1, 2)
    if kinds:
        run = ends[:, 1] - ends[:, 0]
        trim = run * np.minimum(0.5, _END_TRIM / np.maximum(np.abs(run), _END_TRIM)) * (np.array(kinds) != Kind.LEADER)
        ends = np.stack([ends[:, 0] + trim, ends[:, 1] - trim], axis=1)
    return shapely.linestrings(coordinates(ends))
