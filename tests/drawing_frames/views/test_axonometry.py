"""Pictures in isometry: what is seen, what is cut away, and how an assembly comes apart."""

import io
import math
from itertools import combinations, pairwise

import cadquery as cq
import numpy as np
import pytest
from PIL import Image
from pytest import approx
from shapely import LineString

from drawing_frames.graphics import Pen, Polyline, Raster
from drawing_frames.views.axonometry.cutaway import Quarter
from drawing_frames.views.axonometry.explosion import Explosion
from drawing_frames.views.axonometry.rendering import ISOMETRIC, Exhibit, Rendering
from drawing_frames.views.scene import Body

FORESHORTENED = math.sqrt(2 / 3)
ROUGH = 0.1


def block(name, low, high, **options):
    return Body(cq.Solid.makeBox(*np.subtract(high, low).tolist(), low), name, name, **options)


def turned(name, bore, outside, start, end, **options):
    shape = cq.Workplane("YZ").workplane(offset=start).circle(outside / 2)
    return Body((shape.circle(bore / 2) if bore else shape).extrude(end - start).val(), name, name, **options)


def drawn(*bodies, style="line", quarter=None):
    quarters = quarter and dict.fromkeys(bodies, quarter)
    return Rendering(Exhibit(bodies, quarters=quarters), style, ROUGH).draw(1)


def ink(picture, pen):
    return sum(LineString(g.points).length for g in picture.graphics if isinstance(g, Polyline) and g.pen is pen)


def colour_at(picture, point):
    (raster,) = (g for g in picture.graphics if isinstance(g, Raster))
    image, (x, y) = Image.open(io.BytesIO(raster.png)), np.subtract(picture.locate(point), raster.at)
    return image.getpixel((int(x / raster.width * image.width), int((1 - y / raster.height) * image.height)))


def bounds(bodies):
    boxes = {body.item: body.shape.moved(body.location).BoundingBox() for body in bodies}
    return {item: np.array([(b.xmin, b.ymin, b.zmin), (b.xmax, b.ymax, b.zmax)]) for item, b in boxes.items()}


def test_a_cube_in_line_is_nine_edges_and_no_raster():
    picture = drawn(block("cube", (0, 0, 0), (100, 100, 100)))
    assert ink(picture, Pen.MAIN) == approx(9 * 100 * FORESHORTENED, rel=1e-3)
    assert all(isinstance(graphic, Polyline) for graphic in picture.graphics)
    assert picture.silhouette.area == approx(100**2 * math.sqrt(3), rel=0.05)


def test_shading_shows_the_nearest_body_lit_from_above():
    red = block("red", (0, 0, 0), (100, 100, 100), colour=(0.8, 0, 0))
    picture = drawn(red, block("blue", (40, 40, 100), (60, 60, 120), colour=(0, 0, 0.8)), style="shaded")
    top, side, boss = (colour_at(picture, point) for point in ((90, 10, 100), (100, 50, 50), (50, 50, 120)))
    assert top[0] > side[0] > 3 * side[2]
    assert boss[2] > 3 * boss[0]
    assert colour_at(picture, (5, 0, 140)) == (255, 255, 255)


def test_a_quarter_opens_the_hub_and_leaves_the_shaft_whole():
    hub, shaft = turned("hub", 40, 120, 0, 80), turned("shaft", 0, 40, 10, 70, sectioned=False, colour=(0, 0.8, 0))
    picture = drawn(hub, shaft, style="shaded", quarter=Quarter((0, 0, 0), (0, -1, 0), (0, 0, 1)))
    for wall in ((40, 0, 45), (40, -45, 0)):
        red, green, blue = colour_at(picture, wall)
        assert red > green > blue
    red, green, _ = colour_at(picture, (30, -14, 14))
    assert green > 2 * red


def test_cut_faces_are_hatched_in_line():
    cube = block("cube", (0, -50, -50), (100, 50, 50))
    assert ink(drawn(cube), Pen.THIN) == 0
    assert ink(drawn(cube, quarter=Quarter((0, 0, 0), (0, -1, 0), (0, 0, 1))), Pen.THIN) > 2000


def test_parts_leave_a_shaft_in_their_order():
    row = [turned("cover", 20, 70, -28, -20), turned("bearing", 20, 50, -20, -5), turned("wheel", 50, 200, -20, 20)]
    row += [turned("ring", 20, 50, 5, 20), turned("nut", 20, 36, 20, 30)]
    places = bounds(Explosion([[body] for body in row], ISOMETRIC).bodies())
    assert all(places[a.item][1, 0] < places[b.item][0, 0] for a, b in pairwise(row))
    assert all(place.mean(axis=0)[1:] == approx([0, 0], abs=1e-6) for place in places.values())


@pytest.fixture
def installation():
    bolt = Body(cq.Solid.makeCylinder(6, 30, (520, 780, 0)), "bolt", "bolt")
    return [
        block("frame", (0, 0, -100), (1000, 800, 0)),
        block("motor", (350, 400, 0), (700, 800, 300)),
        block("pump", (0, 400, 0), (350, 800, 200)),
        block("tank", (400, 300, -300), (600, 500, -100)),
        block("cable", (690, 410, 100), (710, 420, 500)),
        bolt,
    ]


def test_units_are_lifted_off_a_frame_and_nothing_collides(installation):
    before = bounds(installation)
    after = bounds(Explosion([[body] for body in installation], ISOMETRIC, riding=["cable"]).bodies())
    assert after["frame"] == approx(before["frame"])
    assert after.pop("cable") - before["cable"] == approx(after["motor"] - before["motor"])
    assert after["tank"][1, 2] < -100 < 0 < after["bolt"][0, 2] < after["motor"][0, 2]
    assert all((a[0] > b[1]).any() or (b[0] > a[1]).any() for a, b in combinations(list(after.values())[1:], 2))


def test_a_hidden_bolt_is_brought_into_sight(installation):
    explosion = Explosion([[body] for body in installation], ISOMETRIC, riding=["cable"])
    assert Rendering(Exhibit(explosion.bodies()), "line", ROUGH).obscured() == ["bolt"]
    explosion.bring_out(["bolt"])
    rendering = Rendering(Exhibit(explosion.bodies()), "line", ROUGH)
    assert rendering.obscured() == []
    picture, middle = rendering.draw(0.5), bounds(explosion.bodies())["bolt"].mean(axis=0)
    assert math.dist(picture.spots["bolt"][0], picture.locate(tuple(middle))) < 8
