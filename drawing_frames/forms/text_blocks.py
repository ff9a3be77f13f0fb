"""Columns of text and tables for a drawing's field. Each has its lower-left corner at the origin."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import shapely

from drawing_frames.forms.cells import Align, lettered, line, rectangle, room_for_text
from drawing_frames.forms.title_block import WIDTH
from drawing_frames.graphics import Graphic, Pen, Polyline, Text, moved
from drawing_frames.lettering.metrics import LINE_PITCH, text_outline, text_width, wrap

_HEADER, _ROW = 15, 8  # as in a specification, ГОСТ 2.106
# The project's own choices, in heights of capitals.
_PITCH = 1.7
_HEADING_PITCH = 2.2
_DESCENT = 0.35
_OVERHANG = 0.3  # slanted ink stands a little outside its measured width
_SHORTEST_LEADER = 2
_CELL_SQUEEZE = 0.85  # a cell's text is squeezed this much before its row grows


@dataclass(frozen=True)
class Column:
    title: str
    width: float
    align: Align = "left"


# ГОСТ 2.403: name, symbol and value.
_GEAR_COLUMNS = (Column("", 65), Column("", 10, "centre"), Column("", 35, "centre"))


def requirements(items: Sequence[str], heading: bool = False, height: float = 5, width: float = WIDTH) -> list[Graphic]:
    """Technical requirements to ГОСТ 2.316. They have a `heading` only beside a technical characteristic."""
    indent = _indent(len(items), height)
    rows: list[list[Text]] = []
    for number, item in enumerate(items, start=1):
        lines = wrap(item, height, width - indent - 2 * _OVERHANG * height) or [""]
        block = [[Text(words, (indent, 0), height)] for words in lines]
        block[0][:0] = _number(number, indent, height)
        rows += block
    return _column(rows, "Технические требования" if heading else "", height)


def characteristic(
    figures: Sequence[tuple[str, str]],
    height: float = 5,
    width: float = WIDTH,
    heading: str = "Техническая характеристика",
) -> list[Graphic]:
    """Numbered names, each led by dots to its value at the right edge."""
    indent, leader = _indent(len(figures), height), _SHORTEST_LEADER * height
    wanted = max((text_width(name + value, height) for name, value in figures), default=0) + leader
    room = min(wanted + height, width - indent - 2 * _OVERHANG * height)
    rows: list[list[Text]] = []
    for number, (name, value) in enumerate(figures, start=1):
        names, values = wrap(name, height, room) or [""], wrap(value, height, room - leader) or [""]
        if text_width(names[-1] + values[0], height) + leader > room:
            names.append("")
        block = [[Text(words, (indent, 0), height)] for words in names] + [[] for _ in values[1:]]
        for row, words in zip(block[-len(values) :], values, strict=True):
            row.append(Text(words, (indent + room, 0), height, align="right"))
        if value:
            start, end = text_width(names[-1], height), room - text_width(values[0], height)
            block[len(names) - 1].append(_dots(indent + start, indent + end, height))
        block[0][:0] = _number(number, indent, height)
        rows += block
    return _column(rows, heading, height)


def table(columns: Sequence[Column], rows: Sequence[Sequence[str]], height: float = 5) -> list[Graphic]:
    """A ruled table under a header. A row grows when its text needs more lines."""
    body, top = _ruled(columns, rows, height)
    edges = _edges(columns)
    header: list[Graphic] = []
    for column, (left, right) in zip(columns, pairwise(edges), strict=True):
        box = left, top, right, top + _HEADER
        header += [rectangle(box), *lettered(column.title, box, (height, 3.5, 2.5))]
    return [*header, *body]


def gear_table(parts: Sequence[Sequence[tuple[str, str, str]]], height: float = 3.5) -> list[Graphic]:
    """The parameter table of ГОСТ 2.403: rows of name, symbol and value, in `parts` divided by thick lines."""
    graphics: list[Graphic] = []
    bottom = 0.0
    for part in reversed([part for part in parts if part]):
        ruled, depth = _ruled(_GEAR_COLUMNS, part, height)
        graphics += moved(ruled, 0, bottom)
        bottom += depth
    return graphics


def extent(graphics: Iterable[Graphic]) -> tuple[float, float]:
    """The width and the height of one of these blocks."""
    texts_and_lines = [
        text_outline(graphic) if isinstance(graphic, Text) else shapely.LineString(graphic.points)
        for graphic in graphics
        if isinstance(graphic, Text | Polyline)
    ]
    _, _, right, top = shapely.total_bounds([shapely.Point(0, 0), *texts_and_lines])
    return float(right), float(top)


def _indent(count: int, height: float) -> float:
    """A single item has no number."""
    return text_width(f"{'0' * len(str(count))}. ", height) if count > 1 else 0


def _number(number: int, indent: float, height: float) -> list[Text]:
    return [Text(f"{number}.", (indent - text_width(f"{number}. ", height), 0), height)] if indent else []


def _dots(start: float, end: float, height: float) -> Text:
    """On one grid for all rows, so that the dots stand in columns."""
    step, gap = text_width(". ", height), text_width(" ", height)
    first, last = int((start + gap) / step) + 1, int(end / step)
    return Text(" ".join("." * max(0, last - first)), (first * step, 0), height)


def _column(rows: list[list[Text]], heading: str, height: float) -> list[Graphic]:
    graphics: list[Graphic] = []
    for from_foot, row in enumerate(reversed(rows)):
        texts = (text for text in row if text.text)
        graphics[:0] = moved(texts, _OVERHANG * height, (_DESCENT + from_foot * _PITCH) * height)
    if heading and graphics:
        width = max(extent(graphics)[0], text_width(heading, height) + 2 * _OVERHANG * height)
        baseline = (_DESCENT + (len(rows) - 1) * _PITCH + _HEADING_PITCH) * height
        graphics.insert(0, Text(heading, (width / 2, baseline), height, align="centre"))
    return graphics


def _edges(columns: Sequence[Column]) -> list[float]:
    return [0, *accumulate(column.width for column in columns)]


def _ruled(columns: Sequence[Column], rows: Sequence[Sequence[str]], height: float) -> tuple[list[Graphic], float]:
    edges = _edges(columns)
    graphics: list[Graphic] = []
    bottom = 0.0
    for row in reversed(rows):
        lines = max(
            len(wrap(text, height, room_for_text(column.width, height) / _CELL_SQUEEZE))
            for column, text in zip(columns, row, strict=True)
        )
        top = bottom + max(_ROW, _ROW * height / 5) + max(0, lines - 1) * LINE_PITCH * height
        cells: list[Graphic] = [line((0, bottom), (edges[-1], bottom))] if bottom else []
        for column, text, (left, right) in zip(columns, row, pairwise(edges), strict=True):
            cells += lettered(text, (left, bottom, right, top), [height], column.align)
        graphics[:0] = cells
        bottom = top
    verticals = [line((x, 0), (x, bottom), Pen.MAIN) for x in edges[1:-1]]
    return [rectangle((0, 0, edges[-1], bottom)), *verticals, *graphics], bottom
