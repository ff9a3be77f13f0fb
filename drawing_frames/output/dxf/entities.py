"""Puts plain ink into a drawing or a block: hatches through ezdxf, and the rest spelled out."""

import math
from collections.abc import Iterable
from itertools import pairwise

import shapely
from ezdxf.entities import Hatch as HatchEntity
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf import const

from drawing_frames.graphics import Arc, Blot, Graphic, Hatch, Pen, Point, Polyline, Text
from drawing_frames.output.dxf.records import mark
from drawing_frames.output.dxf.spelling import add_spelled
from drawing_frames.output.dxf.tables import HATCH_LAYER, PEN_LAYERS
from drawing_frames.output.pens import hatch_angles, is_blank

# LibreCAD ignores the lines stored with a hatch and draws its own pattern of that name. These are two of
# its patterns, each with its pitch at scale 1; both lie at 45°.
_PATTERNS = {"lines": ("ANSI31", math.sqrt(2)), "crossed": ("gost_non-metal", 3)}
_PATTERN_ANGLE = 45
_PLACES = 4


def add_ink(layout: BaseLayout, graphics: Iterable[Graphic], layer: str = "") -> None:
    """All but dimensions and pictures, each on its own kind's layer unless `layer` names another."""
    spelled: list[Polyline | Arc | Text | Blot] = []
    for graphic in graphics:
        if is_blank(graphic):
            continue
        if isinstance(graphic, Hatch):
            mark(_hatch(layout, graphic, layer or HATCH_LAYER), graphic.tag)
        elif isinstance(graphic, Blot) and len(graphic.points) != 3:
            filled = Hatch(shapely.Polygon(graphic.points), "solid")
            mark(_hatch(layout, filled, layer or PEN_LAYERS[Pen.THIN]), graphic.tag)
        elif isinstance(graphic, Polyline | Arc | Text | Blot):
            spelled.append(graphic)
    add_spelled(layout, spelled, layer)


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
