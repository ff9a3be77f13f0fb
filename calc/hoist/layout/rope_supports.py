"""What a rope runs round and ends on."""

from dataclasses import dataclass

Point = tuple[float, float, float]

# A groove's flanks keep a rope in the sheave's plane for this share of the radius past the tangent point.
_GUIDED_SHARE = 0.25


@dataclass(frozen=True)
class Wrap:
    """A sheave that the rope runs round, counter-clockwise about the unit vector `axis`."""

    centre: Point
    axis: Point
    radius: float

    @property
    def lead(self) -> float:
        return _GUIDED_SHARE * self.radius


@dataclass(frozen=True)
class End:
    """Where the rope starts or stops, running in `direction`; it is free to turn a `lead` away from there."""

    point: Point
    direction: Point
    lead: float
