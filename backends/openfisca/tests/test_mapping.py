"""Sources, replaced variables and failures, in the country template."""

import datetime
import gc
import pickle
from decimal import Decimal

import echo_openfisca
import mapped_openfisca
import misfit_openfisca
import numpy as np
import plain_openfisca
import pytest
import stranger_openfisca
from openfisca_core.periods import MONTH as BY_MONTH
from openfisca_core.reforms import Reform
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.variables import Variable
from openfisca_country_template.entities import Person

MONTH = "2021-03"


class number_of_children(Variable):
    value_type = int
    entity = Person
    definition_period = BY_MONTH


class WithChildren(Reform):
    def apply(self):
        self.add_variable(number_of_children)


@pytest.fixture
def plain(template):
    return plain_openfisca.reform(WithChildren(template))


def persons(system, **children):
    situation = {name: {"salary": {MONTH: 1000.05}, "number_of_children": {MONTH: n}} for name, n in children.items()}
    return SimulationBuilder().build_from_entities(system, {"persons": situation})


def test_inputs_from_variables(plain):
    assert persons(plain, ada=0, ben=2).calculate("catala_tax", MONTH).tolist() == pytest.approx([200.01, 100.01])


def test_labels_and_references(plain, reformed):
    tax = plain.get_variable("catala_tax")
    assert (tax.label, tax.reference) == ("What is owed each month.", ["Act > Article 1", "Act > Article 2"])
    allowance = reformed("mapped").get_variable("housing_allowance")
    assert (allowance.label, allowance.unit) == ("Half the rent", "currency-EUR")
    assert allowance.reference[:2] == ["https://example.org/rent", "Act > Article 3"]
    labels = [member.value for member in reformed("echo").get_variable("status").possible_values]
    assert labels == ['Owns "the" home', "Tenant", "Other", "Other (Homeless)"]


def test_a_failure_names_the_entity_the_period_and_the_article(plain):
    simulation = persons(plain, ada=1, ben=10, cy=11)
    for _ in range(2):
        with pytest.raises(plain_openfisca.CalculationError) as raised:
            simulation.calculate("catala_tax", MONTH)
        error = pickle.loads(pickle.dumps(raised.value))
        assert str(error).startswith("catala_tax for 2021-03 fails for person `ben` and 1 more: NoValue: ")
        assert "(Act > Article 2)" in str(error)
        assert (error.entity, error.id, error.count, error.failure.kind) == ("person", "ben", 2, "NoValue")
        assert gc.isenabled()


def test_periods_parameters_constants_and_groups(simulate):
    home = {
        "adults": ["ada"],
        "rent": 800,
        "housing_tax": {"2021": 600},
        "housing_occupancy_status": {"2021-02": "owner"},
    }
    simulation = simulate(
        "mapped",
        persons={"ben": {"age": 2, "has_returns": False}, "ada": {"age": 1, "rents": True, "capital_returns": 9}},
        households={"one": home, "two": {"adults": ["ben"], "housing_occupancy_status": {"2021-02": "free_lodger"}}},
    )
    for name, values in {
        "amount": [0, 800],
        "count": [62, 62],
        "ratio": [0, 50],
        "on": [datetime.date(2021, 2, 28)] * 2,
        "later": [datetime.date(2021, 3, 2), datetime.date(2021, 3, 1)],
        "flag": [True, True],
        "status": ["FreeLodger", "Owner"],
        "home": ["Owned", "Rented"],
        "bonus": [42, 9],
    }.items():
        assert mapped_openfisca.exact(simulation, f"mapped_{name}", MONTH) == values, name


def test_members_whatever_their_order(simulate):
    def child(birth, **more):
        return {"birth": {"ETERNITY": birth}, **more}

    simulation = simulate(
        "mapped",
        persons={
            "b1": child("2012-01-01", salary=1),
            "away": child("2005-01-01", at_home=False),
            "a1": child("2010-01-01"),
            "ada": {"salary": 100.1},
            "b2": child("2021-03-01"),
            "unborn": child("2021-03-02"),
            "cy": {"salary": 7},
        },
        households={
            "a": {"adults": ["ada"], "children": ["away", "a1", "unborn"]},
            "b": {"children": ["b1", "b2"]},
            "c": {"adults": ["cy"]},
        },
    )
    for name, values in {
        "household_income": [Decimal("100.15"), Decimal("1.05"), Decimal("7.05")],
        "young_count": [1, 2, 0],
        "first_birth": [datetime.date(2010, 1, 1), datetime.date(2012, 1, 1), datetime.date(1900, 1, 1)],
        "spouse_salary": [Decimal("100.10"), -1, 7],
    }.items():
        assert mapped_openfisca.exact(simulation, name, MONTH) == values, name


def test_a_year_is_added_up_without_losing_cents(simulate):
    simulation = simulate("mapped", salary={"2015": [100_000.01, 49_999.99]})
    assert mapped_openfisca.exact(simulation, "basic_income", "2016-03") == [Decimal("100000.01"), Decimal("49999.99")]


def test_text_parameters_and_eternity(simulate):
    simulation = simulate("mapped", postal_code="10.01", accommodation_size=1, whole={"ETERNITY": 10})
    assert mapped_openfisca.exact(simulation, "from_text", MONTH) == [Decimal("10.01")]
    assert simulation.calculate("from_parameter", MONTH).tolist() == [600]
    assert simulation.calculate("lifetime_share", MONTH).tolist() == [2.5]
    assert mapped_openfisca.exact(simulation, "lifetime_share", "ETERNITY") == [Decimal("2.5")]


