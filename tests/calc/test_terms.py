import math

import pytest

from calc import terms
from calc.terms import Quantity, in_numbers, in_symbols, quantities_in

A, B, C = Quantity(6, "a"), Quantity(3, "b"), Quantity(2, "c")

WRITTEN = [
    (A + B * C, "a + b * c"),
    ((A + B) * C, "(a + b) * c"),
    (A - (B - C), "a - (b - c)"),
    (A - B - C, "a - b - c"),
    (A / (B * C), "a / (b * c)"),
    (A / B / C, "a / b / c"),
    ((A**B) ** C, "(a ^ b) ^ c"),
    (C ** (B**C), "c ^ (b ^ c)"),
    (1 - 2 / A + 2**B * 4, "1 - 2 / a + 2 ^ b * 4"),
    (Quantity(-2, "n") ** C, "n ^ c"),
    (terms.sqrt(A + B) / terms.greatest(A, 7), "sqrt(a + b) / max(a, 7)"),
]


@pytest.mark.parametrize(("term", "text"), WRITTEN)
def test_a_formula_has_only_the_brackets_that_it_needs(term, text):
    assert in_symbols(term) == text


@pytest.mark.parametrize("term", [term for term, _ in WRITTEN])
def test_the_substituted_numbers_give_the_result(term):
    assert eval(in_numbers(term).replace("^", "**"), {"sqrt": math.sqrt}) == pytest.approx(float(term))


@pytest.mark.parametrize(
    ("term", "value"),
    [
        (terms.sin(30), 0.5),
        (terms.cos(60), 0.5),
        (terms.tan(45), 1),
        (terms.atan(1), 45),
        (terms.cbrt(27), 3),
        (terms.ln(terms.E), 1),
        (terms.absolute(B - A), 3),
        (terms.least(A, B, 4), 3),
    ],
)
def test_functions_take_and_give_degrees(term, value):
    assert term.value == pytest.approx(value)


def test_ceiling_forgives_only_binary_noise():
    assert terms.ceil(32.000000000000004).value == 32
    assert terms.ceil(32.0001).value == 33


def test_a_converted_quantity_keeps_its_name_and_its_doubt():
    assert Quantity(2.5, "S", "Сила", "kN", True).to("N") == Quantity(2500, "S", "Сила", "N", True)


def test_quantities_are_found_at_any_depth():
    assert quantities_in(2 * terms.sqrt(A / (1 + C))) == [A, C]
