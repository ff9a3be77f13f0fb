"""Lines, arcs, lettering and arrowheads as DXF group codes.

They are nearly all of a drawing, and spelling them out here is several times faster than ezdxf's entities.
"""

from collections.abc import Iterable

from ezdxf.entities import DXFGraphic
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf import const
from ezdxf.lldxf.tagwriter import AbstractTagWriter

from drawing_frames.graphics import Arc, Blot, Pen, Point, Polyline, Text
from drawing_frames.lettering.metrics import text_end, text_start
from drawing_frames.output.dxf.escapes import to_text
from drawing_frames.output.dxf.records import spelled_mark
from drawing_frames.output.dxf.tables import CUT_RING_LAYER, PEN_LAYERS, TEXT_LAYER, TEXT_STYLE, text_slant
from drawing_frames.output.pens import is_printed

ALIGNMENTS = ("left", "centre", "right")
FITTED = 5
_SHORTEST_FITTED = 4  # characters; fitting would distort fewer


class _Run(DXFGraphic):
    """Holds the place of a run of entities in ezdxf's document, and writes them in its stead."""

    codes = ""

    def export_dxf(self, tagwriter: AbstractTagWriter) -> None:
        tagwriter.write_str(self.codes)


def add_spelled(layout: BaseLayout, graphics: Iterable[Polyline | Arc | Text | Blot], layer: str) -> None:
    """Each with its tag, on its own kind's layer unless `layer` names another. A blot here is a triangle."""
    assert layout.doc
    handles, owner, slant = layout.doc.entitydb, layout.block_record_handle, text_slant(layout.doc)
    entities = []
    for graphic in graphics:
        kind, own_layer, shape = _spelled(graphic, slant)
        head = f"  0\n{kind}\n  5\n{handles.next_handle()}\n330\n{owner}\n100\nAcDbEntity\n  8\n{layer or own_layer}\n"
        entities.append(head + shape + spelled_mark(graphic.tag))
    run = _Run()
    run.codes = "".join(entities)
    layout.add_entity(run)


def _spelled(graphic: Polyline | Arc | Text | Blot, slant: float) -> tuple[str, str, str]:
    """The entity's type, its layer and the codes of its shape."""
    match graphic:
        case Polyline():
            layer = PEN_LAYERS[graphic.pen] if is_printed(graphic) else CUT_RING_LAYER
            if len(graphic.points) == 2:
                return "LINE", layer, f"100\nAcDbLine\n{_point(graphic.points[0])}{_point(graphic.points[1], 1)}"
            return "LWPOLYLINE", layer, _vertices(graphic)
        case Arc():
            circle = f"100\nAcDbCircle\n{_point(graphic.centre)} 40\n{graphic.radius:.4f}\n"
            if graphic.end - graphic.start >= 360:
                return "CIRCLE", PEN_LAYERS[graphic.pen], circle
            ends = f"100\nAcDbArc\n 50\n{graphic.start % 360:.6f}\n 51\n{graphic.end % 360:.6f}\n"
            return "ARC", PEN_LAYERS[graphic.pen], circle + ends
        case Text():
            return "TEXT", TEXT_LAYER, _lettering(graphic, slant)
        case Blot():
            corners = (_point(corner, index) for index, corner in enumerate((*graphic.points, graphic.points[-1])))
            return "SOLID", PEN_LAYERS[Pen.THIN], f"100\nAcDbTrace\n{''.join(corners)}"


def _vertices(polyline: Polyline) -> str:
    """A closed line repeats its first point: LibreCAD does not print the side that the "closed" flag adds."""
    vertices = "".join([f" 10\n{x:.4f}\n 20\n{y:.4f}\n" for x, y in polyline.points])
    return f"100\nAcDbPolyline\n 90\n{len(polyline.points)}\n 70\n{const.LWPOLYLINE_PLINEGEN}\n{vertices}"


def _lettering(text: Text, slant: float) -> str:
    """Fitted between its two ends, a text takes the same room in whatever font the CAD program has."""
    fitted = len(text.text.strip()) >= _SHORTEST_FITTED
    alignment, anchor = (FITTED, text_end(text)) if fitted else (ALIGNMENTS.index(text.align), text.at)
    return (
        f"100\nAcDbText\n{_point(text_start(text))} 40\n{text.height:g}\n  1\n{to_text(text.text)}\n"
        f" 50\n{text.angle:.6f}\n 41\n{text.squeeze:.6f}\n 51\n{slant:g}\n  7\n{TEXT_STYLE}\n"
        f" 72\n{alignment}\n{_point(anchor, 1) if alignment else ''}100\nAcDbText\n"
    )


def _point(point: Point, index: int = 0) -> str:
    return f" 1{index}\n{point[0]:.4f}\n 2{index}\n{point[1]:.4f}\n 3{index}\n0\n"
