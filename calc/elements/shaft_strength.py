"""Static strength and fatigue of a shaft's sections. Bending is fully reversed, torsion pulsating."""

import math
from dataclasses import dataclass

from calc.elements.shaft import Step
from calc.terms import PI, Number, Quantity, Term, greatest, least, sqrt
from calc.trace import Trace

_FATIGUE_SOURCE = "unverified, approximations of ГОСТ 25.504-82 from memory"
_STATIC_SAFETY = 2.0
_FATIGUE_SAFETY = 1.5
_BASE_CYCLES = Number(10) ** 7
_LEAST_LIFE_FACTOR = 0.6
_SHEAR_SHARE = 0.58
_TORSION_MEAN_SENSITIVITY = 0.05
_SPECIMEN_DIAMETER = 7.5
# Rz in micrometres.
_GROUND_FINISH, _TURNED_FINISH = 6.3, 25


@dataclass(frozen=True)
class Steel:
    """Stresses in MPa."""

    name: str
    strength: float
    yield_stress: float
    endurance: float
    hardness: str
    source: str


STEEL_45 = Steel("Сталь 45", 780, 540, 335, "235…262 HB", "unverified, improved steel 45, from memory")


@dataclass(frozen=True)
class ShaftRating:
    """What all the sections of one shaft share."""

    steel: Steel
    yield_stress: Quantity
    endurance: Quantity
    overload: Quantity
    life_factor: Quantity


def rate_shaft(trace: Trace, key: str, steel: Steel, overload: Quantity, cycles: Term) -> ShaftRating:
    """`cycles` is the number of turns at full load that does the damage of the whole service."""
    trace.state(f"{key}.steel", "Материал", f"{steel.name}, {steel.hardness}", steel.source)
    yield_stress = trace.look_up(f"{key}.yield", "σ_т", "Предел текучести", "MPa", steel.yield_stress, steel.source)
    endurance = trace.look_up(f"{key}.endurance", "σ_-1", "Предел выносливости", "MPa", steel.endurance, steel.source)
    count = trace.formula(f"{key}.cycles", "N_E", "Эквивалентное число циклов", "", cycles)
    factor = least(greatest((count / _BASE_CYCLES) ** (Number(1) / 6), _LEAST_LIFE_FACTOR), 1)
    life_factor = trace.formula(f"{key}.life_factor", "K_д", "Коэффициент долговечности", "", factor)
    return ShaftRating(steel, yield_stress, endurance, overload, life_factor)


def check_section(
    trace: Trace,
    key: str,
    place: str,
    step: Step,
    rating: ShaftRating,
    moment: Quantity,
    torque: Quantity | None = None,
    *,
    advice: str,
) -> bool:
    """Check a step against yield and fatigue. `place` is Russian, such as «под ступицей»."""
    modulus = trace.formula(f"{key}.modulus", "W", f"Момент сопротивления {place}", "mm3", _modulus(step, 32))
    stress = trace.formula(f"{key}.stress", "σ", f"Напряжение изгиба {place}", "MPa", moment.to("N*mm") / modulus)
    raiser = trace.look_up(
        f"{key}.raiser", "K_σD", "Коэффициент снижения предела выносливости", "",
        endurance_reduction(step, rating.steel), _FATIGUE_SOURCE,
    )  # fmt: skip
    static = rating.yield_stress / (rating.overload * stress)
    fatigue = rating.endurance / (raiser * rating.life_factor * stress)
    if torque is not None:
        twisting = torque.to("N*mm") / _modulus(step, 16)
        shear = trace.formula(f"{key}.shear", "τ", f"Напряжение кручения {place}", "MPa", twisting)
        static = _combined(static, _SHEAR_SHARE * rating.yield_stress / (rating.overload * shear))
        # A notch weakens less in torsion: Kτ = 0.6 Kσ + 0.4.
        cycle = ((0.6 * raiser + 0.4) * rating.life_factor + _TORSION_MEAN_SENSITIVITY) * shear / 2
        fatigue = _combined(fatigue, _SHEAR_SHARE * rating.endurance / cycle)
    static = trace.formula(f"{key}.static_safety", "n_т", f"Запас по текучести {place}", "", static)
    fatigue = trace.formula(f"{key}.fatigue_safety", "n", f"Запас по усталости {place}", "", fatigue)
    strong = trace.at_least(f"{key}.static_safety", f"Статическая прочность {place}", static, _STATIC_SAFETY, advice)
    lasting = trace.at_least(f"{key}.fatigue_safety", f"Выносливость {place}", fatigue, _FATIGUE_SAFETY, advice)
    return strong and lasting


def endurance_reduction(step: Step, steel: Steel) -> float:
    """K_D = K/K_d + 1/K_F − 1 for the worst of the step's stress raisers: shoulder, keyway, press fit."""
    strength = steel.strength
    size_factor = (1 + (step.diameter / _SPECIMEN_DIAMETER) ** (-2 * (0.211 - 0.000143 * strength))) / 2
    raisers = [(1.7 + 0.0005 * strength) / size_factor]
    if step.key:
        raisers.append((1.3 + 0.001 * strength) / size_factor)
    if step.ground:
        raisers.append((0.38 + 1.48 * math.log10(min(step.diameter, 150))) * (0.305 + 0.0014 * strength))
    finish = _GROUND_FINISH if step.ground else _TURNED_FINISH
    surface_factor = 1 - 0.22 * math.log10(finish) * (math.log10(strength / 20) - 1)
    return round(max(raisers) + 1 / surface_factor - 1, 2)


def _modulus(step: Step, divisor: int) -> Term:
    """In bending with a `divisor` of 32, in torsion with 16."""
    diameter = Quantity(step.diameter, "d", unit="mm")
    whole = PI * diameter**3 / divisor
    if step.key is None:
        return whole
    width, depth = Quantity(step.key.width, "b", unit="mm"), Quantity(step.key.shaft_depth, "t_1", unit="mm")
    return whole - width * depth * (diameter - depth) ** 2 / (2 * diameter)


def _combined(normal: Term, shear: Term) -> Term:
    return 1 / sqrt(1 / normal**2 + 1 / shear**2)
