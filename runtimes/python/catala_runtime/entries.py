"""The ways to run a scope."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from importlib import import_module
from types import MappingProxyType
from typing import Any, Generic, Literal, TypeVar

from .description import Converter
from .failures import CatalaError, LimitExceeded
from .json_text import parse
from .structures import Inputs, Structure
from .tracing import UNTRACED, Traced, Tracer

T = TypeVar("T")
Table = TypeVar("Table")
"""A DataFrame or an Arrow table. It has no bound, so that checking a caller needs neither."""
Decimals = Literal["exact", "rounded", "text"]
"""How a column holds Catala decimals, some of which, like 1/3, have no last digit."""

NO_INPUTS: Mapping[str, object] = MappingProxyType({})

_DEFAULT_RECURSION_LIMIT = 1000
_TOO_DEEP = "the calls are nested too deeply for Python"


def allow_depth(calls: int) -> None:
    """Leave the caller its usual room above a law whose calls nest this deep."""
    # A call of a cached constant or of a closure counts twice.
    sys.setrecursionlimit(max(sys.getrecursionlimit(), _DEFAULT_RECURSION_LIMIT + 2 * calls))


class Entry(Generic[T]):
    """A scope, which is item `index` of `_ENTRIES` in `module`."""

    def __init__(
        self,
        module: str,
        index: int,
        function: Callable[..., Any],
        inputs: Inputs,
        output: Structure,
        *,
        traced: bool = False,
    ) -> None:
        self.module = module
        self.inputs = inputs
        self.output = output
        self.traced = traced
        self._index = index
        self._function = function
        self._untraced = partial(function, UNTRACED) if traced else function
        self._converters: tuple[Converter, Converter] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return _find_entry, (self.module, self._index)

    def run(self, inputs: object, tracer: Tracer | None = None) -> Any:
        """Give the law's own form of the output."""
        fields = self.inputs.read(inputs)
        try:
            return self._untraced(*fields) if tracer is None else self._function(tracer, *fields)
        except RecursionError:
            raise LimitExceeded(_TOO_DEEP) from None

    def call(self, inputs: object) -> T:
        """Run on public values or plain data. This repeats `run`, to save its calls."""
        if self._converters is None:
            self._converters = self.inputs.reader(), self.output.giver()
        read, give = self._converters
        fields = read(inputs)
        try:
            result = self._untraced(*fields)
        except RecursionError:
            raise LimitExceeded(_TOO_DEEP) from None
        output: T = give(result)
        return output

    def call_json(self, text: str | bytes) -> str:
        """Run from JSON to JSON."""
        return self.output.write(self.run(parse(text)))

    def call_traced(self, inputs: object) -> Traced[T]:
        """Do as `call`, with a trace."""
        return _trace(lambda tracer: self.output.give(self.run(inputs, tracer)))

    def call_traced_json(self, text: str | bytes) -> Traced[str]:
        """Do as `call_json`, with a trace."""
        return _trace(lambda tracer: self.output.write(self.run(parse(text), tracer)))

    def call_columns(self, table: Table, keep: Sequence[str] | None, decimals: Decimals) -> Table:
        """Run on each row of a pandas DataFrame or of an Arrow table."""
        from .columns import run_table

        results: Table = run_table(self, table, keep, decimals)
        return results

    def call_spark(self, frame: Table, keep: Sequence[str] | None, decimals: Decimals) -> Table:
        """Run on each row of a Spark DataFrame."""
        from .spark import run_frame

        results: Table = run_frame(self, frame, keep, decimals)
        return results


def _find_entry(module: str, index: int) -> Any:
    return import_module(module)._ENTRIES[index]


def _trace(run: Callable[[Tracer], T]) -> Traced[T]:
    tracer = Tracer()
    try:
        return Traced(run(tracer), None, tracer.trace)
    except CatalaError as failure:
        return Traced(None, failure, tracer.trace)
