"""The title blocks of ГОСТ 2.104, with the origin at the block's lower-left corner."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from drawing_frames.forms.cells import Align, Box, lettered, line, rectangle, room_for_text
from drawing_frames.graphics import Graphic, Pen, Tag, tagged
from drawing_frames.lettering.metrics import text_width
from drawing_frames.sheet import TitleBlock

WIDTH = 185
_ROW = 5
SIGNATURES_WIDTH = 65
_SMALL = (2.5,)  # the largest lettering whose tails clear the lines of a 5 mm row
_CHANGE_COLUMNS = {"Изм.": (0, 7), "Лист": (7, 17), "№ докум.": (17, 40), "Подп.": (40, 55), "Дата": (55, 65)}
_ROLE_COLUMN, _SURNAME_COLUMN = (0, 17), (17, 40)
_STUDY_LETTER = "У"  # «учебный»: the custom for course projects, not a letter of the standard
_DOCUMENT_BAND = 7  # the kind of document takes this much from the foot of the name's cell
_HEIGHTS = {
    "designation": (7, 5, 3.5, 2.5),
    "name": (7, 5, 3.5, 2.5),
    "document": (3.5, 2.5),
    "material": (5, 3.5, 2.5),
    "letter": (3.5,),
    "mass": (5, 3.5, 2.5),
    "scale": (5, 3.5, 2.5),
    "organisation": (5, 3.5, 2.5),
}
_WIDE_CELLS, _AIR = ("designation", "name", "material"), 1.5  # room that is kept free at their sides
# Rolled stock is written as a fraction: its shape, then its size and standard over its steel and standard.
_STOCK = re.compile(r"(\w+) (.*ГОСТ.*)\n(.*ГОСТ.*)")
_STOCK_HEIGHT = 3.5


@dataclass(frozen=True)
class Form:
    """`roles` run upwards. `boxes` are ruled thick and `dividers` thin; `cells` are where the values go."""

    name: str
    height: float
    roles: tuple[str, ...]
    boxes: tuple[Box, ...]
    dividers: tuple[Box, ...]
    captions: Mapping[str, Box]
    cells: Mapping[str, Box]


DRAWING_FORM = Form(
    "1",
    55,
    roles=("Утв.", "Н. контр.", "", "Т. контр.", "Пров.", "Разраб."),
    boxes=((65, 15, 185, 40), (135, 0, 185, 40), (135, 20, 185, 35), (150, 20, 167, 40), (155, 15, 185, 20)),
    dividers=((140, 20, 140, 35), (145, 20, 145, 35)),
    captions={
        "Лит.": (135, 35, 150, 40),
        "Масса": (150, 35, 167, 40),
        "Масштаб": (167, 35, 185, 40),
        "Лист": (135, 15, 147, 20),
        "Листов": (155, 15, 171, 20),
    },
    cells={
        "designation": (65, 40, 185, 55),
        "name": (65, 15, 135, 40),
        "material": (65, 0, 135, 15),
        "letter": (135, 20, 140, 35),
        "mass": (150, 20, 167, 35),
        "scale": (167, 20, 185, 35),
        "sheet": (147, 15, 155, 20),
        "sheets": (171, 15, 185, 20),
        "organisation": (135, 0, 185, 15),
        "author": (17, 25, 40, 30),
        "checker": (17, 20, 40, 25),
    },
)
TEXT_FORM = Form(
    "2",
    40,
    roles=("Утв.", "Н. контр.", "", "Пров.", "Разраб."),
    boxes=((65, 0, 135, 25), (135, 15, 185, 25), (135, 15, 185, 20), (150, 15, 165, 25)),
    dividers=((140, 15, 140, 20), (145, 15, 145, 20)),
    captions={"Лит.": (135, 20, 150, 25), "Лист": (150, 20, 165, 25), "Листов": (165, 20, 185, 25)},
    cells={
        "designation": (65, 25, 185, 40),
        "name": (65, 0, 135, 25),
        "letter": (135, 15, 140, 20),
        "sheet": (150, 15, 165, 20),
        "sheets": (165, 15, 185, 20),
        "organisation": (135, 0, 185, 15),
        "author": (17, 20, 40, 25),
        "checker": (17, 15, 40, 20),
    },
)
LATER_FORM = Form(
    "2а",
    15,
    roles=(),
    boxes=((175, 0, 185, 15), (175, 8, 185, 15)),
    dividers=(),
    captions={"Лист": (175, 8, 185, 15)},
    cells={"designation": (65, 0, 175, 15), "sheet": (175, 0, 185, 8)},
)
FORMS = {form.name: form for form in (DRAWING_FORM, TEXT_FORM, LATER_FORM)}


def title_block(form: Form, title: TitleBlock) -> list[Graphic]:
    return tagged([*_ruling(form), *_captions(form), *_values(form, title)], Tag("frame", form.name))


def _ruling(form: Form) -> list[Graphic]:
    heading = len(form.roles) * _ROW
    ruling: list[Graphic] = [rectangle(box) for box in ((0, 0, WIDTH, form.height), *form.boxes)]
    ruling += [line((x0, y0), (x1, y1)) for x0, y0, x1, y1 in form.dividers]
    for y in range(_ROW, int(form.height), _ROW):
        ruling.append(line((0, y), (SIGNATURES_WIDTH, y), Pen.MAIN if y in (heading, heading + _ROW) else Pen.THIN))
    for _, x in _CHANGE_COLUMNS.values():
        ruling.append(line((x, heading if x < _ROLE_COLUMN[1] else 0), (x, form.height), Pen.MAIN))
    return ruling


def _captions(form: Form) -> list[Graphic]:
    heading = len(form.roles) * _ROW
    captions: list[Graphic] = []
    for caption, box in form.captions.items():
        captions += lettered(caption, box, _SMALL)
    for caption, (left, right) in _CHANGE_COLUMNS.items():
        captions += lettered(caption, (left, heading, right, heading + _ROW), _SMALL)
    for row, role in enumerate(form.roles):
        captions += lettered(role, (_ROLE_COLUMN[0], row * _ROW, _ROLE_COLUMN[1], (row + 1) * _ROW), _SMALL, "left")
    return captions


def _values(form: Form, title: TitleBlock) -> list[Graphic]:
    values = {
        **vars(title),
        "letter": _STUDY_LETTER,
        "sheet": str(title.sheet) if title.sheets > 1 else "",
        "sheets": str(title.sheets),
        "organisation": "\n".join(filter(None, (title.organisation, title.group))),
    }
    cells = dict(form.cells)
    if title.document and "name" in cells:
        left, bottom, right, top = cells["name"]
        cells["name"] = left, bottom + _DOCUMENT_BAND, right, top
        cells["document"] = left, bottom + 1, right, bottom + 1 + _DOCUMENT_BAND
    graphics: list[Graphic] = []
    for key, box in cells.items():
        graphics += tagged(_value(key, values[key], box), Tag("cell", key))
    return graphics


def _value(key: str, text: str, box: Box) -> list[Graphic]:
    if key == "material" and (stock := _STOCK.fullmatch(text)):
        return _fraction(stock[1], stock[2], stock[3], box)
    align: Align = "left" if (box[0], box[2]) == _SURNAME_COLUMN else "centre"
    air = _AIR if key in _WIDE_CELLS else 0
    heights = _HEIGHTS[key] if box[3] - box[1] > _ROW and key in _HEIGHTS else _SMALL
    return [*lettered(text, (box[0] + air, box[1], box[2] - air, box[3]), heights, align)]


def _fraction(shape: str, size: str, steel: str, box: Box) -> list[Graphic]:
    left, bottom, right, top = box
    margins = right - left - room_for_text(right - left, _STOCK_HEIGHT)
    before = text_width(shape, _STOCK_HEIGHT) + margins
    bar = max(text_width(size, _STOCK_HEIGHT), text_width(steel, _STOCK_HEIGHT)) + margins
    shrink = min(1, (right - left - margins) / (before + bar))
    start = (left + right - (before + bar) * shrink) / 2
    split, end, middle = start + before * shrink, start + (before + bar) * shrink, (bottom + top) / 2
    return [
        *lettered(shape, (start, bottom, split, top), [_STOCK_HEIGHT]),
        *lettered(size, (split, middle, end, top - 1), [_STOCK_HEIGHT]),
        *lettered(steel, (split, bottom + 1, end, middle), [_STOCK_HEIGHT]),
        line((split, middle), (end, middle)),
    ]
