"""Finds the fasteners of one joint, which share a leader (ГОСТ 2.109)."""

from collections.abc import Iterable

from parts.model import Assembly, Part, Placed

_FASTENERS = "Крепёжные изделия"
_ON_AXIS = 0.01


def fastener_groups(unit: Assembly, keys: Iterable[str]) -> list[list[str]]:
    """Every one of `keys` in exactly one group. The leader points at a group's first: the bolt, if it is a joint."""
    groups: dict[str, list[str]] = {}
    seen: set[str] = set()
    head: Placed | None = None
    for child in unit.children:
        if head is None or not _is_on_bolt(child, head):
            head = child
        if child.item.key not in seen:
            seen.add(child.item.key)
            groups.setdefault(head.item.key, []).append(child.item.key)
    return [groups[key] for key in keys if key in groups]


def _is_on_bolt(child: Placed, head: Placed) -> bool:
    """A joint lists its bolt first, then what is threaded on it, all about the bolt's X axis."""
    if not all(isinstance(each.item, Part) and each.item.group == _FASTENERS for each in (child, head)):
        return False
    (_, y, z), _ = (head.location.inverse * child.location).toTuple()
    is_another_bolt = child.item.name.split()[0] == head.item.name.split()[0]
    return abs(y) < _ON_AXIS and abs(z) < _ON_AXIS and not is_another_bolt
