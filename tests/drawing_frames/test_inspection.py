"""Each fault is planted in a clean DXF, as a user's edit would plant it, and must be the one thing found."""

from dataclasses import replace
from io import BytesIO

import ezdxf
import pytest
import shapely
from PIL import Image

from drawing_frames.forms.frame import framed
from drawing_frames.forms.gathering import gathered
from drawing_frames.graphics import Arc, Dimension, Hatch, Pen, Polyline, Raster, Tag, Text, moved
from drawing_frames.inspection import Fault, inspect_dxf, positions, read_dxf
from drawing_frames.output.dxf import write_dxf
from drawing_frames.output.dxf.records import marks_of
from drawing_frames.sheet import A3, Sheet, TitleBlock

TITLE = TitleBlock("КП.01.001", "Втулка", material="Сталь 45", mass="1,5", scale="1:2")


def cut_face(part, box, angle, pitch=3):
    face = shapely.box(*box)
    ring = tuple(face.exterior.coords)
    return [
        Polyline(ring, Pen.MAIN, tag=Tag("view", "main")),
        Polyline(ring, tag=Tag("cut", part)),
        Hatch(face, "lines", angle, pitch, tag=Tag("cut", part)),
    ]


def width(key, left, right, y, number):
    middle = (left + right) / 2
    ink = Polyline(((left, y), (right, y))), Text(number, (middle, y + 1), 5, align="centre")
    points = (left, 150), (right, 150), (right, y)
    return Dimension("linear", points, 0, 2, number, (middle, y + 3.5), ink, tag=Tag("dimension", key))


def position(item, number, dot, knee):
    return [
        Polyline((dot, knee), tag=Tag("leader", item)),
        Polyline((knee, (knee[0] + 10, knee[1])), tag=Tag("position", item)),
        Text(number, (knee[0] + 5, knee[1] + 1.5), 7, align="centre", tag=Tag("position", item)),
    ]


GRAPHICS = (
    *framed(A3, TITLE),
    *cut_face("hub", (60, 150, 110, 200), 45),
    *cut_face("ring", (110, 150, 140, 200), 135),
    Arc((260, 175), 25, pen=Pen.MAIN, tag=Tag("view", "side")),
    width("hub.width", 60, 110, 138, "100"),
    width("length", 60, 140, 128, "160"),
    Text("М8", (300, 230), 5, tag=Tag("dimension", "holes")),
    Text("4 отв.", (300, 223), 5, tag=Tag("dimension", "holes")),
    *position("hub", "1", (80, 180), (90, 220)),
    *position("ring", "2", (120, 180), (130, 220)),
    Text("А–А", (100, 250), 7, tag=Tag("sign", "title")),
)
CLEAN = Sheet(A3, TITLE, GRAPHICS, "bush", ("hub.width", "length", "holes"))


class Drawing:
    def __init__(self, path, sheet):
        write_dxf(sheet, path)
        self.path, self.document = path, ezdxf.readfile(path)
        self.space = self.document.modelspace()

    def find(self, kind, role, key):
        return next(entity for entity in self.space.query(kind) if marks_of(entity)[0] == Tag(role, key))

    def findings(self):
        self.document.save()
        return inspect_dxf(self.path)

    def only(self, kind):
        findings = self.findings()
        assert [finding.kind for finding in findings] == [kind], findings
        return findings[0]


@pytest.fixture
def drawn(tmp_path):
    return lambda *more, sheet=CLEAN: Drawing(tmp_path / "a.dxf", replace(sheet, graphics=(*sheet.graphics, *more)))


@pytest.fixture
def drawing(drawn):
    return drawn()


def test_a_clean_sheet_has_no_findings(drawing):
    assert drawing.findings() == []
    assert positions(read_dxf(drawing.path)) == [("hub", "1"), ("ring", "2")]


def test_text_on_text(drawing):
    drawing.space.add_text("Б", height=7, dxfattribs={"insert": (104, 252)})
    finding = drawing.only(Fault.TEXT_ON_TEXT)
    assert finding.place == pytest.approx((106, 254), abs=5)
    assert str(finding).startswith(f"{drawing.path} at (10")
    assert str(finding).endswith('text on text: "А–А" (sign title) touches "Б"')


def test_turned_texts_whose_upright_boxes_overlap_are_clean(drawn):
    assert drawn(*(Text("Длинная надпись", (300 + shift, 100), 5, 45) for shift in (0, 12))).findings() == []