@pytest.mark.parametrize(
    ("given", "variable", "period", "message"),
    [
        ({"postal_code": "ten"}, "from_text", MONTH, "whole: expected an amount such as 19.90, found .* `postal_code`"),
        ({"postal_code": "1", "accommodation_size": 1.5}, "from_text", MONTH, "expected a whole number, found 1.5"),
        ({"postal_code": "1"}, "from_text", MONTH, r"DivisionByZero: .*\n.*\(Act > Article 3\)"),
        ({"salary": 1}, "from_parameter", "2001-01", "`benefits.basic_income` has no value on 2001-01-01"),
        (
            {"persons": {"a": {}, "b": {}}, "households": {"h": {"adults": ["a", "b"]}}},
            "spouse_salary",
            MONTH,
            "household `h`: InvalidInput: spouse: expected one member in the role `adult`, found 2",
        ),
    ],
)
def test_inputs_that_cannot_be_read(simulate, given, variable, period, message):
    with pytest.raises(mapped_openfisca.CalculationError, match=message):
        simulate("mapped", **given).calculate(variable, period)


def test_the_replaced_formulas_stay_around_the_dates(simulate):
    # The country's allowance is a quarter of the rent, and ends in November 2016.
    months = {"2014-12": 25, "2015-01": 50, "2018-12": 50, "2019-01": 0}
    simulation = simulate("mapped", rent=dict.fromkeys(months, 100))
    assert {month: simulation.calculate("housing_allowance", month)[0] for month in months} == months
    # Its basic income needs no salary until December 2016, when that condition goes.
    months = {"2016-02": 600, "2016-03": 12, "2016-06": 600, "2016-11": 0, "2016-12": 600}
    simulation = simulate("mapped", salary={"2015": 12, "2016-11": 1, "2016-12": 1})
    assert {month: simulation.calculate("basic_income", month)[0] for month in months} == months


def test_a_replaced_enumeration_keeps_its_values(simulate, template):
    simulation = simulate("status", declared=["Owner", "Tenant", "FreeLodger"])
    status = simulation.calculate("housing_occupancy_status", MONTH)
    assert status.decode_to_str().tolist() == ["tenant", "owner", "free_lodger"]
    assert status.possible_values is template.get_variable("housing_occupancy_status").possible_values


def test_a_scope_runs_once_until_an_input_changes(simulate, monkeypatch):
    entry, calls = echo_openfisca.reform.outputs[0].run.entry, []
    law = entry._untraced
    monkeypatch.setattr(entry, "_untraced", lambda *inputs: calls.append(inputs) or law(*inputs))
    simulation = simulate("echo", in_count=[1, 2])
    for variable in ("count", "large", "amount_exact", "status"):
        simulation.calculate(variable, MONTH)
    assert len(calls) == 2
    simulation.set_input("in_count", MONTH, np.array([5, 6]))
    simulation.delete_arrays("large")
    assert simulation.calculate("large", MONTH).tolist() == [5000, 6000]
    assert len(calls) == 4


def test_a_reformed_system_can_be_cloned_and_reformed(template):
    system = echo_openfisca.reform(template).clone()
    system.neutralize_variable("in_count")
    simulation = SimulationBuilder().build_default_simulation(system, 2)
    assert simulation.calculate("large", MONTH).tolist() == [0, 0]


def test_a_reform_can_be_applied_again(reformed):
    simulation = SimulationBuilder().build_default_simulation(echo_openfisca.reform(reformed("echo").clone()))
    simulation.set_input("in_amount", MONTH, [2])
    assert simulation.calculate("amount_exact", MONTH).tolist() == ["2.00"]


def test_every_misfit_is_told_when_the_reform_is_applied(template):
    with pytest.raises(misfit_openfisca.MappingError) as raised:
        misfit_openfisca.reform(template)
    assert raised.value.problems == [
        'the new input `age` is already a variable: map the input to "age", name it with { new = "..." }, or set '
        "`input_prefix`",
        "`housing_tax`: it replaces a variable whose entity is household, not person",
        "`housing_tax`: it replaces a variable whose period is year, not month",
        "`housing_tax`: `housing_tax` is of type float, which cannot take a date",
        "`housing_tax`, input `amount`: there is no variable `salry`; did you mean `salary`? (to create it, write"
        ' { new = "salry" })',
        "`housing_tax`, input `count`: `taxes` has no parameter `income_tax_rte`; did you mean `income_tax_rate`?",
        "`housing_tax`, input `ratio`: `taxes.social_security_contribution` is a scale or a group of parameters, "
        "not a single value",
        "`housing_tax`, input `on`: `salary` is of type float, which cannot give a date",
        "`housing_tax`, input `flag`: `age` is of type int, which cannot give a boolean",
        "`housing_tax`, input `status`: `housing_occupancy_status` has no value `ownr`; did you mean `owner`?",
        "`housing_tax`, input `status`: no case of Status stands for owner of `housing_occupancy_status`: add to "
        "`cases`",
        "`housing_tax`, input `wait`: there is no group `houshold`; did you mean `household`?",
        "`housing_tax`, input `bonus`: `salary` is defined by month, and is read for 1 year: set `add = true`, or"
        " choose another `period`",
        "`count`, input `today`: `birth` belongs to person, not to household: say whose value to take with "
        "`role`, or take a list with `members`",
        "`count`, input `young`: household has no role `chld`; did you mean `child`?",
        '`own`, input `salaries`: person has no members: name the person\'s group, with group = "household"',
    ]
    with pytest.raises(stranger_openfisca.MappingError, match="no entity `persn`; did you mean `person`"):
        stranger_openfisca.reform(template)
