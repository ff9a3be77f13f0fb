"""The hook block put together."""

from functools import cache

import cadquery as cq

from calc.hoist.hook_block import HookBlock
from parts.features import X, Z
from parts.hoist.hook_block.axle import anchor_pin, sheave_axle
from parts.hoist.hook_block.crosshead import crosshead
from parts.hoist.hook_block.hook import hook
from parts.hoist.hook_block.keeper import keeper_set
from parts.hoist.hook_block.latch import latch_set
from parts.hoist.hook_block.nut import hook_nut, lock_set
from parts.hoist.hook_block.plates import cheek, keeper_seats, strap
from parts.hoist.hook_block.sheave import sheave_set
from parts.hoist.hook_block.sizes import assembly_features
from parts.hoist.hook_block.spacers import spacer
from parts.hoist.hook_block.tie import tie_sets
from parts.model import Assembly, Placed
from parts.shapes import along, at, turned
from parts.standard.bearings import bearing
from parts.standard.seals import grease_nipple


@cache
def hook_block(design: HookBlock) -> Assembly:
    """The sheaves' axis is X through the origin, and the hook hangs to −Z."""
    side = _side(design)
    children = (
        *_swivel(design),
        *_middle(design),
        *(child for x in design.sheave_xs for child in _moved(sheave_set(design.sheave), at(x))),
        *side,
        *_moved(side, turned(180, Z)),
    )
    return Assembly("hook-block", "Подвеска крюковая", children, features=assembly_features(design))


def _swivel(design: HookBlock) -> list[Placed]:
    swivel, top = design.swivel, design.crosshead_top
    face = top + swivel.nut_face
    return [
        Placed(hook(design), at(z=design.bowl_z)),
        Placed(crosshead(design), at(z=design.crosshead_z)),
        Placed(bearing(swivel.bearing), along((0, 0, face - swivel.bearing.width / 2), Z, up=X)),
        Placed(hook_nut(design.hook, swivel), along((0, 0, face - swivel.skirt), Z, up=X)),
        *lock_set(swivel, top + swivel.top),
        *latch_set(design.latch, design.bowl_z),
    ]


def _middle(design: HookBlock) -> list[Placed]:
    """What spans a normal block from strap to strap."""
    if not design.hanger:
        return []
    placed = [Placed(sheave_axle(design, design.hanger.axle)), *tie_sets(design.guard, 0)]
    if gap := design.row.middle:
        ring = spacer("middle-spacer", "Кольцо распорное", design.sheave.bore, design.sheave.sleeve_diameter, gap)
        placed.append(Placed(ring, at(-gap / 2)))
    if design.anchor:
        placed.append(Placed(anchor_pin(design.anchor, design.keeper), at(z=design.anchor.z)))
    return placed


def _side(design: HookBlock) -> list[Placed]:
    """What stands at +X, and again at −X."""
    end, wall, guard = design.row.length / 2, design.wall_x, design.guard
    placed = [
        Placed(cheek(design), at(end)),
        Placed(grease_nipple(design.greasing.nipple), along((wall + design.keeper.stickout, 0, 0), (-1, 0, 0))),
    ]
    if design.hanger:
        placed.append(Placed(strap(design, design.hanger), at(end + guard.thickness)))
    else:
        placed += [Placed(cheek(design), at(design.crosshead.length / 2)), *tie_sets(guard, end - guard.tie.length / 2)]
    for _, size, z, side in keeper_seats(design):
        placed += keeper_set(design.keeper, size, along((wall, 0, z), (-1, 0, 0), up=(0, 0, side)))
    return placed


def _moved(children: tuple[Placed, ...] | list[Placed], location: cq.Location) -> list[Placed]:
    return [Placed(child.item, location * child.location) for child in children]
