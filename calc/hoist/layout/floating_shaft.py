"""The shaft that floats between the two gear couplings."""

from calc.catalogues.keys import parallel_key
from calc.elements.keys import check_key
from calc.elements.shaft import Shaft, Step, room_for_key
from calc.elements.sizes import round_down, step_up
from calc.hoist.design import Drive
from calc.hoist.layout.settings import KEY_STRESS
from calc.terms import Quantity
from calc.trace import Trace

REDUCER_END, MOTOR_END = "reducer_end", "motor_end"
HUB_SEAT_FIT = "m6"

# The project's own sizes. The free length leaves room to draw a coupling's sleeve back from its teeth.
_SHOULDER = 5
_LEAST_FREE_LENGTH = 120
_NEXT_COUPLING = "Pin a larger coupling, or leave it out"


def least_length(drive: Drive) -> float:
    return step_up(drive.brake_coupling.hub_length + drive.motor_coupling.hub_length + _LEAST_FREE_LENGTH, 10)


def design_floating_shaft(trace: Trace, drive: Drive, length: float) -> Shaft:
    """Both ends have the largest diameter that the couplings' toothed hubs take, and the same key."""
    couplings = drive.brake_coupling, drive.motor_coupling
    end = round_down(min(coupling.max_bore for coupling in couplings))
    first, last = (step_up(coupling.hub_length, 2) for coupling in couplings)
    key = parallel_key(end, room_for_key(end, min(first, last)))
    trace.given("floating_shaft.length", "l", "Длина промежуточного вала по компоновке", "mm", length)
    trace.look_up("floating_shaft.end_diameter", "d", "Диаметр концов вала по муфте", "mm", end, couplings[0].source)
    torque = Quantity(drive.motor_torque, "T_ном", "Номинальный момент двигателя", "N*m")
    check_key(trace, "floating_shaft.key", key, torque, trace.take(KEY_STRESS), advice=_NEXT_COUPLING)
    return Shaft(
        (
            Step(REDUCER_END, end, first, "hub", fit=HUB_SEAT_FIT, key=key),
            Step("body", step_up(end + _SHOULDER, 5), length - first - last),
            Step(MOTOR_END, end, last, "hub", fit=HUB_SEAT_FIT, key=key),
        )
    )
