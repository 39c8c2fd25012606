"""The template of Tariff, filled in."""

from __future__ import annotations

import json
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from .interface import Parcel, Zone, ZoneFar, ZoneNear

_T = TypeVar("_T")

print("loaded")


@dataclass(frozen=True, order=True)
class Code:
    digits: str

    @classmethod
    def from_json(cls, text: str) -> Code:
        digits = json.loads(text)
        if not isinstance(digits, str) or not digits.isdigit():
            raise ValueError("a code is a string of digits")
        return cls(digits)

    def to_json(self) -> str:
        return json.dumps(self.digits) + "\n"


def zone(parcel: Parcel) -> Zone:
    if parcel.destination.digits == "0":
        raise KeyError("no such place")
    if parcel.destination.digits == "1":
        return ZoneFar(1.5)  # type: ignore[arg-type]
    return ZoneNear() if parcel.destination.digits.startswith("75") else ZoneFar(int(parcel.weight))


def base_price() -> Decimal:
    return Decimal("4.50")


def last(items: list[_T]) -> _T:
    return items[-1]
