from itertools import pairwise

import pytest

from calc.catalogues import fasteners
from calc.catalogues.bearings import bearing, bearings
from calc.catalogues.keys import parallel_key
from calc.catalogues.rolled import plate_thickness
from calc.catalogues.seals import lip_seal
from calc.elements.bearings import check_life, check_static
from calc.elements.fasteners import countersunk_joint, fitted_joint, tapped_joint, through_joint
from calc.elements.keys import check_key
from calc.terms import Quantity
from calc.trace import Trace, is_unverified


@pytest.mark.parametrize("kind", ["ball", "spherical_ball", "spherical_roller", "thrust"])
def test_a_bearing_number_tells_its_bore(kind):
    for row in bearings(kind):
        code = row.number.removesuffix("Н")
        if row.bore >= 20:
            assert row.bore == (int(code.partition("/")[2]) if "/" in code else 5 * int(code[-2:])), row.number
    for thinner, thicker in pairwise(bearings(kind)):
        assert (thinner.bore, thinner.outside) <= (thicker.bore, thicker.outside)


def life_of(number, load_kn, **options):
    trace = Trace()
    load, speed = Quantity(load_kn, "F", unit="kN"), Quantity(50, "n", unit="rpm")
    life = check_life(trace, "b", bearing(number), load, speed, Quantity(6300, "L", unit="h"), advice="", **options)
    return life.value, trace.checks[0]


def test_life_of_a_ball_bearing():
    hours, check = life_of("212", 10)
    assert hours == pytest.approx((52 / 12) ** 3 * 1e6 / 3000)
    assert check.passed and not check.unverified
    assert life_of("212", 10, outer_ring_turns=True)[0] == pytest.approx(hours / 1.2**3)
    assert life_of("212", 10, spectrum_factor=0.5)[0] == pytest.approx(8 * hours)
    assert not life_of("212", 20)[1].passed


def test_life_of_a_roller_bearing():
    assert life_of("53612", 50, service_factor=1)[0] == pytest.approx((235 / 50) ** (10 / 3) * 1e6 / 3000)


def test_a_life_from_a_remembered_rating_says_so():
    assert life_of("230", 10)[1].unverified


def test_static_capacity():
    row = bearing("8216Н")
    assert check_static(Trace(), "b", row, Quantity(133, "F", unit="kN"), advice="")
    assert not check_static(Trace(), "b", row, Quantity(134, "F", unit="kN"), advice="")


def test_crushing_of_a_key():
    key, torque, trace = parallel_key(60, 95), Quantity(1000, "T", unit="N*m"), Trace()
    assert key.designation == "Шпонка 18×11×90 ГОСТ 23360-78"
    assert not check_key(trace, "k", key, torque, 100, advice="")
    assert trace.results["k.stress"].result.value == pytest.approx(2e6 / (60 * 4 * 72))
    assert check_key(Trace(), "k", key, torque, 100, advice="", count=2)


def test_threads():
    assert (fasteners.thread(16).minor, fasteners.thread(16).pitch_diameter) == (13.835, 14.701)
    assert [fasteners.thread(*size).designation for size in ((16, 2), (16, 1.5), (80, 6))] == [
        "M16",
        "M16×1,5",
        "M80×6",
    ]


def test_a_bolt_is_named_after_the_standard_that_has_it():
    assert "4017 - М12×30" in fasteners.bolt(12, 30).designation
    assert "4014 - М12×80" in fasteners.bolt(12, 80).designation
    assert [fasteners.bolt(12, length).thread_length for length in (30, 80, 130, 220)] == [30, 30, 36, 49]


@pytest.mark.parametrize("diameter", fasteners.bolt_diameters())
def test_every_joint_can_be_tightened(diameter):
    for grip in range(2, 200, 7):
        tapped = tapped_joint(diameter, grip)
        assert diameter <= tapped.engagement < tapped.thread_depth < tapped.drill_depth
        assert tapped.engagement < tapped.bolt.thread_length
        through = through_joint(diameter, grip)
        stack = fasteners.spring_washer(diameter).thickness + fasteners.nut(diameter).height
        assert through.tail > stack
        assert through.bolt.thread_length > through.tail - fasteners.spring_washer(diameter).thickness


@pytest.mark.parametrize("diameter", [8, 10, 12, 16, 20, 24])
def test_a_fitted_shank_fills_the_grip_and_no_more(diameter):
    for grip in range(16, 95):
        bolt = fitted_joint(diameter, grip).bolt
        assert grip - 5.5 <= bolt.length - bolt.thread_length < grip


def test_look_ups_round_up():
    assert (plate_thickness(8.1), lip_seal(107).shaft) == (10, 110)
    assert is_unverified(lip_seal(107).source) and not is_unverified(lip_seal(60).source)


@pytest.mark.parametrize(
    "look_up",
    [
        lambda: bearing("999"),
        lambda: fasteners.nut(14),
        lambda: fasteners.bolt(12, 33),
        lambda: fasteners.thread(80),
        lambda: parallel_key(60, 15),
        lambda: parallel_key(400, 100),
        lambda: lip_seal(900),
        lambda: countersunk_joint(12, 2),
    ],
)
def test_what_the_catalogues_lack_is_refused(look_up):
    with pytest.raises(LookupError):
        look_up()
