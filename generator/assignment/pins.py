"""The pins under `set:`, read against the settings that the calculation declares."""

from collections.abc import Mapping

from calc.settings import Option, Setting
from generator.assignment.document import Document, Tree
from generator.assignment.values import Choice, Measure, Value, Words, suggestion

PINS = "set"
_LONGEST_NAME = 80


def value_of(setting: Setting | Option) -> Value:
    if isinstance(setting, Setting):
        return Measure(setting.unit, setting.low, setting.high, setting.whole, setting.only)
    return Choice(setting.allowed) if setting.allowed else Words(_LONGEST_NAME)


def read_pins(typed: Tree, settings: Mapping[str, Setting | Option], document: Document) -> dict[str, float | str]:
    """The pins that are right, each figure in the unit of its setting. The others become the document's faults."""
    if not isinstance(typed, dict):
        if typed:
            document.faults.append(document.fault((PINS,), "must hold indented `key: value` lines"))
        return {}
    pins = {}
    for key, text in typed.items():
        try:
            if key not in settings:
                raise ValueError(f"unknown pin{suggestion(key, settings)}; allowed: {_neighbours(key, settings)}")
            pins[key] = value_of(settings[key]).read(text)
        except ValueError as error:
            document.faults.append(document.fault((PINS, key), str(error)))
    return pins


def _neighbours(key: str, settings: Mapping[str, Setting | Option]) -> str:
    """There are too many pins to list: those of the same subject, or else the subjects."""
    subject = key.partition(".")[0]
    same_subject = sorted(known for known in settings if known.partition(".")[0] == subject)
    return ", ".join(same_subject or sorted({f"{known.partition('.')[0]}.*" for known in settings}))
