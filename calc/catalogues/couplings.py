"""Gear couplings for floating shafts."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_table


@dataclass(frozen=True)
class GearCoupling:
    """Sizes in mm. A toothed hub on the floating shaft meshes with a sleeve, which is bolted to a flanged half.

    The flanged half sits on the motor's or the reducer's shaft and is as long as that shaft's end. On the reducer
    it carries the brake pulley.
    """

    name: str
    torque: float  # N*m
    max_bore: float  # of the toothed hub
    max_flanged_bore: float
    outer_diameter: float  # of the flanges
    sleeve_diameter: float
    hub_diameter: float
    flanged_hub_diameter: float
    hub_length: float
    sleeve_length: float  # with its flange
    flange_thickness: float  # of each of the two
    bolt_circle: float
    bolt_diameter: float
    bolts: int
    module: float
    teeth: int
    tooth_width: float
    inertia: float  # kg*m2
    mass: float  # kg
    source: str


@cache
def gear_couplings() -> tuple[GearCoupling, ...]:
    """Smallest first."""
    return read_table("gear_couplings", GearCoupling)
