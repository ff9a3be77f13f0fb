"""The А1 sheet of details."""

from collections.abc import Sequence

from drawing_frames.forms.gathering import gathered
from drawing_frames.sheet import Sheet
from generator.sheets.project import Project


def details_sheet(project: Project, ranked: Sequence[Sheet]) -> Sheet:
    """As many of the drawings as there is room for, the first ones first."""
    return gathered(ranked, project.title_block(project.register.root.key, "Деталировка"))
