import string

import pytest
import shapely
from fontTools.ttLib import TTFont
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import affinity

from drawing_frames.graphics import Text
from drawing_frames.lettering.font import FONT_FILE, UNITS_PER_PEN
from drawing_frames.lettering.glyphs import CAPITAL, FALLBACK, characters, glyph
from drawing_frames.lettering.metrics import printable, text_outline, text_width, wrap
from drawing_frames.lettering.truetype import inked, write_font

RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
GREEK = "αβγδεζηθικλμνξοπρστυφχψω"


def outline_in(font, character):
    points, ends, _ = font["glyf"][font.getBestCmap()[ord(character)]].getCoordinates(font["glyf"])
    shape = shapely.Polygon()
    for start, end in zip([-1, *ends], ends, strict=False):
        shape ^= shapely.make_valid(shapely.Polygon(list(points)[start + 1 : end + 1]), method="structure")
    return shape


@pytest.mark.parametrize("rebuilt", [False, True])
def test_the_font_file_is_its_strokes(rebuilt, tmp_path):
    if rebuilt:
        write_font(tmp_path / "font.ttf")
    font = TTFont(tmp_path / "font.ttf" if rebuilt else FONT_FILE)
    assert sorted(map(chr, font.getBestCmap())) == characters()
    for character in characters():
        advance, _ = font["hmtx"][font.getBestCmap()[ord(character)]]
        assert advance == round(glyph(character).advance * UNITS_PER_PEN), character
        # Rounding to whole font units leaves only slivers.
        assert (outline_in(font, character) ^ inked(character)).buffer(-1).is_empty, character


def test_the_font_has_what_drawings_use():
    wanted = RUSSIAN + RUSSIAN.upper() + GREEK + GREEK.upper() + string.ascii_letters + string.digits
    wanted += string.punctuation + "⌀°±×№«»–—−…·²³≤≥√□"
    assert [character for character in wanted if character not in characters() or inked(character).is_empty] == []


def test_no_two_russian_letters_or_digits_look_alike():
    alphabet = RUSSIAN + RUSSIAN.upper() + string.digits
    assert len({glyph(character).paths for character in alphabet}) == len(alphabet)


def test_proportions_are_those_of_type_a():
    capital, small = (shapely.bounds(inked(character)) / UNITS_PER_PEN for character in "Нн")
    assert (capital[1], capital[3], small[3]) == pytest.approx((0, 14, 10), abs=0.05)
    assert text_width("Н", 14) == pytest.approx(7 + 2)
    (x0, y0), (x1, y1) = glyph("I").paths[0]
    assert (x1 - x0) / (y1 - y0) == pytest.approx(0.268, abs=0.001)  # 75° to the baseline


def test_unknown_characters_stay_visible():
    assert printable("а漢\x00б\tв\u200b") == f"а{FALLBACK}{FALLBACK}б в"
    assert printable("и\u0306") == "й"
    assert text_width("漢", 5) == text_width(FALLBACK, 5) > 0


@pytest.mark.parametrize(("align", "share"), [("left", 0), ("centre", 0.5), ("right", 1)])
def test_the_outline_holds_the_ink_tightly(align, share):
    text = Text("Йод ⌀40 уф", (30, 20), 7, 35, align, 0.8)
    pen, letters = -share * text_width(text.text, CAPITAL), []
    for character in text.text:
        letters.append(affinity.translate(inked(character), pen * UNITS_PER_PEN))
        pen += glyph(character).advance
    size = text.height / CAPITAL / UNITS_PER_PEN
    ink = affinity.scale(shapely.union_all(letters), size * text.squeeze, size, origin=(0, 0))
    ink = affinity.translate(affinity.rotate(ink, text.angle, origin=(0, 0)), *text.at)
    outline = text_outline(text)
    assert outline.buffer(0.02).contains(ink)
    corners = outline.exterior.coords
    assert all(shapely.LineString(corners[side : side + 2]).distance(ink) < 0.02 for side in range(4))


def test_blank_text_has_no_outline():
    assert text_outline(Text("  ", (0, 0), 5)).is_empty


def test_a_standard_keeps_its_number_and_a_preposition_its_word():
    assert wrap("Сварка ГОСТ 5264-80", 5, text_width("Сварка ГОСТ 52", 5)) == ["Сварка", "ГОСТ 5264-80"]
    assert wrap("Сверлить в сборе", 5, text_width("Сверлить в с", 5)) == ["Сверлить", "в сборе"]
    assert wrap("Мотор P = 15 кВт", 5, text_width("Мотор P = 15 к", 5)) == ["Мотор", "P = 15 кВт"]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.text(RUSSIAN + "ГОСТ0123-–    \n"), st.floats(15, 185))
def test_wrapping_loses_nothing_and_never_overruns(text, width):
    lines = wrap(text, 5, width)
    assert all(text_width(line, 5) <= width for line in lines)
    assert "".join("".join(lines).split()) == "".join(text.split())
