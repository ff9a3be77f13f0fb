"""A cast rope sheave, and the whole set that it makes with its bearings, covers and spacers."""

import math
from functools import cache

import cadquery as cq

from calc.elements.form_tolerances import form_tolerance
from calc.hoist.hook_block.sheave import SheaveSet
from parts.elements.turned import UPRIGHT, cylindricity, diameter, face_runout, runout
from parts.features import Angle, Axis, Face, Feature, Length, Mark, PitchCircle, Radius, Tolerance, X, Z
from parts.hoist.hook_block.cover import cover, felt_ring
from parts.hoist.hook_block.piercing import pierced
from parts.hoist.hook_block.spacers import grease_ring, spacer
from parts.materials import CAST_STEEL_35
from parts.model import Part, Placed, Section
from parts.shapes import (
    Hole,
    Outline,
    at,
    chamfer,
    fillet,
    mirrored,
    plain_hole,
    polar,
    revolve,
    tapped_hole,
    turned,
    via,
)
from parts.standard.bearings import bearing
from parts.standard.joints import fasten


def sheave_set(design: SheaveSet, key: str = "sheave") -> tuple[Placed, ...]:
    """About X and centred on the origin. The made parts' keys start with `key`."""
    face = design.hub.width / 2
    bolts = polar(design.cover.bolts, design.cover.bolt_circle, face + design.cover.flange, direction=(-1, 0, 0))
    sleeve = spacer(f"{key}-sleeve", "Втулка", design.bore, design.sleeve_diameter, design.sleeve_length, sealed=True)
    side = [
        Placed(bearing(design.bearing), at((design.bearing_span - design.bearing.width) / 2)),
        Placed(sleeve, at(design.bearing_span / 2)),
        Placed(cover(design, f"{key}-cover"), at(face)),
        Placed(felt_ring(design), at(face)),
        *fasten(design.cover.joint, bolts),
    ]
    return (
        Placed(sheave(design, key)),
        Placed(grease_ring(design, f"{key}-ring")),
        *side,
        *(Placed(child.item, turned(180, Z) * child.location) for child in side),
    )


@cache
def sheave(design: SheaveSet, key: str) -> Part:
    hub, web, lid = design.hub, design.web, design.cover
    taps = [
        tapped_hole(place, lid.joint.thread, lid.joint.thread_depth, lid.joint.drill_depth)
        for side in (-1, 1)
        for place in polar(lid.bolts, lid.bolt_circle, side * hub.width / 2, direction=(-side, 0, 0))
    ]
    windows = [
        plain_hole(place, web.hole_diameter, web.thickness)
        for place in polar(web.holes, web.hole_circle, -web.thickness / 2)
    ]

    def build() -> cq.Shape:
        return pierced(revolve(_profile(design)), [*taps, *windows])

    reach = design.outer_diameter / 2
    marks: tuple[Mark, ...] = (
        *(mark for tap in taps for mark in tap.marks),
        PitchCircle((-hub.width / 2, 0, 0), X, lid.bolt_circle),
        *([PitchCircle((-web.thickness / 2, 0, 0), X, web.hole_circle)] if windows else []),
        Axis((0, 0, -reach), (0, 0, reach)),
    )
    features = (*_hub_features(design, taps), *_web_features(design, windows), *_rim_features(design))
    return Part(key, "Блок", Section.DETAILS, CAST_STEEL_35, build, features=features, marks=marks)


def _flank(design: SheaveSet) -> tuple[float, float]:
    """The x and radius where the groove's arc meets its straight flank."""
    rim = design.rim
    half = math.radians(rim.angle / 2)
    return rim.groove_radius * math.cos(half), rim.root_diameter / 2 + rim.groove_radius * (1 - math.sin(half))


def _profile(design: SheaveSet) -> Outline:
    hub, web, rim = design.hub, design.web, design.rim
    top = rim.outer_diameter / 2
    return mirrored(
        [
            (hub.shoulder_width / 2, hub.shoulder_diameter / 2),
            (hub.shoulder_width / 2, design.bearing.outside / 2),
            chamfer(hub.width / 2, design.bearing.outside / 2, hub.chamfer),
            (hub.width / 2, hub.diameter / 2),
            fillet(web.thickness / 2, hub.diameter / 2, web.fillet),
            (web.thickness / 2, rim.inner_diameter / 2),
            (rim.width / 2, top - rim.lip),
            (rim.width / 2, top),
            fillet(rim.opening / 2, top, rim.edge_radius),
            _flank(design),
            via(0, rim.root_diameter / 2),
        ],
        x=0,
    )


