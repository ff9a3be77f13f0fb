"""What the rest of the hoist asks of its hook block."""

from dataclasses import dataclass


@dataclass(frozen=True)
class HookBlockDuty:
    """Sizes are in millimetres, forces in newtons.

    `load` is the rated load in tonnes, and `weight` its weight with the block's own. `sheave_diameter` is
    at the rope's centre. `lift_speed` is in m/min and `life` in hours. `spectrum_factor` is Σ tᵢ·(Qᵢ/Q)³.
    """

    load: float
    weight: float
    duty_group: str
    branches: int
    ratio: int
    rope_diameter: float
    rope_tension: float
    sheave_diameter: float
    lift_speed: float
    life: float
    spectrum_factor: float

    @property
    def sheaves(self) -> int:
        """With two branches and an odd ratio, the middle one equalises them."""
        return self.branches * self.ratio // 2

    @property
    def anchored(self) -> bool:
        """Whether the rope ends on the block."""
        return self.branches * self.ratio % 2 == 1
