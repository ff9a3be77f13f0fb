"""The frame: what strays out of the field, and what the title block lacks."""

from collections.abc import Iterator, Sequence

import shapely

from drawing_frames.forms.frame import drawing_field, reserved, title_block_corner
from drawing_frames.forms.title_block import DRAWING_FORM, SIGNATURES_WIDTH, WIDTH
from drawing_frames.graphics import Tag, Text
from drawing_frames.inspection.contents import cell_boxes, form_of, title_cells
from drawing_frames.inspection.findings import Fault, Finding
from drawing_frames.inspection.traces import Trace, place_of, shapes
from drawing_frames.sheet import Sheet

# A table may lie on the frame's own line, which is this wide on either side.
_ON_THE_LINE = 0.3


def strays(sheet: Sheet, ink: Sequence[Trace]) -> Iterator[Finding]:
    """Reports each owner once, however many of its lines stray."""
    field = shapely.box(*drawing_field(sheet.format)).buffer(_ON_THE_LINE, join_style="mitre")
    paper = shapely.box(0, 0, sheet.format.width, sheet.format.height).buffer(_ON_THE_LINE, join_style="mitre")
    taken = _taken(sheet).buffer(-_ON_THE_LINE, join_style="mitre")
    shapely.prepare([field, taken])
    found: dict[tuple[Fault, object], Finding] = {}
    outside, over = ~shapely.covers(field, shapes(ink)), shapely.intersects(taken, shapes(ink))
    for trace, is_outside, is_over in zip(ink, outside, over, strict=True):
        if is_outside and not (trace.role == "frame" and paper.covers(trace.shape)):
            finding = Finding(Fault.OUTSIDE_FRAME, str(trace), place_of(trace.shape.difference(field)))
        elif is_over and trace.role not in ("frame", "cell") and not _fills_a_blank(sheet, trace):
            finding = Finding(Fault.OVER_TITLE_BLOCK, str(trace), place_of(trace.shape.intersection(taken)))
        else:
            continue
        found.setdefault((finding.kind, trace.tag or finding.cause), finding)
    yield from found.values()


def empty_cells(sheet: Sheet) -> Iterator[Finding]:
    """People and the organisation are not required: a student may write them in by hand."""
    form = form_of(sheet)
    if form is None:
        yield Finding(Fault.EMPTY_CELL, "the sheet has no title block")
        return
    filled = title_cells(sheet)
    for key, (left, bottom, right, top) in cell_boxes(sheet).items():
        if key in _required(sheet) and not filled[key]:
            yield Finding(Fault.EMPTY_CELL, f"the title block has no {key}", ((left + right) / 2, (bottom + top) / 2))


def _fills_a_blank(sheet: Sheet, trace: Trace) -> bool:
    """Text that a user has typed among the signatures, or into a cell that was left empty."""
    form = form_of(sheet)
    if trace.tag or not isinstance(trace.graphic, Text) or form is None:
        return False
    x, y = title_block_corner(sheet.format)
    tags = {graphic.tag for graphic in sheet.graphics}
    blanks = [box for key, box in cell_boxes(sheet).items() if Tag("cell", key) not in tags]
    return any(
        shapely.box(*box).covers(trace.shape) for box in [(x, y, x + SIGNATURES_WIDTH, y + form.height), *blanks]
    )


def _required(sheet: Sheet) -> set[str]:
    """ГОСТ 2.104: only a detail drawing names a material, and a scheme has neither mass nor scale."""
    required = {"designation", "name", "sheets"}
    if sheet.title.sheets > 1:
        required.add("sheet")
    if form_of(sheet) is DRAWING_FORM and not sheet.title.document.startswith("Схема"):
        required |= {"mass", "scale"} if sheet.title.document else {"mass", "scale", "material"}
    return required


def _taken(sheet: Sheet) -> shapely.Geometry:
    x, y = title_block_corner(sheet.format)
    form = form_of(sheet)
    boxes = [(x, y, x + WIDTH, y + form.height)] if form else []
    if any(graphic.tag == Tag("frame", "corner") for graphic in sheet.graphics):
        boxes += reserved(sheet.format)[1:]
    return shapely.union_all([shapely.box(*box) for box in boxes])