@pytest.mark.parametrize(
    "plant",
    [
        lambda space: space.add_line((95, 253), (120, 253)),
        lambda space: space.add_spline([(95, 245), (105, 253), (120, 250)]),
        lambda space: space.add_text("Ra", height=5, dxfattribs={"insert": (283, 173)}),
        lambda space: space.add_mtext("Ra", {"insert": (283, 178), "char_height": 5}),
        lambda space: space.add_line((85, 141), (85, 146)),
        lambda space: space.add_line((90, 249.8), (120, 249.8), {"layer": "Основные"}),
    ],
    ids=["line", "spline", "circle", "mtext", "through a dimension's number", "by the width of a main line"],
)
def test_text_on_a_line(drawing, plant):
    plant(drawing.space)
    drawing.only(Fault.TEXT_ON_LINE)


def test_text_on_hatching_unless_the_hatching_breaks_around_it(drawing):
    drawing.space.add_text("Ra", height=5, dxfattribs={"insert": (90, 160)})
    assert "hatching (cut hub)" in drawing.only(Fault.TEXT_ON_LINE).cause
    drawing.find("HATCH", "cut", "hub").paths.add_polyline_path([(88, 158), (99, 158), (99, 167), (88, 167)])
    assert drawing.findings() == []


def test_text_on_a_picture_but_not_on_its_background(drawn):
    image, png = Image.new("RGBA", (60, 60)), BytesIO()
    image.paste((90, 90, 90, 255), (0, 0, 60, 30))
    image.save(png, "PNG")
    raster = Raster(png.getvalue(), (320, 100), 60, 60)
    assert drawn(raster, Text("1", (340, 110), 7)).findings() == []
    drawn(raster, Text("1", (340, 140), 7)).only(Fault.TEXT_ON_LINE)
    drawing = drawn(raster)
    drawing.path.with_name("a-1.png").unlink()
    drawing.only(Fault.MISSING_PICTURE)


@pytest.mark.parametrize("shift", [(140, 0), (0, 100), (900, 0)])
def test_outside_the_frame(drawing, shift):
    drawing.find("CIRCLE", "view", "side").translate(*shift, 0)
    assert "view side" in drawing.only(Fault.OUTSIDE_FRAME).cause


@pytest.mark.parametrize("ends", [((300, 70), (300, 55)), ((22, 270), (22, 280))], ids=["title block", "corner box"])
def test_over_the_title_block(drawing, ends):
    drawing.space.add_line(*ends)
    drawing.only(Fault.OVER_TITLE_BLOCK)


def test_stray_text_in_a_filled_cell_is_over_the_title_block(drawing):
    drawing.space.add_text("Ra", height=3.5, dxfattribs={"insert": (300, 50)})
    drawing.only(Fault.OVER_TITLE_BLOCK)


def test_views_overlap(drawing):
    drawing.find("CIRCLE", "view", "side").translate(-100, 0, 0)
    assert drawing.only(Fault.VIEWS_OVERLAP).cause == "view main and view side"


def test_a_view_wholly_inside_another_overlaps_it(drawn):
    drawn(Arc((260, 175), 5, tag=Tag("view", "detail"))).only(Fault.VIEWS_OVERLAP)


def test_a_view_in_the_empty_corner_of_another_is_clean(drawn):
    corner = Polyline(((40, 110), (40, 70), (120, 70)), tag=Tag("view", "angle"))
    assert drawn(corner, Arc((55, 85), 8, tag=Tag("view", "detail"))).findings() == []


def test_crossing_leaders(drawing):
    drawing.find("LINE", "leader", "ring").dxf.start = (65, 190)
    assert drawing.only(Fault.LEADERS_CROSS).cause == "hub and ring"


def _retype(entity):
    entity.dxf.text = "160,4"


def _retype_the_block(entity):
    entity.get_geometry_block().query("TEXT")[0].dxf.text = "161"


def _stretch(entity):
    entity.dxf.defpoint3 = (145, 150)


def _rescale(entity):
    entity.set_acad_dstyle({"dimlfac": 2.5})


@pytest.mark.parametrize(
    ("plant", "cause"),
    [
        (_retype, "says 160,4 but measures 160"),
        (_retype_the_block, "says 161 but measures 160"),
        (_stretch, "says 160 but measures 170"),
        (_rescale, "says 160 but measures 200"),
    ],
)
def test_a_number_that_is_not_the_measurement(drawing, plant, cause):
    plant(drawing.find("DIMENSION", "dimension", "length"))
    assert drawing.only(Fault.WRONG_NUMBER).cause == f"dimension length {cause}"


