"""Lines, lettering and hatching as DXF entities."""

import math
from itertools import pairwise

import shapely
from ezdxf.entities import DXFGraphic
from ezdxf.entities import Hatch as HatchEntity
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf import const

from drawing_frames.graphics import Arc, Blot, Hatch, Pen, Point, Polyline, Text
from drawing_frames.lettering.metrics import text_end, text_start
from drawing_frames.output.dxf.escapes import to_text
from drawing_frames.output.dxf.records import mark
from drawing_frames.output.dxf.strokes import add_stroke
from drawing_frames.output.dxf.tables import (
    CUT_RING_LAYER,
    HATCH_LAYER,
    PEN_LAYERS,
    TEXT_LAYER,
    TEXT_STYLE,
    text_slant,
)
from drawing_frames.output.pens import hatch_angles, is_printed

ALIGNMENTS = ("left", "centre", "right")
FITTED = 5
_SHORTEST_FITTED = 4  # characters; fitting would distort fewer
# LibreCAD ignores the lines stored with a hatch and draws its own pattern of that name. These are two of
# its patterns, each with its pitch at scale 1; both lie at 45°.
_PATTERNS = {"lines": ("ANSI31", math.sqrt(2)), "crossed": ("gost_non-metal", 3)}
_PATTERN_ANGLE = 45
_PLACES = 4


def add_ink(layout: BaseLayout, graphic: Polyline | Arc | Text | Blot | Hatch, layer: str = "") -> None:
    """With its tag, on its own kind's layer unless `layer` names another."""
    match graphic:
        case Polyline() | Arc():
            add_stroke(layout, graphic, layer or (PEN_LAYERS[graphic.pen] if is_printed(graphic) else CUT_RING_LAYER))
        case Text():
            mark(_text(layout, graphic, layer or TEXT_LAYER), graphic.tag)
        case Blot():
            mark(_blot(layout, graphic, layer or PEN_LAYERS[Pen.THIN]), graphic.tag)
        case Hatch():
            mark(_hatch(layout, graphic, layer or HATCH_LAYER), graphic.tag)


def _short(point: Point) -> Point:
    return round(float(point[0]), _PLACES), round(float(point[1]), _PLACES)


def _text(layout: BaseLayout, text: Text, layer: str) -> DXFGraphic:
    assert layout.doc
    attributes = {"layer": layer, "style": TEXT_STYLE, "oblique": text_slant(layout.doc), "width": text.squeeze}
    attributes["insert"] = _short(text_start(text))
    if len(text.text.strip()) >= _SHORTEST_FITTED:
        # Fitted between its two ends, it takes the same room in whatever font the CAD program has.
        attributes |= {"halign": FITTED, "align_point": _short(text_end(text))}
    elif text.align != "left":
        attributes |= {"halign": ALIGNMENTS.index(text.align), "align_point": _short(text.at)}
    return layout.add_text(to_text(text.text), height=text.height, rotation=text.angle, dxfattribs=attributes)


def _blot(layout: BaseLayout, blot: Blot, layer: str) -> DXFGraphic:
    if len(blot.points) == 3:
        return layout.add_solid([_short(point) for point in blot.points], dxfattribs={"layer": layer})
    return _hatch(layout, Hatch(shapely.Polygon(blot.points), "solid"), layer)


def _hatch(layout: BaseLayout, hatch: Hatch, layer: str) -> HatchEntity:
    entity = layout.add_hatch(color=const.BYLAYER, dxfattribs={"layer": layer})
    for polygon in shapely.get_parts(hatch.region):
        for index, ring in enumerate(shapely.get_rings(polygon)):
            corners = shapely.get_coordinates(ring).round(_PLACES).tolist()
            distinct = [corner for corner, following in pairwise(corners) if corner != following]
            entity.paths.add_polyline_path(
                distinct, flags=const.BOUNDARY_PATH_DEFAULT if index else const.BOUNDARY_PATH_EXTERNAL
            )
    if hatch.pattern != "solid":
        name, pitch = _PATTERNS[hatch.pattern]
        lines = [[angle, (0, 0), _step(angle, hatch.pitch), []] for angle in hatch_angles(hatch)]
        entity.set_pattern_fill(name, const.BYLAYER, style=0, pattern_type=const.HATCH_TYPE_CUSTOM, definition=lines)
        entity.dxf.pattern_scale = hatch.pitch / pitch
        entity.dxf.pattern_angle = _in_degrees_and_radians((hatch.angle - _PATTERN_ANGLE) % 180)
    return entity


def _step(angle: float, pitch: float) -> Point:
    """From one line of a family to the next."""
    return -pitch * math.sin(math.radians(angle)), pitch * math.cos(math.radians(angle))


def _in_degrees_and_radians(angle: float) -> float:
    """The number nearest `angle` that gives the same lines when it is read as radians, as LibreCAD reads it."""
    return angle + math.remainder(math.radians(angle) - angle, math.pi)
