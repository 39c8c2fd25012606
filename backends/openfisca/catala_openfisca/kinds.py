"""The types that an OpenFisca variable can hold, and whole columns of them, both ways.

In the law, money is an int of cents, a decimal is a pair of ints, a date is one int and a case is its name.
"""

import datetime
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from catala_runtime import numerals, scalars
from catala_runtime.description import Description
from catala_runtime.failures import InvalidInput, Misfit
from numpy.typing import NDArray
from openfisca_core.indexed_enums import Enum, EnumArray

from .errors import unknown

Array = NDArray[Any]

_TEXT = "OSU"  # numpy's letters for the arrays that hold text
_EXACT_IN_FLOAT64 = 2**53
_PAST_FLOAT32 = 2**127


class Unfit(Exception):
    """A value of a column that the other side cannot hold."""

    def __init__(self, row: int, problem: str) -> None:
        super().__init__(problem)
        self.row, self.problem = row, problem


def require(fits: Array, values: Array, wanted: str) -> None:
    """Refuse the first value that does not fit."""
    if not fits.all():
        row = int(fits.argmin())
        raise Unfit(row, f"expected {wanted}, found {values[row]!s}")


def integers(values: Sequence[int]) -> Array:
    """Hold ints of any size, compactly if they allow it."""
    try:
        return np.array(values, dtype=np.int64)
    except OverflowError:
        return np.array(values, dtype=object)


def _texts(array: Array) -> list[str]:
    return [item.decode(errors="replace") if isinstance(item, bytes) else str(item) for item in array.tolist()]


def _whole(array: Array) -> list[int]:
    small = (np.abs(array) < _EXACT_IN_FLOAT64).all()
    return array.astype(np.int64).tolist() if small else [int(number) for number in array.tolist()]


class Kind:
    """A Catala type. The base class serves for booleans."""

    name = "a boolean"
    is_number = False
    description: Description = scalars.BOOLEAN
    read_from: tuple[Any, ...] = (bool,)
    """The value types of the variables that can give it."""
    written_to: tuple[Any, ...] = (bool,)
    """Those that can take it, starting with that of a new variable."""
    letters = "b"
    """The kinds of numpy array that `convert` takes."""

    def check(self, variable: Any, *, reading: bool) -> Iterator[str]:
        """Say why a variable cannot give this type, or take it."""
        if variable.value_type not in (self.read_from if reading else self.written_to):
            verb = "give" if reading else "take"
            yield f"`{variable.name}` is of type {variable.value_type.__name__}, which cannot {verb} {self.name}"

    def declare(self, default: Any) -> dict[str, Any]:
        """The attributes of a new variable, whose default is given as plain data."""
        value_type = self.written_to[0]
        if default is None:
            return {"value_type": value_type}
        value = self.description.give(self.from_data(default))
        return {"value_type": value_type, "default_value": float(value) if value_type is float else value}

    def read(self, array: Array) -> list[Any]:
        """Give the law's form of each value."""
        if array.dtype.kind in _TEXT:
            return self._parse(array)
        if array.dtype.kind not in self.letters and len(array):
            raise Unfit(0, f"expected {self.name}, found {array[0]}")
        return self.convert(array)

    def _parse(self, array: Array) -> list[Any]:
        values: list[Any] = []
        try:
            for text in _texts(array):
                values.append(self.from_text(text))
        except Misfit as misfit:
            raise Unfit(len(values), misfit.problem) from None
        return values

    def from_text(self, text: str) -> Any:
        """Read one value of a variable of type str."""
        return self.description.read(text)

    def from_data(self, data: Any) -> Any:
        """Read a constant of catala.toml."""
        return self.description.read(data)

    def convert(self, array: Array) -> list[Any]:
        """Do as `read`, on an array of numbers, booleans or dates."""
        return list(array.tolist())

    def store(self, values: list[Any]) -> Array:
        """Hold results exactly, while the simulation lives."""
        return np.fromiter(values, dtype=object, count=len(values))

    def write(self, stored: Array, variable: Any) -> Array:
        """Give results as the variable holds them."""
        return stored.astype(bool)

    def altered(self, stored: Array, written: Array) -> Array:
        """Find the results that no longer read back as they were."""
        return np.zeros(0, dtype=np.intp)

    def exact(self, value: Any) -> Any:
        """Give a result as the law's Python package does."""
        return self.description.give(value)


class _Integer(Kind):
    name = "an integer"
    is_number = True
    description: Description = numerals.INTEGER
    read_from = (int, float, str)
    written_to: tuple[Any, ...] = (int, float)
    letters = "iuf"
    per_unit = 1

    def convert(self, array: Array) -> list[Any]:
        if array.dtype.kind == "f":
            require(np.isfinite(array) & (array == np.floor(array)), array, "a whole number")
        return _whole(array)

    def store(self, values: list[Any]) -> Array:
        return integers(values)

    def write(self, stored: Array, variable: Any) -> Array:
        limit = 2**31 if variable.value_type is int else _PAST_FLOAT32 if stored.dtype == object else None
        if limit is not None and not (fits := (stored >= -limit) & (stored < limit)).all():
            row = int(fits.argmin())
            raise Unfit(
                row, f"OpenFisca's {np.dtype(variable.dtype)} cannot hold {self.description.write(int(stored[row]))}"
            )
        written: Array = (stored.astype(np.float64) / self.per_unit).astype(variable.dtype)
        return written

    def altered(self, stored: Array, written: Array) -> Array:
        return np.flatnonzero(integers(self.convert(written)) != stored)


