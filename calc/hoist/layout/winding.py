"""The rope that lies on a full drum. Places along a groove are given in turns.

Arcs stand in for the helix, within the play that it has in its groove, so that the rope's faces are plain tori.
"""

import math
from itertools import pairwise

from calc.hoist.drum_unit import DrumUnit
from calc.hoist.drum_unit.grooves import CLAMP_TURN, Helix
from calc.hoist.layout.rope_path import Bend, biarc
from calc.hoist.layout.rope_supports import Point

# Past the clamps' grip on its first turn the rope rises, steps over the groove of their bolts, and settles:
# so many turns on, lifted by so many groove depths, and so many grooves aside.
_STEP_OVER = ((0.05, 0, 0), (0.15, 1, 0), (0.25, 1.1, 0.5), (0.35, 1, 1), (0.45, 0, 1))
_TAIL = 0.1
# In turns. A clamp's V-groove leaves the rope less play than the drum's round one.
_LONGEST_BIARC, _LONGEST_CLAMPED_BIARC = 0.5, 0.125

_Station = tuple[Point, Point]


def winding(unit: DrumUnit, branch: int, axis_height: float) -> list[Bend]:
    """The way that the rope runs: out of the first groove from its clamped end, and into the second towards it."""
    helix, gripped = unit.helices[branch], CLAMP_TURN - 1
    first, last = gripped + _STEP_OVER[0][0], gripped + _STEP_OVER[-1][0] + 1
    free, depth = CLAMP_TURN + 1 + _TAIL, unit.shell.barrel.groove_depth
    stations = [
        *(
            _station(helix, turn)
            for turn in _between(unit.clamp.turns[-1] - 1 - _TAIL, first, _LONGEST_CLAMPED_BIARC)[:-1]
        ),
        *(_station(helix, gripped + past, lift * depth, aside) for past, lift, aside in _STEP_OVER),
        *(_station(helix, turn) for turn in _between(last, free, _LONGEST_CLAMPED_BIARC)[1:]),
        *(_station(helix, turn) for turn in _between(free, helix.leaving_turn, _LONGEST_BIARC)[1:]),
    ]
    way = -1 if branch else 1
    placed = [((x, y, z + axis_height), (way * dx, way * dy, way * dz)) for (x, y, z), (dx, dy, dz) in stations[::way]]
    return [bend for start, end in pairwise(placed) for bend in biarc(*start, *end)]


def _between(start: float, end: float, longest: float) -> list[float]:
    count = math.ceil((end - start) / longest)
    return [start + (end - start) * index / count for index in range(count + 1)]


def _station(helix: Helix, turn: float, lift: float = 0, aside: float = 0) -> _Station:
    """A point of the rope and its direction. Halfway between two grooves it runs at its steepest across them."""
    _, y, z = helix.point(turn)
    scale = 1 + lift / helix.radius
    steepest = 2 / (_STEP_OVER[-2][0] - _STEP_OVER[1][0])
    advance = helix.hand * helix.pitch * (1 + (steepest if aside % 1 else 0)) / math.tau
    return (helix.x(turn + aside), y * scale, z * scale), (advance, -z, y)
