"""Single forged hooks to ГОСТ 6627-74."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_table

_LEAST_TRAPEZOIDAL_THREAD = 70
# Depth of a metric thread on the diameter, in pitches (ГОСТ 24705).
_METRIC_DEPTH = 1.0825
# The clearance at the root of a trapezoidal thread, for pitches up to and above 12 mm (ГОСТ 9484).
_FINE_ROOT_CLEARANCE, _COARSE_ROOT_CLEARANCE, _LARGEST_FINE_PITCH = 0.5, 1.0, 12


@dataclass(frozen=True)
class HookRating:
    """Capacities in tonnes for groups M1-M3, M4-M6 and M7-M8; `seat` is the shank's diameter in the bearing."""

    number: int
    light: float | None
    medium: float | None
    heavy: float | None
    mass: float
    seat: float
    source: str

    def capacity(self, duty_group: str) -> float | None:
        """Where the table has no figure, that of a harder duty is safe."""
        group = int(duty_group.removeprefix("M"))
        columns = (self.light, self.medium, self.heavy)[(group > 3) + (group > 6) :]
        return next((capacity for capacity in columns if capacity), None)


@dataclass(frozen=True)
class HookBody:
    """`bowl` is the diameter in which the sling lies; `width` and `depth` are of the section behind it."""

    number: int
    bowl: float
    mouth: float
    width: float
    depth: float
    neck: float
    thread: float
    pitch: float
    source: str

    @property
    def trapezoidal(self) -> bool:
        return self.thread >= _LEAST_TRAPEZOIDAL_THREAD

    @property
    def thread_name(self) -> str:
        return f"Tr{self.thread:g}×{self.pitch:g}" if self.trapezoidal else f"M{self.thread:g}"

    @property
    def nut_minor(self) -> float:
        return self.thread - self.pitch * (1 if self.trapezoidal else _METRIC_DEPTH)

    @property
    def shank_minor(self) -> float:
        if not self.trapezoidal:
            return self.nut_minor
        return self.nut_minor - 2 * (
            _FINE_ROOT_CLEARANCE if self.pitch <= _LARGEST_FINE_PITCH else _COARSE_ROOT_CLEARANCE
        )


@cache
def hook_ratings() -> dict[int, HookRating]:
    return {row.number: row for row in read_table("hooks", HookRating)}


@cache
def hook_bodies() -> dict[int, HookBody]:
    return {row.number: row for row in read_table("hook_bodies", HookBody)}
