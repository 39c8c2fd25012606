"""Runs a scope once for a population and a period, however many variables take its outputs."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any, Protocol
from weakref import WeakKeyDictionary

import numpy as np
from catala_runtime.entries import Entry
from catala_runtime.failures import CatalaError, quote
from catala_runtime.options import ContextOf
from openfisca_core.errors import ParameterNotFoundError

from .errors import RowError
from .kinds import Array
from .rows import Reading, Request, Rows
from .sources import Fields

# Python objects exist for this many rows at a time, whatever the size of the population.
_ROWS_AT_ONCE = 4096


class Column(Protocol):
    """Takes its part of a scope's results."""

    def pick(self, results: list[Any]) -> Array:
        """Give the exact values."""


@dataclass(frozen=True)
class _Outcome:
    answers: dict[Request, Array]
    columns: dict[Column, Array]

    def holds(self, simulation: Any) -> bool:
        """Tell whether OpenFisca still gives the same inputs.

        A user may have changed one since. Asking again also shows them under each variable of a trace.
        """
        try:
            return all(_equal(request.answer(simulation), answer) for request, answer in self.answers.items())
        except ParameterNotFoundError:
            return False


def _equal(one: Array, other: Array) -> bool:
    return np.array_equal(one.view(np.ndarray), other.view(np.ndarray), equal_nan=one.dtype.kind in "fM")


@contextmanager
def _without_collection() -> Iterator[None]:
    """The law's values have no cycles, but their number makes Python search the whole country package for some."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@dataclass(eq=False)
class Run:
    """A scope, for an entity and a unit of period, with the source of each input."""

    entry: Entry[Any]
    entity: str
    period: str
    inputs: Fields
    _outcomes: WeakKeyDictionary[Any, dict[Any, _Outcome]] = field(default_factory=WeakKeyDictionary)

    def results(self, simulation: Any, period: Any, columns: Sequence[Column]) -> dict[Column, Array]:
        """Give each column for the whole population, or raise a RowError."""
        outcomes = self._outcomes.setdefault(simulation, {})
        if period not in outcomes or not outcomes[period].holds(simulation):
            reading = Reading(simulation, period)
            with _without_collection():
                parts = [[column.pick(results) for column in columns] for results in self._calculate(reading)]
            whole = {column: np.concatenate([part[i] for part in parts]) for i, column in enumerate(columns)}
            outcomes[period] = _Outcome(reading.answers, whole)
        return outcomes[period].columns

    def _calculate(self, reading: Reading) -> Iterator[list[Any]]:
        population = reading.simulation.populations[self.entity]
        law = self.entry._untraced  # takes the law's own form of each input
        first: RowError | None = None
        for start in range(0, population.count or 1, _ROWS_AT_ONCE):
            rows = Rows(reading, population, np.arange(start, min(start + _ROWS_AT_ONCE, population.count)))
            columns = self.inputs.columns(rows, self.entry.inputs)
            results = []
            for index, inputs in enumerate(zip(*columns, strict=True) if columns else repeat((), len(rows)), start):
                try:
                    results.append(law(*inputs))
                except CatalaError as failure:
                    first = first or RowError(population, index, failure, count=0)
                    first.count += 1
            yield results
        if first is not None:
            raise first

    def inputs_json(self, simulation: Any, period: Any, index: int) -> str:
        """Write the inputs of one item as `catala run --input` takes them."""
        rows = Rows(Reading(simulation, period), simulation.populations[self.entity], np.array([index]))
        members = []
        for own, (value,) in zip(self.entry.inputs.fields, self.inputs.columns(rows, self.entry.inputs), strict=True):
            if not isinstance(own.content, ContextOf):
                members.append(f"{quote(own.name)}:{own.content.write(value)}")
            elif value is not None:
                members.append(
                    f"{quote(own.name)}:{own.content.content.write(value[0] if own.content.nested else value)}"
                )
        return "{" + ",".join(members) + "}"
