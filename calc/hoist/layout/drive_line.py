"""Where the reducer, the brake, the couplings and the motor stand in plan, and whether they clear the drum."""

from dataclasses import dataclass
from functools import partial

from calc.elements.fasteners import wrench_room
from calc.elements.sizes import step_up
from calc.hoist.design import Drive
from calc.hoist.layout.duty import LayoutDuty
from calc.hoist.layout.floating_shaft import least_length
from calc.hoist.layout.open_gear import Hood, Pinion, design_hood, design_pinion
from calc.hoist.layout.seats import Footing, Plan, around, centred, footing, four_holes
from calc.hoist.layout.settings import ARRANGEMENT
from calc.terms import Quantity
from calc.trace import Trace

# The project's own gaps, in mm.
_BRAKE_FROM_REDUCER = 25
_SHAFT_GAP = 5
_HOOD_PAD = 16
# A longer floating shaft would need a bearing of its own.
_LONGEST_FLOATING_SHAFT = 1500
_OTHER_SIDE = f"Pin {ARRANGEMENT.key} to opposite, or leave it out"


@dataclass(frozen=True)
class Gearing:
    """The reducer's middle plane is at `x`; its input and output axes are at `input_y` and `output_y`."""

    x: float
    input_y: float
    output_y: float
    pinion: Pinion | None
    hood: Hood | None


@dataclass(frozen=True)
class MotorLine:
    """The values of x along the fast shaft, which runs from the reducer towards `side`, +1 or −1.

    A `tip` is the end of a shaft, a `flange` the joint face of a coupling.
    """

    arrangement: str
    side: int
    y: float
    reducer_tip: float
    pulley: float
    brake_flange: float
    shaft_start: float
    shaft_length: float
    motor_tip: float


def place_gearing(duty: LayoutDuty) -> Gearing:
    reducer, pair, teeth_x = duty.drive.reducer, duty.drive.open_pair, duty.drum_unit.teeth_x
    if pair is None:
        return Gearing(teeth_x + reducer.rim_width / 2 - reducer.rim_reach, reducer.centre_distance, 0, None, None)
    hood = design_hood(pair, teeth_x)
    pinion = design_pinion(pair, reducer, hood)
    x = teeth_x - pinion.teeth_at - (reducer.output_reach - reducer.output_length)
    return Gearing(x, pair.centre_distance + reducer.centre_distance, pair.centre_distance, pinion, hood)


def pedestal_footings(duty: LayoutDuty) -> list[Footing]:
    return [
        footing(
            "drum",
            centred(pedestal.x, 0, pedestal.housing.foot_width, pedestal.housing.foot_length),
            pedestal.housing.axis_height,
            pedestal.holes,
            pedestal.housing.hole_diameter,
            pedestal.housing.foot_thickness,
        )
        for pedestal in duty.drum_unit.pedestals
    ]


def reducer_footing(drive: Drive, gearing: Gearing) -> Footing:
    reducer = drive.reducer
    first = gearing.output_y - reducer.first_bolt
    holes = [
        (gearing.x + side * reducer.bolts_across / 2, first + index * reducer.bolt_pitch)
        for side in (-1, 1)
        for index in range(reducer.bolts_per_side)
    ]
    near = gearing.output_y - reducer.overhang
    sole = centred(gearing.x, near + reducer.length / 2, reducer.feet_width, reducer.length)
    return footing("reducer", sole, reducer.axis_height, holes, reducer.hole_diameter, reducer.foot_thickness)


def brake_footing(drive: Drive, line: MotorLine) -> Footing:
    brake = drive.brake
    sole = centred(line.pulley, line.y, brake.base_width, brake.base_length)
    holes = four_holes(line.pulley, line.y, brake.bolts_across, brake.bolts_along)
    return footing("brake", sole, brake.axis_height, holes, brake.hole_diameter, brake.base_thickness)


def motor_footing(drive: Drive, line: MotorLine) -> Footing:
    frame = drive.motor.frame
    x = line.motor_tip + line.side * (frame.shaft_length + frame.shoulder_to_bolts + frame.bolts_along / 2)
    sole = centred(x, line.y, frame.feet_length, frame.feet_width)
    holes = four_holes(x, line.y, frame.bolts_along, frame.bolts_across)
    return footing("motor", sole, frame.axis_height, holes, frame.hole_diameter, frame.foot_thickness)


def hood_footings(hood: Hood | None, axis_height: float) -> list[Footing]:
    return hood.footings(axis_height - _HOOD_PAD) if hood else []


def check_reducer(trace: Trace, duty: LayoutDuty, gearing: Gearing, clearance: Quantity) -> None:
    """Behind an open pair the drum has a pedestal at the drive end too, next to the reducer."""
    if gearing.pinion is None:
        return
    unit, pedestal = duty.drum_unit, pedestal_footings(duty)[0].plan
    with_cover = Plan(min(pedestal.x0, unit.x_range[0]), pedestal.x1, pedestal.y0, pedestal.y1)
    gap = reducer_footing(duty.drive, gearing).plan.gap_to(with_cover)
    advice = "Pin a larger open_pair.module, or leave it out"
    _check_gap(trace, "layout.reducer_clearance", "между редуктором и опорой барабана", gap, clearance, advice)


