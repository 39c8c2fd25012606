"""Runs a scope on each row of a table. A row that fails has its cause in the error column."""

from collections.abc import Callable, Iterator, Sequence
from itertools import repeat
from typing import Any

from .cells_in import Gathered, cleaner
from .cells_out import FAILURE, Columns, pa
from .column_names import Plan, Source
from .entries import Decimals, Entry
from .extras import require
from .failures import CatalaError, InvalidInput, Misfit

# Rows become Python objects this many at a time, which bounds the memory that they take.
_BATCH = 2048


class Runner:
    """A scope, ready for tables with the given column names."""

    def __init__(
        self, entry: Entry[Any], names: Sequence[object], keep: Sequence[str] | None, decimals: Decimals
    ) -> None:
        self.plan = Plan(entry.inputs, names, keep)
        self._entry = entry
        self._clean = cleaner(entry.inputs)
        columns = Columns(decimals)
        self._outputs = {field.name: columns.of(field.content) for field in entry.output.fields}
        kept = [names[position] for position in self.plan.kept]
        for name in self._outputs:
            if name in kept:
                problem = "a column to carry over has the name of an output: rename it, or pass keep=[...] without it"
                raise InvalidInput(problem).within(name)
        error = "error"
        while error in self._outputs or error in kept:
            error += "_"
        fields = [(name, column.arrow_type) for name, column in self._outputs.items()]
        self.schema = pa.schema([*fields, (error, FAILURE.arrow_type)])

    def results(self, rows: int, cells: Callable[[int, int, int], list[Any]]) -> Any:
        """Give a table of outputs and errors. cells(position, start, stop) reads a column."""
        batches = []
        for start in range(0, rows, _BATCH):
            stop = min(start + _BATCH, rows)
            read = {position: cells(position, start, stop) for position in self.plan.used}
            inputs = _gather(self.plan.sources, read) if read else repeat({}, stop - start)
            columns = zip(*map(self._run, inputs), strict=True)
            arrays = [pa.array(c, t) for c, t in zip(columns, self.schema.types, strict=True)]
            batches.append(pa.RecordBatch.from_arrays(arrays, schema=self.schema))
        return pa.Table.from_batches(batches, self.schema)

    def _run(self, inputs: dict[str, Any]) -> list[Any]:
        row: list[Any] = [None] * (len(self._outputs) + 1)
        try:
            values = self._entry.output.values(self._entry.run(self._clean(inputs)))
            for i, (name, column) in enumerate(self._outputs.items()):
                # An output that its column cannot hold does not cost the row its others.
                try:
                    row[i] = column.cell(values[i])
                except Misfit as misfit:
                    row[-1] = row[-1] or FAILURE.cell(misfit.within(name))
        except CatalaError as failure:
            row[-1] = FAILURE.cell(failure)
        return row

    def run_arrow(self, table: Any) -> Any:
        """Give the columns to carry over, then the results."""
        results = self.results(table.num_rows, lambda at, start, stop: _arrow_cells(table.column(at)[start:stop]))
        for index, position in enumerate(self.plan.kept):
            results = results.add_column(index, table.schema.field(position), table.column(position))
        return results

    def run_pandas(self, frame: Any) -> Any:
        """Do the same with a DataFrame, whose index is kept."""
        pandas = require("pandas")
        results = self.results(len(frame), lambda at, start, stop: frame.iloc[start:stop, at].tolist())
        results = results.to_pandas(types_mapper=pandas.ArrowDtype).set_axis(frame.index)
        for index, position in enumerate(self.plan.kept):
            results.insert(index, frame.columns[position], frame.iloc[:, position].array.copy(), allow_duplicates=True)
        return results


def _gather(source: Source, read: dict[int, list[Any]]) -> Iterator[Any]:
    if isinstance(source, int):
        return iter(read[source])
    rows = zip(*[_gather(part, read) for part in source.values()], strict=True)
    return (Gathered(zip(source, row, strict=True)) for row in rows)


def _arrow_cells(column: Any) -> list[Any]:
    try:
        cells: list[Any] = column.to_pylist()
    except (OverflowError, ValueError):
        cells = [_arrow_cell(scalar) for scalar in column]
    return cells


def _arrow_cell(scalar: Any) -> Any:
    """Read a cell that may hold a date outside the years of datetime.date."""
    try:
        return scalar.as_py()
    except (OverflowError, ValueError):
        if pa.types.is_struct(scalar.type):
            return {name: _arrow_cell(part) for name, part in scalar.items()}
        if pa.types.is_list(scalar.type) or pa.types.is_large_list(scalar.type):
            return _arrow_cells(scalar.values)
        return scalar.cast(pa.string()).as_py()


def run_table(entry: Entry[Any], table: Any, keep: Sequence[str] | None, decimals: Decimals) -> Any:
    """Give a table of the same library, with a row for each row of the input."""
    if isinstance(table, pa.Table):
        return Runner(entry, table.schema.names, keep, decimals).run_arrow(table)
    if isinstance(table, pa.RecordBatch):
        results = run_table(entry, pa.Table.from_batches([table]), keep, decimals)
        arrays = [column.combine_chunks() for column in results.columns]
        return pa.RecordBatch.from_arrays(arrays, schema=results.schema)
    if hasattr(table, "iloc") and isinstance(table, require("pandas").DataFrame):
        return Runner(entry, list(table.columns), keep, decimals).run_pandas(table)
    raise TypeError(f"expected a pandas DataFrame or an Arrow table, not a {type(table).__name__}")
