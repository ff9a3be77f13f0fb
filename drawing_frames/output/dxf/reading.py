"""Reads a DXF back into a sheet. The ink comes from the entities as they now are, so later edits show."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

import ezdxf
import shapely
from ezdxf.entities import DXFGraphic
from ezdxf.path import from_hatch, make_path
from ezdxf.tools.text import plain_mtext

from drawing_frames.forms.gathering import PAPER_EDGE, Gathering, Panel
from drawing_frames.graphics import Arc, Blot, Dimension, Graphic, Hatch, Pen, Point, Polyline, Raster, Text, moved
from drawing_frames.lettering.metrics import LINE_PITCH, text_outline, text_width
from drawing_frames.output.dxf.dimensions import MEASURED
from drawing_frames.output.dxf.escapes import from_text
from drawing_frames.output.dxf.records import marks_of, recorded_sheet
from drawing_frames.output.dxf.spelling import ALIGNMENTS, FITTED
from drawing_frames.output.dxf.tables import HATCH_LAYER, PEN_LAYERS
from drawing_frames.output.measurement import NUMBER, as_number, measurement
from drawing_frames.output.pens import STROKES
from drawing_frames.sheet import Sheet

_PENS = {layer: pen for pen, layer in PEN_LAYERS.items()}
_SAG = 0.02  # how far a chord may stray from its curve, mm
_Kind = Literal["linear", "diameter", "radius", "angular"]
# By DXF dimension type: the kind, and the attributes that hold its points.
_DIMENSIONS: dict[int, tuple[_Kind, tuple[str, ...]]] = {
    0: ("linear", ("defpoint2", "defpoint3", "defpoint")),
    1: ("linear", ("defpoint2", "defpoint3", "defpoint")),
    2: ("angular", ("defpoint2", "defpoint3", "defpoint", "defpoint5")),
    3: ("diameter", ("defpoint", "defpoint4")),
    4: ("radius", ("defpoint", "defpoint4")),
    5: ("angular", ("defpoint4", "defpoint2", "defpoint3", "defpoint")),
}
_ALIGNED, _BETWEEN_LINES = 1, 2
_LARGEST_NUMBER = 1e7  # ten kilometres of paper
# A damaged file lets any of these out of ezdxf and shapely.
_DAMAGE = (
    ArithmeticError,
    AssertionError,
    AttributeError,
    LookupError,
    OSError,
    StopIteration,
    TypeError,
    ValueError,
    ezdxf.DXFError,
    shapely.GEOSException,
)


class UnreadableDrawing(Exception):
    """The file is missing, damaged or not one of the project's sheets."""


def read_dxf(path: Path | str) -> Sheet:
    """A file of several sheets comes back as a `Gathering`. A picture whose file is gone has no `png` bytes."""
    path = Path(path)
    try:
        document = ezdxf.readfile(path)
        recorded = recorded_sheet(document)
        graphics = [graphic for entity in document.modelspace() for graphic in _read(entity, path.parent)]
    except _DAMAGE as error:
        raise UnreadableDrawing(f"cannot be read as DXF: {str(error) or 'it is incomplete'}") from error
    if recorded is None:
        raise UnreadableDrawing("has no record of its format and title: it was not written by Kulman")
    whole, panels = recorded
    if len(panels) == 1 and panels[0].sheet.format == whole.format:
        return replace(whole, graphics=tuple(graphics))
    return Gathering(whole.format, whole.title, tuple(graphics), whole.subject, panels=_shared_out(graphics, panels))


def _shared_out(graphics: list[Graphic], panels: list[Panel]) -> tuple[Panel, ...]:
    """Each graphic goes to the nearest panel."""
    papers = [shapely.box(*p.at, p.at[0] + p.sheet.format.width, p.at[1] + p.sheet.format.height) for p in panels]
    graphics = [graphic for graphic in graphics if graphic.tag != PAPER_EDGE]
    shares: list[list[Graphic]] = [[] for _ in panels]
    if graphics and panels:
        places = shapely.points([_middle(graphic) for graphic in graphics])
        for graphic, index in zip(graphics, shapely.distance(places[:, None], papers).argmin(axis=1), strict=True):
            shares[index].append(graphic)
    return tuple(
        Panel(replace(panel.sheet, graphics=tuple(moved(share, -panel.at[0], -panel.at[1]))), panel.at)
        for panel, share in zip(panels, shares, strict=True)
    )


