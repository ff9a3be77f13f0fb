"""Single rules of the method, against figures worked by hand, and what a wrong pin does."""

import math

import pytest

from calc.elements.spur_pair import MeshDuty, SpurPair, check_spur_pair
from calc.hoist.assignment import HoistTask, iso_group
from calc.hoist.calculation import calculate
from calc.hoist.drive.selection import Upsizing
from calc.hoist.search import upsized
from calc.terms import Quantity
from calc.trace import NoDesignError, Trace

TASK = HoistTask(12.5, 8, 8, "M5")
FIXED = {"reeving.ratio": 4, "rope.grade": 1370, "drum.diameter": 320}


def run(pins, task=TASK):
    trace = Trace(pins)
    return calculate(task, trace), trace


def value(trace, key):
    return trace.results[key].result.value


@pytest.mark.parametrize(("name", "group"), [("M5", "M5"), ("м5", "M5"), ("1М", "M3"), ("3M", "M5"), ("6М", "M8")])
def test_groups_of_both_systems(name, group):
    assert iso_group(name) == group


def test_an_unknown_group_is_refused():
    with pytest.raises(ValueError, match="M9"):
        iso_group("M9")


def test_duty_of_the_course(reference):
    duty = reference.duty
    assert (duty.life, duty.duty_cycle) == (6300, 40)
    assert duty.spectrum_factor == pytest.approx(0.1 + 0.4 * 0.4**3 + 0.5 * 0.1**3)
    # 6300 h of two-minute cycles are 189 000: class of use U4, which with Q2 is A4.
    assert duty.crane_class == "A4"


def test_a_heavier_spectrum_shortens_the_life_and_heats_the_motor():
    _, usual = run({"motor.name": "MTF 411-6", **FIXED})
    design, full = run({"motor.name": "MTF 411-6", **FIXED}, HoistTask(12.5, 8, 8, "M5", ((1, 100),)))
    assert (design.duty.spectrum_factor, design.duty.life) == (1, 1600)
    assert value(full, "motor.rms_torque") > 1.5 * value(usual, "motor.rms_torque")


def test_heating_of_the_reference(hoist_trace):
    rotors, start, loaded, mass = 1.25 * 0.424 * 720 / 9.55, 308.39, 228.9, 9.55 * 13125 * (8.0425 / 60) ** 2 / 720
    steady, squares, times = 4 / (8.0425 / 60), 0, 0
    for load, share in (1, 0.1), (0.4, 0.4), (0.1, 0.5):
        part = (load + 0.05) / 1.05
        up, down = part * loaded / 0.86, part * loaded * 0.86
        starts = (rotors + part * mass / 0.86) / (start - up) + (rotors + part * mass * 0.86) / (start + down)
        squares += share * (start**2 * starts + (up**2 + down**2) * steady)
        times += share * (starts + 2 * steady)
    assert value(hoist_trace("reference"), "motor.heating_torque") == pytest.approx(math.sqrt(squares / times), 1e-3)


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        ("rope.safety", 86.7 / 16.585),
        ("drum.fleet_angle_high", math.degrees(math.atan(50.5 / 960))),
        ("drum.fleet_angle_low", math.degrees(math.atan((50.5 + 32 * 17) / 8960))),
        ("drum.buckling_safety", 0.8 * 275 / (0.95 * 16585 / (17 * 15))),
        ("clamp.minor_diameter", 13.835),
        ("clamp.bolt_stress", 1.5 * 5901.5 / 3 * (1.3 / 150.33 + 0.23336 * 21 / 264.81)),
        ("brake.pressure", 360 * 295.28 / (0.2 * 0.35) / (math.pi * 200 * 90 * 70)),
        ("reducer.output_torque", 128.76 * 0.32 / (8 * 0.9704)),
    ],
)
def test_what_the_course_leaves_out(hoist_trace, key, expected):
    assert value(hoist_trace("reference"), key) == pytest.approx(expected, rel=1e-3)


def test_a_guide_sheave_costs_one_sheave_s_efficiency():
    design, _ = run({"reeving.guide_sheaves": 2, **FIXED})
    assert design.reeving.efficiency == pytest.approx(0.9704 * 0.98**2, rel=1e-4)


def test_spur_pair_stresses():
    trace, figures = Trace(), (Quantity(8000, "T", unit="N*m"), *(Quantity(x, "") for x in (10, 5000, 0.25)))
    check_spur_pair(trace, "pair", SpurPair(10, 20, 80, 110, 100, 250), MeshDuty(*figures), advice="")
    assert value(trace, "pair.force") == 20_000
    assert value(trace, "pair.bending_stress") == pytest.approx(4.13 * 1.3 * 1.25 * 20)
    assert value(trace, "pair.contact_stress") == pytest.approx(436 * math.sqrt(1.3 * 1.25))
    assert value(trace, "pair.allowable_contact") == pytest.approx(570 / 1.1 * (1.707e7 / 3e6) ** (1 / 6), rel=1e-3)


def test_the_drum_grows_in_diameter_before_it_grows_too_long():
    barrels = [run({"reeving.ratio": 3}, HoistTask(12.5, lift, 12, "M5"))[0].drum.barrel for lift in (4, 16, 40)]
    assert barrels[0].diameter < barrels[1].diameter < barrels[2].diameter
    assert all(barrel.length <= 6 * barrel.diameter for barrel in barrels)


