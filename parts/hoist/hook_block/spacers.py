"""The rings and sleeves that space the bearings along the axle."""

from dataclasses import replace
from functools import cache

import cadquery as cq

from calc.elements.form_tolerances import form_tolerance
from calc.hoist.hook_block.sheave import SheaveSet
from parts.elements.turned import UPRIGHT, diameter
from parts.features import Feature, Tolerance
from parts.materials import STEEL_3, STEEL_45
from parts.model import Part, Section
from parts.shapes import Outline, along, chamfer, drilled, mirrored, plain_hole, revolve

# Lets a sleeve slide into its felt ring without tearing it.
_LEAD_IN = 0.5


@cache
def spacer(key: str, name: str, bore: float, outside: float, width: float, *, sealed: bool = False) -> Part:
    """From x = 0 to +X. A felt ring runs on a `sealed` one."""
    edge = _LEAD_IN if sealed else 0
    profile: Outline = [
        (0, bore / 2),
        chamfer(0, outside / 2, edge),
        chamfer(width, outside / 2, edge),
        (width, bore / 2),
    ]
    surface = {"fit": "h11", "roughness": 0.8} if sealed else {}
    features = (
        diameter("bore", bore, 0, width, internal=True, fit="D11"),
        diameter("outside", outside, edge, width - edge, **surface),
        *_ends(0, width, bore, outside - 2 * edge),
        *([UPRIGHT.chamfer("chamfer", (0, outside), edge, 1, -1, count=2)] if sealed else []),
    )
    return Part(
        key, name, Section.DETAILS, STEEL_45 if sealed else STEEL_3, lambda: revolve(profile), features=features
    )


@cache
def grease_ring(design: SheaveSet, key: str) -> Part:
    """Between a sheave's bearings, centred on x = 0. Its inner groove takes the grease round to its holes."""
    bore, outside, half = design.bore, design.sleeve_diameter, design.hub.shoulder_width / 2
    groove, groove_half = bore + 2 * design.grease_groove, (design.grease_hole + 1) / 2
    # One drill for both holes, clear of the ring at each end: a tool that touches a cylinder slows the boolean.
    drill = plain_hole(along((0, 0, outside), (0, 0, -1)), design.grease_hole, 2 * outside)

    def build() -> cq.Shape:
        half_profile = [(groove_half, groove / 2), (groove_half, bore / 2), (half, bore / 2), (half, outside / 2)]
        return drilled(revolve(mirrored(half_profile, x=0)), [drill])

    features = (
        diameter("bore", bore, groove_half, half, internal=True, fit="D11"),
        diameter("outside", outside, -half, half),
        diameter("groove", groove, -groove_half, groove_half, internal=True),
        UPRIGHT.length("groove width", (-groove_half, bore), (groove_half, bore)),
        *_ends(-half, half, bore, outside),
        replace(drill.feature("grease hole", 2), start=(0, 0, outside / 2), end=(0, 0, bore / 2)),
    )
    return Part(key, "Кольцо смазочное", Section.DETAILS, STEEL_3, build, features=features)


def _ends(start: float, end: float, bore: float, outside: float) -> list[Feature]:
    parallel = Tolerance("parallelism", form_tolerance("parallelism", outside, 8), ("left face",))
    return [
        UPRIGHT.length("width", (start, outside), (end, outside), fit="h11"),
        UPRIGHT.face("left face", start, bore, outside, -1, roughness=3.2),
        UPRIGHT.face("right face", end, bore, outside, 1, roughness=3.2, tolerances=(parallel,)),
    ]
