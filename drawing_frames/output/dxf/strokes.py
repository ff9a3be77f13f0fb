"""Lines and arcs, which are most of a drawing. They are spelled out here, five times faster than ezdxf does it."""

from ezdxf.entities import DXFGraphic
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf import const
from ezdxf.lldxf.tagwriter import AbstractTagWriter

from drawing_frames.graphics import Arc, Point, Polyline
from drawing_frames.output.dxf.records import spelled_mark


class _Spelled(DXFGraphic):
    """An entity that takes its handle and its place from ezdxf, and brings its own group codes."""

    kind = ""
    codes = ""

    def export_dxf(self, tagwriter: AbstractTagWriter) -> None:
        tagwriter.write_str(f"  0\n{self.kind}\n  5\n{self.dxf.handle}\n330\n{self.dxf.owner}\n{self.codes}")


def add_stroke(layout: BaseLayout, stroke: Polyline | Arc, layer: str) -> None:
    entity = _Spelled()
    entity.kind, shape = _arc(stroke) if isinstance(stroke, Arc) else _polyline(stroke)
    entity.codes = f"100\nAcDbEntity\n  8\n{layer}\n{shape}{spelled_mark(stroke.tag)}"
    layout.add_entity(entity)


def _polyline(polyline: Polyline) -> tuple[str, str]:
    """A closed line repeats its first point: LibreCAD does not print the side that the "closed" flag adds."""
    points = polyline.points
    if len(points) == 2:
        return "LINE", f"100\nAcDbLine\n{_point(points[0])} 30\n0\n{_point(points[1], 1)} 31\n0\n"
    vertices = "".join(map(_point, points))
    return "LWPOLYLINE", f"100\nAcDbPolyline\n 90\n{len(points)}\n 70\n{const.LWPOLYLINE_PLINEGEN}\n{vertices}"


def _arc(arc: Arc) -> tuple[str, str]:
    circle = f"100\nAcDbCircle\n{_point(arc.centre)} 30\n0\n 40\n{arc.radius:.4f}\n"
    if arc.end - arc.start >= 360:
        return "CIRCLE", circle
    return "ARC", f"{circle}100\nAcDbArc\n 50\n{arc.start % 360:.6f}\n 51\n{arc.end % 360:.6f}\n"


def _point(point: Point, index: int = 0) -> str:
    return f" 1{index}\n{point[0]:.4f}\n 2{index}\n{point[1]:.4f}\n"
