import os
import subprocess
import sys
from dataclasses import replace
from io import BytesIO
from pathlib import Path

import ezdxf
import pytest
import shapely
from ezdxf.render.hatching import hatch_entity
from PIL import Image

from drawing_frames.graphics import Arc, Blot, Dimension, Hatch, Pen, Polyline, Raster, Tag, Text
from drawing_frames.lettering.metrics import text_outline, text_width
from drawing_frames.output.dxf import read_dxf, write_dxf
from drawing_frames.output.pens import hatch_lines
from drawing_frames.sheet import A3, Sheet, TitleBlock

TITLE = TitleBlock("КП.01", "Ось ^I \\P")
REGION = shapely.box(50, 50, 90, 80).difference(shapely.box(60, 60, 70, 70))


def dimension(kind, points, factor, number, angle=0, **caption):
    ink = (Text(caption.get("prefix", "") + number, (100, 100), 3.5), Blot(((0, 0), (4, 0.5), (4, -0.5))))
    ink += (Blot(((9, 0), (5, 0.5), (5, -0.5))),)
    return Dimension(kind, points, angle, factor, number, (105, 102), ink, **caption, tag=Tag("dimension", number))


def length(paper, factor, number, **caption):
    return dimension("linear", ((10, 10), (15, 10 + paper), (40, 10)), factor, number, 90, **caption)


@pytest.fixture
def written(tmp_path):
    def write(*graphics, font=None):
        write_dxf(Sheet(A3, TITLE, graphics), tmp_path / "a.dxf", font)
        document = ezdxf.readfile(tmp_path / "a.dxf")
        audit = document.audit()
        assert (audit.errors, audit.fixes) == ([], [])
        return document

    return write


def test_the_file_is_r2010_in_millimetres_with_weights_and_line_types(written):
    document = written(*(Polyline(((0, 0), (50, 0)), pen) for pen in (Pen.MAIN, Pen.THIN, Pen.CENTRE)))
    assert (document.dxfversion, document.units, document.header["$LIMMAX"]) == ("AC1024", 4, (420, 297))
    layers = [document.layers.get(line.dxf.layer).dxf for line in document.modelspace().query("LINE")]
    assert [(layer.lineweight, layer.linetype) for layer in layers] == [
        (60, "Continuous"),
        (20, "Continuous"),
        (20, "CENTER2"),
    ]


def test_a_sheet_reads_back_as_it_was_written(tmp_path):
    graphics = (
        Blot(((0, 0), (4, 1), (3, 0), (4, -1))),
        Polyline(((1, 2), (3, 4)), Pen.MAIN, tag=Tag("view", "вид ^А " + "я" * 300)),
        Polyline(((1, 2), (3, 4), (9, 0), (1, 2)), Pen.PHANTOM),
        Polyline(((1, 2), (3, 4), (9, 0), (1, 2)), tag=Tag("cut", "hub")),
        Arc((5, 5), 3, pen=Pen.CENTRE),
        Arc((5, 5), 3, 300, 400, Pen.HIDDEN),
        Text("⌀40", (7, 8), 5, 30, "centre", 0.8, tag=Tag("sign")),
        Blot(((0, 0), (4, 1), (4, -1))),
    )
    sheet = Sheet(A3, TITLE, graphics, "axle", ("bore", "длина"), ("chamfer",))
    write_dxf(sheet, tmp_path / "a.dxf")
    assert read_dxf(tmp_path / "a.dxf") == sheet


@pytest.mark.parametrize("pattern", ["lines", "crossed", "solid"])
def test_a_hatch_has_the_same_lines_in_the_dxf_as_on_paper(written, tmp_path, pattern):
    hatch = Hatch(REGION, pattern, 135, 2.5, tag=Tag("cut", "hub"))
    (entity,) = written(hatch).modelspace().query("HATCH")
    theirs = shapely.MultiLineString([(start.vec2, end.vec2) for start, end in hatch_entity(entity)])
    assert theirs.length == pytest.approx(sum(shapely.LineString(ends).length for ends in hatch_lines(hatch)), abs=0.01)
    (back,) = read_dxf(tmp_path / "a.dxf").graphics
    assert (back.region.equals(REGION), back.pattern, back.tag) == (True, pattern, hatch.tag)
    assert hatch_lines(back).shape == hatch_lines(hatch).shape


def test_the_ring_of_a_cut_face_is_neither_shown_nor_plotted(written):
    document = written(Polyline(((1, 2), (3, 4), (9, 0), (1, 2)), tag=Tag("cut", "hub")))
    layer = document.layers.get(document.modelspace()[0].dxf.layer)
    assert layer.is_frozen() and not layer.dxf.plot


def test_a_line_of_text_is_fitted_to_its_room_whatever_the_font(written, tmp_path):
    text = Text("Сталь 45", (70, 80), 5, 30, "centre", 0.8)
    (entity,) = written(text, font="arial.ttf").modelspace()
    alignment, start, end = entity.get_placement()
    assert (alignment.name, start.distance(end)) == ("FIT", pytest.approx(0.8 * text_width(text.text, 5), abs=0.001))
    (back,) = read_dxf(tmp_path / "a.dxf").graphics
    assert text_outline(back).hausdorff_distance(text_outline(text)) < 0.001


def test_blank_graphics_are_left_out(written):
    blanks = Text(" ", (0, 0), 5), Polyline(((1, 1), (1, 1))), Arc((0, 0), 0), Hatch(shapely.Polygon(), "lines")
    assert len(written(*blanks).modelspace()) == 0


