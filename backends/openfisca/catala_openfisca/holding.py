"""Other ways for a new input variable to hold a type: with a mark for "not set", or as text."""

import datetime
from collections.abc import Iterator
from typing import Any

import numpy as np
from openfisca_core.indexed_enums import Enum, EnumArray

from .kinds import BOOLEAN, Array, Kind, Unfit, require

# Both int32 and float32 hold it. NaN would make the web API's answers invalid JSON.
_UNSET = -(2**31)


class _Holding(Kind):
    def __init__(self, kind: Kind) -> None:
        self.kind, self.is_number = kind, kind.is_number

    def check(self, variable: Any, *, reading: bool) -> Iterator[str]:
        yield from ()  # the reform has declared the variable itself

    def read(self, array: Array) -> list[Any]:
        return self.kind.read(array)


class AsText(_Holding):
    """A number in a variable of type str, which keeps the digits that float32 would lose."""

    def declare(self, default: Any) -> dict[str, Any]:
        return {"value_type": str, "default_value": default or "0"}


class Unsettable(_Holding):
    """OpenFisca gives the default to whoever has no value, so here the default is no value of the law's.

    Reading it is a failure, unless a number has a `fallback`.
    """

    def __init__(self, kind: Kind, fallback: int | None = None) -> None:
        super().__init__(kind)
        self.fallback = fallback

    def declare(self, default: Any) -> dict[str, Any]:
        declared = self.kind.declare(None)
        if "possible_values" not in declared:
            value_type = int if self.kind is BOOLEAN else declared["value_type"]
            unset = {int: _UNSET, float: float(_UNSET), str: "", datetime.date: datetime.date.min}
            return {"value_type": value_type, "default_value": unset[value_type]}
        members = {member.name: member.value for member in declared["possible_values"]}
        name = "not_set"
        while name in members or name in members.values():
            name += "_"
        values = Enum(self.kind.name, members | {name: name})
        return {"value_type": Enum, "possible_values": values, "default_value": values[name]}

    def is_set(self, array: Array) -> Array:
        """Tell who has a value. A gap in a table, NaN or NaT, is none."""
        unset = {"O": "", "M": np.datetime64(datetime.date.min)}.get(array.dtype.kind, _UNSET)
        if isinstance(array, EnumArray):
            unset = len(array.possible_values) - 1
            array = array.view(np.ndarray)
        given: Array = (array != unset) & (array == array)
        return given

    def read(self, array: Array) -> list[Any]:
        given = self.is_set(array)
        if not given.all():
            if self.fallback is None:
                raise Unfit(int(given.argmin()), "no value is set")
            array = np.where(given, array, self.fallback)
        if self.kind is BOOLEAN:
            require((array == 0) | (array == 1), array, "true or false")
            array = array.astype(bool)
        return self.kind.read(array)
