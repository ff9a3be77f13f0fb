"""Where the rope lies on the drum.

Angles turn about +X from +Z, so 90° is −Y. A groove starts at +Z, by its end of the shell, and the
rope runs along it towards the middle and leaves downwards at −Y.
"""

import math
from dataclasses import dataclass

from calc.hoist.drum_unit.duty import Barrel

# The first clamp's bolt stands this many turns from the groove's start; the rope passes a pitch to either side.
CLAMP_TURN = 2
_LEAVING_TURN = 0.25


@dataclass(frozen=True)
class Helix:
    """The rope's centre line in one groove. `hand` is +1 (right, running to +X) or −1 (left, to −X)."""

    start: float
    hand: int
    pitch: float
    turns: float
    radius: float

    def x(self, turn: float) -> float:
        return self.start + self.hand * self.pitch * turn

    def point(self, turn: float) -> tuple[float, float, float]:
        angle = math.tau * turn
        return self.x(turn), -self.radius * math.sin(angle), self.radius * math.cos(angle)

    @property
    def end(self) -> float:
        return self.x(self.turns)

    @property
    def lead_angle(self) -> float:
        """In degrees."""
        return math.degrees(math.atan(self.pitch / (math.tau * self.radius)))

    @property
    def leaving_turn(self) -> float:
        """Where the rope leaves a full drum."""
        return math.floor(self.turns - _LEAVING_TURN) + _LEAVING_TURN


def helices(barrel: Barrel) -> tuple[Helix, ...]:
    starts = (barrel.plain_end, +1), (barrel.length - barrel.plain_end, -1)
    return tuple(
        Helix(start, hand, barrel.pitch, barrel.turns, barrel.diameter / 2) for start, hand in starts[: barrel.branches]
    )
