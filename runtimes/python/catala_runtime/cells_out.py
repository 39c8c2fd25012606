"""Results as Arrow columns: the type of each, and how a value becomes a cell."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from .arithmetic import Ratio, multiply_rate
from .cells_in import is_wrapped_case, tuple_names
from .dates import day_number, pack_date
from .description import Description
from .entries import Decimals
from .enumerations import Enumeration, PlainEnumeration
from .extras import require
from .failures import CatalaError, Misfit, UnrepresentableValue
from .numerals import DECIMAL, EXACT, INTEGER, MONEY, digits
from .options import OptionOf
from .scalars import BOOLEAN, DATE, DURATION, UNIT
from .structures import ListOf, Structure, TupleOf, convert_all, convert_each
from .wording import shorten

pa = require("pyarrow")

# The most digits that Arrow's decimal128 and Spark's DECIMAL hold.
_PRECISION = 38
_DECIMAL_PLACES = 18
_UNIX_EPOCH = day_number(pack_date(1970, 1, 1))


class Column(NamedTuple):
    """An Arrow type, and the function from the law's form of a value to a cell of that type."""

    arrow_type: Any
    cell: Callable[[Any], Any]


def _too_large(text: str) -> UnrepresentableValue:
    return UnrepresentableValue(f"{shorten(text, 60)} is too large for its column")


def _integer(value: int) -> int:
    if not -(2**63) <= value < 2**63:
        raise _too_large(digits(value))
    return value


def _fixed(units: int, places: int) -> Decimal:
    number = EXACT.scaleb(units, -places)
    if abs(units) >= 10**_PRECISION:
        raise _too_large(str(number))
    return number


def _rounded(value: Ratio) -> Decimal:
    return _fixed(multiply_rate(10**_DECIMAL_PLACES, value), _DECIMAL_PLACES)


def _exact(value: Ratio) -> Decimal:
    if 10**_DECIMAL_PLACES % value[1]:
        raise UnrepresentableValue(
            f"{shorten(DECIMAL.text(value), 60)} does not fit in {_DECIMAL_PLACES} decimal places: "
            'pass decimals="text" or decimals="rounded"'
        )
    return _rounded(value)


def _unchanged(value: Any) -> Any:
    return value


class Columns:
    """Chooses the column for each type."""

    def __init__(self, decimals: Decimals) -> None:
        fixed = pa.decimal128(_PRECISION, _DECIMAL_PLACES)
        choices = {
            "exact": Column(fixed, _exact),
            "rounded": Column(fixed, _rounded),
            "text": Column(pa.string(), DECIMAL.text),
        }
        if decimals not in choices:
            raise ValueError(f'decimals must be "exact", "rounded" or "text", not {decimals!r}')
        count = Column(pa.int64(), _integer)
        self._scalars: dict[Description, Column] = {
            BOOLEAN: Column(pa.bool_(), _unchanged),
            UNIT: Column(pa.bool_(), lambda _: True),
            INTEGER: count,
            DECIMAL: choices[decimals],
            MONEY: Column(pa.decimal128(_PRECISION, 2), lambda cents: _fixed(cents, 2)),
            DATE: Column(pa.date32(), lambda date: day_number(date) - _UNIX_EPOCH),
            DURATION: _struct(DURATION.units, [count] * 3),
        }

    def of(self, description: Description) -> Column:
        """The column for a type. One that Arrow has no form for is JSON text."""
        if description in self._scalars:
            return self._scalars[description]
        if isinstance(description, Structure):
            fields = description.fields
            return _struct([f.name for f in fields], [self.of(f.content) for f in fields], description.values)
        if isinstance(description, TupleOf):
            return _struct(tuple_names(description), [self.of(part) for part in description.parts])
        if isinstance(description, ListOf):
            element = self.of(description.element)
            return Column(pa.list_(element.arrow_type), lambda items: convert_all(element.cell, items))
        if isinstance(description, OptionOf):
            return self._option(description)
        if isinstance(description, PlainEnumeration):
            return Column(pa.string(), _unchanged)
        if isinstance(description, Enumeration):
            return self._enumeration(description)
        return Column(pa.string(), description.write)

    def _option(self, option: OptionOf) -> Column:
        content = self.of(option.content)
        if option.nested:
            content = _struct(["Present"], [content])
        return Column(content.arrow_type, lambda value: None if value is None else content.cell(value))

    def _enumeration(self, enumeration: Enumeration) -> Column:
        cases = {}
        for name, case in enumeration.cases.items():
            cases[name] = self.of(case.content)
            if is_wrapped_case(enumeration, name):
                cases[name] = _struct(["content"], [cases[name]], lambda content: (content,))

        def cell(value: tuple[str, Any]) -> dict[str, Any]:
            name, content = value
            return {name: convert_each([cases[name].cell], [content], [name])[0]}

        return Column(pa.struct([(name, case.arrow_type) for name, case in cases.items()]), cell)


def _struct(names: Sequence[str], parts: list[Column], values: Callable[[Any], Sequence[Any]] = _unchanged) -> Column:
    cells = [part.cell for part in parts]
    return Column(
        pa.struct([(name, part.arrow_type) for name, part in zip(names, parts, strict=True)]),
        lambda value: dict(zip(names, convert_each(cells, values(value), names), strict=True)),
    )


def _failure(failure: CatalaError) -> dict[str, Any]:
    return {
        "kind": failure.kind,
        "message": failure.message.encode(errors="replace").decode(),
        "path": failure.path if isinstance(failure, Misfit) else None,
        "positions": [
            {"file": p.file, "line": p.line, "column": p.column, "headings": p.headings} for p in failure.positions
        ],
    }


_POSITION = pa.struct(
    {"file": pa.string(), "line": pa.int32(), "column": pa.int32(), "headings": pa.list_(pa.string())}
)
FAILURE = Column(
    pa.struct({"kind": pa.string(), "message": pa.string(), "path": pa.string(), "positions": pa.list_(_POSITION)}),
    _failure,
)
