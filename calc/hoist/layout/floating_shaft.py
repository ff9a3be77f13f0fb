"""The shaft that floats between the two gear couplings."""

from dataclasses import dataclass

from calc.catalogues.keys import ParallelKey, parallel_key
from calc.elements.keys import check_key
from calc.elements.sizes import round_down, step_up
from calc.hoist.design import Drive
from calc.hoist.layout.settings import KEY_STRESS
from calc.terms import Quantity
from calc.trace import Trace

# The project's own proportions.
_SHOULDER = 5
_KEY_END_ROOM = 4
_CHAMFER = 2
# A gear coupling takes half a degree, so a shaft this long lets the motor stand 2 mm out of line.
_LEAST_FREE_LENGTH = 120
_NEXT_COUPLING = "Pin a larger coupling, or leave it out"


@dataclass(frozen=True)
class FloatingShaft:
    """Both ends have `end_diameter` and the same `key`; `end_lengths` are at the brake and at the motor."""

    length: float
    diameter: float
    end_diameter: float
    end_lengths: tuple[float, float]
    chamfer: float
    key: ParallelKey


def least_length(drive: Drive) -> float:
    return step_up(drive.brake_coupling.hub_length + drive.motor_coupling.hub_length + _LEAST_FREE_LENGTH, 10)


def design_floating_shaft(trace: Trace, drive: Drive, length: float) -> FloatingShaft:
    couplings = drive.brake_coupling, drive.motor_coupling
    end = round_down(min(coupling.max_bore for coupling in couplings))
    ends = drive.brake_coupling.hub_length, drive.motor_coupling.hub_length
    key = parallel_key(end, min(ends) - _KEY_END_ROOM)
    trace.given("floating_shaft.length", "l", "Длина промежуточного вала по компоновке", "mm", length)
    trace.look_up("floating_shaft.end_diameter", "d", "Диаметр концов вала по муфте", "mm", end, couplings[0].source)
    torque = Quantity(drive.motor_torque, "T_ном", "Номинальный момент двигателя", "N*m")
    check_key(trace, "floating_shaft.key", key, torque, trace.take(KEY_STRESS), advice=_NEXT_COUPLING)
    return FloatingShaft(length, step_up(end + _SHOULDER, 5), end, ends, _CHAMFER, key)
