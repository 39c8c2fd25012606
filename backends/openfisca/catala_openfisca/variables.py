"""The variables that a reform adds or replaces, and their OpenFisca classes."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from openfisca_core import holders
from openfisca_core.periods import DateUnit

from .kinds import Array, Kind
from .runs import Run

Formula = Callable[[Any, Any], Any]

_DAY = datetime.timedelta(days=1)
# What a variable keeps of the one that it replaces.
_KEPT = (
    "value_type",
    "possible_values",
    "default_value",
    "unit",
    "cerfa_field",
    "set_input",
    "calculate_output",
    "is_period_size_independent",
)


@dataclass(frozen=True)
class NewInput:
    """A variable for an input that the system has none for."""

    name: str
    kind: Kind
    entity: str | None
    """None stands for the system's persons."""
    period: str
    label: str
    documentation: str = ""
    reference: tuple[str, ...] = ()
    default: Any = None

    def attributes(self) -> dict[str, Any]:
        """The attributes of its class, but for the entity."""
        attributes = self.kind.declare(self.default) | _described(self, self.period)
        # A number that is given for a year may be a total or a level, so OpenFisca is left to refuse it.
        if not self.kind.is_number and self.period != DateUnit.ETERNITY:
            attributes["set_input"] = holders.set_input_dispatch_by_period
        return attributes


@dataclass(frozen=True, eq=False)
class Output:
    """A variable that takes an output of a scope."""

    name: str
    run: Run
    steps: tuple[str | int, ...]
    """From the scope's result: attributes of structures and indexes of tuples."""
    kind: Kind
    label: str
    documentation: str = ""
    reference: tuple[str, ...] = ()
    absent: Any = None
    """The plain data that stands for an optional without a value."""
    start: str | None = None
    end: str | None = None
    exact: bool = False

    def pick(self, results: list[Any]) -> Array:
        """Take its values from those of the scope."""
        for step in self.steps:
            if isinstance(step, str):
                results = [None if value is None else getattr(value, step) for value in results]
            else:
                results = [None if value is None else value[step] for value in results]
        if self.absent is not None:
            absent = self.kind.from_data(self.absent)
            results = [absent if value is None else value for value in results]
        return self.kind.store(results)

    def covers(self, day: str) -> bool:
        """Tell whether the law calculates the periods that start on an ISO date."""
        return (self.start is None or self.start <= day) and (self.end is None or day <= self.end)

    def check(self, replaced: Any) -> Iterator[str]:
        """Say why it cannot replace a variable, which the system's formulas go on using."""
        for what, ours, theirs in (
            ("entity", self.run.entity, replaced.entity.key),
            ("period", self.run.period, replaced.definition_period),
        ):
            if ours != theirs:
                yield f"it replaces a variable whose {what} is {theirs}, not {ours}"
        yield from self.kind.check(replaced, reading=False)

    def attributes(self, formula: Formula, replaced: Any) -> dict[str, Any]:
        """The attributes of its class, but for the entity. They are complete, as OpenFisca's clones need."""
        attributes = _described(self, self.run.period) | self.formulas(formula, replaced)
        if replaced is None:
            return attributes | self.kind.declare(None)
        attributes["reference"] = list(dict.fromkeys([*self.reference, *(replaced.reference or ())]))
        return attributes | {name: getattr(replaced, name) for name in _KEPT if hasattr(replaced, name)}

    def formulas(self, formula: Formula, replaced: Any) -> dict[str, Formula]:
        """Date the formulas: ours from `start` to `end`, and around it those that it replaces."""
        theirs = dict(replaced.formulas) if replaced is not None else {}
        if replaced is not None and replaced.end:
            theirs[str(replaced.end + _DAY)] = _no_formula
        changes = {*theirs, self.start or str(datetime.date.min)}
        if self.end is not None and self.end < str(datetime.date.max):
            changes.add(str(datetime.date.fromisoformat(self.end) + _DAY))
        formulas: dict[str, Formula] = {}
        last, their_last = None, _no_formula
        for day in sorted(changes):
            their_last = theirs.get(day, their_last)
            current = formula if self.covers(day) else their_last
            if current is not last:
                formulas["formula_" + day.replace("-", "_")] = last = current
        return formulas


def _no_formula(population: Any, period: Any) -> None:
    """No law applies from this date, so the variable has its default value."""


def _described(variable: NewInput | Output, period: str) -> dict[str, Any]:
    return {
        "definition_period": DateUnit(period),
        "label": variable.label,
        "documentation": variable.documentation,
        "reference": list(variable.reference),
    }
