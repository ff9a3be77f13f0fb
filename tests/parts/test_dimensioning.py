"""Holds the features of every made part against its solid: a machinist must find each size, and find it once."""

import math
from dataclasses import replace

import numpy as np
import pytest
from OCP.BRepAdaptor import BRepAdaptor_Surface

from parts.features import Chamfer, Diameter, Length, Radius, Thickness, Thread
from parts.hoist.drum_unit import drum_unit
from parts.hoist.hook_block import hook_block
from parts.materials import STEEL_45
from parts.model import Part, Section
from parts.shapes import revolve

AXES = dict(zip("XYZ", np.eye(3), strict=True))
# A narrower round face is a fillet, which the requirements may cover.
WIDER_THAN_A_FILLET = math.radians(120)


class Chains:
    """Which coordinates along one axis are tied to which."""

    def __init__(self):
        self.ties = {}

    def root(self, coordinate):
        coordinate = round(coordinate, 2) + 0.0
        while coordinate in self.ties:
            coordinate = self.ties[coordinate]
        return coordinate

    def tie(self, first, second):
        """False when they were tied already."""
        first, second = self.root(first), self.root(second)
        if first != second:
            self.ties[first] = second
        return first != second


def is_along(direction, axis):
    return abs(np.dot(direction, axis)) > 0.9999 * np.linalg.norm(direction)


def lengths(part, axis):
    for feature in part.features:
        if isinstance(feature, Length | Chamfer) and is_along(feature.along, axis):
            yield feature, np.dot(feature.start, axis), np.dot(feature.end, axis)


def closed_chains(part):
    for axis in AXES.values():
        chains = Chains()
        for feature, start, end in lengths(part, axis):
            # Sizes of different places may happen to be equal, so only chains along a turned part's axis are sure.
            if (
                feature.mirrored
                and isinstance(feature, Length)
                and not feature.reference
                and not chains.tie(start, end)
            ):
                yield f"{feature.name} closes a chain"


def loose_planes(part):
    """Flat faces that no chain of dimensions leads to."""
    flats = [face for face in part.body.Faces() if face.geomType() == "PLANE"]
    for name, axis in AXES.items():
        square = [face for face in flats if is_along(face.normalAt().toTuple(), axis)]
        planes = sorted({round(np.dot(face.Center().toTuple(), axis), 2) + 0.0 for face in square})
        chains = Chains()
        for _, start, end in lengths(part, axis):
            chains.tie(start, end)
            if abs(start + end) < 0.01:
                chains.tie(start, 0)
        for feature in part.features:
            for first, second in other_ties(feature, axis, planes):
                chains.tie(first, second)
        # What a part has twice, at both ends or on both sides, is dimensioned once.
        for plane in planes:
            twin = planes[0] + planes[-1] - plane
            for mirror in {-plane, round(twin, 2)} & set(planes):
                chains.tie(plane, mirror)
        roots = [chains.root(plane) for plane in planes]
        main = max(roots, key=roots.count, default=None)
        yield from (f"the face at {name} = {p:g}" for p, root in zip(planes, roots, strict=True) if root != main)


def other_ties(feature, axis, planes):
    if isinstance(feature, Thickness):
        return [(a, b) for a in planes for b in planes if abs(b - a - feature.thickness) < 0.01]
    if isinstance(feature, Diameter):
        own = np.subtract(feature.end, feature.start) if feature.start != feature.end else feature.axis
        centre, radius = np.dot(feature.start, axis), feature.diameter / 2
        return [] if is_along(own, axis) else [(centre, centre + radius), (centre, centre - radius)]
    if isinstance(feature, Radius):
        centre, radius = np.dot(feature.centre, axis), math.dist(feature.centre, feature.point)
        return [(centre, centre + radius), (centre, centre - radius)]
    return []


def loose_cylinders(part):
    known = [f.diameter for f in part.features if isinstance(f, Diameter)]
    known += [2 * math.dist(f.centre, f.point) for f in part.features if isinstance(f, Radius)]
    known += [mark.minor for mark in part.marks if isinstance(mark, Thread)]
    # A slot's round end follows from its width, and a relief's bottom from its depth.
    steps = [abs(end - start) for axis in AXES.values() for _, start, end in lengths(part, axis)]
    known += [
        *steps,
        *(diameter + sense * 2 * step for diameter in known for step in steps if step < 3 for sense in (1, -1)),
    ]
    # A gear's root circle follows from its parameter table.
    known += cylinders(part.tooth_ring) if part.tooth_ring else []
    return [f"the cylinder ⌀{size:g}" for size in cylinders(part.body) if not any(abs(size - k) < 0.02 for k in known)]


def cylinders(body):
    surfaces = [BRepAdaptor_Surface(face.wrapped) for face in body.Faces() if face.geomType() == "CYLINDER"]
    wide = [each for each in surfaces if each.LastUParameter() - each.FirstUParameter() > WIDER_THAN_A_FILLET]
    return sorted({round(2 * each.Cylinder().Radius(), 2) for each in wide})


def faults(part):
    return [*closed_chains(part), *loose_planes(part), *loose_cylinders(part)]


@pytest.mark.parametrize("name", ["reference", "single_odd", "short_block", "open_gear"])
def test_made_parts_are_dimensioned_whole_and_once(hoist, name):
    design = hoist(name)
    parts = hook_block(design.hook_block).parts() | drum_unit(design.drum_unit).parts()
    found = {key: faults(part) for key, part in parts.items() if part.section is Section.DETAILS}
    assert [f"{key}: {fault}" for key, each in found.items() for fault in each] == []


def test_a_missing_size_and_a_closed_chain_are_noticed():
    def length(name, start, end):
        return Length(name, (start, 0, 10), (end, 0, 10), mirrored=True)

    def build():
        return revolve([(0, 0), (0, 10), (20, 10), (20, 15), (50, 15), (50, 0)])

    thin, thick = Diameter("thin", (0, 0, 0), (20, 0, 0), 20), Diameter("thick", (20, 0, 0), (50, 0, 0), 30)
    whole = (thin, thick, length("overall", 0, 50), length("step", 0, 20))
    pin = Part("pin", "Палец", Section.DETAILS, STEEL_45, build, features=whole)
    assert faults(pin) == []
    assert faults(replace(pin, features=whole[:-1])) == ["the face at X = 20"]
    assert faults(replace(pin, features=(thin, *whole[2:-1], length("step", 0, 20), length("rest", 20, 50))))[:1] == [
        "rest closes a chain"
    ]
    assert faults(replace(pin, features=(thin, *whole[2:])))[:1] == ["the cylinder ⌀30"]
