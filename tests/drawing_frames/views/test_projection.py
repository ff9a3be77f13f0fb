"""Outside views, against figures worked out by hand."""

import math

import cadquery as cq
import pytest
from pytest import approx
from shapely import LineString, Point

from drawing_frames.graphics import Arc, Pen, Polyline
from drawing_frames.views.depiction import GAP_WIDTH, depict
from drawing_frames.views.projection import project
from drawing_frames.views.scene import FRONT, LEFT, TOP, Body, Camera, CentreCircle, CentreLine, Gap, View, Window


def rod(diameter, start, end):
    return cq.Solid.makeCylinder(diameter / 2, end - start, (start, 0, 0), (1, 0, 0))


def block(low, high):
    return cq.Solid.makeBox(*(b - a for a, b in zip(low, high, strict=True)), low)


def body(shape, name="part", at=(0, 0, 0), **options):
    return Body(shape, name, name, cq.Location(at), **options)


def drawn(*bodies, camera=FRONT, scale=1, **options):
    return depict(project(View(bodies, camera, **options)), scale, {})


def lines(picture, pen=Pen.MAIN):
    chosen = [g.points for g in picture.graphics if isinstance(g, Polyline) and g.pen is pen]
    return sorted(tuple(round(c, 2) for point in sorted(points) for c in point) for points in chosen)


def arcs(picture, pen=Pen.MAIN):
    chosen = [g for g in picture.graphics if isinstance(g, Arc) and g.pen is pen]
    return sorted(tuple(round(c, 2) for c in (*g.centre, g.radius, g.end - g.start)) for g in chosen)


@pytest.mark.parametrize("seam", [0, 37, 90, 180])
def test_a_cylinder_is_four_lines_wherever_its_seam_lies(seam):
    picture = drawn(body(rod(40, 0, 100).rotate((0, 0, 0), (1, 0, 0), seam)))
    assert lines(picture) == [(0, -20, 0, 20), (0, -20, 100, -20), (0, 20, 100, 20), (100, -20, 100, 20)]
    assert lines(picture, Pen.CENTRE) == [(-4, 0, 104, 0)]
    assert picture.silhouette.area == approx(4000, abs=0.5)


def test_end_on_a_cylinder_is_one_circle_and_a_cross():
    picture = drawn(body(rod(40, 0, 100)), camera=LEFT, scale=0.5)
    assert arcs(picture) == [(0, 0, 10, 360)]
    assert lines(picture) == []
    assert lines(picture, Pen.CENTRE) == [(-12, 0, 12, 0), (0, -12, 0, 12)]


def test_small_circles_get_solid_centre_lines_and_tiny_ones_in_an_assembly_none():
    pin = body(rod(10, 0, 30))
    assert lines(drawn(pin, camera=LEFT), Pen.THIN) == [(-7, 0, 7, 0), (0, -7, 0, 7)]
    wall = body(block((40, -90, -90), (50, 90, 90)), "wall")
    assert lines(drawn(pin, wall, camera=LEFT, scale=0.1), Pen.THIN) == []


def test_fillets_give_arcs_but_no_tangent_edges_or_centre_lines():
    plate = body(cq.Workplane().box(60, 40, 10).edges("|Z").fillet(8).val())
    above = drawn(plate, camera=TOP)
    assert arcs(above) == [(x, y, 8, 90) for x in (-22, 22) for y in (-12, 12)]
    assert len(above.graphics) == 8
    assert lines(drawn(plate)) == [(-30, -5, -30, 5), (-30, -5, 30, -5), (-30, 5, 30, 5), (30, -5, 30, 5)]


@pytest.mark.parametrize("seam", [0, 25])
def test_a_torus_side_on_is_two_half_circles_and_two_lines(seam):
    picture = drawn(body(cq.Solid.makeTorus(30, 5).rotate((0, 0, 0), (0, 0, 1), seam)))
    assert lines(picture) == [(-30, -5, 30, -5), (-30, 5, 30, 5)]
    assert [arc[:3] for arc in arcs(picture)] == [(-30, 0, 5), (30, 0, 5)]
    assert picture.silhouette.area == approx(600 + math.pi * 25, rel=0.005)


def test_a_ball_is_a_circle_from_any_side():
    ball = body(cq.Solid.makeSphere(12, angleDegrees1=-90))
    assert arcs(drawn(ball, camera=Camera((1, 2, -3), (0, 0, 1)))) == [(0, 0, 12, 360)]


