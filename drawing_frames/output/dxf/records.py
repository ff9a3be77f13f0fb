"""What a DXF holds beside its ink: each entity's tag, and each sheet's place, title and features."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from functools import lru_cache
from typing import Any

from ezdxf.document import Drawing
from ezdxf.entities import DXFGraphic, XRecord

from drawing_frames.forms.gathering import Panel, panels_of
from drawing_frames.graphics import Tag
from drawing_frames.sheet import Format, Sheet, TitleBlock

APPLICATION = "KULMAN"
_VERSION = 1
_STRING, _XDATA_STRING, _XDATA_OWNER = 1, 1000, 1001
_MARKS_KEPT = 1024
_LONGEST_STRING = 250


def mark(entity: DXFGraphic, tag: Tag | None, prefix: str = "") -> None:
    """A dimension also keeps its `prefix`, which tells where in its text the number starts."""
    if tag or prefix:
        entity.set_xdata(APPLICATION, [(_XDATA_STRING, piece) for piece in _mark_pieces(tag, prefix)])


@lru_cache(maxsize=_MARKS_KEPT)
def spelled_mark(tag: Tag | None) -> str:
    """The same mark as group codes."""
    if tag is None:
        return ""
    return f"{_XDATA_OWNER}\n{APPLICATION}\n" + "".join(
        f"{_XDATA_STRING}\n{piece}\n" for piece in _mark_pieces(tag, "")
    )


def marks_of(entity: DXFGraphic) -> tuple[Tag | None, str]:
    if not entity.has_xdata(APPLICATION):
        return None, ""
    return _marks("".join(value for _, value in entity.get_xdata(APPLICATION)))


def record_sheet(document: Drawing, sheet: Sheet) -> None:
    panels = [{"at": panel.at, **_described(panel.sheet)} for panel in panels_of(sheet)]
    record = document.rootdict.add_xrecord(APPLICATION)
    record.reset((_STRING, piece) for piece in _pieces({"version": _VERSION, **_described(sheet), "panels": panels}))


def recorded_sheet(document: Drawing) -> tuple[Sheet, list[Panel]] | None:
    """The whole and its panels, with no graphics yet."""
    record = document.rootdict.get(APPLICATION)
    if not isinstance(record, XRecord):
        return None
    whole = json.loads("".join(value for _, value in record.tags))
    return _restored(whole), [Panel(_restored(panel), tuple(panel["at"])) for panel in whole["panels"]]


def _pieces(data: object) -> Sequence[str]:
    """As ASCII with no space or caret, so that a program that trims or decodes strings changes nothing."""
    text = json.dumps(data, separators=(",", ":")).replace(" ", r"\u0020").replace("^", r"\u005e")
    return [text[start : start + _LONGEST_STRING] for start in range(0, len(text), _LONGEST_STRING)]


def _mark_pieces(tag: Tag | None, prefix: str) -> Sequence[str]:
    return _pieces([tag.role, tag.key, prefix] if tag else ["", "", prefix])


@lru_cache(maxsize=_MARKS_KEPT)
def _marks(text: str) -> tuple[Tag | None, str]:
    role, key, prefix = json.loads(text)
    return Tag(role, key) if role else None, prefix


def _described(sheet: Sheet) -> dict[str, Any]:
    return {
        "format": asdict(sheet.format),
        "title": asdict(sheet.title),
        "subject": sheet.subject,
        "features": sheet.features,
        "unplaced": sheet.unplaced,
    }


def _restored(data: dict[str, Any]) -> Sheet:
    format, title = Format(**data["format"]), TitleBlock(**data["title"])
    return Sheet(format, title, (), data["subject"], tuple(data["features"]), tuple(data["unplaced"]))
