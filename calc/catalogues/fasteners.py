"""Metric threads, bolts, nuts and washers, looked up by the thread's diameter. Millimetres."""

import math
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

from calc.catalogues.table import read_cells, read_table

Row = TypeVar("Row")

# The basic profile of ГОСТ 9150: heights as shares of the pitch.
_TRIANGLE_HEIGHT = math.sqrt(3) / 2
_MINOR_DROP = 5 / 4 * _TRIANGLE_HEIGHT
_PITCH_LINE_DROP = 3 / 4 * _TRIANGLE_HEIGHT
_SHORT_BOLT, _MIDDLE_BOLT = 125, 200


@dataclass(frozen=True)
class MetricThread:
    diameter: float
    pitch: float
    source: str
    fine: bool = False

    @property
    def minor(self) -> float:
        return round(self.diameter - _MINOR_DROP * self.pitch, 3)

    @property
    def pitch_diameter(self) -> float:
        return round(self.diameter - _PITCH_LINE_DROP * self.pitch, 3)

    @property
    def designation(self) -> str:
        """`M16`, or `M64×4` for a fine pitch. A drawing adds the class: `-6g` outside, `-7H` inside."""
        pitch = f"×{self.pitch:g}".replace(".", ",") if self.fine else ""
        return f"M{self.diameter:g}{pitch}"


@dataclass(frozen=True)
class BoltHead:
    diameter: float
    across_flats: float
    head_height: float
    short_thread: float
    middle_thread: float
    long_thread: float
    source: str

    @property
    def across_corners(self) -> float:
        return self.across_flats / math.cos(math.pi / 6)

    def thread_length(self, length: float) -> float:
        """How much of a plain-shanked bolt of this `length` is threaded."""
        if length <= _SHORT_BOLT:
            return self.short_thread
        return self.middle_thread if length <= _MIDDLE_BOLT else self.long_thread


@dataclass(frozen=True)
class Bolt:
    """A hexagon bolt; `length` is under the head. Threaded to the head, the standard calls it a screw."""

    diameter: float
    length: float
    thread_length: float

    @property
    def designation(self) -> str:
        noun, standard = ("Винт", 4017) if self.thread_length >= self.length else ("Болт", 4014)
        return f"{noun} с шестигранной головкой ГОСТ Р ИСО {standard} - М{self.diameter:g}×{self.length:g} - 8.8"


@dataclass(frozen=True)
class FittedBolt:
    """A bolt whose `shank`, thicker than its thread, fills a reamed hole and carries shear."""

    diameter: float
    length: float
    shank: float
    across_flats: float
    head_height: float
    thread_length: float
    source: str

    @property
    def designation(self) -> str:
        return f"Болт М{self.diameter:g}-6g×{self.length:g}.88 ГОСТ 7817-80"


@dataclass(frozen=True)
class CountersunkScrew:
    """`length` includes the head."""

    diameter: float
    length: float
    head: float
    slot_width: float
    slot_depth: float
    source: str

    @property
    def designation(self) -> str:
        return f"Винт А.М{self.diameter:g}-6g×{self.length:g}.58 ГОСТ 17475-80"


@dataclass(frozen=True)
class Nut:
    diameter: float
    across_flats: float
    height: float
    source: str

    @property
    def designation(self) -> str:
        return f"Гайка шестигранная нормальная ГОСТ ISO 4032 - М{self.diameter:g} - 8"


@dataclass(frozen=True)
class Washer:
    diameter: float
    bore: float
    outside: float
    thickness: float
    source: str

    @property
    def designation(self) -> str:
        return f"Шайба А.{self.diameter:g}.01.08кп ГОСТ 11371-78"


@dataclass(frozen=True)
class SpringWasher:
    diameter: float
    bore: float
    thickness: float
    source: str

    @property
    def outside(self) -> float:
        return self.bore + 2 * self.thickness

    @property
    def designation(self) -> str:
        return f"Шайба {self.diameter:g} 65Г ГОСТ 6402-70"


def thread(diameter: float, pitch: float | None = None) -> MetricThread:
    """The coarse thread of this diameter; or, with `pitch`, any thread."""
    coarse = next((row for row in read_cells("threads") if float(row["diameter"]) == diameter), None)
    if coarse and pitch in (None, float(coarse["pitch"])):
        return MetricThread(diameter, float(coarse["pitch"]), coarse["source"])
    if pitch is None:
        raise LookupError(f"M{diameter:g} has no coarse pitch: give one")
    return MetricThread(diameter, pitch, "ГОСТ 9150, the basic profile", fine=True)


def clearance_hole(diameter: float) -> float:
    return float(_cells("clearance_holes", diameter)["hole"])


@cache
def bolt_diameters() -> tuple[float, ...]:
    """The first-choice sizes, each of which has a bolt, a nut and both washers."""
    return tuple(float(row["diameter"]) for row in read_cells("bolts"))


@cache
def bolt_lengths() -> tuple[float, ...]:
    return tuple(float(row["length"]) for row in read_cells("bolt_lengths"))


def bolt(diameter: float, length: float, plain_at_most: float = math.inf) -> Bolt:
    """The bolt with a plain shank, if there is one and its shank is short enough; else the one threaded to the head."""
    if length not in bolt_lengths():
        raise LookupError(f"{length:g} mm is not a standard bolt length")
    threaded = bolt_head(diameter).thread_length(length)
    has_shank = length >= float(_cells("bolt_shanks", diameter)["length"]) and length - threaded <= plain_at_most
    return Bolt(diameter, length, threaded if has_shank else length)


def fitted_bolt(diameter: float, length: float) -> FittedBolt:
    cells = _cells("fitted_bolts", diameter)
    return FittedBolt(length=length, source=cells["source"], **_figures(cells))


def countersunk_screw(diameter: float, length: float) -> CountersunkScrew:
    cells = _cells("countersunk_screws", diameter)
    return CountersunkScrew(length=length, source=cells["source"], **_figures(cells))


@cache
def bolt_head(diameter: float) -> BoltHead:
    return _row("bolts", BoltHead, diameter)


@cache
def nut(diameter: float) -> Nut:
    return _row("nuts", Nut, diameter)


@cache
def washer(diameter: float) -> Washer:
    return _row("washers", Washer, diameter)


@cache
def spring_washer(diameter: float) -> SpringWasher:
    return _row("spring_washers", SpringWasher, diameter)


def _cells(table: str, diameter: float) -> dict[str, str]:
    for cells in read_cells(table):
        if float(cells["diameter"]) == diameter:
            return cells
    sizes = ", ".join(f"M{cells['diameter']}" for cells in read_cells(table))
    raise LookupError(f"the table of {table} has no M{diameter:g}, only {sizes}")


def _figures(cells: dict[str, str]) -> dict[str, float]:
    return {name: float(cell) for name, cell in cells.items() if name != "source"}


def _row(table: str, row_type: type[Row], diameter: float) -> Row:
    return read_table(table, row_type)[read_cells(table).index(_cells(table, diameter))]
