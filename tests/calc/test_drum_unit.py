import math
from dataclasses import replace

import pytest

from calc.catalogues.fasteners import bolt_head
from calc.hoist.drum_unit import design_drum_unit
from calc.hoist.drum_unit.clamp import FLANK_ANGLE
from calc.hoist.drum_unit.drive_end import ToothedRing
from calc.hoist.drum_unit.grooves import CLAMP_TURN
from calc.trace import NoDesignError, Trace


def redesigned(duty, pins=None):
    trace = Trace(pins or {})
    unit = design_drum_unit(trace, duty)
    return unit, trace


def value(trace, key):
    return trace.results[f"drum_axle.{key}"].result.value


def failed(trace):
    return {check.key for check in trace.failures}


def test_the_reactions_balance_the_hubs_loads(each_hoist):
    unit, trace = redesigned(each_hoist.drum_unit.duty)
    support = unit.pedestals[-1].x
    arms = [support - unit.axle_x - unit.axle.middle(name) for name in ("drive_hub", "idle_hub")]
    turning = value(trace, "drive_hub_load") * arms[0] + value(trace, "idle_hub_load") * arms[1]
    assert value(trace, "reaction_a") * value(trace, "span") == pytest.approx(turning)
    assert (
        value(trace, "reaction_a") + value(trace, "reaction_b")
        > unit.duty.barrel.branches * unit.duty.rope_tension * 1e3
    )
    assert not trace.failures


def test_the_axle_is_the_thinnest_that_lasts(hoist):
    unit = hoist("open_gear").drum_unit
    _, trace = redesigned(unit.duty, {"drum_axle.diameter": unit.drive_hub.bore - 5})
    assert "drum_axle.drive_hub.fatigue_safety" in failed(trace)


@pytest.mark.parametrize(
    ("pins", "check"),
    [
        ({"drum_unit.bolt": 8, "drum_unit.bolt_count": 6}, "drum_unit.bolt_shear"),
        (
            {"drum_unit.bolt": 12, "drum_unit.bolt_count": 6, "drum_unit.allowable_crushing": 30},
            "drum_unit.flange_crushing",
        ),
        ({"drum_axle.bearing": "1210"}, "drum_axle.bearing.life"),
        ({"drum_axle.bearing": "1210"}, "drum_axle.bearing.static_load"),
    ],
)
def test_a_weak_pinned_choice_is_kept_and_reported(reference, pins, check):
    _, trace = redesigned(reference.drum_unit.duty, pins)
    assert check in failed(trace)
    assert all(trace.results[key].origin == "pinned" for key in pins)


def test_what_cannot_be_assembled_is_refused(reference):
    duty = reference.drum_unit.duty
    with pytest.raises(NoDesignError, match="socket of 71 mm"):
        redesigned(replace(duty, drive=replace(duty.drive, socket_diameter=71)))
    with pytest.raises(NoDesignError, match="hubs do not fit"):
        redesigned(duty, {"drum_axle.diameter": 190})
    with pytest.raises(NoDesignError, match="pass over"):
        redesigned(duty, {"drum_axle.diameter": 40})


def test_a_grip_that_one_size_of_bolt_lacks_gets_the_next(hoist):
    duty = hoist("open_gear").drum_unit.duty
    flange = hoist("open_gear").drum_unit.shell.flange_thickness
    wide = replace(duty, drive=replace(duty.drive, face_width=4 * (118 - flange)))
    with pytest.raises(NoDesignError, match="no fitted bolt M12"):
        redesigned(wide, {"drum_unit.bolt": 12})
    assert redesigned(wide)[0].shell.bolts.joint.bolt.diameter == 16


def test_a_shallow_socket_and_a_small_wheel_fail(reference, hoist):
    duty = reference.drum_unit.duty
    assert "drum_unit.socket_room" in failed(redesigned(replace(duty, drive=replace(duty.drive, socket_depth=30)))[1])
    duty = hoist("open_gear").drum_unit.duty
    small = replace(duty.drive, teeth=round(1.3 * duty.barrel.diameter / duty.drive.module))
    assert "drum_unit.wheel_room" in failed(redesigned(replace(duty, drive=small))[1])


def test_parts_slide_on_from_the_axles_ends(each_hoist):
    sizes = [step.diameter for step in each_hoist.drum_unit.axle.steps]
    assert sizes[0] < sizes[1] < sizes[2] < sizes[3] > sizes[4] > sizes[5] > sizes[6]


def test_an_open_wheel_stands_on_a_fixed_and_a_floating_pedestal(hoist, reference):
    assert [stand.floating for stand in hoist("open_gear").drum_unit.pedestals] == [True, False]
    assert [stand.floating for stand in reference.drum_unit.pedestals] == [False]


def test_the_rope_leaves_downwards_and_the_grooves_mirror_each_other(reference):
    right, left = reference.drum_unit.helices
    turn, length = right.leaving_turn, reference.drum.barrel.length
    assert right.point(turn)[1:] == pytest.approx((-160, 0), abs=1e-6)
    assert right.point(turn + 0.01)[2] < 0
    assert left.point(turn) == pytest.approx((length - right.x(turn), -160, 0), abs=1e-6)


def test_the_clamp_bears_on_the_rope_and_clears_the_drum(each_hoist):
    clamp, barrel = each_hoist.drum_unit.clamp, each_hoist.drum.barrel
    flank, rope = math.radians(FLANK_ANGLE), barrel.rope_diameter / 2
    assert clamp.mouth / 2 * math.cos(flank) + clamp.lift * math.sin(flank) == pytest.approx(rope)
    assert clamp.lift < rope * math.sin(flank)
    assert clamp.lift + clamp.depth > rope
    assert clamp.lift > barrel.groove_depth - rope + 1
    assert clamp.floor > 0
    assert clamp.spacing + clamp.mouth + 2 < clamp.width < 4 * barrel.pitch - barrel.rope_diameter


def test_holes_and_heads_keep_clear_of_their_neighbours(each_hoist):
    unit = each_hoist.drum_unit
    shell, clamp = unit.shell, unit.clamp
    first_bolt = unit.helices[0].x(clamp.turns[-1])
    assert first_bolt - clamp.joint.bolt.diameter / 2 > shell.collar_length + 3
    assert unit.helices[0].x(CLAMP_TURN) - clamp.width / 2 > shell.flange_thickness + shell.bolts.joint.bolt.head_height
    assert shell.screws.diameter + bolt_head(shell.screws.joint.bolt.diameter).across_corners < unit.idle_hub.diameter
    if isinstance(ring := unit.drive_end, ToothedRing):
        screws = ring.cover.screws
        assert screws.diameter - screws.joint.bolt.diameter > ring.run_out_diameter + 2
        assert screws.diameter - screws.joint.clearance_hole > ring.cover.groove_diameter
