"""A sheet as SVG text: true size, with live text and the font inside. The PDF and the PNG are made from it."""

import math
from base64 import b64encode
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from html import escape
from pathlib import Path

import shapely

from drawing_frames.graphics import Arc, Blot, Dimension, Graphic, Hatch, Pen, Point, Polyline, Raster, Text
from drawing_frames.lettering.font import EM_PER_CAPITAL, FONT_FAMILY, FONT_FILE
from drawing_frames.lettering.metrics import printable, text_start
from drawing_frames.output.pens import STROKES, hatch_lines, is_printed
from drawing_frames.sheet import Sheet


def svg(sheet: Sheet, region: tuple[float, float, float, float] | None = None) -> str:
    """The whole sheet, or its `region` (left, bottom, right, top) in millimetres."""
    left, bottom, right, top = region or (0, 0, sheet.format.width, sheet.format.height)
    width, height = right - left, top - bottom
    graphics = list(_flattened(sheet.graphics))
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" xml:space="preserve" '
            f'width="{width:g}mm" height="{height:g}mm" viewBox="{left:g} {-top:g} {width:g} {height:g}">',
            _font_face(),
            f'<rect x="{left:g}" y="{-top:g}" width="{width:g}" height="{height:g}" fill="#fff"/>',
            *(_image(graphic) for graphic in graphics if isinstance(graphic, Raster)),
            '<g fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round">',
            *_strokes(graphics),
            "</g>",
            *_fills(graphics),
            f'<g font-family="{FONT_FAMILY}">',
            *(_text(graphic) for graphic in graphics if isinstance(graphic, Text)),
            "</g></svg>\n",
        ]
    )


def write_svg(sheet: Sheet, path: Path | str) -> None:
    Path(path).write_text(svg(sheet), encoding="utf-8", newline="\n")


@cache
def _font_face() -> str:
    source = f"url(data:font/ttf;base64,{b64encode(FONT_FILE.read_bytes()).decode()})"
    return f'<style>@font-face{{font-family:"{FONT_FAMILY}";src:{source}}}</style>'


def _flattened(graphics: Iterable[Graphic]) -> Iterator[Graphic]:
    for graphic in graphics:
        if isinstance(graphic, Dimension):
            yield from _flattened(graphic.ink)
        elif is_printed(graphic):
            yield graphic


def _strokes(graphics: list[Graphic]) -> Iterator[str]:
    """Lines that look alike share one path, which keeps the file small and quick to draw."""
    paths: defaultdict[tuple[float, str], list[str]] = defaultdict(list)
    for graphic in graphics:
        if isinstance(graphic, Hatch):
            paths[STROKES[Pen.THIN].width, ""] += map(_through, hatch_lines(graphic).tolist())
        elif isinstance(graphic, Polyline | Arc):
            path = _arc(graphic) if isinstance(graphic, Arc) else _through(graphic.points)
            paths[STROKES[graphic.pen].width, _dashes(graphic)].append(path)
    for (width, dashes), pieces in paths.items():
        yield f'<path stroke-width="{width}"{dashes} d="{"".join(pieces)}"/>'


def _dashes(graphic: Polyline | Arc) -> str:
    """The pattern stretched so that the line starts, ends and crosses its middle with a dash."""
    if not STROKES[graphic.pen].dashes:
        return ""
    dash, *between = STROKES[graphic.pen].dashes
    gap = sum(between)
    if isinstance(graphic, Arc):
        length = graphic.radius * math.radians(graphic.end - graphic.start)
    else:
        length = sum(map(math.dist, graphic.points, graphic.points[1:]))
    if isinstance(graphic, Arc) and graphic.end - graphic.start >= 360:
        # A dash on each axis of the circle, where its centre lines cross it.
        dash = length / (4 * max(1, round(length / (dash + gap) / 4))) - gap
        offset = dash / 2
    else:
        count = 2 * int((length + gap) / (dash + gap) / 2) + 1
        dash, offset = (length + gap) / count - gap, 0
    if not gap / 2 < dash < length - gap:
        return ""
    pattern = " ".join(f"{piece:.3f}" for piece in (dash, *between))
    return f' stroke-linecap="butt" stroke-dasharray="{pattern}" stroke-dashoffset="{offset:.2f}"'


def _fills(graphics: list[Graphic]) -> Iterator[str]:
    for graphic in graphics:
        if isinstance(graphic, Blot):
            yield f'<path d="{_through(graphic.points)}Z"/>'
        elif isinstance(graphic, Hatch) and graphic.pattern == "solid":
            rings = shapely.get_rings(shapely.get_parts(graphic.region))
            yield f'<path fill-rule="evenodd" d="{"".join(_through(ring.coords) for ring in rings)}"/>'


def _through(points: Iterable[Point]) -> str:
    return "M" + " ".join(f"{x:.2f} {-y:.2f}" for x, y in points)


def _arc(arc: Arc) -> str:
    """In quarters or less: the rounded ends of a longer piece would shift its centre."""
    pieces = max(1, math.ceil((arc.end - arc.start) / 90))
    turns = (math.radians(arc.start + (arc.end - arc.start) * piece / pieces) for piece in range(pieces + 1))
    x, y = arc.centre
    ends = (f"{x + arc.radius * math.cos(turn):.3f} {-y - arc.radius * math.sin(turn):.3f}" for turn in turns)
    return "M" + f"A{arc.radius:.3f} {arc.radius:.3f} 0 0 0 ".join(ends)


def _text(text: Text) -> str:
    x, y = text_start(text)
    place = f"translate({x:.2f} {-y:.2f}) rotate({-text.angle:.2f}) scale({text.squeeze:.4f} 1)"
    size = text.height * EM_PER_CAPITAL
    return f'<text transform="{place}" font-size="{size:.3f}">{escape(printable(text.text), quote=False)}</text>'


def _image(raster: Raster) -> str:
    x, y = raster.at
    return (
        f'<image x="{x:.2f}" y="{-y - raster.height:.2f}" width="{raster.width:.2f}" height="{raster.height:.2f}" '
        f'preserveAspectRatio="none" xlink:href="data:image/png;base64,{b64encode(raster.png).decode()}"/>'
    )
