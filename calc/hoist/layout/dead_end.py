"""The dead end of a single rope: a swaged socket on a pin. The proportions are the project's own."""

from dataclasses import dataclass

from calc.catalogues.rolled import plate_thickness
from calc.elements.fasteners import ThroughJoint, fitted_joint
from calc.elements.sizes import round_up, step_up
from calc.hoist.layout.duty import LayoutDuty
from calc.terms import PI, Quantity
from calc.trace import Trace

# In rope diameters.
_EYE_WALL = 1.0
_EYE_WIDTH = 2.0
_CUP_BASE, _CUP_MOUTH, _CUP_LENGTH, _ROPE_DEPTH = 2.8, 1.6, 6, 5
_PIN = 1.5
_LUG = 0.8
_FITTED_BOLTS = (10, 12, 16, 20, 24)
_EYE_FROM_BEAM = 10
_ALLOWED_SHEAR = Quantity(80, "[τ]", "Допускаемое напряжение среза", "MPa")


@dataclass(frozen=True)
class Socket:
    """An eye on a pin of diameter `bore`, and a tapered cup from `cup_start` to `reach` from the pin's axis."""

    bore: float
    eye_diameter: float
    eye_width: float
    cup_start: float
    cup_base: float
    cup_mouth: float
    reach: float
    rope_diameter: float
    rope_depth: float


@dataclass(frozen=True)
class FrameAnchor:
    """Two lugs under the sheave beam, `lug` thick and `lug_width` wide, with a fitted bolt `hang` below it."""

    socket: Socket
    lug: float
    lug_width: float
    hang: float
    joint: ThroughJoint


def socket_for(rope: float, pin: float) -> Socket:
    eye = step_up(pin + 2 * _EYE_WALL * rope, 2)
    # The cup is wider than the eye, so it starts where the lugs end.
    cup_start = eye / 2 + step_up(rope / 2)
    return Socket(
        bore=pin,
        eye_diameter=eye,
        eye_width=_eye_width(rope),
        cup_start=cup_start,
        cup_base=step_up(_CUP_BASE * rope, 2),
        cup_mouth=step_up(_CUP_MOUTH * rope, 2),
        reach=cup_start + step_up(_CUP_LENGTH * rope),
        rope_diameter=rope,
        rope_depth=step_up(_ROPE_DEPTH * rope),
    )


def _eye_width(rope: float) -> float:
    return step_up(_EYE_WIDTH * rope, 2)


def design_frame_anchor(trace: Trace, duty: LayoutDuty) -> FrameAnchor:
    rope = duty.rope_diameter
    size, lug = round_up(min(_PIN * rope, _FITTED_BOLTS[-1]), _FITTED_BOLTS), plate_thickness(_LUG * rope)
    joint = fitted_joint(size, _eye_width(rope) + 2 * lug)
    diameter = Quantity(joint.clearance_hole, "d", "Диаметр стержня болта", "mm")
    shear = 2 * duty.rope_tension / (PI * diameter**2)
    stress = trace.formula("layout.anchor.stress", "τ", "Напряжение среза болта крепления каната", "MPa", shear)
    advice = "Pin reeving.branches to 2, or a larger reeving.ratio"
    trace.at_most("layout.anchor.stress", "Прочность крепления каната к раме", stress, _ALLOWED_SHEAR, advice)
    socket = socket_for(rope, joint.clearance_hole)
    return FrameAnchor(socket, lug, socket.eye_diameter, step_up(socket.eye_diameter / 2 + _EYE_FROM_BEAM, 5), joint)
