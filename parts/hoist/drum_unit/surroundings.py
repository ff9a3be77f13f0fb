"""What the drum unit's drawing shows of its neighbours, in thin lines."""

import cadquery as cq

from calc.hoist.drum_unit.design import DrumUnit
from calc.hoist.drum_unit.drive_end import ADDENDUM, ToothedRing
from calc.hoist.drum_unit.grooves import CLAMP_TURN
from parts.shapes import circle, revolve

_NECK_SHOWN = 15


def rope_turns(unit: DrumUnit) -> list[cq.Shape]:
    """The upper halves of the two turns under each branch's clamps."""
    size = unit.shell.barrel.rope_diameter
    turns = CLAMP_TURN - 1, CLAMP_TURN + 1
    return [revolve(circle(size, helix.x(turn), helix.radius), 180) for helix in unit.helices for turn in turns]


def reducer_stub(unit: DrumUnit, ring: ToothedRing) -> float:
    """The x at which the reducer's end is cut off."""
    return min(unit.teeth_x + ring.end.face_width / 2 - ring.end.socket_depth, unit.x_range[0]) - _NECK_SHOWN


def reducer_end(unit: DrumUnit, ring: ToothedRing) -> cq.Shape:
    end = ring.end
    face, back = unit.teeth_x + end.face_width / 2, unit.teeth_x - end.face_width / 2
    tips, neck, socket = ring.pitch_diameter / 2 + ADDENDUM * end.module, end.neck_diameter / 2, end.socket_diameter / 2
    floor = face - end.socket_depth
    stub = reducer_stub(unit, ring)
    outside = [(face, socket), (face, tips), (back, tips), (back, neck), (stub, neck)]
    return revolve([*outside, (stub, 0), (floor, 0), (floor, socket)])
