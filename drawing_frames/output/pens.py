"""How the lines of ГОСТ 2.303 and the hatching of ГОСТ 2.306 look on paper, for every writer alike."""

import math
from dataclasses import dataclass

import numpy as np
import shapely

from drawing_frames.graphics import Arc, Graphic, Hatch, Pen, Polyline, Text


@dataclass(frozen=True)
class Stroke:
    """`dashes` alternate ink and gap, in millimetres; a solid line has none."""

    width: float
    dashes: tuple[float, ...] = ()


# The main line is s = 0.6; thin lines are s/3 and the cutting plane's strokes 1.5 s.
STROKES = {
    Pen.MAIN: Stroke(0.6),
    Pen.THIN: Stroke(0.2),
    Pen.CENTRE: Stroke(0.2, (14, 1.5, 1, 1.5)),
    Pen.HIDDEN: Stroke(0.25, (4, 1.5)),
    Pen.PHANTOM: Stroke(0.2, (14, 1.2, 0.8, 1.2, 0.8, 1.2)),
    Pen.CUTTING: Stroke(0.9),
}


def is_printed(graphic: Graphic) -> bool:
    """The ring of a cut face is there for the inspection; the view's own lines already draw it."""
    return not (isinstance(graphic, Polyline) and graphic.tag is not None and graphic.tag.role == "cut")


def is_blank(graphic: Graphic) -> bool:
    """Such a graphic leaves no ink, and a CAD program would call its entity an error."""
    match graphic:
        case Polyline():
            return len(set(graphic.points)) < 2
        case Arc():
            return graphic.radius <= 0 or graphic.end <= graphic.start
        case Text():
            return not graphic.text.strip()
        case Hatch():
            return graphic.region.area == 0
    return False


def hatch_angles(hatch: Hatch) -> list[float]:
    return {"lines": [hatch.angle], "crossed": [hatch.angle, hatch.angle + 90], "solid": []}[hatch.pattern]


def hatch_lines(hatch: Hatch) -> np.ndarray:
    """The hatch's segments, shaped (count, 2 ends, x and y). Each family has a line through the sheet's origin."""
    families = [_family(hatch.region, angle, hatch.pitch) for angle in hatch_angles(hatch) if not hatch.region.is_empty]
    return np.concatenate(families) if families else np.empty((0, 2, 2))


def _family(region: shapely.Polygon, angle: float, pitch: float) -> np.ndarray:
    """A scan-line fill, in axes where the lines are level and one unit apart."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(region))]
    levelled = np.array([[cos, -sin / pitch], [sin, cos / pitch]])
    starts, ends = (np.concatenate([ring[part] for ring in rings]) @ levelled for part in (np.s_[:-1], np.s_[1:]))
    first = np.ceil(np.minimum(starts[:, 1], ends[:, 1])).astype(int)
    counts = np.ceil(np.maximum(starts[:, 1], ends[:, 1])).astype(int) - first
    edge = np.repeat(np.arange(len(counts)), counts)
    level = first[edge] + np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]
    run, rise = (ends - starts)[edge].T
    along = starts[edge, 0] + run * (level - starts[edge, 1]) / rise
    crossings = np.column_stack([along, level])[np.lexsort((along, level))]
    return (crossings @ np.linalg.inv(levelled)).reshape(-1, 2, 2)
