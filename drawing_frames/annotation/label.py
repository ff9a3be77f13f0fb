"""A caption set in type, ready to stand on any line."""

import math
from dataclasses import dataclass
from functools import cached_property

from drawing_frames.annotation.plane import Quad, degrees, rectangle, xy
from drawing_frames.annotation.requests import Caption
from drawing_frames.annotation.style import ARROW_HALF_WIDTH, CLEARANCE, TEXT_LIFT
from drawing_frames.graphics import Graphic, Text
from drawing_frames.lettering.metrics import text_outline, text_width

# ГОСТ 2.304: lettering leans at 75°, and tails reach 0.3 of the height below the baseline.
_LEAN = math.tan(math.radians(15))
_TAIL = 0.3
# Deviations are about one size smaller than their number.
_DEVIATION_HEIGHT = 0.7
_DEVIATION_GAP = 0.35
_DEVIATION_ROW_GAP = 0.8
# Slanted ink stands this much of its height outside its measured width, both sides together.
_OVERHANG = 0.2


def printed(value: float) -> str:
    """A dimension's number: to a hundredth, with a decimal comma."""
    return f"{value:.2f}".rstrip("0").rstrip(".").replace(".", ",")


@dataclass(frozen=True)
class Label:
    """It stands above a line, centred on a point of it; its remark hangs below."""

    number: str
    caption: Caption
    height: float

    @property
    def _head(self) -> str:
        return self.caption.prefix + self.number + self.caption.suffix

    @property
    def _small(self) -> float:
        return self.height * _DEVIATION_HEIGHT

    @property
    def _drop(self) -> float:
        """Deviations in brackets go down with them, below the baseline."""
        return max(0, self._ink_heights[0] - self._small * _TAIL / 2) if self.caption.tail.startswith(")") else 0

    @cached_property
    def _widths(self) -> tuple[float, float, float]:
        deviations = [text_width(text, self._small) for text in (self.caption.upper, self.caption.lower) if text]
        stack = max(deviations) + 2 * _DEVIATION_GAP + _LEAN * self._small if deviations else 0
        return text_width(self._head, self.height), stack, text_width(self.caption.tail, self.height)

    @cached_property
    def width(self) -> float:
        return max(sum(self._widths), text_width(self.caption.remark, self.height)) + _OVERHANG * self.height

    @cached_property
    def _ink_heights(self) -> tuple[float, float]:
        """How far the number's ink reaches below and above its baseline."""
        _, bottom, _, top = text_outline(Text(f"0{self._head}{self.caption.tail}", (0, 0), self.height)).bounds
        return -bottom, top

    @cached_property
    def top(self) -> float:
        return self._lift + max(
            self._ink_heights[1], (2 * self._small + _DEVIATION_ROW_GAP - self._drop) * bool(self.caption.upper)
        )

    @cached_property
    def bottom(self) -> float:
        return -(TEXT_LIFT + self.height * (1 + _TAIL)) if self.caption.remark else 0

    @cached_property
    def _lift(self) -> float:
        """Tails clear the arrowheads on the line."""
        return max(TEXT_LIFT, self._ink_heights[0] + self.height * ARROW_HALF_WIDTH + CLEARANCE / 3)

    def room(self, middle: complex, along: complex) -> Quad:
        half = self.width / 2 + 1.5 * CLEARANCE
        bottom = self.bottom - CLEARANCE if self.caption.remark else CLEARANCE / 2
        return rectangle(middle, along, -half, half, bottom, self.top + CLEARANCE)

    def centre(self, middle: complex, along: complex) -> complex:
        return middle + along * 1j * (self._lift + self.height / 2)

    def ink(self, middle: complex, along: complex) -> list[Graphic]:
        head, stack, _ = self._widths
        left, rise = -sum(self._widths) / 2, self._small + _DEVIATION_ROW_GAP
        lower = complex(left + head + _DEVIATION_GAP, self._lift - self._drop)
        remark = complex(-text_width(self.caption.remark, self.height) / 2, -TEXT_LIFT - self.height)
        pieces = (
            (self._head, complex(left, self._lift), self.height),
            (self.caption.upper, lower + rise * complex(_LEAN, 1), self._small),
            (self.caption.lower, lower, self._small),
            (self.caption.tail, complex(left + head + stack, self._lift), self.height),
            (self.caption.remark, remark, self.height),
        )
        return [Text(text, xy(middle + along * at), height, degrees(along)) for text, at, height in pieces if text]
