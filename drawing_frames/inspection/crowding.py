"""Ink that lies on other ink: text, leaders and whole views."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from io import BytesIO
from itertools import combinations

import numpy as np
import shapely
from PIL import Image

from drawing_frames.graphics import Raster, Text
from drawing_frames.inspection.findings import Fault, Finding
from drawing_frames.inspection.traces import Trace, meeting, place_of, shapes
from drawing_frames.output.pens import STROKES

_WIDEST_SPREAD = max(stroke.width for stroke in STROKES.values()) / 2
# Lines of a view this close together bound one area.
_CLOSING = 0.3
# A picture's pixel darker than this is drawn on; lighter ones are its background.
_PAPER_WHITE = 240


def text_clashes(ink: Sequence[Trace]) -> Iterator[Finding]:
    texts = [trace for trace in ink if isinstance(trace.graphic, Text)]
    others = [trace for trace in ink if not isinstance(trace.graphic, Text)]
    outlines = shapes(texts)
    for first, second in _pairs(outlines, outlines, 0):
        if first < second:
            place = meeting(outlines[first], outlines[second])
            yield Finding(Fault.TEXT_ON_TEXT, f"{texts[first]} touches {texts[second]}", place)
    crossed = set()
    for index, other in _pairs(outlines, shapes(others), _WIDEST_SPREAD):
        if index not in crossed and _touches(outlines[index], others[other]):
            crossed.add(index)
            place = meeting(outlines[index], others[other].shape)
            yield Finding(Fault.TEXT_ON_LINE, f"{texts[index]} touches {others[other]}", place)


def crossing_leaders(ink: Sequence[Trace]) -> Iterator[Finding]:
    leaders = [trace for trace in ink if trace.role == "leader"]
    for first, second in _pairs(shapes(leaders), shapes(leaders), 0):
        one, other = leaders[first], leaders[second]
        # Leaders may start from one point or meet at one shelf.
        if first < second and not one.shape.touches(other.shape):
            yield Finding(Fault.LEADERS_CROSS, f"{one.key} and {other.key}", meeting(one.shape, other.shape))


def overlapping_views(ink: Sequence[Trace]) -> Iterator[Finding]:
    """Tables, schemes and columns of text count as views."""
    members: defaultdict[str, list[Trace]] = defaultdict(list)
    for trace in ink:
        if trace.role in ("view", "block"):
            members[f"{trace.role} {trace.key}"].append(trace)
    hulls = {name: shapely.geometrycollections(shapes(some)).convex_hull for name, some in members.items()}
    for first, second in combinations(members, 2):
        # One view may stand in the empty corner of another, so hulls that meet are only a suspicion.
        if hulls[first].intersects(hulls[second]):
            common = _covered(members[first]).intersection(_covered(members[second]))
            if not common.is_empty:
                yield Finding(Fault.VIEWS_OVERLAP, f"{first} and {second}", place_of(common))


def _pairs(first: np.ndarray, second: np.ndarray, reach: float) -> list[list[int]]:
    if not len(first) or not len(second):
        return []
    tree = shapely.STRtree(second)
    found = tree.query(first, "dwithin", reach) if reach else tree.query(first, "intersects")
    return sorted(found.T.tolist())


def _touches(outline: shapely.Polygon, other: Trace) -> bool:
    if outline.distance(other.shape) > other.half_width:
        return False
    return _is_drawn_under(outline, other.graphic) if isinstance(other.graphic, Raster) else True


def _is_drawn_under(outline: shapely.Polygon, raster: Raster) -> bool:
    """A picture that cannot be opened is reported by itself."""
    left, bottom, right, top = outline.bounds
    try:
        with Image.open(BytesIO(raster.png)) as image:
            across, down = image.width / raster.width, image.height / raster.height
            x, y = raster.at[0], raster.at[1] + raster.height
            window = (
                int((left - x) * across),
                int((y - top) * down),
                int((right - x) * across) + 1,
                int((y - bottom) * down) + 1,
            )
            grey, opacity = np.moveaxis(np.asarray(image.convert("LA").crop(window), dtype=float), -1, 0)
    except OSError:
        return False
    return bool(((255 - grey) * opacity / 255 > 255 - _PAPER_WHITE).any())


def _covered(view: Sequence[Trace]) -> shapely.Geometry:
    """Everything inside the view's outer lines."""
    inked = shapely.union_all(shapely.buffer(shapes(view), _CLOSING, quad_segs=1))
    filled = shapely.union_all(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(inked))))
    return filled.buffer(-_CLOSING / 2, quad_segs=1)
