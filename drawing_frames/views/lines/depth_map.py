"""A coarse map of how deep lines lie, which rules out most triangles before any exact test."""

import numpy as np
from numpy.typing import NDArray

from drawing_frames.views.lines.chords import EXACT
from drawing_frames.views.lines.vectors import Floats

_LEVELS = 8
_CELLS = 2**_LEVELS


class DepthMap:
    """A pyramid of grids; a cell holds the greatest depth of the segments that pass through it."""

    def __init__(self, ends: Floats) -> None:
        x, y, depth = ends.T
        self._origin = np.array([x.min(), y.min()])
        self._cell = np.maximum([np.ptp(x), np.ptp(y)], EXACT) / (_CELLS - 1)
        x, y = (x - self._origin[0]) / self._cell[0], (y - self._origin[1]) / self._cell[1]
        # Steps of at most one cell: every point of a segment is then within half a cell of a mark.
        steps = np.maximum(np.abs(x[1] - x[0]), np.abs(y[1] - y[0])).astype(np.intp) + 1
        segment = np.repeat(np.arange(len(steps)), steps)
        share = (np.arange(len(segment)) - np.repeat(np.cumsum(steps) - steps, steps) + 0.5) / steps[segment]
        column, row = ((v[0][segment] + (v[1] - v[0])[segment] * share).astype(np.intp) for v in (x, y))
        grid = np.full((_CELLS, _CELLS), -np.inf)
        np.maximum.at(grid.ravel(), row * _CELLS + column, np.maximum(*depth)[segment])
        levels = [grid]
        for _ in range(_LEVELS):
            rows = np.maximum(levels[-1][::2], levels[-1][1::2])
            levels.append(np.maximum(rows[:, ::2], rows[:, 1::2]))
        self._starts = np.cumsum([0, *(level.size for level in levels)])
        self._depths = np.concatenate([level.ravel() for level in levels])

    def reaches_behind(self, low: Floats, high: Floats) -> NDArray[np.bool_]:
        """For boxes given by two corners, whether a segment may pass behind their near side."""
        first = (low[:, :2] - self._origin) / self._cell - 0.5
        last = (high[:, :2] - self._origin) / self._cell + 0.5
        on_map = (np.minimum(*last.T) >= 0) & (np.maximum(*first.T) < _CELLS)
        (left, bottom), (right, top) = (np.clip(side, 0, _CELLS - 1).astype(np.intp).T for side in (first, last))
        # The level at which a box lies within two cells by two.
        level = np.ceil(np.log2(np.maximum(np.maximum(right - left, top - bottom), 1))).astype(np.intp)
        deepest = np.full(len(low), -np.inf)
        for row in (bottom, top):
            start = self._starts[level] + (row >> level) * (_CELLS >> level)
            for column in (left, right):
                deepest = np.maximum(deepest, self._depths[start + (column >> level)])
        return on_map & (deepest > low[:, 2])
