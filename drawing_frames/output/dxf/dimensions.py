"""Real DIMENSION entities. The stored block is the sheet's own ink; the style makes a redrawn one look alike."""

import cmath
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ezdxf.document import Drawing
from ezdxf.entities import Dimension as DimensionEntity
from ezdxf.lldxf import const

from drawing_frames.graphics import Blot, Dimension, Graphic, Pen, Point, Tag, Text
from drawing_frames.output.dxf.entities import add_ink
from drawing_frames.output.dxf.escapes import to_mtext
from drawing_frames.output.dxf.librecad import lines_to_the_number, set_back_text_point
from drawing_frames.output.dxf.records import mark
from drawing_frames.output.dxf.tables import DIMENSION_LAYER, TEXT_STYLE, line_weight
from drawing_frames.output.measurement import as_number, measurement, on_paper

_STYLE = "ЕСКД"
MEASURED = "<>"
_DEVIATION_HEIGHT = 0.7
_FACTOR_PLACES = 9
# ГОСТ 2.307, in the terms of a dimension style.
_SETTINGS: dict[str, Any] = {
    "dimscale": 1,
    "dimlfac": 1,
    "dimtxt": 5,
    "dimasz": 5,
    "dimtsz": 0,  # arrows, not ticks
    "dimexo": 0,  # extension lines touch the outline
    "dimexe": 2,
    "dimdli": 10,
    "dimgap": 1.5,
    "dimcen": 0,
    "dimtad": 1,  # the number stands above its line
    "dimtih": 0,
    "dimtoh": 0,
    "dimtofl": 1,  # the line is drawn between the points even when the arrows are outside
    "dimlunit": 2,
    "dimdec": 2,
    "dimrnd": 0.01,
    "dimadec": 2,
    "dimzin": 8,  # no trailing zeros
    "dimazin": 2,
    "dimdsep": ord(","),
    "dimtfac": 1,
    "dimlwd": line_weight(Pen.THIN),
    "dimlwe": line_weight(Pen.THIN),
}
_TYPES = {
    "linear": const.DIM_LINEAR,
    "diameter": const.DIM_DIAMETER,
    "radius": const.DIM_RADIUS,
    "angular": const.DIM_ANGULAR,
}


class DimensionWriter:
    """The style takes what most of a sheet's dimensions have; each of the others overrides it."""

    def __init__(self, document: Drawing, dimensions: Sequence[Dimension]) -> None:
        self._document = document
        self._settings = dict(_SETTINGS)
        looks = [_look(dimension) for dimension in dimensions]
        for name in "dimlfac", "dimtxt", "dimasz":
            if values := Counter(look[name] for look in looks if name in look):
                self._settings[name] = values.most_common(1)[0][0]
        document.dimstyles.new(_STYLE, {**self._settings, "dimtxsty": TEXT_STYLE})
        # LibreCAD reads these alone; other programs use them for the dimensions that a user adds.
        for name, value in {**self._settings, "dimstyle": _STYLE, "dimtxsty": TEXT_STYLE}.items():
            document.header[f"${name.upper()}"] = value

    def add(self, dimension: Dimension) -> None:
        ink, remarks = _parted(dimension)
        block, space = self._document.blocks.new_anonymous_block("D"), self._document.modelspace()
        add_ink(block, ink, DIMENSION_LAYER)
        mark(self._entity(_towards_text(dimension), block.name), dimension.tag, dimension.prefix)
        add_ink(space, remarks, DIMENSION_LAYER)
        # The block has these lines already. LibreCAD, which needs them, takes no notice of "invisible".
        for line in lines_to_the_number(dimension):
            space.add_line(line.points[0], line.points[1], dxfattribs={"layer": DIMENSION_LAYER, "invisible": 1})

    def _entity(self, dimension: Dimension, block: str) -> DimensionEntity:
        overrides = {name: value for name, value in _look(dimension).items() if value != self._settings.get(name, 0)}
        # A point that is set back is not pinned, so that other programs find the number's place themselves.
        set_back = set_back_text_point(dimension, self._settings["dimtxt"], self._settings["dimgap"])
        pinned = 0 if set_back else const.DIM_USER_LOCATION_OVERRIDE
        attributes = {
            "layer": DIMENSION_LAYER,
            "dimstyle": _STYLE,
            "geometry": block,
            "dimtype": _TYPES[dimension.kind] | const.DIM_BLOCK_EXCLUSIVE | pinned,
            "text": _text(dimension, own_factor="dimlfac" in overrides),
            "text_midpoint": set_back or dimension.text_centre,
            "attachment_point": const.MTEXT_MIDDLE_CENTER,
            **_geometry(dimension),
        }
        entity = self._document.modelspace().new_entity("DIMENSION", attributes)
        assert isinstance(entity, DimensionEntity)
        if overrides:
            entity.set_acad_dstyle(overrides)
        return entity


