import math

import pytest

from calc.catalogues.keys import parallel_key
from calc.elements.shaft import Shaft, Step
from calc.elements.shaft_strength import STEEL_45, Steel, check_section, endurance_reduction, rate_shaft
from calc.terms import Number, Quantity
from calc.trace import Trace

SHAFT = Shaft(
    (
        Step("nut", 36, 20, "thread", pitch=1.5),
        Step("left", 40, 25, "bearing"),
        Step("body", 60, 100),
        Step("wheel", 55, 80, "hub", key=parallel_key(55, 64)),
        Step("tail", 45, 30),
    )
)


def checked(step, moment, torque=None, cycles=1e7):
    trace = Trace()
    rating = rate_shaft(trace, "shaft", STEEL_45, Quantity(2, "K"), Number(cycles))
    twist = Quantity(torque, "T", unit="N*m") if torque else None
    passed = check_section(trace, "at", "в сечении", step, rating, Quantity(moment, "M", unit="N*m"), twist, advice="")
    return passed, {key: entry.result.value for key, entry in trace.results.items() if hasattr(entry, "result")}


def test_steps_follow_one_another():
    assert SHAFT.length == 255
    assert SHAFT.span("wheel") == (145, 225)
    assert [(shoulder.x, shoulder.facing) for shoulder in SHAFT.shoulders] == [(20, -1), (45, -1), (145, 1), (225, 1)]


def test_ground_and_threaded_steps_end_in_reliefs_and_others_in_fillets():
    thread, bearing, hub, tail = SHAFT.shoulders
    assert thread.relief.depth > 0.5413 * 1.5
    assert (bearing.relief.width, hub.relief.width) == (3, 5)
    assert tail.relief is None
    assert 0 < tail.fillet < 5 - tail.chamfer


def test_a_keyway_starts_at_a_whole_size():
    assert SHAFT.key_middle("wheel") - SHAFT["wheel"].key.length / 2 == 153


def test_a_press_fit_weakens_as_the_textbook_example_says():
    steel = Steel("", 520, 280, 250, "", "")
    assert endurance_reduction(Step("seat", 50, 30, "bearing"), steel) == pytest.approx(3.13, rel=0.03)


def test_bending_alone():
    step = Step("seat", 50, 30, "bearing")
    passed, values = checked(step, 500)
    stress = 500e3 / (math.pi * 50**3 / 32)
    assert passed
    assert values["at.static_safety"] == pytest.approx(540 / (2 * stress))
    assert values["at.fatigue_safety"] == pytest.approx(335 / (endurance_reduction(step, STEEL_45) * stress))
    assert not checked(step, 800)[0]


def test_torsion_combines_with_bending():
    _, values = checked(Step("seat", 50, 30), 500, torque=1000)
    normal, shear = 540 / (2 * values["at.stress"]), 0.58 * 540 / (2 * 1000e3 / (math.pi * 50**3 / 16))
    assert values["at.static_safety"] == pytest.approx(normal * shear / math.hypot(normal, shear))
    assert values["at.fatigue_safety"] < checked(Step("seat", 50, 30), 500)[1]["at.fatigue_safety"]


def test_a_keyway_takes_from_the_section():
    assert checked(SHAFT["wheel"], 500)[1]["at.modulus"] == pytest.approx(math.pi * 55**3 / 32 - 16 * 6 * 49**2 / 110)


@pytest.mark.parametrize(("cycles", "factor"), [(1e3, 0.6), (1e6, 0.1 ** (1 / 6)), (1e9, 1)])
def test_the_life_factor_stays_within_its_bounds(cycles, factor):
    assert checked(SHAFT["left"], 100, cycles=cycles)[1]["shaft.life_factor"] == pytest.approx(factor)
