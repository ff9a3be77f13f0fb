"""What the hoist asks of its drum unit. Lengths are in millimetres."""

from dataclasses import dataclass

from calc.elements.sizes import step_down


@dataclass(frozen=True)
class Barrel:
    """The grooved tube as the hoist's calculation sized it.

    `diameter` is at the rope's centre, and `wall` lies under the groove bottom. Each of the `branches`
    has a groove of `turns`, those under the clamps included, that starts `plain_end` from its end face.
    """

    diameter: float
    length: float
    wall: float
    branches: int
    rope_diameter: float
    pitch: float
    groove_radius: float
    groove_depth: float
    turns: float
    working_turns: float
    plain_end: float

    @property
    def root_diameter(self) -> float:
        return self.diameter - self.rope_diameter

    @property
    def outer_diameter(self) -> float:
        return self.root_diameter + 2 * self.groove_depth

    @property
    def bore(self) -> float:
        """Cast, so in whole millimetres; the wall gains the rest."""
        return step_down(self.root_diameter - 2 * self.wall)


@dataclass(frozen=True)
class ToothedEnd:
    """A reducer's output end: external teeth flush with its free face, and a socket for the axle's bearing.

    Behind the teeth runs a plain neck, on which the drum's cover seals.
    """

    module: float
    teeth: int
    face_width: float
    socket_diameter: float
    socket_depth: float
    neck_diameter: float


@dataclass(frozen=True)
class OpenWheel:
    """The wheel of an open spur pair, without profile shift. `hardness` is Brinell."""

    module: float
    teeth: int
    face_width: float
    hardness: float = 250


@dataclass(frozen=True)
class DrumDuty:
    """`rope_tension` is of one branch, in kN; `speed` is in rpm and `life` in hours.

    Each branch is held by `clamps` clamps, with one bolt of `clamp_bolt` mm apiece. `spectrum_factor`
    is the mean cube of the load as a share of the rated one.
    """

    barrel: Barrel
    drive: ToothedEnd | OpenWheel
    rope_tension: float
    speed: float
    life: float
    clamp_bolt: float
    clamps: int
    spectrum_factor: float = 1.0
