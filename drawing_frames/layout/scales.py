"""The scales of ГОСТ 2.302."""

_ENLARGEMENTS = (20, 10, 5, 4, 2.5, 2)
_REDUCTIONS = (1, 2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000)

# From the largest down.
SCALES: tuple[float, ...] = (*_ENLARGEMENTS, *(1 / reduction for reduction in _REDUCTIONS))


def scale_name(scale: float) -> str:
    name = f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"
    return name.replace(".", ",")


def nearest_scale(wanted: float) -> float:
    return min(SCALES, key=lambda scale: max(scale / wanted, wanted / scale))


def at_least(wanted: float) -> float:
    return min((scale for scale in SCALES if scale >= wanted), default=SCALES[0])


def stepped(scale: float, steps: int) -> float:
    """The scale that many steps larger; smaller for a negative number."""
    return SCALES[min(max(SCALES.index(scale) - steps, 0), len(SCALES) - 1)]