def test_a_free_form_body_has_its_outline():
    ellipsoid = cq.Solid.makeSphere(10, angleDegrees1=-90).transformGeometry(
        cq.Matrix([[3, 0, 0, 0], [0, 1, 0, 0], [0, 0, 2, 0]])
    )
    assert drawn(body(ellipsoid)).silhouette.area == approx(math.pi * 30 * 20, rel=0.01)


def test_a_line_ends_at_the_true_outline_of_the_cylinder_that_hides_it():
    shaft = body(rod(40, 0, 100).rotate((0, 0, 0), (1, 0, 0), 7), "shaft")
    picture = drawn(shaft, body(block((30, 50, -60), (70, 60, 60)), "wall"))
    assert [line for line in lines(picture) if line[0] == line[2] == 30] == [(30, -60, 30, -20), (30, 20, 30, 60)]


def test_bodies_that_touch_share_one_line():
    cube = block((0, 0, 0), (10, 10, 10))
    picture = drawn(body(cube, "a"), body(cube, "b", (10, 0, 0)))
    assert lines(picture) == [(0, 0, 0, 10), (0, 0, 20, 0), (0, 10, 20, 10), (10, 0, 10, 10), (20, 0, 20, 10)]


def test_a_thin_sheet_hides_what_touches_its_back():
    picture = drawn(body(block((0, 0, 0), (900, 0.1, 900)), "sheet"), body(block((9, 0.1, 9), (50, 9, 50)), "boss"))
    assert len(lines(picture)) == 4
    assert set(picture.spots) == {"sheet"}


def test_hidden_edges_are_drawn_only_on_request_and_never_over_visible_ones():
    bush = body(rod(40, 0, 50).cut(rod(20, 0, 50)))
    assert lines(drawn(bush), Pen.HIDDEN) == []
    assert lines(drawn(bush, hidden=("part",)), Pen.HIDDEN) == [(0, -10, 50, -10), (0, 10, 50, 10)]


def test_a_phantom_is_thin_and_hides_nothing():
    picture = drawn(body(block((0, 0, 0), (10, 10, 10))), body(block((-5, -9, -5), (15, -8, 15)), "x", phantom=True))
    assert (len(lines(picture)), len(lines(picture, Pen.THIN))) == (4, 4)


def test_holes_on_a_pitch_circle_are_crossed_by_their_radii():
    flange = cq.Workplane("YZ").circle(80).polarArray(60, 45, 360, 4).circle(8).extrude(10).val()
    picture = drawn(body(flange, marks=(CentreCircle((0, 0, 0), (1, 0, 0), 120),)), camera=LEFT)
    assert arcs(picture, Pen.CENTRE) == [(0, 0, 60, 360)]
    assert len(lines(picture, Pen.CENTRE)) == 2 + 4
    for x0, y0, x1, y1 in lines(picture, Pen.CENTRE):
        assert x0 * y1 - x1 * y0 == approx(0, abs=1)


@pytest.mark.parametrize("scale", [0.25, 1])
def test_a_gap_has_one_width_on_paper_and_points_move_with_it(scale):
    projection = project(View((body(rod(40, 0, 1000)),), FRONT, gaps=(Gap((100, 0, 0), (900, 0, 0)),)))
    picture = depict(projection, scale, {})
    end = 200 * scale + GAP_WIDTH
    assert projection.size == approx((200, 40), abs=0.01)
    assert picture.locate((50, 0, 20)) == approx((50 * scale, 20 * scale))
    assert picture.locate((1000, 0, 0)) == approx((end, 0))
    assert picture.silhouette.bounds == approx((0, -20 * scale, end, 20 * scale), abs=0.01)
    waves = [LineString(g.points) for g in picture.graphics if g.pen is Pen.THIN]
    assert [wave.bounds[1::2] for wave in waves] == [approx((-20 * scale, 20 * scale), abs=0.01)] * 2
    assert len(lines(picture, Pen.CENTRE)) == 1


def test_a_window_keeps_its_part_and_is_bounded_only_over_metal():
    picture = drawn(body(rod(40, 0, 100)), window=Window((90, 0, 10), (110, 0, 30), oval=True))
    assert lines(picture) == [(90, 20, 100, 20), (100, 10, 100, 20)]
    (border,) = (LineString(g.points) for g in picture.graphics if g.pen is Pen.THIN)
    assert border.length == approx(math.pi * 10 / 2, rel=0.01)


