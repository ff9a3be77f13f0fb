"""Bolted joints: the standard bolt for a grip, and the holes that it needs. Millimetres."""

from dataclasses import dataclass

from calc.catalogues import fasteners as catalogue
from calc.catalogues.fasteners import Bolt, CountersunkScrew, FittedBolt, MetricThread
from calc.elements.sizes import round_down, round_up, step_up

# The usual textbook proportions: engagement in diameters, the rest in pitches.
_ENGAGEMENT_IN_STEEL = 1.0
_ENGAGEMENT_IN_CAST_IRON = 1.25
_SPARE_THREAD = 2
_DRILLED_BEYOND_THREAD = 4
_PROTRUSION = 2
# A fitted shank stops this far inside the parts, so that the nut clamps them and not the shank's end.
_SHANK_SHORTFALL = 0.5
# From memory of ГОСТ 7817, not checked against it.
_FITTED_LENGTHS = (18, 20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, *range(50, 131, 5), *range(140, 301, 10))


@dataclass(frozen=True)
class TappedJoint:
    """A bolt with a spring washer under its head, through `grip` of metal into a blind tapped hole.

    The depths are from the tapped part's face; `drill_depth` leaves out the drill's cone.
    """

    bolt: Bolt
    thread: MetricThread
    grip: float
    clearance_hole: float
    engagement: float
    thread_depth: float
    drill_depth: float

    @property
    def head_height(self) -> float:
        """How far the washer and head stand above the clamped part."""
        size = self.bolt.diameter
        return catalogue.spring_washer(size).thickness + catalogue.bolt_head(size).head_height


@dataclass(frozen=True)
class ThroughJoint:
    """A bolt through `grip` of metal, with a spring or a plain washer under its nut."""

    bolt: Bolt | FittedBolt
    thread: MetricThread
    grip: float
    clearance_hole: float
    spring: bool

    @property
    def head_height(self) -> float:
        head = self.bolt if isinstance(self.bolt, FittedBolt) else catalogue.bolt_head(self.bolt.diameter)
        return head.head_height

    @property
    def tail(self) -> float:
        """How far the bolt's end stands out of the clamped parts."""
        return self.bolt.length - self.grip


@dataclass(frozen=True)
class CountersunkJoint:
    """A screw flush with the face of `grip` of metal, in a blind tapped hole. Depths are as in `TappedJoint`."""

    screw: CountersunkScrew
    thread: MetricThread
    grip: float
    clearance_hole: float
    engagement: float
    thread_depth: float
    drill_depth: float

    @property
    def countersink(self) -> float:
        """The diameter of the 90° seat's mouth."""
        return self.screw.head


def tapped_joint(diameter: float, grip: float, *, cast_iron: bool = False) -> TappedJoint:
    thread = catalogue.thread(diameter)
    free = grip + catalogue.spring_washer(diameter).thickness
    length = round_up(free + _least_engagement(diameter, cast_iron), catalogue.bolt_lengths())
    bolt = catalogue.bolt(diameter, length, plain_at_most=free - _SPARE_THREAD * thread.pitch)
    engagement = length - free
    thread_depth = step_up(engagement + _SPARE_THREAD * thread.pitch)
    hole = catalogue.clearance_hole(diameter)
    return TappedJoint(bolt, thread, grip, hole, engagement, thread_depth, drill_depth(thread, thread_depth))


def through_joint(diameter: float, grip: float, *, spring: bool = True) -> ThroughJoint:
    thread = catalogue.thread(diameter)
    washer = catalogue.spring_washer(diameter) if spring else catalogue.washer(diameter)
    free = grip + washer.thickness
    length = round_up(free + catalogue.nut(diameter).height + _PROTRUSION * thread.pitch, catalogue.bolt_lengths())
    bolt = catalogue.bolt(diameter, length, plain_at_most=free - _SPARE_THREAD * thread.pitch)
    return ThroughJoint(bolt, thread, grip, catalogue.clearance_hole(diameter), spring)


def fitted_joint(diameter: float, grip: float) -> ThroughJoint:
    """A bolt for a reamed hole, with as much of its shank in the `grip` as will go. The hole is the shank's size."""
    threaded = catalogue.fitted_bolt(diameter, 0).thread_length
    length = float(round_down(grip - _SHANK_SHORTFALL + threaded, _FITTED_LENGTHS))
    nut_end = grip + catalogue.spring_washer(diameter).thickness + catalogue.nut(diameter).height
    if length <= threaded or length < nut_end:
        raise LookupError(f"no fitted bolt M{diameter:g} suits a grip of {grip:g} mm")
    bolt = catalogue.fitted_bolt(diameter, length)
    return ThroughJoint(bolt, catalogue.thread(diameter), grip, bolt.shank, spring=True)


def countersunk_joint(diameter: float, grip: float, *, cast_iron: bool = False) -> CountersunkJoint:
    thread = catalogue.thread(diameter)
    length = round_up(grip + _least_engagement(diameter, cast_iron), catalogue.bolt_lengths())
    screw = catalogue.countersunk_screw(diameter, length)
    if grip < (screw.head - diameter) / 2:
        raise LookupError(f"the head of a countersunk M{diameter:g} is deeper than a grip of {grip:g} mm")
    thread_depth = step_up(length - grip + _SPARE_THREAD * thread.pitch)
    hole = catalogue.clearance_hole(diameter)
    return CountersunkJoint(screw, thread, grip, hole, length - grip, thread_depth, drill_depth(thread, thread_depth))


def drill_depth(thread: MetricThread, thread_depth: float) -> float:
    """How deep a blind hole is drilled, so that a tap can cut full thread to `thread_depth`."""
    return step_up(thread_depth + _DRILLED_BEYOND_THREAD * thread.pitch)


def wrench_room(diameter: float) -> float:
    """The diameter to keep clear about a head or a nut: its corners and a socket's wall (the project's own rule)."""
    return step_up(catalogue.bolt_head(diameter).across_corners + diameter / 2 + 2)


def _least_engagement(diameter: float, cast_iron: bool) -> float:
    return diameter * (_ENGAGEMENT_IN_CAST_IRON if cast_iron else _ENGAGEMENT_IN_STEEL)
