"""Lettering inside ruled cells: wrapped, squeezed and made smaller until it touches no line."""

from collections.abc import Sequence
from typing import Literal

from drawing_frames.graphics import Pen, Point, Polyline, Text
from drawing_frames.lettering.metrics import LINE_PITCH, printable, text_width, wrap

Box = tuple[float, float, float, float]
Align = Literal["left", "centre", "right"]

# In heights of capitals: how far tails hang under the baseline, and the marks of Й and Ё rise over it.
_DESCENT, _ASCENT = 4 / 14, 16.5 / 14
# The project's own choices.
_SIDE_MARGIN, _SLANT_OVERHANG = 0.45, 0.14  # mm, and heights of capitals
_TOP_MARGIN = 0.32
_INDENT = 0.5  # from the side margin, for text that leaves room for it
_SQUEEZES = (1, 0.85, 0.7)


def line(start: Point, end: Point, pen: Pen = Pen.THIN) -> Polyline:
    return Polyline((start, end), pen)


def rectangle(box: Box, pen: Pen = Pen.MAIN) -> Polyline:
    left, bottom, right, top = box
    return Polyline(((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)), pen)


def room_for_text(width: float, height: float) -> float:
    """How long a line of lettering `height` high may be in a cell `width` wide."""
    return width - 2 * (_SIDE_MARGIN + _SLANT_OVERHANG * height)


def lettered(
    text: str, box: Box, heights: Sequence[float], align: Align = "centre", turn: Literal[0, 90, 180] = 0
) -> list[Text]:
    """`text` in the middle of `box`, at the first of `heights` that holds it."""
    left, bottom, right, top = box
    length, depth = (top - bottom, right - left) if turn == 90 else (right - left, top - bottom)
    lines, height = _broken(text.strip(), length, depth, heights)
    room = room_for_text(length, height)
    longest = max((text_width(words, height) for words in lines), default=0)
    squeeze = room / max(room, longest)
    edge = room / 2 - min(_INDENT, room - longest * squeeze)
    along = {"left": -edge, "centre": 0, "right": edge}[align]
    first_baseline = _depth_of(len(lines), height) / 2 - _ASCENT * height
    middle, direction = complex(left + right, bottom + top) / 2, 1j ** (turn // 90)
    places = (
        middle + complex(along, first_baseline - row * LINE_PITCH * height) * direction for row in range(len(lines))
    )
    return [
        Text(words, (place.real, place.imag), height, turn, align, squeeze)
        for words, place in zip(lines, places, strict=True)
        if words
    ]


def _depth_of(lines: int, height: float) -> float:
    return (_ASCENT + _DESCENT + (lines - 1) * LINE_PITCH) * height


def _broken(text: str, length: float, depth: float, heights: Sequence[float]) -> tuple[list[str], float]:
    longest_word = max((text_width(word, 1) for word in text.split()), default=0)

    def holds(lines: list[str], height: float) -> bool:
        return len(lines) <= 1 or _depth_of(len(lines), height) <= depth - 2 * _TOP_MARGIN

    for height in heights:
        for squeeze in _SQUEEZES:
            width = room_for_text(length, height) / squeeze
            if longest_word * height <= width and holds(lines := wrap(text, height, width), height):
                return lines, height
    # Nothing reads well here; the text is still kept whole, squeezed as hard as it takes.
    text = printable(text)
    while not holds(lines := wrap(text, height, width := max(width, longest_word * height)), height):
        width /= _SQUEEZES[1]
    return lines, height
