"""Several whole sheets on one piece of paper, each with its own frame and title block."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from drawing_frames.forms.cells import rectangle
from drawing_frames.graphics import Graphic, Pen, Point, Tag, moved
from drawing_frames.sheet import A1, Format, Sheet, TitleBlock

PAPER_EDGE = Tag("frame", "paper")


@dataclass(frozen=True)
class Panel:
    """A `sheet` whose lower-left corner lies `at` a point of a larger one."""

    sheet: Sheet
    at: Point


@dataclass(frozen=True)
class Gathering(Sheet):
    """Its `graphics` are those of all its `panels`, in place, so it is written like any other sheet."""

    panels: tuple[Panel, ...] = ()


def panels_of(sheet: Sheet) -> tuple[Panel, ...]:
    return sheet.panels if isinstance(sheet, Gathering) else (Panel(sheet, (0, 0)),)


def in_a_row(pages: Sequence[Sheet]) -> Sheet:
    """The pages of one document from left to right, to go into one DXF."""
    if len(pages) == 1:
        return pages[0]
    panels, width = [], 0.0
    for page in pages:
        panels.append(Panel(page, (width, 0)))
        width += page.format.width
    format = Format(pages[0].format.name, width, max(page.format.height for page in pages))
    return _joined(format, pages[0].title, panels, pages[0].subject)


def gathered(sheets: Sequence[Sheet], title: TitleBlock, format: Format = A1) -> Gathering:
    """Takes, in order, each of `sheets` for which there is still room. `title` names the whole; it is not drawn.

    The larger formats are passed over when the paper is filled better without them: an А2 lying on an А1 leaves
    strips that nothing fits.
    """
    sizes = sorted({_area(sheet.format) for sheet in sheets if sheet.format != format}, reverse=True)
    packings = [_filled([sheet for sheet in sheets if _area(sheet.format) <= size], format) for size in sizes]
    panels = max(packings, key=lambda some: sum(_area(panel.sheet.format) for panel in some), default=[])
    whole = _joined(format, title, panels, "")
    edge = replace(rectangle((0, 0, format.width, format.height), Pen.THIN), tag=PAPER_EDGE)
    return replace(whole, graphics=(edge, *whole.graphics))


def _area(format: Format) -> float:
    return format.width * format.height


def _filled(sheets: Sequence[Sheet], format: Format) -> list[Panel]:
    panels: list[Panel] = []
    for sheet in sheets:
        panels = _packed([*(panel.sheet for panel in panels), sheet], format) or panels
    return panels


def _joined(format: Format, title: TitleBlock, panels: Sequence[Panel], subject: str) -> Gathering:
    graphics: list[Graphic] = []
    for panel in panels:
        graphics += moved(panel.sheet.graphics, *panel.at)
    return Gathering(format, title, tuple(graphics), subject, panels=tuple(panels))


def _packed(sheets: Sequence[Sheet], format: Format) -> list[Panel] | None:
    """Largest first, each in the highest and then leftmost free corner; None when one finds no room."""
    panels: list[Panel] = []
    for sheet in sorted(sheets, key=lambda sheet: -_area(sheet.format)):
        lefts = sorted({0, *(panel.at[0] + panel.sheet.format.width for panel in panels)})
        tops = sorted({format.height, *(panel.at[1] for panel in panels)}, reverse=True)
        places = (Panel(sheet, (left, top - sheet.format.height)) for top in tops for left in lefts)
        free = next((place for place in places if _has_room(place, panels, format)), None)
        if free is None:
            return None
        panels.append(free)
    return panels


def _has_room(new: Panel, panels: Sequence[Panel], format: Format) -> bool:
    (x, y), size = new.at, new.sheet.format
    return (
        y >= 0
        and x + size.width <= format.width
        and not any(
            -size.width < x - other.at[0] < other.sheet.format.width
            and -size.height < y - other.at[1] < other.sheet.format.height
            for other in panels
        )
    )
