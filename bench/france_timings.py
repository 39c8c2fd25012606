"""Times the family benefit in openfisca-france, as it is and reformed, and in generated Python.

It writes the families to FOLDER, as 1.jsonl and COUNT.jsonl, for `catala batch`, and prints seconds as
JSON. The generated reform and examples/family_benefits must be on the PYTHONPATH.
"""

from __future__ import annotations

import argparse
import json
from collections.abc import Callable
from decimal import Decimal
from importlib import import_module
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import Any

from france_simulation import REFORM, Family, Population, families
from openfisca_france import CountryTaxBenefitSystem

MONTH = "2021-06"
SINGLE_FAMILIES = 200
PASSES = 5


def calculating(system: Any, populations: list[Population]) -> float:
    """Time the calculation alone, in simulations that already hold their inputs."""
    total = 0.0
    for population in populations:
        simulation = population.simulation(system)
        start = perf_counter()
        simulation.calculate("af", population.month)
        total += perf_counter() - start
    return total


def calling(function: Callable[[Any], object], inputs: list[Any]) -> float:
    start = perf_counter()
    for one in inputs:
        function(one)
    return perf_counter() - start


def timings(systems: dict[str, Any], law: Any, batches: list[list[Family]]) -> dict[str, float]:
    """Give the time for one batch: the median of passes that take turns, after one that warms caches."""
    populations = [Population(batch) for batch in batches]
    inputs = [law.FamilyBenefitsInput.from_dict(family) for batch in batches for family in batch]
    passes = [
        {name: calculating(system, populations) for name, system in systems.items()}
        | {"python": calling(law.family_benefits, inputs)}
        for _ in range(1 + PASSES)
    ]
    return {name: median(times[name] for times in passes[1:]) / len(batches) for name in passes[0]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, metavar="COUNT")
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    options = parser.parse_args()

    start = perf_counter()
    france = CountryTaxBenefitSystem()
    load = perf_counter() - start
    systems = {"france": france, "reform": france.apply_reform(REFORM)}
    law = import_module(REFORM.replace(".reform", ".law"))

    everyone = families(options.count, seed=1, month=MONTH)
    for size in (1, options.count):
        lines = (json.dumps(family, separators=(",", ":")) + "\n" for family in everyone[:size])
        (options.folder / f"{size}.jsonl").write_text("".join(lines), encoding="utf-8")
    one = timings(systems, law, [[family] for family in everyone[:SINGLE_FAMILIES]])
    many = timings(systems, law, [everyone])
    amounts = Population(everyone).simulation(systems["reform"]).calculate("af", MONTH)
    cents = sum(int(100 * Decimal(str(amount))) for amount in amounts)
    print(json.dumps({"load": load, "one": one, "many": many, "cents": cents}))


if __name__ == "__main__":
    main()
