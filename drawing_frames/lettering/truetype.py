"""Turns the pen paths into the TrueType font. Run this module after a change to `strokes.txt`."""

from pathlib import Path

import shapely
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from drawing_frames.lettering.font import FONT_FAMILY, FONT_FILE, UNITS_PER_EM, UNITS_PER_PEN
from drawing_frames.lettering.glyphs import CAPITAL, FALLBACK, characters, glyph

_SMALL_LETTER, _ASCENT, _DESCENT = 10, 18, 5  # in pen widths
_TIMESTAMP = 3_786_912_000  # fixed, so that the same strokes give the same bytes
_CODE_PAGES = 0b1101  # Latin 1, Cyrillic, Greek: without these bits Windows substitutes another font


def inked(character: str) -> shapely.Geometry:
    """What the pen covers, in font units."""
    ink = shapely.MultiLineString(glyph(character).paths).buffer(0.5, quad_segs=5)
    return shapely.transform(ink, lambda points: points * UNITS_PER_PEN).simplify(0.4)


def write_font(path: Path) -> None:
    names = {f"uni{ord(character):04X}": character for character in characters()}
    drawn = {".notdef": FALLBACK, **names}
    builder = FontBuilder(UNITS_PER_EM, isTTF=True)
    builder.updateHead(created=_TIMESTAMP, modified=_TIMESTAMP)
    builder.setupGlyphOrder(list(drawn))
    builder.setupCharacterMap({ord(character): name for name, character in names.items()})
    builder.setupGlyf({name: _outline(character).glyph() for name, character in drawn.items()})
    outlines = builder.font["glyf"]
    builder.setupHorizontalMetrics(
        {name: (round(glyph(letter).advance * UNITS_PER_PEN), outlines[name].xMin) for name, letter in drawn.items()}
    )
    _describe(builder)
    builder.font.recalcTimestamp = False
    builder.save(str(path))


def _outline(character: str) -> TTGlyphPen:
    pen = TTGlyphPen(None)
    for polygon in shapely.get_parts(shapely.orient_polygons(inked(character), exterior_cw=True)):
        for ring in shapely.get_rings(polygon):
            first, *others = [(round(x), round(y)) for x, y in ring.coords[:-1]]
            pen.moveTo(first)
            for point in others:
                pen.lineTo(point)
            pen.closePath()
    return pen


def _describe(builder: FontBuilder) -> None:
    ascent, descent = _ASCENT * UNITS_PER_PEN, _DESCENT * UNITS_PER_PEN
    builder.setupHorizontalHeader(ascent=ascent, descent=-descent)
    builder.setupNameTable(
        {
            "familyName": FONT_FAMILY,
            "styleName": "Regular",
            "uniqueFontIdentifier": FONT_FAMILY,
            "fullName": FONT_FAMILY,
            "psName": FONT_FAMILY.replace(" ", ""),
            "version": "Version 1.000",
            "licenseDescription": "MIT",
        }
    )
    builder.setupOS2(
        sTypoAscender=ascent,
        sTypoDescender=-descent,
        usWinAscent=ascent,
        usWinDescent=descent,
        sCapHeight=CAPITAL * UNITS_PER_PEN,
        sxHeight=_SMALL_LETTER * UNITS_PER_PEN,
        fsType=0,  # may be embedded and installed
        fsSelection=0x40,  # regular: the slant is in the outlines
        ulCodePageRange1=_CODE_PAGES,
    )
    builder.setupPost(keepGlyphNames=False)


if __name__ == "__main__":
    write_font(FONT_FILE)
