"""The layers, line types and text style of every drawing."""

from pathlib import PureWindowsPath

from ezdxf.document import Drawing

from drawing_frames.graphics import Pen
from drawing_frames.lettering.font import FONT_FAMILY, FONT_FILE
from drawing_frames.lettering.glyphs import SLANT
from drawing_frames.output.pens import STROKES

# LibreCAD takes a style's name for the name of one of its own fonts, and shows no Cyrillic for a name that it
# does not know. This is its ГОСТ type А. Other programs go by the style's font file.
TEXT_STYLE = "lc_opengost-ar"

PEN_LAYERS = {
    Pen.MAIN: "Основные",
    Pen.THIN: "Тонкие",
    Pen.CENTRE: "Осевые",
    Pen.HIDDEN: "Штриховые",
    Pen.PHANTOM: "Обстановка",
    Pen.CUTTING: "Разомкнутые",
}
TEXT_LAYER = "Текст"
HATCH_LAYER = "Штриховка"
DIMENSION_LAYER = "Размеры"
PICTURE_LAYER = "Изображения"
CUT_RING_LAYER = "Контуры сечений"

# Names that LibreCAD knows too: it ignores the dashes defined in a file.
_LINE_TYPES = {Pen.CENTRE: "CENTER2", Pen.HIDDEN: "DASHED2", Pen.PHANTOM: "DIVIDE2"}


def set_up_tables(document: Drawing, font: str | None) -> None:
    for pen, name in _LINE_TYPES.items():
        dashes = STROKES[pen].dashes
        signed = [-length if index % 2 else length for index, length in enumerate(dashes)]
        document.linetypes.add(name, [sum(dashes), *signed], description=PEN_LAYERS[pen])
    for pen, name in PEN_LAYERS.items():
        document.layers.add(name, linetype=_LINE_TYPES.get(pen, "Continuous"), lineweight=line_weight(pen))
    for name in TEXT_LAYER, HATCH_LAYER, DIMENSION_LAYER, PICTURE_LAYER:
        document.layers.add(name, lineweight=line_weight(Pen.THIN))
    document.layers.add(CUT_RING_LAYER, lineweight=line_weight(Pen.THIN), plot=False).freeze()
    _add_text_style(document, font)


def line_weight(pen: Pen) -> int:
    """In hundredths of a millimetre."""
    return round(STROKES[pen].width * 100)


def _add_text_style(document: Drawing, font: str | None) -> None:
    """Another `font` is taken to be upright, and is slanted by the style."""
    if font is None:
        document.styles.add(TEXT_STYLE, font=FONT_FILE.name).set_extended_font_data(FONT_FAMILY)
    elif PureWindowsPath(font).suffix.lower() in (".ttf", ".otf", ".ttc", ".shx"):
        document.styles.add(TEXT_STYLE, font=font, dxfattribs={"oblique": SLANT})
    else:
        document.styles.add(TEXT_STYLE, font="", dxfattribs={"oblique": SLANT}).set_extended_font_data(font)


def text_slant(document: Drawing) -> float:
    """A TEXT entity does not inherit its style's slant."""
    return document.styles.get(TEXT_STYLE).dxf.oblique
