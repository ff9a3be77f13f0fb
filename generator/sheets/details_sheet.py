"""The А1 sheet of details."""

from collections.abc import Sequence

from drawing_frames.forms.gathering import gathered
from drawing_frames.sheet import A3, A4, Sheet
from generator.sheets.project import Project


def details_sheet(project: Project, ranked: Sequence[Sheet]) -> Sheet:
    """As many of the drawings as there is room for, the first ones first.

    Only А3 and А4 divide an А1 sheet without a remainder, so a larger drawing stays a sheet of its own.
    """
    tiles = [sheet for sheet in ranked if sheet.format in (A3, A4)]
    return gathered(tiles or ranked, project.title_block(project.register.root.key, "Деталировка"))
