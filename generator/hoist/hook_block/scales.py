"""How large a part must be drawn for its small features to be read."""


def drawn_at_least(paper: float, size: float) -> float:
    """The least scale that makes `size` cover `paper` millimetres. Full size is always enough."""
    return min(1, paper / size)
