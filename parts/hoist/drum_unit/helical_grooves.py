"""Puts true helical grooves on a cylinder without a boolean, which would take a minute.

One turn of the groove's surface is copied along the drum, the lands between are laid out on the developed
cylinder, and all are joined to the body's other faces. Places round the drum are given in turns.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

import cadquery as cq
import numpy as np
import shapely
from OCP.Geom import Geom_BSplineSurface, Geom_CylindricalSurface
from OCP.gp import gp_Ax3, gp_Dir, gp_Pnt, gp_Vec
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array2OfReal

from calc.hoist.drum_unit.duty import Barrel
from calc.hoist.drum_unit.grooves import CLAMP_TURN, Helix
from parts.elements.patchwork import Patchwork, closed_solid, cylinder_face, knot_arrays

# The body's own seam must lie here: away from the clamps' holes, and where no groove is likely to end.
SEAM = 0.255
# A uniform spline of this degree strays from its helix by less than this share of the radius.
_DEGREE, _SPANS_IN_TURN, _STRAY = 5, 12, 1e-6
# Short pieces have tight bounding boxes, which halves the time of drilling for the clamps.
_PIECES_BY_THE_CLAMPS = 5


def groove_half_width(barrel: Barrel) -> float:
    return math.sqrt(barrel.groove_depth * (2 * barrel.groove_radius - barrel.groove_depth))


def grooved(body: cq.Shape, barrel: Barrel, helices: Sequence[Helix]) -> cq.Solid:
    """`body` with the grooves in its face of the barrel's outer diameter."""
    plain = cylinder_face(body, barrel.outer_diameter)
    ends = [vertex.X for vertex in plain.Vertices()]
    patchwork = Patchwork((edge for edge in plain.Edges() if edge.IsClosed()), _STRAY * barrel.outer_diameter / 2)
    faces = [face for face in body.Faces() if not face.isSame(plain)]
    faces += [face for helix in helices for face in _groove(patchwork, barrel, helix)]
    faces += _lands(patchwork, barrel, helices, min(ends), max(ends))
    faces += [_stop(patchwork, barrel, helix, turn) for helix in helices for turn in (0, helix.turns)]
    return closed_solid(faces)


def _laps(helix: Helix) -> Iterator[tuple[int, float, float]]:
    """The groove cut at the seam: whole turns before each piece, and where the piece starts and ends."""
    for lap in range(math.ceil(helix.turns + 1 - SEAM)):
        pieces = _PIECES_BY_THE_CLAMPS if abs(lap - CLAMP_TURN) <= 1 else 1
        cuts = np.linspace(max(SEAM - 1, -lap), min(SEAM, helix.turns - lap), pieces + 1).tolist()
        yield from ((lap, start, end) for start, end in pairwise(cuts))


def _point(x: float, radius: float, turn: float) -> cq.Vector:
    return cq.Vector(x, -radius * math.sin(math.tau * turn), radius * math.cos(math.tau * turn))


def _groove(patchwork: Patchwork, barrel: Barrel, helix: Helix) -> Iterator[cq.Face]:
    for lap, start, end in _laps(helix):
        surface = _strip(barrel, helix.hand, start, end).Translated(gp_Vec(helix.x(lap), 0, 0))
        yield patchwork.face(surface, [(0, start), (1, start), (1, end), (0, end)])


@cache
def _strip(barrel: Barrel, hand: int, start: float, end: float) -> Geom_BSplineSurface:
    """The groove's arc, an exact rational curve, screwed from `start` to `end`; its second parameter is the turn."""
    half, rim = groove_half_width(barrel), barrel.outer_diameter / 2
    weight = (barrel.groove_radius - barrel.groove_depth) / barrel.groove_radius
    apex = barrel.root_diameter / 2 + barrel.groove_radius * (1 - 1 / weight)
    spans = math.ceil(_SPANS_IN_TURN * (end - start))
    step, count = (end - start) / spans, spans + _DEGREE
    # A uniform spline's poles lie on a helix too, wider than the curve by this factor.
    widening = (math.pi * step / math.sin(math.pi * step)) ** (_DEGREE + 1)
    poles, weights = TColgp_Array2OfPnt(1, 3, 1, count), TColStd_Array2OfReal(1, 3, 1, count)
    for row, (x, radius, row_weight) in enumerate(((-half, rim, 1), (0, apex, weight), (half, rim, 1)), 1):
        for column in range(1, count + 1):
            turn = start + step * (column - (_DEGREE + 1) / 2)
            poles.SetValue(row, column, _point(x + hand * barrel.pitch * turn, widening * radius, turn).toPnt())
            weights.SetValue(row, column, row_weight)
    knots = [start + step * index for index in range(-_DEGREE, count + 1)]
    (across, across_repeats), (along, along_repeats) = knot_arrays((0, 1), (3, 3)), knot_arrays(knots, [1] * len(knots))
    surface = Geom_BSplineSurface(poles, weights, across, along, across_repeats, along_repeats, 2, _DEGREE)
    surface.Segment(0, 1, start, end)
    return surface


def _lands(patchwork: Patchwork, barrel: Barrel, helices: Sequence[Helix], left: float, right: float) -> list[cq.Face]:
    half = groove_half_width(barrel)

    def strip(helix: Helix, lap: int, start: float, end: float) -> shapely.Polygon:
        corners = (start, -half), (end, -half), (end, half), (start, half)
        return shapely.Polygon([(turn, helix.x(lap + turn) + offset) for turn, offset in corners])

    def land(outline: shapely.Polygon) -> cq.Face:
        frame = gp_Ax3(gp_Pnt(), gp_Dir(1, 0, 0), _point(0, 1, SEAM).toDir())
        corners = [(math.tau * (turn - SEAM + 1), x) for turn, x in outline.exterior.coords[:-1]]
        return patchwork.face(Geom_CylindricalSurface(frame, barrel.outer_diameter / 2), corners)

    grooves = shapely.union_all([strip(helix, *lap) for helix in helices for lap in _laps(helix)])
    lands = shapely.box(SEAM - 1, left, SEAM, right).difference(grooves)
    return [land(outline) for outline in shapely.get_parts(shapely.orient_polygons(lands))]


def _stop(patchwork: Patchwork, barrel: Barrel, helix: Helix, turn: float) -> cq.Face:
    """The flat end of a groove, between its arc and the land's edge."""
    middles = (_point(helix.x(turn), size / 2, turn) for size in (barrel.root_diameter, barrel.outer_diameter))
    return cq.Face.makeFromWires(cq.Wire.assembleEdges([patchwork.edge_at(middle) for middle in middles]))
