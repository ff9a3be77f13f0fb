"""What the inspection reports."""

from dataclasses import dataclass
from enum import StrEnum

from drawing_frames.graphics import Point


class Fault(StrEnum):
    UNREADABLE = "unreadable file"
    MISSING_PICTURE = "missing picture"
    TEXT_ON_TEXT = "text on text"
    TEXT_ON_LINE = "text on a line"
    OUTSIDE_FRAME = "outside the frame"
    OVER_TITLE_BLOCK = "over the title block"
    VIEWS_OVERLAP = "views overlap"
    LEADERS_CROSS = "leaders cross"
    WRONG_NUMBER = "wrong number"
    NO_DIMENSION = "no dimension"
    REPEATED_DIMENSION = "repeated dimension"
    UNPLACED = "no room"
    EMPTY_CELL = "empty cell"
    SAME_HATCH = "same hatch"
    UNHATCHED = "unhatched"


@dataclass(frozen=True)
class Finding:
    """`place` is in millimetres from the paper's lower-left corner; a fault of the whole sheet has none."""

    kind: Fault
    cause: str
    place: Point | None = None
    file: str = ""

    def __str__(self) -> str:
        place = f"at ({self.place[0]:.0f}, {self.place[1]:.0f})" if self.place else ""
        where = " ".join(filter(None, (self.file, place)))
        return ": ".join(filter(None, (where, self.kind, self.cause)))
