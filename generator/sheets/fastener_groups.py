"""Finds the fasteners of one joint, which share a leader (ГОСТ 2.109)."""

from collections import Counter
from collections.abc import Iterable

from parts.model import Assembly, Part, Placed

_FASTENERS = "Крепёжные изделия"
_ON_AXIS = 0.01


def fastener_groups(unit: Assembly, keys: Iterable[str]) -> list[list[str]]:
    """Every one of `keys` in exactly one group.

    The leader points at a group's first item, so that is one that no other kind of joint has.
    """
    joints = _joints(unit)
    uses = Counter(key for joint in joints for key in joint)
    leaders: dict[str, str] = {}
    for joint in joints:
        own = next((key for key in joint if uses[key] == 1), None)
        for key in joint if own else ():
            leaders.setdefault(key, own or key)
    ordered = list(keys)
    return [
        [key, *(other for other in ordered if other != key and leaders.get(other) == key)]
        for key in ordered
        if leaders.get(key, key) == key
    ]


def _joints(unit: Assembly) -> list[tuple[str, ...]]:
    """The distinct kinds of joint. Anything else is a joint of one."""
    joints: list[list[Placed]] = []
    for child in unit.children:
        if joints and _is_on_bolt(child, joints[-1][0]):
            joints[-1].append(child)
        else:
            joints.append([child])
    return list(dict.fromkeys(tuple(dict.fromkeys(each.item.key for each in joint)) for joint in joints))


def _is_on_bolt(child: Placed, head: Placed) -> bool:
    """A joint lists its bolt first, then what is threaded on it, all about the bolt's X axis."""
    if not all(isinstance(each.item, Part) and each.item.group == _FASTENERS for each in (child, head)):
        return False
    (_, y, z), _ = (head.location.inverse * child.location).toTuple()
    is_another_bolt = child.item.name.split()[0] == head.item.name.split()[0]
    return abs(y) < _ON_AXIS and abs(z) < _ON_AXIS and not is_another_bolt
