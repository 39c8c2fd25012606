"""Traces a difference between openfisca-france and the law in Catala to its causes.

`Benefit` restates the benefit with a switch for each known cause. With none on, it must give what
openfisca-france gives; with all on, what the reform gives. A family's causes are the switches that
move its amount as they are turned on in order. If either end is missed, the cause is not known.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from enum import Enum
from typing import Any

from france_simulation import Family


class Cause(Enum):
    """What the law in Catala does otherwise."""

    BIRTHDAY = "Age from birthdays, not from a count of days"
    HOUSING_BENEFIT = "A child with their own housing benefit is no dependant"
    OCTOBER_WAGE = "No rise of the minimum wage in October 2021"
    EARNINGS_LIMIT = "The earnings limit is rounded before it is multiplied"
    SAINTS = "Saint Barthélemy and Saint Martin are overseas"
    MAYOTTE = "Mayotte has its own rates and minimum wage"
    SOCIAL_SERVICES = "Social services take the share of a child in their care"
    ONLY_CHILD_INCOME = "Income plays no part for an only child overseas"
    OVERSEAS_TAPER = "Larger families overseas have the taper"
    ONLY_CHILD_SUPPLEMENT = "An only child overseas gives no supplement"
    SAME_AGE = "Of two children of the same age, only one is the eldest"
    FORMER_DEPENDANTS = "A former dependant gives a supplement, and can be the eldest"
    FLAT_ENTITLEMENT = "No flat allowance with fewer than two dependants, Mayotte aside"
    FLAT_COUNTED = "No flat allowance for a child who never gave a right to benefits"
    FLAT_CEILINGS = "A child of 20 does not raise the flat allowance's ceilings"
    FLAT_AGES = "The flat allowance runs from 19, with no end, and all children count"
    ROUNDING = "Each share of the monthly base is rounded to the cent"


OVERSEAS = ("Guadeloupe", "Martinique", "FrenchGuiana", "Reunion")
SAINTS = ("SaintBarthelemy", "SaintMartin")
# By year: the hourly minimum wage, and the rates for the first three children.
MAYOTTE = {
    2019: ("7.57", "0.0847", "0.2936", "0.1259"),
    2020: ("7.66", "0.0717", "0.3068", "0.143"),
    2021: ("7.74", "0.0588", "0.32", "0.16"),
}
ZERO, HALF, ONE = Decimal(0), Decimal("0.5"), Decimal(1)
# What float32 may lose on the way to a total.
TOLERANCE = Decimal("0.002")


def cents(value: Decimal) -> Decimal:
    return value.quantize(Decimal("0.01"), ROUND_HALF_UP)


@dataclass(frozen=True)
class Figures:
    """The parameters of openfisca-france for one month."""

    base: Decimal
    wage: Decimal
    ceilings: tuple[Decimal, Decimal]
    per_child: Decimal

    @staticmethod
    def of(parameters: Any) -> Figures:
        benefits = parameters.prestations_sociales.prestations_familiales
        income = benefits.prestations_generales.af.af_cond_ress
        return Figures(
            Decimal(str(benefits.bmaf.bmaf)),
            Decimal(str(parameters.marche_travail.salaire_minimum.smic.smic_b_horaire)),
            (Decimal(income.plafond_tranche_1_base), Decimal(income.plafond_tranche_2_base)),
            Decimal(income.majoration_plafond_par_enfant_supplementaire),
        )


@dataclass(frozen=True, eq=False)
class Child:
    born: date
    age: int
    earns_little: bool
    dependent: bool
    share: Decimal
    counted: bool


def birthday(born: date, age: int) -> date:
    try:
        return born.replace(year=born.year + age)
    except ValueError:
        return date(born.year + age, 3, 1)


class Benefit:
    """One family's benefit, under some of the switches."""

    def __init__(self, family: Family, figures: Figures, on: Collection[Cause]) -> None:
        self.family, self.figures, self.on = family, figures, on
        self.today = date.fromisoformat(family["current_date"])
        self.income = Decimal(family["yearly_income"])
        place = family["residence"]
        self.overseas = place in OVERSEAS or (place in SAINTS and Cause.SAINTS in on)
        self.mayotte = place == "Mayotte" and Cause.MAYOTTE in on
        self.children = [self.child(data) for data in family["children"]]
        self.dependants = [child for child in self.children if child.dependent]
        self.count = len(self.dependants)
        self.only_child = self.overseas and self.count == 1
        self.entitled = self.count >= (1 if self.overseas or self.mayotte else 2) and (
            place != "Mayotte" or self.mayotte
        )

    def child(self, data: dict[str, Any]) -> Child:
        born, on = date.fromisoformat(data["birth_date"]), self.on
        age = ((self.today - born).days + 1) * 400 // 146_097
        at_school = age < 16
        if Cause.BIRTHDAY in on:
            age = self.today.year - born.year - (self.today < birthday(born, self.today.year - born.year))
            at_school = self.today <= birthday(born, 16)
        wage = min(self.figures.wage, Decimal("10.25")) if Cause.OCTOBER_WAGE in on else self.figures.wage
        hourly = (Decimal(MAYOTTE[self.today.year][0]) if self.mayotte else wage) * Decimal("0.55")
        earnings = Decimal(data["monthly_earnings"])
        little = earnings <= cents(hourly) * 169 if Cause.EARNINGS_LIMIT in on else earnings < hourly * 169
        housed = Cause.HOUSING_BENEFIT in on and data["has_own_housing_benefit"]
        placed = Cause.SOCIAL_SERVICES in on and data["custody"] == "InCarePaidToServices"
        share = ZERO if placed else HALF if data["custody"] == "AlternatingShared" else ONE
        counted = Cause.FLAT_COUNTED not in on or data["already_counted"]
        return Child(born, age, little, (at_school or (age < 20 and little)) and not housed, share, counted)

    def rounded(self, value: Decimal) -> Decimal:
        return cents(value) if Cause.ROUNDING in self.on else value

    def passed(self, children: int) -> list[Decimal]:
        """By how much the income is above each ceiling that it passes."""
        excesses = (self.income - ceiling - self.figures.per_child * children for ceiling in self.figures.ceilings)
        return [excess for excess in excesses if excess > 0]

    def modulation(self) -> Decimal:
        return ONE if self.only_child and Cause.ONLY_CHILD_INCOME in self.on else HALF ** len(self.passed(self.count))

    def base(self) -> Decimal:
        unit, scale, kept = self.figures.base, self.modulation(), ZERO
        rates = ["0.0588"] if self.only_child else ["0.32"] + ["0.41"] * (self.count - 2)
        if self.mayotte:
            rates, scale = [*MAYOTTE[self.today.year][1:], *["0.0463"] * self.count][: self.count], ONE
            if self.family["had_child_before_2012"]:
                rates, kept = rates[1:], Decimal("57.28")
        shares = sum(child.share for child in self.dependants)
        if Cause.ROUNDING in self.on:
            return cents((kept + sum(cents(unit * Decimal(rate) * scale) for rate in rates)) * shares / self.count)
        return (kept + cents(unit * sum(map(Decimal, rates)))) * scale * shares / self.count

    def supplements(self) -> Decimal:
        plain_only_child = self.only_child and Cause.ONLY_CHILD_SUPPLEMENT not in self.on
        children = self.children if Cause.FORMER_DEPENDANTS in self.on else self.dependants
        if self.count < 3 and not plain_only_child:
            eldest = min(children, key=lambda child: child.born)
            children = [c for c in children if c is not eldest and (Cause.SAME_AGE in self.on or c.age != eldest.age)]
        total = ZERO
        for child in children:
            if child.age >= (11 if plain_only_child else 14):
                rate = "0.16" if not self.only_child else "0.0567" if child.age >= 16 else "0.0369"
                total += self.rounded(self.rounded(self.figures.base * Decimal(rate) * self.modulation()) * child.share)
        return total

    def flat_allowance(self) -> Decimal:
        if Cause.FLAT_ENTITLEMENT in self.on and (self.only_child or not self.entitled):
            return ZERO
        children = [child for child in self.children if child.age == 20 and child.earns_little]
        size = self.count + len(children)
        band = len(self.passed(self.count if Cause.FLAT_CEILINGS in self.on else size))
        if Cause.FLAT_AGES in self.on:
            children = [c for c in self.children if c.earns_little and (birthday(c.born, 20) - self.today).days < 365]
            size = len(self.children)
        each = cents(self.figures.base * Decimal("0.20234")) * HALF**band
        if Cause.ROUNDING in self.on:
            each = cents(self.figures.base * Decimal(("0.20234", "0.10117", "0.05059")[band]))
        return each * sum(child.counted for child in children) if size >= 3 else ZERO

    def taper(self, amount: Decimal) -> Decimal:
        excesses = self.passed(self.count)
        return self.rounded(max(amount * 12 - excesses[-1], ZERO) / 12) if excesses else ZERO

    def total(self) -> Decimal:
        main = self.base() + self.supplements() if self.entitled else ZERO
        flat = self.flat_allowance()
        tapered = not self.overseas or (Cause.OVERSEAS_TAPER in self.on and not self.only_child)
        return main + (self.taper(main) if tapered else ZERO) + flat + self.taper(flat)


def causes(family: Family, figures: Figures, theirs: Decimal, ours: Decimal) -> list[Cause] | None:
    """List what leads from openfisca-france's amount to the reform's, or give None if that is not known."""
    order = list(Cause)
    totals = [Benefit(family, figures, frozenset(order[:count])).total() for count in range(len(order) + 1)]
    if abs(totals[0] - theirs) > TOLERANCE or totals[-1] != ours:
        return None
    moved = [cause for cause, before, after in zip(order, totals, totals[1:], strict=False) if before != after]
    # Rounding also touches most amounts that differ for a better reason.
    return [cause for cause in moved if cause is not Cause.ROUNDING] or [Cause.ROUNDING]
