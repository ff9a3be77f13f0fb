"""Bought units keep to their catalogue rows, and can be bolted down and coupled."""

from itertools import product

import pytest

from calc.catalogues import limit_switches
from calc.catalogues.brakes import shoe_brakes
from calc.catalogues.couplings import gear_couplings
from calc.catalogues.fasteners import bolt_diameters, clearance_hole
from calc.catalogues.motors import crane_motors
from calc.catalogues.reducers import crane_reducers
from calc.elements.fasteners import tapped_joint
from generator.inspection.models import inspect_item, inspect_models
from parts.bought.brake import shoe_brake
from parts.bought.coupling import gear_coupling
from parts.bought.limit_switch import limit_switch
from parts.bought.motor import crane_motor
from parts.bought.reducer import crane_reducer
from parts.model import Assembly, Placed
from parts.shapes import along, at, compound, fillet, revolve, turned
from parts.standard.joints import fasten

MOTORS = sorted({row.frame: row for row in crane_motors()}.values(), key=lambda row: row.frame.axis_height)


def bounds(part):
    box = compound(part.true_body, part.inserts[0].body).BoundingBox()
    return {"x": (box.xmin, box.xmax), "y": (box.ymin, box.ymax), "z": (box.zmin, box.zmax)}


def near(*values):
    return pytest.approx(values, abs=0.01)


def defects_when_bolted(part, xs, ys, underside, foot, hole, *others):
    """With the largest bolt that each hole takes. A bolt that missed its hole would cut the foot."""
    joint = tapped_joint(max(size for size in bolt_diameters() if clearance_hole(size) <= hole), foot)
    bolts = fasten(joint, [along((x, y, underside + foot), (0, 0, -1)) for x, y in product(xs, ys)])
    return [str(defect) for defect in inspect_item(Assembly("unit", "unit", (Placed(part), *bolts, *others)))]


def either_side(distance):
    return -distance / 2, distance / 2


@pytest.mark.parametrize("row", [MOTORS[0], MOTORS[len(MOTORS) // 2], MOTORS[-1]], ids=lambda row: row.frame.frame)
def test_motor(row):
    part, frame = crane_motor(row, row.name), row.frame
    extent = bounds(part)
    assert extent["x"] == near(-frame.length, 0)
    assert extent["y"] == near(*either_side(max(frame.feet_width, frame.body_diameter)))
    assert extent["z"] == near(-frame.axis_height, frame.height - frame.axis_height)
    first = -frame.shaft_length - frame.shoulder_to_bolts
    holes = (first, first - frame.bolts_along), either_side(frame.bolts_across)
    assert defects_when_bolted(part, *holes, -frame.axis_height, frame.foot_thickness, frame.hole_diameter) == []


@pytest.mark.parametrize(("index", "row"), list(enumerate(crane_reducers())))
def test_reducer(index, row):
    toothed = index % 2 == 0
    part = crane_reducer(row, row.name, toothed, input_side=-1 if toothed else 0)
    extent = bounds(part)
    assert extent["x"] == near(-row.input_reach, row.rim_reach if toothed else row.output_reach)
    assert extent["y"] == near(-row.overhang, row.length - row.overhang)
    assert extent["z"] == near(-row.axis_height, row.height - row.axis_height)
    holes = either_side(row.bolts_across), [k * row.bolt_pitch - row.first_bolt for k in range(row.bolts_per_side)]
    assert defects_when_bolted(part, *holes, -row.axis_height, row.foot_thickness, row.hole_diameter) == []


@pytest.mark.parametrize("row", shoe_brakes(), ids=lambda row: row.name)
def test_brake_on_its_pulley(row):
    part = shoe_brake(row, row.name)
    extent = bounds(part)
    assert extent["x"][1] <= row.width / 2 + 0.01
    assert extent["y"][0] >= -row.short_reach - 0.01
    assert extent["y"][1] == pytest.approx(row.length - row.short_reach, abs=0.01)
    assert extent["z"][1] <= row.height - row.axis_height + 0.01
    pulley = Placed(gear_coupling(gear_couplings()[0], 35, 80, 35, row.pulley_width + 80, row, 0))
    holes = either_side(row.bolts_across), either_side(row.bolts_along)
    assert defects_when_bolted(part, *holes, -row.axis_height, row.base_thickness, row.hole_diameter, pulley) == []


@pytest.mark.parametrize("row", gear_couplings(), ids=lambda row: row.name)
def test_coupling(row):
    part = gear_coupling(row, row.max_flanged_bore, 110, row.max_bore)
    assert bounds(part)["x"] == near(-110, 5 + row.hub_length)
    assert bounds(part)["y"] == near(*either_side(row.outer_diameter))
    assert inspect_item(part) == []


def test_a_coupling_takes_the_motor_and_its_key():
    row = MOTORS[0]
    motor = Placed(crane_motor(row, row.name))
    half = gear_coupling(gear_couplings()[0], row.frame.shaft_diameter, row.frame.shaft_length, 30)
    assert inspect_item(Assembly("unit", "unit", (motor, Placed(half)))) == []
    (clash,) = inspect_item(Assembly("unit", "unit", (motor, Placed(half, turned(90)))))
    assert clash.kind == "solids intersect"


def test_a_coupling_seats_on_a_filleted_shoulder():
    row = gear_couplings()[0]
    seat = 5 + row.hub_length
    shaft = revolve([(5, 0), (5, 20), fillet(seat, 20, 3), (seat, 26), (200, 26), (200, 0)])
    part = gear_coupling(row, 35, 80, 40)
    assert (
        inspect_models([("shaft", shaft, at()), ("coupling", compound(part.true_body, part.inserts[0].body), at())])
        == []
    )


def test_a_coupling_with_a_longer_hub_is_another_part():
    plain, long = (gear_coupling(gear_couplings()[1], 50, 110, 50, flange_at) for flange_at in (0, 30))
    assert plain.key != long.key and plain.name != long.name


def test_a_pulley_over_the_flange_is_refused():
    with pytest.raises(ValueError, match="does not fit"):
        _ = gear_coupling(gear_couplings()[0], 35, 80, 35, 0, shoe_brakes()[0], -20).body


def test_limit_switch():
    row = limit_switches.limit_switch()
    part = limit_switch(row)
    assert bounds(part)["y"][0] == pytest.approx(-row.lever_length - row.roller_diameter / 2, abs=0.01)
    holes = either_side(row.bolts_along), either_side(row.bolts_across)
    assert defects_when_bolted(part, *holes, 0, row.foot_thickness, row.hole_diameter) == []
