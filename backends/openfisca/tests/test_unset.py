"""Inputs that a person may leave out: context variables, optionals and required ones."""

import datetime
import json
from decimal import Decimal

import pytest
from defaults_openfisca import CalculationError, exact
from openfisca_web_api.app import create_app

MONTH = "2021-03"


@pytest.mark.parametrize(
    ("given", "variable", "own", "overridden"),
    [
        ({"eligible_override": False}, "eligible", True, False),
        ({"count_override": {"ETERNITY": 0}}, "count", 1, 0),
        ({"amount_override": 0}, "amount", 1, 0),
        ({"amount_override": 98765432.19}, "amount", 1, Decimal("98765432.19")),
        ({"on_override": "1970-01-01"}, "on", datetime.date(2001, 1, 1), datetime.date(1970, 1, 1)),
        ({"status_override": "Owner"}, "status", "Tenant", "Owner"),
        ({"home_override": "Owned"}, "home", "Rented", "Owned"),
        ({"wait_override_days": 0}, "days", 1, 0),
        ({"wait_override_days": 5}, "years", 1, 0),
        ({"person_override_birth": "2000-01-01", "person_override_salary": 0}, "salary", 1, 0),
        ({"person_override_birth": "2000-01-01", "person_override_salary": 0}, "grant", 1, -1),
    ],
)
def test_openfiscas_usual_default_overrides_too_and_for_one_person(simulate, given, variable, own, overridden):
    simulation = simulate("defaults", persons={"ada": {"price": 0}, "ben": {"price": 0, **given}})
    assert exact(simulation, f"out_{variable}", MONTH) == [own, overridden]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, "price: no value is set in `price`"),
        ({"price": "1.005"}, "price: .* in `price`"),
        ({"price": 0, "person_override_salary": 5}, "person.birth: no value is set in `person_override_birth`"),
        ({"price": 0, "home_override": "Rented"}, "home: no value is set in `home_override_rented`"),
        ({"price": 0, "eligible_override": 2}, "eligible: expected true or false, found 2"),
    ],
)
def test_what_is_needed_and_left_out_is_a_failure(simulate, given, message):
    simulation = simulate("defaults", persons={"ada": {"price": 0}, "ben": given})
    with pytest.raises(CalculationError, match=f"person `ben`: InvalidInput: {message}"):
        simulation.calculate("out_price", MONTH)


def test_the_web_api_keeps_every_cent_and_answers_in_strict_json(reformed):
    client = create_app(reformed("defaults")).test_client()
    situation = {"persons": {"ada": {"price": {MONTH: 98765432.19}, "out_price_exact": {MONTH: None}}}}
    answer = client.post("/calculate", json=situation).json
    assert answer["persons"]["ada"]["out_price_exact"] == {MONTH: "98765432.19"}
    described = [client.get(f"/variable/{name}") for name in reformed("defaults").variables]
    for response in (client.post("/trace", json=situation), client.get("/spec"), *described):
        assert response.status_code == 200
        json.loads(response.text, parse_constant=pytest.fail)
