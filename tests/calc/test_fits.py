import pressfit
import pytest

from calc.elements.fits import clearances, deviations, standard_tolerance
from calc.elements.form_tolerances import form_tolerance
from calc.elements.sizes import RA40, nearest, round_down, round_up, step_down, step_up

BAND_ENDS = (3, 6, 10, 18, 30, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500)


@pytest.mark.parametrize("letter", ["d", "e", "f", "g", "h", "js", "k", "m", "n", "p", "s"])
def test_fits_agree_with_pressfit(letter):
    for size in (*BAND_ENDS, *(end - 0.5 for end in BAND_ENDS), *(end + 0.5 for end in BAND_ENDS[:-1])):
        for grade in range(5, 12):
            fit = f"H{grade}/{letter}{grade}"
            least, largest = pressfit.fit(fit, size).clearance_um
            # pressfit rounds js to whole microns, which the standard no longer does.
            allowed = 0.00051 if letter == "js" else 1e-9
            assert clearances(size, fit) == pytest.approx((largest / 1000, least / 1000), abs=allowed), (size, fit)


# pressfit knows no hole but H, so these are the familiar figures of ISO 286-2, from memory.
@pytest.mark.parametrize(
    ("size", "tolerance_class", "microns"),
    [
        (25, "F8", (53, 20)),
        (18, "D10", (120, 50)),
        (18, "JS9", (21.5, -21.5)),
        (18, "N9", (0, -43)),
        (3, "N9", (-4, -29)),
        (18, "P9", (-18, -61)),
        (110, "K7", (10, -25)),
        (110, "M7", (0, -35)),
        (110, "N7", (-10, -45)),
        (110, "P7", (-24, -59)),
        (20, "S7", (-27, -48)),
        (300, "M6", (-9, -41)),
        (630, "K7", (0, -70)),
        (630, "N7", (-44, -114)),
        (1000, "H8", (140, 0)),
        (40, "h16", (0, -1600)),
        (60, "r6", (60, 41)),
        (60, "L0", (0, -15)),
        (130, "l0", (0, -18)),
    ],
)
def test_other_classes(size, tolerance_class, microns):
    assert deviations(size, tolerance_class) == pytest.approx(tuple(value / 1000 for value in microns))


@pytest.mark.parametrize(("over", "to"), [(500, 630), (630, 800), (1000, 1250), (2500, 3150)])
def test_large_tolerances_follow_the_formula_of_the_standard(over, to):
    factor = 0.004 * (over * to) ** 0.5 + 2.1
    for grade, multiple in {6: 10, 7: 16, 8: 25, 9: 40, 11: 100, 14: 400}.items():
        assert standard_tolerance(to, grade) == pytest.approx(multiple * factor / 1000, rel=0.04)


def test_a_zero_deviation_has_no_sign():
    assert repr(deviations(60, "h7")[0]) == repr(deviations(2, "K7")[0]) == "0.0"


def test_a_measured_size_stays_in_its_band():
    assert deviations(50 + 1e-10, "H7") == deviations(50, "H7") != deviations(50.1, "H7")


@pytest.mark.parametrize(("size", "tolerance_class"), [(50, "z6"), (50, "H"), (50, "H3"), (0, "H7"), (4000, "H7")])
def test_what_the_tables_lack_is_refused(size, tolerance_class):
    with pytest.raises(ValueError):
        deviations(size, tolerance_class)


def test_form_tolerances_by_size_and_degree():
    assert form_tolerance("cylindricity", 60, 6) == 0.01
    assert form_tolerance("runout", 50, 7) == 0.03
    assert form_tolerance("perpendicularity", 160, 7) == 0.025
    for refused in (("straightness", 50, 7), ("runout", 50, 2), ("runout", 9000, 7)):
        with pytest.raises(ValueError):
            form_tolerance(*refused)


def test_rounding_to_rows_and_steps():
    assert list(RA40) == sorted(set(RA40))
    assert len([size for size in RA40 if 100 <= size < 1000]) == 40
    assert (round_up(50.1), round_up(50 + 1e-12), round_up(121), round_down(52.9), nearest(54)) == (53, 50, 125, 50, 53)
    assert (step_up(41, 5), step_up(0.1 * 3 * 100, 5), step_down(44, 5)) == (45, 30, 40)
    with pytest.raises(LookupError):
        round_up(11, (5, 10))
