"""A scheme as one block of a sheet: its title, its symbols with their letters, and the legend."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from drawing_frames.graphics import Arc, Blot, Graphic, Point, Polyline, Text, moved
from drawing_frames.lettering.metrics import LINE_PITCH, text_outline, text_width, wrap
from drawing_frames.schemes.symbols import dot

_TITLE, _NUMBER, _LEGEND = 7, 5, 3.5
# Letters, since figures on the same sheet are position numbers.
_LETTERS = "абвгдежиклмнпрстуфцчшэюя"
_SHELF, _OVER_SHELF = 5, 2
_LEADER_DOT = 0.5
_SPACING = 4.5


@dataclass
class Figure:
    """The legend is as wide as the symbols, or `legend_width` if that is more."""

    title: str
    legend_width: float = 100
    graphics: list[Graphic] = field(default_factory=list)
    legend: list[str] = field(default_factory=list)

    def add(self, *symbols: Iterable[Graphic]) -> None:
        for symbol in symbols:
            self.graphics += symbol

    def label(self, name: str, point: Point, elbow: Point) -> None:
        """Mark the element at `point`, on a shelf that leads away from `elbow`. One name has one letter."""
        if name not in self.legend:
            self.legend.append(name)
        letter = _LETTERS[self.legend.index(name)]
        length = max(_SHELF, text_width(letter, _NUMBER) + 2 * _OVER_SHELF)
        end = elbow[0] + (length if elbow[0] >= point[0] else -length)
        self.add(dot(point, _LEADER_DOT), [Polyline((point, elbow, (end, elbow[1])))])
        self.add([Text(letter, ((elbow[0] + end) / 2, elbow[1] + _OVER_SHELF), _NUMBER, align="centre")])

    def finish(self) -> list[Graphic]:
        """With the lower-left corner at 0, 0."""
        x0, y0, x1, y1 = bounds(self.graphics)
        middle, width = (x0 + x1) / 2, max(x1 - x0, self.legend_width)
        lines = [
            Text(line, (middle, y0 - _SPACING - _LEGEND * (1 + row * LINE_PITCH)), _LEGEND, align="centre")
            for row, line in enumerate(self._legend_lines(width))
        ]
        whole = [*self.graphics, *lines, Text(self.title, (middle, y1 + _SPACING), _TITLE, align="centre")]
        left, bottom, _, _ = bounds(whole)
        return moved(whole, -left, -bottom)

    def _legend_lines(self, width: float) -> list[str]:
        """A line breaks between entries where it can."""
        entries = [f"{letter} – {name};" for letter, name in zip(_LETTERS, self.legend, strict=False)]
        lines: list[str] = []
        for entry in entries:
            if lines and text_width(joined := f"{lines[-1]} {entry}", _LEGEND) <= width:
                lines[-1] = joined
            else:
                lines += wrap(entry, _LEGEND, width)
        return [*lines[:-1], lines[-1].removesuffix(";")] if lines else []


def bounds(graphics: Iterable[Graphic]) -> tuple[float, float, float, float]:
    """Of a scheme's ink; an arc counts as its whole circle."""
    points: list[Point] = []
    for graphic in graphics:
        match graphic:
            case Polyline() | Blot():
                points += graphic.points
            case Arc(centre=(x, y), radius=radius):
                points += [(x - radius, y - radius), (x + radius, y + radius)]
            case Text():
                points += text_outline(graphic).exterior.coords
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)
