"""Times the family benefit in openfisca-france, as it is and reformed, and in generated Python.

It writes the families to FOLDER, as 1.jsonl and COUNT.jsonl, for `catala batch`, and prints seconds as
JSON. They are CPU time, as each of these uses one core. The generated reform and
examples/family_benefits must be on the PYTHONPATH.
"""

from __future__ import annotations

import argparse
import json
from collections.abc import Callable
from decimal import Decimal
from importlib import import_module
from pathlib import Path
from statistics import median
from time import process_time
from typing import Any

from france_simulation import REFORM, Family, Population, families
from openfisca_france import CountryTaxBenefitSystem

MONTH = "2021-06"
SINGLE_FAMILIES = 1000
PASSES = 3


def simulating(name: str, system: Any, populations: list[Population]) -> dict[str, float]:
    """Time the calculation alone, and with the making of its simulation from arrays."""
    calculation, first = 0.0, process_time()
    for population in populations:
        simulation = population.simulation(system)
        start = process_time()
        simulation.calculate("af", population.month)
        calculation += process_time() - start
    return {name: calculation, f"{name} from data": process_time() - first}


def calling(function: Callable[[Any], object], inputs: list[Any]) -> float:
    start = process_time()
    for one in inputs:
        function(one)
    return process_time() - start


def timings(systems: dict[str, Any], law: Any, batches: list[list[Family]]) -> dict[str, float]:
    """Give the time for one batch: the median of passes that take turns, after one that warms caches."""
    populations = [Population(batch) for batch in batches]
    plain = [family for batch in batches for family in batch]
    typed = [law.FamilyBenefitsInput.from_dict(family) for family in plain]
    passes = []
    for _ in range(1 + PASSES):
        times: dict[str, float] = {}
        for name, system in systems.items():
            times |= simulating(name, system, populations)
        times["python from data"] = calling(law.family_benefits, plain)
        times["python"] = calling(law.family_benefits, typed)
        passes.append(times)
    return {name: median(times[name] for times in passes[1:]) / len(batches) for name in passes[0]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, metavar="COUNT")
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    options = parser.parse_args()

    start = process_time()
    france = CountryTaxBenefitSystem()
    load = process_time() - start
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
