"""Hands SVG pages to typst, which draws them with the project's font and no other."""

import json
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

import typst

from drawing_frames.lettering.font import FONT_FILE

# Bookmarks arrive as data, so nothing in a title is ever read as markup.
_ALBUM = """
#set document(date: none)
#set text(lang: "ru")
#set page(width: auto, height: auto, margin: 0pt)
#show heading: none
#for (number, bookmark) in json("bookmarks.json").enumerate() {
  page(heading(bookmark) + image(str(number) + ".svg"))
}
"""


def typeset(pages: Sequence[tuple[str, str]], format: Literal["pdf", "png"], dpi: float | None = None) -> bytes:
    """`pages` are pairs of SVG text and a bookmark. A PNG holds one page."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        for number, (drawing, _) in enumerate(pages):
            (folder / f"{number}.svg").write_text(drawing, encoding="utf-8")
        (folder / "bookmarks.json").write_text(json.dumps([bookmark for _, bookmark in pages]), encoding="utf-8")
        album = folder / "album.typ"
        album.write_text(_ALBUM, encoding="utf-8")
        fonts = [str(FONT_FILE.parent)]
        result = typst.compile(str(album), font_paths=fonts, ignore_system_fonts=True, format=format, ppi=dpi)
    return result[0] if isinstance(result, list) else result
