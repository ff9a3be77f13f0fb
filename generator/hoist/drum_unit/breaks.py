"""The stretches of the drum that its views leave out."""

from calc.hoist.drum_unit.design import DrumUnit
from drawing_frames.views.scene import Gap
from parts.hoist.drum_unit.drum import SHOWN_GROOVE

_TURNS_AT_THE_END = 2.5
_PAST_THE_HUB = 25
_PLAIN_SHOWN = 0.15
# A drum no longer than this many diameters is drawn whole, and no break saves less than this share of one.
_SHORT_DRUM, _LEAST_SAVING = 1.8, 0.25


def drum_gaps(unit: DrumUnit, spare: float = 0) -> list[Gap]:
    """They keep the hubs, the clamps and both ends of each groove in sight, and `spare` millimetres more."""
    barrel = unit.shell.barrel
    if barrel.length <= _SHORT_DRUM * barrel.diameter:
        return []
    hub = max(unit.drive_hub.inner_reach, unit.idle_hub.inner_reach) + _PAST_THE_HUB
    grooves = unit.helices
    spans = [sorted((h.x(SHOWN_GROOVE + 3.5), h.x(h.turns - _TURNS_AT_THE_END))) for h in grooves]
    if len(grooves) == 2:
        shown = _PLAIN_SHOWN * barrel.diameter
        spans.insert(1, [grooves[0].end + shown, grooves[1].end - shown])
    clipped = [(max(start, hub), min(end, barrel.length - hub)) for start, end in spans]
    least = _LEAST_SAVING * barrel.diameter
    worthwhile = [(start, end) for start, end in clipped if end - start >= least]
    saving = sum(end - start for start, end in worthwhile)
    if spare >= saving:
        return []
    trims = (min(spare * (end - start) / saving, end - start - least) / 2 for start, end in worthwhile)
    return [Gap((a + trim, 0, 0), (b - trim, 0, 0)) for (a, b), trim in zip(worthwhile, trims, strict=True)]
