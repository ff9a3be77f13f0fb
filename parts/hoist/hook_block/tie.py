"""The guard's tie: a rod between two cheeks, centred on x = 0, with a nut outside each."""

from functools import cache

from calc.catalogues import fasteners as catalogue
from calc.hoist.hook_block.guard import Guard, Tie
from parts.elements.turned import UPRIGHT, diameter
from parts.features import Thread, Z
from parts.materials import STEEL_3
from parts.model import Part, Placed, Section
from parts.shapes import Outline, at, chamfer, mirrored, revolve, turned
from parts.standard.fasteners import nut, spring_washer


@cache
def tie(rod: Tie) -> Part:
    shoulder, size = rod.length / 2, rod.thread.diameter
    neck, end = shoulder + rod.relief_width, shoulder + rod.end
    run_out = neck - (size - rod.relief_diameter) / 2
    half: Outline = [
        (shoulder, rod.diameter / 2),
        (shoulder, rod.relief_diameter / 2),
        (run_out, rod.relief_diameter / 2),
        (neck, size / 2),
        chamfer(end, size / 2, rod.chamfer),
        (end, 0),
    ]
    tip = size - 2 * rod.chamfer
    features = (
        diameter("rod", rod.diameter, -shoulder, shoulder),
        diameter("thread", size, rod.chamfer - end, -neck, thread=f"{rod.thread.designation}-6g", remark="2 конца"),
        UPRIGHT.length("overall", (-end, tip), (end, tip)),
        UPRIGHT.length("between shoulders", (-shoulder, rod.diameter), (shoulder, rod.diameter), deviations=(0.3, 0)),
        UPRIGHT.length("end", (-end, tip), (-shoulder, rod.diameter)),
        diameter("relief.diameter", rod.relief_diameter, shoulder, run_out),
        UPRIGHT.length("relief.width", (shoulder, rod.diameter), (neck, size)),
        UPRIGHT.chamfer("chamfer", (-end, size), rod.chamfer, 1, -1, count=2),
    )
    marks = tuple(Thread((side * end, 0, 0), (side * neck, 0, 0), size, rod.thread.minor, False) for side in (-1, 1))
    return Part(
        "tie",
        "Стяжка",
        Section.DETAILS,
        STEEL_3,
        lambda: revolve(mirrored(half, x=0)),
        features=features,
        marks=marks,
        sectioned=False,
    )


def tie_sets(guard: Guard, x: float) -> list[Placed]:
    """Every tie of the guard whose middle is at `x`, with its nuts and washers."""
    size, face = guard.tie.thread.diameter, guard.tie.length / 2 + guard.thickness
    end = [(spring_washer(size), face), (nut(size), face + catalogue.spring_washer(size).thickness)]
    placed = []
    for y, z in guard.tie_points:
        placed.append(Placed(tie(guard.tie), at(x, y, z)))
        placed += [Placed(part, at(x, y, z) * turned(turn, Z) * at(reach)) for turn in (0, 180) for part, reach in end]
    return placed
