"""Where inputs come from. groups.py has the sources that move between persons and groups."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, cast

import numpy as np
from catala_runtime.dates import pack_date
from catala_runtime.failures import Misfit
from catala_runtime.scalars import DurationType
from catala_runtime.structures import Structure, TupleOf
from openfisca_core import parameters, periods
from openfisca_core.errors import ParameterNotFoundError

from .errors import RowError, unknown
from .holding import Unsettable
from .kinds import BOOLEAN, DECIMAL, INTEGER, Array, Kind
from .rows import Request, Rows, Setting


class Source(ABC):
    """Gives an input, or a part of one, for many rows at once."""

    def check(self, setting: Setting) -> Iterator[str]:
        """Say why it does not fit a tax and benefit system."""
        yield from ()

    @abstractmethod
    def read(self, rows: Rows, description: Any) -> list[Any]:
        """Give the law's form of a value for each row. The description is the runtime's, of its type."""


@dataclass(frozen=True)
class When:
    """A period, from that of the calculation: some of OpenFisca's named periods in turn, then an offset."""

    steps: tuple[str, ...] = ()
    offset: int = 0

    def of(self, period: Any) -> Any:
        """Find the period."""
        for step in self.steps:
            period = getattr(period, step)
        return period.offset(self.offset) if self.offset else period


@dataclass(frozen=True)
class Constant(Source):
    """Plain data, as the law's package reads it."""

    value: Any

    def read(self, rows: Rows, description: Any) -> list[Any]:
        return [description.read(self.value)] * len(rows)


@dataclass(frozen=True)
class PeriodDate(Source):
    """The first or the last day of a period."""

    end: str  # "start" or "stop"
    when: When = When()

    def read(self, rows: Rows, description: Any) -> list[Any]:
        return [pack_date(*getattr(self.when.of(rows.reading.period), self.end))] * len(rows)


@dataclass(frozen=True)
class Parameter(Source):
    """A parameter with a single value, at the start of a period."""

    name: str
    kind: Kind
    when: When = When()

    def check(self, setting: Setting) -> Iterator[str]:
        node, walked = setting.system.parameters, "the system"
        for key in self.name.split("."):
            children = getattr(node, "children", {})
            if key not in children:
                yield setting.fault(unknown(f"{walked} has no parameter", key, children))
                return
            node = children[key]
            walked = f"`{node.name}`"
        if not isinstance(node, parameters.Parameter):
            yield setting.fault(f"`{self.name}` is a scale or a group of parameters, not a single value")

    def read(self, rows: Rows, description: Any) -> list[Any]:
        if not rows:
            return []
        period = self.when.of(rows.reading.period)
        try:
            value = rows.reading.ask(Request("parameter", self.name, period))
        except ParameterNotFoundError:
            raise rows.refuse(0, f"the parameter `{self.name}` has no value on {period.start}") from None
        return rows.convert(self.kind, value, self.name) * len(rows)


@dataclass(frozen=True)
class Variable(Source):
    """A variable of the entity or, for a person, of one of their groups."""

    name: str
    kind: Kind
    when: When = When()
    how: str = "variable"  # or "add" or "divide"
    required: bool = False
    """The variable's default value means that nobody has set it."""

    def check(self, setting: Setting) -> Iterator[str]:
        variable = setting.system.get_variable(self.name)
        if variable is None:
            problem = unknown("there is no variable", self.name, setting.system.variables)
            yield setting.fault(f'{problem} (to create it, write {{ new = "{self.name}" }})')
            return
        yield from map(setting.fault, self.kind.check(variable, reading=True))
        yield from map(setting.fault, self._check_period(variable, self.when.of(setting.period)))
        if variable.entity.key != setting.entity.key and not setting.entity.is_person:
            yield setting.fault(
                f"`{self.name}` belongs to {variable.entity.key}, not to {setting.entity.key}: "
                "say whose value to take with `role`, or take a list with `members`"
            )

    def _check_period(self, variable: Any, period: Any) -> Iterator[str]:
        unit = variable.definition_period
        own, asked = periods.unit_weight(unit), periods.unit_weight(period.unit)
        facts = f"`{self.name}` is defined by {unit}, and is read for {period.size} {period.unit}"
        if self.how == "variable":
            if unit == periods.DateUnit.ETERNITY or (unit == period.unit and period.size == 1):
                return
            remedy = "divide" if own > asked else "add"
            yield f"{facts}: set `{remedy} = true`, or choose another `period`"
        elif variable.value_type not in (int, float):
            yield f"`{self.how}` needs a number, and `{self.name}` is of type {variable.value_type.__name__}"
        elif unit == periods.DateUnit.ETERNITY or (
            own > asked if self.how == "add" else own < asked or period.size > 1
        ):
            yield f"{facts}: `{self.how}` cannot do that"

    def values(self, rows: Rows) -> Array:
        """Give the value of each row as OpenFisca holds it."""
        return rows.values(Request(self.how, self.name, self.when.of(rows.reading.period)))

    def read(self, rows: Rows, description: Any) -> list[Any]:
        values = self.values(rows)
        if self.required:
            default = rows.reading.simulation.tax_benefit_system.get_variable(self.name).default_array(1)
            for row in np.flatnonzero(values.view(np.ndarray) == default.view(np.ndarray)).tolist():
                raise rows.refuse(row, f"no value is set in `{self.name}`, which is at its default")
        if self.how == "add" and self.kind is DECIMAL:
            values = values.astype(np.float32)  # the digits past those of its terms are noise
        return rows.convert(self.kind, values, self.name)


