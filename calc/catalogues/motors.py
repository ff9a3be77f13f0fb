"""Crane motors, rated by duty cycle."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_cells, read_table

DUTY_CYCLES = (15, 25, 40, 60)


@dataclass(frozen=True)
class MotorFrame:
    """Outline and mounting sizes in mm. The motor stands on four feet and has one shaft end."""

    frame: str
    axis_height: float
    length: float  # from the shaft's tip to the far end
    height: float  # over the terminal box
    body_diameter: float
    shaft_diameter: float
    shaft_length: float
    shoulder_to_bolts: float  # from the shaft's shoulder to the nearer pair of holes
    bolts_along: float
    bolts_across: float
    hole_diameter: float
    feet_length: float  # the feet are centred on the holes
    feet_width: float
    foot_thickness: float
    source: str


@dataclass(frozen=True)
class Motor:
    """A motor at one duty cycle."""

    name: str
    duty_cycle: float  # %
    power: float  # kW
    speed: float  # rpm
    max_torque: float  # N*m
    inertia: float  # kg*m2
    mass: float  # kg
    frame: MotorFrame
    source: str

    @property
    def series(self) -> str:
        """4MTH, the later generation, carries MTH on."""
        return self.name.split()[0].removeprefix("4")


@cache
def crane_motors(duty_cycle: int = 40) -> tuple[Motor, ...]:
    """Every motor with its ratings at one of `DUTY_CYCLES`, weakest first, and lighter first among equals."""
    frames = {row.frame: row for row in read_table("crane_motor_frames", MotorFrame)}
    motors = (
        Motor(
            name=row["name"],
            duty_cycle=duty_cycle,
            power=float(row[f"power_{duty_cycle}"]),
            speed=float(row[f"speed_{duty_cycle}"]),
            max_torque=float(row["max_torque"]),
            inertia=float(row["inertia"]),
            mass=float(row["mass"]),
            frame=frames[row["frame"]],
            source=row["source"],
        )
        for row in read_cells("crane_motors")
    )
    return tuple(sorted(motors, key=lambda motor: (motor.power, motor.mass)))
