"""Places for an angular dimension."""

import math
from dataclasses import asdict
from functools import partial

from drawing_frames.annotation.canvas import PER_MILLIMETRE, Candidate, Canvas, Choices, Kind
from drawing_frames.annotation.label import Label
from drawing_frames.annotation.plane import Segment, degrees, heading, readable, unit, xy
from drawing_frames.annotation.stage import chords
from drawing_frames.annotation.style import FIRST_ROW, OVERSHOOT, line
from drawing_frames.graphics import Arc, Dimension, Graphic, Tag

_ROWS = (-2, -1.5, 0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8)
_OFF_CENTRE_PRICE = 1
_TEXT_OUTSIDE_PRICE = 3


def angle_between(vertex: complex, first: complex, second: complex) -> float:
    return degrees((second - vertex) / (first - vertex))


def angle_candidates(
    canvas: Canvas, key: str, vertex: complex, first: complex, second: complex, label: Label
) -> Choices:
    style = canvas.style
    if angle_between(vertex, first, second) < 0:
        first, second = second, first
    start, sweep = degrees(first - vertex), angle_between(vertex, first, second)

    def draw(arc: Arc, at: complex, along: complex, tips: list[Segment], extensions: list[Segment]) -> list[Graphic]:
        ink = (arc, *(line(*e) for e in extensions), *(style.arrowhead(*tip) for tip in tips), *label.ink(at, along))
        points = vertex, first, second, vertex + arc.radius * heading(start + sweep / 2)
        return [
            Dimension(
                "angular",
                tuple(map(xy, points)),
                degrees(along),
                1,
                label.number,
                xy(label.centre(at, along)),
                ink,
                **asdict(label.caption),
                tag=Tag("dimension", key),
            )
        ]

    farthest = max(abs(first - vertex), abs(second - vertex))
    for radius in (farthest + FIRST_ROW + rows * style.row for rows in _ROWS):
        if radius < FIRST_ROW:
            continue
        per_millimetre = math.degrees(1 / radius)
        inside = sweep >= (2 * style.arrow + OVERSHOOT) * per_millimetre
        tail = 0 if inside else (style.arrow + OVERSHOOT) * per_millimetre
        tips = [
            _tip(vertex, radius, angle, sense if inside else -sense, style.arrow)
            for angle, sense in ((start, -1), (start + sweep, 1))
        ]
        extensions = [
            (point, vertex + unit(point - vertex) * (radius + OVERSHOOT))
            for point in (first, second)
            if abs(point - vertex) < radius or not canvas.stage.is_drawn(vertex + unit(point - vertex) * radius)
        ]
        half = (label.width / 2 + OVERSHOOT) * per_millimetre
        places: list[tuple[float, float]] = [
            (start - tail - half, _TEXT_OUTSIDE_PRICE),
            (start + sweep + tail + half, _TEXT_OUTSIDE_PRICE),
        ]
        if sweep >= 2 * half:
            places += [
                (start + sweep / 2, 0),
                (start + half, _OFF_CENTRE_PRICE),
                (start + sweep - half, _OFF_CENTRE_PRICE),
            ]
        for angle, price in places:
            arc = Arc(xy(vertex), radius, min(start - tail, angle - half), max(start + sweep + tail, angle + half))
            along = readable(heading(angle + 90))
            # Text on the inner side of the arc stands off by the height of the arc over it.
            on_inner_side = (along * 1j / heading(angle)).real < 0
            at = vertex + heading(angle) * (radius - on_inner_side * label.width**2 / (8 * radius))
            rooms = [(Kind.NUMBER, label.room(at, along)), *((Kind.ARROW, style.arrow_room(*tip)) for tip in tips)]
            lines = [*((Kind.DIMENSION, c) for c in chords(arc)), *((Kind.EXTENSION, e) for e in extensions)]
            price += 2 * abs(radius - farthest) * PER_MILLIMETRE
            yield Candidate(price, rooms, lines, partial(draw, arc, at, along, tips, extensions))


def _tip(vertex: complex, radius: float, angle: float, sense: int, arrow: float) -> Segment:
    """An arrow lies on the chord of the arc behind it."""
    tip = vertex + radius * heading(angle)
    return tip, unit(tip - vertex - radius * heading(angle - sense * math.degrees(arrow / radius)))
