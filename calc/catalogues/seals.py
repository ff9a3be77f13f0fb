"""Lip seals and grease nipples. Millimetres."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_table


@dataclass(frozen=True)
class LipSeal:
    shaft: float
    outside: float
    width: float
    source: str

    @property
    def designation(self) -> str:
        return f"Манжета 1.1-{self.shaft:g}×{self.outside:g}-1 ГОСТ 8752-79"


@dataclass(frozen=True)
class GreaseNipple:
    """`height` is overall; `shank` is the threaded part of it."""

    number: str
    thread: float
    pitch: float
    height: float
    shank: float
    across_flats: float
    source: str

    @property
    def designation(self) -> str:
        return f"Маслёнка {self.number}.Ц6 ГОСТ 19853-74"


@cache
def lip_seals() -> tuple[LipSeal, ...]:
    return tuple(sorted(read_table("lip_seals", LipSeal), key=lambda row: row.shaft))


def lip_seal(least_shaft: float) -> LipSeal:
    """The smallest seal whose shaft is at least this thick. Make the shaft to the seal's own `shaft`."""
    for row in lip_seals():
        if row.shaft >= least_shaft:
            return row
    raise LookupError(f"there is no lip seal for a shaft of {least_shaft:g} mm")


@cache
def grease_nipple(thread: float = 10) -> GreaseNipple:
    """The nipple with a thread of M6×1 or M10×1."""
    for row in read_table("grease_nipples", GreaseNipple):
        if row.thread == thread:
            return row
    raise LookupError(f"there is no grease nipple with a thread of M{thread:g}")
