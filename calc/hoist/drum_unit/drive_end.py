"""What turns the drum: the toothed ring that takes the reducer's end, or the rim of an open wheel."""

from dataclasses import dataclass

from calc.elements.bearing_covers import ScrewCircle
from calc.elements.fasteners import tapped_joint
from calc.elements.sizes import step_down, step_up
from calc.hoist.drum_unit.duty import OpenWheel, ToothedEnd

# The basic rack of ГОСТ 13755, in modules.
ADDENDUM, DEDENDUM = 1.0, 1.25
# The project's own proportions. First, the largest pitch diameter that each of the cover's screws serves.
_COVER_SCREWS = ((180, 6), (350, 8), (float("inf"), 10))
_COVER_SCREW_COUNT = 6
_TOOTH_OVERHANG = 3
_LEAST_RUN_OUT = 6
_RING_WALL_IN_MODULES = 2.5
_FELT_WIDTH, _FELT_HEIGHT, _FELT_WALL = 6, 8, 3
_NECK_CLEARANCE = 2
_RIM_IN_MODULES = 2.5
_LEAST_RIM = 12


@dataclass(frozen=True)
class FeltCover:
    """A ring, split in two to pass the reducer's teeth, whose felt keeps the grease in them."""

    diameter: float
    bore: float
    thickness: float
    neck: float
    groove_diameter: float
    groove_width: float
    screws: ScrewCircle


@dataclass(frozen=True)
class ToothedRing:
    """Internal teeth in a ring that stands `length` out of the hub's web, with a `run_out` for the cutter."""

    end: ToothedEnd
    diameter: float
    length: float
    run_out: float
    cover: FeltCover

    @property
    def pitch_diameter(self) -> float:
        return self.end.module * self.end.teeth

    @property
    def tip_diameter(self) -> float:
        return self.pitch_diameter - 2 * ADDENDUM * self.end.module

    @property
    def root_diameter(self) -> float:
        return self.pitch_diameter + 2 * DEDENDUM * self.end.module

    @property
    def run_out_diameter(self) -> float:
        return step_up(self.root_diameter + 3)

    @property
    def end_gap(self) -> float:
        """From the hub's web to the face of the reducer's end."""
        return self.run_out + _TOOTH_OVERHANG


@dataclass(frozen=True)
class WheelRim:
    """The toothed rim of an open wheel, centred on the hub's web."""

    wheel: OpenWheel

    @property
    def pitch_diameter(self) -> float:
        return self.wheel.module * self.wheel.teeth

    @property
    def tip_diameter(self) -> float:
        return self.pitch_diameter + 2 * ADDENDUM * self.wheel.module

    @property
    def root_diameter(self) -> float:
        return self.pitch_diameter - 2 * DEDENDUM * self.wheel.module

    @property
    def bore(self) -> float:
        return step_down(self.root_diameter - 2 * max(_RIM_IN_MODULES * self.wheel.module, _LEAST_RIM), 5)


def size_drive_end(drive: ToothedEnd | OpenWheel) -> ToothedRing | WheelRim:
    return WheelRim(drive) if isinstance(drive, OpenWheel) else _ring(drive)


def _ring(end: ToothedEnd) -> ToothedRing:
    screw = next(size for limit, size in _COVER_SCREWS if end.module * end.teeth <= limit)
    root = end.module * (end.teeth + 2 * DEDENDUM)
    circle = step_up(root + max(2.4 * screw, _RING_WALL_IN_MODULES * end.module), 5)
    diameter = step_up(circle + 2.2 * screw, 5)
    thickness = _FELT_WIDTH + 2 * _FELT_WALL
    cover = FeltCover(
        diameter=diameter,
        bore=end.neck_diameter + _NECK_CLEARANCE,
        thickness=thickness,
        neck=end.neck_diameter,
        groove_diameter=end.neck_diameter + 2 * _FELT_HEIGHT,
        groove_width=_FELT_WIDTH,
        screws=ScrewCircle(tapped_joint(screw, thickness), _COVER_SCREW_COUNT, circle),
    )
    run_out = step_up(max(_LEAST_RUN_OUT, end.module))
    return ToothedRing(end, diameter, run_out + end.face_width + 2 * _TOOTH_OVERHANG, run_out, cover)
