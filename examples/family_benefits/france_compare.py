"""Compares the family benefit of openfisca-france with the law in Catala, on generated families.

Both are the variable `af` of the real system: as it is, and under the reform that
`catala build family_benefits` writes, which must be installed. The exit status is 1 if a
difference has no known cause.
"""

from __future__ import annotations

import argparse
import json
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from france_causes import Cause, Figures, birthday, causes, cents
from france_simulation import REFORM, Family, Population, families
from openfisca_france import CountryTaxBenefitSystem


@dataclass(frozen=True)
class Difference:
    family: Family
    theirs: Decimal
    ours: Decimal
    causes: list[Cause] | None

    def __str__(self) -> str:
        return f"openfisca-france gives {self.theirs} and Catala {self.ours} to {json.dumps(self.family)}"


def differences(system: Any, reformed: Any, compared: list[Family]) -> Iterator[Difference]:
    """Give the families whose two amounts are not the same to the cent."""
    by_month = defaultdict(list)
    for family in compared:
        by_month[family["current_date"]].append(family)
    for members in by_month.values():
        population = Population(members)
        figures = Figures.of(system.get_parameters_at_instant(population.month))
        as_it_is, as_reformed = (population.simulation(s).calculate("af", population.month) for s in (system, reformed))
        for family, one, other in zip(members, as_it_is, as_reformed, strict=True):
            theirs, ours = Decimal(str(one)), cents(Decimal(str(other)))
            if cents(theirs) != ours:
                yield Difference(family, cents(theirs), ours, causes(family, figures, theirs, ours))


def is_ordinary(family: Family) -> bool:
    """Tell a family of metropolitan France whose children all live at home, are under 19 and have no income."""
    today = date.fromisoformat(family["current_date"])
    return family["residence"] == "Metropole" and all(
        child["custody"] == "FullTime"
        and today < birthday(date.fromisoformat(child["birth_date"]), 19)
        and not (Decimal(child["monthly_earnings"]) or child["has_own_housing_benefit"])
        for child in family["children"]
    )


def rates(count: int, found: list[Difference]) -> Iterator[str]:
    rounding = sum(difference.causes == [Cause.ROUNDING] for difference in found)
    unexplained = sum(difference.causes is None for difference in found)
    for number in (count, count - len(found), rounding, len(found) - rounding - unexplained, unexplained):
        yield f"{number:,} ({number / (count or 1):.1%})"


def report(compared: list[Family], found: list[Difference]) -> Iterator[str]:
    """Give the lines of the result, in Markdown."""
    yield "| Families | All | Ordinary |\n| --- | --- | --- |"
    titles = ("Compared", "The same to the cent", "Differ by rounding alone", "Another known cause", "No known cause")
    ordinary = rates(sum(map(is_ordinary, compared)), [d for d in found if is_ordinary(d.family)])
    for cells in zip(titles, rates(len(compared), found), ordinary, strict=True):
        yield f"| {' | '.join(cells)} |"
    yield "\n| In Catala | Families | As the only cause | Largest gap then |\n| --- | --- | --- | --- |"
    for cause in Cause:
        touched = [difference for difference in found if cause in (difference.causes or ())]
        gaps = [d.ours - d.theirs for d in touched if d.causes == [cause]]
        largest = f"{max(gaps, key=abs):+} €" if gaps else ""
        yield f"| {cause.value} | {len(touched):,} | {len(gaps):,} | {largest} |"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, nargs="?", default=10_000, help="how many families")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--examples", action="store_true", help="also print a family for each cause")
    options = parser.parse_args()
    if options.count < 1:
        parser.error("there must be at least one family")
    system = CountryTaxBenefitSystem()
    compared = families(options.count, options.seed)
    found = list(differences(system, system.apply_reform(REFORM), compared))
    print(*report(compared, found), sep="\n")
    if options.examples:
        for cause in Cause:
            if example := next((difference for difference in found if difference.causes == [cause]), None):
                print(f"\n{cause.value}: {example}")
    unexplained = [difference for difference in found if difference.causes is None]
    for difference in unexplained[:10]:
        print(f"\nNo known cause: {difference}")
    return 1 if unexplained else 0


if __name__ == "__main__":
    sys.exit(main())
