"""What a mechanism's group asks of its rope, sheaves and drive."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_table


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
    starts: int  # in an hour
    equaliser: float  # its least diameter, in rope diameters
    load_class: int  # the usual one, 1 to 4
    source: str


@cache
def rope_factors(group: str) -> RopeFactors:
    return {row.group: row for row in read_table("rope_factors", RopeFactors)}[group]


@cache
def duty_factors(group: str) -> DutyFactors:
    return {row.group: row for row in read_table("duty_factors", DutyFactors)}[group]
