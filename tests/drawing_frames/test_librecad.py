"""LibreCAD as a second reader: what it prints of a DXF, against what the project prints of the same sheet."""

import os
import shutil
import subprocess
from dataclasses import replace
from io import BytesIO

import ezdxf
import numpy as np
import pytest
import shapely
from PIL import Image, ImageFilter

from drawing_frames.forms.frame import framed
from drawing_frames.graphics import Arc, Blot, Dimension, Hatch, Pen, Polyline, Raster, Tag, Text
from drawing_frames.output.dxf import write_dxf
from drawing_frames.output.png import write_png
from drawing_frames.sheet import A3, Sheet, TitleBlock

pytestmark = pytest.mark.skipif(
    not os.environ.get("CI") and not (shutil.which("librecad") and shutil.which("pdftoppm")),
    reason="needs librecad and pdftoppm",
)

PIXELS_PER_MM = 6
TITLE = TitleBlock("", "")
RULING = tuple(each for each in framed(A3, TITLE) if not isinstance(each, Text))


def length(left, right, y, factor, number, text_x=None, prefix=""):
    text_x = text_x or (left + right) / 2
    ink = (
        Polyline(((min(left, text_x - 10), y), (max(right, text_x + 10), y))),
        *(Polyline(((x, y - 10), (x, y + 2))) for x in (left, right)),
        Text(prefix + number, (text_x, y + 1.5), 5, align="centre"),
    )
    points = (left, y - 10), (right, y - 10), (right, y)
    return Dimension("linear", points, 0, factor, number, (text_x, y + 4), ink, prefix)


LINES = (
    Polyline(((40, 200), (90, 200), (90, 250), (40, 200)), Pen.MAIN),
    Polyline(((40, 100), (90, 100), (90, 150), (40, 100)), tag=Tag("cut", "not printed")),
    Arc((130, 230), 20, pen=Pen.MAIN),
    Arc((190, 230), 20, 300, 450),
    Blot(((110, 180), (130, 184), (130, 176))),
    Hatch(shapely.box(140, 176, 200, 179), "solid"),
)
HATCHES = (
    Hatch(shapely.box(230, 200, 280, 250), "lines", 45, 3),
    Hatch(shapely.box(290, 200, 340, 250), "lines", 135, 5),
    Hatch(shapely.box(350, 200, 400, 250), "crossed", 45, 4),
)
DIMENSIONS = (
    length(110, 195, 150, 2.5, "212,5"),
    length(110, 190, 130, 2.5, "200"),
    length(110, 190, 110, 0.5, "40"),
    length(260, 274, 150, 2.5, "35", text_x=300, prefix="2 отв. ⌀"),
    length(300, 314, 110, 2.5, "35", text_x=270, prefix="2 отв. ⌀"),
)
WORDS = (Text("ЭЁЖ", (40, 40), 10), Text("ЩЮЯ", (100, 40), 10))


def picture():
    image, png = Image.new("L", (40, 40), 255), BytesIO()
    image.paste(0, (0, 0, 20, 20))
    image.save(png, "PNG")
    return Raster(png.getvalue(), (355, 100), 40, 40)


SHEET = Sheet(A3, TITLE, (*RULING, *LINES, *HATCHES, *DIMENSIONS, *WORDS, picture()))


def ink_of(png):
    size = round(A3.width * PIXELS_PER_MM), round(A3.height * PIXELS_PER_MM)
    return np.asarray(Image.open(png).convert("L").resize(size)) < 200


def printed_by_librecad(dxf):
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    for command in (
        ["librecad", "dxf2pdf", "-a", dxf.name],
        ["pdftoppm", "-r", str(25.4 * PIXELS_PER_MM), "-png", "-singlefile", f"{dxf.stem}.pdf", dxf.stem],
    ):
        subprocess.run(command, cwd=dxf.parent, env=environment, check=True, capture_output=True, timeout=120)
    return ink_of(dxf.with_suffix(".png"))


