"""Turns the features of a part into what its drawing must say."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from drawing_frames.annotation.requests import (
    Across,
    Cylinder,
    Datum,
    Distance,
    Edge,
    Note,
    Opening,
    Request,
    Roughness,
    Rounding,
    Surface,
    ToleranceFrame,
    ToleranceRow,
)
from generator.sheets.captions import caption
from generator.sheets.numbers import decimal
from parts.features import Angle, Chamfer, Diameter, Face, Feature, Length, Point, Radius, Thickness, Tolerance

# These speak of an axis or a middle plane. Their zone is a cylinder or a band, as its sign says (ГОСТ 2.308).
_ZONE_SIGNS = {"coaxiality": "⌀", "position": "⌀", "symmetry": "T"}
_TOLERANCE_PLACES = 4


def requests_for(feature: Feature, datum_letters: Mapping[str, str]) -> Iterator[Request]:
    """`datum_letters` has the letter of each feature that serves as a datum."""
    if not isinstance(feature, Face):
        yield _dimension(feature)
    surface = _surface(feature)
    dimension = "" if isinstance(feature, Face) else feature.name
    if feature.name in datum_letters:
        yield Datum(f"datum {feature.name}", surface, datum_letters[feature.name], dimension)
    of_axis = [t for t in feature.tolerances if t.kind in _ZONE_SIGNS or isinstance(feature, Length)]
    of_surface = [t for t in feature.tolerances if t not in of_axis]
    for name, tolerances, continues in ("position", of_axis, dimension), ("form", of_surface, ""):
        if tolerances:
            rows = tuple(_row(tolerance, datum_letters) for tolerance in tolerances)
            yield ToleranceFrame(f"{name} tolerance of {feature.name}", surface, rows, continues)
    if isinstance(feature, Diameter | Face) and feature.roughness:
        yield Roughness(f"roughness of {feature.name}", surface, roughness_value(feature.roughness))
    elif isinstance(feature, Face) and feature.unmachined:
        yield Roughness(f"roughness of {feature.name}", surface, "")


def roughness_value(micrometres: float) -> str:
    return f"Ra {decimal(micrometres)}"


def _dimension(feature: Length | Diameter | Radius | Chamfer | Angle | Thickness) -> Request:
    match feature:
        case Length() | Chamfer():
            ends = [(feature.start, feature.end)]
            if feature.mirrored:
                ends.append((_mirrored(feature.start), _mirrored(feature.end)))
            size = abs(np.subtract(feature.end, feature.start) @ feature.along) / math.hypot(*feature.along)
            return Distance(feature.name, tuple(ends), feature.along, caption(feature, float(size)))
        case Diameter():
            return Across(
                feature.name,
                _cylinder(feature),
                caption(feature, feature.diameter),
                "/" in feature.fit + feature.thread,
            )
        case Radius():
            radius = math.dist(feature.centre, feature.point)
            return Rounding(feature.name, feature.centre, feature.point, caption(feature, radius))
        case Angle():
            return Opening(feature.name, feature.vertex, feature.first, feature.second, caption(feature, 0))
        case Thickness():
            text = f"s{decimal(feature.thickness)}{'*' * feature.reference}"
            return Note(feature.name, feature.point, text, remark=feature.remark, end="dot", measures=True)


def _surface(feature: Feature) -> Surface:
    match feature:
        case Diameter():
            return _cylinder(feature)
        case Face():
            edge = feature.start, feature.end, feature.normal
            return (Edge(*edge), Edge(*map(_mirrored, edge))) if feature.mirrored else (Edge(*edge),)
        case Length():
            x, y, z = np.sign(np.subtract(feature.end, feature.start) @ feature.along) * np.array(feature.along)
            return Edge(feature.start, feature.start, (-x, -y, -z)), Edge(feature.end, feature.end, (x, y, z))
    return ()


def _cylinder(feature: Diameter) -> Cylinder:
    x, y, z = np.subtract(feature.end, feature.start).tolist() if feature.start != feature.end else feature.axis
    return Cylinder(feature.start, feature.end, (x, y, z), feature.diameter, feature.internal, bool(feature.thread))


def _row(tolerance: Tolerance, datum_letters: Mapping[str, str]) -> ToleranceRow:
    value = _ZONE_SIGNS.get(tolerance.kind, "") + decimal(tolerance.value, _TOLERANCE_PLACES)
    # Two datums of one tolerance make a common axis, so they share a cell.
    letters = "".join(datum_letters[name] for name in tolerance.datums)
    return ToleranceRow(tolerance.kind, value, (letters,) if letters else ())


def _mirrored(point: Point) -> Point:
    return point[0], -point[1], -point[2]
