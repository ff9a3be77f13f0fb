"""The reeving: its efficiency, the rope's tension, the sheaves and the hook block."""

from dataclasses import dataclass

from calc.catalogues.duty_groups import duty_factors, rope_factors
from calc.catalogues.ropes import Rope
from calc.hoist.duty import Loading
from calc.hoist.hook_block import HookBlock, HookBlockDuty, design_hook_block
from calc.hoist.rope import choose_rope
from calc.settings import Setting
from calc.terms import Quantity
from calc.trace import Trace

# Of drums and sheaves, at the rope's centre.
STANDARD_DIAMETERS = (160, 200, 250, 320, 400, 450, 500, 560, 630, 710, 800, 900, 1000)

BRANCHES = Setting(
    "reeving.branches", "z", "Число ветвей каната на барабане", "", "rope branches on the drum", 1, 2, 2, whole=True
)
RATIO = Setting("reeving.ratio", "u", "Кратность полиспаста", "", "falls for each branch", 2, 8, whole=True)
SHEAVE_EFFICIENCY = Setting(
    "reeving.sheave_efficiency", "η_бл", "КПД блока", "", "efficiency of one sheave", 0.9, 0.995, 0.98
)
GUIDE_SHEAVES = Setting(
    "reeving.guide_sheaves", "a", "Число направляющих блоков", "",
    "guide sheaves outside the mechanism; only their loss is counted", 0, 4, 0, whole=True,
)  # fmt: skip
SHEAVE_DIAMETER = Setting("sheave.diameter", "D_бл", "Диаметр блока", "mm", "at the rope's centre", 125, 1250)
EQUALISER_DIAMETER = Setting(
    "equaliser.diameter", "D_ур", "Диаметр уравнительного блока", "mm",
    "at the rope's centre; for two branches and an even ratio", 125, 1250,
)  # fmt: skip
SHEAVE_FACTOR = Setting("sheave.factor", "h_2", "Коэффициент диаметра блока", "", "least, in rope diameters", 10, 40)
EQUALISER_FACTOR = Setting(
    "equaliser.factor", "h_3", "Коэффициент диаметра уравнительного блока", "", "least, in rope diameters", 10, 40
)

# The usual ratio up to each load in t, by the number of branches: the handbooks' ranges, narrowed by the project.
_USUAL_RATIOS = {1: ((5, 2), (10, 3), (16, 4), (25, 5), (40, 6), (50, 8)), 2: ((8, 2), (16, 3), (32, 4), (50, 5))}
# How far from the usual ratio to look, the likelier first.
_DEPARTURES = (0, +1, -1, -2)
# A sheave may have to outgrow its rope's need, to hold its bearings.
_SHEAVES_TRIED = 5


@dataclass(frozen=True)
class Rigging:
    """All that hangs below the drum."""

    branches: Quantity
    ratio: Quantity
    efficiency: Quantity
    tension: Quantity  # kN
    rope: Rope
    rope_diameter: Quantity
    sheave_diameter: Quantity
    equaliser_diameter: Quantity | None
    hook_block: HookBlock


def ratios_worth_trying(trace: Trace, load: float) -> list[int]:
    """The usual ratio for this load first."""
    [branches] = trace.figures(BRANCHES, [BRANCHES.default or 0])
    row = _USUAL_RATIOS[int(branches)]
    usual = next((ratio for most, ratio in row if load <= most), row[-1][1])
    ratios = [usual + step for step in _DEPARTURES if RATIO.low <= usual + step <= RATIO.high]
    if EQUALISER_DIAMETER.key in trace.pins:
        ratios = [ratio for ratio in ratios if ratio % 2 == 0]
    return [int(ratio) for ratio in trace.figures(RATIO, ratios)]


def diameters_from(least: float) -> list[float]:
    """The standard diameters that are large enough, or else the largest."""
    return [diameter for diameter in STANDARD_DIAMETERS if diameter >= least] or [STANDARD_DIAMETERS[-1]]


def rig(trace: Trace, loading: Loading, ratio: int, larger_sheaves: int = 0) -> Rigging:
    """`larger_sheaves` passes over that many of the smallest diameters that the rope allows."""
    trace.heading("Полиспаст и канат")
    z, u = trace.take(BRANCHES), trace.take(RATIO, ratio)
    sheave, guides = trace.take(SHEAVE_EFFICIENCY), trace.take(GUIDE_SHEAVES)
    tackle = (1 - sheave**u) / (u * (1 - sheave))
    efficiency = trace.formula(
        "reeving.efficiency", "η_п", "КПД полиспаста", "", tackle * sheave**guides if guides.value else tackle
    )
    tension = trace.formula(
        "rope.tension", "S", "Наибольшее натяжение каната", "kN", loading.weight / (z * u * efficiency)
    )
    rope, d = choose_rope(trace, tension, loading.duty.group)

    trace.heading("Блоки")
    factors = rope_factors(loading.duty.group)
    factor = trace.take(SHEAVE_FACTOR, factors.sheave, factors.source)
    least = trace.formula("sheave.min_diameter", "D_бл.min", "Наименьший диаметр блока", "mm", factor * d)

    def with_sheave(trace: Trace, size: float) -> Rigging:
        diameter = trace.take(SHEAVE_DIAMETER, size)
        advice = f"Take a larger {SHEAVE_DIAMETER.key}, or a thinner rope of a higher rope.grade."
        trace.at_least("sheave.diameter", "Диаметр блока", diameter, least, advice)
        equaliser = _equaliser(trace, loading, d, diameter, ratio) if z.value == 2 else None
        duty = HookBlockDuty(
            load=loading.load.value,
            weight=loading.weight.to("N").value,
            duty_group=loading.duty.group,
            branches=int(z.value),
            ratio=ratio,
            rope_diameter=d.value,
            rope_tension=tension.to("N").value,
            sheave_diameter=diameter.value,
            lift_speed=loading.speed.value,
            life=loading.duty.life,
            spectrum_factor=loading.duty.spectrum_factor,
        )
        return Rigging(z, u, efficiency, tension, rope, d, diameter, equaliser, design_hook_block(trace, duty))

    sizes = diameters_from(least.value)
    sizes = sizes[larger_sheaves:] or sizes[-1:]
    return trace.first_passing(trace.figures(SHEAVE_DIAMETER, sizes[:_SHEAVES_TRIED]), with_sheave)


def _equaliser(trace: Trace, loading: Loading, d: Quantity, sheave: Quantity, ratio: int) -> Quantity:
    factors = duty_factors(loading.duty.group)
    factor = trace.take(EQUALISER_FACTOR, factors.equaliser, factors.source)
    name = "Наименьший диаметр уравнительного блока"
    least = trace.formula("equaliser.min_diameter", "D_ур.min", name, "mm", factor * d)
    if ratio % 2:
        # It is the middle one of the block's sheaves.
        diameter = trace.formula(EQUALISER_DIAMETER.key, "D_ур", EQUALISER_DIAMETER.name, "mm", sheave)
    else:
        # It takes the sheaves' bearings, so it stays within one size of them.
        one_down = max((size for size in STANDARD_DIAMETERS if size < sheave.value), default=sheave.value)
        diameter = trace.take(EQUALISER_DIAMETER, max(one_down, diameters_from(least.value)[0]))
    advice = f"Take a larger {(SHEAVE_DIAMETER if ratio % 2 else EQUALISER_DIAMETER).key}."
    trace.at_least("equaliser.diameter", "Диаметр уравнительного блока", diameter, least, advice)
    return diameter
