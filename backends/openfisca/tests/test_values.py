"""Each type on its way in and out, through new input variables."""

import datetime
import json
import warnings
from decimal import Decimal
from fractions import Fraction

import mapped_openfisca
import numpy as np
import pytest
from echo_openfisca import CalculationError, exact, inputs_json, law

MONTH = "2021-03"


def test_every_type_comes_back(simulate):
    simulation = simulate(
        "echo",
        in_amount=[19.99, -0.07],
        in_count=[3, -4],
        in_ratio=[0.15, 1e-7],
        in_on=["2024-02-29", "1899-12-31"],
        in_flag=[True, False],
        in_status=["FreeLodger", "Homeless"],
        in_home=["Rented", "Owned"],
        in_wait_days=[1, 2],
        in_maybe=[float("nan"), 5],
    )
    assert exact(simulation, "amount", MONTH) == [Decimal("19.99"), Decimal("-0.07")]
    assert exact(simulation, "ratio", MONTH) == [Fraction(15, 100), Fraction(1, 10**7)]
    assert simulation.calculate("third_exact", MONTH).tolist() == ["0.05", "1/30000000"]
    assert simulation.calculate("third", MONTH)[0] == np.float32(0.05)
    assert simulation.calculate("large", MONTH).tolist() == [3000, -4000]
    assert simulation.calculate("later", MONTH).tolist() == [datetime.date(2024, 3, 1), datetime.date(1900, 1, 2)]
    assert simulation.calculate("flag", MONTH).tolist() == [True, False]
    assert simulation.calculate("status", MONTH).decode_to_str().tolist() == ["FreeLodger", "Homeless"]
    assert simulation.calculate("home", MONTH).decode_to_str().tolist() == ["Rented", "Owned"]
    assert simulation.calculate("wait_days", MONTH).tolist() == [1, 2]
    assert simulation.calculate("maybe", MONTH).tolist() == [-1, 5]


def test_amounts_are_rounded_to_the_cent_with_ties_away_from_zero(simulate):
    simulation = simulate("echo", in_amount=[2.675, -2.675, 1.005, 0.004, 1234.5678, 131071.99, 1e20])
    wanted = ["2.68", "-2.68", "1.01", "0.00", "1234.57", "131071.99", "100000002004087734272.00"]
    assert simulation.calculate("amount_exact", MONTH).tolist() == wanted


def test_every_cent_that_float32_holds_comes_back_without_a_warning(simulate):
    cents = np.random.default_rng(1).integers(-13_107_200, 13_107_200, 10_000)
    simulation = simulate("echo", in_amount=(cents / 100).tolist())
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert (simulation.calculate("amount", MONTH) == (cents / 100).astype(np.float32)).all()
    assert [int(amount * 100) for amount in exact(simulation, "amount", MONTH)] == cents.tolist()


def test_a_lost_cent_is_a_warning(simulate):
    simulation = simulate("mapped", persons={"ada": {"salary": 1_000_000}}, household={"adults": ["ada"]})
    with pytest.warns(
        mapped_openfisca.PrecisionWarning, match="household `household`: float32 holds 1000000.05 as 1000000.06"
    ):
        simulation.calculate("household_income", MONTH)
    assert mapped_openfisca.exact(simulation, "household_income", MONTH) == [Decimal("1000000.05")]


@pytest.mark.parametrize(
    ("given", "variable", "message"),
    [
        (
            {"in_amount": [1, float("nan")]},
            "amount",
            "InvalidInput: amount: expected an amount, found nan in `in_amount`",
        ),
        ({"in_ratio": [1, float("inf")]}, "amount", "InvalidInput: ratio: expected a number, found inf in `in_ratio`"),
        ({"in_count": [1, 3_000_000]}, "large", "UnrepresentableValue: OpenFisca's int32 cannot hold 3000000000"),
        ({"in_wait_years": [1, 9000]}, "later", "UnrepresentableValue: expected a year from 1 to 9999, found 10970"),
    ],
)
def test_a_value_that_does_not_fit_names_its_owner(simulate, given, variable, message):
    with pytest.raises(CalculationError) as raised:
        simulate("echo", **given).calculate(variable, MONTH)
    assert str(raised.value) == f"{variable} for 2021-03 fails for person `1`: {message}"


def test_the_inputs_of_one_person_as_json(simulate):
    simulation = simulate("echo", in_amount=[1, 2.5], in_home=["Owned", "Rented"], in_bonus_override=[np.nan, 3])
    first, second = (json.loads(inputs_json(simulation, "amount", MONTH, id)) for id in (0, 1))
    assert "bonus" not in first
    assert (second["amount"], second["home"], second["bonus"]) == (2.5, {"Rented": 0}, 3)
    assert law.echo(json.loads(json.dumps(second), parse_float=str)).bonus == 3


@pytest.mark.parametrize(
    ("variable", "period", "message"),
    [("amont", MONTH, "did you mean `amount`"), ("amount", "2021", "for one month, not for 2021")],
)
def test_exact_refuses_what_the_law_does_not_calculate(simulate, variable, period, message):
    with pytest.raises(ValueError, match=message):
        exact(simulate("echo", in_amount=1), variable, period)
