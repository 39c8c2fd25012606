"""Where a source is read: in a system when the reform is applied, in a simulation afterwards."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from catala_runtime.failures import InvalidInput

from .errors import RowError
from .kinds import Array, Kind, Unfit


@dataclass(frozen=True)
class Setting:
    """What is known of a source before any simulation."""

    system: Any
    entity: Any
    period: Any
    """Any period of the variable's unit."""
    path: str
    """The input, as children.birth_date."""

    def within(self, name: str) -> Setting:
        """The setting of a field."""
        return replace(self, path=f"{self.path}.{name}" if self.path else name)

    def of(self, entity: Any) -> Setting:
        """The same input, read for another entity."""
        return replace(self, entity=entity)

    def fault(self, problem: str) -> str:
        """Place a problem."""
        return f"input `{self.path}`: {problem}"


class Request(NamedTuple):
    """Something that a run asks of OpenFisca."""

    what: str  # "variable", "add", "divide" or "parameter"
    name: str
    period: Any

    def answer(self, simulation: Any) -> Array:
        """Ask in the ways that OpenFisca's tracer records."""
        if self.what == "parameter":
            system = simulation.tax_benefit_system
            parameters = (
                simulation.trace_parameters_at_instant if simulation.trace else system.get_parameters_at_instant
            )
            node = parameters(self.period)
            for key in self.name.split("."):
                node = node[key]
            return np.array([node], dtype=None if np.isscalar(node) else object)
        if self.what == "add":
            unit = simulation.tax_benefit_system.get_variable(self.name).definition_period
            parts = [simulation.calculate(self.name, part) for part in self.period.get_subperiods(unit)]
            # OpenFisca's own sum stays in float32, and loses cents on a year's salary.
            return np.asarray(np.sum(parts, axis=0, dtype=np.float64))
        calculate = simulation.calculate_divide if self.what == "divide" else simulation.calculate
        array: Array = calculate(self.name, self.period)
        return array


class Reading:
    """One run's use of a simulation. It keeps each answer, which tells later whether the run still holds."""

    def __init__(self, simulation: Any, period: Any) -> None:
        self.simulation = simulation
        self.period = period
        self.answers: dict[Request, Array] = {}
        self.memberships: dict[object, tuple[Array, Array, Array]] = {}

    def ask(self, request: Request) -> Array:
        """Give the values for a whole population."""
        if request not in self.answers:
            self.answers[request] = request.answer(self.simulation).copy()
        return self.answers[request]


@dataclass(frozen=True)
class Rows:
    """Some items of a population, by their indexes, which may repeat."""

    reading: Reading
    population: Any
    indexes: Array

    def __len__(self) -> int:
        return len(self.indexes)

    def only(self, chosen: Array) -> Rows:
        """The rows at some positions, or under a mask."""
        return Rows(self.reading, self.population, self.indexes[chosen])

    def groups(self, key: str) -> Rows:
        """The group of each of these persons."""
        group = self.reading.simulation.populations[key]
        return Rows(self.reading, group, group.members_entity_id[self.indexes])

    def values(self, request: Request) -> Array:
        """A variable of these rows or, for persons, of one of their groups."""
        key = self.reading.simulation.tax_benefit_system.get_variable(request.name, True).entity.key
        owners = self if key == self.population.entity.key else self.groups(key)
        values: Array = self.reading.ask(request)[owners.indexes]
        return values

    def convert(self, kind: Kind, array: Array, origin: str) -> list[Any]:
        """Give the law's form of a value for each row."""
        try:
            return kind.read(array)
        except Unfit as unfit:
            raise self.refuse(unfit.row, f"{unfit.problem} in `{origin}`") from None

    def refuse(self, row: int, problem: str) -> RowError:
        """The failure of a row whose input cannot be read."""
        return RowError(self.population, int(self.indexes[row]), InvalidInput(problem))
