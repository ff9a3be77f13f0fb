"""Puts the drive together round the weakest motor that will do."""

from dataclasses import dataclass

from calc.catalogues.motors import Motor
from calc.hoist.design import Drive
from calc.hoist.drive.brake import choose_brake
from calc.hoist.drive.couplings import choose_coupling
from calc.hoist.drive.gearing import Gearing, gear_down, reaches_speed, required_drum_speed
from calc.hoist.drive.masses import Lift
from calc.hoist.drive.motor import motors_worth_trying, rate_motor, speed_of, state_demand
from calc.hoist.drive.open_pair import size_open_pair
from calc.hoist.drive.reducer import choose_reducer
from calc.hoist.drive.start import check_start
from calc.hoist.duty import Loading
from calc.hoist.reeving import Rigging
from calc.terms import Quantity
from calc.trace import Trace


@dataclass(frozen=True)
class Upsizing:
    """How many sizes above their own need to take these, because a part next to them asks for it."""

    reducer: int = 0
    module: int = 0
    coupling: int = 0
    sheave: int = 0


def design_drive(
    trace: Trace, loading: Loading, rigging: Rigging, diameter: Quantity, upsizing: Upsizing, *, open_pair: bool
) -> tuple[Drive, Gearing]:
    demand = state_demand(trace, loading, rigging, open_pair=open_pair)

    def with_motor(trace: Trace, row: Motor) -> tuple[Drive, Gearing]:
        motor = rate_motor(trace, demand, row)
        gearing = gear_down(trace, loading, rigging, diameter, motor.speed, open_pair=open_pair)
        reducer = choose_reducer(trace, gearing, int(row.duty_cycle), upsizing.reducer)
        pair = size_open_pair(trace, loading.duty, gearing, reducer.row, diameter, upsizing.module)
        coupling = choose_coupling(trace, motor, reducer.row, upsizing.coupling)

        trace.heading("Приведение груза к валу двигателя")
        hanging = loading.load.to("kg") * (1 + loading.block_share)
        mass = trace.formula("load.total_mass", "m", "Масса груза с подвеской", "kg", hanging)
        turning = loading.weight.to("N") * diameter.to("m") / (2 * rigging.ratio * gearing.total_ratio)
        torque = trace.formula("load.torque", "T_гр", "Момент от груза без учёта потерь", "N*m", turning)
        lift = Lift(motor, demand.efficiency, mass, gearing.lift_speed.to("m/s"), torque, loading.block_share)

        brake = choose_brake(trace, lift, coupling)
        check_start(trace, loading, lift, brake.rotors)
        drive = Drive(
            motor=motor.row,
            motor_designation=motor.designation,
            motor_torque=motor.torque.value,
            reducer=reducer.row,
            reducer_designation=reducer.designation,
            reducer_ratio=gearing.reducer_ratio.value,
            open_pair=pair,
            brake=brake.row,
            brake_designation=brake.designation,
            brake_torque=brake.torque.value,
            motor_coupling=coupling,
            brake_coupling=coupling,
            lift_speed=gearing.lift_speed.value,
        )
        return drive, gearing

    motors = motors_worth_trying(trace, loading, demand)
    drum_speed = required_drum_speed(loading, rigging, diameter.value)
    on_speed = [row for row in motors if reaches_speed(trace, speed_of(trace, row), drum_speed, open_pair=open_pair)]
    return trace.first_passing(on_speed or motors, with_motor)
