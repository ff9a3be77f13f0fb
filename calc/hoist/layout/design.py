"""The places of all the hoist's units.

X runs along the drum from its shell's drive-end face, Y from its axis towards the motor, and Z up from the deck.
"""

from dataclasses import dataclass

from calc.elements.shaft import Shaft
from calc.hoist.layout.frame import Frame
from calc.hoist.layout.gearing import Gearing
from calc.hoist.layout.hanging import Hanging
from calc.hoist.layout.limit_switch import Trip
from calc.hoist.layout.motor_line import MotorLine
from calc.hoist.layout.seats import Seat
from calc.hoist.layout.upper_works import Station, UpperWorks


@dataclass(frozen=True)
class Layout:
    """The axes of the drum, the reducer and the motor all lie at `axis_height`. The hook is at the top."""

    axis_height: float
    gearing: Gearing
    motor_line: MotorLine
    floating_shaft: Shaft
    upper_works: UpperWorks
    frame: Frame
    seats: tuple[Seat, ...]
    hanging: Hanging
    trip: Trip

    @property
    def arrangement(self) -> str:
        return self.motor_line.arrangement

    @property
    def outboard_brake(self) -> bool:
        return self.motor_line.outboard is not None

    @property
    def drop(self) -> float:
        """From the drum's axis to the hook block's."""
        return self.hanging.drop

    def seats_of(self, unit: str) -> list[Seat]:
        return [seat for seat in self.seats if seat.footing.unit == unit]

    def axle_height(self, station: Station) -> float:
        return self.seats_of(station.key)[0].top + station.unit.axis_height
