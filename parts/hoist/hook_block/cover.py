"""A sheave's bearing cover and its felt seal. The flange seats at x = 0, and the spigot points to −X."""

from functools import cache

import cadquery as cq

from calc.elements.form_tolerances import form_tolerance
from calc.hoist.hook_block.sheave import SheaveSet
from parts.elements.turned import UPRIGHT, diameter
from parts.features import Feature, PitchCircle, Tolerance, X
from parts.materials import FELT, STEEL_3
from parts.model import Part, Section
from parts.shapes import Outline, chamfer, drilled, plain_hole, polar, revolve


@cache
def cover(design: SheaveSet, key: str) -> Part:
    lid, rim = design.cover, design.hub.diameter / 2
    seat, top = design.bearing.outside / 2, lid.flange + lid.boss
    holes = [plain_hole(place, lid.joint.clearance_hole, lid.flange) for place in polar(lid.bolts, lid.bolt_circle)]

    def build() -> cq.Shape:
        profile: Outline = [
            (lid.recess - lid.spigot, lid.bore / 2),
            (lid.recess - lid.spigot, lid.spigot_bore / 2),
            (-lid.spigot, lid.spigot_bore / 2),
            chamfer(-lid.spigot, seat, lid.chamfer),
            (0, seat),
            (0, rim),
            chamfer(lid.flange, rim, lid.chamfer),
            (lid.flange, lid.boss_diameter / 2),
            chamfer(top, lid.boss_diameter / 2, lid.chamfer),
            (top, lid.bore / 2),
            *_groove(design),
        ]
        return drilled(revolve(profile), holes)

    features = (*_features(design), holes[0].feature("bolt hole", len(holes)))
    marks = (PitchCircle((0, 0, 0), X, lid.bolt_circle),)
    return Part(key, "Крышка", Section.DETAILS, STEEL_3, build, features=features, marks=marks)


@cache
def felt_ring(design: SheaveSet) -> Part:
    """As it lies pressed into the cover's groove, in the cover's coordinates. Its sizes are the project's own."""
    lid, sleeve = design.cover, design.sleeve_diameter
    groove = _groove(design)
    sizes = f"{lid.felt_diameter:g}-{sleeve:g}-{lid.felt_width:g}"
    return Part(
        f"felt-ring-{sizes}",
        f"Кольцо СП {sizes} ГОСТ 6308-71",
        Section.STANDARD,
        FELT,
        lambda: revolve([(groove[0][0], sleeve / 2), *groove, (groove[-1][0], sleeve / 2)]),
        group="Уплотнения",
    )


def _groove(design: SheaveSet) -> list[tuple[float, float]]:
    """Its corners, from the outer one at the bore round to the inner."""
    lid = design.cover
    middle = lid.flange + lid.boss - lid.felt_land - lid.felt_width / 2
    return [
        (middle + lid.felt_width / 2, lid.bore / 2),
        (middle + lid.felt_root / 2, lid.felt_diameter / 2),
        (middle - lid.felt_root / 2, lid.felt_diameter / 2),
        (middle - lid.felt_width / 2, lid.bore / 2),
    ]


def _features(design: SheaveSet) -> list[Feature]:
    lid, outside, seat = design.cover, design.hub.diameter, design.bearing.outside
    nose, floor, top = -lid.spigot, lid.recess - lid.spigot, lid.flange + lid.boss
    (mouth_out, _), (root_out, _), (root_in, _), (mouth_in, _) = _groove(design)
    parallel = Tolerance("parallelism", form_tolerance("parallelism", seat, 8), ("flange face",))
    nose_edge, boss_edge = seat - 2 * lid.chamfer, lid.boss_diameter - 2 * lid.chamfer
    return [
        diameter("flange", outside, 0, lid.flange - lid.chamfer),
        diameter("spigot", seat, nose + lid.chamfer, 0, fit="h8", roughness=3.2),
        diameter("recess", lid.spigot_bore, nose, floor, internal=True),
        diameter("boss", lid.boss_diameter, lid.flange, top - lid.chamfer),
        diameter("bore", lid.bore, mouth_out, top, internal=True, fit="H11"),
        diameter("felt groove", lid.felt_diameter, root_in, root_out, internal=True, fit="H12"),
        diameter("bolt circle", lid.bolt_circle, 0, 0, deviations=(0.2, -0.2)),
        UPRIGHT.length("overall", (nose, nose_edge), (top, boss_edge)),
        UPRIGHT.length("flange thickness", (0, outside), (lid.flange, outside - 2 * lid.chamfer)),
        UPRIGHT.length("spigot length", (nose, nose_edge), (0, outside), fit="h11"),
        UPRIGHT.length("recess depth", (nose, lid.spigot_bore), (floor, lid.spigot_bore)),
        UPRIGHT.length("groove.land", (mouth_out, lid.bore), (top, lid.bore)),
        UPRIGHT.length("groove.mouth", (mouth_in, lid.bore), (mouth_out, lid.bore)),
        UPRIGHT.length("groove.root", (root_in, lid.felt_diameter), (root_out, lid.felt_diameter)),
        UPRIGHT.chamfer("chamfer", (top, lid.boss_diameter), lid.chamfer, -1, -1, count=3),
        UPRIGHT.face("flange face", 0, lid.bolt_circle + lid.joint.clearance_hole, outside, -1, roughness=3.2),
        UPRIGHT.face("spigot face", nose, lid.spigot_bore, nose_edge, -1, roughness=3.2, tolerances=(parallel,)),
    ]