def place_motor_line(trace: Trace, duty: LayoutDuty, gearing: Gearing, clearance: Quantity) -> MotorLine:
    """The most compact arrangement that clears the drum."""
    arrangements = trace.names(ARRANGEMENT, ARRANGEMENT.allowed)
    return trace.first_passing(arrangements, partial(_try_arrangement, duty, gearing, clearance))


def _try_arrangement(duty: LayoutDuty, gearing: Gearing, clearance: Quantity, trace: Trace, name: str) -> MotorLine:
    trace.select(ARRANGEMENT, name)
    drive, obstacles = duty.drive, _drum_plans(duty, gearing)
    line = _motor_line(drive, gearing, name, around(obstacles).x1 + clearance.value)
    for key, noun, plan in (
        ("brake", "тормозом", _brake_plan(drive, line)),
        ("coupling", "муфтами", _shaft_plan(drive, line)),
        ("motor", "двигателем", _motor_plan(drive, line)),
    ):
        gap = min(plan.gap_to(obstacle) for obstacle in obstacles)
        _check_gap(trace, f"layout.{key}_clearance", f"между {noun} и узлом барабана", gap, clearance, _OTHER_SIDE)
    if name == "beyond":
        length = Quantity(line.shaft_length, "l", unit="mm")
        trace.at_most("layout.shaft_length", "Длина промежуточного вала", length, _LONGEST_FLOATING_SHAFT, _OTHER_SIDE)
    return line


def _motor_line(drive: Drive, gearing: Gearing, arrangement: str, past_drum: float) -> MotorLine:
    reducer, brake, coupling = drive.reducer, drive.brake, drive.brake_coupling
    side = -1 if arrangement == "opposite" else 1
    # Distances from the reducer's middle plane.
    shoulder = reducer.input_reach - reducer.input_length
    widest = max(brake.width, brake.base_width)
    pulley = max(reducer.feet_width / 2 + _BRAKE_FROM_REDUCER + widest / 2, shoulder + brake.pulley_width / 2)
    bolt_room = wrench_room(coupling.bolt_diameter)
    flange = max(reducer.input_reach, step_up(pulley + brake.pulley_width / 2 + bolt_room + coupling.flange_thickness))
    length = least_length(drive)
    if arrangement == "beyond":
        to_motor_body = flange + 2 * _SHAFT_GAP + drive.motor.frame.shaft_length
        length = max(length, step_up(past_drum - gearing.x - to_motor_body, 10))
    reducer_tip, pulley_x, flange_x, shaft_start, motor_tip = (
        gearing.x + side * distance
        for distance in (reducer.input_reach, pulley, flange, flange + _SHAFT_GAP, flange + length + 2 * _SHAFT_GAP)
    )
    return MotorLine(
        arrangement, side, gearing.input_y, reducer_tip, pulley_x, flange_x, shaft_start, length, motor_tip
    )


def _drum_plans(duty: LayoutDuty, gearing: Gearing) -> list[Plan]:
    unit, hood = duty.drum_unit, gearing.hood
    plans = [Plan(unit.teeth_x, unit.x_range[1], -unit.swept_radius, unit.swept_radius)]
    plans += [pedestal.plan for pedestal in pedestal_footings(duty)]
    return [*plans, around(foot.plan for foot in hood.footings(0))] if hood else plans


def _brake_plan(drive: Drive, line: MotorLine) -> Plan:
    brake = drive.brake
    near = line.y - brake.short_reach
    body = centred(line.pulley, near + brake.length / 2, brake.width, brake.length)
    return around([body, brake_footing(drive, line).plan])


def _shaft_plan(drive: Drive, line: MotorLine) -> Plan:
    diameter = max(drive.brake_coupling.outer_diameter, drive.motor_coupling.outer_diameter)
    x0, x1 = sorted((line.reducer_tip, line.motor_tip + line.side * drive.motor.frame.shaft_length))
    return Plan(x0, x1, line.y - diameter / 2, line.y + diameter / 2)


def _motor_plan(drive: Drive, line: MotorLine) -> Plan:
    frame = drive.motor.frame
    x0, x1 = sorted(line.motor_tip + line.side * distance for distance in (frame.shaft_length, frame.length))
    body = Plan(x0, x1, line.y - frame.body_diameter / 2, line.y + frame.body_diameter / 2)
    return around([body, motor_footing(drive, line).plan])


def _check_gap(trace: Trace, key: str, between: str, gap: float, clearance: Quantity, advice: str) -> None:
    trace.at_least(key, f"Зазор {between}", Quantity(gap, "a", unit="mm"), clearance, advice)
