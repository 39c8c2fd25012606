"""Which columns of a table feed which inputs. A fault here is the table's, not a row's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from .cells_in import CASE, tuple_names
from .description import Description
from .enumerations import Enumeration, PlainEnumeration
from .failures import InvalidInput
from .numerals import INTEGER
from .options import OptionOf
from .scalars import DATE, DURATION
from .structures import ListOf, Structure, TupleOf
from .wording import composed, shorten, suggestion

Source = int | dict[str, "Source"]
"""The position of a column, or the sources of the parts that dotted columns give."""


class Plan:
    """The sources of a scope's inputs, and the columns to carry over to its results."""

    def __init__(self, inputs: Structure, names: Sequence[object], keep: Sequence[str] | None) -> None:
        if isinstance(keep, str):
            keep = [keep]
        self.sources: dict[str, Source] = {}
        self.used: list[int] = []
        others: dict[int, str] = {}
        for position, name in enumerate(map(composed, names)):
            if _steps(name)[0] in inputs.indexes:
                _place(self.sources, inputs, name, position)
                self.used.append(position)
            else:
                others[position] = name
        self.kept = list(others) if keep is None else [_find(name, names) for name in keep]
        self._check(
            inputs, [name for at, name in others.items() if keep is None or at not in self.kept], strict=keep is None
        )

    def _check(self, inputs: Structure, others: list[str], *, strict: bool) -> None:
        _check_complete(self.sources, inputs, others)
        # A mistyped column for an input that may be left out would change results in silence.
        unset = [field.name for field in inputs.fields if field.name not in self.sources]
        for name in others if strict else ():
            if hint := suggestion(_steps(name)[0], unset):
                advice = " If not, name the columns to carry over with keep=[...]"
                raise InvalidInput(f"unknown column{hint}{advice}").within(shorten(name))


def _find(name: str, names: Sequence[object]) -> int:
    if name not in names:
        raise InvalidInput("no such column to keep" + suggestion(str(name), map(str, names))).within(str(name))
    return names.index(name)


def _steps(column: str) -> list[str]:
    return column.replace("[", ".").replace("]", "").split(".")


def _content(description: Description) -> Description:
    return _content(description.content) if isinstance(description, OptionOf) else description


def _parts(description: Description, step: str) -> Mapping[str, tuple[str, Description]]:
    """Give, for each name that may follow a dot, its name in the law and its type. A list takes any number."""
    description = _content(description)
    if isinstance(description, ListOf):
        return {step: (str(int(step)), description.element)} if step.isdecimal() else {}
    if isinstance(description, Structure):
        fields = description.fields
        return {key: (fields[i].name, fields[i].content) for key, i in description.indexes.items()}
    if isinstance(description, TupleOf):
        return {name: (name, description.parts[i]) for i, name in enumerate(tuple_names(description))}
    if isinstance(description, Enumeration) and not isinstance(description, PlainEnumeration):
        return {name: (name, case.content) for name, case in description.cases.items()}
    units = {DATE: ("year", "month", "day"), DURATION: DURATION.units}.get(description, ())
    return {unit: (unit, INTEGER) for unit in units}


def _place(sources: dict[str, Source], description: Description, column: str, position: int) -> None:
    steps = _steps(column)
    for depth, step in enumerate(steps, 1):
        parts = _parts(description, step)
        if step not in parts:
            is_list = isinstance(_content(description), ListOf)
            problem = "a number must follow a list" if is_list else "unknown field" + suggestion(step, parts)
            raise InvalidInput(problem).within(shorten(column))
        name, description = parts[step]
        # The name of a case may have a column, beside those of the contents.
        if isinstance(_content(description), Enumeration) and name in sources:
            if isinstance(known := sources[name], int):
                sources[name] = known = {CASE: known}
            if depth == len(steps):
                sources, name = known, CASE
        source = sources.setdefault(name, position if depth == len(steps) else {})
        if isinstance(source, dict) and depth < len(steps):
            sources = source
        elif source != position:
            raise InvalidInput("another column gives the same value").within(shorten(column))


def _check_complete(sources: dict[str, Source], description: Description, others: list[str]) -> None:
    if isinstance(description, Structure):
        for field in description.fields:
            if field.name not in sources and not field.optional:
                raise InvalidInput("missing column" + suggestion(field.name, others)).within(field.name)
    elif isinstance(description, OptionOf):
        return _check_complete(sources, description.content, others)
    for name, source in sources.items():
        if isinstance(source, dict):
            try:
                _check_complete(source, _parts(description, name)[name][1], [])
            except InvalidInput as error:
                error.within(name)
                raise
    return None
