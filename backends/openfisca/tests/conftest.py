"""These tests apply generated reforms to real country packages. `go test` generates them."""

import os
from functools import cache
from pathlib import Path

import pytest
from openfisca_core.simulations import SimulationBuilder
from openfisca_country_template import CountryTaxBenefitSystem


@pytest.fixture(scope="session")
def examples():
    return Path(os.environ["REPOSITORY"], "examples")


@pytest.fixture(scope="session")
def template():
    return CountryTaxBenefitSystem()


@pytest.fixture(scope="session")
def reformed(template):
    return cache(lambda target: template.apply_reform(f"{target}_openfisca.reform"))


@pytest.fixture
def simulate(reformed):
    """Build a simulation of 2021-03 from entities, or from the variables of single persons."""

    def build(target, **situation):
        builder = SimulationBuilder()
        builder.set_default_period("2021-03")
        return builder.build_from_dict(reformed(target), situation)

    return build