def _middle(graphic: Graphic) -> Point:
    match graphic:
        case Polyline() | Blot():
            (x0, y0), (x1, y1) = graphic.points[0], graphic.points[len(graphic.points) // 2]
            return (x0 + x1) / 2, (y0 + y1) / 2
        case Arc():
            turn = math.radians(graphic.start)
            return graphic.centre[0] + graphic.radius * math.cos(turn), graphic.centre[1] + graphic.radius * math.sin(
                turn
            )
        case Text() | Raster():
            return graphic.at
        case Hatch():
            return graphic.region.bounds[:2]
        case Dimension():
            return graphic.text_centre


def _read(entity: DXFGraphic, folder: Path) -> list[Graphic]:
    if entity.dxf.is_supported("invisible") and entity.dxf.invisible:
        return []
    tag, _ = marks_of(entity)
    graphics = [replace(graphic, tag=tag) if tag else graphic for graphic in _graphics(entity, folder)]
    for graphic in graphics:
        _in_range(*(value for value in vars(graphic).values() if isinstance(value, float)))
    return graphics


def _graphics(entity: Any, folder: Path) -> Iterator[Graphic]:
    dxf = entity.dxf
    pen = _PENS.get(dxf.layer, Pen.THIN) if dxf.is_supported("layer") else Pen.THIN
    match entity.dxftype():
        case "LINE":
            yield Polyline((_xy(dxf.start), _xy(dxf.end)), pen)
        case "LWPOLYLINE" if len(entity) > 1 and not entity.has_arc:
            points = [_xy(vertex) for vertex in entity.lwpoints.values.tolist()]
            yield Polyline(tuple(points + points[:1] if entity.closed else points), pen)
        case "LWPOLYLINE" | "POLYLINE" | "SPLINE" | "ELLIPSE" if len(curve := make_path(entity)):
            yield Polyline(tuple(map(_xy, curve.flattening(_SAG))), pen)
        case "CIRCLE":
            yield Arc(_xy(dxf.center), dxf.radius, pen=pen)
        case "ARC":
            end = dxf.start_angle + (dxf.end_angle - dxf.start_angle) % 360
            yield Arc(_xy(dxf.center), dxf.radius, dxf.start_angle, end, pen)
        case "TEXT":
            yield _line_of_text(dxf)
        case "MTEXT":
            yield from _paragraph(entity)
        case "SOLID" if len(corners := entity.vertices()) > 2:
            yield Blot(tuple(map(_xy, corners)))
        case "HATCH":
            yield from _hatch(entity)
        case "IMAGE":
            yield _picture(entity, folder)
        case "DIMENSION" if entity.dimtype in _DIMENSIONS:
            yield _dimension(entity, folder)
        case "INSERT" | "LEADER" | "MULTILEADER" | "DIMENSION":
            for part in entity.virtual_entities():
                yield from _graphics(part, folder)


def _xy(vector: Any) -> Point:
    _in_range(vector[0], vector[1])
    return vector[0], vector[1]


def _in_range(*numbers: float) -> None:
    for number in numbers:
        if not abs(number) < _LARGEST_NUMBER:
            raise ValueError(f"the number {number} is out of all range")


def _line_of_text(dxf: Any) -> Text:
    words, start, anchor = from_text(dxf.text), _xy(dxf.insert), _xy(dxf.get("align_point", dxf.insert))
    if dxf.halign == FITTED and (width := text_width(words, dxf.height)):
        run = complex(*anchor) - complex(*start)
        return Text(words, start, dxf.height, math.degrees(math.atan2(run.imag, run.real)), squeeze=abs(run) / width)
    align: Any = ALIGNMENTS[dxf.halign] if dxf.halign < len(ALIGNMENTS) else "left"
    return Text(words, start if align == "left" else anchor, dxf.height, dxf.rotation, align, dxf.width)


def _plain(mtext: str) -> str:
    return from_text(str(plain_mtext(mtext.replace("%%c", "⌀"))))


def _paragraph(entity: Any) -> Iterator[Text]:
    """Text that a CAD program has added or redrawn, taken as lines of the project's lettering."""
    lines, height, angle = _plain(entity.text).splitlines(), entity.dxf.char_height, entity.get_rotation()
    row, column = divmod(entity.dxf.attachment_point - 1, 3)
    depth = (1 + (len(lines) - 1) * LINE_PITCH) * height
    align: Any = ALIGNMENTS[column]
    x, y = _xy(entity.dxf.insert)
    for index, words in enumerate(lines):
        rise = depth * row / 2 - (1 + index * LINE_PITCH) * height
        at = x - rise * math.sin(math.radians(angle)), y + rise * math.cos(math.radians(angle))
        yield Text(words, at, height, angle, align)


def _hatch(entity: Any) -> Iterator[Hatch | Blot]:
    if all(hasattr(path, "vertices") and not path.has_bulge() for path in entity.paths):
        rings = [[_xy(vertex) for vertex in path.vertices] for path in entity.paths]
    else:
        rings = [[_xy(vertex) for vertex in path.flattening(_SAG)] for path in from_hatch(entity)]
    rings = [ring for ring in rings if len(ring) > 2]
    region = shapely.Polygon()
    for ring in rings:
        area = shapely.make_valid(shapely.Polygon(ring), method="structure", keep_collapsed=False)
        region = area if region.is_empty else region.symmetric_difference(area)
    if region.is_empty:
        return
    if entity.dxf.solid_fill:
        is_blot = entity.dxf.layer != HATCH_LAYER and len(rings) == 1
        yield Blot(tuple(rings[0])) if is_blot else Hatch(region, "solid")
    elif entity.pattern and entity.pattern.lines:
        first, *others = entity.pattern.lines
        pitch = abs(first.offset.rotate_deg(-first.angle).y)
        pattern: Literal["lines", "crossed"] = "crossed" if others else "lines"
        # Lines closer than their own width run together.
        yield Hatch(
            region, pattern if pitch > STROKES[Pen.THIN].width else "solid", round(first.angle, 6), round(pitch, 6)
        )


def _picture(entity: Any, folder: Path) -> Raster:
    dxf = entity.dxf
    # Only a file beside the drawing is looked for, whatever path the drawing names.
    file = folder / re.split(r"[\\/]", entity.image_def.dxf.filename if entity.image_def else "")[-1]
    size = dxf.u_pixel.magnitude * dxf.image_size.x, dxf.v_pixel.magnitude * dxf.image_size.y
    return Raster(file.read_bytes() if file.is_file() else b"", _xy(dxf.insert), *size)


def _dimension(entity: Any, folder: Path) -> Dimension:
    """Its `number` is the one that a CAD program would print on redrawing it; the `ink` has the stored one."""
    dxf = entity.dxf
    kind, names = _DIMENSIONS[entity.dimtype]
    points = [dxf.get(name, ezdxf.math.NULLVEC) for name in names]
    if entity.dimtype == _BETWEEN_LINES:
        points[2] += points[0] - dxf.defpoint4
    angle = (points[1] - points[0]).angle_deg if entity.dimtype == _ALIGNED else dxf.angle
    ink = tuple(graphic for part in entity.get_geometry_block() or () for graphic in _read(part, folder))
    factor, (_, prefix) = entity.override().get("dimlfac", 1), marks_of(entity)
    outlines = [text_outline(each) for each in ink if isinstance(each, Text) and each.text.strip()]
    centre = outlines[0].centroid.coords[0] if outlines else _xy(points[0])
    dimension = Dimension(kind, tuple(map(_xy, points)), angle, factor, "", centre, ink, prefix)
    if not dxf.text or MEASURED in dxf.text:
        return replace(dimension, number=as_number(measurement(dimension)))
    typed = NUMBER.search(_plain(dxf.text).removeprefix(prefix))
    return replace(dimension, number=typed[0] if typed else "")
