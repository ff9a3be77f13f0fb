"""What to call a bought unit whose figures were pinned."""


def by_figures(outline: str, *figures: tuple[str, float, str]) -> str:
    """Each figure is (symbol, value, Russian unit); `outline` names the listed item that lends its sizes."""
    written = (f"{symbol} = {value:g} {unit}".replace(".", ",").strip() for symbol, value, unit in figures)
    return f"{', '.join(written)} (в габаритах {outline})"