def test_a_window_on_nothing_is_refused():
    with pytest.raises(ValueError, match="shows nothing"):
        drawn(body(rod(40, 0, 100)), window=Window((200, 0, 0), (210, 0, 10)))


def test_spots_lie_on_each_item_however_thin_and_off_the_centre_line():
    shim = body(rod(60, 100, 100.3), "shim")
    picture = drawn(body(rod(40, 0, 100), "shaft"), shim)
    assert len(picture.spots["shaft"]) > 3
    assert all(1 < x < 99 and 0.3 < abs(y) < 19 for x, y in picture.spots["shaft"])
    assert all(100 < x < 100.3 and picture.silhouette.contains(Point(x, y)) for x, y in picture.spots["shim"])


def test_a_mark_on_a_face_is_drawn_only_when_the_face_is():
    plate = body(block((0, -20, 0), (5, 20, 100)), marks=(CentreLine((0, 0, 0), (0, 0, 100)),))
    assert lines(drawn(plate, camera=LEFT), Pen.CENTRE) == [(0, -4, 0, 104)]
    assert lines(drawn(plate), Pen.CENTRE) == []


def test_among_many_bodies_one_seen_through_a_hole_is_drawn():
    wall = body(cq.Workplane("XZ").rect(400, 400).center(15, 15).circle(3).extrude(5).val(), "wall")
    cube = block((0, 10, 0), (15, 20, 30))
    cubes = [body(cube, f"cube{at}", (40 * (at % 5), 30 * (at // 25), -40 * (at // 5 % 5))) for at in range(50)]
    picture = drawn(wall, *cubes[::-1])
    assert set(picture.spots) == {"wall", "cube0"}
    assert [line for line in lines(picture) if line[0] == 15] == [approx((15, 12, 15, 18), abs=0.1)]


@pytest.mark.parametrize(("scale", "thick", "thin"), [(1, 7, 0), (0.25, 4, 3), (0.05, 4, 0)])
def test_in_an_assembly_a_line_too_near_a_longer_one_gives_way(scale, thick, thin):
    picture = drawn(
        body(block((0, 0, 0), (90, 9, 90)), "wall"), body(block((20, 0, 90), (70, 9, 92)), "pad"), scale=scale
    )
    assert (len(lines(picture)), len(lines(picture, Pen.THIN))) == (thick, thin)


def test_the_stretch_with_the_origin_stays_in_place():
    picture = drawn(body(rod(40, -1000, 50)), gaps=(Gap((-900, 0, 0), (-100, 0, 0)),))
    assert picture.locate((0, 0, 0)) == approx((0, 0))
    assert picture.silhouette.bounds[::2] == approx((-200 - GAP_WIDTH, 50), abs=0.01)


def test_the_ends_of_a_keyway_are_whole_arcs():
    shaft = rod(40, 0, 100).cut(cq.Workplane().workplane(offset=15).center(50, 0).slot2D(40, 12).extrude(9).val())
    picture = drawn(body(shaft), camera=TOP)
    assert arcs(picture) == [approx((36, 0, 6, 180), abs=0.1), approx((64, 0, 6, 180), abs=0.1)]
    assert len(lines(picture)) == 4 + 2


@pytest.mark.parametrize(("radius", "seam"), [(1, 0), (1, 13), (1, 90), (3, 41), (3, 200)])
def test_a_hollow_fillet_has_no_gap_in_its_outline(radius, seam):
    half = cq.Workplane().polyline([(0, 0), (0, 40), (20, 40), (20, 20 + radius)])
    half = half.radiusArc((20 + radius, 20), -radius).lineTo(400, 20).lineTo(400, 0).close()
    picture = drawn(body(half.revolve(360, (0, 0), (1, 0)).val().rotate((0, 0, 0), (1, 0, 0), seam)))
    assert arcs(picture) == [approx((20 + radius, y * (20 + radius), radius, 90), abs=0.5) for y in (-1, 1)]


def test_half_a_ring_gets_half_its_pitch_circle():
    ring = cq.Workplane("YZ").circle(80).circle(40).polarArray(60, 45, 360, 4).circle(5).extrude(10).val()
    half = body(ring.cut(block((0, -90, -90), (10, 90, 0))), marks=(CentreCircle((0, 0, 0), (1, 0, 0), 120),))
    ((*circle, sweep),) = arcs(drawn(half, camera=LEFT), Pen.CENTRE)
    assert circle == [0, 0, 60]
    assert 180 < sweep < 190