def test_an_open_pair_comes_only_past_a_reducer_s_ratio(hoist, reference):
    drive = hoist("open_gear").drive
    assert drive.open_pair and drive.ratio > 51
    assert reference.drive.open_pair is None


def test_a_listed_unit_keeps_its_name():
    drive = run({"motor.name": "MTKF 411-6", "reducer.name": "Ц2-500", "brake.name": "ТКТ-300", **FIXED})[0].drive
    assert (drive.motor_designation, drive.reducer_designation) == ("MTKF 411-6", "Ц2-500-31,5")
    assert drive.brake_designation == "ТКТ-300"


def test_figures_take_the_name_away():
    pins = {"rope.diameter": 14.5, "rope.breaking_force": 99, "brake.rated_torque": 700, "reducer.rated_torque": 9}
    design, _ = run({"reeving.ratio": 4, **pins})
    assert design.rope.designation == "Канат стальной 14,5 мм, разрывное усилие 99 кН"
    assert design.drive.brake_designation == "T = 700 Н·м (в габаритах ТКГ-300)"
    assert design.drive.reducer_designation.endswith("T = 9 кН·м (в габаритах Ц2-400)")


@pytest.mark.parametrize(
    ("pins", "key"),
    [
        ({"rope.diameter": 11, "rope.grade": 1570}, "rope.safety"),
        ({"sheave.diameter": 250}, "sheave.diameter"),
        ({"equaliser.diameter": 190}, "equaliser.diameter"),
        ({"drum.diameter": 250}, "drum.diameter"),
        ({"drum.diameter": 260}, "drum.slenderness"),
        ({"drum.middle_length": 900}, "drum.fleet_angle_high"),
        ({"drum.max_fleet_angle": 3}, "drum.fleet_angle_low"),
        ({"drum.wall": 13}, "drum.wall"),
        ({"drum.wall": 15, "drum.allowable_stress": 50}, "drum.compressive_stress"),
        ({"drum.wall": 15, "drum.min_buckling_safety": 4}, "drum.buckling_safety"),
        ({"clamp.bolt": 12, "clamp.count": 2}, "clamp.bolt_stress"),
        ({"motor.name": "MTF 311-8"}, "motor.power"),
        ({"motor.name": "MTF 411-8", "motor.max_torque_ratio": 2}, "motor.mean_starting_torque"),
        ({"motor.name": "MTF 411-6", "motor.inertia": 5}, "hoist.start_time"),
        ({"motor.name": "MTF 411-6", "hoist.max_acceleration": 0.05}, "hoist.acceleration"),
        ({"reducer.ratio": 10}, "hoist.speed_error"),
        ({"reducer.name": "Ц2-350"}, "reducer.output_torque"),
        ({"brake.name": "ТКТ-200"}, "brake.torque"),
        ({"brake.torque": 100}, "brake.safety"),
        ({"motor.name": "MTF 411-8", "brake.torque": 190}, "hoist.braking_time"),
        ({"brake.name": "ТКГ-200", "brake.max_pressure": 0.1}, "brake.pressure"),
        ({"motor.name": "MTF 411-8", "coupling.name": "МЗП-1"}, "coupling.bore"),
        ({"open_pair.module": 8, "open_pair.width": 30}, "open_pair.bending_stress"),
    ],
)
def test_a_wrong_pin_is_kept_and_fails_its_check(pins, key):
    _, trace = run({**FIXED, **pins})
    failures = {check.key: check for check in trace.failures}
    assert failures[key].advice
    assert all(trace.results[pin].origin == "pinned" for pin in pins)


def test_a_motor_that_overheats_fails():
    _, trace = run({"motor.name": "MTF 411-8", **FIXED}, HoistTask(12.5, 8, 8, "M5", ((1, 1),)))
    assert "motor.heating_torque" in {check.key for check in trace.failures}


@pytest.mark.parametrize(
    ("pins", "key"),
    [
        ({"rope.diameter": 14.2}, "rope.diameter"),
        ({"rope.construction": "6x36", "rope.grade": 1370}, "rope.grade"),
        ({"drum.groove_pitch": 10}, "drum.groove_pitch"),
        ({"drum.groove_radius": 3}, "drum.groove_radius"),
        ({"motor.name": "MTF 411-6", "motor.series": "MTKF"}, "motor.name"),
        ({"brake.name": "ТКГ-200", "brake.series": "ТКТ"}, "brake.name"),
    ],
)
def test_what_cannot_be_made_names_the_pin(pins, key):
    with pytest.raises(NoDesignError) as refusal:
        run(pins)
    assert refusal.value.key == key


def test_a_neighbour_s_failure_asks_for_the_unit_that_mends_it():
    failed = ["drum_axle.inner_bearing.static", "layout.rope_clearance", "motor.power"]
    assert upsized(Upsizing(reducer=1), failed, {}) == Upsizing(reducer=2, sheave=1)
    assert upsized(Upsizing(), failed, {"reducer.name"}) == Upsizing(sheave=1)
