"""An open spur gear pair."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SpurPair:
    """20° teeth without profile shift; sizes in mm."""

    module: float
    pinion_teeth: int
    wheel_teeth: int
    pinion_width: float
    wheel_width: float

    @property
    def ratio(self) -> float:
        return self.wheel_teeth / self.pinion_teeth

    @property
    def pinion_diameter(self) -> float:
        return self.module * self.pinion_teeth

    @property
    def wheel_diameter(self) -> float:
        return self.module * self.wheel_teeth

    @property
    def centre_distance(self) -> float:
        return (self.pinion_diameter + self.wheel_diameter) / 2
