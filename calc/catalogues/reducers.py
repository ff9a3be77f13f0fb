"""Two-stage horizontal crane reducers."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_table


@dataclass(frozen=True)
class Reducer:
    """A size of reducer, in mm. Its shafts lie in one horizontal plane.

    A `reach` is measured along a shaft from the housing's middle plane to the shaft's tip. The output shaft ends
    either in a plain cylinder (`output_…`) or in a toothed rim (`rim_…`) with a socket for the drum axle's bearing.
    """

    name: str
    torque_15: float  # kN*m at the output, by duty cycle
    torque_25: float
    torque_40: float
    torque_60: float
    centre_distance: float  # from the input axis to the output axis
    slow_stage: float  # from the middle axis to the output axis
    axis_height: float
    length: float
    height: float
    overhang: float  # from the output axis to the nearer end of the housing
    body_width: float  # between the outer faces of the walls; bearing bosses and covers stay within `feet_width`
    feet_width: float
    foot_thickness: float
    first_bolt: float  # how far the first pair of holes lies beyond the output axis, away from the input
    bolt_pitch: float
    bolts_per_side: int
    bolts_across: float
    hole_diameter: float
    input_diameter: float
    input_length: float
    input_reach: float
    output_diameter: float
    output_length: float
    output_reach: float
    rim_module: float
    rim_teeth: int
    rim_width: float  # the teeth run back from the rim's end face
    rim_reach: float
    neck_diameter: float  # of the plain length between the teeth and the housing
    socket_diameter: float  # the outer diameter of the bearing
    socket_depth: float
    mass: float  # kg
    source: str

    def torque(self, duty_cycle: int) -> float:
        """The rated output torque in kN*m."""
        return {15: self.torque_15, 25: self.torque_25, 40: self.torque_40, 60: self.torque_60}[duty_cycle]


@dataclass(frozen=True)
class ReducerRatio:
    nominal: float
    actual: float
    source: str


@cache
def crane_reducers() -> tuple[Reducer, ...]:
    """Smallest first."""
    return read_table("crane_reducers", Reducer)


@cache
def reducer_ratios() -> tuple[ReducerRatio, ...]:
    """Least first."""
    return read_table("crane_reducer_ratios", ReducerRatio)
