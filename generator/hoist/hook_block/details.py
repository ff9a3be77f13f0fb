"""Which drawing each made part of the hook block gets."""

from collections.abc import Callable
from functools import partial

from calc.hoist.hook_block import HookBlock
from drawing_frames.sheet import Sheet
from generator.hoist.hook_block import flat_parts, load_parts, sheave_parts
from generator.sheets.project import Job, Project
from parts.model import Assembly, Part, Section

# Their order on the sheet of details, which they share with the drum unit's.
_RANKS = {
    "sheave": 3,
    "hook-nut": 4,
    "sheave-cover": 5,
    "crosshead": 6,
    "sheave-axle": 7,
    "strap": 8,
    "sheave-sleeve": 12,
    "tie": 14,
    "keeper-plate": 16,
    "cheek": 18,
}


def detail_jobs(project: Project, unit: Assembly, design: HookBlock) -> list[Job]:
    drawings = _drawings(design)
    made = (project.register.parts[key] for key, part in unit.parts().items() if part.section is Section.DETAILS)
    return [
        Job("details", part.key, part.key, unit.key, partial(drawings[part.key], project, part), _RANKS.get(part.key))
        for part in made
    ]


def _drawings(design: HookBlock) -> dict[str, Callable[[Project, Part], Sheet]]:
    return {
        **sheave_parts.sheave_set_drawings(design.sheave),
        "middle-spacer": sheave_parts.spacer,
        "hook": partial(load_parts.hook, design),
        "hook-nut": partial(load_parts.nut, design),
        "crosshead": partial(load_parts.crosshead, design),
        "sheave-axle": partial(load_parts.axle, design),
        "anchor-pin": partial(load_parts.anchor_pin, design),
        "tie": partial(load_parts.tie, design),
        "strap": partial(flat_parts.strap, design),
        "cheek": partial(flat_parts.cheek, design),
        "latch": partial(flat_parts.latch, design),
        "keeper-plate": partial(flat_parts.strip, design.keeper.thickness),
        "lock-plate": partial(flat_parts.strip, design.swivel.lock.thickness),
    }
