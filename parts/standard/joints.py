"""Whole bolted joints, ready to add to an assembly."""

from collections.abc import Iterable

import cadquery as cq

from calc.catalogues import fasteners as catalogue
from calc.catalogues.fasteners import FittedBolt
from calc.elements.fasteners import CountersunkJoint, TappedJoint, ThroughJoint
from parts.model import Part, Placed
from parts.shapes import at
from parts.standard.fasteners import bolt, countersunk_screw, fitted_bolt, nut, spring_washer, washer

Joint = TappedJoint | ThroughJoint | CountersunkJoint


def fasten(joint: Joint, places: Iterable[cq.Location]) -> list[Placed]:
    """The joint's fasteners at each place. A place is on the face that the bolt enters, with X into the metal."""
    stack = _stack(joint)
    return [Placed(part, place * at(x)) for place in places for part, x in stack]


def _stack(joint: Joint) -> list[tuple[Part, float]]:
    size = joint.thread.diameter
    if isinstance(joint, CountersunkJoint):
        return [(countersunk_screw(joint.screw), 0)]
    if isinstance(joint, TappedJoint):
        lift = catalogue.spring_washer(size).thickness
        return [(bolt(joint.bolt), -lift), (spring_washer(size), -lift)]
    shank = fitted_bolt(joint.bolt) if isinstance(joint.bolt, FittedBolt) else bolt(joint.bolt)
    under_nut = spring_washer(size) if joint.spring else washer(size)
    lift = (catalogue.spring_washer(size) if joint.spring else catalogue.washer(size)).thickness
    return [(shank, 0), (under_nut, joint.grip), (nut(size), joint.grip + lift)]
