"""Roughness signs (ГОСТ 2.309)."""

import math
from dataclasses import dataclass
from functools import cached_property, partial

from drawing_frames.annotation.canvas import Branch, Candidate, Canvas, Choices, Kind
from drawing_frames.annotation.plane import Quad, degrees, rectangle, unit, xy
from drawing_frames.annotation.requests import Roughness
from drawing_frames.annotation.shelves import Shelf, shelves, slants
from drawing_frames.annotation.style import CLEARANCE, Style, line
from drawing_frames.annotation.surfaces import Foothold, footholds
from drawing_frames.graphics import Arc, Graphic, Pen, Polyline, Tag, Text, tagged
from drawing_frames.lettering.metrics import text_width

# Both legs stand at 60° to the surface; the long one is this many heights of the lettering tall.
_RUN = 1 / math.tan(math.radians(60))
_LONG_LEG = 1.9
_TEXT_BASELINE = 0.55
# A sign with a shelf may stand directly only on surfaces that face between 30° right of up and left.
_FACING = (60, 180)
_LEADER_PRICE = 2


@dataclass(frozen=True)
class RoughnessSign:
    """With no `value` it says that the surface is not machined; a `bare` one stands in brackets."""

    value: str
    height: float
    bare: bool = False

    @property
    def left(self) -> float:
        return self.height * _RUN

    @cached_property
    def right(self) -> float:
        knee = _LONG_LEG * self.height * _RUN
        return knee + (text_width(self.value, self.height) + self.height / 2 if self.value else 0)

    def room(self, tip: complex, along: complex) -> Quad:
        top = _LONG_LEG * self.height + CLEARANCE
        return rectangle(tip, along, -self.left - CLEARANCE / 2, self.right + CLEARANCE, CLEARANCE, top)

    def ink(self, tip: complex, along: complex, pen: Pen = Pen.THIN) -> list[Graphic]:
        height = self.height
        knee = _LONG_LEG * height * complex(_RUN, 1)
        stroke = [height * complex(-_RUN, 1), 0, knee, *([complex(self.right, knee.imag)] if self.value else [])]
        ink: list[Graphic] = [line(*(tip + along * point for point in stroke), pen=pen)]
        if self.value:
            ink.append(
                Text(self.value, xy(tip + along * complex(knee.real, _TEXT_BASELINE * height)), height, degrees(along))
            )
        elif not self.bare:
            ink.append(Arc(xy(tip + along * 2j * height / 3), height / 3, pen=pen))
        return ink


def general_roughness(value: str, style: Style, with_others: bool) -> list[Graphic]:
    """The sign for the sheet's corner: one size larger, then the bare sign in brackets if there are others."""
    sign = RoughnessSign(value, style.larger(1))
    ink = sign.ink(sign.left, 1)
    if with_others:
        bare = RoughnessSign("", style.larger(1) * 0.8, bare=True)
        tip = sign.left + sign.right + style.height + bare.left
        ink += bare.ink(tip, 1)
        height = _LONG_LEG * sign.height
        ink += [_bracket(tip - bare.left, height, -1), _bracket(tip + bare.right, height, 1)]
    return ink


def _bracket(x: float, height: float, sense: int) -> Polyline:
    steps = [step / 8 for step in range(9)]
    return line(*(complex(x + sense * height * 0.15 * math.sin(math.pi * t), height * t) for t in steps))


def roughness_candidates(canvas: Canvas, request: Roughness) -> Choices:
    style, tag = canvas.style, Tag("sign", request.key)
    sign = RoughnessSign(request.value, style.height)

    def standing(foothold: Foothold) -> list[Graphic]:
        return tagged([*sign.ink(foothold.point, foothold.normal * -1j), *foothold.ink], tag)

    def tip_on(shelf: Shelf) -> complex:
        return shelf.middle + (sign.left - sign.right) / 2

    def room(shelf: Shelf) -> tuple[Kind, Quad]:
        return Kind.SIGN, sign.room(tip_on(shelf), 1)

    def on_shelf(foothold: Foothold, shelf: Shelf) -> list[Graphic]:
        arrow = style.arrowhead(foothold.point, unit(foothold.point - shelf.knee))
        ink = [*sign.ink(tip_on(shelf), 1), line(*shelf.line), arrow, *foothold.ink]
        return [*tagged([line(foothold.point, shelf.knee)], Tag("leader", request.key)), *tagged(ink, tag)]

    def leaders(foothold: Foothold) -> Choices:
        for direction, price in slants(foothold.normal):
            grow = partial(
                shelves, style, foothold.point, direction, sign.left + sign.right, room, partial(on_shelf, foothold)
            )
            yield Branch(price, grow, [(Kind.ARROW, style.arrow_room(foothold.point, -direction))])

    for foothold in footholds(canvas, request.surface):
        faces_well = not request.value or _FACING[0] - 1 <= degrees(foothold.normal) % 360 <= _FACING[1] + 1
        if faces_well and not foothold.through_metal:
            rooms = [(Kind.SIGN, sign.room(foothold.point, foothold.normal * -1j))]
            yield Candidate(foothold.price, rooms, foothold.lines, partial(standing, foothold))
        yield Branch(foothold.price + _LEADER_PRICE, partial(leaders, foothold), lines=foothold.lines)
