"""Table cells as plain data.

A column has one shape for all its rows, and pandas has its own ways to say "nothing". So a
cell can hold nulls, floats and arrays where the typed entry would not take them.
"""

from collections.abc import Callable
from typing import Any

from .description import Description
from .enumerations import Enumeration, PlainEnumeration
from .json_text import JsonNumber, parse
from .numerals import DECIMAL, INTEGER, MONEY
from .options import ContextOf, OptionOf
from .scalars import DURATION
from .structures import ListOf, Structure, TupleOf, convert_all, convert_each
from .wording import composed

Cleaner = Callable[[Any], Any]

CASE = ""
"""The key, among the dotted columns of an enumeration, of the one that names the case."""

# A double tells apart all numbers of this many digits.
_FLOAT_DIGITS = 15
_PANDAS_NULLS = ("NAType", "NaTType")


def cleaner(description: Description) -> Cleaner:
    """Make the function that turns a cell into what `description` reads."""
    if description in (INTEGER, DECIMAL, MONEY):
        return _number
    if description is DURATION:
        return _nested(dict, _duration)
    if isinstance(description, Structure):
        return _nested(dict, _structure(description))
    if isinstance(description, ListOf):
        return _nested(Gathered | list | tuple, _list(description))
    if isinstance(description, TupleOf):
        return _nested(dict | list | tuple, _tuple(description))
    if isinstance(description, OptionOf):
        return _option(description)
    if isinstance(description, Enumeration) and not isinstance(description, PlainEnumeration):
        return _nested(dict, _case(description))
    return _plain


def _plain(cell: Any) -> Any:
    if isinstance(cell, float):
        return None if cell != cell else cell
    if type(cell).__module__ == "numpy":
        return cell.tolist()
    return None if type(cell).__name__ in _PANDAS_NULLS else cell


def _number(cell: Any) -> Any:
    """Read a float as the number that was typed to get it, if only one short number can be."""
    cell = _plain(cell)
    if isinstance(cell, float) and float(text := f"{cell:.{_FLOAT_DIGITS}g}") == cell:
        # From 10^15 up, the digits that were lost would include whole units.
        return JsonNumber(text) if abs(cell) < 10**_FLOAT_DIGITS else cell
    return cell


def _nested(shape: Any, clean: Cleaner) -> Cleaner:
    """Clean a cell of the given shape, and take JSON text in its place."""

    def clean_nested(cell: Any) -> Any:
        if not isinstance(cell, shape):
            cell = _plain(cell)
        if isinstance(cell, str) and cell.lstrip().startswith(("{", "[")):
            return parse(cell)
        return clean(cell) if isinstance(cell, shape) else cell

    return clean_nested


def _duration(cell: dict[str, Any]) -> dict[str, Any]:
    return {unit: _number(count) for unit, count in cell.items() if _plain(count) is not None}


def _structure(structure: Structure) -> Cleaner:
    cleaners = [cleaner(field.content) for field in structure.fields]
    by_name = {name: cleaners[index] for name, index in structure.indexes.items()}

    def clean(cell: dict[str, Any]) -> dict[str, Any]:
        names = list(cell)
        chosen = [by_name.get(name) or by_name.get(composed(name), _plain) for name in names]
        return dict(zip(names, convert_each(chosen, cell.values(), names), strict=True))

    return clean


def _list(description: ListOf) -> Cleaner:
    element = cleaner(description.element)

    def clean(cell: Any) -> Any:
        if isinstance(cell, Gathered):
            cell = [cell[number] for number in sorted(cell, key=int) if not _is_absent(cell[number])]
        return convert_all(element, cell)

    return clean


def tuple_names(description: TupleOf) -> list[str]:
    """Name the parts of a tuple as Spark does."""
    return [f"_{number + 1}" for number in range(len(description.parts))]


def _tuple(description: TupleOf) -> Cleaner:
    cleaners, names = [cleaner(part) for part in description.parts], tuple_names(description)

    def clean(cell: Any) -> Any:
        if isinstance(cell, dict) and cell.keys() == set(names):
            cell = [cell[name] for name in names]
        if isinstance(cell, dict) or len(cell) != len(names):
            return cell
        return convert_each(cleaners, cell, range(len(names)))

    return clean


def is_blank(cell: Any) -> bool:
    """Tell whether a cell is null, or made of cells that all are."""
    if isinstance(cell, dict):
        return all(map(is_blank, cell.values()))
    return _plain(cell) is None


class Gathered(dict[str, Any]):
    """The cells of the dotted columns under one name. Unlike a struct, it cannot be null itself."""


def _is_absent(cell: Any) -> bool:
    return is_blank(cell) if isinstance(cell, Gathered) else _plain(cell) is None


def _option(option: OptionOf) -> Cleaner:
    content = cleaner(option.content)
    wrapped = option.nested and not isinstance(option, ContextOf)

    def clean(cell: Any) -> Any:
        if _is_absent(cell):
            return None
        if wrapped and isinstance(cell, dict) and list(cell) == ["Present"]:
            return {"Present": content(cell["Present"])}
        return content(cell)

    return clean


def _case(enumeration: Enumeration) -> Cleaner:
    """Read a struct with a field for each case: its content, or true if it has none."""
    cleaners = {name: cleaner(case.content) for name, case in enumeration.cases.items()}

    def clean(cell: dict[str, Any]) -> Any:
        if isinstance(cell, Gathered) and not is_blank(case := cell.pop(CASE, None)):
            if is_blank(cell) and (not isinstance(case, str) or case.startswith("{")):
                return _nested(dict, clean)(case)
            case = composed(case)
            if case in cleaners and not enumeration.takes_string(case) and is_blank(cell):
                return {case: cleaners[case](cell.get(case))}
            if _is_absent(cell.get(case)):
                cell[case] = True
        chosen = {}
        for key, content in cell.items():
            name = composed(key)
            if _is_absent(content):
                continue
            if enumeration.takes_string(name):
                if _plain(content) is not False:
                    chosen[name] = _plain(content)
            elif is_wrapped_case(enumeration, name) and isinstance(content, dict):
                chosen[name] = cleaners[name](content.get("content", content))
            else:
                chosen[name] = cleaners.get(name, _plain)(content)
        if len(chosen) == 1:
            [(name, content)] = chosen.items()
            if content is True and enumeration.takes_string(name):
                return name
        return chosen

    return clean


def is_wrapped_case(enumeration: Enumeration, name: str) -> bool:
    """Tell a case whose content may be null, and so goes in a struct to show that it is chosen."""
    return name in enumeration.cases and isinstance(enumeration.cases[name].content, OptionOf)
