"""Takes an assembly apart for an exploded view, knowing only where its items are and which are turned.

Each item leaves the largest one that it touches by the shortest way, along its axis if it is turned, and stops
clear of all that left before it; so a row of parts on a shaft keeps its order. Units that stand on a frame are
instead lifted off it and drawn apart, above their bolts. Z is up.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

import cadquery as cq
import numpy as np

from drawing_frames.views.lines.vectors import Floats, unit
from drawing_frames.views.scene import TOP, Body, Camera
from drawing_frames.views.solids.pieces import pieces_of, view_axes
from drawing_frames.views.solids.rounds import axes_of

# The project's own proportions, chosen by eye.
_GAP_PER_WIDTH = 0.3  # the gap before an item, by its width across the way it goes
_GAP_LIMITS = (0.012, 0.06)  # of the assembly's size
_TOUCH = 0.002  # likewise
_SMALL = 0.06  # likewise: a bolt, a washer, a key
_JOINT = 0.04  # likewise: how far apart the parts of one joint may stand
_STEP = 0.01  # likewise
_SLENDER = 0.5  # a shaft longer than this share of the assembly leaves sideways
_TURNED = 0.35  # an item is turned if its largest round is this share of its width
_DOWNWARD = 1.5  # going down counts as this much farther
_HANGING_DROP = 0.4  # what hangs under a frame goes down by at least this share of its height
_DRAWN_APART = 0.3  # units move out by this share of their distance from the middle of their frame

_UP = np.array([0.0, 0.0, 1.0])
_WAYS = np.concatenate([np.eye(3), -np.eye(3)])
_SLANT = 0.5  # a cosine: more is along a direction, less is across it


@dataclass(eq=False)
class _Item:
    bodies: Sequence[Body]
    corners: Floats
    sag: float | None
    guests: list["_Item"] = field(default_factory=list)
    shift: Floats = field(default_factory=lambda: np.zeros(3))
    way: Floats = field(default_factory=lambda: np.zeros(3))

    @property
    def key(self) -> str:
        return self.bodies[0].item

    @property
    def sides(self) -> Floats:
        return self.corners[1] - self.corners[0]

    @property
    def middle(self) -> Floats:
        return self.corners.mean(axis=0)

    def overlap(self, other: "_Item") -> float:
        """The volume that the two boxes shared before they moved."""
        sides = np.minimum(self.corners[1], other.corners[1]) - np.maximum(self.corners[0], other.corners[0])
        return float(np.maximum(sides, 0).prod())

    def axis(self) -> Floats | None:
        """Of an item that is one turned part."""
        if len({body.part for body in self.bodies}) > 1:
            return None
        piece = pieces_of(self.bodies[:1], TOP, self.sag)[0]
        axes = axes_of(piece.mesh)
        diameter = 2 * max((turned.radius for turned in axes.rounds if turned.whole), default=0)
        is_turned = diameter > _TURNED * np.median(self.sides) and axes.lengthwise.any()
        return piece.place.rotation @ axes.lengthwise @ view_axes(TOP) if is_turned else None

    def family(self) -> list["_Item"]:
        return [self, *(member for guest in self.guests for member in guest.family())]


class Explosion:
    """`items` are the bodies that move together. A `riding` one, such as a rope, goes with what it lies on."""

    def __init__(
        self, items: Sequence[Sequence[Body]], camera: Camera, riding: Collection[str] = (), sag: float | None = None
    ) -> None:
        self._items, self._camera = [_Item(bodies, _corners(bodies, sag), sag) for bodies in items], camera
        self._size = float(np.ptp(np.concatenate([item.corners for item in self._items]), axis=0).max())
        riders = [item for item in self._items if item.key in riding]
        base, *others = sorted(_without(self._items, riders), key=lambda item: -round(np.sort(item.sides)[1:].prod()))
        if base.sides.argmin() == 2 and base.axis() is None:
            _lift(base, others, self._size, camera)
        else:
            _seat(base, others, self._size)
            _pull(base, self._size)
        for rider in riders:
            carriers = [item for item in others if item.shift[2] >= 0] or [base]
            rider.shift = max(carriers, key=rider.overlap).shift

    def bodies(self) -> tuple[Body, ...]:
        return tuple(
            replace(body, location=cq.Location(tuple(item.shift)) * body.location)
            for item in self._items
            for body in item.bodies
        )

    def bring_out(self, keys: Collection[str]) -> None:
        """Sends these items farther on their way, with the small ones beside them, until nothing stands before one."""
        to_eye = -unit(np.array(self._camera.toward, float))
        for key in keys:
            own = [item for item in self._items if item.key == key]
            near = _boxes(own) + np.outer([-1, 1], np.abs(own[0].way)) * _JOINT * self._size
            small = [item for item in self._items if item.sides.max() <= _SMALL * self._size]
            group = own + [item for item in _without(small, own) if _meet(_boxes([item]), near)]
            others = _boxes(_without(self._items, group))
            for _ in range(round(1 / _STEP)):
                middles = _boxes(own).mean(axis=1, keepdims=True).repeat(2, axis=1)
                if any(not _travel(middle[None], others, to_eye) for middle in middles):
                    break
                for item in group:
                    item.shift = item.shift + item.way * _STEP * self._size


def _corners(bodies: Sequence[Body], sag: float | None) -> Floats:
    points = np.concatenate([piece.extent for piece in pieces_of(bodies, TOP, sag)]) @ view_axes(TOP)
    return np.array([points.min(axis=0), points.max(axis=0)])


def _lift(frame: _Item, items: Sequence[_Item], size: float, camera: Camera) -> None:
    small = [item for item in items if item.sides.max() <= _SMALL * size]
    bolts = [item for item in small if (axis := item.axis()) is not None and abs(axis[2]) > _SLANT]
    bolts.sort(key=lambda bolt: np.abs(bolt.corners[:, 2] - frame.middle[2]).max())
    hanging = [item for item in items if item.middle[2] < frame.middle[2]]
    placed = [frame]
    for item in _without(bolts, hanging):
        _leave([item], placed, _UP, size)
    floor = _boxes(placed)
    for item in _without(items, bolts + hanging):
        item.shift = (item.middle - frame.middle) * (1 - _UP) * _DRAWN_APART
        item.shift[2] = _travel(item.corners[None], floor, _UP)
        _leave([item], placed, _UP, size)
    placed = [frame]
    for item in sorted(hanging, key=lambda item: -round(item.corners[0, 2])):
        item.shift = -_UP * max(_drop_into_sight(item, frame, camera), _HANGING_DROP * item.sides[2])
        _leave([item], placed, -_UP, size)


def _drop_into_sight(item: _Item, frame: _Item, camera: Camera) -> float:
    """How far an item must go down to be seen below the frame's near edge."""
    sight = np.array(camera.toward, float)
    level = np.abs(sight[:2]) > 0
    near_edge = np.where(sight > 0, frame.corners[0], frame.corners[1])
    reach = ((item.middle - near_edge)[:2][level] / sight[:2][level]).min()
    return max(0.0, item.middle[2] - frame.corners[0, 2] - reach * sight[2])


