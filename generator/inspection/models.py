"""Finds invalid solids, solids that intersect, and solids that nothing holds.

Flat faces are caught 0.03 mm into each other. A curved face must also be as deep as its mesh's sag: for a
cylinder 0.01 mm on a small part and 0.2 mm on one two metres long, for a doubly curved face four times that.
A solid is held when a chain of contacts joins it to the bulk of the model.
"""

from collections import defaultdict
from collections.abc import Iterable

import cadquery as cq
import numpy as np
from OCP.TopLoc import TopLoc_Location

from generator.export.document import true_pieces
from generator.inspection import Defect
from generator.inspection.cores import Core, Floats, carried, core_of
from generator.inspection.meetings import PLAY, Meeting, Piece
from parts.model import Assembly, Part, Placed

Leaf = tuple[str, cq.Shape, cq.Location]
"""A part's name, its shape, and where it stands."""

INVALID, INTERSECTING, LOOSE = "invalid solid", "solids intersect", "loose solid"

_Pair = tuple[Piece, Piece, Meeting]
_NAMES_SHOWN = 4


def inspect_models(leaves: Iterable[Leaf], file: str = "models/assembly.step") -> list[Defect]:
    """The defects of a model, such as `read_step(path).leaves()`. Equal faults of repeated parts are told once."""
    pieces, invalid = _pieces(leaves)
    pairs = _neighbours(pieces)
    causes = {
        INVALID: [f"{name} is not a valid closed solid" for name in invalid],
        INTERSECTING: _intersections(pairs),
        # An invalid solid is left out, and might have been what held the others.
        LOOSE: [] if invalid else _loose(_clusters(pieces, pairs)),
    }
    return [Defect(file, kind, cause) for kind, found in causes.items() for cause in found]


def inspect_item(item: Part | Assembly) -> list[Defect]:
    """The same for the true bodies of a part or an assembly in memory, with parts named by their keys."""
    root = item if isinstance(item, Assembly) else Assembly(item.key, item.name, (Placed(item),))
    shapes = {key: cq.Compound.makeCompound(s for s, _ in true_pieces(part)) for key, part in root.parts().items()}
    return inspect_models(((o.part.key, shapes[o.part.key], o.location) for o in root.occurrences()), item.key)


def _pieces(leaves: Iterable[Leaf]) -> tuple[list[Piece], list[str]]:
    """Every valid solid in its place, and the names of the parts that have an invalid one, or none."""
    cores: dict[cq.Shape, Core | None] = {}
    pieces, invalid = [], []
    for owner, (name, shape, location) in enumerate(leaves):
        solids = shape.Solids()
        if not solids:
            invalid.append(name)
        for solid in solids:
            bare = cq.Shape.cast(solid.wrapped.Located(TopLoc_Location()))
            if bare not in cores:
                cores[bare] = _core_if_valid(bare)
            if core := cores[bare]:
                pieces.append(Piece(name, owner, core, location * solid.location()))
            else:
                invalid.append(name)
    return pieces, list(dict.fromkeys(invalid))


def _core_if_valid(solid: cq.Shape) -> Core | None:
    if not solid.isValid():
        return None
    core = core_of(solid)
    return None if core.is_inside_out else core


def _neighbours(pieces: list[Piece]) -> list[_Pair]:
    """The pairs whose boxes meet, cheapest first. The larger mesh comes first in a pair, so that it is never moved."""
    pieces = sorted(pieces, key=lambda piece: len(piece.core.points))
    margins = np.array([piece.core.greatest_sag + PLAY for piece in pieces])[:, None]
    bounds = np.array([piece.bounds for piece in pieces]).reshape(-1, 2, 3)
    low, high = bounds[:, 0] - margins, bounds[:, 1] + margins
    known: dict[tuple[int, int, bytes], Meeting] = {}
    pairs = []
    for index, first in enumerate(pieces):
        for other in np.flatnonzero(((low[:index] <= high[index]) & (high[:index] >= low[index])).all(axis=1)):
            meeting = Meeting(first, pieces[other])
            pairs.append((first, pieces[other], known.setdefault(meeting.signature, meeting)))
    return pairs


def _intersections(pairs: list[_Pair]) -> list[str]:
    found: dict[str, list[tuple[float, Floats]]] = defaultdict(list)
    for first, second, meeting in pairs:
        if overlap := meeting.overlap:
            names = " and ".join(sorted((first.name, second.name)))
            subject = f"two solids of {first.name}" if first.owner == second.owner else names
            found[subject].append((overlap.volume, carried(overlap.point, first.matrix)))
    causes = []
    for subject, overlaps in sorted(found.items()):
        volume, point = max(overlaps, key=lambda overlap: overlap[0])
        repeats = f", the worst of {len(overlaps)} places" if len(overlaps) > 1 else ""
        causes.append(f"{subject} share {volume:.3g} mm³ at {_written(point)}{repeats}")
    return causes


def _clusters(pieces: list[Piece], pairs: list[_Pair]) -> list[list[Piece]]:
    """Pieces that hold together, the bulk first. Contact is sought only between those not yet joined."""
    clusters = {piece: [piece] for piece in pieces}
    for joins in (lambda meeting: meeting.overlap or meeting.touches, lambda meeting: meeting.touches_exactly):
        for first, second, meeting in pairs:
            if clusters[first] is not clusters[second] and joins(meeting):
                smaller, larger = sorted((clusters[first], clusters[second]), key=len)
                larger += smaller
                clusters.update(dict.fromkeys(smaller, larger))
    return sorted({id(cluster): cluster for cluster in clusters.values()}.values(), key=_extent, reverse=True)


def _loose(clusters: list[list[Piece]]) -> list[str]:
    places: dict[str, list[Floats]] = defaultdict(list)
    for cluster in clusters[1:]:
        places[_listed(cluster)].append(cluster[0].bounds.mean(axis=0))
    return [
        f"nothing holds {names} at {_written(points[0])}" + (f", one of {len(points)} places" * (len(points) > 1))
        for names, points in sorted(places.items())
    ]


def _extent(cluster: list[Piece]) -> float:
    corners = np.concatenate([piece.bounds for piece in cluster])
    return float(np.linalg.norm(np.ptp(corners, axis=0)))


def _listed(cluster: list[Piece]) -> str:
    names = sorted({piece.name for piece in cluster})
    rest = f" and {len(names) - _NAMES_SHOWN} more" if len(names) > _NAMES_SHOWN else ""
    return ", ".join(names[:_NAMES_SHOWN]) + rest


def _written(point: Floats) -> str:
    return "({:.1f}, {:.1f}, {:.1f})".format(*np.round(point, 1) + 0.0)
