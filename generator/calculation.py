"""Runs an assignment's calculation, and gives it as `results.json`."""

import json
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calc.terms import Term, quantities_in
from calc.trace import Check, Selection, Step, Trace
from generator.assignment.pins import PINS, value_of
from generator.assignment.reading import Assignment
from generator.errors import InputError
from generator.kinds import load_kind

RESULTS_FORMAT = 1
# Enough for any use, and the last bits, which may differ between machines, stay out of the file.
_SIGNIFICANT_DIGITS = 10


@dataclass(frozen=True)
class Calculation:
    """`design` is the kind's own frozen record of every dimension; `trace` says how each was reached."""

    assignment: Assignment
    design: Any
    trace: Trace

    @property
    def passed(self) -> bool:
        return not self.trace.failures

    @property
    def key_figures(self) -> list[Step | Selection]:
        results = self.trace.results
        return [results[key] for key in load_kind(self.assignment.kind).key_figures if key in results]

    def pins_behind(self, check: Check) -> list[str]:
        """The pins that the check's two sides are calculated from."""
        return sorted(_pins_in(check.value, self._pins_by_quantity) | _pins_in(check.limit, self._pins_by_quantity))

    def results(self) -> dict[str, Any]:
        """The content of `results.json`."""
        return {
            "format": RESULTS_FORMAT,
            "kind": self.assignment.kind,
            "passed": self.passed,
            "assignment": _as_typed(self.assignment),
            "values": {key: _value(entry) for key, entry in self.trace.results.items()},
            "checks": [_check(check, bool(self.pins_behind(check))) for check in self.trace.checks],
        }

    def to_json(self, ascii_only: bool = False) -> str:
        return json.dumps(self.results(), ensure_ascii=ascii_only, indent=2, allow_nan=False) + "\n"

    @cached_property
    def _pins_by_quantity(self) -> dict[tuple[str, str], set[str]]:
        pins: dict[tuple[str, str], set[str]] = {}
        for step in (entry for entry in self.trace.entries if isinstance(entry, Step)):
            inherited = _pins_in(step.formula, pins) if step.formula else set()
            pins[step.result.symbol, step.result.name] = {step.key} if step.origin == "pinned" else inherited
        return pins


def calculate(assignment: Assignment) -> Calculation:
    """Calculate, with no CAD library. A failed check is in the result; `NoDesignError` means there is no design."""
    trace = Trace(assignment.pins)
    design = load_kind(assignment.kind).calculate(assignment.form.task(), trace)
    used = {entry.key for entry in trace.entries if isinstance(entry, Step | Selection) and entry.origin == "pinned"}
    if idle := [key for key in assignment.pins if key not in used]:
        problem = "this design does not use the pin; remove it, or pin the choice that calls for it"
        raise InputError(assignment.fault((PINS, key), problem) for key in idle)
    return Calculation(assignment, design, trace)


def shortfall(check: Check) -> str:
    """A failed check's two sides, in words."""
    bound = "at most" if check.relation == "<=" else "at least"
    value, limit = (f"{figure(side.value)} {check.unit}".strip() for side in (check.value, check.limit))
    return f"{value}, but must be {bound} {limit}"


def figure(number: float) -> str:
    """Four significant digits, and no exponent for a large number."""
    return f"{number:.0f}" if abs(number) >= 1000 else f"{number:.4g}"


def is_unverified(entry: Step | Selection) -> bool:
    return entry.result.unverified if isinstance(entry, Step) else entry.unverified


def _pins_in(term: Term, pins: dict[tuple[str, str], set[str]]) -> set[str]:
    return {key for quantity in quantities_in(term) for key in pins.get((quantity.symbol, quantity.name), ())}


def _rounded(number: float) -> float:
    rounded = float(f"{number:.{_SIGNIFICANT_DIGITS}g}")
    return int(rounded) if rounded.is_integer() else rounded


def _value(entry: Step | Selection) -> dict[str, Any]:
    value: float | str
    if isinstance(entry, Step):
        value, unit, name = _rounded(entry.result.value), entry.result.unit, entry.result.name
    else:
        value, unit, name = entry.value, "", entry.name
    return {
        "value": value,
        "unit": unit,
        "name": name,
        "pinned": entry.origin == "pinned",
        "unverified": is_unverified(entry),
    }


def _check(check: Check, pinned: bool) -> dict[str, Any]:
    return {
        "key": check.key,
        "passed": check.passed,
        "value": _rounded(check.value.value),
        "relation": check.relation,
        "limit": _rounded(check.limit.value),
        "unit": check.unit,
        "name": check.name,
        "pinned": pinned,
        "unverified": check.unverified,
        "advice": "" if check.passed else check.advice,
    }


def _as_typed(assignment: Assignment) -> dict[str, Any]:
    """The assignment in its plain spelling. Saved as a file, it reads back the same."""
    settings = load_kind(assignment.kind).settings
    pins = {key: value_of(settings[key]).write(pin) for key, pin in assignment.pins.items()}
    return {"kind": assignment.kind, **assignment.form.model_dump(mode="json", exclude_defaults=True), PINS: pins}
