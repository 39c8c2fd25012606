"""Turns generated families into a simulation of openfisca-france."""

from __future__ import annotations

from datetime import date
from random import Random
from typing import Any

import numpy as np
from generate import family
from openfisca_core import periods
from openfisca_core.simulations import SimulationBuilder

Family = dict[str, Any]

REFORM = "family_benefits_openfisca.reform"

# A town of each territory, by its INSEE code.
TOWNS = {
    "Metropole": "75056",
    "Guadeloupe": "97105",
    "Martinique": "97209",
    "FrenchGuiana": "97302",
    "Reunion": "97411",
    "SaintPierreAndMiquelon": "97502",
    "Mayotte": "97611",
    "SaintBarthelemy": "97701",
    "SaintMartin": "97801",
}


def families(count: int, seed: int, month: str | None = None) -> list[Family]:
    """Give those of generate.py, each moved with its children's birthdays to the first of a month.

    That is the day for which OpenFisca calculates. The month is the family's own unless one is given.
    """
    random = Random(seed)
    made: list[Family] = [family(random) for _ in range(count)]
    for one in made:
        today = date.fromisoformat(one["current_date"])
        first = date.fromisoformat(f"{month}-01") if month else today.replace(day=1)
        one["current_date"] = str(first)
        for child in one["children"]:
            child["birth_date"] = str(date.fromisoformat(child["birth_date"]) + (first - today))
    return made


class Population:
    """The families of one month as arrays. Each is a household, with one parent."""

    def __init__(self, members: list[Family]) -> None:
        self.month = periods.period(members[0]["current_date"][:7])
        self.count = len(members)
        children = [child for one in members for child in one["children"]]
        own = np.arange(self.count)
        self._groups = np.concatenate([own, np.repeat(own, [len(one["children"]) for one in members])])
        self._is_child = np.arange(len(self._groups)) >= self.count

        def of_persons(field: str, parent: object) -> Any:
            return np.array([parent] * self.count + [child[field] for child in children])

        def of_families(field: str) -> Any:
            return np.array([one[field] for one in members])

        custody = of_persons("custody", "")
        self._earnings = of_persons("monthly_earnings", "0").astype(np.float32)
        self._inputs = {
            "date_naissance": of_persons("birth_date", "1975-01-01").astype("datetime64[D]"),
            "garde_alternee": custody == "AlternatingShared",
            "enfant_place": custody == "InCarePaidToServices",
            "depcom": np.array([TOWNS[one["residence"]] for one in members], dtype="S5"),
            "prestations_familiales_base_ressources": of_families("yearly_income").astype(np.float32),
            # The reform adds these.
            "already_counted": of_persons("already_counted", False),
            "has_own_housing_benefit": of_persons("has_own_housing_benefit", False),
            "claimant_is_parent": of_families("claimant_is_parent"),
            "claimant_meets_conditions": of_families("claimant_meets_conditions"),
            "had_child_before_2012": of_families("had_child_before_2012"),
        }

    def simulation(self, system: Any) -> Any:
        """Give a new simulation, of the system as it is or as reformed."""
        builder = SimulationBuilder()
        builder.create_entities(system)
        builder.declare_person_entity("individu", range(len(self._groups)))
        for key, parent in (("famille", "demandeur"), ("menage", "personne_de_reference")):
            group = builder.declare_entity(key, range(self.count))
            group.members_entity_id = self._groups
            group.members_role = np.where(self._is_child, group.get_role("enfant"), group.get_role(parent))
        simulation = builder.build(system)
        for name, values in self._inputs.items():
            if name in system.variables:
                simulation.set_input(name, self.month, values)
        # openfisca-france looks at the mean of the six months before, and the law in Catala at this one.
        for months in range(7):
            simulation.set_input("salaire_net", self.month.offset(-months), self._earnings)
        return simulation
