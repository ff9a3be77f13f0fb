"""Every declared setting is honoured: it is recorded as pinned, and something depends on it."""

import pytest

from calc.hoist.calculation import SETTINGS, calculate
from calc.settings import Option
from calc.trace import NoDesignError, Step, Trace
from calc.units import UNITS

BASES = ("reference", "open_gear", "single_odd", "short_block", "smallest", "largest")


def other_values(setting, entry):
    """Allowed values that differ from the recorded one, the nearest first."""
    if isinstance(setting, Option):
        place = setting.allowed.index(entry.value)
        return [*setting.allowed[place + 1 :], *reversed(setting.allowed[:place])][:4]
    now = entry.result.value
    if setting.only:
        return sorted((value for value in setting.only if value != now), key=lambda value: abs(value - now))[:4]
    nearby = [now + 1, now - 1] if setting.whole else [now * 1.05, now * 0.95, now + 1]
    if setting.key == "rope.diameter":
        nearby = [15]
    return [value for value in (*nearby, setting.high, setting.low) if setting.low <= value <= setting.high]


def consequences(design, trace, key):
    figures = {name: entry.result.value for name, entry in trace.results.items() if isinstance(entry, Step)}
    figures.pop(key, None)
    return design, figures, [(check.value.value, check.limit.value) for check in trace.checks]


@pytest.mark.parametrize("key", SETTINGS)
def test_setting_is_honoured(key, hoist, hoist_trace):
    for name in BASES:
        base = hoist_trace(name)
        if key not in base.results:
            continue
        for value in other_values(SETTINGS[key], base.results[key]):
            trace = Trace({**base.pins, key: value})
            try:
                design = calculate(hoist(name).task, trace)
            except NoDesignError:
                continue
            entry = trace.results[key]
            assert entry.origin == "pinned"
            assert (entry.result.value if isinstance(entry, Step) else entry.value) == value
            if consequences(design, trace, key) != consequences(hoist(name), base, key):
                return
    pytest.fail(f"no pinned value of {key} changed anything")


def test_settings_are_well_formed():
    for setting in SETTINGS.values():
        if isinstance(setting, Option):
            assert setting.default is None or setting.default in setting.allowed
        else:
            assert setting.unit in UNITS
            assert setting.default is None or setting.low <= setting.default <= setting.high


def test_every_choice_could_be_pinned_as_it_stands(hoist_trace, hoist_name):
    for key, entry in hoist_trace(hoist_name).results.items():
        setting = SETTINGS.get(key)
        if isinstance(setting, Option):
            assert entry.value in setting.allowed, key
        elif setting:
            assert setting.low <= entry.result.value <= setting.high, key
