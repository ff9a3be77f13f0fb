"""Tolerance frames and datums (ГОСТ 2.308): boxes joined to a surface by a line."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import accumulate, pairwise

from drawing_frames.annotation.canvas import PER_MILLIMETRE, Candidate, Canvas, Kind
from drawing_frames.annotation.plane import TINY, rectangle, xy
from drawing_frames.annotation.requests import Datum, ToleranceFrame, ToleranceRow
from drawing_frames.annotation.style import CLEARANCE, OVERSHOOT, line
from drawing_frames.annotation.surfaces import Foothold, footholds
from drawing_frames.annotation.tolerance_symbols import tolerance_symbol
from drawing_frames.graphics import Blot, Graphic, Tag, Text, tagged
from drawing_frames.lettering.metrics import text_width

# In heights of the lettering.
_CELL = 2
_SYMBOL = 0.62
_STEMS = (2, 3, 4.3, 6, 8, 10.5, 13, 16, 20, 25)
_ELBOWS = (1.5, 4, 7)
_TRIANGLE = 0.55

_ELBOW_PRICE = 1
# A sign meant for an axis moves to the surface only when nothing else is possible.
_OFF_DIMENSION_PRICE = 60
_SHORT_STEMS = 5


@dataclass(frozen=True)
class _Box:
    """Rows of cells, from the top down. The first cell of a tolerance holds its symbol."""

    rows: tuple[ToleranceRow, ...]
    height: float

    def _cells(self, row: ToleranceRow) -> list[tuple[str, float]]:
        side = _CELL * self.height
        texts = [(text, max(side, text_width(text, self.height) + self.height)) for text in (row.value, *row.datums)]
        return [("", side), *texts] if row.kind else texts

    @cached_property
    def widths(self) -> list[float]:
        return [sum(width for _, width in self._cells(row)) for row in self.rows]

    @property
    def size(self) -> complex:
        return complex(max(self.widths), len(self.rows) * _CELL * self.height)

    def corners(self, joint: complex, arriving: complex) -> list[complex]:
        """Where the lower-left corner can be when a line `arriving` at the `joint` meets the box there."""
        side, tall = _CELL * self.height, self.size.imag
        if abs(arriving.real) < TINY:
            width = self.widths[-1] if arriving.imag > 0 else self.widths[0]
            below = 0 if arriving.imag > 0 else tall
            return [joint - complex(x, below) for x in dict.fromkeys((side / 2, width - side / 2))]
        row = self.widths.index(max(self.widths))
        return [joint - complex(0 if arriving.real > 0 else self.size.real, tall - (row + 0.5) * side)]

    def ink(self, corner: complex) -> list[Graphic]:
        side, ink = _CELL * self.height, list[Graphic]()
        for index, row in enumerate(self.rows):
            origin = corner + 1j * (self.size.imag - (index + 1) * side)
            cells = self._cells(row)
            edges = [0, *accumulate(width for _, width in cells)]
            ink += [line(origin + edge, origin + edge + side * 1j) for edge in edges]
            ink.append(line(origin, origin + max(self.widths[index : index + 2])))
            for (text, _), (left, right) in zip(cells, pairwise(edges), strict=True):
                middle = origin + complex((left + right) / 2, side / 2)
                if text:
                    ink.append(Text(text, xy(middle - self.height * complex(0.12, 0.5)), self.height, align="centre"))
                else:
                    ink += tolerance_symbol(row.kind, middle, _SYMBOL * self.height)
        top = corner + 1j * self.size.imag
        return [*ink, line(top, top + self.widths[0])]


def frame_candidates(canvas: Canvas, frame: ToleranceFrame) -> Iterator[Candidate]:
    box = _Box(frame.rows, canvas.style.height)
    return _boxed(canvas, frame, box, lambda foothold: canvas.style.arrowhead(foothold.point, -foothold.normal))


def datum_candidates(canvas: Canvas, datum: Datum) -> Iterator[Candidate]:
    height = canvas.style.height

    def triangle(foothold: Foothold) -> Graphic:
        corners = (_TRIANGLE * 1j, -_TRIANGLE * 1j, 1)
        return Blot(tuple(xy(foothold.point + foothold.normal * height * corner) for corner in corners))

    return _boxed(canvas, datum, _Box((ToleranceRow("", datum.letter),), height), triangle)


def _boxed(
    canvas: Canvas, request: ToleranceFrame | Datum, box: _Box, foot: Callable[[Foothold], Graphic]
) -> Iterator[Candidate]:
    height = canvas.style.height

    def draw(foothold: Foothold, path: list[complex], corner: complex) -> list[Graphic]:
        ink = [foot(foothold), line(*path), *box.ink(corner), *(line(*ends) for _, ends in foothold.lines)]
        return tagged(ink, Tag("sign", request.key))

    for foothold, on_dimension in _footholds(canvas, request):
        wing = _TRIANGLE * height + CLEARANCE
        # On a dimension line the foot takes the place of that line's own outer arrow.
        feet = (
            []
            if on_dimension
            else [(Kind.ARROW, rectangle(foothold.point, foothold.normal, CLEARANCE, height, -wing, wing))]
        )
        stems = _STEMS[:_SHORT_STEMS] if foothold.extension else _STEMS
        for path, price in _paths(foothold, height, stems):
            arriving = (path[-1] - path[-2]) / abs(path[-1] - path[-2])
            lines = [*((Kind.EXTENSION, ends) for ends in pairwise(path)), *foothold.lines]
            for corner in box.corners(path[-1], arriving):
                room = rectangle(
                    corner,
                    1,
                    -OVERSHOOT / 2,
                    box.size.real + OVERSHOOT / 2,
                    -OVERSHOOT / 2,
                    box.size.imag + OVERSHOOT / 2,
                )
                yield Candidate(
                    foothold.price + price, [(Kind.SIGN, room), *feet], lines, partial(draw, foothold, path, corner)
                )


def _footholds(canvas: Canvas, request: ToleranceFrame | Datum) -> Iterator[tuple[Foothold, bool]]:
    ends = canvas.ends.get(request.dimension, ())
    for end in ends:
        yield Foothold(end.point, end.outward, 0), True
    for foothold in footholds(canvas, request.surface):
        price = foothold.price + _OFF_DIMENSION_PRICE * bool(ends)
        yield Foothold(foothold.point, foothold.normal, price, foothold.extension), False


def _paths(foothold: Foothold, height: float, stems: tuple[float, ...]) -> Iterator[tuple[list[complex], float]]:
    """The line leaves the surface squarely, and may turn once."""
    normal = foothold.normal
    is_square = min(abs(normal.real), abs(normal.imag)) < TINY
    turns = (normal * 1j, normal * -1j) if is_square else (1 if normal.real > 0 else -1,)
    for stem in stems:
        knee = foothold.point + normal * stem * height
        if is_square:
            yield [foothold.point, knee], 2 * stem * height * PER_MILLIMETRE
        for turn in turns:
            for elbow in _ELBOWS:
                price = _ELBOW_PRICE + 2 * (stem + elbow) * height * PER_MILLIMETRE
                yield [foothold.point, knee, knee + turn * elbow * height], price
