"""Lip seals and grease nipples. Their standards fix only the outside; the rest is in the project's own proportions."""

from functools import cache

import cadquery as cq

from calc.catalogues.fasteners import thread
from calc.catalogues.seals import GreaseNipple, LipSeal
from parts.features import Thread
from parts.materials import RUBBER, STEEL_3, STEEL_65G
from parts.model import Insert, Part, Section
from parts.shapes import Outline, chamfer, circle, extrude, fused, hexagon, revolve, via

# The seal's section: shares of its width from the back, and of its height from the shaft.
_SEAL_SECTION = (
    *((0, 0.2), (0, 0.93), (0.08, 1), (1, 1), (1, 0.78)),  # the back and the rim
    *((0.3, 0.78), (0.3, 0.42), (0.45, 0.3), (0.9, 0.3)),  # the hollow that holds the spring
    *((0.9, 0.16), (0.72, 0), (0.66, 0), (0.4, 0.14)),  # the lip
)
_SPRING_AT, _SPRING_SEAT, _SPRING_SIZE = 0.69, 0.3, 0.26
_SPRING_PLAY = 0.01

# The nipple's head, the same on every size, in mm.
_HEAD, _NECK, _NOSE, _HEAD_LENGTH, _NECK_LENGTH = 6.7, 5.0, 4.5, 4.0, 2.5
_BRASS = (0.80, 0.68, 0.35)


@cache
def lip_seal(row: LipSeal) -> Part:
    """From its back at x = 0 to +X, the side that the lip faces and the lubricant is on."""
    radius, height = row.shaft / 2, (row.outside - row.shaft) / 2
    section = [(along * row.width, radius + up * height) for along, up in _SEAL_SECTION]
    coil = _SPRING_SIZE * min(row.width, height)
    spring = circle(coil, _SPRING_AT * row.width, radius + _SPRING_SEAT * height + coil / 2 + _SPRING_PLAY)
    return Part(
        f"lip-seal-{row.shaft:g}x{row.outside:g}",
        row.designation,
        Section.STANDARD,
        RUBBER,
        lambda: revolve(section),
        inserts=(Insert(lambda: revolve(spring), STEEL_65G),),
        group="Уплотнения",
    )


@cache
def grease_nipple(row: GreaseNipple) -> Part:
    """Seated on x = 0, with its shank to +X. It screws into `thread(row.thread, row.pitch)`."""
    tip = row.shank - row.height
    neck, hexagon_top = tip + _HEAD_LENGTH, tip + _HEAD_LENGTH + _NECK_LENGTH

    def build() -> cq.Shape:
        head: Outline = [
            (tip, 0),
            (tip, _NOSE / 2),
            via((tip + neck) / 2, _HEAD / 2),
            (neck, _NECK / 2),
            (0, _NECK / 2),
        ]
        shank: Outline = [(0, row.thread / 2), chamfer(row.shank, row.thread / 2, row.pitch), (row.shank, 0)]
        # A hexagon no wider than the thread would touch it along six lines, which no boolean survives.
        flats = max(row.across_flats, row.thread + row.pitch)
        return fused(revolve([*head, *shank]), extrude(hexagon(flats), "x", hexagon_top, 0))

    minor = thread(row.thread, row.pitch).minor
    return Part(
        f"grease-nipple-m{row.thread:g}",
        row.designation,
        Section.STANDARD,
        STEEL_3,
        build,
        marks=(Thread((row.shank, 0, 0), (0, 0, 0), row.thread, minor, internal=False),),
        sectioned=False,
        colour=_BRASS,
        group="Смазочные устройства",
    )
