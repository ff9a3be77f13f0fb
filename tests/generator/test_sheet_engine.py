"""The drafting engine, on parts that belong to no machine."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import pytest
import shapely

from calc.elements.fasteners import through_joint
from drawing_frames.graphics import Blot, Dimension, Pen, Polyline, Tag, Text
from drawing_frames.inspection import inspect_sheet
from drawing_frames.sheet import A3, A4
from drawing_frames.views.scene import FRONT, LEFT, RIGHT, TOP, Cut, Gap
from generator.register import Register
from generator.sheets.assembly import AssemblySheet
from generator.sheets.captions import caption
from generator.sheets.detail import DetailSheet
from generator.sheets.fastener_groups import fastener_groups
from generator.sheets.numbers import counted, mass
from generator.sheets.project import Project
from parts.features import Chamfer, Diameter, Face, Length, PitchCircle, Tolerance, X, Y, Z
from parts.materials import STEEL_45
from parts.model import Assembly, Part, Placed, Section
from parts.shapes import at, chamfer, cut, drilled, extrude, plain_hole, polar, revolve, slot, turned
from parts.standard.joints import fasten


def shaft(length=255):
    def build():
        outline = [(0, 0), chamfer(0, 15, 2), (60, 15), (60, 22), (100, 22), (100, 17.5), (length, 17.5), (length, 0)]
        return cut(revolve(outline), extrude(slot((12, 0), (50, 0), 8), "y", -20, -11))

    runout = (Tolerance("runout", 0.03, ("seat",)),)
    features = (
        Diameter("end", (0, 0, 0), (60, 0, 0), 30, fit="k6", roughness=1.6, tolerances=runout),
        Diameter("collar", (60, 0, 0), (100, 0, 0), 44),
        Diameter("seat", (100, 0, 0), (length, 0, 0), 35, fit="h9", roughness=0.8),
        Length("overall", (0, 0, 13), (length, 0, 17.5), mirrored=True),
        Length("to collar", (0, 0, 13), (60, 0, 22), mirrored=True),
        Length("past collar", (0, 0, 13), (100, 0, 22), mirrored=True),
        Chamfer("chamfer", (0, 0, 13), (2, 0, 15), mirrored=True),
        Length("keyway width", (30, -14.45, 4), (30, -14.45, -4), Z, fit="N9"),
        Length("keyway depth", (30, -15, 0), (30, -11, 0), Y, deviations=(0.2, 0)),
        Face("shoulder", (100, 0, 17.5), (100, 0, 22), X, 1.6, mirrored=True),
    )
    return Part("shaft", "Вал", Section.DETAILS, STEEL_45, build, features=features, sectioned=False)


def flange(key="flange"):
    def build():
        body = revolve([(0, 17.5), (0, 70), (12, 70), (12, 30), (40, 30), (40, 17.5)])
        return drilled(body, [plain_hole(place, 11, 12) for place in polar(4, 110)])

    return Part(key, "Фланец", Section.DETAILS, STEEL_45, build, marks=(PitchCircle((0, 0, 0), X, 110),))


@cache
def coupling():
    children = (
        Placed(flange("left"), turned(180, Z)),
        Placed(flange("right")),
        Placed(shaft(), at(-140)),
        *fasten(through_joint(10, 24), polar(4, 110, x=-12)),
    )
    fit = Diameter("fit", (0, 0, 0), (40, 0, 0), 35, fit="H7/h9")
    return Assembly("coupling", "Муфта", children, features=(fit,))


def project_of(unit):
    return Project(Register(unit, "КП.07.00.000"), author="А", checker="Б", organisation="В")


def shaft_sheet(part, gaps=(), **options):
    sheet = DetailSheet(project_of(Assembly("unit", "Узел", (Placed(part),))), part, **options)
    main = sheet.view(FRONT, gaps=gaps)
    sheet.section(main, (30, 0, 0), RIGHT)
    return sheet.finish()


def dimensions(sheet):
    return {graphic.tag.key: graphic for graphic in sheet.graphics if isinstance(graphic, Dimension)}


def texts(sheet):
    return [graphic.text for graphic in sheet.graphics if isinstance(graphic, Text)]


@pytest.fixture(scope="module")
def plain():
    return shaft_sheet(shaft())


def test_every_size_is_measured_and_the_sheet_is_clean(plain):
    numbers = {key: each.prefix + each.number for key, each in dimensions(plain).items()}
    assert numbers == {
        "end": "⌀30",
        "collar": "⌀44",
        "seat": "⌀35",
        "overall": "255",
        "to collar": "60",
        "past collar": "100",
        "chamfer": "2",
        "keyway width": "8",
        "keyway depth": "4",
    }
    assert inspect_sheet(plain) == []
    assert {"А–А", "Ra 0,8", "Ra 1,6", "Ra 6,3", "0,03"} <= set(texts(plain))


def test_a_short_dimension_lies_inside_a_long_one_on_its_side(plain):
    axis = dimensions(plain)["collar"].points[0][1] / 2 + dimensions(plain)["collar"].points[1][1] / 2
    offsets = [dimensions(plain)[key].points[2][1] - axis for key in ("to collar", "past collar", "overall")]
    for short, long in combinations(offsets, 2):
        assert short * long < 0 or abs(long) >= abs(short) + 7


def test_a_datum_continues_the_line_of_its_diameter(plain):
    triangle = next(g for g in plain.graphics if isinstance(g, Blot) and g.tag.key == "datum seat")
    assert triangle.points[2][0] == pytest.approx(dimensions(plain)["seat"].points[2][0])


def test_a_broken_view_keeps_true_numbers():
    sheet = shaft_sheet(shaft(2000), gaps=(Gap((150, 0, 0), (1950, 0, 0)),), formats=(A3,))
    overall = dimensions(sheet)["overall"]
    assert (overall.number, sheet.title.scale) == ("2000", "1:1")
    assert inspect_sheet(sheet) == []


def test_a_diameter_stands_on_its_own_step_and_out_of_the_break():
    sheet = shaft_sheet(shaft(2000), gaps=(Gap((150, 0, 0), (1950, 0, 0)),), formats=(A3,))
    left_end = min(x for x, _ in dimensions(sheet)["overall"].points[:2])
    collar, seat = (dimensions(sheet)[key].points[2][0] - left_end for key in ("collar", "seat"))
    assert 60 < collar < 100
    assert seat > 100 and not 146 < seat < 158


def test_views_stay_in_projection_when_only_one_is_broken():
    part = shaft(2000)
    sheet = DetailSheet(project_of(Assembly("unit", "Узел", (Placed(part),))), part, formats=(A3,))
    main = sheet.view(FRONT, gaps=(Gap((150, 0, 0), (1950, 0, 0)),))
    sheet.view(TOP, beside=main, gaps=(Gap((120, 0, 0), (1980, 0, 0)),))
    lines = [g for g in sheet.finish().graphics if isinstance(g, Polyline) and g.pen is Pen.MAIN]
    front, top = (min(x for g in lines if g.tag == Tag("view", name) for x, _ in g.points) for name in "12")
    assert front == pytest.approx(top)


def test_a_smaller_format_gets_a_smaller_scale():
    assert [shaft_sheet(shaft(), formats=(each,)).title.scale for each in (A3, A4)] == ["1:1", "1:2"]


def test_a_size_that_no_view_shows_is_reported():
    part = shaft()
    skew = Length("skew", (0, 0, 0), (10, 10, 10), (1, 1, 1))
    assert shaft_sheet(replace(part, features=(*part.features, skew))).unplaced == ("skew",)


def test_a_view_out_of_projection_is_refused():
    part = shaft()
    sheet = DetailSheet(project_of(Assembly("unit", "Узел", (Placed(part),))), part)
    sheet.view(TOP, beside=sheet.view(LEFT))
    with pytest.raises(ValueError, match="projection"):
        sheet.finish()


def test_an_assembly_numbers_every_line_on_leaders_that_do_not_cross():
    sheet = AssemblySheet(project_of(coupling()), coupling())
    sheet.view(LEFT, beside=sheet.view(FRONT, cuts=(Cut((0, 0, 0)),)))
    done = sheet.finish()
    numbers = [g.text for g in done.graphics if isinstance(g, Text) and g.tag.role == "position"]
    leaders = [
        shapely.LineString(g.points) for g in done.graphics if isinstance(g, Polyline) and g.tag.role == "leader"
    ]
    assert sorted(numbers) == list("123456")
    assert len(leaders) == 4
    assert not any(a.intersects(b) for a, b in combinations(leaders, 2))
    assert dimensions(done)["fit"].suffix == "H7/h9"
    assert inspect_sheet(done) == []


def test_the_register_numbers_and_counts():
    lines = project_of(coupling()).register.lines(coupling())
    assert [(line.designation, line.count) for line in lines[:3]] == [(f"КП.07.00.00{n}", 1) for n in (1, 2, 3)]
    assert [(line.item.name.split()[0], line.count) for line in lines[3:]] == [("Винт", 4), ("Гайка", 4), ("Шайба", 4)]
    assert [len(group) for group in fastener_groups(coupling(), [line.item.key for line in lines])] == [1, 1, 1, 3]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"fit": "k6"}, ("k6(", "+0,018", "+0,002", ")")),
        ({"fit": "H7"}, ("H7(", "+0,025", "", ")")),
        ({"fit": "f9", "reference": True}, ("f9(", "−0,025", "−0,087", ")*")),
        ({"fit": "js6"}, ("js6(±0,008)", "", "", "")),
        ({"deviations": (0.1, -0.25)}, ("", "+0,10", "−0,25", "")),
        ({"fit": "H7/k6"}, ("H7/k6", "", "", "")),
    ],
)
def test_fits_print_their_deviations(options, expected):
    written = caption(Diameter("d", (0, 0, 0), (1, 0, 0), 50, **options), 50)
    assert (written.suffix, written.upper, written.lower, written.tail) == expected


def test_russian_numbers():
    assert [counted(n, "фаска", "фаски", "фасок") for n in (2, 5, 12, 21)] == [
        "2 фаски",
        "5 фасок",
        "12 фасок",
        "21 фаска",
    ]
    assert [mass(kg) for kg in (0.0123, 1.256, 148.7, 2346)] == ["0,012", "1,26", "149", "2350"]