def test_a_dimension_added_in_a_cad_program_is_checked_too(drawing):
    drawing.space.add_linear_dim((60, 110), (60, 120), (100, 120), dimstyle="ЕСКД").render()
    assert drawing.findings() == []
    drawing.space.add_linear_dim((60, 90), (60, 100), (100, 100), dimstyle="ЕСКД", text="85").render()
    assert drawing.only(Fault.WRONG_NUMBER).cause == "a dimension says 85 but measures 80"


def test_a_feature_with_no_dimension(drawing):
    drawing.space.delete_entity(drawing.find("DIMENSION", "dimension", "length"))
    assert drawing.only(Fault.NO_DIMENSION).cause == "feature length of bush"


@pytest.mark.parametrize(
    "again", [width("length", 60, 140, 118, "160"), Text("М8", (340, 230), 5, tag=Tag("dimension", "holes"))]
)
def test_a_feature_with_two_dimensions(drawn, again):
    assert again.tag.key in drawn(again).only(Fault.REPEATED_DIMENSION).cause


def test_what_found_no_room(drawn):
    assert "keyway" in drawn(sheet=replace(CLEAN, unplaced=("keyway",))).only(Fault.UNPLACED).cause


@pytest.mark.parametrize("cell", ["designation", "name", "material", "mass", "scale", "sheets"])
def test_an_empty_cell_until_a_user_fills_it(drawing, cell):
    drawing.space.delete_entity(drawing.find("TEXT", "cell", cell))
    finding = drawing.only(Fault.EMPTY_CELL)
    assert finding.cause == f"the title block has no {cell}"
    drawing.space.add_text("1", height=2.5, dxfattribs={"insert": (finding.place[0], finding.place[1] - 1)})
    assert drawing.findings() == []


def test_neighbours_with_the_same_hatch(drawing):
    drawing.find("HATCH", "cut", "ring").set_pattern_definition(drawing.find("HATCH", "cut", "hub").pattern.as_list())
    assert drawing.only(Fault.SAME_HATCH).cause == "neighbours hub and ring"


@pytest.mark.parametrize(
    "face",
    [
        cut_face("washer", (140, 150, 160, 200), 135, 1.5),
        cut_face("washer", (145, 150, 160, 200), 135),
        cut_face("washer", (140, 200, 160, 210), 135),
        cut_face("ring", (140, 150, 160, 200), 135),
    ],
    ids=["another pitch", "apart", "corner to corner", "one part"],
)
def test_hatches_that_may_match(drawn, face):
    assert drawn(*face).findings() == []


def test_a_cut_face_left_unhatched(drawing):
    drawing.space.delete_entity(drawing.find("HATCH", "cut", "ring"))
    assert drawing.only(Fault.UNHATCHED).cause == "a cut face of ring"


def test_a_hatch_too_coarse_to_leave_a_line_is_no_hatch(drawn):
    drawn(*cut_face("pin", (180, 152, 184, 156), 45, 50)).only(Fault.UNHATCHED)


def test_gathered_sheets_are_each_inspected_within_their_own_frame(drawn):
    assert drawn(sheet=gathered([CLEAN] * 4, TITLE)).findings() == []
    faulty = replace(CLEAN, graphics=(*GRAPHICS, *moved([width("length", 60, 140, 118, "160")], 0, -10)))
    finding = drawn(sheet=gathered([CLEAN, faulty], TITLE)).only(Fault.REPEATED_DIMENSION)
    assert finding.place == pytest.approx((420 + 100, 297 + 111.5), abs=0.5)


@pytest.mark.parametrize("share", [0, 0.1, 0.5, 0.9])
def test_a_truncated_file_is_a_finding(drawing, share):
    whole = drawing.path.read_bytes()
    drawing.path.write_bytes(whole[: int(len(whole) * share)])
    assert [finding.kind for finding in inspect_dxf(drawing.path)] == [Fault.UNREADABLE]


@pytest.mark.parametrize(("name", "value"), [("center", (float("nan"), 0)), ("radius", float("inf")), ("radius", 1e12)])
def test_a_number_out_of_all_range_is_a_finding(drawing, name, value):
    drawing.find("CIRCLE", "view", "side").dxf.set(name, value)
    drawing.only(Fault.UNREADABLE)


def test_a_missing_or_foreign_file_is_a_finding(tmp_path):
    ezdxf.new().saveas(tmp_path / "foreign.dxf")
    assert [inspect_dxf(tmp_path / name)[0].kind for name in ("foreign.dxf", "missing.dxf")] == [Fault.UNREADABLE] * 2
