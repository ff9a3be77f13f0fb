"""The safety latch: a bent channel that hangs from an ear on the hook's neck and closes the mouth by its weight.

Points are in the hook's coordinates. The proportions are the project's own.
"""

import math
from dataclasses import dataclass

from calc.catalogues.fasteners import Bolt, bolt, bolt_lengths, nut, thread
from calc.elements.sizes import round_up, step_down, step_up
from calc.hoist.hook_block.hook import Hook

# Up to this neck: the pivot bolt, the sheet's thickness, and the ear's thickness and radius.
_LATCHES = ((40, 5, 1.5, 6, 6), (68, 6, 2, 10, 9), (100, 8, 3, 16, 12), (math.inf, 12, 4, 24, 18))
_SIDE_PLAY = 0.5
_REST_GAP = 0.3
_NUTS = 2


@dataclass(frozen=True)
class Latch:
    """The ear's hole is at `pivot`; the latch hangs `tilt` degrees from the vertical, towards the bowl.

    Its web's outer face is `back` from the pivot and runs for `length` below it. The flanges are `radius`
    about the pivot and narrow to `toe` at the end. `width` is over the flanges.
    """

    pivot: tuple[float, float]
    radius: float
    ear_thickness: float
    hole: float
    tilt: float
    length: float
    back: float
    toe: float
    width: float
    thickness: float
    bolt: Bolt

    @property
    def top(self) -> float:
        """The highest point of the ear and the latch."""
        return self.pivot[1] + self.radius + self.back * math.sin(math.radians(self.tilt))


def design_latch(hook: Hook) -> Latch:
    horn = hook.horn
    size, sheet, ear, radius = next(sizes for largest, *sizes in _LATCHES if hook.body.neck <= largest)
    # Hung straight over the tip, with its flanges towards the bowl, the latch leans on the tip from inside.
    pivot = (horn.tip[0], horn.neck_height + radius + sheet)
    back = step_up(radius + 2 * sheet + 1)
    drop = pivot[1] - horn.tip[1]
    tilt = math.asin((back + horn.tip_radius + _REST_GAP) / drop)
    # A latch that leans more than the horn's flank can run on past the tip without meeting it.
    overlap = horn.tip_radius / 2 if math.degrees(tilt) > horn.tip_taper else 0
    width = ear + 2 * (sheet + _SIDE_PLAY)
    length = round_up(width + _NUTS * nut(size).height + thread(size).pitch / 2, bolt_lengths())
    return Latch(
        pivot,
        radius,
        ear,
        size,
        math.degrees(tilt),
        step_down(drop * math.cos(tilt) + overlap),
        back,
        step_up(3 * sheet + 1),
        width,
        sheet,
        bolt(size, length, plain_at_most=width),
    )
