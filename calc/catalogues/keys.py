"""Parallel keys of ГОСТ 23360. Millimetres."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_cells, read_table


@dataclass(frozen=True)
class KeySection:
    """`shaft_depth` is t1 and `hub_depth` t2, both from the cylinder at the keyway's middle."""

    shaft_over: float
    shaft_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    source: str


@dataclass(frozen=True)
class ParallelKey:
    """A key with round ends, on a shaft of `shaft` diameter."""

    shaft: float
    width: float
    height: float
    length: float
    shaft_depth: float
    hub_depth: float
    source: str

    @property
    def designation(self) -> str:
        return f"Шпонка {self.width:g}×{self.height:g}×{self.length:g} ГОСТ 23360-78"

    @property
    def depth_tolerance(self) -> float:
        """The upper deviation of both keyways' depths; the lower is zero."""
        return 0.1 if self.height <= 6 else 0.2 if self.height <= 18 else 0.3


@cache
def key_section(shaft: float) -> KeySection:
    for row in read_table("keys", KeySection):
        if row.shaft_over < shaft <= row.shaft_to:
            return row
    raise LookupError(f"there is no parallel key for a shaft of {shaft:g} mm")


@cache
def key_lengths() -> tuple[float, ...]:
    return tuple(float(row["length"]) for row in read_cells("key_lengths"))


def parallel_key(shaft: float, room: float) -> ParallelKey:
    """The longest standard key for this shaft that is no longer than `room`."""
    row = key_section(shaft)
    lengths = [length for length in key_lengths() if row.width < length <= room]
    if not lengths:
        raise LookupError(f"no key {row.width:g} mm wide fits in {room:g} mm")
    return ParallelKey(shaft, row.width, row.height, lengths[-1], row.shaft_depth, row.hub_depth, row.source)
