"""What a mechanism's group asks of its rope, sheaves and drive."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_cells, read_table


@dataclass(frozen=True)
class RopeFactors:
    """`drum` and `sheave` are the least diameters at the rope's centre, in rope diameters."""

    group: str
    safety: float
    drum: float
    sheave: float
    source: str


@dataclass(frozen=True)
class DutyFactors:
    group: str
    duty_cycle: int  # %
    equaliser: float  # its least diameter, in rope diameters
    load_class: int  # the usual one, 1 to 4
    source: str


@cache
def rope_factors(group: str) -> RopeFactors:
    return {row.group: row for row in read_table("rope_factors", RopeFactors)}[group]


@cache
def duty_factors(group: str) -> DutyFactors:
    return {row.group: row for row in read_table("duty_factors", DutyFactors)}[group]


@cache
def usual_spectrum(load_class: int) -> tuple[tuple[float, float], ...]:
    """Pairs of (share of the rated load, share of the time)."""
    rows = (row for row in read_cells("load_spectra") if int(row["load_class"]) == load_class)
    return tuple((float(row["load"]), float(row["time"])) for row in rows)