def _hub_features(design: SheaveSet, taps: list[Hole]) -> list[Feature]:
    hub, joint, seat = design.hub, design.cover.joint, design.bearing.outside
    face, shoulder, circle = hub.width / 2, hub.shoulder_width / 2, design.cover.bolt_circle
    round_seat = cylindricity(seat, 7)
    coaxial = Tolerance("coaxiality", form_tolerance("coaxiality", seat, 6), ("left seat",))
    square = face_runout(hub.diameter, 8, "left seat")
    bored = {"internal": True, "fit": "N7", "roughness": 1.6}
    tap_side = circle + joint.thread.diameter
    return [
        diameter("left seat", seat, hub.chamfer - face, -shoulder, tolerances=(round_seat,), **bored),
        diameter("right seat", seat, shoulder, face - hub.chamfer, tolerances=(round_seat, coaxial), **bored),
        diameter("shoulder", hub.shoulder_diameter, -shoulder, shoulder, internal=True),
        diameter("hub", hub.diameter, design.web.thickness / 2 + design.web.fillet, face),
        UPRIGHT.length("hub width", (-face, hub.diameter), (face, hub.diameter), fit="h11"),
        UPRIGHT.length("seat depth", (-face, -seat - 2 * hub.chamfer), (-shoulder, -hub.shoulder_diameter), fit="H11"),
        UPRIGHT.length(
            "shoulder width", (-shoulder, hub.shoulder_diameter), (shoulder, hub.shoulder_diameter), fit="h11"
        ),
        UPRIGHT.chamfer("seat chamfer", (face, seat), hub.chamfer, -1, 1, count=2),
        UPRIGHT.face("left face", -face, tap_side, hub.diameter, -1, roughness=3.2),
        UPRIGHT.face("right face", face, tap_side, hub.diameter, 1, roughness=3.2, tolerances=(square,)),
        diameter("bolt circle", circle, -face, -face, deviations=(0.2, -0.2)),
        taps[0].feature("tap", len(taps)),
        UPRIGHT.length("tap.thread", (-face, tap_side), (joint.thread_depth - face, tap_side)),
        UPRIGHT.length("tap.drill", (-face, tap_side), (joint.drill_depth - face, circle + joint.thread.minor)),
    ]


def _web_features(design: SheaveSet, windows: list[Hole]) -> list[Feature]:
    web, inner = design.web, design.rim.inner_diameter
    half = web.thickness / 2
    sizes: list[Feature] = [
        UPRIGHT.length("web", (-half, -inner), (half, -inner)),
        diameter("rim inside", inner, -half, -half),
    ]
    if windows:
        sizes += [diameter("window circle", web.hole_circle, -half, -half), windows[0].feature("window", len(windows))]
    return sizes


def _rim_features(design: SheaveSet) -> list[Feature]:
    rim = design.rim
    outer, root, side = rim.outer_diameter, rim.root_diameter, rim.width / 2
    half = math.radians(rim.angle / 2)
    flank_x, flank_radius = _flank(design)
    # The edge's fillet, between the top and a flank that leans `half` from the vertical.
    setback = rim.edge_radius * math.tan(math.pi / 4 - half / 2)
    crest, crest_radius = rim.opening / 2 - setback * math.sin(half), outer / 2 - setback * math.cos(half)
    edge = (rim.opening / 2 + setback, 0, outer / 2 - rim.edge_radius)
    slope = math.pi / 4 + half / 2
    edge_middle = (edge[0] - rim.edge_radius * math.cos(slope), 0, edge[2] + rim.edge_radius * math.sin(slope))
    bottom = root / 2 + rim.groove_radius
    arc_point = (-rim.groove_radius * math.sin(math.pi / 6), 0, bottom - rim.groove_radius * math.cos(math.pi / 6))
    true_running = runout(root, 10, "left seat")
    return [
        diameter("outside", outer, edge[0], side),
        diameter("groove root", root, 0, 0, fit="h11", tolerances=(true_running,)),
        UPRIGHT.length("groove.rim width", (-side, outer), (side, outer)),
        Length("groove.lip", UPRIGHT.point(side, outer), UPRIGHT.point(side, outer - 2 * rim.lip), Z),
        Radius("groove.radius", (0, 0, bottom), arc_point),
        Radius("groove.edge", edge, edge_middle),
        Angle(
            "groove.angle",
            (0, 0, bottom - rim.groove_radius / math.sin(half)),
            (-crest, 0, crest_radius),
            (crest, 0, crest_radius),
        ),
        Face(
            "groove.flank",
            (flank_x, 0, flank_radius),
            (crest, 0, crest_radius),
            (-math.cos(half), 0, math.sin(half)),
            roughness=3.2,
        ),
    ]
