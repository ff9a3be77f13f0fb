"""Rolled steel: channels, equal angles and plate. Millimetres and their powers."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from calc.catalogues.table import read_cells, read_table


@dataclass(frozen=True)
class Channel:
    """`inertia_x` is about the strong axis. `flange` is the mean thickness where the flanges slope."""

    number: str
    height: float
    width: float
    web: float
    flange: float
    root_radius: float
    toe_radius: float
    area: float
    inertia_x: float
    inertia_y: float
    source: str

    @property
    def sloping(self) -> bool:
        return self.number.endswith("У")

    @property
    def section_modulus(self) -> float:
        return 2 * self.inertia_x / self.height

    @property
    def designation(self) -> str:
        return f"Швеллер {self.number.replace('.', ',')} ГОСТ 8240-97"


@dataclass(frozen=True)
class EqualAngle:
    width: float
    thickness: float
    root_radius: float
    toe_radius: float
    area: float
    inertia: float
    source: str

    @property
    def designation(self) -> str:
        return f"Уголок {self.width:g}×{self.width:g}×{self.thickness:g} ГОСТ 8509-93".replace(".", ",")


@cache
def channels(series: Literal["П", "У"] = "П") -> tuple[Channel, ...]:
    """The channels with parallel (П) or sloping (У) flanges, the lightest first."""
    return tuple(row for row in read_table("channels", Channel) if row.number.endswith(series))


def channel(number: str) -> Channel:
    for row in (*channels("П"), *channels("У")):
        if row.number == number:
            return row
    raise LookupError(f"there is no channel {number}")


@cache
def angles() -> tuple[EqualAngle, ...]:
    return read_table("angles", EqualAngle)


def angle(width: float, thickness: float) -> EqualAngle:
    for row in angles():
        if (row.width, row.thickness) == (width, thickness):
            return row
    raise LookupError(f"there is no angle {width:g}×{thickness:g}")


@cache
def plate_thicknesses() -> tuple[float, ...]:
    return tuple(float(row["thickness"]) for row in read_cells("plates"))


def plate_thickness(least: float) -> float:
    """The thinnest plate that is at least this thick."""
    for thickness in plate_thicknesses():
        if thickness >= least:
            return thickness
    raise LookupError(f"there is no plate {least:g} mm thick")
