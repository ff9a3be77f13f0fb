"""What hides what. Each chord is clipped exactly against the triangles before it; nothing is sampled."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from drawing_frames.views.lines.chords import EXACT, Chords, Floats, Indices, cross, joined, stretches

NOTHING = -1
SLIVER = 1e-7  # mm²: a triangle smaller than this in the view is seen edge-on

_TOUCH = 0.004  # mm: a line this close behind a flat face lies on it
_SAG_ALLOWANCE = 2.0  # a curved face may be this many sags away from its triangles
_FIRST_BATCH = 512
_LARGEST_BATCH = 32768
_PAIRS_AT_ONCE = 200_000
_SHORTEST = 1e-3  # mm


@dataclass(frozen=True, eq=False)
class Screen:
    """Triangles that face the eye, counter-clockwise. `cut` marks those of cut faces."""

    corners: Floats
    sag: Floats
    piece: Indices
    cut: np.ndarray

    @staticmethod
    def of(screens: Iterable[Screen]) -> Screen:
        every = [Screen(np.zeros((0, 3, 3)), np.zeros(0), np.zeros(0, np.intp), np.zeros(0, bool)), *screens]
        return Screen(*(np.concatenate([getattr(one, name) for one in every]) for name in Screen.__annotations__))

    def only(self, chosen: np.ndarray) -> Screen:
        return Screen(self.corners[chosen], self.sag[chosen], self.piece[chosen], self.cut[chosen])

    def over(self, bounds: tuple[float, float, float, float]) -> Screen:
        (low, high), (left, bottom, right, top) = self._extent, bounds
        return self.only((high[:, 0] >= left) & (low[:, 0] <= right) & (high[:, 1] >= bottom) & (low[:, 1] <= top))

    def visible(self, chords: Chords) -> Chords:
        """The stretches of the chords that no triangle hides."""
        for batch in self._batches():
            if not len(chords):
                break
            chords = _without(chords, *self._hidden(chords, batch))
        return chords

    def nearest(self, points: Floats) -> Indices:
        """The triangle seen at each point of the view, or NOTHING."""
        triangle, point = shapely.STRtree(shapely.points(points)).query(self._boxes)
        planes = self._planes[triangle]
        values = np.einsum("pfi,pi->pf", planes[:, :, :2], points[point]) + planes[:, :, 3]
        inside = (values[:, :3] >= 0).all(axis=1)
        # A cut face wins over a face that lies in its plane.
        depth = (-values[:, 3] / planes[:, 3, 2] - _TOUCH * self.cut[triangle])[inside]
        order = np.lexsort((depth, point[inside]))
        seen, first = np.unique(point[inside][order], return_index=True)
        result = np.full(len(points), NOTHING)
        result[seen] = triangle[inside][order][first]
        return result

    @cached_property
    def _extent(self) -> tuple[Floats, Floats]:
        a, b, c = self.corners.transpose(1, 0, 2)
        return np.minimum(np.minimum(a, b), c), np.maximum(np.maximum(a, b), c)

    @cached_property
    def _boxes(self) -> np.ndarray:
        """The diagonal of each triangle's box, which is all that a search tree looks at."""
        low, high = self._extent
        return shapely.linestrings(np.stack([low[:, :2] - EXACT, high[:, :2] + EXACT], axis=1))

    @cached_property
    def _planes(self) -> Floats:
        """For each triangle four planes, its sides and itself: what is beyond them all is in its shadow."""
        planes = np.zeros((len(self.corners), 4, 4))
        sides = np.roll(self.corners, -1, axis=1) - self.corners
        length = np.hypot(sides[..., 0], sides[..., 1])
        planes[:, :3, 0], planes[:, :3, 1] = -sides[..., 1] / length, sides[..., 0] / length
        planes[:, :3, 3] = cross(self.corners, sides) / length + EXACT
        normal = np.cross(sides[:, 0], sides[:, 1])
        planes[:, 3, :3] = normal / np.linalg.norm(normal, axis=1, keepdims=True)
        planes[:, 3, 3] = -np.einsum("ti,ti->t", planes[:, 3, :3], self.corners[:, 0])
        return planes

    def _batches(self) -> Iterator[Indices]:
        """Large triangles first: they hide most chords, and the many small ones then meet few."""
        order = np.argsort(-facing_areas(self.corners), kind="stable")
        start, size = 0, _FIRST_BATCH
        while start < len(order):
            yield order[start : start + size]
            start, size = start + size, min(size * 4, _LARGEST_BATCH)

    def _hidden(self, chords: Chords, batch: Indices) -> tuple[Indices, Floats, Floats]:
        ends = chords["ends"] + chords["probe"][:, None]
        found, chord = shapely.STRtree(shapely.linestrings(ends[:, :, :2])).query(self._boxes[batch])
        triangle = batch[found]
        behind = np.maximum(ends[:, 0, 2], ends[:, 1, 2])[chord] > self._extent[0][triangle, 2] + _TOUCH
        triangle, chord = triangle[behind], chord[behind]
        sag = np.ascontiguousarray(chords["sag"])
        blocks = [slice(at, at + _PAIRS_AT_ONCE) for at in range(0, len(chord) + 1, _PAIRS_AT_ONCE)]
        shadows = [self._shadows(ends, sag, chord[block], triangle[block]) for block in blocks]
        index, start, end = (np.concatenate(column) for column in zip(*shadows, strict=True))
        return index, start, end

    def _shadows(self, ends: Floats, sag: Floats, chord: Indices, triangle: Indices) -> tuple[Indices, Floats, Floats]:
        start, end = np.zeros(len(chord)), np.ones(len(chord))
        for side in range(4):
            plane, points = self._planes[triangle, side], ends[chord]
            level = plane[:, 3]
            if side == 3:
                bulge = self.sag[triangle]
                level = level - _TOUCH - _SAG_ALLOWANCE * (bulge + sag[chord] * (bulge > EXACT))
            first = np.einsum("pi,pi->p", plane[:, :3], points[:, 0]) + level
            second = np.einsum("pi,pi->p", plane[:, :3], points[:, 1]) + level
            with np.errstate(divide="ignore", invalid="ignore"):
                crossing = first / (first - second)
            start = np.where(first < 0, np.maximum(start, crossing), start)
            end = np.where(second < 0, np.minimum(end, crossing), end)
            left = np.flatnonzero(((first >= 0) | (second >= 0)) & (start < end))
            chord, triangle, start, end = chord[left], triangle[left], start[left], end[left]
        return chord, start, end


def facing_areas(corners: Floats) -> Floats:
    """Twice each triangle's area in the view; negative when it looks away."""
    return cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])


def _without(chords: Chords, index: Indices, start: Floats, end: Floats) -> Chords:
    touched = np.zeros(len(chords), bool)
    touched[index] = True
    # All chords are laid on one number line, two apart, each closed by an empty shadow at either end.
    each = 2.0 * np.flatnonzero(touched)
    starts = np.concatenate([each, 2.0 * index + start, each + 1])
    order = np.argsort(starts, kind="stable")
    reach = np.maximum.accumulate(np.concatenate([each, 2.0 * index + end, each + 1])[order])[:-1]
    following = starts[order][1:]
    owner = (reach // 2).astype(np.intp)
    lit = (following > reach) & (following // 2 == owner)
    owner = owner[lit]
    parts = stretches(chords, owner, reach[lit] - 2 * owner, following[lit] - 2 * owner)
    long_enough = np.hypot(*(parts["ends"][:, 1, :2] - parts["ends"][:, 0, :2]).T) > _SHORTEST
    return joined([chords[~touched], parts[long_enough]])
