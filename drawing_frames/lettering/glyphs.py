"""The letters of `strokes.txt` as slanted pen paths, in pen widths from the letter's origin on the baseline."""

import math
import re
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from drawing_frames.graphics import Point

# ГОСТ 2.304, type А, in pen widths.
CAPITAL = 14
LETTER_GAP = 2
SLANT = 15
FALLBACK = "\ufffd"

# Letters lean about their mid-height, so that a word's ink is centred on its measured width.
_PIVOT = 6.5
_LEAN = math.tan(math.radians(SLANT))
_INDEX_SIZE = 0.6
_DOT_RADIUS = 0.22
_CORNER_STEPS = 7
_RING_STEPS = 32

Path = tuple[Point, ...]


@dataclass(frozen=True)
class Glyph:
    paths: tuple[Path, ...]
    advance: float


def characters() -> list[str]:
    return sorted(_recipes())


@cache
def glyph(character: str) -> Glyph:
    """A character that the font lacks is a crossed box."""
    steps = _recipes().get(character) or _recipes()[FALLBACK]
    paths = _upright_paths(steps)
    stated = [float(step[1]) for step in steps if step[0] == "width"]
    width = stated[0] if stated else max(x for path in paths for x, _ in path)
    lean = 0 if ["upright"] in steps else _LEAN
    if lean:
        paths = _upright_paths(steps, lean)
    left = (1 + LETTER_GAP) / 2
    placed = tuple(tuple((left + x + (y - _PIVOT) * lean, y + 0.5) for x, y in path) for path in paths)
    return Glyph(placed, round(width + 1 + LETTER_GAP, 1))


@cache
def _recipes() -> dict[str, list[list[str]]]:
    recipes = {}
    for line in files(__package__).joinpath("strokes.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            names, strokes = line.split(" ", 1)
            for character in re.sub(r"U\+(\w{4})", lambda code: chr(int(code[1], 16)), names):
                recipes[character] = [stroke.split() for stroke in strokes.split(" | ")]
    return recipes


def _upright_paths(steps: list[list[str]], coming_lean: float = 0) -> list[Path]:
    paths: list[Path] = []
    for step in steps:
        match step:
            case ["width", _] | ["upright"]:
                pass
            case ["dot", centre]:
                paths.append(_ring(_point(centre), _DOT_RADIUS, coming_lean))
            case ["ring", centre, radius]:
                paths.append(_ring(_point(centre), float(radius), coming_lean))
            case ["as", other, *shift]:
                paths += _borrowed(other, 1, _point(shift[0]) if shift else (0, 0), coming_lean)
            case ["small", other, rise]:
                paths += _borrowed(other, _INDEX_SIZE, (0, float(rise)), coming_lean)
            case _:
                paths.append(_stroke(step))
    return paths


def _borrowed(character: str, size: float, shift: Point, coming_lean: float) -> list[Path]:
    paths = _upright_paths(_recipes()[character], coming_lean)
    return [tuple((x * size + shift[0], y * size + shift[1]) for x, y in path) for path in paths]


def _point(word: str) -> Point:
    x, y = word.split(",")
    return float(x), float(y)


def _ring(centre: Point, radius: float, coming_lean: float) -> Path:
    """Leans backwards, to be a circle once the letter is slanted."""
    turns = (math.tau * (step % _RING_STEPS) / _RING_STEPS for step in range(_RING_STEPS + 1))
    offsets = ((radius * math.cos(turn), radius * math.sin(turn)) for turn in turns)
    return tuple((centre[0] + x - y * coming_lean, centre[1] + y) for x, y in offsets)


def _stroke(words: list[str]) -> Path:
    closed = words[-1] == "z"
    corners = [word.partition("~") for word in words if word != "z"]
    points = [_point(place) for place, _, _ in corners]
    path: list[Point] = []
    for index, (_, _, reach) in enumerate(corners):
        if reach:
            path += _rounded(points[index - 1], points[index], points[(index + 1) % len(points)], float(reach))
        else:
            path.append(points[index])
    return (*path, path[0]) if closed else tuple(path)


def _rounded(before: Point, corner: Point, after: Point, reach: float) -> list[Point]:
    """The circular arc that leaves each leg `reach` from the corner, as a rational Bézier curve."""
    apex = complex(*corner)
    back, ahead = ((complex(*end) - apex) / math.dist(end, corner) for end in (before, after))
    weight = abs(ahead - back) / 2
    arc = []
    for step in range(_CORNER_STEPS + 1):
        t = step / _CORNER_STEPS
        first, middle, last = (1 - t) ** 2, 2 * t * (1 - t) * weight, t**2
        point = apex + reach * (first * back + last * ahead) / (first + middle + last)
        arc.append((point.real, point.imag))
    return arc
