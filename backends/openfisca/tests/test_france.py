"""examples/family_benefits in openfisca-france."""

from decimal import Decimal

import family_benefits_openfisca
import pytest
from france_causes import Cause, Figures, causes
from france_compare import differences, report
from france_simulation import Population, families
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.tools.test_runner import run_tests
from openfisca_france import CountryTaxBenefitSystem
from openfisca_web_api import handlers


@pytest.fixture(scope="module")
def france():
    return CountryTaxBenefitSystem()


@pytest.fixture(scope="module")
def with_catala(france):
    return family_benefits_openfisca.reform(france)


def test_the_reform_gives_the_cents_of_the_law(with_catala):
    members = families(10_000, seed=2, month="2020-06")
    simulation = Population(members).simulation(with_catala)
    wanted = [family_benefits_openfisca.law.family_benefits(family).total for family in members]
    assert family_benefits_openfisca.exact(simulation, "af", "2020-06") == wanted
    assert [Decimal(str(amount)) for amount in simulation.calculate("af", "2020-06")] == wanted


def test_each_difference_has_a_known_cause(france, with_catala):
    compared = families(3000, seed=3)
    found = list(differences(france, with_catala, compared))
    assert [str(difference) for difference in found if difference.causes is None] == []
    assert {Cause.ONLY_CHILD_INCOME, Cause.MAYOTTE, Cause.ROUNDING} <= {c for d in found for c in d.causes}
    assert "| No known cause | 0 (0.0%) | 0 (0.0%) |" in report(compared, found)


def test_a_wrong_amount_has_no_known_cause(france):
    child = {"birth_date": "2015-01-01", "custody": "FullTime", "monthly_earnings": "0"}
    child |= {"already_counted": True, "has_own_housing_benefit": False}
    family = {"current_date": "2021-06-01", "residence": "Reunion", "yearly_income": "120000", "children": [child]}
    figures = Figures.of(france.get_parameters_at_instant("2021-06-01"))
    assert causes(family, figures, Decimal("6.0975"), Decimal("24.39")) == [Cause.ONLY_CHILD_INCOME]
    assert causes(family, figures, Decimal("6.11"), Decimal("24.39")) is None
    assert causes(family, figures, Decimal("6.0975"), Decimal("24.40")) is None


def test_a_request_of_the_web_api(with_catala):
    child = {"salaire_net": {"2021-06": 0}, "date_naissance": {"ETERNITY": "2015-01-01"}}
    asked = {"af_exact": {"2021-06": None}, "prestations_familiales_base_ressources": {"2021-06": 0}}
    answer = handlers.calculate(
        with_catala,
        {
            "individus": {"p": {}, "a": child, "b": child},
            "familles": {"f": {"parents": ["p"], "enfants": ["a", "b"], **asked}},
        },
    )
    assert answer["familles"]["f"]["af_exact"] == {"2021-06": "132.74"}


def test_an_age_without_a_date_of_birth_is_no_silent_zero(with_catala):
    situation = {
        "individus": {"p": {}, "a": {"age": {"2021-06": 5}}, "b": {"age": {"2021-06": 7}}},
        "familles": {"f": {"parents": ["p"], "enfants": ["a", "b"]}},
    }
    simulation = SimulationBuilder().build_from_entities(with_catala, situation)
    simulation.set_input("prestations_familiales_base_ressources", "2021-06", [0])
    with pytest.raises(family_benefits_openfisca.CalculationError, match="`a`.*no value is set in `date_naissance`"):
        simulation.calculate("af", "2021-06")


def test_yaml_tests(with_catala, examples):
    assert run_tests(with_catala, [str(examples / "family_benefits" / "tests" / "france.yaml")]) == 0