@pytest.mark.parametrize("text", ["100%%d", "5%⌀", "%%%", r"а\Pб", r"{\H9;я}", "x^I^", "<>", r"\U+0410", "%<a>%"])
def test_users_text_stays_text(written, tmp_path, text):
    document = written(Text(text, (0, 0), 5), length(20, 1, "20", tail=text))
    assert read_dxf(tmp_path / "a.dxf").graphics[0].text == text
    plain, measured = (entity.dxf.text for entity in document.modelspace())
    assert measured.count("<>") == 1
    assert not any(code in plain.replace("%%%", "") for code in ("%%d", "^I", r"\P", r"\U+0410"))


def test_a_dimension_is_real_and_leaves_its_number_to_the_cad_program(written):
    fit = {"prefix": "⌀", "suffix": "k6(", "upper": "+0,018", "lower": "+0,002", "tail": ")"}
    (entity,) = written(length(16, 2.5, "40", **fit)).modelspace()
    assert entity.dxf.text == r"%%c<>k6({\H0.7x;\S+0,018^ +0,002;})"
    style = entity.override()
    assert entity.get_measurement() * style["dimlfac"] == pytest.approx(40)
    assert [style[name] for name in ("dimscale", "dimtxt", "dimasz", "dimtad", "dimdsep")] == [1, 3.5, 4, 1, ord(",")]
    assert [part.dxftype() for part in entity.get_geometry_block()] == ["TEXT", "SOLID", "SOLID"]


def test_a_redrawn_dimension_prints_the_same_number(written):
    document = written(length(17, 2.5, "42,5", suffix="h9"))
    document.modelspace()[0].override().render()
    (text,) = document.modelspace()[0].get_geometry_block().query("MTEXT")
    assert (text.text, text.dxf.char_height) == ("42,5h9", 3.5)


def test_each_kind_of_dimension_measures_its_number(written, tmp_path):
    dimensions = (
        length(20, 2, "40"),
        length(20, 0.25, "5"),
        dimension("radius", ((0, 0), (3, 4)), 2, "10", prefix="R"),
        dimension("diameter", ((0, 0), (30, 40)), 2, "100", prefix="4 отв. ⌀"),
        dimension("angular", ((5, 5), (5, 25), (-5, 15), (0, 20)), 1, "45", suffix="°"),
    )
    entities = written(*dimensions).modelspace()
    assert [entity.dxf.text for entity in entities] == ["<>", "5", "R10", "4 отв. %%c100", "<>"]
    assert [entity.get_measurement() * entity.override()["dimlfac"] for entity in entities[:4]] == pytest.approx(
        [40, 5, 10, 100]
    )
    assert entities[4].get_measurement() == pytest.approx(45)
    back = read_dxf(tmp_path / "a.dxf").graphics
    assert [(each.kind, each.number, each.ink[0].text) for each in back] == [
        (each.kind, each.number, each.ink[0].text) for each in dimensions
    ]


def test_a_remark_is_written_once(written):
    chamfer = length(2, 1, "2", suffix="×45°", remark="2 фаски")
    entity, remark = written(replace(chamfer, ink=(*chamfer.ink, Text("2 фаски", (100, 94), 3.5)))).modelspace()
    assert (entity.dxf.text, remark.dxf.text) == ("<>×45°", "2 фаски")
    assert len(entity.get_geometry_block().query("TEXT")) == 1


def test_a_picture_lies_beside_its_drawing(written, tmp_path):
    png = BytesIO()
    Image.new("RGB", (40, 20)).save(png, "PNG")
    raster = Raster(png.getvalue(), (30, 40), 200, 100, tag=Tag("view", "model"))
    assert written(raster).modelspace()[0].image_def.dxf.filename == "a-1.png"
    assert read_dxf(tmp_path / "a.dxf").graphics == (raster,)


@pytest.mark.parametrize(
    ("font", "file", "family", "slant"),
    [
        (None, "kulman-gost-a.ttf", "Kulman GOST A", 0),
        ("gost.shx", "gost.shx", "", 15),
        ("GOST type A", "", "GOST type A", 15),
    ],
)
def test_another_font_can_be_named(written, font, file, family, slant):
    document = written(Text("Ось", (0, 0), 5), font=font)
    text = document.modelspace()[0].dxf
    style = document.styles.get(text.style)
    assert (style.dxf.font, style.get_extended_font_data()[0], text.oblique) == (file, family, slant)


def test_the_same_sheet_gives_the_same_bytes_in_any_process(tmp_path):
    script = """
import io, sys
from PIL import Image
from drawing_frames.forms.frame import framed
from drawing_frames.graphics import Raster
from drawing_frames.lettering.metrics import text_outline, text_width
from drawing_frames.output.dxf import write_dxf
from drawing_frames.sheet import A4, Sheet, TitleBlock
Image.new("L", (2, 2)).save(png := io.BytesIO(), "PNG")
title = TitleBlock("1", "2")
write_dxf(Sheet(A4, title, (*framed(A4, title), Raster(png.getvalue(), (0, 0), 1, 1))), sys.argv[1])
"""
    files = []
    for seed in "12":
        command = [sys.executable, "-c", script, tmp_path / "a.dxf"]
        subprocess.run(command, check=True, cwd=Path(__file__).parents[2], env={**os.environ, "PYTHONHASHSEED": seed})
        files.append((tmp_path / "a.dxf").read_bytes())
    assert files[0] == files[1]
