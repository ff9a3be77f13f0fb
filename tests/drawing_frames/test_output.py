"""SVG, PDF and PNG."""

import pickle
import re
import shutil
import subprocess
from io import BytesIO
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from PIL import Image

from drawing_frames.forms.frame import framed
from drawing_frames.graphics import Arc, Hatch, Pen, Polyline, Raster, Tag, Text
from drawing_frames.lettering.metrics import text_outline
from drawing_frames.output.pdf import page, write_pdf
from drawing_frames.output.pens import hatch_lines
from drawing_frames.output.png import write_png
from drawing_frames.output.svg import write_svg
from drawing_frames.sheet import A1, A4, Sheet, TitleBlock

TITLE = TitleBlock('КП.01 "#x" $<b>', "Барабан & ось")
PIXELS_PER_MM = 10


@pytest.fixture
def printed(tmp_path):
    """The dark pixels of a 100 mm square, as x and y in millimetres."""

    def dark(*graphics):
        write_png(Sheet(A4, TITLE, graphics), tmp_path / "a.png", 25.4 * PIXELS_PER_MM, (0, 0, 100, 100))
        rows, columns = np.nonzero(np.asarray(Image.open(tmp_path / "a.png").convert("L")) < 128)
        return (columns + 0.5) / PIXELS_PER_MM, 100 - (rows + 0.5) / PIXELS_PER_MM

    return dark


@pytest.mark.parametrize("align", ["left", "centre", "right"])
def test_printed_text_fills_its_measured_outline(printed, align):
    text = Text("Щуп  ⌀40", (50, 50), 10, 90, align, 0.8)
    x, y = printed(text)
    assert shapely.contains_xy(text_outline(text).buffer(0.1), x, y).all()
    assert shapely.MultiPoint(np.column_stack([x, y])).convex_hull.area > 0.75 * text_outline(text).area


def test_an_arc_runs_counter_clockwise_with_the_main_line_width(printed):
    x, y = printed(Arc((50, 50), 30, 90, 360, Pen.MAIN))
    radii = np.hypot(x - 50, y - 50)
    assert (radii.min(), radii.max()) == pytest.approx((29.7, 30.3), abs=0.06)
    assert not ((x > 51) & (y > 51)).any()


@pytest.mark.parametrize("length", [6, 20, 41, 77])
def test_a_centre_line_has_dashes_at_its_ends_and_middle(printed, length):
    x, _ = printed(Polyline(((10, 50), (10 + length, 50)), Pen.CENTRE))
    assert all(np.abs(x - place).min() < 0.1 for place in (10, 10 + length / 2, 10 + length))
    assert (np.diff(np.unique(x)).max() > 1) == (length > 40)


def test_the_ring_of_a_cut_face_is_not_printed(printed):
    assert len(printed(Polyline(((10, 10), (90, 10), (50, 90), (10, 10)), tag=Tag("cut", "hub")))[0]) == 0


def test_a_picture_stands_upright_in_its_place(printed):
    image, png = Image.new("L", (20, 20), 255), BytesIO()
    image.paste(0, (0, 0, 10, 10))
    image.save(png, "PNG")
    x, y = printed(Raster(png.getvalue(), (20, 30), 40, 40))
    assert (x.min(), x.max(), y.min(), y.max()) == pytest.approx((20, 40, 50, 70), abs=0.3)


@pytest.mark.parametrize(("pattern", "families"), [("lines", 1), ("crossed", 2)])
def test_hatch_lines_fill_their_region_and_skip_its_holes(pattern, families):
    region = shapely.box(0, 0, 90, 60).difference(shapely.Point(40, 30).buffer(20))
    lines = shapely.multilinestrings(hatch_lines(Hatch(region, pattern, 135, 2)))
    assert region.buffer(1e-6).contains(lines)
    assert lines.length == pytest.approx(families * region.area / 2, rel=0.01)


def test_svg_keeps_markup_in_a_title_as_text(tmp_path):
    write_svg(Sheet(A4, TITLE, tuple(framed(A4, TITLE))), tmp_path / "a.svg")
    root = ElementTree.parse(tmp_path / "a.svg").getroot()
    assert {TITLE.designation, TITLE.name} <= {element.text for element in root.iter()}


@pytest.fixture
def album(tmp_path):
    sheets = [Sheet(format, TITLE, tuple(framed(format, TITLE))) for format in (A1, A4)]
    write_pdf(sheets, tmp_path / "album.pdf")
    write_pdf(pickle.loads(pickle.dumps([page(sheet) for sheet in sheets])), tmp_path / "from-pages.pdf")
    return tmp_path / "album.pdf"


def test_the_album_is_true_size_vector_and_repeatable(album):
    pdf = album.read_bytes()
    boxes = re.findall(rb"/MediaBox ?\[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    assert [round(float(points) * 25.4 / 72, 1) for box in boxes for points in box] == [841, 594, 210, 297]
    assert not re.search(rb"/Subtype ?/Image", pdf)
    assert b"KulmanGOSTA" in pdf
    assert pdf == album.with_name("from-pages.pdf").read_bytes()


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")
def test_the_album_can_be_searched(album):
    text = subprocess.run(["pdftotext", "-enc", "UTF-8", album, "-"], capture_output=True, check=True).stdout.decode()
    assert text.count("Барабан & ось") == 2