def window(ink, left, bottom, right, top):
    rows = slice(round((A3.height - top) * PIXELS_PER_MM), round((A3.height - bottom) * PIXELS_PER_MM))
    return ink[rows, round(left * PIXELS_PER_MM) : round(right * PIXELS_PER_MM)]


def far_from(ink, other, millimetres):
    """How many pixels of `ink` have none of `other` near them."""
    spread = Image.fromarray(other.astype("uint8") * 255).filter(ImageFilter.BoxBlur(millimetres * PIXELS_PER_MM))
    return int((ink & (np.asarray(spread) == 0)).sum())


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("librecad")


@pytest.fixture(scope="module")
def theirs(folder):
    write_dxf(SHEET, folder / "sheet.dxf")
    return printed_by_librecad(folder / "sheet.dxf")


@pytest.fixture(scope="module")
def ours(folder):
    write_png(SHEET, folder / "ours.png", 25.4 * PIXELS_PER_MM)
    return ink_of(folder / "ours.png")


@pytest.mark.parametrize(
    "box", [(3, 160, 225, 294), (3, 60, 100, 160), (225, 3, 417, 70), (345, 90, 410, 150)], ids=str
)
def test_the_same_lines_and_pictures(theirs, ours, box):
    one, other = window(theirs, *box), window(ours, *box)
    assert (far_from(one, other, 0.7), far_from(other, one, 0.7)) == (0, 0)


@pytest.mark.parametrize("hatch", HATCHES, ids=lambda hatch: f"{hatch.pattern} {hatch.angle}")
def test_the_same_hatch_direction_and_pitch(theirs, ours, hatch):
    def strongest_wave(ink):
        spectrum = np.abs(np.fft.rfft2(window(ink, *hatch.region.bounds) - window(ink, *hatch.region.bounds).mean()))
        # Thin lines are as strong in their harmonics: only waves longer than half the pitch count.
        down, across = np.meshgrid(np.fft.fftfreq(len(spectrum)), np.fft.rfftfreq(len(spectrum)), indexing="ij")
        spectrum[np.hypot(down, across) * PIXELS_PER_MM > 1.3 / hatch.pitch] = 0
        peak = spectrum.argmax()
        rise = abs(down.flat[peak]) if hatch.pattern == "crossed" else down.flat[peak]
        return np.array([rise, across.flat[peak]]) * PIXELS_PER_MM * hatch.pitch

    assert strongest_wave(theirs) == pytest.approx(strongest_wave(ours), abs=0.12)


def test_the_same_dimensions_in_the_same_places(theirs, ours):
    one, other = window(theirs, 100, 95, 340, 165), window(ours, 100, 95, 340, 165)
    assert (far_from(one, other, 2.5), far_from(other, one, 2.5)) == (0, 0)


def test_the_numbers_are_right_at_every_scale(theirs, folder):
    document = ezdxf.readfile(folder / "sheet.dxf")
    entities = document.modelspace().query("DIMENSION")
    assert sum("<>" in entity.dxf.text for entity in entities) == 4
    for entity, dimension in zip(entities, DIMENSIONS, strict=True):
        entity.dxf.text = dimension.prefix + dimension.number
    document.saveas(folder / "typed.dxf")
    assert (printed_by_librecad(folder / "typed.dxf") == theirs).all()


def test_cyrillic_letters_are_letters(theirs, folder):
    """A font without them prints one and the same sign for each."""
    swapped = (replace(WORDS[0], text=WORDS[1].text), replace(WORDS[1], text=WORDS[0].text))
    write_dxf(replace(SHEET, graphics=(*RULING, *swapped)), folder / "swapped.dxf")
    box = 35, 35, 140, 58
    assert far_from(window(printed_by_librecad(folder / "swapped.dxf"), *box), window(theirs, *box), 0.5) > 500
