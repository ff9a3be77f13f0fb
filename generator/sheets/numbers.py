"""Numbers and counts as Russian documents write them."""

import math


def decimal(value: float, places: int = 2) -> str:
    """With a decimal comma, and no zeros at the end."""
    text = f"{value:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).replace(".", ",")


def mass(kilograms: float) -> str:
    """To three significant figures, and to a gram at the finest."""
    places = 2 - math.floor(math.log10(kilograms))
    return decimal(round(kilograms, places), min(3, max(0, places)))


def counted(count: int, one: str, few: str, many: str) -> str:
    """«1 фаска», «2 фаски», «5 фасок»."""
    if count % 100 in range(11, 15) or count % 10 not in range(1, 5):
        return f"{count} {many}"
    return f"{count} {one if count % 10 == 1 else few}"
