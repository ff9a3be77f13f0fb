from dataclasses import replace
from itertools import combinations, product
from types import SimpleNamespace

import pytest
from shapely import LineString, Point, Polygon

from drawing_frames.graphics import Arc, Blot, Pen, Polyline, Text
from drawing_frames.lettering.metrics import printable, text_outline
from drawing_frames.schemes.figure import bounds
from generator.hoist.schemes import kinematic_scheme, reeving_scheme

REEVINGS = list(product((1, 2), range(2, 9)))


def reeved(design, branches, ratio):
    equaliser = 250 if branches == 2 else None
    return replace(
        design, reeving=replace(design.reeving, branches=branches, ratio=ratio, equaliser_diameter=equaliser)
    )


def arranged(design, arrangement, outboard=False):
    return replace(design, layout=SimpleNamespace(arrangement=arrangement, outboard_brake=outboard))


def of_kind(graphics, kind):
    return [graphic for graphic in graphics if isinstance(graphic, kind)]


def words(graphics):
    return " ".join(text.text for text in of_kind(graphics, Text))


def assert_clean(graphics):
    x0, y0, width, height = bounds(graphics)
    assert (x0, y0) == pytest.approx((0, 0), abs=1e-6)
    assert width <= 200 and height <= 135
    ink = [LineString(line.points) for line in of_kind(graphics, Polyline)]
    ink += [Point(arc.centre).buffer(arc.radius).exterior for arc in of_kind(graphics, Arc)]
    ink += [Polygon(blot.points) for blot in of_kind(graphics, Blot)]
    texts = of_kind(graphics, Text)
    for text in texts:
        assert printable(text.text) == text.text
        assert min(text_outline(text).distance(shape) for shape in ink) > 0.5, text
    for first, second in combinations(texts, 2):
        assert not text_outline(first).intersects(text_outline(second))


@pytest.mark.parametrize("outboard", [False, True])
@pytest.mark.parametrize("arrangement", ["beside", "opposite"])
def test_kinematic_scheme_is_clean_and_names_the_units(each_hoist, arrangement, outboard):
    graphics = kinematic_scheme(arranged(each_hoist, arrangement, outboard))
    assert_clean(graphics)
    assert ("с тормозным шкивом" in words(graphics)) != outboard
    drive = each_hoist.drive
    for designation in drive.motor_designation, drive.reducer_designation, drive.brake_designation:
        assert designation in words(graphics)
    assert ("передача открытая" in words(graphics)) == (drive.open_pair is not None)


@pytest.mark.parametrize(("arrangement", "on_the_right"), [("beside", True), ("beyond", True), ("opposite", False)])
def test_motor_stands_on_the_side_that_the_layout_chose(reference, arrangement, on_the_right):
    graphics = kinematic_scheme(arranged(reference, arrangement))
    [letter] = [text for text in of_kind(graphics, Text) if text.text == "М"]
    assert (letter.at[0] > bounds(graphics)[2] / 2) == on_the_right


@pytest.mark.parametrize(("branches", "ratio"), REEVINGS)
def test_reeving_scheme_has_the_falls_and_sheaves_of_the_design(reference, branches, ratio):
    design = reeved(reference, branches, ratio)
    graphics, reeving = reeving_scheme(design), design.reeving
    assert_clean(graphics)
    thin = [line.points for line in of_kind(graphics, Polyline) if line.pen is Pen.THIN and len(line.points) == 2]
    assert sum(start[0] == end[0] for start, end in thin) == branches * ratio
    heights = [arc.centre[1] for arc in of_kind(graphics, Arc) if arc.end - arc.start == 360]
    assert heights.count(min(heights)) == reeving.block_sheaves
    equaliser_on_frame = branches == 2 and not reeving.ends_on_block
    assert len(heights) - reeving.block_sheaves == reeving.upper_sheaves + equaliser_on_frame
    assert ("уравнительный" in words(graphics)) == (branches == 2)
    assert ("крепление конца" in words(graphics)) == (branches == 1)
