"""The free-form skin of a hook's horn: four strips from the neck to the tip, and the ball that ends them.

Each quarter of a cross-section is one conic. Its weight takes it from an exact quarter circle at the neck
to the rounded corner of a trapezoid, so the whole horn needs no more faces than that.
"""

import math

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal, TColStd_Array2OfReal

from calc.hoist.hook_block.horn import BACK_WIDTH_SHARE, Horn, HornSection
from parts.features import Point

Array = NDArray[np.float64]

_CIRCLE_WEIGHT = math.sqrt(0.5)
# The corners at the bowl are tight, since the stress is greatest there; those at the back are full.
_CORNER_WEIGHTS = np.array([4, 1.7])
_WIDTH_SAMPLES = np.linspace(0, 1, 41)[:, None]
_FACE_TOLERANCE = 1e-7


def horn_faces(horn: Horn) -> list[cq.Face]:
    """Open at the neck, where it ends in a true circle and runs on along +Z."""
    nets = np.array([_half_section(section) for section in horn.sections])
    middles = np.array([np.add(section.inner, section.outer) / 2 for section in horn.sections])
    stations = np.concatenate(([0], np.cumsum(np.linalg.norm(np.diff(middles, axis=0), axis=1))))
    poles = _spline_poles(stations, nets, _end_slopes(horn, nets))
    strips = [poles[:, first : first + 3] * (1, side, 1, 1) for side in (1, -1) for first in (0, 2)]
    x, z = horn.tip
    ball = cq.Solid.makeSphere(horn.tip_radius, (x, 0, z), angleDegrees1=horn.tip_taper)
    return [*(_face(strip, stations) for strip in strips), *(f for f in ball.Faces() if f.geomType() == "SPHERE")]


def widest_point(section: HornSection) -> Point:
    """Where the section's +Y flank stands out furthest."""
    x, y, z = _widest(_half_section(section))
    return float(x), float(y), float(z)


def _widest(poles: Array) -> Array:
    t = _WIDTH_SAMPLES
    points = np.hstack(((1 - t) ** 2, 2 * t * (1 - t), t**2)) @ poles[:3]
    points = points[:, :3] / points[:, 3:]
    return points[np.argmax(points[:, 1])]


def _half_section(section: HornSection) -> Array:
    """Five homogeneous poles, from the inner contour over the +Y flank to the outer."""
    inner, outer = _CIRCLE_WEIGHT + section.flatness * (_CORNER_WEIGHTS - _CIRCLE_WEIGHT)
    back = 1 - section.flatness * (1 - BACK_WIDTH_SHARE)
    across = np.array([0, 0, 0.5, 1, 1])[:, None]
    widths = np.array([0, 1, (1 + back) / 2, back, 0])
    weights = np.array([1, inner, 1, outer, 1])
    x, z = (np.array(section.inner) * (1 - across) + np.array(section.outer) * across).T
    poles = np.column_stack((x, widths, z, np.ones(5))) * weights[:, None]
    return poles * (1, section.width / (2 * _widest(poles)[1]), 1, 1)


def _end_slopes(horn: Horn, nets: Array) -> tuple[Array, Array]:
    """The skin leaves the neck straight down, and rises to the ball as a cone that touches it."""
    taper = math.radians(horn.tip_taper)
    weights, up = nets[0, :, 3:], np.array([0, 0, 1, 0])
    outward = nets[-1] * (1, 1, 0, 0) - weights * (horn.tip[0], 0, 0, 0)
    return -weights * up, weights * up * math.cos(taper) - outward * math.tan(taper) / horn.tip_radius


def _spline_poles(stations: Array, nets: Array, end_slopes: tuple[Array, Array]) -> Array:
    """The poles of the cubic spline through the sections."""
    steps = np.diff(stations)
    count = len(stations)
    matrix, right = np.eye(count), np.zeros_like(nets)
    right[0], right[-1] = end_slopes
    for i in range(1, count - 1):
        before, after = steps[i - 1], steps[i]
        matrix[i, i - 1 : i + 2] = after, 2 * (before + after), before
        right[i] = 3 * (after * (nets[i] - nets[i - 1]) / before + before * (nets[i + 1] - nets[i]) / after)
    slopes = np.linalg.solve(matrix, right.reshape(count, -1)).reshape(nets.shape)
    # With doubled knots, the poles are the inner Bézier points of each span.
    thirds = steps[:, None, None] / 3
    inner = np.stack((nets[:-1] + slopes[:-1] * thirds, nets[1:] - slopes[1:] * thirds), axis=1)
    return np.concatenate((nets[:1], inner.reshape(-1, *nets.shape[1:]), nets[-1:]))


def _face(strip: Array, stations: Array) -> cq.Face:
    rows, columns, _ = strip.shape
    points, weights = TColgp_Array2OfPnt(1, rows, 1, columns), TColStd_Array2OfReal(1, rows, 1, columns)
    for row, column in np.ndindex(rows, columns):
        *point, weight = strip[row, column]
        points.SetValue(row + 1, column + 1, gp_Pnt(*(np.array(point) / weight)))
        weights.SetValue(row + 1, column + 1, weight)
    along, along_counts = _knots(list(stations), [4, *[2] * (len(stations) - 2), 4])
    around, around_counts = _knots([0, 1], [3, 3])
    surface = Geom_BSplineSurface(points, weights, along, around, along_counts, around_counts, 3, 2)
    return cq.Face(BRepBuilderAPI_MakeFace(surface, _FACE_TOLERANCE).Face())


def _knots(values: list[float], counts: list[int]) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    knots, multiplicities = TColStd_Array1OfReal(1, len(values)), TColStd_Array1OfInteger(1, len(values))
    for index, (value, count) in enumerate(zip(values, counts, strict=True), start=1):
        knots.SetValue(index, value)
        multiplicities.SetValue(index, count)
    return knots, multiplicities
