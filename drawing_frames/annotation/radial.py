"""Places for the radius of an arc and the diameter of a circle."""

from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from typing import Literal

from drawing_frames.annotation.canvas import Branch, Candidate, Canvas, Choices, End, Kind
from drawing_frames.annotation.label import Label
from drawing_frames.annotation.plane import Segment, degrees, heading, readable, unit, xy
from drawing_frames.annotation.shelves import SLANTS, Shelf, labelled_shelves
from drawing_frames.annotation.style import OVERSHOOT, line
from drawing_frames.graphics import Dimension, Graphic, Tag

# How far from the middle of an arc its arrow may move, in degrees.
_SWINGS = (0, 15, -15, 30, -30)
_SWING_PRICE = 0.02
# A leader within about 8° of level or upright would pass for an outline.
_NEARLY_SQUARE = 0.14
_SQUARE_PRICE = 4
_FROM_CENTRE_PRICE = 0.5


def diameter_candidates(
    canvas: Canvas, key: str, centre: complex, value: float, within: float, label: Label
) -> Choices:
    """An arrow may stand where a line is drawn `within` that distance of the circle."""
    style, radius = canvas.style, value / 2 * canvas.stage.scale
    inside = radius >= style.arrow + OVERSHOOT
    for direction, price in SLANTS:
        near, far = centre + direction * radius, centre - direction * radius
        if not canvas.stage.is_drawn(near, within):
            continue
        tips = [(near, direction if inside else -direction), (far, -direction if inside else direction)]
        start = far if inside else far - direction * (style.arrow + OVERSHOOT)
        if not canvas.stage.is_drawn(far, within):
            tips, start = tips[:1], centre - direction * min(radius, style.arrow)
        dimension = partial(_dimension, canvas, key, "diameter", (near, far), value, label, tips)
        ends = (End(far, -direction),) if len(tips) > 1 else ()
        grow = partial(labelled_shelves, style, near, direction, label, partial(_on_shelf, dimension, start), ends)
        # Diameters of one centre meet there, which is no fault: within the circle the line is priced lightly.
        yield Branch(
            price, grow, [(Kind.ARROW, style.arrow_room(*tip)) for tip in tips], [(Kind.EXTENSION, (start, near))]
        )


def radius_candidates(canvas: Canvas, key: str, centre: complex, point: complex, value: float, label: Label) -> Choices:
    style, radius = canvas.style, abs(point - centre)
    for swing in _SWINGS:
        outward = unit(point - centre) * heading(swing)
        tip = centre + outward * radius
        if swing and not canvas.stage.is_drawn(tip):
            continue
        is_square = min(abs(outward.real), abs(outward.imag)) < _NEARLY_SQUARE
        price = abs(swing) * _SWING_PRICE + _SQUARE_PRICE * is_square
        for direction in outward, -outward:
            dimension = partial(_dimension, canvas, key, "radius", (centre, tip), value, label, [(tip, -direction)])
            arrow = Kind.ARROW, style.arrow_room(tip, -direction)
            yield Branch(
                price,
                partial(labelled_shelves, style, tip, direction, label, partial(_on_shelf, dimension, tip)),
                [arrow],
            )
            if direction != outward and radius > label.width + 3 * style.arrow:
                along, at = readable(outward), tip - outward * (2 * style.arrow + label.width / 2)
                rule = tip, at - outward * (label.width / 2 + style.arrow)
                rooms = [(Kind.NUMBER, label.room(at, along)), arrow]
                yield Candidate(
                    price + _FROM_CENTRE_PRICE, rooms, [(Kind.LEADER, rule)], partial(dimension, [rule], at, along)
                )


def _on_shelf(
    dimension: Callable[[list[Segment], complex, complex], list[Graphic]], start: complex, shelf: Shelf
) -> list[Graphic]:
    return dimension([(start, shelf.knee), shelf.line], shelf.middle, 1)


def _dimension(
    canvas: Canvas,
    key: str,
    kind: Literal["diameter", "radius"],
    points: Segment,
    value: float,
    label: Label,
    tips: list[Segment],
    lines: list[Segment],
    at: complex,
    along: complex,
) -> list[Graphic]:
    ink = (*(line(*ends) for ends in lines), *(canvas.style.arrowhead(*tip) for tip in tips), *label.ink(at, along))
    return [
        Dimension(
            kind,
            tuple(map(xy, points)),
            degrees(along),
            value / abs(points[1] - points[0]),
            label.number,
            xy(label.centre(at, along)),
            ink,
            **asdict(label.caption),
            tag=Tag("dimension", key),
        )
    ]
