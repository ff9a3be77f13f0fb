"""The sheaves' axle and the rope's anchor pin; and the slots and grease passages that a short crosshead shares."""

from dataclasses import replace
from functools import cache

import cadquery as cq

from calc.hoist.hook_block import HookBlock
from calc.hoist.hook_block.axle import Greasing, Pin
from calc.hoist.hook_block.keeper import Keeper
from parts.elements.turned import UPRIGHT, cylindricity, diameter
from parts.features import Feature, Length, Tolerance, Z
from parts.materials import STEEL_40X
from parts.model import Part, Section
from parts.shapes import Hole, along, box, drilled, plain_hole, tapped_hole, tube


@cache
def sheave_axle(design: HookBlock, axle: Pin) -> Part:
    end = axle.length / 2
    inlets = grease_inlets(design.greasing, end)
    passage = plain_hole(along((-end, 0, 0), (1, 0, 0)), design.greasing.passage, axle.length)
    outlets = grease_outlets(design)
    round_seat = cylindricity(axle.diameter, 7)
    features = (
        *_pin_features(axle, design.keeper, fit="g6", roughness=0.8, tolerances=(round_seat,)),
        *grease_features(design, end, outlets),
        diameter("passage", passage.diameter, design.greasing.drill_depth - end, design.sheave_xs[0], internal=True),
    )
    return Part(
        "sheave-axle",
        "Ось блоков",
        Section.DETAILS,
        STEEL_40X,
        lambda: _pin_body(axle, design.keeper, [*inlets, passage, *outlets]),
        features=features,
        marks=tuple(mark for hole in inlets for mark in hole.marks),
        sectioned=False,
    )


@cache
def anchor_pin(pin: Pin, keeper: Keeper) -> Part:
    features = tuple(_pin_features(pin, keeper, fit="d11", roughness=3.2))
    return Part(
        "anchor-pin",
        "Ось крепления каната",
        Section.DETAILS,
        STEEL_40X,
        lambda: _pin_body(pin, keeper, []),
        features=features,
        sectioned=False,
    )


def keeper_slots(keeper: Keeper, size: float, end: float) -> list[cq.Shape]:
    """Across the underside of a pin of this `size`, whose ends are at ±`end`."""
    wall = end - keeper.stickout
    return [
        box((side * wall, -size, -size), (side * (wall + keeper.slot_width), size, -keeper.edge(size)))
        for side in (-1, 1)
    ]


def slot_features(keeper: Keeper, size: float, end: float, chamfer: float) -> list[Feature]:
    wall, bottom = end - keeper.stickout, -size / 2
    outer, middle = wall + keeper.slot_width, wall + keeper.slot_width / 2
    return [
        Length("between slots", (-wall, 0, bottom), (wall, 0, bottom), deviations=(0.5, 0)),
        Length("slot width", (wall, 0, bottom), (outer, 0, bottom), remark="2 паза"),
        Length("slot from end", (-end, 0, bottom + chamfer), (-wall, 0, bottom)),
        Length("slot.depth", (middle, 0, -keeper.edge(size)), (middle, 0, size / 2), Z, fit="h12"),
    ]


def grease_inlets(greasing: Greasing, end: float) -> list[Hole]:
    places = (along((side * end, 0, 0), (-side, 0, 0)) for side in (-1, 1))
    return [tapped_hole(place, greasing.thread, greasing.thread_depth, greasing.drill_depth) for place in places]


def grease_outlets(design: HookBlock) -> list[Hole]:
    """On top, where the bearings do not press on the axle."""
    # The drill starts clear of the axle: a tool whose end touches the cylinder makes the boolean four times slower.
    top = design.sheave.bore / 2 + 1
    return [plain_hole(along((x, 0, top), (0, 0, -1)), design.greasing.outlet, top) for x in design.sheave_xs]


def grease_features(design: HookBlock, end: float, outlets: list[Hole]) -> list[Feature]:
    greasing, top = design.greasing, design.sheave.bore / 2
    major, minor = greasing.thread.diameter, greasing.thread.minor
    stations = [(-end, 0, greasing.thread.minor / 2), *((x, 0, top) for x in design.sheave_xs)]
    return [
        grease_inlets(greasing, end)[1].feature("inlet.size", 2),
        UPRIGHT.length("inlet.thread", (end - greasing.thread_depth, major), (end, major)),
        UPRIGHT.length("inlet.drill", (end - greasing.drill_depth, minor), (end, major)),
        replace(outlets[0].feature("outlet", len(outlets)), start=stations[1]),
        *(Length(f"outlet {index + 1}", stations[index], stations[index + 1]) for index in range(len(outlets))),
    ]


def _pin_body(pin: Pin, keeper: Keeper, holes: list[Hole]) -> cq.Shape:
    end = pin.length / 2
    return drilled(tube(0, pin.diameter, -end, end, pin.chamfer), holes, *keeper_slots(keeper, pin.diameter, end))


def _pin_features(
    pin: Pin, keeper: Keeper, *, fit: str, roughness: float, tolerances: tuple[Tolerance, ...] = ()
) -> list[Feature]:
    end, wall, face = pin.length / 2, pin.length / 2 - keeper.stickout, pin.diameter - 2 * pin.chamfer
    return [
        diameter("diameter", pin.diameter, -wall, wall, fit=fit, roughness=roughness, tolerances=tolerances),
        UPRIGHT.length("length", (-end, face), (end, face)),
        UPRIGHT.chamfer("chamfer", (-end, pin.diameter), pin.chamfer, 1, -1, count=2),
        *slot_features(keeper, pin.diameter, end, pin.chamfer),
    ]
