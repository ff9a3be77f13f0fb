"""Centre lines: found in the model, then laid on paper to ГОСТ 2.303."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from drawing_frames.graphics import Arc, Pen, Polyline
from drawing_frames.views.lines.chords import NO_ROUND, Chords, chords_along, flat_lengths, flattened, joined, within
from drawing_frames.views.lines.strokes import Stroke, as_points, carriers_of, covered, strokes_of
from drawing_frames.views.lines.vectors import Floats, cross, unit
from drawing_frames.views.scene import CentreCircle, CentreLine, View
from drawing_frames.views.solids.pieces import Piece, Placement, view_axes
from drawing_frames.views.solids.rounds import axes_of

# On paper, in millimetres. The standard gives 2…5 past the outline and solid lines under 12.
_OVERSHOOT = (2.0, 4.0)
_OVERSHOOT_PER_DIAMETER = 0.1
_SOLID_BELOW = 12.0
_TINY = 2.0  # the project's own choice: anything thinner gets no centre line
_COLLINEAR = 0.05
_BRIDGE = 3.0

_POINT = 1e-3  # mm: an axis shorter than this in the view is seen end-on
_BESIDE = 0.6  # diameters from an axis: a hexagon's corners are within this
_ALONG_FACE = 0.1  # of a mark's length
_CIRCLE_CHORDS = 72
_ON_CIRCLE = 0.05  # mm


@dataclass(frozen=True, eq=False)
class Axis:
    """From outline to outline, in view coordinates. `diameter` is that of the thing it belongs to."""

    ends: Floats
    diameter: float = np.inf


def pitch_lines(
    view: View, pieces: Sequence[Piece], drawn: Chords, region: shapely.Geometry
) -> tuple[list[Axis], list[Stroke]]:
    """The lines and circles that the view and the bodies seen in it are marked with."""
    owners: list[tuple[Sequence[object], Placement, Chords]] = [(view.marks, Placement(view_axes(view.camera), np.zeros(3)), drawn[:0])]
    seen = {pieces[own["piece"][0]].body: own for own in _grouped(drawn, "piece")[::-1]}
    owners += [(body.marks, pieces[own["piece"][0]].place_marks, own) for body, own in seen.items()]
    axes, circles = [], []
    for marks, place, own in owners:
        for mark in marks:
            if isinstance(mark, CentreLine):
                axes += _off_faces(place([mark.start, mark.end])[:, :2], own)
            elif isinstance(mark, CentreCircle):
                centre, normal = place(mark.centre), unit(place.rotation @ mark.axis)
                if abs(normal[2]) < _POINT:
                    reach = np.array([-normal[1], normal[0]]) * mark.diameter / 2
                    axes += _off_faces(np.array([centre[:2] - reach, centre[:2] + reach]), own)
                else:
                    circles.append(_circle(centre, normal, mark.diameter / 2))
    return axes, strokes_of({Pen.CENTRE: within(flattened(joined(circles)), region)})


def _off_faces(ends: Floats, own: Chords) -> list[Axis]:
    """A mark drawn on a face says nothing when that face is seen edge-on."""
    run = ends[1] - ends[0]
    length = np.hypot(*run)
    along = np.abs(cross(own["ends"][:, :, :2] - ends[0], run)).max(axis=1) < _POINT * length
    return [Axis(ends)] if length > _POINT and flat_lengths(own[along]).sum() < _ALONG_FACE * length else []


def axes_seen(chords: Chords, pieces: Sequence[Piece], pitch_circles: Sequence[Stroke]) -> Iterator[Axis]:
    """The axis of every turned stretch that one of the chords belongs to; end-on, a cross."""
    for of_piece in _grouped(chords[flat_lengths(chords) > 2 * chords["sag"]], "piece"):
        piece = pieces[of_piece["piece"][0]]
        for own in _grouped(of_piece[of_piece["round"] != NO_ROUND], "round"):
            turned = axes_of(piece.mesh).rounds[own["round"][0]]
            ends = piece.place([turned.start, turned.end])[:, :2]
            if np.hypot(*(ends[1] - ends[0])) > _POINT:
                if turned.whole:
                    yield from _seen_stretch(Axis(ends, 2 * turned.radius), of_piece)
            elif _is_plain(own, ends[0]):
                radius = float(np.linalg.norm(own["ends"][:, :, :2] - ends[0], axis=2).max())
                for direction in _cross(ends[0], pitch_circles):
                    yield Axis(ends[0] + np.outer([-radius, radius], direction), 2 * radius)


def _grouped(chords: Chords, field: str) -> list[Chords]:
    chords = chords[np.argsort(chords[field], kind="stable")]
    return np.split(chords, np.flatnonzero(np.diff(chords[field])) + 1) if len(chords) else []


def _seen_stretch(axis: Axis, chords: Chords) -> Iterator[Axis]:
    """A screw's centre line is as long as what shows of the screw."""
    run = axis.ends[1] - axis.ends[0]
    apart = chords["ends"][:, :, :2].reshape(-1, 2) - axis.ends[0]
    beside = np.abs(cross(apart, run)) <= np.hypot(*run) * axis.diameter * _BESIDE
    shares = np.clip(apart[beside] @ run / (run @ run), 0, 1)
    if len(shares) and np.ptp(shares) * np.hypot(*run) > _POINT:
        yield Axis(axis.ends[0] + np.outer([shares.min(), shares.max()], run), axis.diameter)


