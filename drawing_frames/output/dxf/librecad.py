"""Allowances for LibreCAD 2.2, which redraws every dimension in its own way and never shows the stored block."""

import cmath
import math

from drawing_frames.graphics import Dimension, Point, Polyline
from drawing_frames.lettering.metrics import text_width
from drawing_frames.output.measurement import on_paper

# Its lettering against the project's, measured on typical dimensions; and the size of its deviations.
_WIDTH, _DEVIATIONS = 0.91, 0.5
_ON_THE_LINE = 0.01


def set_back_text_point(dimension: Dimension, height: float, gap: float) -> Point | None:
    """LibreCAD moves a number that is wider than its dimension along the line, from the point that it is given.

    This is the point from which it arrives where it belongs; None if the number is not moved.
    """
    deviations = max(text_width(each, height) for each in (dimension.upper, dimension.lower))
    words = dimension.prefix + dimension.number + dimension.suffix + dimension.tail
    width = (text_width(words, height) + deviations * _DEVIATIONS) * _WIDTH
    if dimension.kind != "linear" or width <= on_paper(dimension):
        return None
    shift = cmath.rect((width + on_paper(dimension)) / 2 + gap, math.radians(dimension.angle))
    return dimension.text_centre[0] - shift.real, dimension.text_centre[1] - shift.imag


def lines_to_the_number(dimension: Dimension) -> list[Polyline]:
    """LibreCAD ends a dimension line at its arrows. These are the stretches that go on to a number outside them."""
    first, second, *others = (complex(*point) for point in dimension.points)
    if dimension.kind == "angular" or first == second:
        return []
    origin = others[0] if others else first
    along = cmath.rect(1, math.radians(dimension.angle) if others else cmath.phase(second - first))

    def own(point: complex) -> complex:
        return (point - origin) / along

    low, high = sorted((own(first).real, own(second).real))
    reached = [low, high]
    for line in dimension.ink:
        ends = [own(complex(*point)) for point in line.points] if isinstance(line, Polyline) else []
        if all(abs(end.imag) < _ON_THE_LINE for end in ends):
            reached += [end.real for end in ends]
    text = own(complex(*dimension.text_centre)).real
    start, end = (high, max(reached)) if text > high else (low, min(reached)) if text < low else (0, 0)
    points = (origin + along * station for station in (start, end))
    return [Polyline(tuple((point.real, point.imag) for point in points))] if abs(end - start) > _ON_THE_LINE else []
