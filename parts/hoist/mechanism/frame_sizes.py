"""The sizes of the frame's assembly drawing."""

from calc.hoist.layout import Layout
from parts.features import Feature


def frame_sizes(layout: Layout) -> tuple[Feature, ...]:
    return ()
