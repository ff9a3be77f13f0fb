"""Lever limit switches."""

from dataclasses import dataclass

from calc.catalogues.table import read_table


@dataclass(frozen=True)
class LimitSwitch:
    """Sizes in mm, from the middle of the base. `length` and `…_along` run with the lever's shaft.

    The lever swings in the plane `lever_x`, about an axis `lever_z` above the base.
    """

    name: str
    length: float
    width: float
    height: float
    bolts_along: float
    bolts_across: float
    hole_diameter: float
    foot_thickness: float
    lever_x: float
    lever_z: float
    lever_length: float
    roller_diameter: float
    mass: float  # kg
    source: str

    @property
    def designation(self) -> str:
        return f"Выключатель конечный {self.name}"


def limit_switch() -> LimitSwitch:
    return read_table("limit_switches", LimitSwitch)[0]
