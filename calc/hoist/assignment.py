"""What a hoist is asked to do."""

from dataclasses import dataclass

# The groups of ISO 4301-1, and those of ГОСТ 25835 with their equivalents.
ISO_GROUPS = ("M1", "M2", "M3", "M4", "M5", "M6", "M7", "M8")
_OLDER_GROUPS = {"1M": "M3", "2M": "M4", "3M": "M5", "4M": "M6", "5M": "M7", "6M": "M8"}
DUTY_GROUPS = (*ISO_GROUPS, *_OLDER_GROUPS)

LOAD_RANGE = (1.0, 50.0)
LIFT_HEIGHT_RANGE = (3.0, 40.0)
LIFT_SPEED_RANGE = (2.0, 30.0)

# Pairs of (share of the rated load, share of the time).
LoadSpectrum = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class HoistTask:
    load: float  # t
    lift_height: float  # m
    lift_speed: float  # m/min
    duty_group: str
    load_spectrum: LoadSpectrum | None = None  # the group's usual one when not given


def iso_group(name: str) -> str:
    """The ISO name of a mechanism group written in either system, with a Latin or a Cyrillic М."""
    latin = name.strip().upper().replace("М", "M")
    if latin not in DUTY_GROUPS:
        raise ValueError(f"{name!r} is not a mechanism group: use one of {', '.join(DUTY_GROUPS)}")
    return _OLDER_GROUPS.get(latin, latin)
