"""Puts the drum unit together."""

from functools import cache

from calc.hoist.drum_unit.design import DrumUnit
from calc.hoist.drum_unit.drive_end import ToothedRing
from parts.elements.bearing_covers import end_washer, fitted_end_washer
from parts.elements.shaft import seated_keys, shaft
from parts.features import Z
from parts.hoist.drum_unit.assembly_features import assembly_features
from parts.hoist.drum_unit.clamp import clamps
from parts.hoist.drum_unit.drum import drum
from parts.hoist.drum_unit.felt_cover import felt_cover
from parts.hoist.drum_unit.hubs import drive_hub, idle_hub
from parts.hoist.drum_unit.pedestal import WASHER_KEY, pedestals
from parts.model import Assembly, Part, Placed
from parts.shapes import at, polar, turned
from parts.standard.bearings import bearing
from parts.standard.joints import fasten

KEY, AXLE_KEY = "drum-unit", "drum-axle"
INNER_WASHER_KEY = "drum-inner-end-washer"
# The hubs must close on the shell before they meet the axle's shoulders.
_AXLE_BODY_DEVIATIONS = -1.0, -2.0


@cache
def drum_unit(design: DrumUnit) -> Assembly:
    shell, length, inward = design.shell, design.shell.barrel.length, (-1, 0, 0)
    axle = shaft(AXLE_KEY, "Ось барабана", design.axle, spacer=("body", _AXLE_BODY_DEVIATIONS))
    bolts = polar(shell.bolts.count, shell.bolts.diameter, shell.flange_thickness, direction=inward)
    screws = polar(shell.screws.count, shell.screws.diameter, length + design.idle_hub.web, direction=inward)
    supports = pedestals(design.pedestals)
    washer = next(child.item for child in supports if child.item.key == WASHER_KEY)
    assert isinstance(washer, Part)
    children = (
        Placed(drum(design)),
        Placed(axle, at(design.axle_x)),
        Placed(drive_hub(design)),
        Placed(idle_hub(design), at(length) * turned(180, Z)),
        *clamps(design),
        *supports,
        *_reducer_side(design, washer),
        *seated_keys(design.axle, at(design.axle_x)),
        *fasten(shell.bolts.joint, bolts),
        *fasten(shell.screws.joint, screws),
    )
    return Assembly(KEY, "Барабан в сборе", children, features=assembly_features(design))


def _reducer_side(design: DrumUnit, outer_washer: Part) -> list[Placed]:
    inner, ring = design.inner_bearing, design.drive_end
    if inner is None or not isinstance(ring, ToothedRing):
        return []
    alike = inner.washer == design.pedestals[-1].support.washer
    washer = outer_washer if alike else end_washer(INNER_WASHER_KEY, inner.washer)
    place = at(inner.x) * turned(180, Z)
    return [
        Placed(bearing(inner.bearing), place),
        *fitted_end_washer(washer, inner.washer, place * at(inner.bearing.width / 2)),
        *felt_cover(ring.cover, at(-design.drive_hub.web - ring.length)),
    ]
