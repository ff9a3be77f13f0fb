import math

import numpy as np
import pytest

from calc.catalogues.fasteners import thread
from generator.inspection.models import inspect_models
from parts import shapes
from parts.features import PitchCircle, Y, Z
from parts.materials import STEEL_3
from parts.model import Part, Section
from parts.shapes import along, at, chamfer, circle, extrude, fillet, moved_point, rectangle, revolve, turned, via

SPANDREL = 1 - math.pi / 4


@pytest.mark.parametrize(
    ("outline", "area"),
    [
        (rectangle(0, 0, 40, 20, 5), 800 - 4 * 25 * SPANDREL),
        (rectangle(0, 0, 40, 20, 10), 400 + 100 * math.pi),
        ([chamfer(0, 0, 2), (10, 0), (10, 0), (10, 10), (0, 10)], 98),
        ([(0, 0), (20, 0), (20, 10), fillet(10, 10, 4), (10, 20), (0, 20)], 300 + 16 * SPANDREL),
        ([fillet(0, 0, 1), (10, 0), (5, 5 * 3**0.5)], 25 * 3**0.5 - (3**0.5 - math.pi / 3)),
        (shapes.mirrored([(5, 0), via(0, 5)], x=0), 12.5 * math.pi),
        (circle(10, 3, 4), 25 * math.pi),
        (shapes.slot((0, 0), (3, 4), 2), 10 + math.pi),
        (shapes.strip([(0, 0), (10, 0), (10, 10)], 2), 40 + math.pi),
        (shapes.hexagon(10), 50 * 3**0.5),
    ],
)
def test_an_outline_has_its_area(outline, area):
    solid = extrude(outline, "z", 0, 1)
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(area)


@pytest.mark.parametrize(("axis", "centre"), [("x", (5, 1, 2)), ("y", (1, 5, 2)), ("z", (1, 2, 5))])
def test_extrusion_keeps_the_order_of_the_axes(axis, centre):
    solid = extrude(rectangle(0, 0, 2, 4), axis, 6, 4, [circle(1, 1, 2)])
    assert solid.Center().toTuple() == pytest.approx(centre)
    assert solid.Volume() == pytest.approx(2 * (8 - math.pi / 4))


def test_revolution_follows_pappus():
    assert revolve(circle(4, 0, 10)).Volume() == pytest.approx(4 * math.pi * 2 * math.pi * 10)
    assert shapes.tube(20, 40, 0, 10, 1).Volume() == pytest.approx((100 - 2) * 2 * math.pi * 15)


def test_corners_that_cannot_be_drawn_are_refused():
    with pytest.raises(ValueError, match="too short"):
        extrude(rectangle(0, 0, 40, 20, 11), "z", 0, 1)
    with pytest.raises(ValueError, match="straight side"):
        extrude([fillet(0, 0, 1), via(5, 5), (10, 0)], "z", 0, 1)
    with pytest.raises(ValueError, match="no solid"):
        shapes.cut(shapes.tube(0, 1, 0, 1), shapes.tube(0, 5, -1, 2))


def test_places():
    assert moved_point((2, 0, 0), along((1, 1, 1), (0, 0, -1))) == (1, 1, -1)
    assert moved_point((0, 0, 1), along((0, 0, 0), Y)) == (0, 0, 1)
    assert [moved_point((1, 0, 0), place) for place in shapes.polar(4, 20, x=5)][:2] == [(6, 0, 10), (6, -10, 0)]
    ring = shapes.moved_mark(PitchCircle((1, 0, 0), (1, 0, 0), 9), at(z=3) * turned(90, Z))
    assert ring == PitchCircle((0, 1, 3), (0, 1, 0), 9)


def test_a_tapped_hole_is_drawn_at_its_minor_diameter_and_modelled_at_its_major():
    hole = shapes.tapped_hole(along((0, 0, 30), (0, 0, -1)), thread(10), 14, 20)
    blank = shapes.box((-10, -10, 0), (10, 10, 30))
    part = Part("p", "p", Section.DETAILS, STEEL_3, lambda: shapes.drilled(blank, [hole]), marks=hole.marks)
    radius = 8.376 / 2
    drilled = math.pi * radius**2 * (20 + radius * math.tan(math.pi / 6) / 3)
    assert 12000 - part.body.Volume() == pytest.approx(drilled)
    assert 12000 - part.true_body.Volume() == pytest.approx(drilled + math.pi * (25 - radius**2) * 14)
    assert (hole.feature("h").thread, hole.feature("h").end) == ("M10-7H", (0, 0, 16))


@pytest.mark.parametrize("teeth", [17, 40, 120])
def test_flanks_are_involutes(teeth):
    module, backlash, angle = 5, 0.4, math.radians(20)
    pitch = module * teeth / 2
    base = pitch * math.cos(angle)
    gear = extrude(shapes.gear_outline(module, teeth, backlash=backlash), "x", 0, 1)
    points = np.array(
        [p.toTuple() for edge in gear.Edges() if abs(edge.Center().x) < 1e-6 for p in edge.positions([0.2, 0.8])]
    )
    radii, step = np.hypot(points[:, 1], points[:, 2]), 2 * math.pi / teeth
    assert (radii.min(), radii.max()) == pytest.approx((pitch - 1.25 * module, pitch + module))
    on_flank = (radii > max(base, radii.min()) + 1e-6) & (radii < radii.max() - 1e-6)
    found = np.abs((np.arctan2(points[:, 1], points[:, 2]) + step / 2) % step - step / 2)[on_flank]
    pressure = np.arccos(base / radii[on_flank])
    expected = (math.pi * module / 2 - backlash) / (2 * pitch) + math.tan(angle) - angle - np.tan(pressure) + pressure
    assert np.abs(found - expected).max() * pitch < 0.004 * module


def test_internal_teeth_take_the_external_with_just_their_backlash():
    hub = extrude(shapes.gear_outline(4, 24, backlash=0.3), "x", 0, 5)
    sleeve = extrude(circle(130), "x", 0, 5, [shapes.gear_outline(4, 24, internal=True, backlash=0.3)])

    def kinds(play):
        return [
            d.kind for d in inspect_models([("hub", hub, turned(math.degrees(play / 48))), ("sleeve", sleeve, at())])
        ]

    assert kinds(0.3) == []
    assert kinds(0.5) == ["solids intersect"]
