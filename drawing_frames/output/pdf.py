"""Sheets as a PDF album: vector, true size, with text that can be searched and a bookmark for each sheet."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from drawing_frames.lettering.metrics import printable
from drawing_frames.output.svg import svg
from drawing_frames.output.typesetting import typeset
from drawing_frames.sheet import Sheet


@dataclass(frozen=True)
class Page:
    """A sheet already turned into SVG, which a worker process can hand over for the album."""

    svg: str
    bookmark: str


def page(sheet: Sheet) -> Page:
    title = sheet.title
    number = f"(лист {title.sheet})" if title.sheets > 1 else ""
    return Page(svg(sheet), printable(" ".join(filter(None, (title.designation, title.name, number)))))


def write_pdf(sheets: Iterable[Sheet | Page], path: Path | str) -> None:
    pages = [sheet if isinstance(sheet, Page) else page(sheet) for sheet in sheets]
    Path(path).write_bytes(typeset([(each.svg, each.bookmark) for each in pages], "pdf"))
