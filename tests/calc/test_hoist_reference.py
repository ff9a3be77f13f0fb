"""The worked example of the course, with its slips corrected."""

import csv
import pickle
from pathlib import Path

import pytest

from calc.trace import Selection

with (Path(__file__).parents[1] / "data" / "hoist_reference.csv").open(encoding="utf-8") as table:
    EXPECTED = list(csv.DictReader(table))


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: row["key"])
def test_reference_value(hoist_trace, row):
    entry = hoist_trace("reference").results[row["key"]]
    value, unit = (entry.value, "") if isinstance(entry, Selection) else (entry.result.value, entry.result.unit)
    assert (float(value), unit) == (pytest.approx(float(row["expected"]), rel=5e-4), row["unit"])


def test_every_pin_of_the_reference_is_used(hoist_trace):
    trace = hoist_trace("reference")
    assert {key for key, entry in trace.results.items() if entry.origin == "pinned"} == set(trace.pins)


def test_units_pinned_by_figures_are_named_by_them(reference):
    assert reference.drive.motor_designation == "P = 15 кВт, n = 720 об/мин (в габаритах MTF 411-8)"
    assert reference.drive.reducer_designation == "u = 22,5 (в габаритах Ц2-500)"
    assert (reference.drive.motor.speed, reference.drive.motor.inertia) == (720, 0.374)
    assert reference.rope.designation == "Канат 14-Г-I-Н-1370 ГОСТ 2688-80"


def test_shared_hoists_pass_every_check(hoist_trace, hoist_name):
    assert not hoist_trace(hoist_name).failures


def test_a_design_survives_pickling(each_hoist):
    assert pickle.loads(pickle.dumps(each_hoist)) == each_hoist