class _Money(_Integer):
    name = "money"
    description = numerals.MONEY
    written_to = (float,)
    per_unit = 100

    def convert(self, array: Array) -> list[Any]:
        if array.dtype.kind != "f":
            return [100 * units for units in array.tolist()]
        require(np.isfinite(array), array, "an amount")
        size = np.abs(array)
        scaled = size.astype(np.float64) * 100
        below, nearest = np.floor(scaled), np.floor(scaled + 0.5)
        # The float of 2.675 is a hair below it, but stands for that tie, which rounds away from zero.
        tie = (((below + 0.5) / 100).astype(array.dtype) == size) & ((nearest / 100).astype(array.dtype) != size)
        return _whole(np.copysign(np.where(tie, below + 1, nearest), array))


class _Decimal(Kind):
    name = "a decimal"
    is_number = True
    description = numerals.DECIMAL
    read_from = (int, float, str)
    written_to = (float,)
    letters = "iuf"

    def convert(self, array: Array) -> list[Any]:
        require(np.isfinite(array), array, "a number")
        distinct, indexes = np.unique(array, return_inverse=True)
        # A float prints as the shortest decimal that gives it, so a rate of 0.15 is exactly that.
        ratios = [self.description.read(str(number)) for number in distinct]
        return [ratios[index] for index in indexes.tolist()]

    def write(self, stored: Array, variable: Any) -> Array:
        for row, (numerator, denominator) in enumerate(stored):
            if abs(numerator) >= _PAST_FLOAT32 * denominator:
                raise Unfit(row, f"OpenFisca's float32 cannot hold {self.description.write(stored[row])}")
        return np.array([numerator / denominator for numerator, denominator in stored], dtype=variable.dtype)


class _Date(Kind):
    name = "a date"
    description = scalars.DATE
    read_from = (datetime.date, str)
    written_to = (datetime.date,)
    letters = "M"

    def convert(self, array: Array) -> list[Any]:
        require(~np.isnat(array), array, "a date")
        firsts = array.astype("datetime64[M]")
        years, months = np.divmod(firsts.astype(np.int64), 12)
        return _whole((years + 1970) * 512 + (months + 1) * 32 + (array - firsts).astype(np.int64) + 1)

    def store(self, values: list[Any]) -> Array:
        return integers(values)

    def write(self, stored: Array, variable: Any) -> Array:
        years = stored >> 9
        require((years >= datetime.MINYEAR) & (years <= datetime.MAXYEAR), years, "a year from 1 to 9999")
        firsts = ((years - 1970) * 12 + (stored >> 5 & 15) - 1).astype("datetime64[M]")
        written: Array = firsts.astype("datetime64[D]") + ((stored & 31) - 1).astype("timedelta64[D]")
        return written


def _folded(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name))).casefold()


class Cases(Kind):
    """An enumeration, by the labels of its cases.

    `names` gives OpenFisca's names for some cases. Any other goes by its own name, with case,
    accents and underscores aside: FreeLodger is free_lodger.
    """

    read_from = (Enum, str)
    written_to = (Enum,)
    letters = ""

    def __init__(self, name: str, labels: Mapping[str, str], names: Mapping[str, Sequence[str]] | None = None) -> None:
        self.name = name
        self._labels = labels
        self._names = names or {}
        free = [case for case in labels if case not in self._names]
        self._loosely = {_folded(case): case for case in free}
        self._strictly = {case: case for case in free} | {n: case for case, ns in self._names.items() for n in ns}

    def _case(self, name: str) -> str | None:
        return self._strictly.get(name) or self._loosely.get(_folded(name))

    def _name(self, case: str, names: Sequence[str]) -> str | None:
        return next((name for name in self._names.get(case, names) if self._case(name) == case), None)

    def check(self, variable: Any, *, reading: bool) -> Iterator[str]:
        yield from super().check(variable, reading=reading)
        if variable.value_type is not Enum:
            return
        names = list(variable.possible_values.__members__)
        for listed in self._names.values():
            yield from (unknown(f"`{variable.name}` has no value", n, names) for n in listed if n not in names)
        if reading and (left := [name for name in names if self._case(name) is None]):
            yield f"no case of {self.name} stands for {', '.join(left)} of `{variable.name}`: add to `cases`"
        if not reading and (left := [case for case in self._labels if self._name(case, names) is None]):
            yield f"no value of `{variable.name}` stands for {', '.join(left)} of {self.name}: add to `cases`"

    def declare(self, default: Any) -> dict[str, Any]:
        members: dict[str, str] = {}
        for case, label in self._labels.items():
            # Python takes two members of equal value for one.
            value = f"{label} ({case})" if label in members.values() else label
            members[self._names.get(case, [case])[0]] = value
        values = Enum(self.name, members)
        first = list(values)[list(self._labels).index(default) if default else 0]
        return {"value_type": Enum, "possible_values": values, "default_value": first}

    def read(self, array: Array) -> list[Any]:
        if not isinstance(array, EnumArray):
            return super().read(array)
        cases = np.array([self._case(member.name) for member in array.possible_values], dtype=object)
        values = list(cases[array.view(np.ndarray)].tolist())
        # Only a later reform can have added such a value.
        return self._parse(array.decode_to_str()) if None in values else values

    def from_text(self, text: str) -> Any:
        case = self._case(text)
        if case is None:
            raise InvalidInput(unknown(f"no case of {self.name} stands for", text, self._strictly))
        return case

    def from_data(self, data: Any) -> Any:
        return data

    def write(self, stored: Array, variable: Any) -> Array:
        members = variable.possible_values.__members__
        indexes = {case: members[self._name(case, list(members))].index for case in self._labels}
        written: Array = EnumArray(np.array([indexes[c] for c in stored], variable.dtype), variable.possible_values)
        return written

    def exact(self, value: Any) -> Any:
        return value


BOOLEAN, INTEGER, MONEY, DECIMAL, DATE = Kind(), _Integer(), _Money(), _Decimal(), _Date()
