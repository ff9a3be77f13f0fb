"""Dimensions: each says what it measures, and each feature has exactly one."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import shapely

from drawing_frames.graphics import Dimension, Point, Text
from drawing_frames.inspection.findings import Fault, Finding
from drawing_frames.inspection.traces import place_of
from drawing_frames.lettering.metrics import text_outline
from drawing_frames.output.measurement import NUMBER, as_number, measurement
from drawing_frames.sheet import Sheet

# Numbers are printed to a hundredth.
_ROUNDING = 0.0051


def wrong_numbers(sheet: Sheet) -> Iterator[Finding]:
    for dimension in sheet.graphics:
        if isinstance(dimension, Dimension):
            true = measurement(dimension)
            wrong = [number for number in (_shown(dimension), dimension.number) if not _agrees(number, true)]
            if wrong:
                name = f"dimension {dimension.tag.key}" if dimension.tag else "a dimension"
                cause = f"{name} says {wrong[0] or 'no number'} but measures {as_number(true)}"
                yield Finding(Fault.WRONG_NUMBER, cause, dimension.text_centre)


def undimensioned(sheet: Sheet) -> Iterator[Finding]:
    places = _dimension_places(sheet)
    for feature in sheet.features:
        if not places[feature]:
            yield Finding(Fault.NO_DIMENSION, f"feature {feature} of {sheet.subject or sheet.title.name}")
        elif len(places[feature]) > 1:
            cause = f"feature {feature} has {len(places[feature])} dimensions"
            yield Finding(Fault.REPEATED_DIMENSION, cause, places[feature][-1])
    for name in sheet.unplaced:
        yield Finding(Fault.UNPLACED, f"{name} is left off the sheet of {sheet.subject or sheet.title.name}")


def _shown(dimension: Dimension) -> str:
    """The first number after the prefix in the stored ink."""
    words = " ".join(each.text for each in dimension.ink if isinstance(each, Text) and each.text != dimension.remark)
    found = NUMBER.search(words.removeprefix(dimension.prefix))
    return found[0] if found else ""


def _agrees(number: str, true: float) -> bool:
    return bool(NUMBER.fullmatch(number)) and abs(float(number.replace(",", ".")) - true) <= _ROUNDING


def _dimension_places(sheet: Sheet) -> defaultdict[str, list[Point]]:
    """A size may also be given in words, on a leader's shelf."""
    places: defaultdict[str, list[Point]] = defaultdict(list)
    notes: defaultdict[str, list[Text]] = defaultdict(list)
    for graphic in sheet.graphics:
        if graphic.tag and graphic.tag.role == "dimension":
            if isinstance(graphic, Dimension):
                places[graphic.tag.key].append(graphic.text_centre)
            elif isinstance(graphic, Text):
                notes[graphic.tag.key].append(graphic)
    for key, texts in notes.items():
        places[key] += _separate_notes(texts)
    return places


def _separate_notes(texts: Sequence[Text]) -> list[Point]:
    """Lines of lettering less than their height apart make one note."""
    merged = shapely.union_all([text_outline(text).buffer(text.height / 2) for text in texts])
    return [place_of(note) for note in shapely.get_parts(merged) if not note.is_empty]
