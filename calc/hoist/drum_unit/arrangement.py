"""Strings the hubs and bearings along the axle."""

from dataclasses import dataclass, replace

from calc.catalogues.bearings import Bearing
from calc.elements.bearing_covers import GASKET, end_washer
from calc.elements.shaft import Shaft, Step
from calc.elements.sizes import step_down, step_up
from calc.hoist.drum_unit.clamp import Clamp
from calc.hoist.drum_unit.design import DrumUnit, InnerBearing
from calc.hoist.drum_unit.drive_end import ToothedRing, WheelRim
from calc.hoist.drum_unit.duty import DrumDuty
from calc.hoist.drum_unit.hubs import Hub, size_hub, windows_between
from calc.hoist.drum_unit.pedestal import Pedestal, Support, size_support
from calc.hoist.drum_unit.shell import Shell, web_thickness

BEARING_FIT, HUB_FIT, SEAL_FIT = "k6", "k6", "h11"
# The project's own proportions.
_RUNNING_GAP = 5
_BEARING_RECESS = 2
_BODY_OVER_SEAT = 0.15
_WEB_IN_FACE_WIDTHS = 0.25


@dataclass(frozen=True)
class Rotor:
    """What is settled before the axle and its bearings are."""

    duty: DrumDuty
    shell: Shell
    clamp: Clamp
    drive_end: ToothedRing | WheelRim
    drive_web: float


def drive_web(duty: DrumDuty, drive_end: ToothedRing | WheelRim) -> float:
    web = web_thickness(duty.barrel)
    if isinstance(drive_end, WheelRim):
        return max(web, step_up(_WEB_IN_FACE_WIDTHS * drive_end.wheel.face_width, 2))
    return web


def inner_collar(bearing: Bearing) -> float:
    return step_up(bearing.shaft_shoulder)


def bearing_depth(ring: ToothedRing, bearing: Bearing) -> float:
    """From the face of the reducer's end to the bearing: under the teeth, if the bearing is no wider than they."""
    return max(step_down((ring.end.face_width - bearing.width) / 2), _BEARING_RECESS)


def arrange(rotor: Rotor, seat: float, outer: Bearing, inner: Bearing | None) -> DrumUnit:
    """`seat` is the axle's diameter under the hubs; `inner` is given with a toothed ring only."""
    shell, end, support = rotor.shell, rotor.drive_end, size_support(outer)
    drive_hub = size_hub(shell, seat, shell.flange_diameter, rotor.drive_web, sealed=isinstance(end, ToothedRing))
    if isinstance(end, WheelRim):
        drive_hub = replace(drive_hub, windows=windows_between(shell.flange_diameter, end.bore) or drive_hub.windows)
    idle_hub = size_hub(shell, seat, step_down(shell.barrel.outer_diameter), web_thickness(shell.barrel))
    idle_collar = _collar_length(support, shell.screws.joint.head_height)
    right = Pedestal(support, shell.barrel.length + idle_hub.web + idle_collar + outer.width / 2, +1)
    inner_bearing = None
    if isinstance(end, ToothedRing):
        assert inner is not None
        left_bearing, left_washer, pedestals = inner, end_washer(inner), [right]
        collar = Step("drive_collar", inner_collar(inner), end.end_gap + bearing_depth(end, inner))
        inner_bearing = InnerBearing(inner, left_washer, -drive_hub.web - collar.length - inner.width / 2)
    else:
        left_bearing, left_washer = outer, support.washer
        nuts = shell.bolts.joint.bolt.length - shell.bolts.joint.grip
        length = _collar_length(support, max(nuts, (end.wheel.face_width - drive_hub.web) / 2)) + GASKET
        collar = Step("drive_collar", support.seal.shaft, length, "seal", fit=SEAL_FIT)
        pedestals = [Pedestal(support, -drive_hub.web - length - outer.width / 2, -1, floating=True), right]
    journal = Step(
        "drive_journal", left_bearing.bore, left_bearing.width - left_washer.setback, "bearing", fit=BEARING_FIT
    )
    steps = (
        journal,
        collar,
        *_middle_steps(shell, drive_hub, idle_hub),
        Step("idle_collar", support.seal.shaft, idle_collar, "seal", fit=SEAL_FIT),
        Step("idle_journal", outer.bore, outer.width - support.washer.setback, "bearing", fit=BEARING_FIT),
    )
    axle = Shaft(steps, left_holes=left_washer.holes, right_holes=support.washer.holes)
    axle_x = -drive_hub.web - collar.length - journal.length
    return DrumUnit(
        rotor.duty, shell, rotor.clamp, end, drive_hub, idle_hub, axle, axle_x, tuple(pedestals), inner_bearing
    )


def _middle_steps(shell: Shell, drive_hub: Hub, idle_hub: Hub) -> tuple[Step, ...]:
    body = step_up((1 + _BODY_OVER_SEAT) * drive_hub.bore, 5)
    return (
        Step("drive_hub", drive_hub.bore, drive_hub.length, "hub", fit=HUB_FIT, key=drive_hub.key),
        Step("body", body, shell.barrel.length - drive_hub.inner_reach - idle_hub.inner_reach),
        Step("idle_hub", idle_hub.bore, idle_hub.length, "hub", fit=HUB_FIT, key=idle_hub.key),
    )


def _collar_length(support: Support, turning: float) -> float:
    """From a hub's web, past what stands `turning` out of it, to the bearing in its pedestal."""
    housing = support.housing
    still = max(housing.width / 2 + GASKET + support.through_cover.reach, housing.foot_width / 2)
    return step_up(turning + _RUNNING_GAP + still - support.bearing.width / 2)
