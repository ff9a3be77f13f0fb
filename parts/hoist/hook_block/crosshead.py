"""The crosshead. Its trunnions lie on X, and the hook's shank passes down through it along Z."""

from functools import cache

import cadquery as cq

from calc.elements.form_tolerances import form_tolerance
from calc.hoist.hook_block import HookBlock
from parts.elements.turned import UPRIGHT, diameter
from parts.features import Diameter, Face, Feature, Length, Tolerance, Y, Z
from parts.hoist.hook_block.axle import grease_features, grease_inlets, grease_outlets, keeper_slots, slot_features
from parts.materials import STEEL_40X, STEEL_45
from parts.model import Part, Section
from parts.shapes import Hole, Outline, along, chamfer, drilled, extrude, fillet, fused, mirrored, plain_hole, revolve

# Their common axis is the datum.
_TRUNNIONS = ("left trunnion", "right trunnion")


@cache
def crosshead(design: HookBlock) -> Part:
    head, swivel = design.crosshead, design.swivel
    top = along((0, 0, head.height / 2), (0, 0, -1))
    holes = [plain_hole(top, head.hole, head.height), plain_hole(top, swivel.bearing.outside, swivel.pocket)]
    features = _block_features(design)
    if design.short:
        holes += _grease_holes(design)
        features += _journal_features(design)
    else:
        features += _trunnion_features(design)

    def build() -> cq.Shape:
        slots = keeper_slots(design.keeper, head.trunnion, head.overall / 2) if design.short else []
        return drilled(fused(_block(design), _trunnions(design)), holes, *slots)

    return Part(
        "crosshead",
        "Траверса",
        Section.DETAILS,
        STEEL_40X if design.short else STEEL_45,
        build,
        features=tuple(features),
        marks=tuple(mark for hole in holes for mark in hole.marks),
    )


def _block(design: HookBlock) -> cq.Shape:
    head = design.crosshead
    waist = [(head.width / 2, head.width / 2)] if head.tapered else []
    quarter = [*waist, (head.length / 2, head.end_width / 2)]
    return extrude(mirrored(mirrored(quarter, y=0), x=0), "z", -head.height / 2, head.height / 2)


def _trunnions(design: HookBlock) -> cq.Shape:
    """A normal crosshead swings, so its keeper plates run in ring grooves."""
    head, keeper = design.crosshead, design.keeper
    end, radius, root = head.overall / 2, head.trunnion / 2, keeper.edge(head.trunnion)
    inner, outer = design.wall_x, design.wall_x + keeper.slot_width
    groove = [] if design.short else [(inner, radius), (inner, root), (outer, root), (outer, radius)]
    shoulder: Outline = [(head.length / 2, radius + head.fillet), fillet(head.length / 2, radius, head.fillet)]
    return revolve(mirrored([*shoulder, *groove, chamfer(end, radius, head.chamfer), (end, 0)], x=0))


def _passage_end(design: HookBlock) -> float:
    return min(x for x in design.sheave_xs if x > 0) - design.greasing.passage


def _grease_holes(design: HookBlock) -> list[Hole]:
    end = design.crosshead.overall / 2
    passages = [
        plain_hole(
            along((side * end, 0, 0), (-side, 0, 0)), design.greasing.passage, end - _passage_end(design), blind=True
        )
        for side in (-1, 1)
    ]
    return [*grease_inlets(design.greasing, end), *passages, *grease_outlets(design)]


def _block_features(design: HookBlock) -> list[Feature]:
    head, seat = design.crosshead, design.swivel.bearing.outside
    end, top, side, tip = head.length / 2, head.height / 2, head.width / 2, head.end_width / 2
    floor, face = top - design.swivel.pocket, head.trunnion - 2 * head.chamfer
    level = Tolerance("parallelism", form_tolerance("parallelism", seat, 9), _TRUNNIONS)
    widest = side if head.tapered else end
    features: list[Feature] = [
        UPRIGHT.length("overall", (-head.overall / 2, face), (head.overall / 2, face)),
        Length("plan.length", (-end, -tip, top), (end, -tip, top), fit="d11"),
        Length("side.height", (-widest, -side, -top), (-widest, -side, top), Z),
        Length("side.axis", (-widest, 0, 0), (-widest, side, top), Z),
        Length("side.width", (-widest, -side, -top), (-widest, side, -top), Y),
        Diameter("pocket", (0, 0, top), (0, 0, floor), seat, internal=True, axis=Z, fit="H9"),
        Length("pocket depth", (seat / 2, 0, floor), (seat / 2, 0, top), Z),
        Diameter("hole", (0, 0, floor), (0, 0, -top), head.hole, internal=True, axis=Z, fit="H12"),
        Face("pocket floor", (-seat / 2, 0, floor), (-head.hole / 2, 0, floor), Z, roughness=1.6, tolerances=(level,)),
        UPRIGHT.chamfer("chamfer", (head.overall / 2, head.trunnion), head.chamfer, -1, -1, count=2),
    ]
    root = (end, head.trunnion)
    features.append(UPRIGHT.fillet("fillet", root, head.fillet, 1, 1, remark="2 радиуса"))
    if head.tapered:
        features += [
            Length("side.end width", (-end, -tip, top), (-end, tip, top), Y),
            Length("plan.waist", (-side, -side, top), (side, -side, top)),
        ]
    return features


def _seats(design: HookBlock, fit: str, roughness: float, degree: int) -> list[Feature]:
    size, shoulder = design.crosshead.trunnion, design.crosshead.length / 2
    coaxial = Tolerance("coaxiality", form_tolerance("coaxiality", size, degree), _TRUNNIONS)
    return [
        diameter("left trunnion", size, -design.wall_x, -shoulder, fit=fit, roughness=roughness, tolerances=(coaxial,)),
        diameter("right trunnion", size, shoulder, design.wall_x, fit=fit, roughness=roughness, tolerances=(coaxial,)),
    ]


def _trunnion_features(design: HookBlock) -> list[Feature]:
    head, keeper = design.crosshead, design.keeper
    size, wall, outer = head.trunnion, design.wall_x, design.wall_x + keeper.slot_width
    return [
        *_seats(design, "d11", 3.2, 9),
        diameter("plan.groove", 2 * keeper.edge(size), wall, outer, fit="h12"),
        UPRIGHT.length("groove width", (wall, size), (outer, size), remark="2 канавки"),
        UPRIGHT.length("between grooves", (-wall, size), (wall, size), deviations=(0.5, 0)),
    ]


def _journal_features(design: HookBlock) -> list[Feature]:
    head, passage = design.crosshead, design.greasing.passage
    end, stop = head.overall / 2, _passage_end(design)
    return [
        *_seats(design, "g6", 0.8, 7),
        *slot_features(design.keeper, head.trunnion, end, head.chamfer),
        *grease_features(design, end, grease_outlets(design)),
        diameter("passage", passage, stop, end - design.greasing.drill_depth, internal=True, count=2),
        UPRIGHT.length("passage depth", (stop, passage), (end, design.greasing.thread.diameter)),
    ]
