"""The discs that carry the shell on its axle."""

from dataclasses import dataclass

from calc.catalogues.keys import ParallelKey, parallel_key
from calc.elements.shaft import room_for_key
from calc.elements.sizes import step_down, step_up
from calc.hoist.drum_unit.shell import Shell

# The project's own proportions, the first two in bores.
_BOSS = 1.6
_LENGTH = 1.2
_BOSS_UNDER_SPIGOT = 4
_LEAST_RECESS = 12
_LEAST_WINDOW = 25
_WINDOW_SHARE = 0.55
_WINDOW_COUNT = 6


@dataclass(frozen=True)
class Windows:
    """Cast holes that lighten a web, the first at +Z."""

    diameter: float
    count: int
    circle: float


@dataclass(frozen=True)
class Hub:
    """The web bears on the shell at x = 0 and lies on −X; the spigot and the boss stand into the shell, on +X.

    `length` is the boss's, through the web. The web is dished inside `recess`, where there is room for it.
    """

    bore: float
    boss: float
    length: float
    web: float
    diameter: float
    spigot: float
    spigot_length: float
    recess: float | None
    key: ParallelKey
    windows: Windows | None

    @property
    def inner_reach(self) -> float:
        return self.length - self.web


def size_hub(shell: Shell, bore: float, diameter: float, web: float, *, sealed: bool = False) -> Hub:
    """A `sealed` hub holds grease, so its web has no windows."""
    spigot_length = step_up(0.6 * shell.collar_length)
    boss = min(step_up(_BOSS * bore, 5), shell.seat - _BOSS_UNDER_SPIGOT)
    length = step_up(max(_LENGTH * bore, web + 2 * spigot_length), 5)
    recess = step_down(shell.seat - 2 * spigot_length, 5)
    return Hub(
        bore=bore,
        boss=boss,
        length=length,
        web=web,
        diameter=diameter,
        spigot=shell.seat,
        spigot_length=spigot_length,
        recess=recess if recess - boss >= 2 * _LEAST_RECESS else None,
        key=parallel_key(bore, room_for_key(bore, length)),
        windows=None if sealed else windows_between(boss, recess),
    )


def windows_between(inner: float, outer: float) -> Windows | None:
    """In the band of a web between two diameters, if it is wide enough."""
    size = step_down(min(_WINDOW_SHARE * (outer - inner) / 2, (outer + inner) / _WINDOW_COUNT), 5)
    return Windows(size, _WINDOW_COUNT, step_down((outer + inner) / 2, 5)) if size >= _LEAST_WINDOW else None
