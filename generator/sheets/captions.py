"""What is written around the number of a feature's dimension."""

import re
from dataclasses import replace

from calc.elements.fits import deviations
from drawing_frames.annotation.requests import Caption
from generator.sheets.numbers import counted, decimal
from parts.features import Angle, Chamfer, Diameter, Radius, Size

_THREAD = re.compile(r"(\D*)[\d.,]+(.*)")
_DEVIATION_PLACES = 4
_MINUS = "−"


def caption(feature: Size, size: float) -> Caption:
    """`size` is the nominal one, which a tolerance class needs for its deviations."""
    sign, ending, remark = _by_kind(feature)
    written = Caption(feature.prefix + sign, ending + feature.fit, remark=feature.remark or remark)
    # A fit of two parts, as assembly drawings give it, goes without deviations.
    limits = deviations(size, feature.fit) if feature.fit and "/" not in feature.fit else feature.deviations
    if limits:
        written = _with_deviations(written, *limits, brackets="()" if feature.fit else "")
    end = feature.suffix + "*" * feature.reference
    stacked = written.upper or written.lower
    return replace(written, tail=written.tail + end) if stacked else replace(written, suffix=written.suffix + end)


def _by_kind(feature: Size) -> tuple[str, str, str]:
    """What stands before the number, after it, and under the line."""
    match feature:
        case Diameter():
            thread = _THREAD.fullmatch(feature.thread)
            sign, ending = thread.groups() if thread else ("⌀", "")
            return sign, ending, f"{feature.count} отв." if feature.count > 1 else ""
        case Chamfer():
            return "", "×45°", counted(feature.count, "фаска", "фаски", "фасок") if feature.count > 1 else ""
        case Radius():
            return "R", "", ""
        case Angle():
            return "", "°", ""
    return "", "", ""


def _with_deviations(written: Caption, upper: float, lower: float, brackets: str) -> Caption:
    opening, closing = brackets[:1], brackets[1:]
    if upper == -lower:
        return replace(written, suffix=f"{written.suffix}{opening}±{decimal(upper, _DEVIATION_PLACES)}{closing}")
    # ГОСТ 2.307: both have as many decimals, and a zero is left out.
    places = max(len(decimal(limit, _DEVIATION_PLACES).partition(",")[2]) for limit in (upper, lower))
    above, below = (
        f"{limit:+.{places}f}".replace(".", ",").replace("-", _MINUS) if limit else "" for limit in (upper, lower)
    )
    return replace(written, suffix=written.suffix + opening, upper=above, lower=below, tail=closing)