def _seat(base: _Item, others: Sequence[_Item], size: float) -> None:
    items = [base, *others]
    corners = np.array([item.corners for item in items])
    for rank, item in enumerate(others, 1):
        apart = np.maximum(corners[:rank, 0] - item.corners[1], item.corners[0] - corners[:rank, 1]).max(axis=1)
        items[int(np.maximum(apart, _TOUCH * size).argmin())].guests.append(item)


def _pull(host: _Item, size: float) -> None:
    ways = {guest: _way(guest, host, size) for guest in host.guests}
    placed = [host]
    for guest in sorted(host.guests, key=lambda guest: round(float((guest.corners @ ways[guest]).max()), 3)):
        _pull(guest, size)
        _leave(guest.family(), placed, ways[guest], size)


def _way(guest: _Item, host: _Item, size: float) -> Floats:
    ways, axis = _WAYS, guest.axis()
    if axis is not None:
        is_shaft = guest.sides @ np.abs(axis) > _SLENDER * size
        ways = _WAYS[np.abs(_WAYS @ axis) < _SLANT] if is_shaft else np.array([axis, -axis])
    travels = (host.corners @ ways.T).max(axis=0) - (guest.corners @ ways.T).min(axis=0)
    return ways[int((travels * np.where(ways[:, 2] < -_SLANT, _DOWNWARD, 1)).argmin())]


def _leave(family: Sequence[_Item], placed: list[_Item], way: Floats, size: float) -> None:
    width = family[0].sides @ (1 - np.abs(way)) / 2
    gap = np.clip(_GAP_PER_WIDTH * width, *np.multiply(_GAP_LIMITS, size))
    travel = _travel(_boxes(family), _boxes(placed), way) + gap
    for member in family:
        member.shift = member.shift + way * travel
    family[0].way = way
    placed += family


def _boxes(items: Sequence[_Item]) -> Floats:
    return np.array([item.corners + item.shift for item in items])


def _travel(moving: Floats, still: Floats, way: Floats) -> float:
    """How far boxes must go to have passed all those that stand in their way."""
    near, far = moving[:, None, 0] - still[None, :, 1], moving[:, None, 1] - still[None, :, 0]
    goes = np.abs(way) > 1e-6
    in_lane = ((near < 0) & (far > 0))[:, :, ~goes].all(axis=2)
    times = np.stack([-near[:, :, goes] / way[goes], -far[:, :, goes] / way[goes]])
    enters, leaves = times.min(axis=0).max(axis=2), times.max(axis=0).min(axis=2)
    return float(leaves[in_lane & (enters < leaves)].max(initial=0))


def _meet(first: Floats, second: Floats) -> bool:
    return bool(((first[:, None, 0] < second[None, :, 1]) & (first[:, None, 1] > second[None, :, 0])).all(axis=2).any())


def _without(items: Sequence[_Item], others: Sequence[_Item]) -> list[_Item]:
    return [item for item in items if item not in others]
