"""Rating life (ГОСТ 18855) and static capacity (ГОСТ 18854) of rolling bearings.

Each function records its steps under `key`, such as `sheave_bearing`.
"""

from calc.catalogues.bearings import Bearing
from calc.terms import Number, Operand, Quantity
from calc.trace import Trace

_LIFE_METHOD = "ГОСТ 18855-2013"
_OUTER_RING_FACTOR = 1.2
_RATED_REVOLUTIONS = Number(10) ** 6
_MINUTES_IN_HOUR = 60


def check_life(
    trace: Trace,
    key: str,
    bearing: Bearing,
    load: Quantity,
    speed: Quantity,
    required_life: Quantity,
    *,
    advice: str,
    service_factor: Operand = 1.2,
    spectrum_factor: Operand | None = None,
    outer_ring_turns: bool = False,
) -> Quantity:
    """Check the life in hours under a purely radial `load`, or a purely axial one on a thrust bearing.

    `spectrum_factor` is the steady load that wears as the real spectrum does, as a share of `load`.
    """
    rating = trace.look_up(
        f"{key}.dynamic_rating", "C", "Динамическая грузоподъёмность", "N", bearing.dynamic_rating, bearing.source
    )
    # The rotation factor does not apply to a spherical raceway of a ball bearing.
    turning = outer_ring_turns and bearing.kind not in ("spherical_ball", "thrust")
    rotation = Quantity(_OUTER_RING_FACTOR if turning else 1, "V", "Коэффициент вращения")
    if isinstance(service_factor, int | float):
        service_factor = Quantity(service_factor, "K_б", "Коэффициент безопасности")
    peak = rotation * load.to("N") * service_factor
    equivalent = trace.formula(
        f"{key}.equivalent_load",
        "P",
        "Эквивалентная динамическая нагрузка",
        "N",
        peak if spectrum_factor is None else peak * spectrum_factor,
    )
    exponent = Number(10) / 3 if bearing.kind == "spherical_roller" else Number(3)
    hours = (rating / equivalent) ** exponent * _RATED_REVOLUTIONS / (_MINUTES_IN_HOUR * speed.to("rpm"))
    life = trace.formula(f"{key}.life", "L_h", "Расчётный ресурс подшипника", "h", hours, _LIFE_METHOD)
    trace.at_least(f"{key}.life", f"Ресурс подшипника {bearing.number}", life, required_life, advice)
    return life


def check_static(
    trace: Trace, key: str, bearing: Bearing, load: Quantity, *, advice: str, safety: Operand = 1.2
) -> bool:
    """Check that the largest `load`, times `safety`, is within the static rating."""
    rating = trace.look_up(
        f"{key}.static_rating", "C_0", "Статическая грузоподъёмность", "N", bearing.static_rating, bearing.source
    )
    if isinstance(safety, int | float):
        safety = Quantity(safety, "k_0", "Запас статической грузоподъёмности")
    needed = trace.formula(f"{key}.static_load", "P_0", "Расчётная статическая нагрузка", "N", safety * load.to("N"))
    name = f"Статическая грузоподъёмность подшипника {bearing.number}"
    return trace.at_most(f"{key}.static_load", name, needed, rating, advice)
