import os
from dataclasses import replace

from drawing_frames.sheet import A3
from drawing_frames.views.scene import FRONT, Cut
from generator.sheets.assembly import AssemblySheet
from generator.sheets.detail import DetailSheet
from generator.sheets.project import Job
from parts.features import Diameter, Length
from parts.materials import STEEL_20, STEEL_45
from parts.model import Assembly, Part, Placed, Section
from parts.shapes import at, cylinder, tube


def model(design):
    d = design.diameter
    sizes = (Diameter("body", (0, 0, 0), (100, 0, 0), d), Length("length", (0, 0, d / 2), (100, 0, d / 2)))
    axle = Part(
        "axle", "Ось", Section.DETAILS, STEEL_45, lambda: cylinder(d, *ends(sizes[0])), features=sizes, sectioned=False
    )
    bush = Part("bush", "Втулка", Section.DETAILS, STEEL_20, lambda: tube(d, d + 20, 0, 60))
    washer = Part("washer", f"Шайба {d:g} ГОСТ 11371-78", Section.STANDARD, STEEL_20, lambda: tube(d, d + 30, 0, 8))
    band = Part("band", "Лента 2×20", Section.MATERIALS, STEEL_20, lambda: tube(d + 20, d + 24, 0, 20), remark="0,2 м")
    wheel = Assembly("wheel", "Колесо", (Placed(bush), Placed(washer, at(60)), Placed(band)))
    return Assembly("roller", "Ролик", (Placed(wheel, at(20)), Placed(axle), Placed(washer, at(12))))


def ends(size):
    return size.start, size.end


def jobs(design, project, pictorial):
    def assembly():
        sheet = AssemblySheet(project, project.register.root, formats=(A3,))
        sheet.view(FRONT, cuts=(Cut((0, 0, 0)),))
        return sheet.finish()

    def detail():
        if design.drawing == "raises":
            raise ZeroDivisionError("planted")
        if design.drawing == "dies":
            os._exit(70)
        sheet = DetailSheet(project, project.register.parts["axle"])
        sheet.view(FRONT)
        return replace(sheet.finish(), unplaced=("groove",)) if design.drawing == "crowded" else sheet.finish()

    return [
        Job("sheets", "1-roller", "roller", "roller", assembly),
        Job("details", "axle", "axle", "roller", detail, 1),
    ]
