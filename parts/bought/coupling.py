"""A gear coupling for a floating shaft, with or without a brake pulley.

The origin is the tip of the motor's or reducer's shaft, which lies at x < 0. Both keyways are on +Z.
"""

from dataclasses import replace
from functools import cache

import cadquery as cq

from calc.catalogues.brakes import Brake
from calc.catalogues.couplings import GearCoupling
from parts.bought.fittings import bolt_head, bought_unit, end_key
from parts.model import Part
from parts.shapes import Outline, Vertex, chamfer, compound, cut, fillet, mirrored, polar, revolve, tube
from parts.standard.keys import hub_keyway

FLOATING_GAP = 5
"""From the flanges' joint to the tip of the floating shaft, mm."""

_PAINT = (0.50, 0.53, 0.58)
_HUB_IN_BORES = 1.7
_RIM_SHARE, _WEB_SHARE = 0.04, 0.05
_EDGE = 1.5
_DEDENDUM = 1.25
# The chamfer of the toothed hub's bore clears the fillet at the floating shaft's shoulder.
_MOUTH_SHARE, _LARGEST_MOUTH = 0.1, 5


@cache
def gear_coupling(
    row: GearCoupling,
    shaft: float,
    shaft_length: float,
    floating: float,
    flange_at: float = 0,
    pulley: Brake | None = None,
    pulley_at: float = 0,
) -> Part:
    """`shaft` and `floating` are the bores. `flange_at` is the x of the joint, `pulley_at` of the pulley's middle."""

    @cache
    def painted() -> cq.Shape:
        half = _flanged_half(row, shaft, shaft_length, flange_at, pulley, pulley_at)
        return compound(_keyed(half, shaft, -shaft_length, flange_at), _sleeve(row, flange_at))

    def bright() -> cq.Shape:
        start = flange_at + FLOATING_GAP
        hub = _keyed(_toothed_hub(row, floating, start), floating, start, start + row.hub_length)
        return compound(hub, *_bolts(row, flange_at))

    key, name = _identity(row, shaft, floating, flange_at, pulley)
    unit = bought_unit(key, name, row.mass + (pulley.pulley_mass if pulley else 0), _PAINT, painted, bright)
    # The teeth cannot be seen from outside, so the model keeps the two plain rings that a section shows.
    return replace(
        unit, tooth_zone=lambda: _teeth(row, flange_at), build_true=lambda: compound(painted(), _teeth(row, flange_at))
    )


def _identity(
    row: GearCoupling, shaft: float, floating: float, flange_at: float, pulley: Brake | None
) -> tuple[str, str]:
    key, name = f"coupling-{shaft:g}-{floating:g}", f"Муфта зубчатая {row.name}-{shaft:g}-{floating:g}"
    if pulley:
        return "brake-coupling", f"{name} с тормозным шкивом ⌀{pulley.pulley_diameter:g}"
    # A drawn-out hub makes another part, which must not pass for the standard one at the shaft's other end.
    return (f"{key}-long", f"{name} с удлинённой ступицей") if flange_at else (key, f"{name} ГОСТ 5006-55")


def _flanged_half(
    row: GearCoupling, shaft: float, length: float, joint: float, pulley: Brake | None, pulley_at: float
) -> Outline:
    bore, rim = shaft / 2, row.outer_diameter / 2
    hub, back = min(row.flanged_hub_diameter, _HUB_IN_BORES * shaft) / 2, joint - row.flange_thickness
    flange: Outline = [(back, hub), chamfer(back, rim, _EDGE), chamfer(joint, rim, _EDGE), (joint, bore)]
    wheel = _pulley(pulley, pulley_at, hub, -length, back) if pulley else []
    return [(-length, bore), (-length, hub), *wheel, *flange]


def _pulley(row: Brake, middle: float, hub: float, hub_start: float, hub_end: float) -> list[Vertex]:
    """A rim on a web, from the hub round to the hub. The web stays on the hub even where the rim overhangs it."""
    start, end, radius = middle - row.pulley_width / 2, middle + row.pulley_width / 2, row.pulley_diameter / 2
    inside = max(radius - max(_RIM_SHARE * row.pulley_diameter, 2 * _EDGE), hub + _EDGE)
    web = _WEB_SHARE * row.pulley_diameter + 2 * _EDGE
    web_start = max(middle - web / 2, hub_start)
    if inside >= radius - _EDGE or end > hub_end or web_start + web > end:
        raise ValueError(f"a pulley of {row.pulley_diameter:g} mm at x = {middle:g} does not fit on the coupling's hub")
    rim: Outline = [(start, inside), chamfer(start, radius, _EDGE), chamfer(end, radius, _EDGE), (end, inside)]
    return [(web_start, hub), (web_start, inside), *rim, (web_start + web, inside), (web_start + web, hub)]


def _sleeve(row: GearCoupling, joint: float) -> cq.Solid:
    root, outside, rim = _radius(row, _DEDENDUM), row.sleeve_diameter / 2, row.outer_diameter / 2
    back, end = joint + row.flange_thickness, joint + row.sleeve_length
    lip, mouth = end - 2 * row.module, row.hub_diameter / 2 + 1
    flange: Outline = [(joint, root), chamfer(joint, rim, _EDGE), chamfer(back, rim, _EDGE), (back, outside)]
    return revolve([*flange, fillet(end, outside, 2 * row.module), (end, mouth), (lip, mouth), (lip, root)])


def _toothed_hub(row: GearCoupling, floating: float, start: float) -> Outline:
    bore, hub, root = floating / 2, row.hub_diameter / 2, _radius(row, -_DEDENDUM)
    first, last = _tooth_span(row, start - FLOATING_GAP)
    end = start + row.hub_length
    rim = [(first, hub), (first, root), (last, root), (last, hub)]
    mouth = chamfer(end, bore, min(_MOUTH_SHARE * floating, _LARGEST_MOUTH))
    return [(start, bore), (start, hub), *rim, chamfer(end, hub, _EDGE), mouth]


def _teeth(row: GearCoupling, joint: float) -> cq.Shape:
    """The hub's teeth, and what a section shows behind them of the sleeve's longer ones."""
    first, last = _tooth_span(row, joint)
    hub_tip, tip, root = _radius(row, 1), _radius(row, -1), _radius(row, _DEDENDUM)
    half = [(first, hub_tip), (first, tip), (first - row.module, tip), (first - 2 * row.module, root)]
    hub_teeth = tube(2 * _radius(row, -_DEDENDUM), 2 * hub_tip, first, last)
    return compound(hub_teeth, revolve(mirrored(half, x=(first + last) / 2)))


def _tooth_span(row: GearCoupling, joint: float) -> tuple[float, float]:
    middle = joint + row.sleeve_length / 2
    return middle - row.tooth_width / 2, middle + row.tooth_width / 2


def _radius(row: GearCoupling, modules: float) -> float:
    """This many modules outside the pitch circle."""
    return row.module * (row.teeth / 2 + modules)


def _keyed(outline: Outline, bore: float, start: float, end: float) -> cq.Shape:
    return cut(revolve(outline), hub_keyway(end_key(bore, end - start), start, end))


def _bolts(row: GearCoupling, joint: float) -> list[cq.Shape]:
    """Heads and nuts only, and so kept out of the plane of the keyways, where the coupling is cut."""
    faces = [(joint + side * row.flange_thickness, (side, 0, 0)) for side in (1, -1)]
    seats = [seat for x, out in faces for seat in polar(row.bolts, row.bolt_circle, x, 180 / row.bolts, out)]
    return [bolt_head(row.bolt_diameter, seat) for seat in seats]
