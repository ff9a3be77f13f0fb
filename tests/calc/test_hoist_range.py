"""Seeded assignments over the whole range."""

import math
import random
from collections import Counter

import pytest

from calc.hoist.assignment import DUTY_GROUPS, LIFT_HEIGHT_RANGE, LIFT_SPEED_RANGE, LOAD_RANGE, HoistTask
from calc.hoist.calculation import SETTINGS, calculate
from calc.settings import Option
from calc.trace import NoDesignError, Step, Trace
from calc.units import UNITS

# Lifting more than this many t·m/min takes more than the strongest listed motor has in heavy duty.
ORDINARY_RATE = 900


def spread(chance, low, high):
    """Evenly on a logarithmic scale, with the ends of the range well represented."""
    if chance.random() < 0.15 or low <= 0:
        return chance.choice((low, high, (low + high) / 2))
    return min(max(float(f"{low * (high / low) ** chance.random():.3g}"), low), high)


def any_task(chance):
    figures = (spread(chance, *bounds) for bounds in (LOAD_RANGE, LIFT_HEIGHT_RANGE, LIFT_SPEED_RANGE))
    return HoistTask(*figures, chance.choice(DUTY_GROUPS))


def any_pins(chance):
    pins = {}
    for key in chance.sample(sorted(SETTINGS), chance.randint(1, 5)):
        setting = SETTINGS[key]
        if isinstance(setting, Option):
            pins[key] = chance.choice(setting.allowed)
        elif setting.only:
            pins[key] = chance.choice(setting.only)
        else:
            value = spread(chance, setting.low, setting.high)
            pins[key] = round(value) if setting.whole else value
    return pins


def assert_sound(trace):
    steps = [entry for entry in trace.entries if isinstance(entry, Step)]
    assert all(math.isfinite(step.result.value) and step.result.unit in UNITS for step in steps)
    assert [key for key, count in Counter(step.key for step in steps).items() if count > 1] == []
    assert all(check.advice for check in trace.checks)


@pytest.fixture(scope="module")
def unpinned():
    chance, outcomes = random.Random(2), []
    while len(outcomes) < 80:
        task, trace = any_task(chance), Trace()
        if task.load * task.lift_speed <= ORDINARY_RATE:
            outcomes.append((calculate(task, trace), trace))
    return outcomes


def test_nearly_every_ordinary_assignment_passes_with_no_pins(unpinned):
    failing = [(design.task, trace.failures[0].key) for design, trace in unpinned if trace.failures]
    assert len(failing) <= 0.03 * len(unpinned), failing
    for _, trace in unpinned:
        assert_sound(trace)


def test_no_unit_is_oversized(unpinned):
    for design, trace in unpinned:
        figure = {key: entry.result.value for key, entry in trace.results.items() if isinstance(entry, Step)}
        assert figure["motor.power"] <= max(2.2 * figure["motor.static_power"], 2), design.task
        assert figure["reducer.rated_torque"] <= max(4 * figure["reducer.output_torque"], 2.5), design.task
        assert figure["rope.safety"] <= 1.6 * figure["rope.min_safety"] or design.rope.diameter < 6.5, design.task


def test_a_drum_is_a_whole_number_of_millimetres_long(unpinned):
    assert all(design.drum.barrel.length % 1 == 0 for design, _ in unpinned)


def test_the_range_meets_both_kinds_of_gearing_and_of_ratio(unpinned):
    assert len({(design.drive.open_pair is None, design.reeving.ratio % 2) for design, _ in unpinned}) == 4


@pytest.mark.parametrize("seed", range(60))
def test_any_pins_end_in_a_design_or_a_refusal(seed):
    chance = random.Random(seed)
    task, trace = any_task(chance), Trace({"reeving.branches": chance.choice((1, 2)), **any_pins(chance)})
    try:
        calculate(task, trace)
    except NoDesignError as refusal:
        assert refusal.key and refusal.reason and refusal.advice
    else:
        assert_sound(trace)
        recorded = [trace.results[key] for key in trace.pins if key in trace.results]
        assert all(entry.origin == "pinned" for entry in recorded if entry.key != "equaliser.diameter")


def test_the_same_assignment_gives_the_same_hoist(hoist):
    assert calculate(hoist("largest").task, Trace()) == hoist("largest")
