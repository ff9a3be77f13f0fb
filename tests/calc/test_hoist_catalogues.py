"""Recalled figures cannot be checked against a source here, but they can be checked against one another."""

from itertools import pairwise

import pytest

from calc.catalogues.brakes import shoe_brakes
from calc.catalogues.couplings import gear_couplings
from calc.catalogues.duty_groups import duty_factors, usual_spectrum
from calc.catalogues.motors import DUTY_CYCLES, crane_motors
from calc.catalogues.reducers import crane_reducers, reducer_ratios
from calc.catalogues.ropes import CONSTRUCTIONS, ropes
from calc.hoist.assignment import ISO_GROUPS
from calc.trace import is_unverified


@pytest.mark.parametrize("construction", CONSTRUCTIONS)
def test_a_rope_breaks_a_little_below_the_sum_of_its_wires(construction):
    for rope in ropes(construction):
        assert 0.76 < 1000 * rope.breaking_force / (rope.area * rope.grade) < 0.87, rope
        assert 0.009 < rope.mass / rope.area < 0.0101, rope


def test_a_motor_gives_less_and_slips_less_the_longer_it_runs():
    by_cycle = [sorted(crane_motors(cycle), key=lambda motor: motor.name) for cycle in DUTY_CYCLES]
    for shorter, longer in pairwise(by_cycle):
        for before, after in zip(shorter, longer, strict=True):
            assert before.power >= after.power and before.speed <= after.speed, after


def test_motors_have_the_overload_of_crane_motors_and_room_for_their_feet():
    for motor in crane_motors(40):
        frame = motor.frame
        assert 2.2 < motor.max_torque * motor.speed / (9550 * motor.power) <= 4, motor
        assert frame.body_diameter < 2 * frame.axis_height < frame.height
        assert frame.bolts_along + frame.hole_diameter < frame.feet_length
        assert frame.bolts_across + frame.hole_diameter < frame.feet_width
        assert frame.shaft_length + frame.shoulder_to_bolts + frame.bolts_along < frame.length


def test_reducers_grow_and_hold_their_own_parts():
    for smaller, larger in pairwise(crane_reducers()):
        assert all(smaller.torque(cycle) < larger.torque(cycle) for cycle in DUTY_CYCLES)
    for row in crane_reducers():
        assert row.name == f"Ц2-{row.centre_distance:g}"
        assert row.socket_diameter < row.neck_diameter < row.rim_module * (row.rim_teeth - 2.5)
        assert row.overhang - row.first_bolt + (row.bolts_per_side - 1) * row.bolt_pitch < row.length
        assert row.input_reach - row.input_length >= row.feet_width / 2 <= row.output_reach - row.output_length
    assert all(row.actual == pytest.approx(row.nominal, rel=0.041) for row in reducer_ratios())


def test_brakes_and_couplings_hold_their_own_parts():
    for brake in shoe_brakes():
        assert brake.shoe_width < brake.pulley_width
        assert brake.pulley_diameter / 2 < min(brake.axis_height, brake.short_reach)
    for row in gear_couplings():
        assert row.max_bore < row.hub_diameter < row.module * row.teeth < row.sleeve_diameter < row.bolt_circle


def test_some_coupling_takes_every_shaft():
    shafts = [motor.frame.shaft_diameter for motor in crane_motors()] + [r.input_diameter for r in crane_reducers()]
    assert max(shafts) <= gear_couplings()[-1].max_flanged_bore


@pytest.mark.parametrize("group", ISO_GROUPS)
def test_a_usual_spectrum_lies_in_its_load_class(group):
    load_class = duty_factors(group).load_class
    spectrum = usual_spectrum(load_class)
    assert sum(time for _, time in spectrum) == pytest.approx(1)
    assert 2 ** (load_class - 5) < sum(time * load**3 for load, time in spectrum) <= 2 ** (load_class - 4)


def test_recalled_rows_say_so():
    recalled = (*crane_motors(), *crane_reducers(), *shoe_brakes(), *gear_couplings(), *ropes("6x36"))
    assert all(is_unverified(row.source) for row in recalled)
    assert not any(is_unverified(row.source) for row in ropes("6x19"))
