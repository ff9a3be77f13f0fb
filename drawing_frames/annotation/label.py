"""A caption set in type, ready to stand on any line."""

import math
from dataclasses import dataclass
from functools import cached_property

from drawing_frames.annotation.plane import Quad, degrees, rectangle, xy
from drawing_frames.annotation.requests import Caption
from drawing_frames.annotation.style import CLEARANCE, TEXT_LIFT
from drawing_frames.graphics import Graphic, Text
from drawing_frames.lettering.metrics import text_width

# ГОСТ 2.304: lettering leans at 75°, and tails reach 0.3 of the height below the baseline.
_LEAN = math.tan(math.radians(15))
_TAIL = 0.3
# Deviations are about one size smaller than their number.
_DEVIATION_HEIGHT = 0.7
_DEVIATION_GAP = 0.9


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

    @cached_property
    def _widths(self) -> tuple[float, float, float]:
        deviations = [text_width(text, self._small) for text in (self.caption.upper, self.caption.lower) if text]
        stack = max(deviations) + 2 * _DEVIATION_GAP if deviations else 0
        return text_width(self._head, self.height), stack, text_width(self.caption.tail, self.height)

    @cached_property
    def width(self) -> float:
        return max(sum(self._widths), text_width(self.caption.remark, self.height)) + _LEAN * self.height

    @cached_property
    def top(self) -> float:
        return self._lift + (2 * self._small + _DEVIATION_GAP if self.caption.upper else self.height)

    @cached_property
    def bottom(self) -> float:
        return -(TEXT_LIFT + self.height * (1 + _TAIL)) if self.caption.remark else 0

    @cached_property
    def _lift(self) -> float:
        return max(TEXT_LIFT, self.height * _TAIL + CLEARANCE / 2)

    def room(self, middle: complex, along: complex) -> Quad:
        half = self.width / 2 + CLEARANCE
        bottom = self.bottom - CLEARANCE if self.caption.remark else CLEARANCE / 2
        return rectangle(middle, along, -half, half, bottom, self.top + CLEARANCE)

    def centre(self, middle: complex, along: complex) -> complex:
        return middle + along * 1j * (self._lift + self.height / 2)

    def ink(self, middle: complex, along: complex) -> list[Graphic]:
        head, stack, _ = self._widths
        left = -(sum(self._widths) + _LEAN * self.height) / 2
        remark_left = -(text_width(self.caption.remark, self.height) + _LEAN * self.height) / 2
        rise = self._small + _DEVIATION_GAP
        pieces = (
            (self._head, complex(left, self._lift), self.height),
            (
                self.caption.upper,
                complex(left + head + _DEVIATION_GAP + rise * _LEAN / 2, self._lift + rise),
                self._small,
            ),
            (self.caption.lower, complex(left + head + _DEVIATION_GAP, self._lift), self._small),
            (self.caption.tail, complex(left + head + stack, self._lift), self.height),
            (self.caption.remark, complex(remark_left, -TEXT_LIFT - self.height), self.height),
        )
        return [Text(text, xy(middle + along * at), height, degrees(along)) for text, at, height in pieces if text]
