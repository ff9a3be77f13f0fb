import math

import pytest

from calc.catalogues.bearings import bearing
from calc.catalogues.keys import parallel_key
from calc.catalogues.seals import lip_seal
from calc.elements import bearing_covers as sizes
from calc.elements.shaft import Shaft, Step
from generator.inspection.models import inspect_item
from parts.elements.bearing_covers import bearing_cover, fitted_cover
from parts.elements.patchwork import closed_solid, toothed
from parts.elements.shaft import shaft
from parts.features import Length, Thread
from parts.model import Assembly
from parts.shapes import at, box, circle, extrude, gear_outline, tube

SHAFT = Shaft(
    (
        Step("nut", 36, 20, "thread", pitch=1.5),
        Step("left", 40, 25, "bearing", fit="k6"),
        Step("body", 60, 100),
        Step("wheel", 55, 80, "hub", fit="p6", key=parallel_key(55, 64)),
        Step("right", 40, 30, "bearing", fit="k6"),
    )
)


def test_a_shaft_is_its_steps_less_its_keyway_and_reliefs():
    body = shaft("shaft", "Вал", SHAFT).body
    steps = sum(math.pi * step.diameter**2 / 4 * step.length for step in SHAFT.steps)
    assert body.isValid()
    assert steps - body.Volume() == pytest.approx(16 * 5.6 * 59.6, abs=1500)
    assert not body.isInside((SHAFT.key_middle("wheel"), 0, 22))
    assert not body.isInside((43.5, 19.9, 0))
    assert body.isInside((40, 19.9, 0))


def test_a_shafts_lengths_fix_every_shoulder_without_a_closed_chain():
    part = shaft("shaft", "Вал", SHAFT)
    lengths = [f for f in part.features if isinstance(f, Length) and f.name.count(".") < 2 and "length" in f.name]
    assert {point[0] for f in lengths for point in (f.start, f.end)} == {0, 20, 45, 145, 225, 255}
    assert len(lengths) == 5


def test_a_threaded_step_is_marked_up_to_its_relief():
    part = shaft("shaft", "Вал", SHAFT)
    assert part["nut"].thread == "M36×1,5-6g"
    assert [(mark.start[0], mark.end[0]) for mark in part.marks if isinstance(mark, Thread)] == [(0, 16)]


@pytest.mark.parametrize("number", ["1207", "53612"])
def test_covers_hold_their_seal_nipple_and_screws(number):
    row = bearing(number)
    screws = sizes.cover_screws(row)
    for design in (
        sizes.through_cover(row, screws, 8, lip_seal(row.shaft_shoulder)),
        sizes.blind_cover(row, screws, 8, 15),
    ):
        children = fitted_cover(bearing_cover("cover", design), design, at())
        assert inspect_item(Assembly("unit", "Узел", tuple(children))) == []


def test_teeth_put_on_a_blank_equal_teeth_extruded():
    outline = gear_outline(4, 20)
    wheel = toothed(tube(30, 70, 0, 25), 70, outline)
    assert wheel.isValid()
    assert wheel.Volume() == pytest.approx(extrude(outline, "x", 0, 25, holes=[circle(30)]).Volume())


def test_faces_with_a_gap_are_refused():
    with pytest.raises(ValueError, match="do not close"):
        closed_solid(box((0, 0, 0), (1, 1, 1)).Faces()[1:])
