"""Spring-applied shoe brakes, with their pulleys."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_table


@dataclass(frozen=True)
class Brake:
    """Sizes in mm. `length` and `…_along` run across the shaft, `width` and `…_across` run with it.

    The base and its four holes are centred under the pulley. The actuator stands at one end; the other end, which
    reaches `short_reach` from the axis, is the one to turn towards the drum.
    """

    name: str
    actuator: str  # "thruster" or "magnet"
    torque: float  # N*m
    pulley_diameter: float
    pulley_width: float
    pulley_inertia: float  # kg*m2
    pulley_mass: float  # kg
    shoe_width: float
    axis_height: float
    length: float
    short_reach: float
    height: float
    width: float
    bolts_along: float
    bolts_across: float
    hole_diameter: float
    base_length: float
    base_width: float
    base_thickness: float
    actuator_diameter: float
    mass: float  # kg
    source: str

    @property
    def series(self) -> str:
        return self.name.split("-")[0]


@cache
def shoe_brakes() -> tuple[Brake, ...]:
    """Weakest first."""
    return tuple(sorted(read_table("shoe_brakes", Brake), key=lambda brake: brake.torque))