def _parted(dimension: Dimension) -> tuple[list[Graphic], list[Text]]:
    """A remark under the line is a text of its own, since the code that puts it there is not read everywhere."""
    remarks = [each for each in dimension.ink if isinstance(each, Text) and each.text == dimension.remark]
    tag = Tag("sign", dimension.tag.key) if dimension.tag else None
    return [each for each in dimension.ink if each not in remarks], [replace(each, tag=tag) for each in remarks]


def _along(dimension: Dimension, point: Point) -> float:
    return (complex(*point) / cmath.rect(1, math.radians(dimension.angle))).real


def _arrows(dimension: Dimension) -> list[Blot]:
    return [each for each in dimension.ink if isinstance(each, Blot) and len(each.points) == 3]


def _towards_text(dimension: Dimension) -> Dimension:
    """A CAD program puts a number that does not fit beyond the second point, so that one is made the nearer."""
    if dimension.kind != "linear" or len(_arrows(dimension)) == 1:
        return dimension
    first, second, on_line = dimension.points
    text = _along(dimension, dimension.text_centre)
    if abs(text - _along(dimension, first)) < abs(text - _along(dimension, second)):
        return replace(dimension, points=(second, first, on_line))
    return dimension


def _look(dimension: Dimension) -> dict[str, float]:
    look: dict[str, float] = {}
    if dimension.kind != "angular":
        look["dimlfac"] = round(float(dimension.factor), _FACTOR_PLACES)
    arrows = _arrows(dimension)
    if arrows:
        tip, *wings = (complex(*point) for point in arrows[0].points)
        look["dimasz"] = round(abs(sum(wings) / 2 - tip), 2)
    if len(arrows) == 1 and dimension.kind in ("linear", "diameter"):
        look |= {"dimsd2": 1, "dimse2": 1}
    if texts := [each for each in dimension.ink if isinstance(each, Text)]:
        look["dimtxt"] = max(text.height for text in texts)
        if dimension.kind in ("diameter", "radius") and texts[0].angle == 0:
            look["dimtoh"] = 1  # on a level shelf
    return look


def _text(dimension: Dimension, own_factor: bool) -> str:
    """The number is left to the CAD program wherever every program would get it right.

    LibreCAD knows one factor for a whole drawing. And where it prints a bare radius or diameter for `<>`,
    AutoCAD adds the sign, so that no one text suits both.
    """
    number, suffix = dimension.number, dimension.suffix
    if number == as_number(measurement(dimension)):
        if dimension.kind == "linear" and not own_factor:
            number = MEASURED
        elif dimension.kind == "angular" and suffix.startswith("°"):
            number, suffix = MEASURED, suffix[1:]
    stack = ""
    if dimension.upper or dimension.lower:
        stack = rf"{{\H{_DEVIATION_HEIGHT}x;\S{to_mtext(dimension.upper)}^ {to_mtext(dimension.lower)};}}"
    return to_mtext(dimension.prefix) + number + to_mtext(suffix) + stack + to_mtext(dimension.tail)


def _geometry(dimension: Dimension) -> dict[str, Any]:
    first, second, *others = dimension.points
    size = on_paper(dimension)
    if dimension.kind == "linear":
        # The point of the dimension line belongs on the second extension line.
        along = cmath.rect(1, math.radians(dimension.angle))
        foot = complex((complex(*second) / along).real, (complex(*others[0]) / along).imag) * along
        points = {"defpoint2": first, "defpoint3": second, "defpoint": (foot.real, foot.imag)}
        return {**points, "angle": dimension.angle, "actual_measurement": size}
    if dimension.kind == "angular":
        points = {"defpoint2": first, "defpoint3": second, "defpoint4": first, "defpoint": others[0]}
        return {**points, "defpoint5": others[1], "actual_measurement": math.radians(size)}
    return {"defpoint": first, "defpoint4": second, "actual_measurement": size}
