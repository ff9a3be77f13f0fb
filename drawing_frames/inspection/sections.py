"""Sections: every cut face is hatched, and unlike its neighbours (ГОСТ 2.306)."""

import math
from collections.abc import Iterator

import shapely

from drawing_frames.graphics import Hatch, Polyline
from drawing_frames.inspection.findings import Fault, Finding
from drawing_frames.inspection.traces import place_of
from drawing_frames.output.pens import hatch_lines, is_printed
from drawing_frames.sheet import Sheet

# The project's own limits. Faces are neighbours when nothing but a main line parts them along more than a corner.
_LINE_WIDTH = 0.3
_SHORTEST_BORDER = 1.5
# The eye tells hatches apart from these differences on.
_DISTINCT_ANGLE = 10
_DISTINCT_PITCH = 1.15
# A smaller face, in mm², is all but filled by its own outline, and may fall between two hatch lines.
_SMALLEST_LINED_FACE = 6


def same_hatches(sheet: Sheet) -> Iterator[Finding]:
    """Filled faces are too thin to be confused, and the faces of one part must match."""
    hatches = [each for each in sheet.graphics if isinstance(each, Hatch) and each.pattern != "solid"]
    if not hatches:
        return
    regions = [hatch.region for hatch in hatches]
    reported = set()
    for first, second in sorted(shapely.STRtree(regions).query(regions, "dwithin", _LINE_WIDTH).T.tolist()):
        one, other = hatches[first], hatches[second]
        parts = _part(one), _part(other)
        if parts[0] < parts[1] and parts not in reported and _look_alike(one, other):
            border = one.region.boundary.intersection(other.region.buffer(_LINE_WIDTH))
            if border.length > _SHORTEST_BORDER:
                reported.add(parts)
                yield Finding(Fault.SAME_HATCH, "neighbours {} and {}".format(*parts), place_of(border))


def unhatched(sheet: Sheet) -> Iterator[Finding]:
    hatches = [each for each in sheet.graphics if isinstance(each, Hatch)]
    tree = shapely.STRtree([hatch.region for hatch in hatches])
    for ring in sheet.graphics:
        if isinstance(ring, Polyline) and not is_printed(ring) and len(ring.points) > 3:
            face = shapely.make_valid(shapely.Polygon(ring.points))
            own = (hatches[index] for index in tree.query(face) if hatches[index].tag == ring.tag)
            if face.area and not any(_shows_on(hatch, face) for hatch in own):
                yield Finding(Fault.UNHATCHED, f"a cut face of {_part(ring)}", place_of(face))


def _part(graphic: Hatch | Polyline) -> str:
    return graphic.tag.key if graphic.tag else "an unnamed part"


def _look_alike(one: Hatch, other: Hatch) -> bool:
    period = 90 if one.pattern == "crossed" else 180
    return (
        one.pattern == other.pattern
        and abs(math.remainder(one.angle - other.angle, period)) < _DISTINCT_ANGLE
        and max(one.pitch, other.pitch) / min(one.pitch, other.pitch) < _DISTINCT_PITCH
    )


def _shows_on(hatch: Hatch, face: shapely.Geometry) -> bool:
    if hatch.pattern == "solid" or face.area < _SMALLEST_LINED_FACE:
        return hatch.region.intersection(face).area > 0
    return bool(shapely.contains_xy(face, hatch_lines(hatch).mean(axis=1)).any())