@dataclass(frozen=True)
class AnySet(Source):
    """Whether any of some new variables has a value."""

    variables: tuple[Variable, ...]

    def read(self, rows: Rows, description: Any) -> list[Any]:
        given = np.zeros(len(rows), dtype=bool)
        for variable in self.variables:
            given |= cast(Unsettable, variable.kind).is_set(variable.values(rows))
        return list(given.tolist())


@dataclass(frozen=True)
class Flags(Source):
    """The case whose boolean holds, or else a last one."""

    flags: Mapping[str, Source]
    otherwise: str

    def check(self, setting: Setting) -> Iterator[str]:
        for flag in self.flags.values():
            yield from flag.check(setting)

    def read(self, rows: Rows, description: Any) -> list[Any]:
        cases = np.array([self.otherwise, *self.flags], dtype=object)
        chosen = np.zeros(len(rows), dtype=np.intp)
        for number, flag in enumerate(self.flags.values(), start=1):
            holds = np.array(flag.read(rows, BOOLEAN.description), dtype=bool)
            for row in np.flatnonzero(holds & (chosen > 0)).tolist():
                raise rows.refuse(row, f"the conditions of {cases[chosen[row]]} and of {cases[number]} both hold")
            chosen[holds] = number
        return list(cases[chosen].tolist())


@dataclass(frozen=True)
class Fields(Source):
    """A structure, a tuple, a duration or the whole input of a scope."""

    parts: Mapping[str, Source]

    def check(self, setting: Setting) -> Iterator[str]:
        for name, part in self.parts.items():
            yield from part.check(setting.within(name))

    def columns(self, rows: Rows, description: Any) -> list[list[Any]]:
        """Give a column for each part."""
        if isinstance(description, DurationType):
            types: Any = [INTEGER.description] * len(self.parts)
        else:
            types = description.parts if isinstance(description, TupleOf) else [f.content for f in description.fields]
        columns = []
        for (name, part), its_type in zip(self.parts.items(), types, strict=True):
            try:
                columns.append(part.read(rows, its_type))
            except RowError as error:
                if isinstance(error.failure, Misfit):
                    error.failure.within(name)
                raise
        return columns

    def read(self, rows: Rows, description: Any) -> list[Any]:
        columns = self.columns(rows, description)
        if isinstance(description, Structure):
            build = description._own  # the law's class, which skips the checks that columns have had
            return list(map(build, *columns)) if columns else [build()] * len(rows)
        return list(zip(*columns, strict=True))


@dataclass(frozen=True)
class Tagged(Source):
    """An enumeration some of whose cases have a content."""

    case: Source
    contents: Mapping[str, Source]

    def check(self, setting: Setting) -> Iterator[str]:
        yield from self.case.check(setting)
        yield from Fields(self.contents).check(setting)

    def read(self, rows: Rows, description: Any) -> list[Any]:
        cases = np.array(self.case.read(rows, description), dtype=object)
        values: list[Any] = [(case, ()) for case in cases]
        for case, source in self.contents.items():
            chosen = np.flatnonzero(cases == case)
            contents = source.read(rows.only(chosen), description.cases[case].content)
            for row, content in zip(chosen.tolist(), contents, strict=True):
                values[row] = case, content
        return values


@dataclass(frozen=True)
class Provided(Source):
    """An optional or a context variable, which has a value where a boolean holds."""

    condition: Source
    content: Source

    def check(self, setting: Setting) -> Iterator[str]:
        yield from self.condition.check(setting)
        yield from self.content.check(setting)

    def read(self, rows: Rows, description: Any) -> list[Any]:
        chosen = np.flatnonzero(self.condition.read(rows, BOOLEAN.description))
        values: list[Any] = [None] * len(rows)
        for row, content in zip(
            chosen.tolist(), self.content.read(rows.only(chosen), description.content), strict=True
        ):
            values[row] = (content,) if description.nested else content
        return values