def clipped_axes(axes: Sequence[Axis], frame: shapely.Geometry) -> list[Axis]:
    inside = shapely.intersection(shapely.linestrings(np.reshape([axis.ends for axis in axes], (-1, 2, 2))), frame)
    return [
        Axis(shapely.get_coordinates(line)[[0, -1]], axis.diameter)
        for axis, line in zip(axes, inside, strict=True)
        if line.length > _POINT
    ]


def drawn_axes(axes: Sequence[Axis], scale: float, on_paper: Callable[[Floats], Floats], *, every: bool) -> list[Polyline]:
    """With `every`, as for a lone part whose holes are to be dimensioned, even the tiniest are drawn."""
    shown = [axis for axis in axes if every or axis.diameter * scale >= _TINY]
    ends = on_paper(np.reshape([axis.ends for axis in shown], (-1, 2))).reshape(-1, 2, 2)
    run = ends[:, 1] - ends[:, 0]
    lengths = np.hypot(*run.T)
    sizes = np.minimum([axis.diameter * scale for axis in shown], lengths)
    past = run * (np.clip(sizes * _OVERSHOOT_PER_DIAMETER, *_OVERSHOOT) / lengths)[:, None]
    segments, carrier, spans = carriers_of(ends + np.stack([-past, past], axis=1), _COLLINEAR)
    start, end, _ = covered(carrier, spans, np.zeros(len(spans), np.intp), _BRIDGE)
    points = segments.reshape(-1, 2)
    short = spans.flat[end] - spans.flat[start] < _SOLID_BELOW + 2 * _OVERSHOOT[0]
    return [
        Polyline(as_points(points[[first, last]]), Pen.THIN if solid else Pen.CENTRE)
        for first, last, solid in zip(start, end, short, strict=True)
    ]


def _is_plain(chords: Chords, centre: Floats) -> bool:
    """Whether enough of a circle is seen to call for a cross: more than a quarter."""
    apart = chords["ends"][:, :, :2].mean(axis=1) - centre
    return len(np.unique(np.floor(np.arctan2(apart[:, 1], apart[:, 0]) / np.radians(30)))) >= 5


def _cross(centre: Floats, pitch_circles: Sequence[Stroke]) -> Floats:
    """A hole on a pitch circle is crossed by that circle and by its radius."""
    for circle in pitch_circles:
        if isinstance(circle, Arc) and abs(np.hypot(*(centre - circle.centre)) - circle.radius) < _ON_CIRCLE:
            return np.array([(centre - circle.centre) / circle.radius])
    return np.eye(2)


def _circle(centre: Floats, normal: Floats, radius: float) -> Chords:
    first = np.cross(normal, np.eye(3)[np.abs(normal).argmin()])
    first /= np.linalg.norm(first)
    angles = np.linspace(0, 2 * np.pi, _CIRCLE_CHORDS + 1)[:, None]
    chords = chords_along(centre + radius * (np.cos(angles) * first + np.sin(angles) * np.cross(normal, first)))
    chords["centre"], chords["radius"] = centre, radius
    return chords
